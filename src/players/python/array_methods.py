"""What the hidden list has of a NumPy array. NumPy is imported only when one of these needs it.

NumPy's functions call the method of the same name where there is one. So np.take and np.searchsorted come here,
and read only what they need. Any other function converts its argument with `__array__`, which reads all of it.
"""
import operator
import sys
from fractions import Fraction
from importlib.util import find_spec

# These methods read every entry, and then leave the work to a real array.
READING = (
    "all any argmax argmin argpartition argsort choose clip compress cumprod cumsum dot max mean min nonzero prod "
    "ptp repeat reshape round std sum tobytes var"
).split()
WRITING = "fill partition put resize".split()
# These give the same entries again, since the list has one dimension.
SAME_ENTRIES = "ravel squeeze swapaxes transpose view".split()
OTHERS = "T astype dtype flat flatten item ndim searchsorted shape size take tolist".split()
ARRAY_ATTRIBUTES = READING + WRITING + SAME_ENTRIES + OTHERS
ARRAY_OPERATORS = "sub truediv floordiv mod pow matmul".split()


def numpy():
    import numpy

    return numpy


def uses_numpy():
    return "numpy" in sys.modules


def has_numpy():
    return uses_numpy() or find_spec("numpy") is not None


def array_of(values):
    """An array of doubles, since int64 would overflow in silence. Values that no double holds stay as objects."""
    if Fraction not in map(type, values):
        try:
            return numpy().array(values, dtype=float)
        except OverflowError:
            pass
    return numpy().array(values, dtype=object)


def elementwise(name, reflected=False):
    """An operator that lists lack. It stays an error in code that does not use NumPy."""
    apply = getattr(operator, name)

    def method(self, other):
        if not uses_numpy():
            return NotImplemented
        return apply(other, self.__array__()) if reflected else apply(self.__array__(), other)

    return method


class ArrayMethods:
    ndim = 1

    @property
    def size(self):
        if self._written is not None:
            return len(self._written)
        # Unlike len, this works past 2^63.
        return self._indices.index(self._indices[-1]) + 1 if self._indices else 0

    @property
    def shape(self):
        return (self.size,)

    @property
    def dtype(self):
        if not has_numpy():
            raise AttributeError("dtype")
        return numpy().dtype(float)

    @property
    def T(self):
        return self

    flat = T

    def __array__(self, dtype=None, copy=None):
        values = list(self._entries())
        return array_of(values) if dtype is None else numpy().array(values, dtype=dtype)

    def __neg__(self):
        return -self.__array__()

    def __abs__(self):
        return abs(self.__array__())

    def astype(self, dtype, *args, **keywords):
        if numpy().dtype(dtype) == self.dtype:
            return self.copy() if keywords.get("copy", True) else self
        return self.__array__(dtype).astype(dtype, *args, **keywords)

    def flatten(self, *_args, **_keywords):
        return self.copy()

    def item(self, *index):
        return self._entry(*index) if index else self.__array__().item()

    def take(self, indices, axis=None, out=None, mode="raise"):
        indices = numpy().asarray(indices)
        if axis not in (None, 0, -1) or out is not None or indices.dtype == bool:
            return self.__array__().take(indices, axis, out, mode)
        if indices.size and indices.dtype.kind not in "iuO":
            raise IndexError("arrays used as indices must be of integer (or boolean) type")
        wanted, size = indices.ravel().tolist(), self.size
        if mode == "clip":
            wanted = [min(max(index, 0), size - 1) for index in wanted]
        elif mode == "wrap":
            wanted = [index % size for index in wanted]
        return array_of([self._entry(index) for index in wanted]).reshape(indices.shape)[()]

    def searchsorted(self, v, side="left", sorter=None):
        if sorter is not None or side not in ("left", "right"):
            return self.__array__().searchsorted(v, side, sorter)
        keys = numpy().asarray(v)
        found = [self._search(key, side) for key in keys.ravel().tolist()]
        return numpy().array(found, dtype="intp" if self.size <= sys.maxsize else object).reshape(keys.shape)[()]

    def _search(self, key, side):
        is_past = operator.ge if side == "left" else operator.gt
        low, high = 0, self.size
        while low < high:
            middle = (low + high) // 2
            value = self._entry(middle)
            # A key may be an entry that an array has rounded to a double, and must then still equal that entry.
            if type(key) is float and abs(value) <= sys.float_info.max:
                value = float(value)
            low, high = (low, middle) if is_past(value, key) else (middle + 1, high)
        return low

    def _pick(self, key):
        """Reads by a key that only an array takes: indices, a mask, or a tuple."""
        if type(key) is tuple and len(key) == 1:
            return self[key[0]]
        if key is Ellipsis:
            return self[:]
        if type(key) is tuple or key is None:
            return self.__array__()[key]
        key = numpy().asarray(key)
        if key.dtype != bool:
            return self.take(key)
        if key.shape != self.shape:
            raise IndexError("a mask of shape %s does not fit a list of %d entries" % (key.shape, self.size))
        return self.take(key.nonzero()[0])

    def _array_method(self, name):
        """The method of that name, or None. It reads nothing until it is called."""
        if name in SAME_ENTRIES:
            return lambda *_args, **_keywords: self[:]
        if name in READING and has_numpy():
            return lambda *args, **keywords: getattr(self.__array__(), name)(*args, **keywords)
        return None


for _name in ARRAY_OPERATORS:
    setattr(ArrayMethods, "__%s__" % _name, elementwise(_name))
    setattr(ArrayMethods, "__r%s__" % _name, elementwise(_name, reflected=True))
for _name in ("lt", "le", "gt", "ge"):
    setattr(ArrayMethods, "__%s__" % _name, elementwise(_name))
