"""The hidden list for a function that was written for NumPy.

Nothing here imitates a write. The first write to a slice or a copy reads it into a real array, which does the rest.
"""
import operator

from array_methods import WRITING, array_of, elementwise, numpy
from hidden_list import HiddenList

IN_PLACE = "iadd isub imul itruediv ifloordiv imod ipow".split()
# These functions of NumPy's write to their first argument.
WRITE_TO_FIRST = ("copyto", "place", "putmask", "put_along_axis")


class Memory:
    """What a copy shares with its slices, so that a write through any one of them shows in all."""

    def __init__(self, referee, indices):
        self.referee, self.indices = referee, indices
        self.array = None

    def fill(self):
        if self.array is None:
            self.array = HiddenList(self.referee, self.indices).__array__()

    def view(self, indices):
        start = self.indices.index(indices[0]) if indices else 0
        return self.array[start :: indices.step // self.indices.step][: len(indices)]


class HiddenArray(HiddenList):
    """Where a list and an array differ, it is an array."""

    __class__ = property(lambda _: numpy().ndarray)
    _writers = WRITING + ["sort"]

    def __init__(self, referee, indices, is_slice=False, is_copy=False, memory=None):
        self._referee, self._indices, self._is_slice, self._is_copy = referee, indices, is_slice, is_copy
        self._memory = memory or Memory(referee, indices)

    @property
    def _written(self):
        return None if self._memory.array is None else self._memory.view(self._indices)

    def _part(self, indices):
        return HiddenArray(self._referee, indices, True, self._is_copy, self._memory if self._is_copy else None)

    def _writable(self):
        self._refuse_if_original()
        self._memory.fill()
        return self._written

    def __getitem__(self, key):
        return as_double(self._entry(key))

    def __iter__(self):
        return map(as_double, self._entries())

    def __array__(self, dtype=None, copy=None):
        # The caller may write to what it gets. Where that costs no further query, it gets the memory itself.
        if self._is_slice and self._indices == self._memory.indices:
            self._memory.fill()
        if self._written is None:
            return super().__array__(dtype)
        return (numpy().array if copy else numpy().asarray)(self._written, dtype)

    def __array_ufunc__(self, ufunc, method, *inputs, **keywords):
        if "out" in keywords:
            keywords["out"] = tuple(map(writable, keywords["out"]))
        if method == "at":
            inputs = (writable(inputs[0]), *inputs[1:])
        return getattr(ufunc, method)(*map(real, inputs), **{name: real(one) for name, one in keywords.items()})

    def __array_function__(self, function, _types, args, keywords):
        if args and function.__name__ in WRITE_TO_FIRST:
            args = (writable(args[0]), *args[1:])
        return function._implementation(*args, **with_writable_out(keywords))

    def _array_method(self, name):
        method = super()._array_method(name)
        if method is not None:
            return lambda *args, **keywords: method(*args, **with_writable_out(keywords))
        is_of_arrays = not name.startswith("_") and hasattr(numpy().ndarray, name)
        return getattr(self.__array__(), name) if is_of_arrays else None

    def copy(self, *_args, **_keywords):
        return HiddenArray(self._referee, self._indices, True, True) if self._written is None else self._written.copy()

    __copy__ = __deepcopy__ = copy

    __add__ = __radd__ = elementwise("add")
    __mul__ = __rmul__ = elementwise("mul")
    __eq__ = elementwise("eq")
    __ne__ = elementwise("ne")


def in_place(name):
    """On the list itself, Python falls back on the plain operator, which makes a new array."""

    def method(self, other):
        return getattr(operator, name)(self._writable(), other) if self._is_slice else NotImplemented

    return method


for _name in IN_PLACE:
    setattr(HiddenArray, "__%s__" % _name, in_place(_name))


def real(value):
    return value.__array__() if type(value) is HiddenArray else value


def writable(value):
    return value._writable() if type(value) is HiddenArray else value


def with_writable_out(keywords):
    return {name: writable(one) if name == "out" else one for name, one in keywords.items()}


def as_double(entry):
    """Converts one entry as an array would. A Python int would overflow when multiplied by one of NumPy's."""
    return array_of([entry])[0] if type(entry) in (int, float) else entry
