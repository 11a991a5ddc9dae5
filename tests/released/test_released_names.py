import json

import pytest

from tests.apps.databases import apps_then_ours
from tests.harness.template import copy_of_template
from tests.released import command_names, promises, python_names

IN_ODOO = """
import json, pathlib
from tests.released import odoo_names, promises, python_names

names = odoo_names.of_odoo(env) | python_names.look_up(promises.read("app"))
pathlib.Path({result!r}).write_text(json.dumps(names))
"""
KINDS = (
    "engine",
    "command",
    "json",
    "app",
    "model",
    "field",
    "selection",
    "method",
    "route",
    "xmlid",
)


@pytest.fixture(scope="module")
def today(tmp_path_factory):
    result = tmp_path_factory.mktemp("names") / "in_odoo.json"
    # Only this database has the add-on for Inventory.
    with copy_of_template(apps_then_ours) as odoo:
        odoo.run_script("list the names", IN_ODOO.format(result=str(result)))
    engine = python_names.look_up(promises.read("engine"))
    return engine | command_names.of_commands() | json.loads(result.read_text())


@pytest.mark.parametrize("kind", KINDS)
def test_every_released_name_is_still_there(kind, today):
    released = promises.read(kind)
    assert released
    broken = list(promises.broken(released, today))
    assert not broken, "\n".join(broken)


def test_no_kind_goes_unchecked():
    assert promises.read(*KINDS) == promises.read()


@pytest.mark.parametrize(
    ("now", "kept"),
    [
        (lambda a, b=1, *, c=1: 0, True),
        (lambda a=1, b=1, new=1, c=1, **more: 0, True),
        (lambda a, *, c=1: 0, False),
        (lambda a, b=1: 0, False),
        (lambda renamed, b=1, *, c=1: 0, False),
        (lambda a, new=1, b=1, *, c=1: 0, False),
        (lambda a, b, *, c=1: 0, False),
        (lambda a, *, b=1, c=1: 0, False),
        (lambda a, b=1, *, c=1, new: 0, False),
    ],
)
def test_arguments_may_only_grow(now, kept):
    today = {"engine f": promises.arguments_of(now)}
    assert (not list(promises.broken({"engine f": "(a, b=, *, c=)"}, today))) == kept


def test_a_lost_name_and_a_changed_type_are_told():
    lost = [f"engine risk_management.{path}" for path in ("no:x", "tables:no", "tables:Cell.no")]
    released = dict.fromkeys(lost, "") | {"field a.b": "char"}
    today = python_names.look_up(lost) | {"field a.b": "text"}
    assert list(promises.broken(released, today)) == [
        *(f"{name} is gone" for name in lost),
        "field a.b was char, and is text",
    ]
