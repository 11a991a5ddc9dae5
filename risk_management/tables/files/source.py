"""What a reader is given: the content, and what the user says about it."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Protocol

from ..questions import Interview


class Frame(Protocol):
    """A pandas DataFrame, named so that pandas need not be loaded."""

    def itertuples(self, index: bool = ..., name: None = ...) -> Any: ...


Content = bytes | str | os.PathLike[str] | Frame
# A column's index from 0, or its heading, to a field; None leaves the column out.
Columns = Mapping[int, str | None] | Mapping[str, str | None] | Mapping[int | str, str | None]


@dataclass(frozen=True)
class Source:
    """A path, an upload's bytes or a DataFrame, with the name that messages give it.

    `sheet` chooses among a workbook's sheets. `encoding` applies to text that is not Unicode.
    `columns` says what columns hold, and `answers` settle what the file leaves open.
    """

    content: Content
    name: str | None = None
    sheet: str | None = None
    encoding: str | None = None
    columns: Columns | None = None
    answers: Mapping[str, str] | Interview | None = None
