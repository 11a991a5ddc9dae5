"""Rows that are typed into the worksheet, or pasted from a spreadsheet."""

import base64
from typing import Any

from odoo import api, fields, models
from odoo.exceptions import UserError, ValidationError

from risk_management import fmea, tables

from ...vocabulary import Values, refusing
from .maintenance_risk_fmea_row import FIGURES, PLACE, TEXTS
from .vocabulary import RATINGS

# What the causes of one mode usually share.
OF_MODE = ("local_effect", "system_effect", "severity")
MODE_CELLS = ("function", "functional_failure", "failure_rate", "mode_ratio", "effect_probability")
# From the grid's columns to the worksheet's fields. The other columns are worked out.
COLUMNS = {name: name for name in (*TEXTS, *RATINGS, *FIGURES, *MODE_CELLS)}
COLUMNS |= {"component_path": "component", "mode_name": "mode"}


class MaintenanceRiskFmeaRow(models.Model):
    _inherit = "maintenance.risk.fmea.row"

    like_id = fields.Many2one(
        "maintenance.risk.fmea.row",
        "Started Like",
        store=False,
        exportable=False,
        help="The row whose effects and severity a new row was offered.",
    )

    @api.onchange(*PLACE)
    def _onchange_place(self) -> None:
        """Offer a new cause its mode's effects and severity, where the user has typed none."""
        if not self._origin:
            sheet = self.sheet_id.browse(self.env.context.get("default_sheet_id"))
            like = self._worst_of_mode(sheet, self.component_path, self.mode_name)
            self.update({name: like[name] for name in OF_MODE if self[name] == self.like_id[name]})
            self.like_id = like

    def _worst_of_mode(self, sheet: models.Model, path: str, name: str) -> models.Model:
        def place(path: str, name: str) -> list[str]:
            return list(map(fmea.identity, [*tables.split_path(path or ""), name or ""]))

        wanted = place(path, name)
        modes = sheet.mode_ids.filtered(lambda mode: fmea.identity(mode.name) == wanted[-1])
        rows = modes.filtered(lambda m: place(m.component_id.path, m.name) == wanted).row_ids
        return rows.sorted(lambda row: (row.severity, row.sequence))[-1:]


class MaintenanceRiskFmea(models.Model):
    _inherit = "maintenance.risk.fmea"

    def paste_rows(
        self,
        text: str,
        columns: list[str],
        row_ids: list[int] | None = None,
        typed: Values | None = None,
        may_add: bool = True,
        replace: bool = False,
        add_unrated: bool = True,
    ) -> Values:
        """Put copied cells into `columns` of the rows `row_ids`, and then of new rows.

        `typed` starts the first new row. Nothing is saved if the result has `replaces`, the
        number of filled cells that would change, or `action`, a preview of cells with headings.
        Without `add_unrated`, nor if it has `unrated`, the number of new rows with no rating,
        with the `first` of them as it was read.
        """
        self.ensure_one()
        self.check_access("write")
        self._check_draft()
        if not isinstance(text, str) or not isinstance(columns, list):
            raise UserError(self.env._("Give the cells as text, and the columns as a list."))
        if tables.has_headings(text):
            return {"action": self._preview_pasted(text)}
        names = [name for name in columns if name in COLUMNS]
        with refusing(self.env):
            cells = tables.read_pasted(text, [COLUMNS[name] for name in names])
        lines = [{n: line[COLUMNS[n]] for n in names if COLUMNS[n] in line} for line in cells]
        rows = (self.row_ids.browse(row_ids or []) & self.row_ids)[: len(lines)]
        if len(lines) > len(rows) and not may_add:
            raise UserError(self.env._("The cells run past this page. Show more rows first."))
        changes = list(zip(rows, lines, strict=False))
        replaces = sum(
            bool(row[name]) and row[name] != value
            for row, line in changes
            for name, value in line.items()
        )
        if replaces and not replace:
            return {"replaces": replaces}
        unrated = [n for n in lines[len(rows) :] if n and not any(map(n.get, (*RATINGS, *FIGURES)))]
        if unrated and not add_unrated:
            labels = self.row_ids.fields_get(list(unrated[0]), ["string"])
            first = [f"{labels[n]['string']}: {value or '–'}" for n, value in unrated[0].items()]
            return {"unrated": len(unrated), "first": "; ".join(first)}
        above = rows[-1:] or rows._last_row(self.id)
        start = {name: value for name, value in (typed or {}).items() if name in COLUMNS and value}
        for number, line in enumerate(lines, 1):
            try:
                if number <= len(rows):
                    rows[number - 1].write(_stored(line))
                elif line:
                    above, start = self._add_pasted(above, {**start, **_stored(line)}), {}
            except ValidationError as error:
                cause = self.env._("Row %(row)s: %(cause)s", row=number, cause=str(error))
                raise ValidationError(cause) from error
        return {}

    def _add_pasted(self, above: models.Model, vals: Values) -> models.Model:
        """As in a file, an empty component or mode means the one above."""
        path = vals.setdefault("component_path", above.component_path)
        same = fmea.identity(path or "") == fmea.identity(above.component_path or "")
        like = above._worst_of_mode(
            self, path, vals.setdefault("mode_name", same and above.mode_name)
        )
        return above.create({**{name: like[name] for name in OF_MODE}, **vals, "sheet_id": self.id})

    def _preview_pasted(self, text: str) -> Any:
        vals = {
            "file": base64.b64encode(text.encode(errors="replace")),
            "file_name": self.env._("The pasted cells"),
            "sheet_id": self.id,
            "adding": True,
        }
        return self.env["maintenance.risk.fmea.import"].create(vals).action_read()


def _stored(line: Values) -> Values:
    return {name: False if value is None else value for name, value in line.items()}
