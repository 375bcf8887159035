"""A read-only, 0-based sequence whose reads are the queries."""
import operator
import sys
from collections.abc import Sequence

from array_methods import ArrayMethods, elementwise, uses_numpy

WRITERS = ["append", "clear", "extend", "insert", "pop", "remove", "reverse", "sort"]


class HiddenList(ArrayMethods, Sequence):
    """The entries at a range of indices. A slice reads nothing until its own entries are read.

    It does all that a list does, and in the same way. Where a list would raise an error, it acts as an array.
    """

    # Code that checks its argument with isinstance takes it for a list.
    __class__ = list
    _writers = WRITERS

    def __init__(self, referee, indices, is_slice=False):
        self._referee = referee
        self._indices = indices
        self._is_slice = is_slice
        # The function may write to a slice, as it could to any copy. The first write stores the entries here.
        self._written = None

    def __len__(self):
        if self._written is not None:
            return len(self._written)
        try:
            return len(self._indices)
        except OverflowError:
            self._referee.refuse("n-past-len", "OutOfReach", bits=sys.maxsize.bit_length())

    def __bool__(self):
        return self.size > 0

    def __getitem__(self, key):
        try:
            if self._written is not None:
                return self._written[key]
            index = self._indices[key]
        except IndexError:
            if self._written is not None:
                raise
            raise IndexError("list index out of range: %d" % key) from None
        except TypeError as error:
            if not is_array_key(key):
                raise TypeError(str(error).replace("range", "list")) from None
        else:
            return self._part(index) if type(index) is range else self._referee.read(index)
        return self._pick(key)

    # HiddenArray converts the entries that it hands out. `_entry` and `_entries` always give them unconverted.
    _entry = __getitem__

    def _part(self, indices):
        return HiddenList(self._referee, indices, True)

    def _entries(self):
        if self._written is not None:
            return iter(self._written)
        entries = map(self._referee.read, self._indices)
        return self._referee.reading_all(entries) if self.size == self._referee.n > 1 else entries

    __iter__ = _entries

    def __reversed__(self):
        return iter(self[::-1])

    def __eq__(self, other):
        if not isinstance(other, list):
            return NotImplemented
        return self is other or (len(self) == len(other) and all(map(operator.eq, self, other)))

    def __add__(self, other):
        if not isinstance(other, list):
            return elementwise("add")(self, other)
        if type(other) is HiddenList:
            self._note_list_meaning("+")
        return list(self) + list(other)

    def __radd__(self, other):
        return other + list(self) if isinstance(other, list) else elementwise("add")(self, other)

    def __mul__(self, times):
        if getattr(times, "ndim", 0) or not hasattr(times, "__index__"):
            return elementwise("mul")(self, times)
        self._note_list_meaning("*")
        return list(self) * times

    __rmul__ = __mul__

    def __iadd__(self, other):
        if not self._is_slice or (uses_numpy() and not isinstance(other, (list, tuple))):
            return NotImplemented
        if type(other) is HiddenList:
            self._note_list_meaning("+")
        self._writable().extend(list(other))
        return self

    def _note_list_meaning(self, sign):
        if uses_numpy():
            self._referee.note("operator-of-lists", sign=sign)

    def __repr__(self):
        # Printing it must cost no queries.
        return "[the hidden list]" if self._written is None else repr(self._written)

    def copy(self, _memo=None):
        return self[:] if self._written is None else self._written.copy()

    __copy__ = __deepcopy__ = copy

    def tolist(self):
        return HiddenList(self._referee, self._indices, True) if self._written is None else list(self._written)

    def _refuse_if_original(self):
        if not self._is_slice:
            self._referee.fail("wrote-to-list", noun="list")

    def _writable(self):
        self._refuse_if_original()
        if self._written is None:
            self._written = list(self)
        return self._written

    def __setitem__(self, key, value):
        self._writable()[key] = value

    def __delitem__(self, key):
        del self._writable()[key]

    def __getattr__(self, name):
        if name in self._writers:
            return lambda *args, **keywords: getattr(self._writable(), name)(*args, **keywords)
        method = self._array_method(name)
        if method is None:
            raise AttributeError("%r object has no attribute %r" % (self.__class__.__name__, name))
        return method


def is_array_key(key):
    is_several = isinstance(key, (list, tuple, range)) or getattr(key, "ndim", 0) > 0
    return uses_numpy() and (is_several or key is Ellipsis)
