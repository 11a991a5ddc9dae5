from collections import defaultdict
from collections.abc import Iterator
from datetime import date, timedelta
from typing import Any, NamedTuple

from odoo import api, fields, models
from odoo.exceptions import UserError
from odoo.fields import Domain

from risk_management import planning

from ...vocabulary import ZONES, Values, date_words, month_words
from .maintenance_risk_task import read_ageing

WORST_SHOWN = 8
MONTHS = 12
IN_USE = [("weak_point_id.active", "=", True), ("weak_point_id.equipment_id.active", "=", True)]


def _in_service(today: date) -> list[Any]:
    return [("active", "=", True), "|", ("scrap_date", "=", False), ("scrap_date", ">", today)]


class Tile(NamedTuple):
    """A count on the board. `action` shows its records; an `urgent` one stands out above 0."""

    label: str
    model: str
    action: str
    domain: list[Any]
    urgent: bool = False


class MaintenanceRiskBoard(models.AbstractModel):
    """The planner's first page. It stores nothing, and reads with the user's own rights."""

    _name = "maintenance.risk.board"
    _description = "Risk Board"

    def _today(self) -> date:
        self.env["maintenance.risk.task"].check_access("read")
        today: date = self.env.company._risk_policy()._today()
        return today

    def _tiles(self) -> dict[str, Tile]:
        """Other add-ons add their own."""
        _, today = self.env._, self._today()
        tasks = "maintenance.risk.task", "maintenance_risk.task_action"
        findings = "maintenance.risk.finding", "maintenance_risk.open_finding_action"
        points = self.env["maintenance.risk.weak.point"]
        horizon = today + timedelta(days=planning.HORIZON_DAYS)
        years = self.env.company._risk_policy().old_from_years
        sheets = self.env["maintenance.risk.fmea"].search(
            [("approved_revision_id.unacceptable_modes", "!=", False)]
        )
        is_open = ("state", "=", "open")
        # Each is read from an obligation, so that no order's date or fate can hide it.
        tiles = {
            "stop": Tile(
                _("Findings that stop a machine"),
                *findings,
                [is_open, ("severity", "=", "stop")],
                True,
            ),
            "late_findings": Tile(
                _("Findings past their deadline"),
                *findings,
                [is_open, ("deadline", "<", today)],
                True,
            ),
            "overdue": Tile(_("Overdue checks"), *tasks, [("due_on", "<", today)], True),
            "coming": Tile(
                _("Checks due in %s days", planning.HORIZON_DAYS),
                *tasks,
                [("due_on", ">=", today), ("due_on", "<=", horizon)],
            ),
            "findings": Tile(_("Findings to repair"), *findings, [is_open], True),
            "reductions": Tile(
                _("Risks to reduce"),
                points._name,
                "maintenance_risk.weak_point_action",
                points._to_reduce_domain(today),
                True,
            ),
            "modes": Tile(
                _("Machines with an unacceptable failure mode and no task"),
                "maintenance.equipment",
                "maintenance.hr_equipment_action",
                [("id", "in", list(sheets._unanswered_modes()))],
                True,
            ),
            "ageing": Tile(
                _("Machines that turn old within a year"),
                "maintenance.equipment",
                "maintenance.hr_equipment_action",
                [
                    ("risk_commissioned_on", ">", fields.Date.subtract(today, years=years)),
                    ("risk_commissioned_on", "<=", fields.Date.subtract(today, years=years - 1)),
                    *_in_service(today),
                ],
            ),
            "unplanned": Tile(
                _("Machines not planned"),
                "maintenance.equipment",
                "maintenance.hr_equipment_action",
                [("risk_plan_problem", "!=", False)],
                True,
            ),
        }
        if not self.env.user.has_group("maintenance_risk.group_planner"):
            return tiles
        assessments = "maintenance.risk.assessment", "maintenance_risk.assessment_action"
        return {
            **tiles,
            "deferrals": Tile(
                _("Deferrals to approve"),
                "maintenance.risk.deferral",
                "maintenance_risk.deferral_action",
                [("state", "=", "asked")],
            ),
            "surveys": Tile(
                _("Surveys waiting"),
                "maintenance.risk.survey",
                "maintenance_risk.all_survey_action",
                [("state", "=", "open"), *IN_USE],
            ),
            "drafts": Tile(
                _("Drafts to approve"),
                *assessments,
                [("state", "=", "draft"), ("zone", "!=", False), *IN_USE],
            ),
            "reviews": Tile(
                _("Reviews waiting"), *assessments, [("review_needed", "=", True), *IN_USE]
            ),
        }

    @api.model
    def read_board(self) -> Values:
        today = self._today()
        by_zone = dict(
            self.env["maintenance.equipment"]._read_group(
                _in_service(today), ["risk_zone"], ["__count"]
            )
        )
        zones = [*reversed(ZONES), (False, self.env._("Not assessed"))]
        labels = dict(
            self.env["maintenance.equipment"]._fields["risk_zone"]._description_selection(self.env)
        )
        points = self.env["maintenance.risk.weak.point"]
        return {
            "can_start": points.has_access("create"),
            "is_empty": not (
                points.search_count([], limit=1) or points.task_ids.search_count([], limit=1)
            ),
            "tiles": [
                {
                    "key": key,
                    "label": tile.label,
                    "urgent": tile.urgent,
                    "count": self.env[tile.model].search_count(tile.domain),
                }
                for key, tile in self._tiles().items()
            ],
            "zones": [
                {"zone": zone, "label": labels.get(zone, plain), "count": by_zone.get(zone, 0)}
                for zone, plain in zones
            ],
            "worst": self._worst(today),
            "trend": self._trend(today),
            "workload": self._workload(today),
        }

    def _worst(self, today: date) -> list[Values]:
        points = self.env["maintenance.risk.weak.point"].search(
            [("zone", "!=", False), ("equipment_id", "any", _in_service(today))],
            order="zone desc, score desc NULLS LAST, id",
            limit=WORST_SHOWN,
        )
        return [
            {
                "id": point.id,
                "name": point.display_name,
                "machine": point.equipment_id.name,
                "zone": point.zone,
                "due": point.next_due_on and date_words(self.env, point.next_due_on),
                "overdue": bool(point.next_due_on and point.next_due_on < today),
            }
            for point in points
        ]

    def _month_names(self, months: list[date]) -> list[str]:
        return [month_words(self.env, month) for month in months]

    def _trend(self, today: date) -> Values:
        """Weak points in each zone at the end of each month, and today for this one."""
        months = planning.month_starts(today, range(1 - MONTHS, 1))
        counts = {zone: [0] * MONTHS for zone, _label in reversed(ZONES)}
        for zone, first, last, count in self.env["maintenance.risk.zone.span"]._read_group(
            [("weak_point_id.equipment_id", "any", _in_service(today))],
            ["zone", "from_on:month", "until_on:month"],
            ["__count"],
        ):
            for place, month in enumerate(months):
                counts[zone][place] += count * (first <= month and not (last and last <= month))
        return {
            "months": self._month_names(months),
            "rows": [{"key": zone, "values": values} for zone, values in counts.items()],
        }

    def _forecast(self, domain: list[Any], total: str) -> Iterator[tuple[Any, Any, list[int]]]:
        today = self._today()
        [end] = planning.month_starts(today, [MONTHS])
        for team, due_on, count, unit, ageing, value in self.env[
            "maintenance.risk.task"
        ]._read_group(
            [*domain, ("due_on", "<", end)],
            ["planned_team_id", "due_on:day", "every_count", "every_unit", "ageing"],
            [total],
        ):
            every = planning.Interval(count, unit) if count else None
            yield (
                team,
                value,
                planning.times_by_month(due_on, every, today, MONTHS, read_ageing(ageing)),
            )

    def _workload(self, today: date) -> Values:
        hours: dict[Any, list[float]] = defaultdict(lambda: [0.0] * MONTHS)
        for team, each_time, times in self._forecast([], "hours:sum"):
            hours[team] = [sum_ + each_time * n for sum_, n in zip(hours[team], times, strict=True)]
        return {
            "months": self._month_names(planning.month_starts(today, range(MONTHS))),
            "rows": [
                # sudo: a shared machine's team may belong to another company.
                {
                    "key": team.id,
                    "label": team.sudo().name or self.env._("No team"),
                    "values": values,
                    "capacity": self._capacity(team, today),
                }
                for team, values in sorted(hours.items(), key=lambda row: -sum(row[1]))
            ],
        }

    def _capacity(self, team: models.Model, today: date) -> list[float] | None:
        """The hours that a team has for planned work in each month, where an add-on knows them."""
        return None

    @api.model
    def open_records(self, part: str, key: str | int | bool, month: int = 0) -> Values:
        """The records behind a figure. `month` is its column, from 0."""
        today, tiles = self._today(), self._tiles()
        if part == "tile" and key in tiles:
            tile = tiles[str(key)]
            return self._action(tile.action, tile.domain, tile.label)
        if part == "zone":
            domain = [("risk_zone", "=", key), *_in_service(today)]
            return self._action("maintenance.hr_equipment_action", domain)
        if part == "trend" and month in range(MONTHS):
            [after] = planning.month_starts(today, [month + 2 - MONTHS])
            lasted = Domain("until_on", "=", False) | Domain("until_on", ">=", after)
            in_service = ("weak_point_id.equipment_id", "any", _in_service(today))
            domain = [("zone", "=", key), ("from_on", "<", after), *lasted, in_service]
            return self._action("maintenance_risk.zone_span_action", domain)
        if part == "workload" and month in range(MONTHS):
            groups = self._forecast([("planned_team_id", "=", key)], "id:array_agg")
            ids = [id_ for _team, task_ids, times in groups if times[month] for id_ in task_ids]
            return self._action("maintenance_risk.task_action", [("id", "in", ids)])
        raise UserError(self.env._("The board has no such figure."))

    def _action(self, xml_id: str, domain: list[Any], name: str = "") -> Values:
        action = self.env["ir.actions.act_window"]._for_xml_id(xml_id)
        name = name or action["name"]
        # Without its id and path, a reload cannot put the action's own domain back unnoticed.
        own = {key: action[key] for key in ("type", "res_model", "views", "search_view_id")}
        return {**own, "name": name, "domain": domain, "context": {"create": False}}
