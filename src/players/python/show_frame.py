"""Turns a frame of the user's code into data for a trace.

Looking must not change a run, so nothing here runs the user's code. A value is told apart by `type`, since
`isinstance` may call a property, and is read through its built-in base class, since a subclass may override anything.
"""
import sys
from collections import deque
from fractions import Fraction
from itertools import islice
from types import GetSetDescriptorType, MemberDescriptorType, ModuleType, SimpleNamespace

from hidden_list import HiddenList
from own_code import callers, is_own

MOST_VARIABLES = 24
MOST_FIELDS = 8
MOST_ITEMS = 5
LONGEST_TEXT = 80
# A number with more bits than this is not written out.
MOST_BITS = 8192
IS_FUNCTION = 0x01
BRACKETS = ((list, "[]"), (tuple, "()"), (set, "{}"), (frozenset, "{}"), (deque, "[]"))
# An object of a class that extends one of these is shown by its value, and not by its fields.
VALUE_CLASSES = (int, float, str, bytes, list, dict, set, frozenset, deque, type)


def frame_facts(frame, line=None):
    variables = {}
    for scope in scopes(frame):
        for name, value in list(scope.f_locals.items()):
            if is_name(name):
                variables.setdefault(name, value)
    shown = (pair for name, value in variables.items() for pair in parts_of(name, value))
    return {
        "place": {"file": frame.f_code.co_filename, "line": line or frame.f_lineno},
        "variables": [variable(*pair) for pair in islice(shown, MOST_VARIABLES)],
    }


def is_name(name):
    return type(name) is str and name.isidentifier() and not name.startswith("__")


def parts_of(name, value):
    """What to show for a variable, as names and values: nothing, its value, or each of its own fields."""
    fields = fields_of(value)
    if fields is None:
        return [(name, value)] if is_shown(value) else []
    return [("%s.%s" % (name, key), field) for key, field in fields if is_name(key) and is_shown(field)][:MOST_FIELDS]


def fields_of(value):
    """The fields of a named tuple, a namespace or an object of the user's own class. None for any other value."""
    kind = type(value)
    classes = [vars(type)["__dict__"].__get__(base) for base in vars(type)["__mro__"].__get__(kind)]
    if issubclass(kind, tuple):
        names = next((members["_fields"] for members in classes if "_fields" in members), None)
        return list(zip(names, tuple.__iter__(value))) if type(names) is tuple else None
    if kind is not SimpleNamespace and (issubclass(kind, VALUE_CLASSES) or not is_own_class(classes[0])):
        return None
    fields = []
    for members in classes:
        for key, member in members.items():
            if key == "__dict__" and type(member) in (GetSetDescriptorType, MemberDescriptorType):
                fields += dict.items(member.__get__(value))
            elif type(member) is MemberDescriptorType:
                try:
                    fields.append((key, member.__get__(value)))
                except AttributeError:
                    # This slot has no value yet.
                    pass
    return fields


def is_own_class(members):
    module = sys.modules.get(members.get("__module__"))
    path = vars(module).get("__file__") if type(module) is ModuleType else None
    return type(path) is str and is_own(path)


def raising_frame(trace):
    """The innermost of the user's frames in a traceback, and its line. Both are None if there is none."""
    found = None, None
    while trace:
        if is_own(trace.tb_frame.f_code.co_filename):
            found = trace.tb_frame, trace.tb_lineno
        trace = trace.tb_next
    return found


def scopes(frame):
    """The frame, and then the running functions that it is written inside, as a comprehension or a lambda is."""
    yield frame
    for caller in callers(frame.f_back):
        code = caller.f_code
        if code.co_flags & IS_FUNCTION and any(constant is frame.f_code for constant in code.co_consts):
            frame = caller
            yield frame


def is_shown(value):
    kind = type(value)
    if issubclass(kind, HiddenList):
        return value._is_slice
    return not callable(value) and not issubclass(kind, ModuleType)


def variable(name, value):
    """An integer or a fraction is sent exactly, and anything else as text."""
    value, name = plain_number(value), name[:LONGEST_TEXT]
    if is_exact(value) and value.numerator.bit_length() + value.denominator.bit_length() <= MOST_BITS:
        return {"name": name, "exact": str(value)}
    return {"name": name, "text": text_of(value, depth=2)[:LONGEST_TEXT]}


def is_exact(value):
    return type(value) is int or type(value) is Fraction


def is_instance_from(module, name, value):
    """Whether the value is of a class in a module that may not have been imported."""
    return issubclass(type(value), getattr(sys.modules.get(module), name, ()))


def plain_number(value):
    """Converts a NumPy number, or a subclass of int or float, to the built-in type. Leaves other values alone."""
    kind = type(value)
    if is_instance_from("numpy", "generic", value):
        return sys.modules["numpy"].generic.item(value)
    if issubclass(kind, int) and kind is not bool:
        return int.__add__(value, 0)
    return float.__mul__(value, 1.0) if issubclass(kind, float) else value


def text_of(value, depth):
    value = plain_number(value)
    kind = type(value)
    if is_exact(value):
        bits = max(value.numerator.bit_length(), value.denominator.bit_length())
        return str(value) if bits <= 200 else "<a number of %d bits>" % bits
    if value is None or kind is float or kind is bool or kind is complex or kind is range:
        return repr(value)
    if is_instance_from("decimal", "Decimal", value):
        return sys.modules["decimal"].Decimal.__str__(value)
    for base in (str, bytes):
        if issubclass(kind, base):
            return repr(base.__getitem__(value, slice(LONGEST_TEXT)))
    return container_text(value, depth) or "<%s>" % vars(type)["__name__"].__get__(kind)


def container_text(value, depth):
    """The first few items of a container, or None for any other value."""
    kind = type(value)

    def listed(items, brackets, show=text_of):
        first = list(islice(items, MOST_ITEMS + 1))
        shown = [show(item, depth - 1) for item in first[: MOST_ITEMS if depth > 0 else 0]]
        return brackets[0] + ", ".join(shown + ["…"] * (len(first) > len(shown))) + brackets[1]

    if issubclass(kind, HiddenList):
        return slice_text(value._indices) if value._written is None else container_text(value._written, depth)
    if issubclass(kind, dict):
        return listed(dict.items(value), "{}", lambda pair, depth: ": ".join(text_of(one, depth) for one in pair))
    if is_instance_from("numpy", "ndarray", value):
        array = sys.modules["numpy"].asarray(value)
        return listed(array, "[]") if array.ndim else depth > 0 and text_of(array.item(), depth - 1)
    for base, brackets in BRACKETS:
        if issubclass(kind, base):
            return listed(base.__iter__(value), brackets)
    return None


def slice_text(indices):
    """Names a slice of the hidden list by its bounds, since showing its entries would make queries."""
    stop = "" if indices.stop < 0 else indices.stop
    return "list[%d:%s%s]" % (indices.start, stop, "" if indices.step == 1 else ":%d" % indices.step)


def call_keeping_frame(name, call):
    """Returns what `call` returns, and the frame of the user's function of that name, as it was at its return."""
    kept = []

    def on_event(frame, event, _):
        if event == "call" and is_own(frame.f_code.co_filename):
            # The first frame may be a decorator's. It serves if none has the name, as with a lambda.
            if frame.f_code.co_name == name:
                kept[:] = [frame]
                sys.setprofile(None)
            elif not kept:
                kept.append(frame)

    sys.setprofile(on_event)
    try:
        return call(), kept[0] if kept else None
    finally:
        sys.setprofile(None)
