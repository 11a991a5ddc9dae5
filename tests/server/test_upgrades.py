DATA_FILE = "addons/maintenance_risk/data.xml"
REPORT = """
example = env.ref("base.module_maintenance_risk_example")
print(env.ref("maintenance_risk.marker").name, example.state)
"""


def test_a_changed_addon_is_upgraded_and_a_removed_example_stays_away(checkout, data):
    uninstall = 'env.ref("base.module_maintenance_risk_example").button_immediate_uninstall()'
    assert checkout.run("shell", "--data-dir", data, script=uninstall).returncode == 0
    checkout.edit(DATA_FILE, "First edition", "Second edition")
    checkout.edit("addons/maintenance_risk_example/data.xml", "Pat", "Kim")

    done = checkout.run("shell", "--data-dir", data, script=REPORT)
    assert "Upgrading maintenance_risk ..." in done.stderr
    assert done.stdout == "Second edition uninstalled\n"
    assert "Upgrading" not in checkout.run("shell", "--data-dir", data).stderr


def test_a_failed_upgrade_names_its_cause_and_is_tried_again(checkout, data):
    checkout.edit(DATA_FILE, 'name="name"', 'name="no_such_field"')
    for _ in range(2):
        failed = checkout.run("shell", "--data-dir", data, script=REPORT)
        assert (failed.returncode, failed.stdout) == (1, "")
        assert "Odoo could not load the add-ons" in failed.stderr
        assert "no_such_field" in failed.stderr

    checkout.edit(DATA_FILE, 'name="no_such_field"', 'name="name"')
    mended = checkout.run("shell", "--data-dir", data, script=REPORT)
    assert mended.stdout == "First edition installed\n"
