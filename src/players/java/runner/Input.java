package sumduel.runner;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** One run's part of the real stdin. It runs up to the byte END, or up to STOP if sumduel has heard enough. */
final class Input extends InputStream {
    private static final int END = 0, STOP = 1;
    private static final InputStream REAL = new FileInputStream(FileDescriptor.in);
    private static final byte[] BUFFER = new byte[8192];
    private static int next, filled;

    private final Run run;
    private volatile boolean hasEnded, isClosed;

    Input(Run run) {
        this.run = run;
    }

    static String request() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int one; (one = take()) != '\n'; ) line.append((char) one);
        return line.toString();
    }

    private static int take() throws IOException {
        if (next == filled) {
            next = 0;
            filled = REAL.read(BUFFER);
            // sumduel has gone, or needs this JVM no more.
            if (filled < 0) Runtime.getRuntime().halt(0);
        }
        return BUFFER[next++] & 0xff;
    }

    void skipRest() throws IOException {
        while (!hasEnded) hasEnded = take() <= STOP;
    }

    @Override
    public synchronized int read() throws IOException {
        if (run.isOver) throw new Run.Over();
        if (isClosed) throw new IOException("Stream Closed");
        if (hasEnded) return -1;
        int one = take();
        hasEnded = one <= STOP;
        if (one == STOP) StandIns.exit(0);
        return hasEnded ? -1 : one;
    }

    @Override
    public synchronized int read(byte[] into, int offset, int most) throws IOException {
        if (offset < 0 || most < 0 || most > into.length - offset) throw new IndexOutOfBoundsException();
        int count = 0;
        // As with a pipe, only the first byte is waited for.
        while (count < most && (count == 0 || next < filled)) {
            int one = read();
            if (one < 0) return count == 0 ? -1 : count;
            into[offset + count++] = (byte) one;
        }
        return count;
    }

    @Override
    public int available() throws IOException {
        if (isClosed) throw new IOException("Stream Closed");
        return hasEnded ? 0 : filled - next + REAL.available();
    }

    @Override
    public void close() {
        isClosed = true;
    }
}
