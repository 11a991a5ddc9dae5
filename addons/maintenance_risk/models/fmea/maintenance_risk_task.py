from odoo import fields, models

from ...leave import trusted
from ...vocabulary import Values

CEILING = ("ceiling_count", "ceiling_unit")


class MaintenanceRiskTask(models.Model):
    _inherit = "maintenance.risk.task"

    fmea_mode_id = fields.Many2one(
        "maintenance.risk.fmea.mode",
        "Failure Mode",
        readonly=True,
        ondelete="restrict",
        index="btree_not_null",
    )
    fmea_decided = fields.Json(readonly=True, help="What the mode's decision last set here.")

    def _follow_decision(self, decided: Values | None) -> None:
        """Take over what changed in the decision. Without one, the task stays and says so."""
        before = self.fmea_decided or {}
        vals: Values = {"fmea_decided": decided}
        for names in (CEILING, ("kind", "method")):
            if decided and any(before.get(name) != decided[name] for name in names):
                vals.update({name: decided[name] for name in names})
        trusted(self).write(vals)
        if not decided:
            point = self.weak_point_id
            point._alert(
                point,
                "activity_fmea_task",
                self.env._("The FMEA sheet no longer calls for a task"),
                self.env._(
                    "The failure mode was removed, or its decision changed. “%s” has been kept: "
                    "archive it if it is not needed.",
                    self.name,
                ),
            )

    def _source_words(self, limit: Values, years: int) -> str:
        decided = self.fmea_decided
        if limit["source"] == "ceiling" and decided and all(self[n] == decided[n] for n in CEILING):
            if decided.get("from_rate"):
                return str(self.env._("the hidden failure's rate on the FMEA sheet"))
            if decided["from_pf"]:
                return str(self.env._("half the P-F interval on the FMEA sheet"))
            return str(self.env._("the FMEA sheet's limit"))
        return str(super()._source_words(limit, years))
