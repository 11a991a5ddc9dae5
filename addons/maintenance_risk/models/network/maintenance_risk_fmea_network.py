import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

from odoo import models
from odoo.exceptions import ValidationError

from risk_management import fmea

from ...vocabulary import Values
from .graph import node_key, read_evidence, suspects
from .wording import ROW_REFUSALS, Wording

# Each can take four passes over the network.
EFFECTS_LISTED = 12


class MaintenanceRiskFmea(models.Model):
    """The sheet's Bayesian network. Observations are the caller's: nothing here is stored."""

    _inherit = "maintenance.risk.fmea"

    def network_read(
        self,
        evidence: dict[str, bool] | None = None,
        from_occurrence: bool = False,
        approved: bool = False,
    ) -> Values:
        """Every node, parents first, and the likeliest causes; or the `problem` that stops them.

        With `approved`, or for someone who cannot mend a draft, of the revision in force.
        """
        source = self._in_force() if approved or not self.has_access("write") else self
        words = self._network_wording(source)
        result = {
            "title": source._title(),
            "can_accept": self.has_access("write"),
            "nodes": [],
            "causes": [],
            "effects": [],
            "problem": None,
        }
        try:
            network = fmea.build_network(words.sheet, from_occurrence=bool(from_occurrence))
        except fmea.FmeaError as error:
            return {**result, "problem": self._network_problem(words, error, from_occurrence)}
        before = fmea.infer(network)
        after, observed = None, {}
        try:
            observed = read_evidence(self.env, network, evidence)
            after = fmea.infer(network, observed) if observed else before
            result["causes"] = [node_key(cause) for cause in suspects(network, after)]
        except fmea.FmeaError as error:
            result["problem"] = self._network_problem(words, error, from_occurrence)
        except ValidationError as error:
            # The sheet can change under an open screen, which must still be drawn.
            result["problem"] = {"code": "evidence", "message": str(error)}
        effects, of_mode = fmea.effects_of(words.sheet), defaultdict(list)
        for effect in effects:
            for mode in effect.modes:
                of_mode[mode].append(effect.name)
        listed = effects[:EFFECTS_LISTED] if after else ()
        return {
            **result,
            "nodes": [
                {**_node(words, node, before, after), "effects": of_mode.get(node.id, [])}
                for node in network.nodes
            ],
            "effects": [_effect(words, network, e, before, after or before) for e in listed],
            "effect_count": len(effects),
            "observed": [
                {"key": node_key(node.id), "text": words.observation(node, observed[node.id])}
                for node in reversed(network.nodes)
                if node.id in observed
            ],
            "rough": words.rough(network),
            "left_out": words.left_out(network),
        }

    def network_export(self, from_occurrence: bool = False) -> Values:
        """The network as an XMLBIF file, which pyAgrum knows by its extension."""
        words = self._network_wording()
        with self._network_refusals(words):
            network = fmea.build_network(words.sheet, from_occurrence=bool(from_occurrence))
        name = re.sub(r"[^\w,()-]+", " ", self._title()).strip()
        return {"name": f"{name}.bifxml", "content": fmea.export_network(network).decode()}

    def _in_force(self) -> models.Model:
        return (self.state == "draft" and self.approved_revision_id) or self

    def _network_wording(self, source: models.Model | None = None) -> Wording:
        """The sheet as the network reads it: without the ratings that the network itself gave."""
        self.ensure_one()
        self.check_access("read")
        sheet = (source or self)._engine_sheet()
        own = {
            row.id: row.occurrence_before_network or None
            for row in self.row_ids.filtered("occurrence_from_network")
            # The sheet may have moved to a shorter scale since.
            if row.occurrence_before_network <= sheet.scale.top
        }
        if own:
            rows = (replace(r, occurrence=own[r.key]) if r.key in own else r for r in sheet.rows)
            sheet = replace(sheet, rows=tuple(rows))
        return Wording(self.env, sheet)

    @contextmanager
    def _network_refusals(self, words: Wording) -> Iterator[None]:
        try:
            yield
        except fmea.FmeaError as error:
            raise ValidationError(words.refusal(error)) from error

    def _network_problem(
        self, words: Wording, error: fmea.FmeaError, from_occurrence: bool
    ) -> Values:
        problem: Values = {"code": error.code, "message": words.refusal(error)}
        if error.code in ROW_REFUSALS:
            keys = set(error.keys)
            rows = [row for row in words.sheet.rows if row.key in keys]
            events = {fmea.identity(row.shared_cause) for row in rows} - {""}
            rows += [r for r in words.sheet.rows if fmea.identity(r.shared_cause) in events]
            problem["rows_action"] = self._rows_action([("id", "in", [row.key for row in rows])])
            problem["ratings_help"] = (
                error.code in ("no_prior", "no_time_span")
                and not from_occurrence
                and any(row.occurrence for row in rows)
            )
        return problem


def _node(
    words: Wording, node: fmea.Node, before: fmea.Beliefs, after: fmea.Beliefs | None
) -> Values:
    values: Values = {
        "key": node_key(node.id),
        "kind": node.id.kind,
        "name": words.name(node),
        "parents": [node_key(parent) for parent in node.parents],
        "before": before.failed[node.id],
        "before_text": words.percent(before.failed[node.id]),
        "after": after.failed[node.id] if after else None,
        "after_text": words.percent(after.failed[node.id]) if after else "–",
    }
    if not node.prior:
        return {**values, "rule": words.rule(node)}
    first_rows = {words.rows[key].mode: key for key in reversed(node.rows)}
    places = [
        {"row_id": key, "mode_id": mode, "text": words.mode_place(mode)}
        for mode, key in reversed(first_rows.items())
    ]
    return {**values, "source": words.source(node), "places": places}


def _effect(
    words: Wording,
    network: fmea.Network,
    effect: fmea.Effect,
    before: fmea.Beliefs,
    after: fmea.Beliefs,
) -> Values:
    was = effect.probability(network, before)
    now = was if after is before else effect.probability(network, after)
    return {
        "name": effect.name,
        "severity": effect.severity,
        "modes": [node_key(mode) for mode in effect.modes],
        "before": was,
        "before_text": words.percent(was),
        "after": now,
        "after_text": words.percent(now),
    }
