from collections import defaultdict
from collections.abc import Iterator

from odoo import api, fields, models
from odoo.exceptions import UserError

from ...vocabulary import Values, interval_words
from .application import POINT, Application, Step
from .maintenance_risk_library_item import plain_values
from .merge import Group

# The kind of line, what it is about, and what happens to that.
Line = tuple[str, str, str]
# What takes a check away is read first.
KINDS = ("archived", "changed", "kept", "added")


class MaintenanceRiskLibraryOffer(models.TransientModel):
    _name = "maintenance.risk.library.offer"
    _description = "Library Preview"

    company_id = fields.Many2one("res.company", required=True, default=lambda s: s.env.company)
    library_id = fields.Many2one("maintenance.risk.library", "Library Entry", ondelete="cascade")
    machine_ids = fields.Many2many("maintenance.equipment", string="Machines")
    preview_html = fields.Html("Preview", compute="_compute_preview_html", sanitize=False)

    @api.model
    def _open(self, entry: models.Model, machines: models.Model) -> Values:
        return {
            "type": "ir.actions.act_window",
            "name": self.env._("Apply From the Library"),
            "res_model": self._name,
            "views": [(False, "form")],
            "target": "new",
            "context": {"default_library_id": entry.id, "default_machine_ids": machines.ids},
        }

    @api.depends("library_id", "machine_ids")
    @api.depends_context("lang")
    def _compute_preview_html(self) -> None:
        for offer in self:
            offer.preview_html = bool(offer.library_id and offer.machine_ids) and self.env[
                "ir.qweb"
            ]._render("maintenance_risk.library_preview", {"lines": offer._lines()})

    def _lines(self) -> list[tuple[str, str, str, list[str]]]:
        """Each distinct change once, with the names of the machines that it concerns."""
        application = Application(self.library_id._origin, self.machine_ids._origin)
        names: dict[Line, list[str]] = defaultdict(list)
        for machine in application.machines:
            for line in self._machine_lines(application, machine):
                names[line].append(machine.display_name)
        for step in application.steps():
            for line in self._step_lines(step):
                names[line].append(step.machine.display_name)
        return [(*line, names[line]) for line in sorted(names, key=lambda x: KINDS.index(x[0]))]

    def _machine_lines(self, application: Application, machine: models.Model) -> Iterator[Line]:
        _, entry = self.env._, application.entry
        if application.joins_category(machine):
            yield "changed", _("Equipment Category"), entry.category_id.name
        elif entry.sheet_ids and not application.in_category(machine):
            why = _("It is another one, so the entry's FMEA sheets do not apply.")
            yield "kept", _("Equipment Category"), why
        if application.gets_sheet(machine):
            yield "added", entry.name, _("A draft FMEA sheet")
        for mode in application.new_modes(machine):
            yield "added", mode.display_name, _("A weak point and a task, from the FMEA sheet")

    def _step_lines(self, step: Step) -> Iterator[Line]:
        _ = self.env._
        if step.outcome == "archive":
            yield "archived", step.label, _("It has left the library, and is no longer planned.")
        elif not step.item:
            why = _("It has left the library, but stays: the machine has its own edits or ratings.")
            yield "kept", step.label, why
        elif step.outcome == "add":
            yield "added", step.label, self._new_words(step, step.item.values)
        elif step.outcome == "absent":
            if step.kept:
                yield "kept", step.label, _("It was removed on the machine, and is not put back.")
        elif step.taken or step.kept:
            local = plain_values(step.record, step.item.groups)
            for group in (*step.taken, *step.kept):
                words = {
                    "field": step.record._fields[group[0]]._description_string(self.env),
                    "old": self._words(step.record, group, local),
                    "new": self._words(step.record, group, step.item.values),
                }
                if group in step.taken:
                    yield "changed", step.label, _("%(field)s: from %(old)s to %(new)s", **words)
                else:
                    why = _("%(field)s stays %(old)s. The library has %(new)s.", **words)
                    yield "kept", step.label, why

    def _new_words(self, step: Step, values: Values) -> str:
        if not step.parent:
            return str(
                self.env._("Weak point") if step.record._name == POINT else self.env._("Service")
            )
        if step.parent.record._name != POINT:
            return str(
                self.env._("Step for old machines") if values["only_old"] else self.env._("Step")
            )
        if values["timing"] != "interval":
            return self._words(step.record, ("timing",), values)
        if not values["ceiling_count"]:
            return str(self.env._("Planned once the weak point has a zone"))
        span = interval_words(self.env, values["ceiling_count"], values["ceiling_unit"])
        return str(self.env._("At least every %s", span))

    def _words(self, model: models.Model, group: Group, values: Values) -> str:
        if group[0] == "ceiling_count":
            young, *old = (
                values[count] and interval_words(self.env, values[count], values[unit])
                for count, unit in zip(group[::2], group[1::2], strict=True)
            )
            young = young or self.env._("no limit")
            return str(
                self.env._("%(young)s, and %(old)s when old", young=young, old=old[0])
                if any(old)
                else young
            )
        unused = {"reading_min": ("min", "range"), "reading_max": ("max", "range")}
        parts = [
            self._value_words(model._fields[name], values[name])
            for name in group
            if name not in unused or values["reading_check"] in unused[name]
        ]
        return ", ".join(filter(None, parts)) or str(self.env._("empty"))

    def _value_words(self, field: fields.Field, value: object) -> str:
        if field.type == "boolean":
            return str(self.env._("yes") if value else self.env._("no"))
        if field.type in ("integer", "float"):
            return f"{value or 0:.10g}"
        if not value:
            return ""
        if field.type == "selection":
            return str(dict(field._description_selection(self.env))[value])
        if field.type == "many2one":
            return str(self.env[field.comodel_name].browse(value).display_name)
        return f"“{value}”"

    def action_apply(self) -> Values:
        self.ensure_one()
        if not self.library_id or not self.machine_ids:
            raise UserError(self.env._("Choose a library entry and at least one machine."))
        self.library_id._apply_to(self.machine_ids)
        return {
            "type": "ir.actions.client",
            "tag": "display_notification",
            "params": {
                "type": "success",
                "message": self.env._("Machines brought up to date: %s.", len(self.machine_ids)),
                "next": {"type": "ir.actions.act_window_close"},
            },
        }
