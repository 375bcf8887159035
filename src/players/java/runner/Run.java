package sumduel.runner;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

/** What a process would own during one run: its three streams, its environment and its exit status. */
final class Run {
    static volatile Run current;
    private static final Thread RUNNER = Thread.currentThread();

    final Input in = new Input(this);
    final Output out = new Output(this, Output.OUT);
    final Output err = new Output(this, Output.ERR);
    final Map<String, String> environment = new HashMap<>(System.getenv());
    /** The reader behind IO.readln, once the program has called that. */
    BufferedReader lines;
    volatile boolean hasMainThrown;
    volatile boolean isOver;
    private int status;

    /** Waits for the next request, and gives the program new streams. */
    static Run begin() throws IOException {
        Run run = new Run();
        for (String variable : Input.request().split(" ")) {
            int equals = variable.indexOf('=');
            run.environment.put(variable.substring(0, equals), variable.substring(equals + 1));
        }
        System.setIn(new BufferedInputStream(run.in));
        System.setOut(run.out.printer("stdout"));
        System.setErr(run.err.printer("stderr"));
        return current = run;
    }

    /** Ends the run unless it has ended already, and gives the status with which it first ended. */
    synchronized int end(int wanted) {
        if (!isOver) {
            isOver = true;
            // Only Windows keeps more than a byte of an exit status.
            status = java.io.File.separatorChar == '/' ? wanted & 0xff : wanted;
            RUNNER.interrupt();
        }
        return status;
    }

    /** Unwinds a thread of a run that is over. Its finally blocks still run, but their output is dropped. */
    static final class Over extends Error {
        private static final long serialVersionUID = 1;

        Over() {
            super(null, null, false, false);
        }
    }
}
