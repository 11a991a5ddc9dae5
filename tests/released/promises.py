"""The committed list, and what counts as breaking an entry."""

import inspect
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

LIST = Path(__file__).with_name("names.tsv")
Names = dict[str, str]


def read(*kinds: str) -> Names:
    lines = LIST.read_text(encoding="utf-8").splitlines()
    entries = (line.partition("\t") for line in lines if not line.startswith("#"))
    return {name: shape for name, _, shape in entries if not kinds or name.split()[0] in kinds}


def write(names: Names, commit: str) -> None:
    lines = [f"{name}\t{shape}".rstrip() for name, shape in sorted(names.items())]
    heading = f"# Written by ./run released {commit}"
    LIST.write_text("\n".join([heading, *lines, ""]), encoding="utf-8")


def arguments_of(function: Callable[..., object]) -> str:
    """Like "(a, b=, *, c=, **)", where = marks a default."""
    try:
        parameters = inspect.signature(function).parameters.values()
    except ValueError:  # a class with a constructor of Python's own
        return ""
    words = []
    for each in parameters:
        if each.kind is each.KEYWORD_ONLY and not {"*", "*args"} & set(words):
            words.append("*")
        word = each.name + "=" * (each.default is not each.empty)
        words.append({each.VAR_POSITIONAL: "*args", each.VAR_KEYWORD: "**"}.get(each.kind, word))
    return f"({', '.join(words)})"


def broken(released: Names, today: Mapping[str, str]) -> Iterator[str]:
    for name, shape in released.items():
        if name not in today:
            yield f"{name} is gone"
        elif shape and not _accepts(today[name], shape):
            yield f"{name} was {shape}, and is {today[name] or 'not callable'}"


def _accepts(new: str, old: str) -> bool:
    """Whether each call that fitted the old arguments fits the new."""
    if not (old.startswith("(") and new.startswith("(")):
        return new == old
    old_order, old_names, old_required, old_rest = _parse(old)
    new_order, new_names, new_required, new_rest = _parse(new)
    return (
        new_order[: len(old_order)] == old_order
        and new_names >= old_names
        and new_required <= old_required
        and new_rest >= old_rest
    )


def _parse(arguments: str) -> tuple[list[str], set[str], set[str], set[str]]:
    words = arguments.strip("()").replace(",", " ").split()
    first_star = next((i for i, word in enumerate(words) if word[0] == "*"), len(words))
    named = [word for word in words if word[0] != "*"]
    return (
        [word.rstrip("=") for word in words[:first_star]],
        {word.rstrip("=") for word in named},
        {word for word in named if not word.endswith("=")},
        {"*args", "**"} & set(words),
    )
