"""Reads a user's file without running it, and prints what it holds as JSON.

JSON is ASCII, so a path survives whatever code page stdout has.
"""
import ast
import json
import os
import re
import sys

sys.dont_write_bytecode = True

from array_code import is_array_code, may_be_array
from statements import statements
from syntax_tree import FUNCTIONS, name_of, script_only, text_of

LIST_NAME = re.compile(r"(a|l|xs|arr|array|data|nums|numbers|values|vals|seq|lst|items|entries|\w*list_?)$", re.I)
LIST_TYPE = re.compile(r"'(list|sequence|ndarray)\b", re.I)
LIST_READER = re.compile(r"(len|f?sum|f?mean|sorted|reversed|enumerate|list|bisect\w*)$")
ANSWER_LINE = re.compile(r"\s*!\s*($|[{%\d-])")
QUERY_LINE = re.compile(r"\s*\?\s*($|[{%\d])")


def parse(path):
    with open(path, "rb") as file:
        source = file.read()
    # Some errors, such as a return outside a function, are found only after parsing.
    compile(source, path, "exec", dont_inherit=True)
    return ast.parse(source, path)


def imports(tree, left_out=()):
    for node in ast.walk(tree):
        if node in left_out:
            continue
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


def is_list(parameter, function, readers):
    """Whether a parameter's type, use or name suggests a list. `readers` names functions that take a list."""
    if parameter.annotation and LIST_TYPE.search(ast.dump(parameter.annotation)):
        return True
    in_arithmetic = False
    for node in ast.walk(function):
        read = getattr(node, "iter", None)
        if isinstance(node, ast.Subscript):
            read = node.value
        elif isinstance(node, ast.Call) and node.args:
            name = name_of(node.func)
            read = node.args[0] if name in readers or LIST_READER.match(name) else None
        elif isinstance(node, ast.BinOp):
            in_arithmetic |= parameter.arg in (name_of(node.left), name_of(node.right))
        if isinstance(read, ast.Name) and read.id == parameter.arg:
            return True
    return bool(LIST_NAME.match(parameter.arg)) and not in_arithmetic


def describe_functions(functions, imports_numpy):
    readers = set()
    while True:
        described = [describe_function(name, function, readers, imports_numpy) for name, function in functions]
        found = {one["name"] for one in described if one["takesList"]}
        if found == readers:
            return described
        readers = found


def reads_input(node):
    return isinstance(node, ast.Call) and (name_of(node.func) == "input" or "'stdin'" in ast.dump(node.func))


def may_get_settings(node):
    """Whether this may be how a program learns n: by any route to stdin, or from the environment."""
    is_descriptor = isinstance(node, ast.Call) and name_of(node.func) in ("open", "fdopen", "read", "FileIO")
    return is_descriptor or name_of(node) in ("input", "stdin", "__stdin__", "environ", "getenv")


def line_starts(nodes):
    """The texts among these nodes that could begin a printed line. The "!" that ends an f-string cannot."""
    later = set()
    for node in nodes:
        if isinstance(node, ast.JoinedStr):
            later.update(node.values[1:])
        elif isinstance(node, ast.BinOp) and isinstance(node.op, ast.Add):
            later.add(node.right)
        elif isinstance(node, ast.Call) and name_of(node.func) == "print":
            later.update(node.args[1:], (keyword.value for keyword in node.keywords))
    return [text_of(node) or "" for node in nodes if node not in later]


def reads_and_answers(modules):
    """Whether the code reads its input and prints an answer. What runs only as a script must also print a query,
    since it may be a mere demonstration.
    """
    nodes = [node for module in modules for node in ast.walk(module)]
    if not any(map(QUERY_LINE.match, line_starts(nodes))):
        left_out = set().union(*map(script_only, modules))
        nodes = [node for node in nodes if node not in left_out]
    return any(map(ANSWER_LINE.match, line_starts(nodes))) and any(map(may_get_settings, nodes))


def speaks(modules):
    """Whether the code holds a text that could begin a query or an answer."""
    texts = line_starts([node for module in modules for node in ast.walk(module)])
    return any(QUERY_LINE.match(text) or ANSWER_LINE.match(text) for text in texts)


def describe_function(name, function, readers, imports_numpy):
    arguments = function.args
    positional = getattr(arguments, "posonlyargs", []) + arguments.args
    if "." in name and "staticmethod" not in map(name_of, function.decorator_list):
        positional = positional[1:]
    required = positional[1 : len(positional) - len(arguments.defaults)]
    required += [one for one, default in zip(arguments.kwonlyargs, arguments.kw_defaults) if default is None]
    return {
        "name": name,
        "parameters": [one.arg for one in positional],
        "required": [one.arg for one in required],
        "calls": sorted({name_of(node.func) for node in ast.walk(function) if isinstance(node, ast.Call)}),
        "takesList": bool(positional) and is_list(positional[0], function, readers),
        "mayTakeArray": bool(positional) and may_be_array(positional[0], function),
        "isArrayCode": bool(positional) and is_array_code(function, positional[0], imports_numpy),
    }


def methods(tree):
    """The public methods of its classes, as in `class Solution`."""
    for owner in tree.body:
        for node in owner.body if isinstance(owner, ast.ClassDef) else ():
            if isinstance(node, FUNCTIONS) and not node.name.startswith("_"):
                yield owner.name + "." + node.name, node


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
    imported = sorted({name for module in modules.values() for name in imports(module)})
    imports_numpy = any(name.split(".")[0] == "numpy" for name in imported)
    named = {}
    for node in tree.body:
        if isinstance(node, FUNCTIONS):
            named[node.name] = node
        elif isinstance(node, ast.Assign):
            named[name_of(node.targets[0])] = node.value
    functions = describe_functions([pair for pair in named.items() if isinstance(pair[1], FUNCTIONS)], imports_numpy)
    if not any(one["takesList"] for one in functions):
        functions += [one for one in describe_functions(list(methods(tree)), imports_numpy) if one["takesList"]]
    top_level = [node for node in tree.body if not isinstance(node, FUNCTIONS + (ast.ClassDef,))]
    return {
        "files": [{"path": name, "statements": statements(module)} for name, module in modules.items()],
        "imports": imported,
        "importsAsModule": sorted({name for one in modules.values() for name in imports(one, script_only(one))}),
        "importsNumpy": imports_numpy,
        "functions": functions,
        "problem": text_of(named.get("problem")),
        "callsSomething": any(isinstance(node, ast.Call) for one in top_level for node in ast.walk(one)),
        "readsAndAnswers": reads_and_answers(list(modules.values())),
        "speaks": speaks(modules.values()),
        "readsInputAt": next((node.lineno for node in run_on_import(tree) if reads_input(node)), None),
    }


try:
    found = describe(sys.argv[1])
except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
    found = {"error": type(error).__name__ + ": " + getattr(error, "msg", str(error))}
    found["line"] = getattr(error, "lineno", None)
print("\n" + json.dumps(dict(found, executable=sys.executable, forks=hasattr(os, "fork"))))
