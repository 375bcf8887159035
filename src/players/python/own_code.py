"""Tells the user's own code from ours, and from the libraries that it calls."""
import os
import sys

OURS = os.path.dirname(os.path.abspath(__file__))
STANDARD_LIBRARY = os.path.join(os.path.dirname(os.__file__), "")
INSTALLED = ("site-packages" + os.sep, "dist-packages" + os.sep)


def is_own(filename):
    is_library = filename.startswith(("<", STANDARD_LIBRARY)) or any(folder in filename for folder in INSTALLED)
    return not is_library and os.path.dirname(filename) != OURS


def callers(frame):
    while frame:
        yield frame
        frame = frame.f_back


def own_frame():
    """The innermost frame of the user's code that is running now, or None."""
    return next((frame for frame in callers(sys._getframe()) if is_own(frame.f_code.co_filename)), None)


def own_place():
    """The user's current line, as a message holds it, or None."""
    frame = own_frame()
    return frame and place_of(frame, frame.f_lineno)


def raised_at(error):
    """The user's line from which an exception came, or None."""
    place, trace = None, error.__traceback__
    while trace:
        if is_own(trace.tb_frame.f_code.co_filename):
            place = place_of(trace.tb_frame, trace.tb_lineno)
        trace = trace.tb_next
    return place


def place_of(frame, line):
    return {"file": os.path.basename(frame.f_code.co_filename), "line": line}


def is_loading_library():
    """Whether the code that is running now belongs to the import of a library."""
    for frame in callers(sys._getframe()):
        if is_own(frame.f_code.co_filename):
            return False
        if frame.f_code.co_filename.startswith("<frozen importlib"):
            return True
    return False
