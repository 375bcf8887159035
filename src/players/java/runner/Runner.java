package sumduel.runner;

import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Set;

/**
 * Runs a user's program again and again in one JVM. Its classes are loaded afresh for each run, so its
 * static fields start anew. This code is compiled by the user's javac, and so keeps to Java 8.
 *
 * <pre>
 * we print   MARK 0        on stdout, once, when the JVM has started
 * we read    a line        the run's environment variables, and then the program runs
 * we print   MARK status   on stderr and stdout, once all its threads have ended
 * we read    what is left of the run's input (see Input)
 * </pre>
 *
 * If a run cannot be cleaned up, the JVM exits with the program's status in place of the mark.
 */
final class Runner {
    /** How long the program's other threads get to end, once the run is over. */
    private static final int GRACE_MS = 100;
    /** More garbage than this is collected between runs, since it would count against the next one. */
    private static final long MOST_GARBAGE = 24 << 20;
    private static final ThreadGroup THREADS = Thread.currentThread().getThreadGroup();
    private static volatile boolean isDamaged;

    /** The arguments are the folder of the program's classes, its main class, and the mark. */
    public static void main(String[] args) throws Exception {
        String mark = "\0" + args[2];
        Runtime jvm = Runtime.getRuntime();
        Locale locale = Locale.getDefault();
        Constructor<?> mainThread = MainThread.hiddenIfPossible().getDeclaredConstructor(MethodHandle.class);
        Thread.setDefaultUncaughtExceptionHandler(Runner::printUncaught);
        Output.OUT.write((mark + "0\n").getBytes("UTF-8"));
        while (true) {
            if (jvm.totalMemory() - jvm.freeMemory() > MOST_GARBAGE) jvm.gc();
            Run run = Run.begin();
            ((Thread) mainThread.newInstance(mainOf(new FreshClasses(args[0]).loadClass(args[1])))).start();
            int status = awaitEnd(run);
            if (isDamaged || !haveThreadsEnded()) jvm.halt(status);
            Locale.setDefault(locale);
            byte[] end = (mark + status + "\n").getBytes("UTF-8");
            Output.ERR.write(end);
            Output.OUT.write(end);
            run.in.skipRest();
        }
    }

    /** A handle that calls main. Its frames, unlike those of reflection, stay out of stack traces. */
    private static MethodHandle mainOf(Class<?> program) throws ReflectiveOperationException {
        Method main;
        try {
            main = program.getDeclaredMethod("main", String[].class);
        } catch (NoSuchMethodException none) {
            main = program.getDeclaredMethod("main");
        }
        main.setAccessible(true);
        MethodHandle call = MethodHandles.lookup().unreflect(main);
        if (!Modifier.isStatic(main.getModifiers())) {
            Constructor<?> create = program.getDeclaredConstructor();
            create.setAccessible(true);
            call = MethodHandles.collectArguments(call, 0, MethodHandles.lookup().unreflectConstructor(create));
        }
        if (main.getParameterCount() == 0) call = MethodHandles.dropArguments(call, 0, String[].class);
        return call;
    }

    /** Waits, as a JVM does, until the program exits or all its threads have ended. Gives its status. */
    private static int awaitEnd(Run run) {
        try {
            for (Thread thread; (thread = anyThread()) != null; ) thread.join();
        } catch (InterruptedException exited) {
            // Run.end wakes us in this way.
        }
        int status = run.end(run.hasMainThrown ? 1 : 0);
        Thread.interrupted();
        return status;
    }

    private static boolean haveThreadsEnded() throws InterruptedException {
        long deadline = System.nanoTime() + GRACE_MS * 1_000_000L;
        for (Thread thread; (thread = anyThread()) != null; thread.join(GRACE_MS)) {
            if (System.nanoTime() - deadline > 0) return false;
        }
        return true;
    }

    private static Thread anyThread() {
        Thread[] threads = new Thread[2 * THREADS.activeCount() + 16];
        for (Thread thread : Arrays.copyOf(threads, THREADS.enumerate(threads))) {
            if (thread != Thread.currentThread()) return thread;
        }
        return null;
    }

    /** Prints what the JVM would print. */
    private static void printUncaught(Thread thread, Throwable error) {
        if (error instanceof Run.Over) return;
        // Running out of stack or memory may have left one of the JDK's own classes half initialised.
        if (error instanceof VirtualMachineError) isDamaged = true;
        if (thread.getClass().getName().startsWith(MainThread.class.getName())) {
            Run.current.hasMainThrown = true;
            dropFramesBelowProgram(error);
        }
        System.err.print("Exception in thread \"" + thread.getName() + "\" ");
        error.printStackTrace();
    }

    private static void dropFramesBelowProgram(Throwable error) {
        Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (; error != null && seen.add(error); error = error.getCause()) {
            StackTraceElement[] frames = error.getStackTrace();
            int kept = frames.length;
            while (kept > 0 && frames[kept - 1].getClassName().matches("(java|jdk|sun|sumduel\\.runner)\\..*")) kept--;
            error.setStackTrace(Arrays.copyOf(frames, kept));
        }
    }

    private static final class FreshClasses extends ClassLoader {
        private final String folder;

        FreshClasses(String folder) {
            this.folder = folder;
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            try {
                byte[] bytes = Files.readAllBytes(Paths.get(folder, name.replace('.', '/') + ".class"));
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException error) {
                throw new ClassNotFoundException(name, error);
            }
        }
    }
}
