"""The fields of an FMEA worksheet, and the headings by which people know them."""

import re
from collections.abc import Mapping
from functools import lru_cache
from types import MappingProxyType

from ...messages import Message
from ..values.text import name_key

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
# Its other spellings, as `_plain` leaves them.
_SPELLINGS = {
    "reference": "ref|id|no|nr|number|item no|item number|line|line no|fmea id|#",
    "function": "intended function|requirement",
    "functional_failure": "function failure|loss of function",
    "operating_state": "operating mode|operational mode|mission phase|phase",
    "mode": "mode|failure|fault|fm|failure description",
    "local_effect": "effect local|immediate effect",
    "system_effect": "effect|effect system|end effect|global effect|final effect",
    "severity": "s|sev|severity class",
    "cause": "cause mechanism|mechanism|root cause|cause failure mechanism",
    "occurrence": "o|occ|occur|occurence|occurance|ocurrence|likelihood|frequency",
    "controls": "prevention control|control prevention|prevention|safeguard",
    "detection_method": "detection method|method of detection|detection control"
    "|control detection|detection mean",
    "detection": "d|det|detec|detect|detectability",
    "rpn": "risk priority number|r p n",
    "calculated": "ap|risk class|rpn after|new rpn|revised rpn|resulting rpn",
    "mitigation": "compensating provision|risk reducing measure",
    "notes": "remark|comment",
    "action": "recommended action|action recommended|recommendation|corrective action",
    "owner": "responsible|responsibility|action owner|assigned to"
    "|responsible person|responsibility target date"
    "|responsibility target completion date",
    "deadline": "due|due date|target date|target completion date",
    "done": "done|completed",
    "probability": "p|prior|prior probability|cause probability|prob",
    "cause_rate": "cause failure rate",
    "shared_cause": "common cause",
    "failure_rate": "rate|lambda|λ|mode rate",
    "mode_ratio": "failure mode ratio|alpha|α",
    "effect_probability": "failure effect probability|beta|β",
    "hours": "operating hour|mission time|hour",
    "visibility": "evident hidden|visibility",
    "consequence": "consequence category|rcm consequence|consequence",
    "strategy": "maintenance strategy|rcm strategy",
    "pf_interval": "pf interval|p f|pf",
    "needed": "part needed|needed",
    "pass_up": "pass up probability|component pass up",
}
# Headings of the component's levels, from the outermost in.
_LEVELS = (
    "system|asset|machine",
    "subsystem|sub system|equipment|unit",
    "assembly",
    "subassembly|sub assembly|subunit|sub unit",
    "component|item|item function|component path|path|element|maintainable item"
    "|process step|process step function",
    "subcomponent|sub component",
    "part",
)
_FILLER = frozenset(
    ["potential", "possible", "current", "existing", "process", "design", "the", "or", "and"]
)
_SUFFIX = re.compile(r" (?:of failure|name|description|rating|ranking|score|\d+ (?:to )?\d+)$")
_AFTER = re.compile(r"(?:new|revised|residual|resulting|final) (.+)|(.+?)(?: after.*| new| ?2)")
_BRACKETED = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_RATE_UNIT = re.compile(r"(.*rate) (?:per|fit|fpmh|in|x|1)\b.*")
_LEVEL = re.compile(r"(?:component )?level (\d)")


@lru_cache(maxsize=4096)
def field_for(heading: str) -> str | None:
    """Return the field that a heading names, if it is known."""
    if len(heading) > 100:
        return None
    if level_of(heading) is not None:
        return "component"
    for plain in _readings(heading):
        unit = _RATE_UNIT.fullmatch(plain)
        for candidate in (plain, plain.removeprefix("failure "), unit and unit[1]):
            if candidate in _FIELDS:
                return _FIELDS[candidate]
        after = _AFTER.fullmatch(plain)
        rating = _FIELDS.get(after[1] or after[2]) if after else None
        if rating == "rpn":
            return "calculated"
        if f"{rating}_after" in WORKSHEET_FIELDS:
            return f"{rating}_after"
    return None


def level_of(heading: str) -> int | None:
    """Return how deep in the nesting of components a heading lies, if it says so."""
    for plain in _readings(heading):
        numbered = _LEVEL.fullmatch(plain)
        if numbered or plain in _DEPTHS:
            return int(numbered[1]) if numbered else _DEPTHS[plain]
    return None


def _readings(heading: str) -> tuple[str, str]:
    """What is in brackets may matter, as in "Severity (after)", or not, as in "Severity (S)"."""
    return _plain(heading.replace("(s)", "").replace("(S)", "")), _plain(
        _BRACKETED.sub("", heading)
    )


def _plain(heading: str) -> str:
    spaced = re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", heading)
    words = [word for word in re.findall(r"\w+|#", name_key(spaced)) if word not in _FILLER]
    plain = " ".join(word.removesuffix("s") if len(word) > 3 else word for word in words)
    return _SUFFIX.sub("", plain)


_FIELDS = {
    _plain(spelling): field
    for field, heading in WORKSHEET_FIELDS.items()
    for spelling in (heading, *_SPELLINGS.get(field, heading).split("|"))
}
_DEPTHS = {_plain(name): depth for depth, names in enumerate(_LEVELS) for name in names.split("|")}
