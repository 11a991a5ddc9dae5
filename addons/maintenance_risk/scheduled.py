"""The loop of a scheduled action, which no bad record may stop."""

import logging
from collections import deque
from collections.abc import Callable, Iterable

from odoo import api, models
from odoo.exceptions import UserError
from odoo.service.model import PG_CONCURRENCY_EXCEPTIONS_TO_RETRY
from odoo.tools import split_every

_logger = logging.getLogger(__name__)

MAX_NAMED = 10
BATCH_SIZE = 200


def in_batches(records: models.Model) -> Iterable[models.Model]:
    """For work that mostly finds nothing to do, which then costs no query for each record."""
    batches: Iterable[models.Model] = split_every(BATCH_SIZE, records.ids, records.browse)
    return batches


def work_through(
    env: api.Environment,
    job: str,
    batches: Iterable[models.Model],
    work: Callable[[models.Model], bool],
) -> None:
    """Call `work` on each batch, and on each record of a batch that fails.

    `work` says whether it changed anything. Only then is it committed, and only then can the run
    end for lack of time, so the next run gets past what failed or needed nothing.
    """
    waiting, failures = deque(batches), []
    cron = env["ir.cron"].browse(env.context.get("cron_id"))
    in_time = not cron or cron._commit_progress(remaining=len(waiting))
    while waiting and in_time:
        batch = waiting.popleft()
        try:
            with env.cr.savepoint():
                changed = work(batch)
        except PG_CONCURRENCY_EXCEPTIONS_TO_RETRY:
            if not cron:
                raise
            # Someone is changing it right now. sudo: to run the scheduled action again.
            cron.sudo()._trigger()
        except Exception as error:
            if len(batch) > 1:
                waiting.extendleft(reversed(batch))
                continue
            _logger.exception("%s failed for %r", job, batch)
            cause = str(error) if isinstance(error, UserError) else type(error).__name__
            # Not its name, which may be what fails.
            failures.append(f"{batch._description} {batch.id} ({cause})")
        else:
            if cron and changed:
                in_time = cron._commit_progress(1, remaining=len(waiting))
    if failures:
        env["ir.cron"]._notify_admin(
            env._(
                "“%(job)s” had to leave out records, and will try them again. How many: %(count)s. "
                "Among them: %(records)s. The server's log has the details.",
                job=job,
                count=len(failures),
                records="; ".join(failures[:MAX_NAMED]),
            )
        )
    if cron:
        cron._commit_progress(remaining=len(waiting))
