"""Runs a user's Python file: once, or where the system can fork, once in each fork of this warm interpreter.

The user's code runs only in a fork, so no state passes from run to run. All forks share our three pipes:

    we print      MARK pid           a fork is waiting
    it reads      a request, after its length in ten digits, and then runs
    we print      MARK status        on stderr and stdout, once the fork has ended
    we read       up to a zero byte, which drops the replies that the fork left unread
"""
import sys

AT_START = set(sys.modules)
WRITES_BYTECODE, sys.dont_write_bytecode = not sys.dont_write_bytecode, True

import faulthandler
import gc
import json
import os
import signal
import types
import warnings

from after_import import after_import
from call_function import call_function
from orphans import adopt_orphans, end_run
from own_code import OURS
from preload import is_in, preload
from seeding import Seeding

USERS_FILE = sys.argv[2]


def fork_for_each_run(mark):
    """Returns in each fork, and never in this process."""
    parent, ours = os.getppid(), os.getpid()

    def leave_if_orphaned(number, _frame):
        if os.getpid() != ours:
            # In a fork, this alarm is the user's, so give it its default effect. Resetting the handler in
            # every fork would be slower.
            signal.signal(number, signal.SIG_DFL)
            os.kill(os.getpid(), number)
        elif os.getppid() != parent:
            sys.exit()

    adopt_orphans()
    # From Python 3.12, each fork warns of the threads that a compiled library keeps for itself.
    warnings.filterwarnings("ignore", r".*use of fork\(\)", DeprecationWarning)
    signal.signal(signal.SIGALRM, leave_if_orphaned)
    # A fork does not inherit the timer.
    signal.setitimer(signal.ITIMER_REAL, 0.2, 0.2)
    if hasattr(gc, "freeze"):
        # A garbage collection in a fork would otherwise copy every page that it shares with us.
        gc.freeze()
    while True:
        pid = os.fork()
        if pid == 0:
            os.setpgid(0, 0)
            os.write(1, b"%s%d\n" % (mark, os.getpid()))
            return
        try:
            status = os.waitpid(pid, 0)[1]
        finally:
            end_run(pid)
        code = -os.WTERMSIG(status) if os.WIFSIGNALED(status) else os.WEXITSTATUS(status)
        try:
            # The fork shared these with us, and asyncio leaves them non-blocking.
            for pipe in (0, 1, 2):
                os.set_blocking(pipe, True)
            for out in (2, 1):
                os.write(out, b"%s%d\n" % (mark, code))
        except OSError:
            os._exit(0)
        while not read_some(65536).endswith(b"\0"):
            pass


def read_some(most):
    return os.read(0, most) or os._exit(0)


def read_exactly(count):
    data = b""
    while len(data) < count:
        data += read_some(count - len(data))
    return data


def print_traceback(kind, error, trace):
    """Prints the traceback without our frames. It names the user's files from their own folder, as a student
    knows them.
    """
    import traceback

    folder = os.path.join(os.path.dirname(USERS_FILE), "")
    report = link = traceback.TracebackException(kind, error, trace)
    while link is not None:
        link.stack[:] = [frame for frame in link.stack if os.path.dirname(frame.filename) != OURS]
        for frame in link.stack:
            if frame.filename.startswith(folder):
                frame.filename = frame.filename[len(folder) :]
        link = link.__cause__ or link.__context__
    os.write(2, "".join(report.format()).encode("utf-8", "backslashreplace"))


def fork_workers(context):
    """Python 3.14 starts a pool's workers afresh on Linux, where earlier versions fork them."""
    if sys.platform == "linux":
        context._default_context._default_context = context._default_context.get_context("fork")


def main(mark, imports, path, *not_preloaded):
    # Compiled code cannot read the hidden list, and would be compiled again in every run.
    os.environ["NUMBA_DISABLE_JIT"] = "1"
    after_import("multiprocessing.context", fork_workers)
    folder = os.path.dirname(os.path.realpath(path))
    with open(path, "rb") as file:
        code = compile(file.read(), path, "exec", dont_inherit=True)
    sys.path[:] = [entry for entry in sys.path if os.path.realpath(entry) != os.path.realpath(OURS)]
    seeding = Seeding(code, imports.split())
    unforkable = mark and preload([name for name in imports.split() if name not in not_preloaded], folder, seeding)
    if unforkable:
        os.environ["SUMDUEL_FORK_MARK"] = mark
        os.execv(sys.executable, [sys.executable, *sys.argv, unforkable])
    # The user's own random.py or bisect.py comes first, as it would under `python file.py`.
    for name in set(sys.modules) - AT_START:
        if is_in(folder, name.split(".")[0]):
            del sys.modules[name]
    sys.path.insert(0, folder)
    sys.argv[:] = [path]
    sys.dont_write_bytecode = not WRITES_BYTECODE
    sys.excepthook = print_traceback
    stem = os.path.splitext(os.path.basename(path))[0]
    if mark:
        # At a time-out, sumduel sends this signal to learn which line the code is on.
        faulthandler.register(signal.SIGUSR2, all_threads=False)
        fork_for_each_run(b"\0" + mark.encode())

    request = json.loads(read_exactly(int(read_exactly(10))).decode())
    os.environ.update(request["environment"])
    seeding.follow(int(request["environment"]["SUMDUEL_SEED"]), request["redraw"])

    def load(name):
        module = types.ModuleType(name)
        module.__file__ = path
        sys.modules[name] = module
        exec(code, vars(module))
        return module

    if request["function"] is None:
        load("__main__")
        return
    # A worker that multiprocessing starts afresh runs the file of __main__, which must not be this one.
    sys.modules["__main__"] = types.ModuleType("__main__")
    try:
        call_function(lambda: load("_" + stem if stem in sys.modules else stem), request, seeding)
    except BaseException:
        print_traceback(*sys.exc_info())
        os._exit(1)


# The user's program replaces __main__, so keep a reference that stops our globals from being freed.
RUNNER = sys.modules["__main__"]
main(os.environ.pop("SUMDUEL_FORK_MARK", ""), *sys.argv[1:])
