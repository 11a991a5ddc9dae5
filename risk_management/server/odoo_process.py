"""Runs Odoo as a child process, on one database and data folder."""

import configparser
import os
import re
import subprocess
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from risk_management.errors import InputError
from risk_management.server import folders, odoo_child
from risk_management.server.database import Database
from risk_management.server.odoo_source import OdooSource
from risk_management.server.reporting import ServerError, say

Process = subprocess.Popen[str]
FIRST_CONFIGURATION = """\
[options]
; Further Odoo settings go here. The launcher sets the database, the address and the folders.
; An empty master password matches nothing.
admin_passwd =
"""
STOP_SECONDS = 15
# With workers in its configuration, even Odoo's shell would take the server's port.
NO_SERVER = ("--no-http", "--workers=0")


@dataclass(frozen=True)
class Odoo:
    source: OdooSource
    database: Database
    data_folder: Path

    @property
    def log(self) -> Path:
        return self.data_folder / "logs" / "odoo.log"

    @property
    def configuration(self) -> Path:
        return self.data_folder / "odoo" / "odoo.conf"

    def configured_number(self, name: str) -> int | None:
        """A setting in the user's configuration file, if it is there."""
        settings = configparser.RawConfigParser()
        try:
            settings.read(self.configuration)
            text = settings.get("options", name, fallback="")
            # Odoo reads these words as no value.
            return None if text in ("", "False", "false", "None") else int(text)
        except configparser.Error as error:
            raise InputError(f"{self.configuration} cannot be read: {error}") from error
        except ValueError:
            raise InputError(f"{name} in {self.configuration} must be a whole number.") from None

    def environment(self) -> dict[str, str]:
        """The variables that point an Odoo process here. They outrank its configuration file."""
        if not self.configuration.exists():
            self.configuration.write_text(FIRST_CONFIGURATION)
        python_path = [folders.CODE, *self.source.python_path(), os.environ.get("PYTHONPATH")]
        return {
            # A thread for each core would use up the address space that Odoo allows itself.
            "OPENBLAS_NUM_THREADS": "1",
            **{name: value for name, value in os.environ.items() if not name.startswith("ODOO_")},
            **self.database.environment(),
            "PYTHONPATH": os.pathsep.join(map(str, filter(None, python_path))),
            "PYTHONSAFEPATH": "1",
            "ODOO_RC": str(self.configuration),
            "ODOO_ADDONS_PATH": ",".join(map(str, [*self.source.addons_folders(), folders.ADDONS])),
            "ODOO_DATA_DIR": str(self.data_folder / "odoo"),
            "ODOO_DBFILTER": f"^{re.escape(self.database.name)}$",
            "ODOO_HTTP_INTERFACE": "127.0.0.1",
            "ODOO_LIST_DB": "False",
        }

    @contextmanager
    def running(
        self, arguments: Sequence[str], websocket_channel: int | None = None, **streams: Any
    ) -> Iterator[Process]:
        """Run Odoo's command for the length of the block."""
        child_end, own_end = os.pipe()
        passed = {odoo_child.LIFELINE_VARIABLE: child_end}
        if websocket_channel is not None:
            passed[odoo_child.WEBSOCKETS_VARIABLE] = websocket_channel
        try:
            with subprocess.Popen(
                [sys.executable, odoo_child.__file__, *arguments],
                env={**self.environment(), **{name: str(fd) for name, fd in passed.items()}},
                pass_fds=list(passed.values()),
                text=True,
                errors="replace",
                **streams,
            ) as process:
                try:
                    yield process
                finally:
                    _stop(process)
        finally:
            os.close(child_end)
            os.close(own_end)

    def run_task(self, purpose: str, arguments: Sequence[str], script: str = "") -> None:
        """Run Odoo to its end with its output in the log, and name each add-on it loads data of."""
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
        arguments = [*arguments, "--logfile=", *NO_SERVER]
        with (
            self.log.open("a", buffering=1) as log,
            self.running(arguments, start_new_session=True, **pipes) as process,
        ):
            assert process.stdin and process.stdout
            process.stdin.write(script)
            process.stdin.close()
            for line in process.stdout:
                log.write(line)
                if loading := re.search(r"modules\.loading: Loading module (\w+) ", line):
                    say(f"  {loading[1]}")
            failed = process.wait()
        if failed:
            raise ServerError.from_log(f"Odoo could not {purpose}", self.log)

    def run_script(self, purpose: str, script: str, *options: str) -> None:
        """Run Python in Odoo's shell, and commit."""
        self.run_task(purpose, ["shell", *options], f"{script}\nenv.cr.commit()")


def _stop(process: Process) -> None:
    process.terminate()
    try:
        process.wait(STOP_SECONDS)
    except subprocess.TimeoutExpired:
        process.kill()
