"""Reads a user's file without running it, and prints what it holds as JSON.

JSON is ASCII, so a path survives whatever code page stdout has.
"""
import ast
import json
import os
import re
import sys

LIST_NAME = re.compile(r"(a|x|l|xs|arr|array|data|nums|numbers|values|vals|seq|lst|items|entries|\w*list_?)$", re.I)
LIST_TYPE = re.compile(r"'(list|sequence|ndarray)\b", re.I)
LIST_READER = re.compile(r"(len|f?sum|f?mean|sorted|reversed|enumerate|list|bisect\w*)$")
PROTOCOL_LINE = re.compile(r"\s*[?!]\s*($|[{%\d-])")
FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef, ast.Lambda)


def parse(path):
    with open(path, "rb") as file:
        source = file.read()
    # Some errors, such as a return outside a function, are found only after parsing.
    compile(source, path, "exec", dont_inherit=True)
    return ast.parse(source, path)


def name_of(node):
    return getattr(node, "id", None) or getattr(node, "attr", "")


def text_of(node):
    value = getattr(node, "value" if sys.version_info >= (3, 8) else "s", None)
    if isinstance(value, bytes):
        return value.decode("latin1")
    return value if isinstance(value, str) else None


def imports(tree):
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            yield node.module
            yield from (node.module + "." + alias.name for alias in node.names)


def own_modules(path, tree):
    """The file, and the files beside it that it imports, each with its tree."""
    found, waiting = {path: tree}, [tree]
    while waiting:
        for name in imports(waiting.pop()):
            stem = os.path.join(os.path.dirname(path), *name.split("."))
            for helper in (stem + ".py", os.path.join(stem, "__init__.py")):
                if helper not in found and os.path.isfile(helper):
                    try:
                        found[helper] = parse(helper)
                    except (SyntaxError, ValueError, OSError):
                        # The import may never be reached. If it is, the run reports it.
                        found[helper] = ast.parse("")
                    waiting.append(found[helper])
    return found


def is_list(parameter, function):
    """Whether a parameter is named, typed or read as a list."""
    if LIST_NAME.match(parameter.arg) or (parameter.annotation and LIST_TYPE.search(ast.dump(parameter.annotation))):
        return True
    for node in ast.walk(function):
        read = getattr(node, "iter", None)
        if isinstance(node, ast.Subscript):
            read = node.value
        elif isinstance(node, ast.Call) and node.args and LIST_READER.match(name_of(node.func)):
            read = node.args[0]
        if isinstance(read, ast.Name) and read.id == parameter.arg:
            return True
    return False


def describe_function(name, function):
    arguments = function.args
    positional = getattr(arguments, "posonlyargs", []) + arguments.args
    required = positional[1 : len(positional) - len(arguments.defaults)]
    required += [one for one, default in zip(arguments.kwonlyargs, arguments.kw_defaults) if default is None]
    return {
        "name": name,
        "parameters": [one.arg for one in positional],
        "required": [one.arg for one in required],
        "takesList": bool(positional) and is_list(positional[0], function),
    }


def run_on_import(node):
    """The nodes outside every function and outside `if __name__ == ...`."""
    yield node
    for child in ast.iter_child_nodes(node):
        guarded = isinstance(child, ast.If) and "'__name__'" in ast.dump(child.test)
        if not guarded and not isinstance(child, FUNCTIONS):
            yield from run_on_import(child)


def describe(path):
    tree = parse(path)
    modules = own_modules(path, tree)
    named = {}
    for node in tree.body:
        if isinstance(node, FUNCTIONS):
            named[node.name] = node
        elif isinstance(node, ast.Assign):
            named[name_of(node.targets[0])] = node.value
    statements = [node for node in tree.body if not isinstance(node, FUNCTIONS + (ast.ClassDef,))]
    texts = (text_of(node) for module in modules.values() for node in ast.walk(module))
    return {
        "files": list(modules),
        "imports": sorted({name for module in modules.values() for name in imports(module)}),
        "functions": [describe_function(*pair) for pair in named.items() if isinstance(pair[1], FUNCTIONS)],
        "problem": text_of(named.get("problem")),
        "callsSomething": any(isinstance(node, ast.Call) for one in statements for node in ast.walk(one)),
        "hasProtocolText": any(text and PROTOCOL_LINE.match(text) for text in texts),
        "readsOnImport": any(
            isinstance(node, ast.Call) and (name_of(node.func) == "input" or "'stdin'" in ast.dump(node.func))
            for node in run_on_import(tree)
        ),
    }


try:
    found = describe(sys.argv[1])
except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
    found = {"error": type(error).__name__ + ": " + getattr(error, "msg", str(error))}
    found["line"] = getattr(error, "lineno", None)
print("\n" + json.dumps(dict(found, executable=sys.executable, forks=hasattr(os, "fork"))))
