"""Reads a small table with some answers, or finds what it asks."""

from datetime import datetime, timezone

import pytest

from risk_management import tables
from risk_management.tables import Source, Unanswered


def source(content, **answers):
    content = content.encode() if isinstance(content, str) else content
    return Source(content, answers={k.replace("_", ":"): v for k, v in answers.items()})


def history(content, **answers):
    columns = tables.HistoryColumns(source(content, **answers))
    return tables.read_history(columns, timezone.utc, datetime(2030, 1, 1))


def asked(read, content, **answers):
    with pytest.raises(Unanswered) as doubt:
        read(content, **answers) if read is history else read(source(content, **answers))
    return [question.key for question in doubt.value.questions]


def ratings(content, **answers):
    rows = tables.read_worksheet(source(content, **answers)).require().rows
    return [(row.severity, row.occurrence, row.detection) for row in rows]
