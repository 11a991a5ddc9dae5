"""The network's figures and refusals in plain words."""

from collections import Counter
from decimal import Decimal

from odoo import api
from odoo.tools import get_lang

from risk_management import fmea
from risk_management.percentages import likelihood

from ...vocabulary import engine_words

# The refusals whose keys are rows.
ROW_REFUSALS = ("no_prior", "no_time_span", "too_many_shared", "conflicting_priors")


class Wording:
    """Phrases about one sheet, in the user's language."""

    def __init__(self, env: api.Environment, sheet: fmea.Sheet) -> None:
        self.env = env
        self.sheet = sheet
        self.point = get_lang(env).decimal_point
        self.rows = {row.key: row for row in sheet.rows}

    def number(self, value: float, digits: int = 12) -> str:
        return f"{Decimal(f'{value:.{digits}g}'):f}".replace(".", self.point)

    def percent(self, probability: float) -> str:
        return likelihood(probability, self.point)

    def name(self, node: fmea.Node) -> str:
        return str(self.env._("System")) if node.id == fmea.SYSTEM else node.name

    def mode_place(self, key: fmea.Key) -> str:
        mode = self.sheet.mode(key)
        return " › ".join((*self.sheet.path(mode.component), mode.name))

    def row_place(self, key: fmea.Key) -> str:
        return self.mode_place(self.rows[key].mode)

    def full_name(self, node: fmea.Node) -> str:
        """The name with what it is part of, since names such as "Wear" repeat."""
        if node.id.kind == "component":
            return " › ".join(self.sheet.path(node.id.key))
        if node.id.kind == "mode":
            return self.mode_place(node.id.key)
        if len(node.rows) == 1:
            return f"{self.row_place(node.id.key)} › {node.name}"
        return self.name(node)

    def observation(self, node: fmea.Node, failed: bool) -> str:
        name = self.full_name(node)
        return str(self.env._("%s: failed", name) if failed else self.env._("%s: fine", name))

    def rule(self, node: fmea.Node) -> str:
        """How a node follows from those below it. Empty where any one of them simply fails it."""
        env, sentences = self.env, []
        parts = sum(parent.kind == "component" for parent in node.parents)
        if node.needed == 1:
            sentences.append(env._("Parallel: any 1 of its %s parts is enough.", parts))
        elif node.needed:
            sentences.append(env._("Needs %(k)s of its %(n)s parts.", k=node.needed, n=parts))
        elif parts > 1:
            sentences.append(env._("Series: needs all %s parts.", parts))
        if node.needed and parts < len(node.parents):
            sentences.append(env._("Its own modes have no backup."))
        if node.pass_up < 1:
            share = f"{self.number(100 * node.pass_up)}%"
            sentences.append(
                env._("A cause brings it about in %s of cases.", share)
                if node.id.kind == "mode"
                else env._("Trouble inside fails it in %s of cases.", share)
            )
        return " ".join(sentences)

    def source(self, node: fmea.Node) -> str:
        """Where a cause's probability before any observation came from."""
        if not node.prior:
            return ""
        if node.prior.source == "entered":
            return str(self.env._("entered on the sheet"))
        if node.prior.source == "occurrence":
            rating = max(self.rows[key].occurrence or 0 for key in node.rows)
            return str(self.env._("rough, from occurrence rating %s", rating))
        figures = {
            "rate": self.number(node.prior.rate or 0, 4),
            "hours": self.number(self.sheet.hours or 0),
        }
        if node.prior.source == "cause_rate":
            words = self.env._(
                "from its rate of %(rate)s per million hours, over %(hours)s hours", **figures
            )
        else:
            words = self.env._(
                "from its share of the mode's rate, %(rate)s per million hours, over %(hours)s "
                "hours",
                **figures,
            )
        return str(words)

    def rough(self, network: fmea.Network) -> str:
        """A warning if any probability is read from an occurrence rating."""
        sources = Counter(node.prior.source for node in network.nodes if node.prior)
        if not sources["occurrence"]:
            return ""
        words = self.env._(
            "Rough figures: occurrence ratings stand in for the probabilities of %(rated)s of "
            "%(all)s causes. A rating has no time span, so use the order of the causes rather "
            "than the percentages.",
            rated=sources["occurrence"],
            all=sources.total(),
        )
        rates = [mode.failure_rate for mode in self.sheet.modes]
        rates += [row.cause_rate for row in self.sheet.rows]
        if self.sheet.hours is None and any(rate is not None for rate in rates):
            words += " " + self.env._("The sheet's rates are not used, as it has no time span.")
        return str(words)

    def left_out(self, network: fmea.Network) -> str:
        names = [
            self.mode_place(key) if kind == "mode" else " › ".join(self.sheet.path(key))
            for kind, key in network.left_out
        ]
        if not names:
            return ""
        return str(self.env._("Left out, as no cause is listed: %s.", self._some(names)))

    def refusal(self, error: fmea.FmeaError) -> str:
        """What is wrong, and what to do about it."""
        env, keys = self.env, set(error.keys)
        if error.code == "no_causes":
            return str(env._("This sheet has no causes yet. Add rows to its worksheet."))
        if error.code == "impossible_evidence":
            return str(
                env._(
                    "By this sheet, what is marked cannot happen. Take back a mark. If it is what "
                    "you saw, the sheet lacks a cause, or has a wrong redundancy or a probability "
                    "of 0 or 1."
                )
            )
        if error.code in ("too_few_parts", "empty_redundant_part", "group_too_large"):
            return self._redundancy_refusal(error)
        if error.code not in ROW_REFUSALS:
            return engine_words(env, error)
        rows = [row for row in self.sheet.rows if row.key in keys]
        names = self._some(
            [row.shared_cause or row.cause or self.sheet.mode(row.mode).name for row in rows]
        )
        words = {
            "no_prior": env._(
                "There is no probability for %s. In the worksheet, fill in the optional column "
                "Probability, Cause Rate or Failure Rate, or rate the occurrence and use that.",
                names,
            ),
            "no_time_span": env._(
                "Rates become probabilities only over a time span. Enter Time Span (Hours) on the "
                "sheet, such as 8760 for a year. It is needed for %s.",
                names,
            ),
            "too_many_shared": env._(
                "%(count)s causes are shared by several modes, and an exact answer is limited to "
                "%(limit)s: %(names)s. Clear Shared Event on rows that are not really one event, "
                "or split the sheet.",
                count=len(keys),
                limit=fmea.MAX_SHARED_CAUSES,
                names=names,
            ),
            "conflicting_priors": env._(
                "%s is one event, but its rows give it different figures. Give it one probability "
                "or rate, or clear Shared Event.",
                names,
            ),
        }
        return str(words[error.code])

    def _redundancy_refusal(self, error: fmea.FmeaError) -> str:
        env = self.env
        name = next(
            (c.name for c in self.sheet.components if ("component", c.key) in error.keys),
            env._("System"),
        )
        words = {
            "too_few_parts": env._(
                "“%s” needs more working parts than it has. Lower the number needed.", name
            ),
            "empty_redundant_part": env._(
                "A redundant part of “%s” has no causes, so it would count as never failing. Give "
                "it a failure mode and a cause.",
                name,
            ),
            "group_too_large": env._(
                "“%s” both needs many parts and has many to spare, which is too much to work out "
                "exactly. Group its parts into sub-assemblies.",
                name,
            ),
        }
        return str(words[error.code])

    def _some(self, names: list[str]) -> str:
        shown = ", ".join(f"“{name}”" for name in dict.fromkeys(names[:3]))
        if len(names) <= 3:
            return shown
        return str(self.env._("%(names)s and %(count)s more", names=shown, count=len(names) - 3))
