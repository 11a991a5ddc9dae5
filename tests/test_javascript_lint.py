import re
import shutil

import pytest

from risk_management.server import folders
from tests.harness.javascript import javascript_faults

SETTINGS = folders.CODE / "deno.jsonc"
EXEMPT = re.findall(r'"(addons/.*\.js)"', SETTINGS.read_text())
NEW = "addons/maintenance_risk/static/src/new.js"
GOOD = """import { registry } from "@web/core/registry";
import { zone } from "./zone";

registry.category("actions").add(zone, () => document.title + window.origin + luxon.VERSION);
"""


@pytest.fixture
def faults(tmp_path):
    def of(name, code):
        shutil.copy(SETTINGS, tmp_path)
        (tmp_path / name).parent.mkdir(parents=True)
        (tmp_path / name).write_text(code)
        return javascript_faults(tmp_path)

    return of


def test_a_module_in_odoos_style_passes(faults):
    assert faults(NEW, GOOD) == []


@pytest.mark.parametrize(
    ("code", "cause"),
    [
        (GOOD.replace("document", "documnet"), "documnet is not defined"),
        (GOOD + "const idle = 1;", "no-unused-vars"),
        (GOOD + "export const same = zone == 1;", "eqeqeq"),
        (GOOD + "export const = ;", "SyntaxError"),
    ],
)
def test_a_fault_in_a_new_file_is_told(faults, code, cause):
    (fault,) = faults(NEW, code)
    assert "new.js" in fault
    assert cause in fault


def test_an_exempt_file_is_passed_over(faults):
    assert faults(EXEMPT[0], "var idle = undefinedName;") == []


def test_each_exempt_file_exists():
    assert [name for name in EXEMPT if not (folders.CODE / name).is_file()] == []
