"""The options that every analysis shares."""

import argparse
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ..tables import Source


def add_shared_options(parser: argparse.ArgumentParser, *files: str) -> None:
    """A command that reads several files names their arguments, and each gets a sheet option."""
    parser.add_argument("--json", action="store_true", help="print the result as JSON")
    sheets = {f"--{name}-sheet": f"the sheet that holds the {name}" for name in files}
    for flag, text in (sheets or {"--sheet": "the sheet of a workbook to read"}).items():
        parser.add_argument(flag, metavar="NAME", help=text)
    parser.add_argument(
        "--encoding", metavar="NAME", help="the code page of CSV that is not Unicode, as cp1250"
    )


def source(args: argparse.Namespace, name: str = "file") -> "Source":
    """The file in the argument `name`, to be read as those options say."""
    from ..tables import Source

    sheet = args.sheet if name == "file" else getattr(args, f"{name}_sheet")
    return Source(getattr(args, name), sheet=sheet, encoding=args.encoding)
