"""The terms that the add-ons use, their .pot files, and the .po files that translate them."""

import ast
import io
import re
from collections.abc import Iterator
from pathlib import Path

import polib
from odoo import api
from odoo.tools.translate import PYTHON_TRANSLATION_COMMENT, trans_export

import risk_management

ADDONS = Path(__file__).resolve().parents[2]
CYRILLIC = re.compile("[\u0400-\u04ff]")
PLACEHOLDER = re.compile(r"%\(\w+\)[-#0+.\d]*[a-z]|%[.\d]*[sdrfg]|%%|\{\{.*?\}\}|#\{.*?\}")
TAG = re.compile(r"</?[a-zA-Z][^<>]*>")
WORDED_ATTRIBUTE = re.compile(r'\b(title|alt|aria-label|placeholder|string)="[^"]*"')


def installed(env: api.Environment) -> list[str]:
    ours = [path.parent.name for path in ADDONS.glob("maintenance_risk*/__manifest__.py")]
    domain = [("name", "in", ours), ("state", "=", "installed")]
    return sorted(env["ir.module.module"].search(domain).mapped("name"))


def files(addon: str) -> list[Path]:
    return sorted((ADDONS / addon / "i18n").glob("*.po"))


def template_file(addon: str) -> Path:
    return ADDONS / addon / "i18n" / f"{addon}.pot"


def template(wanted: polib.POFile, addon: str) -> polib.POFile:
    """Odoo reads each catalogue through this file, and drops the terms that it lacks."""
    return merged(wanted, _empty(template_file(addon)))


def terms(env: api.Environment, addon: str) -> polib.POFile:
    """What Odoo's exporter finds, untranslated. The app's own terms include the engine's."""
    exported = io.BytesIO()
    trans_export(None, [addon], exported, "po", env)
    found = polib.pofile(exported.getvalue().decode())
    if addon == "maintenance_risk":
        _add_engine_terms(found)
    for entry in found:
        # Odoo looks code up by add-on, so moving a text between files need not change a catalogue.
        records = [place for place in entry.occurrences if not place[0].startswith("code:")]
        in_code = len(records) < len(entry.occurrences)
        entry.occurrences = [(f"code:addons/{addon}", "0")] * in_code + records
    return found


def _add_engine_terms(found: polib.POFile) -> None:
    known = {entry.msgid: entry for entry in found}
    for text in set(engine_terms()):
        if text not in known:
            known[text] = polib.POEntry(msgid=text, comment="module: maintenance_risk")
            found.append(known[text])
        module, *comments = known[text].comment.splitlines()
        known[text].comment = "\n".join([module, *sorted({*comments, PYTHON_TRANSLATION_COMMENT})])
        known[text].occurrences.append(("code:risk_management", "0"))


def engine_terms() -> Iterator[str]:
    for path in Path(risk_management.__file__).parent.rglob("*.py"):
        if path.name == "messages.py":  # It joins messages, and has no words of its own.
            continue
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Message":
                yield ast.literal_eval(node.args[0])


def refresh(env: api.Environment, new_languages: list[str], only: str = "") -> Iterator[str]:
    """Rewrite every template and catalogue, and say how many terms each has left to translate."""
    for addon in [only] if only else installed(env):
        wanted = terms(env, addon)
        template_file(addon).parent.mkdir(exist_ok=True)
        template(wanted, addon).save(str(template_file(addon)))
        added = [ADDONS / addon / "i18n" / f"{language}.po" for language in new_languages]
        for path in sorted({*files(addon), *added}):
            catalogue = merged(wanted, polib.pofile(str(path)) if path.exists() else _empty(path))
            catalogue.save(str(path))
            left = sum(not entry.translated() for entry in catalogue)
            yield f"{path.relative_to(ADDONS.parent)}: {len(catalogue)} terms, {left} to translate"


def merged(wanted: polib.POFile, old: polib.POFile) -> polib.POFile:
    known = {entry.msgid: entry for entry in old}
    new = polib.POFile(wrapwidth=0)
    new.header, new.metadata = old.header, old.metadata
    for term in sorted(wanted, key=lambda term: term.msgid):
        entry = polib.POEntry(msgid=term.msgid, comment=term.comment, occurrences=term.occurrences)
        if before := known.get(term.msgid):
            entry.msgstr, entry.flags, entry.tcomment = before.msgstr, before.flags, before.tcomment
        new.append(entry)
    return new


def faults(wanted: polib.POFile, catalogue: polib.POFile) -> Iterator[tuple[str, str]]:
    """Each fault of a catalogue, with the English text that it concerns."""
    used = {term.msgid: term for term in wanted}
    for text in sorted(used.keys() - {entry.msgid for entry in catalogue}):
        yield "missing", text
    latin = catalogue.metadata["Language"].endswith("@latin")
    for entry in catalogue:
        term = used.get(entry.msgid)
        if term is None or entry.obsolete:
            yield "obsolete", entry.msgid
        elif not entry.msgstr.strip():
            yield "empty", entry.msgid
        elif entry.fuzzy:
            yield "fuzzy", entry.msgid
        elif _uses(entry) != _uses(term):
            # Odoo applies a translation only in the places that its entry names.
            yield "used elsewhere", entry.msgid
        elif latin and CYRILLIC.search(entry.msgstr):
            yield "Cyrillic", entry.msgid
        elif sorted(PLACEHOLDER.findall(entry.msgstr)) != sorted(PLACEHOLDER.findall(entry.msgid)):
            yield "placeholders", entry.msgid
        elif _markup(entry.msgstr) != _markup(entry.msgid):
            yield "markup", entry.msgid


def _uses(entry: polib.POEntry) -> set[str]:
    return {*(place for place, _line in entry.occurrences), *entry.comment.split()}


def _markup(text: str) -> list[str]:
    return [WORDED_ATTRIBUTE.sub(r"\1", tag) for tag in TAG.findall(text)]


def _empty(path: Path) -> polib.POFile:
    catalogue = polib.POFile()
    catalogue.metadata = {
        "Project-Id-Version": path.parents[1].name,
        "Language": path.stem if path.suffix == ".po" else "",
        "MIME-Version": "1.0",
        "Content-Type": "text/plain; charset=UTF-8",
        "Content-Transfer-Encoding": "8bit",
    }
    return catalogue
