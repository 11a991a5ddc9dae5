"""The top bar of each role, and where the app opens, in a company that has nothing yet."""

import pytest
from playwright.sync_api import expect

USERS = """
env["res.lang"]._activate_lang("sr@latin")
ours = env["ir.module.module"].search([("name", "=like", "maintenance%")])
ours._load_module_terms(ours.mapped("name"), ["sr@latin"])
company = env["res.company"].create({"name": "Rudarski basen Kolubara"})
for role in ("employee", "expert", "technician", "planner", "manager"):
    group = "base.group_user" if role == "employee" else f"maintenance_risk.group_{role}"
    env["res.users"].with_context(no_reset_password=True).create({
        **dict.fromkeys(("name", "login", "password"), f"new_{role}"),
        "lang": "sr@latin" if role == "manager" else "en_US",
        "company_id": company.id,
        "company_ids": company.ids,
        "group_ids": env.ref(group).ids,
    })
"""
EVERYONES = ["Dashboard", "Maintenance", "Equipment", "Risk", "Reporting"]
PLANNERS = ["Risk Board", *EVERYONES, "Configuration"]
# The widest of the usual fonts. The spacing keeps the test strict on a machine that lacks it.
WIDE = '.o_main_navbar *:not(i) { font-family: "DejaVu Sans" !important; letter-spacing: .3px }'


@pytest.fixture(scope="module")
def odoo(odoo):
    odoo.run_script("add a user in each role", USERS)
    return odoo


def open_app(login, role):
    page = login(f"new_{role}")
    page.add_style_tag(content=WIDE)
    page.set_viewport_size({"width": 1280, "height": 720})
    page.locator(".o_navbar_apps_menu button").click()
    page.locator("[data-menu-xmlid='maintenance.menu_maintenance_title']").click()
    expect(page.locator(".o_menu_sections [data-menu-xmlid$='.menu_risk']")).to_be_attached()
    return page


def top_menus(page):
    return page.locator(".o_menu_sections > :visible")


@pytest.mark.parametrize(
    ("role", "menus", "own_work"),
    [
        ("employee", EVERYONES, "Maintenance Requests"),
        ("expert", EVERYONES, "My Surveys"),
        ("technician", EVERYONES, "My Work"),
        ("planner", PLANNERS, "Risk Board"),
    ],
)
def test_each_role_opens_the_app_on_its_own_work(login, role, menus, own_work):
    page = open_app(login, role)
    expect(page.locator(".o_action_manager").get_by_text(own_work, exact=True)).to_be_visible()
    expect(top_menus(page)).to_have_text(menus)


def test_a_managers_menus_fit_in_serbian(login):
    page = open_app(login, "manager")
    page.wait_for_url("**/risk-board")
    expect(top_menus(page)).to_have_count(7)
    expect(top_menus(page).nth(4)).to_have_text("Rizik")
    expect(page.locator(".o_menu_sections_more")).to_have_count(0)
