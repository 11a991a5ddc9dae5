"""The embedded PostgreSQL of a data folder, shared by the commands that use it at one time.

It has no TCP port. It trusts whoever reaches its socket, which is in a private folder.
"""

import os
import shutil
import signal
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import psycopg2

from risk_management.server.database import DEFAULT_NAME, Database
from risk_management.server.locks import is_held, locked
from risk_management.server.postgres_programs import Programs
from risk_management.server.reporting import ServerError, say

ROLE = "odoo"
PORT = "5432"  # only a part of the socket's name
RUN_FOLDER_PREFIX = "risk-management-postgres-"
PATIENCE_SECONDS = 120


@contextmanager
def embedded_database(data_folder: Path) -> Iterator[Database]:
    """Start the server, or join it if it runs. The last command to leave stops it."""
    cluster = _Cluster(data_folder)
    changing = data_folder / "locks" / "postgres-changing"
    in_use = data_folder / "locks" / "postgres-in-use"
    try:
        with ExitStack() as membership:
            with locked(changing):
                membership.enter_context(locked(in_use, shared=True))
                database = cluster.start()
            yield database
    finally:
        with locked(changing):
            if not is_held(in_use):
                cluster.stop()


class _Cluster:
    def __init__(self, data_folder: Path) -> None:
        self._folder = data_folder / "postgres"
        self._pid_file = self._folder / "postmaster.pid"
        self._log = data_folder / "logs" / "postgres.log"
        # Every PostgreSQL process inherits this lock. Unlike a process id, it cannot go stale.
        self._running = data_folder / "locks" / "postgres-running"
        self._new_run_folder: Path | None = None

    def start(self) -> Database:
        if not self._await_answer():
            self._launch()
            if not self._await_answer():
                raise ServerError.from_log("PostgreSQL did not start", self._log)
        database = self._database()
        with database.cursor(user="postgres", dbname="postgres") as cursor:
            cursor.execute("SELECT FROM pg_roles WHERE rolname = %s", [ROLE])
            if not cursor.rowcount:
                cursor.execute(f"CREATE ROLE {ROLE} LOGIN CREATEDB")
        database.create_if_missing()
        return database

    def stop(self) -> None:
        run_folder = self._run_folder() if is_held(self._running) else None
        for _ in self._while_running():
            # Asked each time round, as a server that has only just started has no pid file yet.
            with suppress(FileNotFoundError, IndexError, ProcessLookupError):
                os.kill(int(self._pid_file.read_text().split()[0]), signal.SIGINT)
        _remove_run_folder(run_folder or self._new_run_folder)

    def _await_answer(self) -> bool:
        """Wait until the server takes connections (True), or none of its processes is left."""
        return any(self._answers() for _ in self._while_running())

    def _while_running(self) -> Iterator[None]:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while is_held(self._running):
            if time.monotonic() > deadline:
                raise ServerError.from_log("PostgreSQL does not respond", self._log)
            yield
            time.sleep(0.05)

    def _answers(self) -> bool:
        if self._run_folder() is None:
            return False
        try:
            with self._database().cursor(user="postgres", dbname="postgres"):
                return True
        except psycopg2.OperationalError:
            return False

    def _launch(self) -> None:
        say("Starting PostgreSQL ...")
        if not self._answers():
            # Left by a kill. PostgreSQL would take a reused process id for a running server.
            _remove_run_folder(self._run_folder())
            self._pid_file.unlink(missing_ok=True)
        # A socket's path has about 100 characters at most, so it cannot be in the data folder.
        run_folder = Path(tempfile.mkdtemp(prefix=RUN_FOLDER_PREFIX, dir="/tmp"))
        self._new_run_folder = run_folder
        programs = Programs(run_folder, self._log)
        with locked(self._running) as lock:
            if not self._folder.exists():
                self._initialise(programs, lock)
            self._folder.chmod(0o700)  # as PostgreSQL demands, and a restored copy may lack
            arguments = ["-h", "", "-k", str(run_folder), "-p", PORT]
            programs.start("postgres", self._folder, arguments, [lock])

    def _initialise(self, programs: Programs, lock: int) -> None:
        unfinished = self._folder.with_suffix(".partial")
        shutil.rmtree(unfinished, ignore_errors=True)
        unfinished.mkdir(mode=0o700)
        arguments = ["--username=postgres", "--auth=trust", "--encoding=UTF8", "--locale=C"]
        # The built-in provider folds the case of all letters, whatever locales the machine has.
        arguments += ["--locale-provider=builtin", "--builtin-locale=C.UTF-8"]
        if programs.start("initdb", unfinished, arguments, [lock]).wait():
            raise ServerError.from_log("PostgreSQL could not make its files", self._log)
        unfinished.rename(self._folder)

    def _database(self) -> Database:
        address = {"host": str(self._run_folder()), "port": PORT}
        return Database({**address, "user": ROLE, "dbname": DEFAULT_NAME})

    def _run_folder(self) -> Path | None:
        try:
            socket_folder = self._pid_file.read_text().splitlines()[4]
        except (FileNotFoundError, IndexError):
            return None
        return Path(socket_folder) if socket_folder else None


def _remove_run_folder(folder: Path | None) -> None:
    if folder and folder.name.startswith(RUN_FOLDER_PREFIX):
        shutil.rmtree(folder, ignore_errors=True)
