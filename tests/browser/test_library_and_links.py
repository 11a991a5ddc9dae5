"""A fleet from the library and a spreadsheet, and a survey answered with no account."""

import re
from urllib.parse import urlsplit

from playwright.sync_api import expect

from tests.browser.steps import button, compare, field, fits_the_screen, open_menu, pick, rate, save


def test_fifty_machines_take_an_entry_and_a_later_change(login, rpc):
    planner = rpc("planner")
    category = planner("maintenance.equipment.category", "create", {"name": "Conveyors"})
    machines = [{"name": f"Conveyor {n}", "category_id": category} for n in range(1, 51)]
    planner("maintenance.equipment", "create", machines)
    page = login("planner")
    open_menu(page, "Risk", "Library")
    button(page, "New").click()
    field(page, "name").locator("input").fill("Belt conveyor")
    pick(page, "category_id", "Conveyors")
    save(page)
    dialog = page.get_by_role("dialog")

    def upload(text):
        button(page, "Import").click()
        with page.expect_download() as blank:
            button(dialog, "Download a Blank File").click()
        assert blank.value.suggested_filename == "Weak points and tasks.xlsx"
        file = {"name": "belt.csv", "mimeType": "text/csv", "buffer": text.encode()}
        dialog.locator("input[type=file]").set_input_files(file)
        expect(field(dialog, "file").locator("input.o_input")).to_have_value("belt.csv")
        button(dialog, "Preview").click()
        button(dialog, "Import").click()
        expect(dialog).to_be_hidden()

    def apply(*rows):
        button(page, "Preview Changes").click()
        expect(dialog.locator("tbody tr")).to_have_text([re.compile(row, re.S) for row in rows])
        button(dialog, "Apply").click()
        expect(button(page, "Preview Changes")).to_be_hidden()

    upload("Weak point;Kind;At least every\nDrive pulley;visual;3 months")
    apply(r"Added.*Drive pulley.*Weak point\s*50", r"Added.*At least every 3 months\s*50")
    of_fleet = [("equipment_id.category_id", "=", category)]
    tasks = planner("maintenance.risk.task", "search", of_fleet, order="id")
    planner("maintenance.risk.task", "write", tasks[:1], {"ceiling_count": 1})
    upload("Weak point;Kind;At least every\nDrive pulley;visual;2 months")
    apply(r"Changed.*from 3 months to 2 months\s*49", r"Kept.*stays 1 month.*Conveyor 1\s*$")
    intervals = [
        row["interval"] for row in planner("maintenance.risk.task", "read", tasks, ["interval"])
    ]
    assert intervals == ["1 month", *["2 months"] * 49]


def test_an_outside_expert_answers_on_a_phone(login, rpc):
    planner, page = rpc("planner"), login("planner")
    domain = [("code", "=", "P6"), ("equipment_id.name", "=", "Excavator SRs2000 No. 1")]
    (point,) = planner("maintenance.risk.weak.point", "search", domain)
    page.goto(f"/odoo/weak-points/{point}")
    button(page, "Invite Experts").click()
    field(page, "outside_experts").locator("textarea").fill("Rope maker <ropes@example.com>")
    button(page, "Send Invitations").click()
    expect(page.get_by_text("Surveys sent: 1.")).to_be_visible()
    (survey,) = planner(
        "maintenance.risk.survey", "search_read", [("expert_email", "!=", False)], ["link_url"]
    )

    phone = login(None, phone=True)
    phone.goto(urlsplit(survey["link_url"]).path)
    expect(phone.get_by_role("heading", name="P6 Boom hoist rope")).to_be_visible()
    button(phone, "Submit").tap()
    expect(phone.get_by_role("alert")).to_contain_text("Please answer these first")
    rate(phone, "Rare", "Major disruption", "Easy")
    phone.get_by_role("slider").nth(1).press("ArrowRight")
    compare(phone, "Severity, a little more", "Both equally")
    expect(phone.locator(".o_risk_prefilled")).to_have_text("Severity, a little more")
    expect(phone.get_by_text("Saved.")).to_be_visible()
    assert fits_the_screen(phone)
    phone.reload()
    expect(phone.get_by_role("slider").nth(1)).to_have_attribute("aria-valuenow", "4.05")
    phone.get_by_label("Comment").fill("Broken wires near the drum")
    button(phone, "Submit").tap()
    expect(phone.get_by_role("status")).to_contain_text("Your answers are submitted")

    page.goto(f"/odoo/maintenance.risk.survey/{survey['id']}")
    expect(field(page, "comment")).to_have_text("Broken wires near the drum")
    button(page, "Revoke Link").click()
    expect(field(page, "link_status")).to_have_text("The link is revoked.")
    button(phone, "Change Answers").tap()
    expect(phone.get_by_role("alert")).to_contain_text("This link does not work")
