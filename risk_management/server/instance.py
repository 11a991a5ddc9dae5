"""Puts Odoo and a database together, ready to run."""

import os
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path

from risk_management.server.database import Database, existing_database
from risk_management.server.odoo_process import Odoo
from risk_management.server.odoo_source import find_odoo
from risk_management.server.postgres import embedded_database


@contextmanager
def open_instance(
    data_folder: Path, odoo_path: Path | None = None, database_url: str | None = None
) -> Iterator[Odoo]:
    database_server: AbstractContextManager[Database]
    if database_url is None:
        # libpq would apply variables meant for another server, such as PGHOSTADDR, to ours.
        for name in [name for name in os.environ if name.startswith("PG")]:
            del os.environ[name]
        database_server = embedded_database(data_folder)
    else:
        # A wrong URL is reported before the long download.
        database_server = nullcontext(existing_database(database_url))
    source = find_odoo(odoo_path)
    with database_server as database:
        yield Odoo(source, database, data_folder)
