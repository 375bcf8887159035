package sumduel.runner;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOError;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Collections;
import java.util.Map;

/**
 * The program's classes are rewritten to call these in place of the JDK's methods and classes of the same
 * names. Each acts on the run, where the original would act on the whole JVM.
 */
public final class StandIns {
    public static void exit(int status) {
        Run.current.end(status);
        throw new Run.Over();
    }

    public static String getenv(String name) {
        return getenv().get(name.toString());
    }

    public static Map<String, String> getenv() {
        return Collections.unmodifiableMap(Run.current.environment);
    }

    public static String readln() {
        Run run = Run.current;
        if (run.lines == null) run.lines = new BufferedReader(new InputStreamReader(System.in));
        try {
            return run.lines.readLine();
        } catch (IOException error) {
            throw new IOError(error);
        }
    }

    public static String readln(String prompt) {
        System.out.print(prompt);
        System.out.flush();
        return readln();
    }

    public static final class Runtime {
        public static Runtime getRuntime() {
            return new Runtime();
        }

        public void exit(int status) {
            StandIns.exit(status);
        }

        public void halt(int status) {
            StandIns.exit(status);
        }
    }

    public static class FileInputStream extends FilterInputStream {
        public FileInputStream(FileDescriptor stdin) {
            super(Run.current.in);
        }
    }

    public static class FileOutputStream extends FilterOutputStream {
        public FileOutputStream(FileDescriptor which) {
            super(which == FileDescriptor.err ? Run.current.err : Run.current.out);
        }

        @Override
        public void write(byte[] bytes, int offset, int count) throws IOException {
            out.write(bytes, offset, count);
        }
    }
}
