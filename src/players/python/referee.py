"""The function's side of the protocol: where its list's entries come from, and how its run ends."""
import io
import json
import os
import sys
from _thread import allocate_lock
from bisect import bisect_right
from fractions import Fraction

from line_coverage import LineCoverage
from own_code import own_frame, own_place
from show_frame import frame_facts

# Only this many replies are cached, so that reading a long list does not hit the memory limit.
MOST_REMEMBERED = 100000
BATCH = 50
# The whole list is asked for in parts of this many entries.
PART = 2000


def quotient(numerator, denominator):
    """An int where the value is whole, else a float, or a Fraction where no float comes near it."""
    if numerator % denominator == 0:
        return numerator // denominator
    try:
        return numerator / denominator or Fraction(numerator, denominator)
    except OverflowError:
        return Fraction(numerator, denominator)


def number(text):
    """Reads a whole number, a plain decimal or p/q."""
    numerator, _, denominator = text.strip().partition("/")
    whole, _, decimals = numerator.partition(".")
    return quotient(int(whole + decimals), int(denominator or 10 ** len(decimals)))


class SentList:
    """A list that sumduel sent in advance, as [length, first, step, denominator] for each stretch."""

    def __init__(self, stretches):
        self.stretches = [[int(text) for text in stretch] for stretch in stretches]
        self.starts = [0]
        for stretch in self.stretches:
            self.starts.append(self.starts[-1] + stretch[0])
        self.n = self.starts[-1]

    def read(self, index):
        at = bisect_right(self.starts, index) - 1
        _, first, step, denominator = self.stretches[at]
        return quotient(first + step * (index - self.starts[at]), denominator)

    def levels(self):
        """Each value and how often it stands, in a list whose stretches are all constant."""
        return [(quotient(first, denominator), length) for length, first, _, denominator in self.stretches]


class Unjudged(SentList):
    """Stands in for the referee in a call that comes before the run. It tells sumduel nothing."""

    def note(self, _kind, **_facts):
        pass

    def reading_all(self, entries):
        return entries

    def read_all(self):
        return list(map(self.read, range(self.n)))

    def fail(self, *_args, **_facts):
        raise RuntimeError("the call before the run broke a rule")

    refuse = fail


class Referee:
    """The connection to sumduel. It moves off stdin and stdout, so the function's own I/O cannot disturb it.
    """

    def __init__(self, request, seeding):
        self.n = int(request["named"]["n"])
        self.sent_list = request["list"] and SentList(request["list"])
        self.frames_left = request["tracedQueries"]
        self.is_traced = self.frames_left > 0
        self.unreported = []
        self.untold = ""
        self.noted = set()
        # This is the line that has read the whole list or is doing so, and the one that sumduel was last told of.
        self.reads_all = self.told_reads_all = None
        self.has_read_all = False
        self.replies = os.dup(0)
        self.out = os.dup(1)
        self.known = {}
        self.lock = allocate_lock()
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        self.seeding = seeding
        seeding.on_draw = lambda: self.tell(drewRandom=True)
        self.coverage = request["coverage"] and LineCoverage(request["coverage"])

    def read(self, index):
        value = self.known.get(index)
        if value is None:
            with self.lock:
                value = self.look_up(index) if self.sent_list else self.ask(index)
            if len(self.known) < MOST_REMEMBERED:
                self.known[index] = value
        return value

    def read_all(self):
        """Every entry. It does not wait for each reply, since a million round trips would outlast the time limit."""
        self.tell(note={"kind": "given-real-array"})
        if self.sent_list:
            return list(map(self.look_up, range(self.n)))
        values = []
        with open(self.replies, closefd=False) as replies:
            for start in range(0, self.n, PART):
                part = range(start, min(self.n, start + PART))
                self.send("".join("? %d\n" % (index + 1) for index in part))
                values += [number(replies.readline() or os._exit(0)) for _ in part]
        return values

    def ask(self, index):
        if self.frames_left:
            self.frames_left -= 1
            self.show(own_frame())
        self.send("? %d\n" % (index + 1))
        reply = b""
        while not reply.endswith(b"\n"):
            reply += os.read(self.replies, 400) or os._exit(0)
        return number(reply.decode())

    def look_up(self, index):
        self.unreported.append(index + 1)
        if len(self.unreported) >= BATCH:
            self.send("")
        return self.sent_list.read(index)

    def tell(self, **facts):
        """Holds facts for the next send. They are the fields of `Told` in request.ts."""
        self.untold += "#%s\n" % json.dumps(facts)

    def note(self, kind, **facts):
        """Tells a note of src/support/messages/notes.ts, at the user's line. Each kind is told once."""
        place = kind not in self.noted and own_place()
        if place:
            self.noted.add(kind)
            self.tell(note=dict(facts, kind=kind, place=place))

    def reading_all(self, entries):
        """Yields the entries of the whole list, and names the line that reads them as the cost.

        The line is named from the start, since a limit may kill the run before the end. If the reading stops
        early, that is taken back.
        """
        if self.reads_all:
            yield from entries
            return
        self.reads_all = own_place()
        try:
            yield from entries
            self.has_read_all = True
        finally:
            self.forget_unfinished_reading()

    def forget_unfinished_reading(self):
        if not self.has_read_all:
            self.reads_all = None

    def show(self, frame, line=None):
        """In a traced run, tells where the user's code stands, and lets out what it has printed so far."""
        if not self.is_traced or frame is None:
            return
        try:
            self.tell(frame=frame_facts(frame, line))
            for stream in (sys.stdout, sys.stderr):
                if type(stream) is io.TextIOWrapper:
                    stream.flush()
        except Exception:
            # Looking must not end a run, as it would near the recursion limit or with a closed stream.
            pass

    def send(self, text):
        """Sends the facts and the queries that are not yet reported, and then this text."""
        if self.unreported:
            text = "= %s\n%s" % (" ".join(map(str, self.unreported)), text)
            self.unreported = []
        if self.reads_all is not self.told_reads_all:
            self.told_reads_all = self.reads_all
            self.tell(readsAll=self.reads_all)
        if self.untold:
            text, self.untold = self.untold + text, ""
        data = text.encode()
        while data:
            data = data[os.write(self.out, data) :]

    def send_last(self, text=""):
        """Sends all that is known only once the function has stopped, and then this text."""
        self.seeding.finish()
        self.forget_unfinished_reading()
        if self.coverage:
            self.tell(coverage=self.coverage.finish())
        self.send(text)

    def end(self, line):
        self.send_last(line + "\n")
        os._exit(0)

    def fail(self, kind, place=None, **facts):
        """Ends the run with a fault at the user's line. It exits at once, since the function could catch an
        exception.
        """
        self.show(own_frame())
        place = place or own_place()
        if place:
            facts["place"] = place
        self.end("#" + json.dumps({"fault": dict(facts, kind=kind)}))

    def refuse(self, kind, error="UsageError", **facts):
        """Ends the run with a refusal. The kinds, here and in `fail`, are those of the tables in
        src/support/messages.
        """
        self.end("#" + json.dumps({"error": {"name": error, "refusal": dict(facts, kind=kind)}}))
