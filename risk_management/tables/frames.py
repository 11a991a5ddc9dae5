"""Results as pandas DataFrames. pandas is loaded only when one is asked for."""

from collections.abc import Iterable, Mapping
from dataclasses import fields, is_dataclass
from typing import Any

from ..errors import InputError
from ..messages import Message
from .answers.pair import NamedAnswers
from .history.cycles import Cycles
from .history.entry import HistoryFile
from .lists.listing import Lines
from .lives.reader import LifeFile
from .opinions.reader import NamedOpinions
from .rating_series.reader import RatingSeries
from .table import Row, Table
from .values.text import name_key
from .worksheet.reader import Worksheet

Record = dict[str, object]


def to_frame(result: object) -> Any:
    """A DataFrame of what a reader or an analysis returned.

    A sequence or a mapping of results, such as `analysis.modes` or a life table, gives a row for
    each. The parts of a nested result become columns such as `totals_rpn`.
    """
    try:
        import pandas
    except ImportError:
        raise InputError(Message("A DataFrame needs pandas, which is not installed.")) from None
    return pandas.DataFrame(_of_file(result) or _of_analysis(result) or list(_of_any(result)))


def _of_file(result: object) -> list[Record] | None:
    from ..synthesis import GRADES

    match result:
        case Table():
            names = [result.heading(at) or str(at + 1) for at in result.columns]
            names = [f"{n} ({at + 1})" if n in names[:at] else n for at, n in enumerate(names)]
            columns = [_column(result, at) for at in result.columns]
            return [dict(zip(names, row, strict=True)) for row in zip(*columns, strict=True)]
        case HistoryFile():
            return [
                {
                    "row": entry.row,
                    "machine": entry.machine,
                    "date": entry.day,
                    "stopped_at_utc": entry.stop and entry.stop.start,
                    "restarted_at_utc": entry.stop and entry.stop.end,
                    "downtime_min": entry.stop and entry.stop.minutes,
                    "weak_point": entry.weak_point,
                    "description": entry.description,
                    "type": entry.kind_of_work,
                    "counts_as": result.kinds.get(name_key(entry.kind_of_work)),
                    "cost": entry.cost,
                }
                for entry in result.entries
            ]
        case Cycles():
            return [
                {"period": c.period, "uptime_min": c.uptime, "downtime_min": c.downtime}
                for c in result.cycles
            ]
        case LifeFile():
            time = f"time ({result.unit})" if result.unit else "time"
            lives = zip(result.lives.times, result.lives.failed, result.lives.counts, strict=True)
            return [{time: t, "failed": bool(f), "count": int(n)} for t, f, n in lives]
        case Worksheet():
            return _of_analysis(result.require())
        case Lines():
            return [{"row": line.number, **line.values} for line in result.lines]
        case RatingSeries():
            dates = [{"date": day} for day in result.dates] or [{}] * len(result.ratings)
            return [{**day, "rating": r} for day, r in zip(dates, result.ratings, strict=True)]
        case NamedAnswers():
            rated = zip(result.indicators, result.answers.ratings, strict=True)
            return [{"indicator": n, **dict(zip(GRADES, r, strict=True))} for n, r in rated]
        case NamedOpinions():
            return [
                {"element": name, "expert": expert, **dict(zip("SOD", terms, strict=True))}
                for name, panel in result.ratings.items()
                for expert, terms in enumerate(panel, 1)
            ]
    return None


def _of_analysis(result: object) -> list[Record] | None:
    from .. import fmea, synthesis
    from ..reliability.life_study import LifeStudy

    match result:
        case fmea.Sheet():
            figures = fmea.analyse(result).rows
            return [
                {
                    "component": " > ".join(result.path(result.mode(row.mode).component)),
                    **_flat(row),
                    "mode": result.mode(row.mode).name,
                    **_flat(figures[row.key]),
                }
                for row in result.rows
            ]
        case fmea.Analysis():
            return list(_of_any(result.rows))
        case fmea.Ranking():
            return list(_of_any(result.elements))
        case fmea.Network():
            return list(_of_any(result.nodes))
        case fmea.Beliefs():
            return [{**node._asdict(), "failed": p} for node, p in result.failed.items()]
        case synthesis.Assessment():
            parts = (result.weighting.weights, result.positions, result.contributions)
            names = ("weight", "position", "contribution")
            return [dict(zip(names, row, strict=True)) for row in zip(*parts, strict=True)]
        case LifeStudy():
            return [
                {"distribution": f.model.family, "aic": f.aic, "mean_life": f.model.mean}
                | dict(f.model.parameters)
                for f in result.fits
            ]
    return None


def _of_any(result: object) -> Iterable[Record]:
    if isinstance(result, HistoryFile | Lines | Table):
        return []
    if isinstance(result, Mapping):
        return ({"key": key, **_flat(value)} for key, value in result.items())
    if isinstance(result, list | tuple) and not hasattr(result, "_asdict"):
        return map(_flat, result)
    if not is_dataclass(result) and not hasattr(result, "_asdict"):
        raise InputError(Message("A %(kind)s is not a table.", kind=type(result).__name__))
    parts = _flat(result)
    arrays: dict[str, Any] = {
        name: value for name, value in parts.items() if hasattr(value, "ndim")
    }
    lengths = {len(value) for value in arrays.values() if value.ndim}
    if len(arrays) == len(parts) and len(lengths) == 1:
        # One array for each figure, as many scores or a survival curve have.
        columns = (value.tolist() for value in arrays.values())
        return (dict(zip(arrays, row, strict=True)) for row in zip(*columns, strict=True))
    return [parts]


def _flat(value: object, prefix: str = "") -> Record:
    if isinstance(value, Row):
        return {prefix or "row": value.number}
    if is_dataclass(value):
        names = [field.name for field in fields(value)]
        # A result's own figures, such as a period's MTBF, are often properties.
        names += [
            n for n, p in vars(type(value)).items() if isinstance(p, property) and n[0] != "_"
        ]
    else:
        names = list(getattr(value, "_fields", ()))
    if not names:
        return {prefix or "value": value}
    record: Record = {}
    for name in names:
        record |= _flat(getattr(value, name), f"{prefix}_{name}" if prefix else name)
    return record


def _column(table: Table, column: int) -> list[object]:
    if all(cell.is_number for cell in table.filled(column)):
        return [table.number(row, column) for row in table.rows]
    return [row.cell(column).text for row in table.rows]
