package sumduel.runner;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;

/** The thread that runs the program's main. It has the name and the stack size of a JVM's first thread. */
final class MainThread extends Thread {
    private final MethodHandle main;

    MainThread(MethodHandle main) {
        super("main");
        this.main = main;
    }

    @Override
    public void run() {
        try {
            main.invokeExact(new String[0]);
        } catch (Throwable error) {
            getUncaughtExceptionHandler().uncaughtException(this, error);
        }
    }

    /** From Java 15 on, gives a hidden copy of this class, which the program's stack traces do not show. */
    static Class<?> hiddenIfPossible() throws IOException {
        try (InputStream file = MainThread.class.getResourceAsStream("MainThread.class")) {
            Object options = Array.newInstance(Class.forName("java.lang.invoke.MethodHandles$Lookup$ClassOption"), 0);
            Object bytes = InputStream.class.getMethod("readAllBytes").invoke(file);
            Object hidden = MethodHandles.Lookup.class
                .getMethod("defineHiddenClass", byte[].class, boolean.class, options.getClass())
                .invoke(MethodHandles.lookup(), bytes, true, options);
            return ((MethodHandles.Lookup) hidden).lookupClass();
        } catch (ReflectiveOperationException olderJava) {
            return MainThread.class;
        }
    }
}
