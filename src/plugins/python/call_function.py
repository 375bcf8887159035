"""Calls a user's function on the hidden list, and talks the protocol on its behalf."""
import json
import math
import numbers
import operator
import os
import reprlib
import sys
from _thread import allocate_lock
from bisect import bisect_right
from fractions import Fraction
from types import FunctionType

from hidden_list import HiddenList

# Only this many replies are cached, so that reading a long list does not hit the memory limit.
MOST_REMEMBERED = 100000
BATCH = 50
HAS_VARARGS = 0x04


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


class Referee:
    """The connection to sumduel. It moves off stdin and stdout, so the function's own I/O cannot disturb it.
    """

    def __init__(self, runs):
        """`runs` holds the whole list if sumduel sent it in advance, and is None otherwise."""
        self.runs = [[int(text) for text in run] for run in runs or ()]
        self.starts = [0]
        for run in self.runs:
            self.starts.append(self.starts[-1] + run[0])
        self.unreported = []
        self.replies = os.dup(0)
        self.out = os.dup(1)
        self.known = {}
        self.lock = allocate_lock()
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)

    def read(self, index):
        value = self.known.get(index)
        if value is None:
            with self.lock:
                value = self.look_up(index) if self.runs else self.ask(index)
            if len(self.known) < MOST_REMEMBERED:
                self.known[index] = value
        return value

    def ask(self, index):
        self.send("? %d\n" % (index + 1))
        reply = b""
        while not reply.endswith(b"\n"):
            reply += os.read(self.replies, 400) or os._exit(0)
        return number(reply.decode())

    def look_up(self, index):
        self.unreported.append(index + 1)
        if len(self.unreported) >= BATCH:
            self.send("")
        at = bisect_right(self.starts, index) - 1
        _, first, step, denominator = self.runs[at]
        return quotient(first + step * (index - self.starts[at]), denominator)

    def send(self, text):
        """Sends the queries that are not yet reported, and then this text."""
        if self.unreported:
            text = "= %s\n%s" % (" ".join(map(str, self.unreported)), text)
            self.unreported = []
        data = text.encode()
        while data:
            data = data[os.write(self.out, data) :]

    def end(self, line):
        self.send(line + "\n")
        os._exit(0)

    def fail(self, cause, kind, **facts):
        """Ends the play with a fault at the user's line. It exits at once, since the function could catch an
        exception.
        """
        frame = sys._getframe()
        while frame and os.path.dirname(frame.f_code.co_filename) == os.path.dirname(__file__):
            frame = frame.f_back
        if frame:
            facts["place"] = {"file": os.path.basename(frame.f_code.co_filename), "line": frame.f_lineno}
        self.end("#" + json.dumps({"fault": dict(facts, cause=cause, kind=kind)}))

    def refuse(self, kind, error="UsageError", **facts):
        """Ends the play with a refusal. The kinds, here and in `fail`, are those of the tables in
        src/messages.
        """
        self.end("#" + json.dumps({"error": {"name": error, "refusal": dict(facts, kind=kind)}}))


def parameters_of(function):
    """Returns its positional names, its keyword-only names and its defaults, or None if they are unknown."""
    if type(function) is FunctionType and not hasattr(function, "__wrapped__"):
        # Avoid importing `inspect` in the usual case, since it would make a short play a fifth slower.
        code = function.__code__
        by_position = code.co_varnames[: code.co_argcount]
        defaults = dict(zip(by_position[::-1], (function.__defaults__ or ())[::-1]), **(function.__kwdefaults__ or {}))
        by_keyword = code.co_varnames[code.co_argcount :][: code.co_kwonlyargcount]
        return None if code.co_flags & HAS_VARARGS and not by_position else (by_position, by_keyword, defaults)
    import inspect

    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:
        return None
    by_position = [one.name for one in parameters if one.kind <= one.POSITIONAL_OR_KEYWORD]
    by_keyword = [one.name for one in parameters if one.kind == one.KEYWORD_ONLY]
    defaults = {one.name: one.default for one in parameters if one.default is not one.empty}
    return (by_position, by_keyword, defaults) if by_position else None


def arguments_for(function, request, referee):
    """The arguments after the list, by their names: those passed by position, and those by keyword."""
    known = {name: number(text) for name, text in request["named"].items()}
    spare = [number(text) for text in request["positional"]]
    parameters = parameters_of(function)
    if parameters is None:
        return spare, {}
    by_position, by_keyword, values = parameters
    name = request["function"]
    if not by_position:
        referee.refuse("takes-no-list", name=name)
    further = [*by_position[1:], *by_keyword]
    if not any(one in further for one in request["positionalNames"]):
        values.update(zip(by_position[1:], spare))
    values.update(known)
    unknown = [one for one in further if one not in values]
    if unknown:
        referee.refuse("unknown-parameters", name=name, unknown=unknown, known=list(known))
    return [values[one] for one in by_position[1:]], {one: values[one] for one in by_keyword}


def spell(answer):
    """The answer as an exact number, or None if it is not one."""
    if type(answer) is int:
        return "%d" % answer
    if type(answer) is float:
        return None if not math.isfinite(answer) else "%d" % answer if answer.is_integer() else repr(answer)
    if isinstance(answer, bool):
        return None
    if isinstance(answer, numbers.Rational):
        return "%d/%d" % (operator.index(answer.numerator), operator.index(answer.denominator))
    if isinstance(answer, numbers.Real):
        return spell(float(answer))
    if isinstance(answer, (numbers.Number, str)):
        try:
            return spell(Fraction(answer))
        except (ArithmeticError, TypeError, ValueError):
            pass
    return None


def call_function(load, request):
    """`load` runs the user's file and gives its module. Whatever the user's code raises is raised on."""
    referee = Referee(request["list"])
    name = request["function"]
    try:
        module = load()
        function = module
        for part in name.split("."):
            function = getattr(function() if isinstance(function, type) else function, part, None)
        if not callable(function):
            functions = [key for key, value in vars(module).items() if type(value) is FunctionType]
            referee.refuse("no-such-function", file=os.path.basename(module.__file__), name=name, functions=functions)
        positional, keywords = arguments_for(function, request, referee)
        answer = function(HiddenList(referee, range(int(request["named"]["n"]))), *positional, **keywords)
    except SystemExit as error:
        referee.fail("crash", "called-exit", role="algorithm", call="exit(%s)" % reprlib.repr(error.code))
    except BaseException:
        referee.send("")
        raise
    if answer is None:
        referee.fail("bad-answer", "no-answer", given="None")
    text = spell(answer)
    if text is None:
        referee.fail("bad-answer", "answer-not-a-number", given=reprlib.repr(answer))
    referee.end("! " + text)
