"""Questions about a user's parsed file that more than one part of describe.py asks."""
import ast
import sys

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda)


def name_of(node):
    return getattr(node, "id", None) or getattr(node, "attr", "")


def literal_of(node):
    """The number or text that the node spells out, or None."""
    if sys.version_info >= (3, 8):
        return node.value if isinstance(node, ast.Constant) else None
    return getattr(node, "s", getattr(node, "n", None))


def text_of(node):
    value = literal_of(node)
    if isinstance(value, bytes):
        return value.decode("latin1")
    return value if isinstance(value, str) else None


def is_main_guard(node):
    """Whether this is `if __name__ == "__main__":`, whose body an import skips."""
    if not isinstance(node, ast.If) or "'__name__'" not in ast.dump(node.test):
        return False
    return not any(isinstance(part, (ast.NotEq, ast.NotIn, ast.Not, ast.Or)) for part in ast.walk(node.test))


def script_only(tree):
    """The nodes that run only when the file is a script: those under the guard, and those in a function such as
    `main`, which the guard calls and nothing else names.
    """
    under_guard = {node for guard in filter(is_main_guard, tree.body) for one in guard.body for node in ast.walk(one)}
    names = [node for node in ast.walk(tree) if isinstance(node, ast.Name)]
    named_only_there = {node.id for node in names} - {node.id for node in names if node not in under_guard}
    mains = [
        node
        for node in tree.body
        if isinstance(node, FUNCTIONS) and node.name in named_only_there and not node.args.args
    ]
    return under_guard | {node for main in mains for one in main.body for node in ast.walk(one)}
