from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date

from dateutil.relativedelta import relativedelta
from odoo import api, fields, models
from odoo.exceptions import AccessError, UserError

from risk_management import planning

from ...afterwards import replanning
from ...leave import trusted
from ...vocabulary import MANAGER, Values, date_words, zone_number


class MaintenanceRiskWeakPoint(models.Model):
    """A risk too high for inspections stands until it is reassessed lower, or accepted."""

    _inherit = "maintenance.risk.weak.point"

    finding_ids = fields.One2many(
        "maintenance.risk.finding", "weak_point_id", "Findings", readonly=True
    )
    accepted_until = fields.Date("Risk Accepted Until", readonly=True)
    acceptance = fields.Text(readonly=True)
    risk_standing = fields.Selection(
        [("open", "To reduce"), ("accepted", "Accepted")], compute="_compute_risk_standing"
    )

    @api.depends("zone", "active", "accepted_until")
    def _compute_risk_standing(self) -> None:
        for point in self:
            point.risk_standing = point._standing()

    def _standing(self) -> str | bool:
        machine = self.equipment_id
        too_high = planning.needs_risk_reduction(zone_number(self.zone))
        if not (too_high and self.active and machine._risk_in_service()):
            return False
        accepted = self.accepted_until and machine._risk_policy()._today() <= self.accepted_until
        return "accepted" if accepted else "open"

    @api.model
    def _to_reduce_domain(self, today: date) -> list[object]:
        zones = [str(zone) for zone in range(1, 6) if planning.needs_risk_reduction(zone)]
        in_service = [("active", "=", True), "!", ("scrap_date", "<=", today)]
        return [
            ("zone", "in", zones),
            ("equipment_id", "any", in_service),
            *("!", ("accepted_until", ">=", today)),
        ]

    def _act_on_zone(self) -> None:
        super()._act_on_zone()
        for point in self.filtered(lambda point: point.accepted_until and not point._standing()):
            trusted(point).write({"accepted_until": False, "acceptance": False})

    def _log_if_off_the_board(self, author: models.Model) -> None:
        """It has been archived, or its machine has, with the risk neither lower nor accepted."""
        if self._standing() or not planning.needs_risk_reduction(zone_number(self.zone)):
            return
        machine, summary = self.equipment_id, self.env._("A risk to reduce has left the board")
        text = self.env._(
            "%s is no longer planned, as it or its machine is archived or scrapped. Its risk has "
            "been neither reduced nor accepted.",
            self.display_name,
        )
        machine._risk_log("postponed", text, author, self)
        if machine._risk_in_service():
            machine._risk_tell_planner(self, "activity_record_changed", summary, text)

    def _check_manager(self) -> None:
        self.check_access("write")
        if not (self.env.su or self.env.user.has_group(MANAGER)):
            raise AccessError(self.env._("Only a risk manager decides whether a risk is accepted."))

    def accept_risk(self, reason: str, until: date | str) -> bool:
        self._check_manager()
        last_day = fields.Date.to_date(until)
        if not last_day or not (reason or "").strip():
            raise UserError(self.env._("Accepting a risk needs a reason and an end date."))
        for point in self:
            if not point._standing():
                raise UserError(self.env._("%s has no risk to reduce.", point.display_name))
            policy = point.equipment_id._risk_policy()
            latest = policy._today() + relativedelta(months=policy.review_months)
            if not policy._today() <= last_day <= latest:
                raise UserError(
                    self.env._(
                        "The end date must be from today to %s, the time between two reviews.",
                        date_words(self.env, latest),
                    )
                )
            text = self.env._(
                "%(name)s accepts the risk in zone %(zone)s until %(day)s: %(reason)s",
                name=self.env.user.name,
                zone=point.zone,
                day=date_words(self.env, last_day),
                reason=reason.strip(),
            )
            point._set_acceptance(last_day, text)
        return True

    def action_end_acceptance(self) -> bool:
        self._check_manager()
        for point in self.filtered("accepted_until"):
            point._set_acceptance(
                False, self.env._("%s no longer accepts the risk.", self.env.user.name)
            )
        return True

    def _set_acceptance(self, until: date | bool, text: str) -> None:
        with replanning(self.env) as machine_ids:
            machine_ids.add(self.equipment_id.id)
            trusted(self).write({"accepted_until": until, "acceptance": until and text})
            self.equipment_id._risk_log("accepted", text, self.env.user, self)

    def action_accept_risk(self) -> Values:
        self.ensure_one()
        return dict(self.env["maintenance.risk.decision"]._dialog({"weak_point_id": self.id}))

    def _open_evidence(self) -> list[str]:
        """The findings and tests that a lower zone would be approved over."""
        # sudo: all of them count, whoever asks.
        point = self.sudo()._origin
        tests = point.env["maintenance.risk.follow.up"].search(
            [("task_id", "in", point.task_ids.filtered("active").ids), ("done_line_id", "=", False)]
        )
        return [
            *(
                self.env._(
                    "Finding on %(day)s: %(task)s.",
                    day=date_words(self.env, f.found_on),
                    task=f.name,
                )
                for f in point.finding_ids
                if f.state == "open"
            ),
            *(self.env._("Test not yet done: %s.", task.name) for task in tests.task_id),
        ]

    @contextmanager
    def _lowering_explained(self, reason: str | bool) -> Iterator[None]:
        """Log each zone that the block lowers over open evidence. The screen wants a reason."""
        _, why = self.env._, str(reason or "").strip()
        before = {point: point.zone for point in self}
        yield
        for point, zone in before.items():
            if not zone or (point.zone or "") >= zone or not (evidence := point._open_evidence()):
                continue
            if not why and self.env.context.get("risk_on_screen"):
                heading = _(
                    "This lowers the zone of %s while these are open. Give a reason first:",
                    point.display_name,
                )
                raise UserError("\n• ".join([heading, *evidence]))
            text = _(
                "%(name)s lowered the zone from %(old)s to %(new)s while these were open: "
                "%(evidence)s Reason: %(reason)s",
                name=self.env.user.name,
                old=zone,
                new=point.zone or "–",
                evidence=" ".join(evidence),
                reason=why or _("none given"),
            )
            point.equipment_id._risk_log("lowered", text, self.env.user, point)
            if not why:
                point._alert(
                    point, "activity_record_changed", _("A zone was lowered with no reason"), text
                )
