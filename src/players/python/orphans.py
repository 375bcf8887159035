"""Ends the processes that a run leaves behind, even those that have left its process group."""
import os
import signal
import sys

PR_SET_CHILD_SUBREAPER = 36


def adopt_orphans():
    """On Linux, makes each descendant of this process become its child when the descendant's own parent ends."""
    if sys.platform != "linux":
        return
    try:
        import ctypes

        ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, *map(ctypes.c_ulong, (1, 0, 0, 0)))
    except (ImportError, OSError, AttributeError):
        # sumduel still finds these processes by their environment, once it has finished with this interpreter.
        pass


def end_run(pid):
    """Ends the group of this fork, and then every child of ours. Each one that ends hands its own children to us."""
    kill(-pid)
    while has_children():
        killed = [child for child in children() if kill(child)]
        if not killed:
            return
        for child in killed:
            os.waitpid(child, 0)


def kill(pid):
    try:
        os.kill(pid, signal.SIGKILL)
        return True
    except OSError:
        return False


def has_children():
    """This costs one system call, and nearly every run ends here."""
    try:
        os.waitpid(-1, os.WNOHANG)
        return True
    except ChildProcessError:
        return False


def children():
    try:
        with open("/proc/self/task/%d/children" % os.getpid()) as listing:
            return [int(pid) for pid in listing.read().split()]
    except OSError:
        return []
