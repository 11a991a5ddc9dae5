from datetime import date

from odoo import api, fields, models
from odoo.exceptions import UserError

from risk_management import fmea

from ...afterwards import replanning
from ...leave import trusted
from ...vocabulary import ZONES, Values, date_words
from .maintenance_risk_ranking_element import name_key

GROUPS = [("1", "Riskiest"), ("2", "High"), ("3", "Moderate"), ("4", "Lowest")]


class MaintenanceRiskRankingElement(models.Model):
    _inherit = "maintenance.risk.ranking.element"

    risk_group = fields.Selection(GROUPS, "Group", compute="_compute_risk_group")
    proposed_zone = fields.Selection(ZONES, compute="_compute_risk_group")
    chosen_zone = fields.Selection(
        ZONES, "Your Zone", copy=False, help="If empty, the proposed one."
    )

    @api.depends("rank", "risk")
    def _compute_risk_group(self) -> None:
        for ranking, elements in self.grouped("ranking_id").items():
            count = len(ranking._ranked())
            for element in elements:
                risk = None if element.risk is False else element.risk
                group = element.rank and fmea.risk_group(element.rank, risk, count)
                element.risk_group = bool(group) and str(group)
                element.proposed_zone = bool(group) and str(fmea.DEFAULT_GROUP_ZONES[group])

    def _ranked_points(self) -> models.Model:
        points = self.env["maintenance.risk.weak.point"].with_context(active_test=False)
        own = [("ranking_element_id", "in", self.ids), ("ranking_rank", ">", 0)]
        return points.search(own).with_env(self.env)

    @api.ondelete(at_uninstall=False)
    def _unlink_except_in_force(self) -> None:
        for point in self._ranked_points()[:1]:
            raise UserError(
                self.env._(
                    "“%s” gives a weak point its zone. Switch off “Included” and approve first.",
                    point.ranking_element_id.name,
                )
            )


class MaintenanceRiskRanking(models.Model):
    """Approval keeps the result as it stands, and gives each element's weak point its zone."""

    _inherit = "maintenance.risk.ranking"

    ranked_ids = fields.One2many(
        "maintenance.risk.ranking.element", "ranking_id", "Zones", domain=[("rank", ">", 0)]
    )
    approvals = fields.Json(readonly=True, help="Each one's day, approver, answers and zones.")
    approval_words = fields.Text("Approval", compute="_compute_approval_words")

    def _rows(self) -> list[Values]:
        names = ("id", "name", "rank", "risk", "rpn_rank", "risk_group")
        return [
            {**{name: e[name] for name in names}, "zone": e.chosen_zone or e.proposed_zone}
            for e in self.element_ids._origin.filtered("rank").sorted(lambda e: (e.rank, e.id))
        ]

    @api.depends("approvals", "snapshot", "element_ids.chosen_zone")
    @api.depends_context("lang")
    def _compute_approval_words(self) -> None:
        self.approval_words = False
        for ranking in self.filtered("approvals"):
            last = ranking.approvals[-1]
            words = [ranking._approved_by_words(last)]
            if last["rows"] != ranking._rows():
                words.append(
                    self.env._("It has changed since. The plan follows what was approved.")
                )
            ranked = {row["id"] for row in ranking._rows()}
            if gone := [row["name"] for row in last["rows"] if row["id"] not in ranked]:
                words.append(self.env._("Left out since: %s.", ranking._named(gone)))
            ranking.approval_words = " ".join(words)

    def _approved_by_words(self, approval: Values) -> str:
        day = date_words(self.env, approval["on"])
        return str(self.env._("Approved by %(name)s on %(day)s.", name=approval["by"], day=day))

    @api.ondelete(at_uninstall=False)
    def _unlink_except_approved(self) -> None:
        if any(self.mapped("approvals")):
            raise UserError(self.env._("An approved ranking cannot be deleted."))

    def action_approve(self) -> bool:
        self.check_access("write")
        with replanning(self.env):
            for ranking in self:
                ranking._approve()
        return True

    def _approve(self) -> None:
        rows, today = self._rows(), self.company_id._risk_policy()._today()
        if not rows:
            raise UserError(self.env._("%s has no complete ratings yet.", self.name))
        if self.snapshot["result"]["undefined_reason"] and not all(
            self.ranked_ids.mapped("chosen_zone")
        ):
            raise UserError(
                self.env._("The ranking tells no element from another. Choose each one's zone.")
            )
        machines = (self.equipment_id | self.category_id.equipment_ids).filtered(
            lambda machine: machine._risk_in_service() and machine.company_id <= self.company_id
        )
        if not machines:
            raise UserError(self.env._("The ranking has no machine in service."))
        approval = {
            "on": str(today),
            "by": self.env.user.name,
            "rows": rows,
            "snapshot": self.snapshot,
        }
        trusted(self).approvals = [*(self.approvals or ()), approval]
        self._message_log(body=self._approved_by_words(approval))
        given = set()
        for machine in machines:
            for row in rows:
                point = self._point_for(machine, row)
                point._take_ranking_zone(row, today)
                given.add(point.id)
        for point in self.element_ids._ranked_points():
            if point.id not in given and point.equipment_id._risk_in_service():
                point._leave_ranking()

    def _point_for(self, machine: models.Model, row: Values) -> models.Model:
        """The one made for the element before, or else a namesake, or else a new one."""
        points, key = (
            machine.with_context(active_test=False).risk_weak_point_ids,
            name_key(row["name"]),
        )
        own = points.filtered(lambda point: point.ranking_element_id.id == row["id"])
        alike = points.filtered(
            lambda p: p.active and key in map(name_key, (p.name, p.display_name))
        )
        found = (own or alike)[:1].with_env(self.env)
        return found or found.create({"equipment_id": machine.id, "name": row["name"]})

    def _prepare_print(self) -> Values:
        self.check_access("read")
        last = (
            self.approvals[-1]
            if self.approvals
            else {"rows": self._rows(), "snapshot": self.snapshot}
        )
        elements = self.element_ids
        return {
            **last,
            "status": self._approved_by_words(last)
            if self.approvals
            else self.env._("Not approved."),
            "label": lambda name, value: dict(
                elements._fields[name]._description_selection(self.env)
            ).get(value),
        }


