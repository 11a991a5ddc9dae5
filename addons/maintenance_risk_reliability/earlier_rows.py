"""Finds the request that an earlier import made of a row, even if the row was corrected since."""

from functools import cached_property
from typing import Any

from odoo import models
from odoo.addons.maintenance_risk.models.orders.maintenance_request_state import REQUESTED_ON

from risk_management import tables

# Some plants number their orders anew each year, so a number alone does not prove the same job.
CORRECTED_BY_DAYS = 31


def stored_key(entry: tables.Entry) -> str:
    return f"{entry.key} {tables.name_key(entry.order)}".strip()


class EarlierRows:
    """Imported requests, usually of one machine."""

    def __init__(self, requests: models.Model) -> None:
        self._requests = requests
        self._by_key = {request.risk_import_key: request for request in requests}
        self._by_content: dict[str, models.Model] = {}
        self._by_order: dict[str, list[models.Model]] = {}
        for request in requests:
            content, _space, order = request.risk_import_key.partition(" ")
            self._by_content[content] = request
            if order:
                self._by_order.setdefault(order, []).append(request)

    def find(self, entry: tables.Entry) -> models.Model | None:
        if not entry.order:
            return self._by_key.get(entry.key) or self._by_content.get(entry.key)
        exact = self._by_key.get(stored_key(entry))
        numbered = self._by_order.get(tables.name_key(entry.order), [])
        corrected = next((request for request in numbered if _is_near(request, entry)), None)
        return exact or corrected or self._by_key.get(entry.key)

    def like(self, entry: tables.Entry) -> list[models.Model]:
        """All that may be this row, which needs no key."""
        if entry.order:
            numbered = self._by_order.get(tables.name_key(entry.order), [])
            return [request for request in numbered if _is_near(request, entry)]
        return [r for r in self._by_day.get(entry.day, ()) if is_same_event(r, entry)]

    @cached_property
    def _by_day(self) -> Any:
        return self._requests.grouped(REQUESTED_ON)


def _is_near(request: models.Model, entry: tables.Entry) -> bool:
    days = abs((request[REQUESTED_ON] - entry.day).days) if request[REQUESTED_ON] else 0
    same_words = tables.name_key(request.name) == tables.name_key(entry.description)
    return days <= CORRECTED_BY_DAYS or same_words


def is_same_event(request: models.Model, entry: tables.Entry) -> bool:
    """By its day and its words. A request with no words of its own is named after its type."""
    same_words = tables.name_key(request.name) == tables.name_key(entry.description)
    return bool(request[REQUESTED_ON] == entry.day and (same_words or not entry.description))
