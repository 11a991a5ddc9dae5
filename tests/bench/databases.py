"""Scratch databases inside an Odoo process, and the cost of work on them."""

import gc
import os
import time
from contextlib import closing, contextmanager
from pathlib import Path

from odoo import SUPERUSER_ID, api, sql_db
from odoo.modules.registry import Registry
from odoo.tools import SQL

from tests.bench.timing import Cost


def administer(query, name="postgres"):
    with closing(sql_db.db_connect(name).cursor()) as cursor:
        cursor.connection.autocommit = True
        cursor.execute(query)
        rows = cursor.fetchall() if cursor.description else []
        cursor.connection.autocommit = False
        return rows


def name_of(suffix):
    return f"{os.environ['PGDATABASE']}_{suffix}"


def copy_of(template, suffix):
    """Copy the database `ours`, `all`, `peer` or `plain`, and return the copy's name."""
    name = name_of(suffix)
    new, old = SQL.identifier(name), SQL.identifier(name_of(template))
    administer(SQL("DROP DATABASE IF EXISTS %s", new))
    administer(SQL("CREATE DATABASE %s TEMPLATE %s", new, old))
    return name


@contextmanager
def transaction(name):
    with Registry(name).cursor() as cursor:
        yield api.Environment(cursor, SUPERUSER_ID, {})


def _server_seconds(name):
    """The processor time of each PostgreSQL process that serves this database."""
    seconds = {}
    clients = "SELECT pid FROM pg_stat_activity WHERE backend_type = 'client backend'"
    for (pid,) in administer(SQL(f"{clients} AND datname = %s", name)):
        seconds[pid] = int(Path(f"/proc/{pid}/schedstat").read_text().split()[0]) / 1e9
    return seconds


def cost_on(name, work):
    """The processor time of Python and PostgreSQL together, and the number of queries."""
    gc.collect()
    before = _server_seconds(name)
    queries, started = sql_db.sql_counter, time.process_time()
    work()
    own, queries = time.process_time() - started, sql_db.sql_counter - queries
    served = sum(seconds - before.get(pid, 0) for pid, seconds in _server_seconds(name).items())
    return Cost(own + served, queries)


def trial(name, work, check=None):
    """The cost of `work(env)` from an empty record cache up to the commit, which is not made."""
    with transaction(name) as env:
        cost = cost_on(name, lambda: (work(env), env.cr.flush()))
        assert check is None or check(env), "The work did not have the expected result."
        env.cr.rollback()
    return cost
