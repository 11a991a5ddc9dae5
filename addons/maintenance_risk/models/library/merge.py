"""Which of a library's changes a machine takes, and which of its own edits stay."""

from collections.abc import Iterable
from typing import Any

Values = dict[str, Any]
Group = tuple[str, ...]

# Fields of a group move together: the library's "2" must not meet a local "years".
CEILINGS = ("ceiling_count", "ceiling_unit", "old_ceiling_count", "old_ceiling_unit")
POINT_GROUPS: tuple[Group, ...] = (
    ("name",),
    ("assembly_path",),
    ("redundant",),
    ("description",),
    ("aspect", "template_id"),
    ("spares_note",),
)
TASK_GROUPS: tuple[Group, ...] = (
    ("name",),
    ("kind", "method"),
    ("instructions",),
    ("hours",),
    ("team_id",),
    ("timing",),
    ("follow_up_days",),
    CEILINGS,
    ("also_at_stop",),
    ("only_old",),
    ("min_zone",),
    ("reading_check", "reading_unit", "reading_min", "reading_max"),
)
STEP_GROUPS: tuple[Group, ...] = (
    ("name",),
    ("assembly_path",),
    ("instructions",),
    ("hours",),
    ("only_old",),
    ("reading_check", "reading_unit", "reading_min", "reading_max"),
)
SERVICE_GROUPS: tuple[Group, ...] = (
    *STEP_GROUPS,
    ("team_id",),
    CEILINGS,
    ("stands_alone",),
)
# Where a machine's own record leaves these empty, filling them in takes no check away.
_FILLED_IN = {"assembly_path", "description", "spares_note", "instructions"}
_FILLED_IN |= {"ceiling_count", "reading_check"}


def differing(groups: Iterable[Group], one: Values, other: Values) -> list[Group]:
    return [group for group in groups if any(one.get(name) != other.get(name) for name in group)]


def _is_empty(group: Group, values: Values) -> bool:
    return not (values[group[0]] or (group == CEILINGS and values["old_ceiling_count"]))


def merge(
    groups: Iterable[Group], given: Values | None, local: Values, library: Values
) -> tuple[list[Group], list[Group]]:
    """Return the groups to take from the library, and those where a local edit stands in the way.

    `given` is what the library said last time; None for a record that the machine had before.
    """
    apart = differing(groups, local, library)
    if given is None:
        taken = [group for group in apart if group[0] in _FILLED_IN and _is_empty(group, local)]
        return taken, [
            group for group in apart if group not in taken and not _is_empty(group, library)
        ]
    offered = differing(apart, given, library)
    kept = differing(offered, given, local)
    return [group for group in offered if group not in kept], kept
