"""The options that every analysis shares."""

import argparse
from typing import TYPE_CHECKING

from ..errors import InputError

if TYPE_CHECKING:
    from ..tables import Source


def add_shared_options(parser: argparse.ArgumentParser, *files: str) -> None:
    """A command that reads several files names their arguments, and each gets its own options."""
    parser.add_argument("--json", action="store_true", help="print the result as JSON")
    for name in files or [""]:
        prefix, of = (f"--{name}-", f" of the {name}") if name else ("--", "")
        sheet = f"the sheet that holds the {name}" if name else "the sheet of a workbook to read"
        parser.add_argument(f"{prefix}sheet", metavar="NAME", help=sheet)
        parser.add_argument(
            f"{prefix}column",
            action="append",
            default=[],
            metavar="COLUMN=FIELD",
            help=f"read a column{of}, named by its heading or its number, as this field; "
            "with no field, leave it out; may be repeated",
        )
        parser.add_argument(
            f"{prefix}answer",
            action="append",
            default=[],
            metavar="KEY=ANSWER",
            help=f"answer a question that the reading{of} asked; may be repeated",
        )
    parser.add_argument(
        "--encoding", metavar="NAME", help="the code page of CSV that is not Unicode, as cp1250"
    )


def source(args: argparse.Namespace, name: str = "file", bare: str | None = None) -> "Source":
    """The file in the argument `name`, to be read as those options say.

    `bare` is the field of a column that is named with none.
    """
    from ..tables import Interview, Source

    own = "" if name == "file" else f"{name}_"
    flag = "--" + own.replace("_", "-")
    named = [f"{c}={bare}" if bare and "=" not in c else c for c in getattr(args, f"{own}column")]
    columns = _pairs(named, f"{flag}column takes HEADING=FIELD")
    answers = _pairs(getattr(args, f"{own}answer"), f"{flag}answer takes KEY=ANSWER")
    return Source(
        getattr(args, name),
        sheet=getattr(args, f"{own}sheet"),
        encoding=args.encoding,
        columns={heading: field or None for heading, field in columns.items()},
        answers=Interview(answers, flag=f"{flag}answer "),
    )


def _pairs(given: list[str], usage: str) -> dict[str, str]:
    for pair in given:
        if "=" not in pair:
            raise InputError(f'{usage}, not "{pair}".')
    return {key: value for key, _, value in (pair.rpartition("=") for pair in given)}
