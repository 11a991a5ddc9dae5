from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from odoo import fields, models
from odoo.exceptions import AccessError

from ...vocabulary import Values
from ..base import SHOW_RISK
from .names import exported_name, takes_full_names

Paths = list[list[Any]]
REFERENCES = {None, "id", ".id"}
# Export writes CSV with an apostrophe before text that a spreadsheet would take for a formula.
ESCAPED = ("'=", "'-", "'+")


class Base(models.AbstractModel):
    """What Odoo's Export writes, its Import takes back."""

    _inherit = "base"

    def _export_rows(self, fields: Paths, *, _is_toplevel_call: bool = True) -> Any:
        named = {
            column: field.name
            for column, path in enumerate(fields)
            if len(path) == 1
            and (field := self._fields.get(path[0]))
            and field.type in ("many2one", "many2many")
            and takes_full_names(field)
        }
        if not named or not self.env.context.get("import_compat", True):
            return super()._export_rows(fields, _is_toplevel_call=_is_toplevel_call)
        # The id tells a record's own row from those that its lines add.
        rows = super()._export_rows([*fields, [".id"]], _is_toplevel_call=_is_toplevel_call)
        for row in rows:
            if id_ := row.pop():
                record = self.browse(int(id_)).with_prefetch(self._prefetch_ids)
                for column, name in named.items():
                    row[column] = row[column] and ",".join(map(exported_name, record[name]))
        return rows

    def _extract_records(self, field_paths: Paths, *args: Any, **kwargs: Any) -> Iterator[Any]:
        """Leaves out the cells that still say what Export wrote.

        Written again, they would be refused on an approved record, or find a namesake.
        """
        extract = super()._extract_records
        if not self._name.startswith(SHOW_RISK):
            yield from extract(field_paths, *args, **kwargs)
            return
        paths = [path for path in field_paths if path[0] in self._fields.keys() - REFERENCES]
        for cells, info in extract(field_paths, *args, **kwargs):
            cells = _unescaped(cells)
            if paths and (record := _existing(self, cells)):
                # What the user may not read is left for the write to refuse.
                with suppress(AccessError):
                    rows = record._export_rows([[n or "display_name" for n in p] for p in paths])
                    present, _info = next(extract(paths, [list(map(_text, row)) for row in rows]))
                    cells = _changed(self, cells, present)
            yield cells, info

    def _load_records_write(self, values: Values) -> None:
        if values or not self._name.startswith(SHOW_RISK):
            super()._load_records_write(values)


def _unescaped(cells: Values) -> Values:
    return {
        name: cell[1:] if isinstance(cell, str) and cell.startswith(ESCAPED) else cell
        for name, cell in cells.items()
    }


def _existing(model: models.Model, cells: Values) -> models.Model:
    if xml_id := cells.get("id"):
        module = model.env.context.get("_import_current_module", "__import__")
        xml_id = xml_id if "." in xml_id else f"{module}.{xml_id}"
        record = model.env.ref(xml_id, raise_if_not_found=False)
        return record if record and record._name == model._name else model.browse()
    id_ = str(cells.get(".id"))
    return model.browse(int(id_) if id_.isdecimal() else ()).exists()


def _changed(model: models.Model, cells: Values, present: Values) -> Values:
    same = {
        name
        for name, cell in present.items()
        if _plain(model, name, cell) == _plain(model, name, cells[name])
    }
    if cells.keys() - same - REFERENCES:
        # The file's value must stand against one that Odoo would work out from the changed cells.
        same = {name for name in same if not _has_proposal(model._fields[name])}
    return {name: cell for name, cell in cells.items() if name not in same}


def _has_proposal(field: fields.Field) -> bool:
    return bool(field.compute and field.store and not field.readonly and not field.related)


def _text(value: Any) -> str:
    return "" if value is False else value.decode() if isinstance(value, bytes) else str(value)


def _plain(model: models.Model, name: str, cell: Any) -> Any:
    """A cell without what CSV and Excel do to it: Excel keeps fewer digits, and writes FALSE."""
    field = model._fields.get(name)
    if field and field.relational and isinstance(cell, list):
        lines = model.env[field.comodel_name]
        return [{key: _plain(lines, key, line[key]) for key in line} for line in cell]
    text = _text(cell).strip()
    if field and field.type == "boolean":
        return {"false": "", "0": "", "1": "true"}.get(text.lower(), text.lower())
    if field and field.type in ("float", "monetary"):
        with suppress(ValueError):
            return f"{float(text):.13g}"
    return text
