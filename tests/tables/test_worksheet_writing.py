import datetime
import io
from dataclasses import replace

import openpyxl
import pytest
from hypothesis import given, seed, settings
from hypothesis import strategies as st

from risk_management import fmea
from risk_management.fmea import Action, Component, FmeaError, Mode, Row, Sheet
from risk_management.planning import Interval
from risk_management.tables import read_worksheet, write_worksheet
from tests.fmea.builders import gas_detector, one_mode, random_sheet, rated


def without_keys(sheet):
    def mode(item):
        return sheet.path(item.component), replace(item, key=0, component=None)

    return (
        {(sheet.path(part.key), part.needed, part.pass_up) for part in sheet.components},
        [(mode(sheet.mode(row.mode)), replace(row, key=0, mode=0)) for row in sheet.rows],
        (sheet.scale, sheet.hours, sheet.needed, sheet.pass_up),
    )


def assert_reads_back(sheet):
    worksheet = read_worksheet(write_worksheet(sheet))
    assert worksheet.problems == ()
    assert without_keys(worksheet.require()) == without_keys(sheet)


@pytest.mark.parametrize("sheet", [gas_detector(), *map(random_sheet, range(4))])
def test_structures_read_back(sheet):
    assert_reads_back(sheet)


def test_every_field_reads_back_and_an_empty_one_stays_empty():
    texts = "cause shared_cause reference operating_state local_effect system_effect controls"
    texts += " detection_method mitigation notes"
    actions = (
        Action(description="Do", owner="Ana", deadline=datetime.date(2025, 2, 1), done=True),
        Action(**rated(1, 2, 3)),
        Action(),
    )
    full = rated(3, 2, 1, probability=0.1 + 0.2, cause_rate=1.234, actions=actions)
    decision = fmea.Decision(
        visibility="hidden",
        consequence="non_operational",
        strategy="on_condition",
        pf_interval=Interval(1, "month"),
        task_interval=Interval(10, "day"),
    )
    mode = {"function": "Pump", "functional_failure": "No flow", "decision": decision}
    mode |= {"failure_rate": 0, "mode_ratio": 0.5, "effect_probability": 1, "hours": 9}
    sheet = one_mode(full | {name: name * 2 for name in texts.split()}, {}, mode=mode, hours=8760)
    assert_reads_back(
        replace(
            sheet,
            components=(Component(key=1, name="Unused"),),
            modes=(*sheet.modes, Mode(key="bare", name="Mode")),
            rows=(*sheet.rows, Row(key=9, mode="bare")),
        )
    )


def test_text_is_never_a_formula():
    sheet = one_mode({"cause": "=1+1", "notes": "#N/A"})
    cells = [
        c for row in openpyxl.load_workbook(io.BytesIO(write_worksheet(sheet))).active for c in row
    ]
    assert [cell.data_type for cell in cells if cell.value in ("=1+1", "#N/A")] == ["s", "s"]
    assert_reads_back(sheet)


def test_twins_are_refused_rather_than_merged():
    with pytest.raises(FmeaError, match='Two components in one place are called "Pump"'):
        write_worksheet(Sheet(components=tuple(Component(key=k, name="Pump") for k in (1, 2))))


awkward = [
    "-",
    "–",
    "'-",
    '"',
    "ditto",
    "=A1",
    "a > b",
    ">",
    "Total",
    "n/a",
    "007",
    "a\nb",
    "Cause",
]
names = st.sampled_from(awkward) | st.text("aŽ>'\"=-,;1", min_size=1, max_size=4)
texts = st.just("") | names
rows = st.fixed_dictionaries(
    {"severity": st.none() | st.integers(1, 5)}
    | dict.fromkeys(("cause", "local_effect", "system_effect", "operating_state", "notes"), texts)
)


@seed(1)
@settings(max_examples=40)
@given(names, names, texts, texts, st.lists(rows, min_size=1, max_size=3))
def test_any_text_reads_back(outer, inner, function, mode, given_rows):
    assert_reads_back(
        Sheet(
            components=(Component(key=1, name=outer), Component(key=2, name=inner, parent=1)),
            modes=(Mode(key=1, name=mode, function=function, component=2),),
            rows=tuple(Row(key=key, mode=1, **row) for key, row in enumerate(given_rows)),
            scale=fmea.SCALE_5,
        )
    )
