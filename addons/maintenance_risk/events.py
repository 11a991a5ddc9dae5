from datetime import date
from typing import NamedTuple

from odoo import models


class Event(NamedTuple):
    """Something that happened at a weak point. Its words name no zone, so experts may see it."""

    day: date
    kind: str
    text: str
    record: models.Model
    serious: bool = False
    photos: tuple[models.Model, ...] = ()
    recorded_on: date = date.min

    @property
    def key(self) -> str:
        return f"{self.record._name},{self.record.id}"
