"""Finds the names that two sets of add-ons both put on one model, from their source alone."""

import ast
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

EVERY_MODEL = "base"
DECLARES_MODEL = re.compile(
    r"^\s+_(name|inherit)\b|^class \w+\((models\.)?\w*Model\)", re.MULTILINE
)
SUPER_CALL = re.compile(r"\bsuper\((?:[^()]|\([^()]*\))*\)\s*\.(\w+)")


@dataclass(frozen=True)
class Member:
    addon: str
    model: str
    name: str
    is_field: bool
    calls_super: bool


@dataclass
class Source:
    members: list[Member]
    parents: dict[str, set[str]]


def read_addons(folders: Iterable[Path]) -> Source:
    source = Source([], defaultdict(set))
    for addon in folders:
        for path in addon.rglob("*.py"):
            if {"tests", "lib"} & set(path.relative_to(addon).parts):
                continue
            text = path.read_text(encoding="utf-8")
            for node in ast.parse(text).body if DECLARES_MODEL.search(text) else ():
                if isinstance(node, ast.ClassDef) and (declared := _model_of(node)):
                    model, parents = declared
                    source.parents[model] |= parents - {model}
                    source.members += _members(addon.name, model, node, text.split("\n"))
    return source


def read_orm(models_file: Path) -> list[Member]:
    """What Odoo's own base class gives every model."""
    text = models_file.read_text(encoding="utf-8")
    tree = ast.parse(text)
    (node,) = (node for node in tree.body if getattr(node, "name", "") == "BaseModel")
    return list(_members("orm", EVERY_MODEL, node, text.split("\n")))


def clashes(ours: Source, theirs: Source) -> set[tuple[Member, Member]]:
    """Pairs that meet on some model when everything is installed, less deliberate overrides."""

    def lineage(model: str, seen: set[str]) -> set[str]:
        seen.add(model)
        for parent in ours.parents.get(model, set()) | theirs.parents.get(model, set()):
            if parent not in seen:
                lineage(parent, seen)
        return seen

    lineages = [lineage(model, {EVERY_MODEL}) for model in {*ours.parents, *theirs.parents}]
    by_name = defaultdict(list)
    for member in theirs.members:
        by_name[member.name].append(member)
    return {
        (our, their)
        for our in ours.members
        for their in by_name[our.name]
        if (their.is_field or not our.calls_super)
        and any(our.model in line and their.model in line for line in lineages)
    }


def _model_of(node: ast.ClassDef) -> tuple[str, set[str]] | None:
    values = dict(_assignments(node))

    def strings(name: str) -> list[str]:
        value = values.get(name)
        parts = getattr(value, "keys", None) or getattr(value, "elts", [value])
        return [part.value for part in parts if isinstance(getattr(part, "value", None), str)]

    parents = strings("_inherit")
    if names := strings("_name") or parents[:1]:
        return names[0], {*parents, *strings("_inherits")}
    if any(ast.unparse(base).endswith("Model") for base in node.bases):
        # Odoo then takes the model's name from the class's.
        return re.sub(r"(?<=[^_])([A-Z])", r".\1", node.name).lower(), set()
    return None


def _members(addon: str, model: str, node: ast.ClassDef, lines: list[str]) -> Iterator[Member]:
    for name, value in _assignments(node):
        if isinstance(value, ast.Call) and not name.startswith("_"):
            yield Member(addon, model, name, is_field=True, calls_super=False)
    for method in node.body:
        if isinstance(method, ast.FunctionDef):
            body = "\n".join(lines[method.lineno : method.end_lineno])
            calls_super = method.name in SUPER_CALL.findall(body)
            yield Member(addon, model, method.name, is_field=False, calls_super=calls_super)


def _assignments(node: ast.ClassDef) -> Iterator[tuple[str, ast.expr | None]]:
    for statement in node.body:
        if isinstance(statement, ast.Assign | ast.AnnAssign):
            for target in getattr(statement, "targets", None) or [statement.target]:
                if isinstance(target, ast.Name):
                    yield target.id, statement.value
