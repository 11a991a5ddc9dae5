"""A sheet with the tables that judge it, and its stored form in an approved revision."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from datetime import date
from typing import Any

from risk_management import fmea, planning

from ...vocabulary import Values

FORMAT = 1


@dataclass(frozen=True)
class Tables:
    """What a company's policy says about FMEA results."""

    bands: tuple[fmea.Band, ...]
    matrix: Mapping[str, Any]
    zones: Mapping[str, int]

    def analyse(self, sheet: fmea.Sheet) -> fmea.Analysis:
        return fmea.analyse(sheet, bands=self.bands, matrix=self.matrix)


def dump(sheet: fmea.Sheet, tables: Tables) -> Values:
    return {"format": FORMAT, "sheet": asdict(sheet), "tables": asdict(tables)}


def load_tables(snapshot: Values) -> Tables:
    stored = snapshot["tables"]
    bands = tuple(
        fmea.Band(
            tuple(band["severity"]),
            tuple(band["occurrence"]),
            tuple(band["detection"]),
            band["priority"],
        )
        for band in stored["bands"]
    )
    return Tables(bands, stored["matrix"], stored["zones"])


def load_scale(snapshot: Values) -> fmea.Scale:
    return fmea.Scale(tuple(fmea.Step(**step) for step in snapshot["sheet"]["scale"]["steps"]))


def load_sheet(snapshot: Values) -> fmea.Sheet:
    stored = snapshot["sheet"]
    return fmea.Sheet(
        **{
            **stored,
            "scale": load_scale(snapshot),
            "components": tuple(fmea.Component(**item) for item in stored["components"]),
            "modes": tuple(
                fmea.Mode(**{**item, "decision": _decision(item["decision"])})
                for item in stored["modes"]
            ),
            "rows": tuple(
                fmea.Row(**{**item, "actions": tuple(map(_action, item["actions"]))})
                for item in stored["rows"]
            ),
        }
    )


def _decision(stored: Values) -> fmea.Decision:
    values: Values = {
        name: planning.Interval(**value) if isinstance(value, dict) else value
        for name, value in stored.items()
    }
    return fmea.Decision(**values)


def _action(stored: Values) -> fmea.Action:
    deadline = stored["deadline"]
    return fmea.Action(**{**stored, "deadline": deadline and date.fromisoformat(deadline)})
