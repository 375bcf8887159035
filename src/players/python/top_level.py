"""Runs the top level of a function's file, and names the line if it reads input or exits, as a script would."""
import io
import reprlib
import sys

from own_code import own_place, raised_at


class NoInput(io.RawIOBase):
    """An input that has ended, and that remembers the first line to read it."""

    place = None

    def readable(self):
        return True

    def fileno(self):
        return 0

    def readinto(self, _buffer):
        self.place = self.place or own_place()
        return 0


def load_as_module(load, referee):
    stdin = NoInput()
    sys.stdin = io.TextIOWrapper(io.BufferedReader(stdin), "utf-8")
    try:
        module = load()
    except BaseException as error:
        if stdin.place:
            referee.fail("read-input-on-load", place=stdin.place)
        if isinstance(error, SystemExit):
            referee.fail("exited-on-load", call=exit_call(error), guard="python", place=raised_at(error))
        raise
    referee.seeding.watch_afresh(lambda: referee.tell(drewRandom=True, drewInCall=True))
    if stdin.place:
        referee.tell(note={"kind": "read-input-on-load", "place": stdin.place})
    return module


def exit_call(error):
    return "exit(%s)" % ("" if error.code is None else reprlib.repr(error.code))
