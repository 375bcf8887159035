"""Calls a user's function on the hidden list, and talks the protocol on its behalf."""
import inspect
import json
import math
import numbers
import operator
import os
import reprlib
import sys
from fractions import Fraction
from threading import Lock

from hidden_list import HiddenList

# Replies past this many are asked for again, so that a scan's memory is not charged to the function.
MOST_REMEMBERED = 100000


def number(text):
    """An int where the value is whole, else a float, or a Fraction where no float comes near it."""
    if "." not in text and "/" not in text:
        return int(text)
    try:
        return float(Fraction(text)) if "/" in text else nonzero_and_finite(float(text))
    except OverflowError:
        return Fraction(text)


def nonzero_and_finite(value):
    if value == 0 or math.isinf(value):
        raise OverflowError
    return value


class Referee:
    """The line to sumduel. It leaves stdin and stdout, so that the function can print and cannot eat a reply."""

    def __init__(self):
        self.replies = os.fdopen(os.dup(0), "rb")
        self.out = os.dup(1)
        self.known = {}
        self.lock = Lock()
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)

    def read(self, index):
        value = self.known.get(index)
        if value is None:
            with self.lock:
                os.write(self.out, b"? %d\n" % (index + 1))
                reply = self.replies.readline()
            if not reply:
                os._exit(0)
            value = number(reply.decode())
            if len(self.known) < MOST_REMEMBERED:
                self.known[index] = value
        return value

    def end(self, line):
        data = line.encode() + b"\n"
        while data:
            data = data[os.write(self.out, data) :]
        os._exit(0)

    def stop(self, cause, message):
        """Ends the run at once, since the function could catch an exception and carry on."""
        frame = sys._getframe()
        while frame and os.path.dirname(frame.f_code.co_filename) == os.path.dirname(__file__):
            frame = frame.f_back
        place = frame and "%s:%d" % (os.path.basename(frame.f_code.co_filename), frame.f_lineno)
        self.end("#" + json.dumps({"cause": cause, "message": message, "place": place}))


def arguments_for(function, request, referee):
    """The arguments after the list, by their names: those passed by position, and those by keyword."""
    known = {name: number(text) for name, text in request["named"].items()}
    spare = [number(text) for text in request["positional"]]
    try:
        parameters = list(inspect.signature(function).parameters.values())
    except ValueError:
        # A function written in C may have no signature.
        return spare, {}
    name = request["function"]
    if not parameters or parameters[0].kind in (inspect.Parameter.KEYWORD_ONLY, inspect.Parameter.VAR_KEYWORD):
        referee.stop("usage", "%s takes no list. Its first parameter must be the list." % name)
    if parameters[0].kind == inspect.Parameter.VAR_POSITIONAL:
        return spare, {}
    if any(one.name in request["positionalNames"] for one in parameters):
        spare = []
    positional, keywords, unknown = [], {}, []
    for at, one in enumerate(parameters[1:]):
        if one.kind in (one.VAR_POSITIONAL, one.VAR_KEYWORD):
            continue
        by_position = one.kind != one.KEYWORD_ONLY
        value = known.get(one.name, spare[at] if by_position and at < len(spare) else one.default)
        if value is one.empty:
            unknown.append(one.name)
        elif by_position:
            positional.append(value)
        else:
            keywords[one.name] = value
    if unknown:
        referee.stop(
            "usage",
            "%s needs %s, which sumduel cannot give it. After the list it can give, by name: %s. "
            "Rename the parameter, or give it a default." % (name, ", ".join(unknown), ", ".join(known)),
        )
    return positional, keywords


def spell(answer):
    """The answer as an exact number, or None if it is not one."""
    if isinstance(answer, bool):
        return None
    if isinstance(answer, numbers.Rational):
        return "%d/%d" % (operator.index(answer.numerator), operator.index(answer.denominator))
    if isinstance(answer, numbers.Real):
        answer = float(answer)
        return None if not math.isfinite(answer) else "%d" % answer if answer.is_integer() else repr(answer)
    if isinstance(answer, (numbers.Number, str)):
        try:
            return spell(Fraction(answer))
        except (ArithmeticError, TypeError, ValueError):
            pass
    return None


def call_function(load, request):
    """`load` runs the user's file and gives its module. Whatever the user's code raises is raised on."""
    referee = Referee()
    name = request["function"]
    try:
        module = load()
        function = getattr(module, name, None)
        if not callable(function):
            names = ", ".join(key for key, value in vars(module).items() if inspect.isfunction(value))
            file = os.path.basename(module.__file__)
            referee.stop("usage", '%s has no function "%s". It has: %s.' % (file, name, names or "none"))
        positional, keywords = arguments_for(function, request, referee)
        answer = function(HiddenList(referee, range(int(request["named"]["n"]))), *positional, **keywords)
    except SystemExit as error:
        referee.stop("crash", "The algorithm called exit(%r). It must return its result instead." % (error.code,))
    if answer is None:
        referee.stop("bad-answer", "The algorithm returned None. It must return its answer, a number.")
    text = spell(answer)
    if text is None:
        referee.stop("bad-answer", "The algorithm answered %s. An answer is a finite number." % reprlib.repr(answer))
    referee.end("! " + text)
