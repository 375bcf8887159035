"""Adjusts a module as soon as it has been loaded, without loading it ourselves."""
import sys
from importlib.machinery import PathFinder


def after_import(name, then):
    if name in sys.modules:
        then(sys.modules[name])
    else:
        sys.meta_path.insert(0, AfterImport(name, then))


class AfterImport:
    def __init__(self, name, then):
        self.name, self.then = name, then

    def find_spec(self, name, path, _target=None):
        spec = PathFinder.find_spec(name, path) if name == self.name else None
        if spec:
            load = spec.loader.exec_module

            def exec_module(module):
                load(module)
                self.then(module)

            spec.loader.exec_module = exec_module
        return spec
