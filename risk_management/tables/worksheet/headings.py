"""The fields of an FMEA worksheet, and the headings by which people know them."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from types import MappingProxyType

from ...messages import Message
from .. import words

# Each field's heading in an export.
WORKSHEET_FIELDS: Mapping[str, str] = MappingProxyType(
    {
        "reference": Message("Reference"),
        "component": Message("Component"),
        "function": Message("Function"),
        "functional_failure": Message("Functional failure"),
        "operating_state": Message("Operating state"),
        "mode": Message("Failure mode"),
        "local_effect": Message("Local effect"),
        "system_effect": Message("System effect"),
        "severity": Message("Severity"),
        "cause": Message("Cause"),
        "occurrence": Message("Occurrence"),
        "controls": Message("Controls"),
        "detection_method": Message("How detected"),
        "detection": Message("Detection"),
        "rpn": Message("RPN"),
        "calculated": Message("Action Priority"),
        "mitigation": Message("Mitigation"),
        "notes": Message("Notes"),
        "action": Message("Action"),
        "owner": Message("Owner"),
        "deadline": Message("Deadline"),
        "done": Message("Action done"),
        "severity_after": Message("Severity after"),
        "occurrence_after": Message("Occurrence after"),
        "detection_after": Message("Detection after"),
        "probability": Message("Probability"),
        "cause_rate": Message("Cause rate"),
        "shared_cause": Message("Shared cause"),
        "failure_rate": Message("Failure rate"),
        "mode_ratio": Message("Mode ratio"),
        "effect_probability": Message("Effect probability"),
        "hours": Message("Operating time"),
        "mode_pass_up": Message("Mode pass-up"),
        "visibility": Message("Hidden or evident"),
        "consequence": Message("Consequence type"),
        "strategy": Message("Strategy"),
        "pf_interval": Message("P-F interval"),
        "task_interval": Message("Task interval"),
        "needed": Message("Redundancy"),
        "pass_up": Message("Pass-up"),
    }
)
_SUFFIX = re.compile(r" (?:of failure|name|description|rating|ranking|score|\d+ (?:to )?\d+)$")
# The AIAG-VDA form numbers its columns, and ends them with what they are of.
_NUMBERED = re.compile(r"^\d[.)] ")
_OF_WHAT = re.compile(r" (?:(?:of|to) (?:f[cem]|focu|next|step|work)\b.*|f[cem]|pc|dc)$")
_BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_RATE_UNIT = re.compile(r"(.*rate) (?:per|fit|fpmh|in|x|1)\b.*")
_LEVEL = re.compile(r"(?:component )?level (\d)")
_SCORED = ("severity", "occurrence", "detection", "rpn")


@lru_cache(maxsize=4096)
def field_for(heading: str) -> str | None:
    """Return the field that a heading names, if it is known."""
    if len(heading) > 150:
        return None
    if level_of(heading) is not None:
        return "component"
    for plain in _readings(heading):
        unit = _RATE_UNIT.fullmatch(plain)
        for candidate in (plain, plain.removeprefix("failure "), unit and unit[1]):
            if field := _fields().get((candidate or "").replace(" ", "")):
                return field
        if field := _timed(plain.split()):
            return field
    return None


def _timed(parts: list[str]) -> str | None:
    """A rating with a word for before or after the action, such as "Revised S"."""
    times = [words.glossary("worksheet words").get(part) for part in parts]
    if parts[-1:] in (["1"], ["2"]):
        times[-1] = "before" if parts[-1] == "1" else "after"
    for place, when in enumerate(times):
        if when in ("before", "after"):
            for rest in (parts[:place], parts[place + 1 :], parts[place + 2 :]):
                field = _fields().get("".join(rest))
                if field in _SCORED:
                    after = "calculated" if field == "rpn" else f"{field}_after"
                    return field if when == "before" else after
    return None


def says_current(heading: str) -> bool:
    """Whether a rating's heading itself says that it comes before the action."""
    before = "before" in words.meanings_in("worksheet words", heading)
    return before or bool(_OF_WHAT.search(_readings(heading)[1]))


def ratings_named_in(heading: str) -> set[str]:
    """The ratings that some word of a heading names."""
    named = {_fields().get(word) for word in _plain(heading).split() if len(word) > 2}
    return {rating for rating in _SCORED[:3] if rating in named}


def level_of(heading: str) -> int | None:
    """Return how deep in the nesting of components a heading lies, if it says so."""
    for plain in _readings(heading):
        numbered, key = _LEVEL.fullmatch(plain), plain.replace(" ", "")
        if numbered or key in _depths():
            return int(numbered[1]) if numbered else _depths()[key]
    return None


def _readings(heading: str) -> list[str]:
    """What is in brackets may matter, as in "Severity (after)", or not, as in "Severity (S)"."""
    heading = _NUMBERED.sub("", unicodedata.normalize("NFKC", heading))
    whole = _plain(heading.replace("(s)", "").replace("(S)", ""))
    bare = _plain(_BRACKETED.sub(" ", heading))
    # "Gravité G" gives its letter without brackets.
    return [
        whole,
        bare,
        _SUFFIX.sub("", _OF_WHAT.sub("", bare)),
        re.sub(r"(?<=\w{5}) \w$", "", bare),
    ]


def _plain(heading: str) -> str:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", heading.replace("#", " no "))
    known = words.glossary("worksheet words")
    kept = [word for word in words.words_of(spaced) if known.get(word) != "filler"]
    return _SUFFIX.sub(
        "", " ".join(w.removesuffix("s") if len(w) > 3 and w not in known else w for w in kept)
    )


@cache
def _fields() -> dict[str, str]:
    spellings = [
        *words.phrases("worksheet"),
        *((label, f) for f, label in WORKSHEET_FIELDS.items()),
    ]
    return {_plain(spelling).replace(" ", ""): field for spelling, field in spellings}


@cache
def _depths() -> dict[str, int]:
    return {_plain(name).replace(" ", ""): int(depth) for name, depth in words.phrases("level")}
