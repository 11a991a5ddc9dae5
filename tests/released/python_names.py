"""Names that are imported: the engine's, and those of the modules at the app's root."""

import ast
import importlib
import inspect
import pkgutil
from collections.abc import Iterable, Iterator
from contextlib import suppress

from tests.released.promises import Names, arguments_of

APP = "odoo.addons.maintenance_risk"
APP_MODULES = ("alerts", "changes", "optional_float", "scopes", "stamps", "vocabulary")
INTERNAL = ("__main__", "cli", "server")
# Outside any __all__, but the add-ons or the tests imported them.
ALSO = (
    "cli:main",
    "tables.life_file:read_lives",
    "tables.limits:MAX_BYTES",
    "tables.limits:MAX_CELLS",
    "tables.table:without_place",
)


def of_engine() -> Names:
    paths = [f"risk_management.{path}" for path in ALSO]
    for module in _public_modules("risk_management"):
        paths += _public_paths(module)
    return look_up(f"engine {path}" for path in paths)


def of_app() -> Names:
    return look_up(f"app {path}" for name in APP_MODULES for path in _public_paths(f"{APP}.{name}"))


def look_up(names: Iterable[str]) -> Names:
    """Those of the names that can be imported, wherever they are now defined."""
    found = {}
    for name in names:
        module, _, path = name.split()[1].partition(":")
        top, _, member = path.partition(".")
        with suppress(ModuleNotFoundError, AttributeError):
            value = getattr(importlib.import_module(module), top)
            if member:
                # A field with no default is only an annotation.
                value = None if member in _annotated(value) else getattr(value, member)
            is_called = _is_our_class(value) or (callable(value) and inspect.isroutine(value))
            found[name] = arguments_of(value) if is_called else ""
    return found


def _public_modules(package: str) -> Iterator[str]:
    """A package that has an __all__ stands for its modules."""
    module = importlib.import_module(package)
    yield package
    if not hasattr(module, "__all__"):
        for found in pkgutil.iter_modules(getattr(module, "__path__", [])):
            if found.name not in INTERNAL:
                yield from _public_modules(f"{package}.{found.name}")


def _public_paths(name: str) -> Iterator[str]:
    module = importlib.import_module(name)
    for top in getattr(module, "__all__", None) or _defined(inspect.getsource(module)):
        if top.startswith("_"):
            continue
        yield f"{name}:{top}"
        if _is_our_class(value := getattr(module, top)):
            members = {
                member for cls in filter(_is_our_class, value.__mro__) for member in vars(cls)
            }
            for member in members | _annotated(value):
                if not member.startswith("_"):
                    yield f"{name}:{top}.{member}"


def _defined(source: str) -> Iterator[str]:
    for node in ast.parse(source).body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name
        elif isinstance(node, ast.Assign | ast.AnnAssign):
            for target in getattr(node, "targets", None) or [node.target]:
                yield from (part.id for part in ast.walk(target) if isinstance(part, ast.Name))


def _annotated(cls: type) -> set[str]:
    ours = filter(_is_our_class, cls.__mro__)
    return {name for each in ours for name in inspect.get_annotations(each)}


def _is_our_class(value: object) -> bool:
    return inspect.isclass(value) and value.__module__.startswith(("risk_management", APP))
