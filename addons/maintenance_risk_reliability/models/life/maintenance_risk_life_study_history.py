from collections import Counter
from datetime import date, datetime, timedelta
from typing import Any

from odoo import api, fields, models
from odoo.addons.maintenance_risk.vocabulary import Values, date_words
from odoo.exceptions import UserError

from risk_management.reliability.life_history import part_history

SCOPE = ("source", "weak_point_ids", "equipment_ids", "unit", "records_since")
UNPLACED = [("risk_is_failure", "=", True), ("risk_weak_point_id", "=", False)]
REST_OF_DAY = timedelta(hours=16)


class MaintenanceRiskLifeStudy(models.Model):
    """Gathers a study's lives from work orders, and says where its lives came from."""

    _inherit = "maintenance.risk.life.study"

    records_since = fields.Date(
        "Records Complete Since",
        tracking=True,
        help="Every failure from this day on is recorded. The first life of a machine that was "
        "commissioned earlier is left out, as its start is unknown. If empty, each "
        "machine's own “Failures Recorded Since” decides that.",
    )
    outdated = fields.Boolean(compute="_compute_outdated")
    origin_note = fields.Text("Where the Lives Came From", compute="_compute_origin_note")

    @api.model_create_multi
    def create(self, vals_list: list[Values]) -> models.Model:
        studies = super().create(vals_list)
        studies.action_update_lives()
        return studies

    def write(self, vals: Values) -> Any:
        result = super().write(vals)
        if vals.keys() & set(SCOPE):
            self.action_update_lives()
        return result

    @api.onchange("source")
    def _onchange_source(self) -> Values | None:
        if self._origin.source == "file" != self.source and self._origin.life_ids:
            message = self.env._("Saving will replace the lives that were imported or typed in.")
            return {"warning": {"title": self.env._("Lives From"), "message": message}}
        return None

    def action_update_lives(self) -> bool:
        for study in self.filtered(lambda study: study.source != "file"):
            lives, tally = study._gather()
            today = study.company_id._risk_policy()._today()
            study._replace_lives(lives, {"on": str(today), **tally})
        return True

    @api.depends("life_ids", "source")
    def _compute_outdated(self) -> None:
        for study in self:
            saved = study._origin
            study.outdated = bool(saved) and saved.source != "file" and saved._history_differs()

    def _history_differs(self) -> bool:
        """Parts in service age by the minute, so only the lives that have ended are compared."""

        def ended(lives: Any) -> list[tuple[str, str]]:
            return sorted(
                (x["ending"], f"{x['time']:.6g}") for x in lives if x["ending"] != "running"
            )

        try:
            return ended(self._gather()[0]) != ended(self.life_ids)
        except UserError:
            return True

    def _gather(self) -> tuple[list[Values], Counter[str]]:
        """The lives, and a tally of what was assumed or left out."""
        no_point = self.env["maintenance.risk.weak.point"]
        places = [(machine, no_point) for machine in self.equipment_ids]
        tally: Counter[str] = Counter()
        if self.source == "weak_points":
            places = [(point.equipment_id, point) for point in self.weak_point_ids]
            for machine in self.weak_point_ids.equipment_id:
                tally["unplaced"] += len(machine._risk_history_requests(UNPLACED))
        return [life for place in places for life in self._gather_at(*place, tally)], tally

    def _gather_at(
        self, machine: models.Model, point: models.Model, tally: Counter[str]
    ) -> list[Values]:
        here = (
            [("risk_weak_point_id", "=", point.id)] if point else [("risk_is_failure", "=", True)]
        )
        requests = machine._risk_history_requests(here)
        renewals = [renewal for request in requests if (renewal := request._risk_renewal())]
        renewals += point._planned_renewals() if point else []
        renewals = [one for one in renewals if one.day >= (self.records_since or date.min)]
        new_at, until = self._service_span(machine, point)
        if until and machine._risk_in_service():
            # Work with no time of its own stands at 08:00, which the night shift has not reached.
            today = machine._risk_policy()._today()
            until = max([until, *(one.at for one in renewals if one.day == today)])
        usage = None if self.unit == "day" else machine._risk_known_usage(self.unit)
        history = part_history(renewals, new_at, until, usage)

        repaired = set(requests.filtered(lambda request: not request.risk_replaced).ids)
        tally.update(
            first_unknown=int(new_at is None),
            last_unknown=int(until is None),
            merged=history.merged_failures,
            estimated=sum(life.estimated for life in history.lives),
            repaired=sum(
                life.ending == "failure" and life.key in repaired for life in history.lives
            ),
            scheduled=int(usage is not None and usage.basis == "schedule"),
        )
        return [
            {
                "time": life.length,
                "ending": life.ending,
                "equipment_id": machine.id,
                "weak_point_id": point.id,
                "started_at": life.start,
                "ended_at": life.end,
                "request_id": life.key,
            }
            for life in history.lives
        ]

    def _recorded_from_new(self, machine: models.Model, point: models.Model) -> bool:
        since = self.records_since or machine.risk_recorded_from
        if not machine.risk_commissioned_on or machine.risk_commissioned_on < since:
            return False
        if self.records_since or not point:
            return True
        # A failure from before the weak point was entered could not name it, and may be its own.
        earlier = [*UNPLACED, ("risk_failed_at", "<", point.create_date)]
        return not machine._risk_history_requests(earlier)

    def _service_span(
        self, machine: models.Model, point: models.Model
    ) -> tuple[datetime | None, datetime | None]:
        """When the first part was new, and the last still worked, as far as the records show."""
        policy = machine._risk_policy()
        new_at = None
        if self._recorded_from_new(machine, point):
            new_at = policy._start_of_work(machine.risk_commissioned_on)
        if machine._risk_in_service():
            return new_at, fields.Datetime.now()
        if machine.scrap_date and machine.scrap_date <= policy._today():
            # The end of that day, since its last failure may be why it was scrapped.
            end = policy._start_of_work(machine.scrap_date) + REST_OF_DAY
            return new_at, min(end, fields.Datetime.now())
        return new_at, None

    def _first_part_fitted_on(self, point: models.Model) -> date | None:
        """The commissioning date, if the records show that the first part is still in place."""
        machine = point.equipment_id
        lives = self.life_ids.filtered(lambda life: life.weak_point_id == point)
        untouched = len(lives) == 1 and lives.ending == "running"
        return (
            machine.risk_commissioned_on
            if untouched and self._service_span(machine, point)[0] == lives.started_at
            else None
        )

    @api.depends("origin", "edited")
    @api.depends_context("lang")
    def _compute_origin_note(self) -> None:
        for study in self:
            study.origin_note = " ".join(study._origin_sentences(study.origin or {}))

    def _origin_sentences(self, origin: Values) -> list[str]:
        _ = self.env._
        if not origin:
            return [_("The lives were typed in.")] if self.edited else []
        day = date_words(self.env, date.fromisoformat(origin["on"]))
        edited = [_("They have been changed by hand since.")] if self.edited else []
        if "file" in origin:
            imported = _(
                "The lives were imported from %(file)s on %(day)s.", file=origin["file"], day=day
            )
            return [imported, *edited, *origin["notes"]]
        remarks = {
            "repaired": _(
                "Failures repaired without a new part, and taken to leave it as good as new: %s.",
                origin.get("repaired"),
            ),
            "unplaced": _(
                "Failures of these machines that name no weak point, and so are not counted: %s.",
                origin.get("unplaced"),
            ),
            "merged": _(
                "Failures with no running since the entry before, counted as part of it: %s.",
                origin.get("merged"),
            ),
            "first_unknown": _(
                "First lives left out, as the records do not go back to a known commissioning "
                "date: %s.",
                origin.get("first_unknown"),
            ),
            "last_unknown": _(
                "Last lives left out, as the machine is archived with no scrap date: %s.",
                origin.get("last_unknown"),
            ),
            "estimated": _(
                "Lives begun before the first meter reading, estimated at the average usage: %s.",
                origin.get("estimated"),
            ),
            "scheduled": _("Where there are no meter readings, the hours come from hours a day."),
        }
        gathered = _("The lives were gathered from work orders on %s.", day)
        return [gathered, *edited, *(words for key, words in remarks.items() if origin.get(key))]
