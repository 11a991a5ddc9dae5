"""No field or method of ours takes a name that any add-on of Odoo's gives the same model."""

import textwrap

import pytest

from risk_management.server import folders
from risk_management.server.odoo_source import find_odoo
from tests.apps.clashes import clashes, read_addons, read_orm

# Released before it was found. Ours states every attribute, and test_main_job.py runs beside it.
HANDLED = {
    ("maintenance.risk.survey", "rating_ids", "rating"),
    ("maintenance.risk.ranking.survey", "rating_ids", "rating"),
}
REPLACED = {
    # Odoo's would reopen a request into a stage that may be done.
    ("maintenance.request", "reset_equipment_request", "maintenance"),
    ("maintenance.request", "stage_id", "maintenance"),  # only its default, for the same reason
    ("maintenance.risk.fact", "write", "orm"),  # it always refuses
    # It reaches super() through _create_draft.
    ("maintenance.risk.assessment", "create", "mail"),
    ("maintenance.risk.assessment", "create", "orm"),
}
MEANT_TO_BE_REPLACED = {("_compute_display_name", "orm")}


def addons_in(*places):
    return read_addons(path.parent for each in places for path in each.glob("*/__manifest__.py"))


def test_nothing_of_ours_clashes_with_an_addon_of_odoos():
    odoo = find_odoo()
    theirs = addons_in(*odoo.addons_folders())
    theirs.members += read_orm(odoo.root / "odoo" / "orm" / "models.py")
    found = {
        (our.model, our.name, their.addon)
        for our, their in clashes(addons_in(folders.ADDONS), theirs)
        if (their.name, their.addon) not in MEANT_TO_BE_REPLACED
    }
    assert found - REPLACED == HANDLED, "Rename ours, or list a deliberate override in REPLACED"


THEIRS = """
class Thread(models.AbstractModel):
    _name = "thread"
    _inherit = ["far.mixin"]

class FarMixin(models.AbstractModel):
    score = fields.Float()

    def act(self):
        pass

class Task(models.Model):
    _name = "task"
    _inherit = ["thread"]
    stage = fields.Char()
"""


@pytest.mark.parametrize(
    ("header", "member", "clash"),
    [
        ('_name = "ours"; _inherit = ["thread"]', "score = fields.Char()", "score"),
        ('_name = "ours"; _inherit = ["thread"]', "def act(self):\n    pass", "act"),
        ('_name = "ours"; _inherit = ["thread"]', "def act(self):\n    super().act()", None),
        ('_name = "ours"; _inherit = ["thread"]', "def act(self):\n    super().other()", "act"),
        ('_name = "ours"; _inherit = ["thread"]', "stage = fields.Char()", None),
        ('_name = "ours"', "score = fields.Char()", None),
        ('_inherit = "thread"', "stage = fields.Char()", "stage"),
        ('_inherit = "base"', "def stage(self):\n    pass", "stage"),
    ],
)
def test_what_counts_as_a_clash(tmp_path, header, member, clash):
    ours = "class Ours(models.Model):\n" + textwrap.indent(f"{header}\n{member}", "    ")
    for name, code in (("ours", ours), ("theirs", THEIRS)):
        (tmp_path / name).mkdir()
        (tmp_path / name / "models.py").write_text(code)
    found = clashes(read_addons([tmp_path / "ours"]), read_addons([tmp_path / "theirs"]))
    assert [our.name for our, _ in found] == ([clash] if clash else [])
