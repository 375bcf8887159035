"""Calls a user's function on the hidden list, and talks the protocol on its behalf."""
import math
import numbers
import operator
import os
import reprlib
from fractions import Fraction
from functools import partial
from types import FunctionType

from array_methods import array_of, has_numpy, numpy
from hidden_array import HiddenArray
from hidden_list import HiddenList
from own_code import raised_at
from referee import Referee, Unjudged, number
from show_frame import call_keeping_frame, raising_frame
from top_level import exit_call, load_as_module

HAS_VARARGS = 0x04


def parameters_of(function):
    """Returns its positional names, its keyword-only names and its defaults, or None if they are unknown."""
    if type(function) is FunctionType and not hasattr(function, "__wrapped__"):
        # Avoid importing `inspect` in the usual case, since it would make a short run a fifth slower.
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
    known["n"] = referee.n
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
    if getattr(type(answer), "__array__", None) and getattr(answer, "shape", None) == ():
        # This is a NumPy number or a 0-d array. A long double is its own item.
        item = answer.item()
        return spell(float(item) if type(item) is type(answer) else item)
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


def function_in(module, name, referee):
    function = module
    for part in name.split("."):
        function = getattr(function() if isinstance(function, type) else function, part, None)
    if not callable(function):
        functions = [key for key, value in vars(module).items() if type(value) is FunctionType]
        referee.refuse("no-such-function", file=os.path.basename(module.__file__), name=name, functions=functions)
    return function


def list_for(referee, form):
    """The function's first argument. The forms are those of `ListForm` in program.ts."""
    if form == "list" or not has_numpy():
        return HiddenList(referee, range(referee.n))
    # The array's operators work only once NumPy is imported.
    numpy()
    if form == "array":
        return HiddenArray(referee, range(referee.n))
    if form == "real-array":
        return array_of(referee.read_all())
    values, lengths = zip(*referee.sent_list.levels())
    return array_of(values).repeat(lengths)


def prepared_call(function, request, referee):
    """The call of the function on this referee's list, ready to be made."""
    positional, keywords = arguments_for(function, request, referee)
    return partial(function, list_for(referee, request["form"]), *positional, **keywords)


def call_unjudged(function, request):
    """Calls the function on another list, so that the run meets whatever that call leaves behind."""
    earlier, real_n = Unjudged(request["calledBefore"]), os.environ["SUMDUEL_N"]
    os.environ["SUMDUEL_N"] = str(earlier.n)
    try:
        prepared_call(function, request, earlier)()
    except (Exception, SystemExit):
        pass
    os.environ["SUMDUEL_N"] = real_n


def call_function(load, request, seeding):
    """`load` runs the user's file and gives its module. Whatever the user's code raises is raised on."""
    referee = Referee(request, seeding)
    name = request["function"]
    try:
        function = function_in(load_as_module(load, referee), name, referee)
        if request["calledBefore"]:
            call_unjudged(function, request)
        call = prepared_call(function, request, referee)
        if referee.is_traced:
            answer, frame = call_keeping_frame(name.split(".")[-1], call)
            referee.show(frame)
        else:
            answer = call()
    except BaseException as error:
        referee.show(*raising_frame(error.__traceback__))
        if isinstance(error, SystemExit):
            referee.fail("called-exit", role="algorithm", call=exit_call(error), place=raised_at(error))
        referee.send_last()
        raise
    if answer is None:
        referee.fail("no-answer", given="None")
    text = spell(answer)
    if text is None:
        referee.fail("answer-not-a-number", given=reprlib.repr(answer))
    referee.end("! " + text)
