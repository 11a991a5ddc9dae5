"""A copy of the launcher with two small add-ons in place of ours, driven as a user would."""

import os
import re
import shutil
import signal
import subprocess
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil

from risk_management.server import folders

PATIENCE_SECONDS = 300
APP_DATA = """<odoo>
    <record id="marker" model="res.partner"><field name="name">First edition</field></record>
</odoo>"""
EXAMPLE_DATA = """<odoo noupdate="1">
    <record id="user_planner" model="res.users">
        <field name="name">Pat Planner</field>
        <field name="login">planner</field>
        <field name="password">planner</field>
    </record>
</odoo>"""


class Checkout:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        for name in ("risk_management", "requirements"):
            shutil.copytree(folders.CODE / name, folder / name)
        shutil.copy(folders.CODE / "run", folder)
        self._add_addon("maintenance_risk", "web", APP_DATA)
        self._add_addon("maintenance_risk_example", "maintenance_risk", EXAMPLE_DATA)

    def _add_addon(self, name: str, dependency: str, data: str) -> None:
        addon = self.folder / "addons" / name
        addon.mkdir(parents=True)
        manifest = {"name": name, "depends": [dependency], "data": ["data.xml"]}
        manifest |= {"author": "Tests", "license": "LGPL-3", "version": "19.0.1.0.0"}
        (addon / "__manifest__.py").write_text(repr(manifest))
        (addon / "__init__.py").touch()
        (addon / "data.xml").write_text(data)

    def edit(self, name: str, old: str, new: str) -> None:
        path = self.folder / name
        assert old in path.read_text()
        path.write_text(path.read_text().replace(old, new))

    def run(self, *arguments, script="", **options) -> subprocess.CompletedProcess:
        return run_to_end(self.folder / "run", *arguments, script=script, **options)

    def start(self, *arguments, **options):
        return started(self.folder / "run", "--port=0", *arguments, **options)


def run_to_end(*command, script="", **options) -> subprocess.CompletedProcess:
    return subprocess.run(
        command, input=script, capture_output=True, text=True, timeout=PATIENCE_SECONDS, **options
    )


class Started:
    def __init__(self, process: subprocess.Popen) -> None:
        self.process = process
        self.output = ""

    def read_until(self, text: str) -> None:
        for line in self.process.stdout:
            self.output += line
            if text in line:
                return
        raise AssertionError(f"The command ended before it said {text!r}:\n{self.output}")

    def wait_until_ready(self) -> str:
        self.read_until("Press Ctrl-C")
        return re.search(r"Ready at (\S+)", self.output)[1]

    def children(self) -> list[psutil.Process]:
        return psutil.Process(self.process.pid).children(recursive=True)

    def press_ctrl_c(self) -> int:
        os.killpg(self.process.pid, signal.SIGINT)
        return self.process.wait(PATIENCE_SECONDS)

    def kill(self, *, with_children: bool = False) -> None:
        children = self.children()
        self.process.kill()
        self.process.wait()
        for child in children if with_children else []:
            with suppress(psutil.NoSuchProcess):
                child.kill()


@contextmanager
def started(*command, **options):
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with subprocess.Popen(
        command, text=True, start_new_session=True, **pipes, **options
    ) as process:
        try:
            yield Started(process)
        finally:
            process.terminate()


def still_running(processes: list[psutil.Process]) -> list[psutil.Process]:
    """Those that have not ended, once they have had time to."""
    _, left = psutil.wait_procs(processes, timeout=10)
    return [process for process in left if process.status() != psutil.STATUS_ZOMBIE]
