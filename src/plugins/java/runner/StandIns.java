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
 * names. Each acts on the play, where the original would act on the whole JVM.
 */
public final class StandIns {
    public static void exit(int status) {
        Play.current.end(status);
        throw new Play.Over();
    }

    public static String getenv(String name) {
        return getenv().get(name.toString());
    }

    public static Map<String, String> getenv() {
        return Collections.unmodifiableMap(Play.current.environment);
    }

    public static String readln() {
        Play play = Play.current;
        if (play.lines == null) play.lines = new BufferedReader(new InputStreamReader(System.in));
        try {
            return play.lines.readLine();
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
            super(Play.current.in);
        }
    }

    public static class FileOutputStream extends FilterOutputStream {
        public FileOutputStream(FileDescriptor which) {
            super(which == FileDescriptor.err ? Play.current.err : Play.current.out);
        }

        @Override
        public void write(byte[] bytes, int offset, int count) throws IOException {
            out.write(bytes, offset, count);
        }
    }
}
