"""The address of one PostgreSQL database, and connections to it."""

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from typing import Any

import psycopg2
import psycopg2.extensions
from psycopg2 import sql

from risk_management.errors import InputError

DEFAULT_NAME = "risk_management"
Cursor = Any
# libpq reads every other parameter from "PG" and its name in capitals.
_VARIABLES = {
    "dbname": "PGDATABASE",
    "application_name": "PGAPPNAME",
    "channel_binding": "PGCHANNELBINDING",
    "client_encoding": "PGCLIENTENCODING",
    "target_session_attrs": "PGTARGETSESSIONATTRS",
}


@dataclass(frozen=True)
class Database:
    parameters: Mapping[str, str] = field(repr=False)  # libpq's; they may hold a password

    @property
    def name(self) -> str:
        return self.parameters["dbname"]

    def environment(self) -> dict[str, str]:
        """The address as variables, which other users cannot read as they can a command line."""
        return {
            _VARIABLES.get(name, f"PG{name.upper()}"): value
            for name, value in self.parameters.items()
        }

    @contextmanager
    def cursor(self, **other_parameters: str) -> Iterator[Cursor]:
        """A cursor that commits each statement."""
        parameters = {"connect_timeout": "10", **self.parameters, **other_parameters}
        with closing(psycopg2.connect(**parameters)) as connection:
            connection.autocommit = True
            yield connection.cursor()

    def create_if_missing(self) -> None:
        try:
            with self.cursor():
                return
        except psycopg2.OperationalError:
            with self.cursor(dbname="postgres") as cursor:
                cursor.execute("SELECT FROM pg_database WHERE datname = %s", [self.name])
                if cursor.rowcount:
                    raise
                # The settings that Odoo gives its own databases.
                create = "CREATE DATABASE {} ENCODING 'UTF8' LC_COLLATE 'C' TEMPLATE template0"
                cursor.execute(sql.SQL(create).format(sql.Identifier(self.name)))


def existing_database(url: str) -> Database:
    """Check what `--database-url` names, and create the database if the server lacks it."""
    try:
        database = Database({"dbname": DEFAULT_NAME, **psycopg2.extensions.parse_dsn(url)})
    except psycopg2.ProgrammingError:
        # libpq's message quotes the URL, password included.
        raise InputError(
            "--database-url must look like postgresql://USER:PASSWORD@HOST:PORT/DATABASE."
        ) from None
    if database.parameters.get("user", os.environ.get("PGUSER")) == "postgres":
        raise InputError(
            "Odoo refuses the role postgres. Make another, for instance with "
            "`createuser --createdb --pwprompt odoo`, and name it in --database-url."
        )
    if not re.fullmatch(r"[A-Za-z0-9][\w.-]*", database.name):
        raise InputError(
            f"Odoo cannot use a database named {database.name!r}: "
            "keep to letters, digits, dots, hyphens and underscores."
        )
    try:
        database.create_if_missing()
    except psycopg2.Error as error:
        cause = " ".join(str(error).split())
        raise InputError(f"The database in --database-url cannot be used: {cause}") from error
    return database
