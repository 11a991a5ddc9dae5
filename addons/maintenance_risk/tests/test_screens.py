import json

from odoo.tests import HttpCase, new_test_user, tagged

TECHNICIAN = ["Findings", "Inspections", "Tasks and Forecast", "Weak Points"]
PLANNER = ["Assessments", "My Surveys", "Risk Policy", "Survey Templates"]
# Opens each of the role's menus in this add-on; a JavaScript error fails the test.
OPEN_MENUS = """(async () => {
    const { menu } = odoo.__WOWL_DEBUG__.root.env.services;
    const ours = menu.getAll().filter((m) => m.actionID && m.xmlid.startsWith("maintenance_risk."));
    for (const item of ours) {
        await menu.selectMenu(item);
    }
    const names = ours.map((item) => item.name);
    const [shown, hidden] = %s;
    const right = shown.every((n) => names.includes(n)) && !hidden.some((n) => names.includes(n));
    right ? console.log("test successful") : console.error(`Menus: ${names}`);
})()"""


@tagged("post_install", "-at_install")
class TestScreens(HttpCase):
    def check_menus(self, role, names):
        user = new_test_user(self.env, f"test_{role}", groups=f"maintenance_risk.group_{role}")
        self.browser_js(
            "/odoo/maintenance",
            OPEN_MENUS % json.dumps([names, [n for n in TECHNICIAN + PLANNER if n not in names]]),
            ready="!!document.querySelector('.o_action_manager > *')",
            login=user.login,
        )

    def test_expert(self):
        self.check_menus("expert", ["My Surveys"])

    def test_technician(self):
        self.check_menus("technician", TECHNICIAN)

    def test_planner(self):
        self.check_menus("planner", TECHNICIAN + PLANNER)
