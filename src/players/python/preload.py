"""Imports the libraries that a user's file names in the warm interpreter, so that no run has to load them."""
import importlib.util
import os
import sys

from own_code import is_own

# Importing these prints, or opens a window.
NOT_PRELOADED = ("this", "antigravity", "tkinter", "turtle", "idlelib", "__hello__", "__phello__")


def preload(names, folder, seeding):
    """Stops at the first module that no fork can inherit, and gives its name. Gives None if all went well.

    A fork has none of the threads that an import has started, and would repeat the numbers that it has drawn.
    """
    # A library that reads its input as it loads must not take the first run's request.
    requests, nothing = os.dup(0), os.open(os.devnull, os.O_RDONLY)
    os.dup2(nothing, 0)
    try:
        for name in names:
            try:
                if is_library(name, folder):
                    importlib.import_module("numpy.random" if name == "numpy" else name)
            except (Exception, SystemExit):
                # The run meets the same error, and reports it at the user's line.
                pass
            if seeding.drew or ("threading" in sys.modules and sys.modules["threading"].active_count() > 1):
                return name
    finally:
        os.dup2(requests, 0)
        os.close(requests)
        os.close(nothing)
    return None


def is_library(name, folder):
    top = name.split(".")[0]
    if top in NOT_PRELOADED or "__main__" in name or is_in(folder, top):
        return False
    # Installed libraries are safe to fork on Linux only.
    if sys.platform == "linux":
        return True
    origin = importlib.util.find_spec(top).origin
    return origin in ("built-in", "frozen") or not (is_own(origin) or "-packages" in origin)


def is_in(folder, module):
    stem = os.path.join(folder, module)
    return os.path.isfile(stem + ".py") or os.path.isfile(os.path.join(stem, "__init__.py"))
