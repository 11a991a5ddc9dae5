"""./run test [STAGE [ARGUMENTS]]: every stage, or one with further arguments for its tool."""

import shlex
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable

from risk_management.errors import InputError
from risk_management.server import folders
from risk_management.server.odoo_process import Odoo
from risk_management.server.reporting import ServerError, say
from tests.harness.connections import no_outside_connections
from tests.harness.javascript import javascript_faults
from tests.harness.template import copy_of_template

SIDE_BY_SIDE = 2


def tool(*command: str, env: dict[str, str] | None = None) -> bool:
    done = subprocess.run([sys.executable, "-m", *command], cwd=folders.CODE, env=env)
    return done.returncode == 0


def pytest(paths: str, *arguments: str, env: dict[str, str] | None = None) -> bool:
    # Unlike plain arguments, these paths give way to any that the caller names.
    return tool("pytest", "-o", f"testpaths={paths}", *arguments, env=env)


def lint(*arguments: str) -> bool:
    python = [tool("ruff", "check", *arguments), tool("ruff", "format", "--check", *arguments)]
    faults = javascript_faults(folders.CODE)
    print(*faults, f"JavaScript: {len(faults)} faults", sep="\n")
    return all(python) and not faults


def types(*arguments: str) -> bool:
    engine = tool("mypy", "--scripts-are-modules", "risk_management", "run", *arguments)
    return tool("mypy", "--config-file=mypy-addons.ini", *arguments) and engine


def engine(*arguments: str) -> bool:
    others = [f"--ignore=tests/{name}" for name in ("bench", "harness", *STAGES)]
    return pytest("tests risk_management", "--doctest-modules", *others, *arguments)


def addons(*arguments: str) -> bool:
    with no_outside_connections(), copy_of_template() as odoo:
        return addon_tests(odoo, *arguments)


def addon_tests(odoo: Odoo, *arguments: str) -> bool:
    options = ["-p", "pytest_odoo", "-p", "tests.harness.skips", "--odoo-http"]
    options += [f"--odoo-database={odoo.database.name}", "--odoo-log-level=info"]
    options += [f"--odoo-extra=logfile={odoo.log}", "--import-mode=prepend"]
    odoos_own = odoo.source.addons_folders()[-1] / "maintenance" / "tests"
    return pytest(
        f"addons/*/tests {shlex.quote(str(odoos_own))}",
        *options,
        *arguments,
        env=odoo.environment(),
    )


def browser(*arguments: str) -> bool:
    return pytest("tests/browser", *arguments)


def server(*arguments: str) -> bool:
    return pytest("tests/server", *arguments)


def faults(*arguments: str) -> bool:
    return pytest("tests/faults", *arguments)


def apps(*arguments: str) -> bool:
    return pytest("tests/apps", *arguments)


def released(*arguments: str) -> bool:
    return pytest("tests/released", *arguments)


# The slowest come early, so that two stages at a time finish close together.
STAGES: dict[str, Callable[..., bool]] = {
    stage.__name__: stage
    for stage in (addons, browser, apps, server, faults, engine, types, lint, released)
}


def run_stage(name: str, arguments: list[str]) -> bool:
    try:
        return STAGES[name](*arguments)
    except (InputError, ServerError, AssertionError) as error:
        say(str(error))
        return False


def run_all() -> bool:
    """Two stages at a time, each in a process of its own. Its output is shown when it ends."""
    waiting, running, results = list(STAGES), {}, {}
    try:
        while waiting or running:
            while waiting and len(running) < SIDE_BY_SIDE:
                name, log = waiting.pop(0), tempfile.TemporaryFile("w+", errors="replace")  # noqa: SIM115
                say(f"Starting {name} ...")
                command = [sys.executable, "-m", "tests.harness", name]
                process = subprocess.Popen(command, cwd=folders.CODE, stdout=log, stderr=log)
                running[name] = process, log, time.monotonic()
            time.sleep(0.2)
            for name, (process, log, started) in list(running.items()):
                if process.poll() is not None:
                    del running[name]
                    results[name] = process.returncode == 0, time.monotonic() - started
                    with log:
                        log.seek(0)
                        print(f"\n#### {name}\n{log.read()}", flush=True)
    finally:
        for process, _log, _started in running.values():
            process.terminate()
            process.wait()
    for name, (passed, seconds) in results.items():
        say(f"{name:8} {'ok' if passed else 'FAILED':6} {seconds:4.0f} s")
    return all(passed for passed, _ in results.values())


def main(arguments: list[str]) -> int:
    if arguments and arguments[0] not in STAGES:
        say(f"{__doc__}\nStages: {', '.join(STAGES)}")
        return 0 if arguments[0] in ("-h", "--help") else 2
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    passed = run_stage(arguments[0], arguments[1:]) if arguments else run_all()
    return 0 if passed else 1


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
