"""Commands, their flags and choices, and the keys of the JSON that the examples give."""

import argparse
import contextlib
import io
import json
from collections.abc import Iterator
from pathlib import Path

from risk_management import cli
from tests.released.promises import Names

EXAMPLES = Path(__file__).parents[2] / "examples"
INTERVAL = "interval bearing_lives.csv --preventive-cost 1 --corrective-cost 9"
RUNS = (
    "assess comparisons.csv ratings.csv",
    "availability up_down_times.csv",
    "fmea pump_worksheet.csv",
    "fmea gas_detector.csv",
    f"{INTERVAL} --current 300",
    "life bearing_lives.csv",
    "network pump_network.csv",
    "precursors disturbances.csv --baseline 10",
    "rank switch_ratings.csv switch_criteria.csv",
)
# The keys under these are names from the user's file.
KEYED_BY_DATA = ("network.posterior", "network.evidence")


def of_commands() -> Names:
    names = dict(_options("risk-management", cli._build_parser()))
    for line in RUNS:
        with contextlib.chdir(EXAMPLES), contextlib.redirect_stdout(io.StringIO()) as printed:
            assert cli.main([*line.split(), "--json"]) == 0, line
        keys = _keys(line.split()[0], json.loads(printed.getvalue()))
        names.update({f"json {key}": "" for key in keys})
    return names


def _options(command: str, parser: argparse.ArgumentParser) -> Iterator[tuple[str, str]]:
    by_position, by_flag = [], []
    for action in parser._actions:
        if isinstance(action, argparse._SubParsersAction):
            for name, subparser in action.choices.items():
                yield from _options(name, subparser)
        elif not action.option_strings:
            by_position.append(action.dest + "=" * (not action.required))
        for flag in action.option_strings:
            by_flag.append(flag + "=" * (not action.required))
            yield from ((f"command {command} {flag} {each}", "") for each in action.choices or ())
    yield f"command {command}", f"({', '.join([*by_position, '*', *sorted(by_flag)])})"


def _keys(path: str, value: object) -> Iterator[str]:
    if isinstance(value, list):
        for item in value:
            yield from _keys(f"{path}[]", item)
    elif isinstance(value, dict) and path not in KEYED_BY_DATA:
        for key, item in value.items():
            yield f"{path}.{key}"
            yield from _keys(f"{path}.{key}", item)
