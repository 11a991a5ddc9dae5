from collections import defaultdict
from collections.abc import Iterator
from datetime import date
from functools import partial

from markupsafe import Markup
from odoo import api, fields, models

from risk_management import planning

from ...alerts import clear_alert
from ...changes import store_changes
from ...events import Event
from ...vocabulary import PLANNER, Values, date_words, label_of, zone_number

TIMELINE_ROWS = 200
REASONS_NAMED = 5
Events = Iterator[tuple[models.Model, Event]]


class MaintenanceRiskWeakPoint(models.Model):
    """What has happened since the last approval moves the plan at once, toward more checks only."""

    _inherit = "maintenance.risk.weak.point"

    unreviewed = fields.Text(
        "Not Yet Reviewed", readonly=True, help="Failures and serious findings since approval."
    )
    reviewed_keys = fields.Json(
        readonly=True, help="The events of the day of approval that came before it."
    )
    raised_zone = fields.Char("Planned As Zone", compute="_compute_raised_zone", compute_sudo=True)
    has_clean_run = fields.Boolean(readonly=True)
    timeline_html = fields.Html(
        "Timeline", compute="_compute_timeline_html", sanitize=False, exportable=False
    )

    @api.depends("unreviewed", "zone")
    def _compute_raised_zone(self) -> None:
        for point in self:
            planned = point._planned_zone()
            point.raised_zone = planned != point.zone and planned

    def _planned_zone(self) -> str | bool:
        if self.zone and self.unreviewed and self.equipment_id._risk_policy().evidence_raises_zone:
            return str(planning.zone_after_evidence(int(self.zone)))
        zone: str | bool = self.zone
        return zone

    def _approved_on(self) -> date | None:
        """Runs as the superuser. A survey is the review, else a sheet, else a ranking."""
        sheet = self.sheet_zone and self.fmea_id.approved_revision_id.approved_on
        return self.approved_assessment_id.approved_on or sheet or self.ranking_approved_on or None

    def _events(self, since: date) -> Events:
        """Findings; other add-ons add their own. Runs as the superuser."""
        for finding in self.finding_ids.search(
            [
                ("weak_point_id", "in", self.ids),
                *("|", ("found_on", ">=", since), ("entered_on", ">=", since)),
                ("state", "!=", "withdrawn"),
            ]
        ):
            parts = [
                f"{finding.name} ({label_of(finding, 'severity')})",
                finding.reading,
                finding.note and f"“{finding.note}”",
                finding.closed_on and self.env._("Dealt with: %s", finding.resolution),
            ]
            words, photos = " · ".join(filter(None, parts)), tuple(finding.photo_entry_ids)
            serious = finding.severity == "stop"
            event = Event(finding.found_on, self.env._("Finding"), words, finding, serious, photos)
            yield finding.weak_point_id, event._replace(recorded_on=finding.entered_on or date.min)

    def _since_approval(self) -> dict[models.Model, list[Event]]:
        """Newest first, with what was recorded late. With no approval yet, that is all of them."""
        starts = {point: point._approved_on() or date.min for point in self}
        found = defaultdict(list)
        for point, event in self._events(min(starts.values())) if self else ():
            is_later = max(event.day, event.recorded_on) >= starts[point]
            if is_later and event.key not in (point.reviewed_keys or ()):
                found[point].append(event)
        return {
            p: sorted(own, key=lambda event: event.day, reverse=True) for p, own in found.items()
        }

    def _note_as_reviewed(self) -> None:
        """An approval has a day, and no time by which to tell what it has seen."""
        for point in self:
            own = point.with_env(point.equipment_id._risk_as_system().env)
            today = point.equipment_id._risk_policy()._today()
            store_changes(own, {"reviewed_keys": [event.key for _, event in own._events(today)]})

    def _weigh_evidence(self) -> None:
        """Part of planning, so it runs as the superuser."""
        assessed = self.filtered(lambda point: point.zone and point.active)
        events = assessed._since_approval()
        checks = assessed.filtered(lambda point: point not in events)._clean_checks()
        for point in self:
            serious = [event for event in events.get(point, ()) if event.serious]
            named = [point._event_words(event) for event in serious[:REASONS_NAMED]]
            more = len(serious) - len(named)
            text = "\n".join(named + [self.env._("And %s more.", more)] * bool(more))
            if store_changes(point, {"unreviewed": text}):
                point._call_for_review()
            clean = planning.suggests_longer_interval(
                zone_number(point.zone), checks.get(point.id, 0)
            )
            if store_changes(point, {"has_clean_run": clean}):
                point._suggest_review(checks.get(point.id, 0))

    def _event_words(self, event: Event) -> str:
        words = {"kind": event.kind, "day": date_words(self.env, event.day)}
        return str(self.env._("%(kind)s on %(day)s: %(name)s.", name=event.record.name, **words))

    def _call_for_review(self) -> None:
        if self.approved_assessment_id:
            self.approved_assessment_id._refresh_review()
        elif not self.sheet_zone:
            clear_alert(self, "activity_review_point")
            if self.unreviewed:
                summary = self.env._("Assess this weak point, or approve its ranking again")
                self._alert(self, "activity_review_point", summary, self.unreviewed)
        elif self.unreviewed:
            summary = self.env._("Review the FMEA sheet")
            place = f"{self.equipment_id.display_name}, {self.display_name}"
            self._alert(
                self.fmea_id, "activity_fmea_review", summary, f"{place}\n{self.unreviewed}"
            )

    def _clean_checks(self) -> dict[int, int]:
        if not self:
            return {}
        self.env["maintenance.risk.line"].flush_model(["task_id", "result", "done_on"])
        self.env["maintenance.risk.task"].flush_model(["weak_point_id"])
        self.env.cr.execute(
            """SELECT p.id, max((SELECT count(*) FROM maintenance_risk_line
                                  WHERE task_id = t.id AND done_on >= since AND result = 'ok'))
                 FROM unnest(%s::int[], %s::date[]) p (id, since)
                 JOIN maintenance_risk_task t ON t.weak_point_id = p.id GROUP BY p.id""",
            [self.ids, [point._approved_on() for point in self]],
        )
        return dict(self.env.cr.fetchall())

    def _suggest_review(self, checks: int) -> None:
        clear_alert(self, "activity_clean_run")
        if self.has_clean_run:
            self._alert(
                self,
                "activity_clean_run",
                self.env._("Consider a review toward a longer interval"),
                self.env._(
                    "%s checks in a row have found nothing since the last approval. The interval "
                    "stays as it is unless a new revision is approved.",
                    checks,
                ),
            )

    def _open_evidence(self) -> list[str]:
        own = self.sudo()._origin  # sudo: as for the findings.
        return list(
            dict.fromkeys([*super()._open_evidence(), *(own.unreviewed or "").splitlines()])
        )

    def _trends(self) -> list[Markup]:
        """A sentence and a chart for each series of readings, where an add-on keeps those."""
        return []

    def _render_events(self, events: list[Event], **values: object) -> Markup:
        shown = {"events": events[:TIMELINE_ROWS], "more": max(len(events) - TIMELINE_ROWS, 0)}
        values = {**shown, "day": partial(date_words, self.env), **values}
        return Markup(self.env["ir.qweb"]._render("maintenance_risk.timeline", values))

    @api.depends_context("lang", "uid")
    def _compute_timeline_html(self) -> None:
        for point in self:
            point._origin.check_access("read")
            # sudo: whoever may open a weak point sees all that happened there.
            own = point._origin.sudo()
            events = [*(event for _, event in own._events(date.min)), *own._routine_events()]
            events.sort(key=lambda event: event.day, reverse=True)
            point.timeline_html = own._render_events(events, linked=True)

    def _routine_events(self) -> Iterator[Event]:
        _ = self.env._
        domain = [("weak_point_id", "in", self.ids), ("result", "in", ("ok", "skipped"))]
        for line in self.history_line_ids.search(
            domain, order="done_on desc", limit=TIMELINE_ROWS + 1
        ):
            text = f"{line.name}: {line._as_last_time()['text']} · {line.answered_by or ''}"
            yield Event(line.done_on or line.write_date.date(), _("Check"), text, line)
        for revision in self.assessment_ids if self.env.user.has_group(PLANNER) else ():
            if revision.approved_on:
                text = f"{label_of(revision, 'zone')} · {revision.approved_by_id.name}"
                yield Event(revision.approved_on, _("Approval"), text, revision)


class MaintenanceRiskPolicy(models.Model):
    _inherit = "maintenance.risk.policy"

    evidence_raises_zone = fields.Boolean(
        "One Zone Higher Until Reviewed",
        default=True,
        help="After a failure at a weak point, or a finding that stops the machine, its tasks are "
        "planned one zone higher until a new revision is approved.",
    )


class MaintenanceRiskTask(models.Model):
    _inherit = "maintenance.risk.task"

    def _sentences(self, grounds: Values) -> list[str]:
        sentences: list[str] = super()._sentences(grounds)
        if raised := grounds.get("raised_by"):
            words = self.env._("Planned one zone higher until a review is approved.")
            sentences.insert(1, f"{words} {raised}")
        return sentences

    def _prepare_grounds(self, due: planning.Due, old_from_years: int) -> Values:
        grounds: Values = super()._prepare_grounds(due, old_from_years)
        point = self.weak_point_id
        if due.limit and point and point._planned_zone() != point.zone:
            grounds["raised_by"] = point.unreviewed.splitlines()[0]
        return grounds
