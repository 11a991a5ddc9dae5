"""Reading a long history: a workbook beside calamine alone, and CSV at two sizes."""

import csv
import io
import random
import tracemalloc
from datetime import datetime, timedelta, timezone
from functools import partial

from risk_management import tables
from tests.bench.timing import cost_of, in_turns, show

HEADER = [
    *("Order", "Order Type", "Equipment", "Functional Location", "Description", "System status"),
    *("Created On", "Malfunction start", "Malfunction end", "Breakdown duration (h)"),
    *("Total actual costs", "Total planned costs", "Priority", "Plant", "Planner group"),
    *("Work center", "Cost center", "Entered by", "Notification", "Revision"),
]


def orders(count):
    draw = random.Random(1)
    for number in range(count):
        start = datetime(2015, 1, 1) + timedelta(minutes=draw.randrange(5_000_000))
        quarters, machine = draw.randrange(1, 200), draw.randrange(500)
        yield [
            *(
                4_000_000 + number,
                draw.choice(["PM01", "PM02"]),
                f"M-{machine}",
                f"L-{machine // 9}",
            ),
            *(f"Seal {draw.randrange(9000)} leaks", "TECO CNF", start.date(), start),
            *(start + timedelta(minutes=15 * quarters), quarters / 4),
            *(draw.randrange(10**6) / 100, draw.randrange(10**4), draw.randrange(1, 5), "0001"),
            *(f"G{machine % 7}", f"W{machine % 20}", 4000 + machine % 30, f"USER{machine % 40}"),
            *(9_000_000 + number, "R1"),
        ]


def history(content):
    columns = tables.HistoryColumns(content)
    return tables.read_history(columns, timezone.utc, datetime(2030, 1, 1))


def verdict(ratio, target):
    return f"{ratio:.1f} times; target at most {target}: {'met' if ratio <= target else 'MISSED'}"


def files(scale):
    """The workbook at the usual size, and the growth of CSV at ten times."""
    (workbook if scale == 1 else growth)()


def workbook():
    import xlsxwriter
    from python_calamine import CalamineWorkbook

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"default_date_format": "yyyy-mm-dd hh:mm"}) as book:
        sheet = book.add_worksheet()
        for number, row in enumerate([HEADER, *orders(40_000)]):
            sheet.write_row(number, 0, row)
    content = file.getvalue()

    def calamine():
        return CalamineWorkbook.from_filelike(io.BytesIO(content)).get_sheet_by_index(0).to_python()

    hours = sum(row[9] for row in calamine()[1:])
    assert sum(entry.stop.minutes for entry in history(content).entries) == 60 * hours
    works = (calamine, partial(tables.read_table, content), partial(history, content))
    peer, table, entries = in_turns(3, *(partial(cost_of, work) for work in works))
    show(
        "Read a workbook of 40,000 rows and 20 columns",
        f"calamine alone: {peer}",
        f"ours, as a table: {table}, {verdict(table.seconds / peer.seconds, 4)}",
        f"ours, as a history: {entries}, {entries.seconds / peer.seconds:.1f} times",
    )


def growth():
    contents, peaks = [], []
    for count in (4_000, 40_000):
        text = io.StringIO()
        csv.writer(text).writerows([HEADER, *orders(count)])
        contents.append(text.getvalue().encode())
        assert len(history(contents[-1]).entries) == count
        tracemalloc.start()
        history(contents[-1])
        peaks.append(tracemalloc.get_traced_memory()[1] / 2**20)
        tracemalloc.stop()
    small, large = in_turns(3, *(partial(cost_of, partial(history, each)) for each in contents))
    show(
        "Read a history from CSV, of 4,000 and of 40,000 rows",
        f"time: {small} and {large}, {verdict(large.seconds / small.seconds, 12)}",
        f"memory: {peaks[0]:.0f} MB and {peaks[1]:.0f} MB, {verdict(peaks[1] / peaks[0], 12)}",
    )
