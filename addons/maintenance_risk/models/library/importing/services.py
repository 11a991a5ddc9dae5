"""Imports services and their steps, onto machines or into a library entry. It removes nothing."""

from collections import defaultdict
from typing import Any

from odoo import models
from odoo.exceptions import UserError

from risk_management import tables

from ....afterwards import replanning
from ....vocabulary import Values, interval_words
from ..maintenance_risk_library_item import plain_values
from .run import ImportRun, Wanted, keep_limits, named, store, task_values

SERVICE = {"kind": "service"}
OF_SERVICE = ("ceiling_count", "ceiling_unit", "done_before_on")


class ServiceImport(ImportRun):
    def __init__(self, wizard: models.Model, source: tables.Source) -> None:
        self.entry = wizard.library_id
        self.services: dict[models.Model, dict[str, Wanted]] = defaultdict(dict)
        super().__init__(wizard, tables.read_services(source))
        for owner, services in self.services.items():
            for service in services.values():
                try:
                    self._check(owner, service)
                except UserError as error:
                    self.refuse(service.row, str(error))

    def headings(self) -> list[str]:
        _ = self.env._
        return [_("Row"), _("For"), _("Service"), _("Every"), _("Step"), _("Duration"), _("Status")]

    def summary(self) -> str:
        services = [service for own in self.services.values() for service in own.values()]
        steps = [step for service in services for step in service.tasks.values()]
        return str(
            self.env._(
                "New services: %(services)s. New steps: %(steps)s. Existing ones that take the "
                "file's values: %(known)s.",
                services=sum(not service.record for service in services),
                steps=sum(not step.record for step in steps),
                known=sum(bool(wanted.record) for wanted in (*services, *steps)),
            )
        )

    def take(self, line: tables.Line) -> None:
        _, owner, values = self.env._, self.entry or self.machine_of(line), line.values
        if self.entry and "last_done" in values:
            raise UserError(_("A library keeps no dates. Empty the Last Done column."))
        vals = task_values(line)
        vals.update({"assembly_path": values["assembly"]} if "assembly" in values else {})
        timing = {name: vals.pop(name) for name in OF_SERVICE if name in vals}
        timing.update(self._further_intervals(values))
        present = owner.service_ids if self.entry else self._all(owner).risk_service_ids
        services = self.services[owner]
        name, key = values["service"], tables.name_key(values["service"])
        if key not in services:
            services[key] = self._wanted(line, named(present, name, "name"), name)
        service = services[key]
        if "step" not in values:
            keep_limits(service.record, vals)
            timing.update(vals)
        if any(service.vals.get(name, value) != value for name, value in timing.items()):
            raise UserError(_("Row %s describes this service differently.", service.row))
        service.vals.update(timing)
        step = None
        if "step" in values:
            step = self._step(line, service)
            keep_limits(step.record, vals)
            step.vals.update(vals)
            kept = {name: step.record[name] for name in ("reading_min", "reading_max")}
            self.env["maintenance.risk.task"].new({**kept, **step.vals})._check_limits()
        status = _("Existing") if (step or service).record else _("New")
        place = step and ": ".join(filter(None, [values.get("assembly"), values["step"]]))
        row = [owner.display_name, name, self._every(service.vals), place]
        self.preview.append([line.number, *row, self.duration_of(line), status])

    def _all(self, record: models.Model) -> models.Model:
        return record.with_context(active_test=False)

    def _wanted(self, line: tables.Line, found: models.Model, name: str) -> Wanted:
        record = self.one_task(found, name).with_env(self.env)
        return Wanted(line.number, record, {**SERVICE, "name": name})

    def _step(self, line: tables.Line, service: Wanted) -> Wanted:
        """Two assemblies may each have a step of one name."""
        name, assembly = line.values["step"], tables.name_key(line.values.get("assembly", ""))
        key = f"{assembly}\n{tables.name_key(name)}"
        if twin := service.tasks.get(key):
            raise UserError(self.env._("Row %s has this task too. Name them apart.", twin.row))
        taken = {step.record.id for step in service.tasks.values()}
        found = named(self._all(service.record).step_ids, name, "name")
        found = found.filtered(lambda step: step.id not in taken)
        exact = found.filtered(lambda step: tables.name_key(step.assembly_path or "") == assembly)
        found = exact or found.filtered(lambda step: not (assembly and step.assembly_path))
        return service.tasks.setdefault(key, self._wanted(line, found, name))

    def _further_intervals(self, values: Any) -> Values:
        vals: Values = {}
        if span := values.get("old_ceiling"):
            vals.update(old_ceiling_count=span.count, old_ceiling_unit=span.unit)
        meters = {name: values[name] for name in ("meter", "old_meter") if name in values}
        if meters and "meter_interval" not in self.env["maintenance.risk.task"]._fields:
            raise UserError(self.env._("Switch on Failure History in Settings to go by the meter."))
        if len({meter.unit for meter in meters.values()}) > 1:
            raise UserError(self.env._("Give both intervals in hours, or both in kilometres."))
        for name, meter in meters.items():
            vals.update({f"{name}_interval": meter.amount, "meter_unit": meter.unit})
        return vals

    def _every(self, vals: Values) -> str:
        spans = [
            "meter_interval" in vals and f"{vals['meter_interval']:.12g} {vals['meter_unit']}",
            "ceiling_count" in vals
            and interval_words(self.env, vals["ceiling_count"], vals["ceiling_unit"]),
        ]
        return " / ".join(span for span in spans if span)

    def _check(self, owner: models.Model, service: Wanted) -> None:
        """Ask an unsaved task, so that the preview finds what saving would refuse."""
        groups = self.env["maintenance.risk.library.task"]._service_groups()
        before = plain_values(service.record, groups) if service.record else {}
        draft = self.env["maintenance.risk.task"].new(
            {
                "timing": "interval",
                "equipment_id": not self.entry and owner.id,
                **before,
                **service.vals,
            }
        )
        draft._check_plannable()
        draft._check_limits()
        if not self.entry:
            draft._validate_fields(service.vals.keys() & {"done_before_on", "meter_interval"})

    def carry_out(self) -> Any:
        model = self.env["maintenance.risk.library.task" if self.entry else "maintenance.risk.task"]
        link = "library_id" if self.entry else "equipment_id"
        wanted = [(s, {link: o.id}) for o, own in self.services.items() for s in own.values()]
        with replanning(self.env):
            store(model, wanted)
            steps = [
                (t, {"service_id": s.record.id}) for s, _link in wanted for t in s.tasks.values()
            ]
            store(model, steps)
        if self.entry:
            return {"type": "ir.actions.act_window_close"}
        action = self.env["ir.actions.act_window"]._for_xml_id("maintenance_risk.service_action")
        return {
            **action,
            "domain": [("id", "in", [service.record.id for service, _link in wanted])],
        }
