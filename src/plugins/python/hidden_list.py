"""A read-only, 0-based sequence whose reads are the queries."""
import operator
import sys
from collections.abc import Sequence

WRITERS = ("append", "clear", "extend", "insert", "pop", "remove", "reverse", "sort")


class HiddenList(Sequence):
    """The entries at a range of indices. A slice reads nothing until its own entries are read."""

    # Code that checks its argument with isinstance takes it for a list.
    __class__ = list

    def __init__(self, referee, indices, is_slice=False):
        self._referee = referee
        self._indices = indices
        self._is_slice = is_slice
        # The function may write to a slice, as it could to any copy. The first write stores a real list here.
        self._written = None

    def __len__(self):
        if self._written is not None:
            return len(self._written)
        try:
            return len(self._indices)
        except OverflowError:
            self._referee.refuse("n-past-len", "OutOfReach", bits=sys.maxsize.bit_length())

    def __bool__(self):
        return bool(self._indices if self._written is None else self._written)

    def __getitem__(self, key):
        if self._written is not None:
            return self._written[key]
        try:
            index = self._indices[key]
        except IndexError:
            raise IndexError("list index out of range: %d" % key) from None
        except TypeError as error:
            raise TypeError(str(error).replace("range", "list")) from None
        return HiddenList(self._referee, index, True) if type(index) is range else self._referee.read(index)

    def __iter__(self):
        return map(self._referee.read, self._indices) if self._written is None else iter(self._written)

    def __reversed__(self):
        return iter(self[::-1])

    def __eq__(self, other):
        if not isinstance(other, list):
            return NotImplemented
        return self is other or (len(self) == len(other) and all(map(operator.eq, self, other)))

    def __add__(self, other):
        return list(self) + list(other) if isinstance(other, list) else NotImplemented

    def __radd__(self, other):
        return other + list(self) if isinstance(other, list) else NotImplemented

    def __mul__(self, times):
        return list(self) * times

    __rmul__ = __mul__

    def __repr__(self):
        # Printing it must cost no queries.
        return "[the hidden list]" if self._written is None else repr(self._written)

    def copy(self, _memo=None):
        return self[:]

    __copy__ = __deepcopy__ = copy

    def _writable(self):
        if not self._is_slice:
            self._referee.fail("bad-query", "wrote-to-list", noun="list")
        if self._written is None:
            self._written = list(self)
        return self._written

    def __setitem__(self, key, value):
        self._writable()[key] = value

    def __delitem__(self, key):
        del self._writable()[key]

    def __getattr__(self, name):
        if name not in WRITERS:
            raise AttributeError("'list' object has no attribute %r" % name)
        return lambda *args, **keywords: getattr(self._writable(), name)(*args, **keywords)