class MaintenanceRiskWeakPoint(models.Model):
    """An approved ranking is a third source of a zone. The highest holds.

    An element that a later approval leaves out loses its rank. Its zone then holds only until
    another source gives one, so that the weak point does not fall out of the plan.
    """

    _inherit = "maintenance.risk.weak.point"

    ranking_element_id = fields.Many2one(
        "maintenance.risk.ranking.element", "Ranked As", readonly=True, index="btree_not_null"
    )
    ranking_zone = fields.Selection(ZONES, readonly=True)
    ranking_rank = fields.Integer("Rank in the Ranking", readonly=True, aggregator=None)
    ranking_approved_on = fields.Date(readonly=True)

    @api.depends("ranking_zone", "ranking_rank")
    def _compute_risk(self) -> None:
        super()._compute_risk()
        for point in self.filtered("ranking_zone"):
            if point.ranking_rank or not point.zone:
                point.zone = max(point.zone or "", point.ranking_zone)

    def _zone_if_surveyed(self, zone: int) -> int:
        return max(
            int(super()._zone_if_surveyed(zone)), self.ranking_rank and int(self.ranking_zone)
        )

    @api.depends("ranking_zone", "ranking_rank")
    def _compute_zone_reason(self) -> None:
        super()._compute_zone_reason()
        for point in self.filtered(lambda point: point._keeps_a_past_zone()):
            point.zone_reason = self.env._(
                "It is no longer in its ranking. It keeps zone %(zone)s, approved there on "
                "%(day)s, until you assess it, rank it again or archive it.",
                zone=point.ranking_zone,
                day=date_words(self.env, point.ranking_approved_on),
            )
        for point in self.filtered("ranking_rank"):
            words = self.env._(
                "It has rank %(rank)s in the ranking approved on %(day)s, where the planner "
                "confirmed zone %(zone)s. The highest zone from any source holds.",
                rank=point.ranking_rank,
                day=date_words(self.env, point.ranking_approved_on),
                zone=point.ranking_zone,
            )
            point.zone_reason = " ".join(filter(None, [point.zone_reason, words]))

    def _keeps_a_past_zone(self) -> bool:
        # sudo: technicians read the zone's reason, though not the assessment itself.
        other = self.sudo().approved_assessment_id or self.sheet_zone
        return bool(self.ranking_zone and not self.ranking_rank and not other)

    def _leave_ranking(self) -> None:
        before = self.zone
        with self._lowering_explained(False):
            trusted(self).ranking_rank = 0
        if not self.active:
            return
        if self.zone != before:
            self._act_on_zone()
        title = self.env._("%s was left out of its ranking", self.display_name)
        if self._keeps_a_past_zone():
            self._alert(self, "activity_record_changed", title, self.zone_reason)
        self.ranking_element_id.ranking_id._log(
            self.env._(
                "%(point)s on %(machine)s is no longer ranked. It was in zone %(before)s, and is "
                "in zone %(zone)s now.",
                point=self.display_name,
                machine=self.equipment_id.name,
                before=before,
                zone=self.zone,
            )
        )
        with replanning(self.env) as machine_ids:
            machine_ids.add(self.equipment_id.id)

    def _take_ranking_zone(self, row: Values, today: date) -> None:
        before = self.zone
        with self._lowering_explained(False):
            trusted(self).write(
                {
                    "ranking_element_id": row["id"],
                    "ranking_zone": row["zone"],
                    "ranking_rank": row["rank"],
                    "ranking_approved_on": today,
                }
            )
        if not (self.approved_assessment_id or self.sheet_zone):
            self._note_as_reviewed()
        if self.zone != before and self.active:
            self._act_on_zone()
        with replanning(self.env) as machine_ids:
            machine_ids.add(self.equipment_id.id)
