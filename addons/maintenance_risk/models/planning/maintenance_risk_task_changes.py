from typing import Any

from odoo import models

from risk_management import planning

from ...afterwards import replanning
from ...leave import trusted
from ...vocabulary import Values, date_words


class MaintenanceRiskTask(models.Model):
    """Changes to a task that undo its past or put it off, none of which passes silently."""

    _inherit = "maintenance.risk.task"

    def write(self, vals: Values) -> Any:
        if not vals.keys() & {"kind", "method"}:
            return super().write(vals)
        before = {task: (task._work_key(), task._default_name()) for task in self}
        with replanning(self.env):
            result = super().write(vals)
            for task, (key, name) in before.items():
                if task._work_key() != key:
                    task._start_afresh(name, keep_done_before="done_before_on" in vals)
        return result

    def _start_afresh(self, old_method: str, keep_done_before: bool) -> None:
        """A task changed to another method has never been done."""
        if not self.last_done_on:
            return
        machine = self.equipment_id
        today = machine._risk_policy()._today()
        text = self.env._(
            "“%(old)s”, last done on %(day)s, has become “%(new)s”, which counts as never done.",
            old=old_method,
            day=date_words(self.env, self.last_done_on),
            new=self._default_name(),
        )
        machine._risk_log("method", text, self.env.user, self._chatter())
        trusted(self).write(
            {
                "planned_since": min(self.due_on or today, today),
                "done_before_on": keep_done_before and self.done_before_on,
            }
        )

    def _obligation(self) -> Values:
        """What is due now, for the log should it end without an answer."""
        return {
            "due_on": self.due_on,
            "on_time_until": self.on_time_until or self.due_on,
            "task_name": self.name,
            "last_done_on": self.last_done_on,
            "cause": (self.grounds or {}).get("cause"),
            "is_interim": self.is_interim,
            "zone": self.zone,
            "team_id": self.planned_team_id.id,
        }

    def _log_if_put_off(self, before: Values, author: models.Model, deleted: bool = False) -> str:
        """Returns what to tell the planner, if anything."""
        machine, was = self.equipment_id, dict(before)
        today, last_done_on = machine._risk_policy()._today(), was.pop("last_done_on")
        due_on = None if deleted else self.due_on or None
        if not planning.is_postponed(was["due_on"], due_on, today):
            return ""
        if was.pop("cause") == "first" and was["due_on"] >= today:
            # It has only just been set up.
            return ""
        if not deleted and self.grounds["cause"] == "steps" and was["due_on"] >= today:
            # Its steps carry the date on.
            return ""
        _, done_on = self.env._, self.last_done_on
        words = {
            "task": self._full_name(),
            "old": date_words(self.env, was["due_on"]),
            "new": date_words(self.env, due_on),
        }
        done = bool(done_on and (not last_done_on or done_on > last_done_on))
        text = (
            _("“%(task)s” was due on %(old)s, and is now due on %(new)s.", **words)
            if due_on
            else _("“%(task)s” was due on %(old)s, and is no longer planned.", **words)
        )
        # The reason names the zone, which whoever owns the machine must not read in its alert.
        logged = text if deleted else f"{text} {self.reason}"
        # While it is still overdue, compliance counts the task itself.
        ended = done or (was["due_on"] < today and not (due_on and due_on < today))
        # An interim date gives way to the first assessment, and was never a promise.
        assessed = was.pop("is_interim") and self.zone
        counted = {**was, "done_on": done and done_on} if ended and not assessed else {}
        kind = "done_elsewhere" if done else "postponed"
        machine._risk_log(kind, logged, author, self._chatter(), task_id=self.id, **counted)
        replaced = done and done_on != self._done_before()
        return "" if replaced or assessed else str(text)
