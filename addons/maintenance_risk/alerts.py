"""Activities that ask a planner to act, at most one of a type on a record."""

from datetime import date

from odoo import SUPERUSER_ID, models
from odoo.tools import plaintext2html


def raise_alert(
    record: models.Model,
    activity_type: str,
    user: models.Model,
    deadline: date,
    summary: str,
    note: str = "",
) -> None:
    """Replace the record's activity of this type. `note` is plain text."""
    clear_alert(record, activity_type)
    if user:
        _as_system(record).activity_schedule(
            _xml_id(activity_type),
            date_deadline=deadline,
            summary=summary,
            note=plaintext2html(note) if note else "",
            user_id=user.id,
        )


def clear_alert(records: models.Model, activity_type: str) -> None:
    if records:
        _as_system(records).activity_unlink([_xml_id(activity_type)])


def _xml_id(activity_type: str) -> str:
    """Another add-on names its own types in full."""
    return activity_type if "." in activity_type else f"maintenance_risk.{activity_type}"


def _as_system(records: models.Model) -> models.Model:
    # Superuser: experts and technicians set off alerts on records that they cannot edit. The
    # caller's context is dropped, so that neither its defaults nor its mail switches apply.
    context = {"lang": records.env.lang, "mail_notify_force_send": False}
    return records.with_env(records.env(user=SUPERUSER_ID, context=context))
