"""Tells whether a function was written for a NumPy array rather than for a list.

The two disagree on `+`, `*` and `==`. A function is written for an array if its parameter is annotated as one, or
else if it does something to the list, or to a slice of it, that no list can do.
"""
import ast
import re

from array_methods import ARRAY_ATTRIBUTES
from syntax_tree import literal_of, name_of

ARRAY_TYPE = re.compile(r"ndarray", re.I)
LIST_TYPE = re.compile(r"\b(list|sequence)\b", re.I)


def is_array_code(function, parameter, imports_numpy):
    annotation = ast.dump(parameter.annotation) if parameter.annotation else ""
    if LIST_TYPE.search(annotation) or ARRAY_TYPE.search(annotation):
        return not LIST_TYPE.search(annotation)
    names = names_of_parts(function, parameter.arg)
    for node in ast.walk(function):
        if isinstance(node, ast.Attribute) and node.attr in ARRAY_ATTRIBUTES and is_part(node.value, names):
            return True
        if imports_numpy and is_array_arithmetic(node, names):
            return True
    return False


def calls_numpy(node):
    return isinstance(node, ast.Call) and name_of(getattr(node.func, "value", None)) in ("np", "numpy")


def may_be_array(parameter, function):
    """Whether the function hands this parameter to NumPy, or uses an array's attribute of it."""
    for node in ast.walk(function):
        if isinstance(node, ast.Attribute) and node.attr in ARRAY_ATTRIBUTES and is_part(node.value, {parameter.arg}):
            return True
        if calls_numpy(node) and node.args and is_part(node.args[0], {parameter.arg}):
            return True
    return False


def is_part(node, names):
    """Whether an expression is the list, a slice or copy of it, or the result of an operator on one."""
    if isinstance(node, ast.Subscript):
        return isinstance(node.slice, ast.Slice) and is_part(node.value, names)
    if isinstance(node, ast.Call) and isinstance(node.func, ast.Attribute):
        return node.func.attr == "copy" and is_part(node.func.value, names)
    if isinstance(node, ast.BinOp):
        return is_part(node.left, names) or (is_part(node.right, names) and not isinstance(node.op, ast.Mod))
    return isinstance(node, ast.Name) and node.id in names


def names_of_parts(function, parameter):
    """The variables that always hold a part of the list."""
    nodes = list(ast.walk(function))
    values = {}
    for node in nodes:
        for target in node.targets if isinstance(node, ast.Assign) else ():
            values[target] = node.value
            if isinstance(target, ast.Tuple) and isinstance(node.value, ast.Tuple):
                values.update(zip(target.elts, node.value.elts))
    stores = [node for node in nodes if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)]
    others = {node.arg for node in nodes if isinstance(node, ast.arg)} - {parameter}
    names = ({node.id for node in stores} | {parameter}) - others
    while True:
        doubtful = names & {node.id for node in stores if not is_part(values.get(node), names)}
        if not doubtful:
            return names
        names -= doubtful


def is_array_arithmetic(node, names):
    def has(kinds, *operands):
        return any(isinstance(literal_of(one), kinds) for one in operands)

    if isinstance(node, ast.Compare):
        return is_part(node.left, names) and has((int, float), *node.comparators)
    if calls_numpy(node):
        # As in np.sum(a[::k] * k). Nobody repeats a list in order to hand it to NumPy.
        return any(isinstance(getattr(one, "op", None), ast.Mult) and is_part(one, names) for one in node.args)
    if not isinstance(node, ast.BinOp) or not is_part(node, names):
        return False
    if isinstance(node.op, ast.Add):
        return has((int, float), node.left, node.right)
    return has(float, node.left, node.right) if isinstance(node.op, ast.Mult) else True
