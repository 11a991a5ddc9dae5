"""The files here are illustrative."""

import io
from datetime import date, datetime, time, timedelta
from pathlib import Path

import openpyxl
import pytest

from risk_management.errors import InputError
from risk_management.reliability.spans import zone_named
from risk_management.tables import HistoryColumns, covered_periods, read_history

REAL_LOG = Path(__file__).parents[3] / "shared" / "outside" / "excavator_work_orders_raw.csv"
NOW = datetime(2030, 1, 1)
BELGRADE = zone_named("Europe/Belgrade")


def read(content, start=None, **options):
    content = content.encode() if isinstance(content, str) else content
    return read_history(HistoryColumns(content, **options), BELGRADE, NOW, start)


def times(history):
    return [(f"{e.stop.start:%d %H:%M}", f"{e.stop.end:%d %H:%M}") for e in history.entries]


def workbook(*rows):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        "Stopped at,Running again at\n2024-01-13 22:30,2024-01-14 01:00",
        "Stops, January\n\nFROM;TO\n13.1.2024. 22:30;14.1.2024. 1:00\n\n",
        "start,end\n01/13/2024 10:30 PM,01/14/2024 1:00 am",
        "Start,End\n2024-01-13T21:30:00Z,2024-01-14T02:00:00+02:00",
        "Date,Start time,End time\n13 Jan 2024,22:30,01:00",
        "Stop date,Stop time,Restart date,Restart time\n13/01/2024,22:30,14/01/2024,01:00",
        "Failed at,Downtime (h)\n2024-01-13 22:30,2.5",
        "Date,Duration\n2024-01-13 22:30,2:30",
        "Date,Downtime\n2024-01-13 22:30,150 min",
        workbook(["Start", "End"], [datetime(2024, 1, 13, 22, 30), datetime(2024, 1, 14, 1)]),
        workbook(["Date", "Start", "End"], [date(2024, 1, 13), time(22, 30), time(1)]),
        workbook(["Start", "Downtime"], [datetime(2024, 1, 13, 22, 30), timedelta(hours=2.5)]),
    ],
    ids=range(12),
)
def test_one_stop_in_many_spellings(content):
    history = read(content)
    assert (history.form, history.refused) == ("stops", {})
    assert times(history) == [("13 21:30", "14 00:00")]
    assert history.entries[0].key == read("Start,End\n2024-01-13 22:30,23:00").entries[0].key


def test_a_stop_over_the_change_of_clocks_has_its_true_length():
    assert read("Start,End\n2024-03-31 01:00,2024-03-31 04:00").entries[0].stop.minutes == 120


def test_up_and_down_times_follow_each_other_from_the_start():
    history = read("period,uptime_h,downtime_min\nA,10,30\n,0,30\nB,24,60", datetime(2024, 1, 1))
    assert times(history) == [
        ("01 10:00", "01 10:30"),
        ("01 10:30", "01 11:00"),
        ("02 11:00", "02 12:00"),
    ]
    assert covered_periods(list(history.entries), BELGRADE) == [
        ("A", (datetime(2024, 1, 1), datetime(2024, 1, 1, 11))),
        ("B", (datetime(2024, 1, 1, 11), datetime(2024, 1, 2, 12))),
    ]


def test_downtimes_of_one_day_do_not_overlap():
    history = read("Date,Fault,Downtime h\n2024-01-13,Belt,2\n2024-01-13,Hose,1")
    assert times(history) == [("12 23:00", "13 01:00"), ("13 01:00", "13 02:00")]


def test_every_row_of_a_log_is_accounted_for():
    history = read(
        "Date,Asset,Text,Type,Cost\n"
        "2024-01-13,A,Leak,PM01,$10\n"
        "2024-01-13,a,LEAK ,PM01,$10\n"
        "2024-01-13,A,Leak,PM01,-5\n"
        "2024-01-14,A,won,t swing,PM01\n"
        '2024-01-15,A,"a \\"big\\", old hose",PM01,3\n'
        "2024-02-30,A,Leak,PM01,0\n"
        "2031-01-01,A,Leak,PM01,0\n"
        ",A,Leak,PM01,0\n"
    )
    assert [(entry.row, entry.cost) for entry in history.entries] == [(2, 10), (4, -5)]
    assert len({entry.key for entry in history.entries}) == 2
    assert history.duplicates == {3: 2}
    reasons = ["not a number", "more cells than", "not a date", "in the future", "no date"]
    assert list(history.refused) == [5, 6, 7, 8, 9]
    for reason, message in zip(reasons, history.refused.values(), strict=True):
        assert reason in message


@pytest.mark.parametrize(
    ("row", "reason"),
    [
        ("2024-01-13 10:00,2024-01-13 09:00", "before it has stopped"),
        ("2024-01-13 10:00,", "both the stop and the restart"),
        ("2024-01-13 25:00,2024-01-14 09:00", "no time of day like"),
        ("2024-01-13 10:00,9999-12-31 23:59", "in the future"),
    ],
)
def test_a_stop_that_cannot_be_is_refused(row, reason):
    assert reason in read(f"Start,End\n{row}").refused[2]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("uptime,downtime\n1,2", "have no unit"),
        ("uptime_h,downtime_h\n1,2\nx,2\n-1,2", "2 problems"),
        ("uptime_d,downtime_d\n9000,2", "in the future"),
        ("Päivä,Vika\n2024-01-13,Curi", "No column says when"),
        ("Start,End\n01/02/2024 10:00,01/02/2024 11:00", "day or the month first"),
        ("Date,Datum\n2024-01-13,2024-01-14", 'Several columns read as "Date"'),
        ('Date,Text\n2024-01-13,"12\\""\n2024-01-14,"hose"', "run on into the next rows"),
    ],
)
def test_a_file_that_would_be_misread_is_refused_whole(content, message):
    with pytest.raises(InputError, match=message):
        read(content, datetime(2024, 1, 1))


def test_rows_of_one_day_differ_by_their_text_in_any_alphabet():
    first, second = (
        read(f"Date,Fault\n2024-01-13,{text}").entries[0] for text in ("Цури", "Пукао")
    )
    assert first.key != second.key


def test_columns_can_be_named_by_hand():
    (entry,) = read("Päivä,Vika\n2024-01-13,Curi", chosen={0: "date", 1: "description"}).entries
    assert (entry.day, entry.description) == (date(2024, 1, 13), "Curi")


@pytest.mark.skipif(not REAL_LOG.exists(), reason="The real log is kept outside the project")
def test_a_real_log():
    history = read(REAL_LOG.read_bytes())
    assert (len(history.duplicates), list(history.refused)) == (358, [3454])
    assert len(history.entries) == 5485 - 358 - 1
