"""./run test [STAGE [ARGUMENTS]]: every stage, or one with further arguments for its tool."""

import signal
import subprocess
import sys
import time
from collections.abc import Callable

from risk_management.errors import InputError
from risk_management.server import folders
from risk_management.server.odoo_process import Odoo
from risk_management.server.reporting import ServerError, say
from tests.harness.connections import no_outside_connections
from tests.harness.template import copy_of_template


def tool(*command: str, env: dict[str, str] | None = None) -> bool:
    done = subprocess.run([sys.executable, "-m", *command], cwd=folders.CODE, env=env)
    return done.returncode == 0


def pytest(paths: str, *arguments: str, env: dict[str, str] | None = None) -> bool:
    # Unlike plain arguments, these paths give way to any that the caller names.
    return tool("pytest", "-o", f"testpaths={paths}", *arguments, env=env)


def lint(*arguments: str) -> bool:
    return all([tool("ruff", "check", *arguments), tool("ruff", "format", "--check", *arguments)])


def types(*arguments: str) -> bool:
    engine = tool("mypy", "--scripts-are-modules", "risk_management", "run", *arguments)
    return tool("mypy", "--config-file=mypy-addons.ini", *arguments) and engine


def engine(*arguments: str) -> bool:
    others = [f"--ignore=tests/{name}" for name in ("bench", "browser", "harness", "server")]
    return pytest("tests risk_management", "--doctest-modules", *others, *arguments)


def addons(*arguments: str) -> bool:
    with no_outside_connections(), copy_of_template() as odoo:
        return addon_tests(odoo, *arguments)


def addon_tests(odoo: Odoo, *arguments: str) -> bool:
    options = ["-p", "pytest_odoo", "-p", "tests.harness.skips", "--odoo-http"]
    options += [f"--odoo-database={odoo.database.name}", "--odoo-log-level=info"]
    options += [f"--odoo-extra=logfile={odoo.log}", "--import-mode=prepend"]
    return pytest("addons/*/tests", *options, *arguments, env=odoo.environment())


def browser(*arguments: str) -> bool:
    return pytest("tests/browser", *arguments)


def server(*arguments: str) -> bool:
    return pytest("tests/server", *arguments)


STAGES: dict[str, Callable[..., bool]] = {
    stage.__name__: stage for stage in (lint, types, engine, addons, browser, server)
}


def run_stage(name: str, arguments: list[str]) -> tuple[bool, str]:
    say(f"\n#### {name}")
    started = time.monotonic()
    try:
        passed = STAGES[name](*arguments)
    except (InputError, ServerError, AssertionError) as error:
        say(str(error))
        passed = False
    return passed, f"{name:8} {'ok' if passed else 'FAILED':6} {time.monotonic() - started:4.0f} s"


def main(arguments: list[str]) -> int:
    if arguments and arguments[0] not in STAGES:
        say(f"{__doc__}\nStages: {', '.join(STAGES)}")
        return 0 if arguments[0] in ("-h", "--help") else 2
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    results = [run_stage(name, arguments[1:]) for name in arguments[:1] or STAGES]
    say("\n".join(["", *(line for _, line in results)]))
    return 0 if all(passed for passed, _ in results) else 1


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except KeyboardInterrupt:
        sys.exit(130)
