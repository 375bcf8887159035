package sumduel.runner;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;

/** One run's stdout or stderr. Closing it leaves the real stream open for the next run. */
final class Output extends OutputStream {
    static final OutputStream OUT = new FileOutputStream(FileDescriptor.out);
    static final OutputStream ERR = new FileOutputStream(FileDescriptor.err);

    private final Run run;
    private final OutputStream real;
    private volatile boolean isClosed;

    Output(Run run, OutputStream real) {
        this.run = run;
        this.real = real;
    }

    /** Wraps it as the JVM wraps System.out and System.err. */
    PrintStream printer(String name) throws IOException {
        String encoding = System.getProperty(name + ".encoding", Charset.defaultCharset().name());
        return new PrintStream(new BufferedOutputStream(this), true, encoding);
    }

    @Override
    public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int count) throws IOException {
        if (run.isOver) return;
        if (isClosed) throw new IOException("Stream Closed");
        real.write(bytes, offset, count);
    }

    @Override
    public void close() {
        isClosed = true;
    }
}
