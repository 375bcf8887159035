"""Finds the statements of a file that a call of its function could run. Coverage is reported for these."""
import ast
import sys

from syntax_tree import literal_of, name_of, script_only

# Python may compile these to nothing, so it cannot be told whether they ran.
SILENT = (ast.Global, ast.Nonlocal, ast.Pass, ast.Try)
if sys.version_info < (3, 10):
    SILENT += (ast.Break, ast.Continue)


def is_silent(statement):
    if isinstance(statement, ast.Expr):
        return literal_of(statement.value) is not None
    if isinstance(statement, ast.AnnAssign):
        return statement.value is None
    if isinstance(statement, (ast.If, ast.While)):
        return not any(isinstance(node, ast.Name) for node in ast.walk(statement.test))
    return isinstance(statement, SILENT)


def own_lines(node):
    """The lines of a statement, without those of the statements inside it."""
    if hasattr(node, "lineno"):
        yield node.lineno
    for child in ast.iter_child_nodes(node):
        if not isinstance(child, ast.stmt):
            yield from own_lines(child)


def statements(tree):
    """The first and the last line of each statement."""
    left_out = script_only(tree)
    for node in ast.walk(tree):
        if isinstance(node, ast.If) and name_of(node.test) == "TYPE_CHECKING":
            left_out.update(part for one in node.body for part in ast.walk(one))
    kept = [node for node in ast.walk(tree) if isinstance(node, ast.stmt) and node not in left_out]
    return sorted({(node.lineno, max(own_lines(node))) for node in kept if not is_silent(node)})
