"""Problems collected while a table is read, so that the user gets them all at once."""

from collections.abc import Iterable
from dataclasses import dataclass

from ..errors import InputError
from ..messages import Message, joined
from .table import Row, Table

_LISTED = 20


@dataclass(frozen=True)
class Problem:
    """One thing wrong with a file, or worth knowing about how it was read.

    A `blocking` problem stops the import. `row` is the number that a spreadsheet shows, `column`
    an index from 0, and `value` the cell's text. `message` is a whole English sentence that also
    names the place.
    """

    code: str
    blocking: bool
    row: int | None
    column: int | None
    heading: str
    value: str
    message: str


class CellError(InputError):
    """A cell that cannot be read, with the code of its problem."""

    def __init__(self, code: str, cause: str) -> None:
        super().__init__(cause)
        self.code = code


class Problems:
    def __init__(self, table: Table) -> None:
        self._table = table
        self._found: list[Problem] = []

    def block(
        self, code: str, cause: str, row: Row | None = None, column: int | None = None
    ) -> None:
        self._add(code, True, cause, row, column)

    def warn(
        self, code: str, cause: str, row: Row | None = None, column: int | None = None
    ) -> None:
        self._add(code, False, cause, row, column)

    @property
    def blocked(self) -> bool:
        return any(problem.blocking for problem in self._found)

    def by_row(self) -> tuple[Problem, ...]:
        return tuple(sorted(self._found, key=lambda found: (found.row or 0, found.column or 0)))

    def _add(
        self, code: str, blocking: bool, cause: str, row: Row | None, column: int | None
    ) -> None:
        self._found.append(
            Problem(
                code=code,
                blocking=blocking,
                row=row.number if row else None,
                column=column,
                heading="" if column is None else self._table.heading(column),
                value=row.cell(column).text if row and column is not None else "",
                message=self._table.at(cause, row, column),
            )
        )


def refusal(problems: Iterable[Problem]) -> InputError:
    """Make one error of the blocking problems, with a line for each."""
    return refusal_of([problem.message for problem in problems if problem.blocking])


def refusal_of(lines: list[str]) -> InputError:
    if len(lines) == 1:
        return InputError(lines[0])
    more = (
        [Message("... and %(count)s more.", count=len(lines) - _LISTED)]
        if len(lines) > _LISTED
        else []
    )
    return InputError(
        joined(
            "\n  ",
            [Message("There are %(count)s problems.", count=len(lines)), *lines[:_LISTED], *more],
        )
    )
