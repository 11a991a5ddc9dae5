"""A finding, its correction and repair, a deferral, an accepted risk and the audit file."""

import os
import re
from datetime import date, timedelta
from pathlib import Path

from playwright.sync_api import expect

from tests.browser.steps import button, checklist_line, field, fits_the_screen, keep, open_menu

OLD = ("equipment_id.name", "=", "Excavator SRs2000 No. 1")


def open_record(page, model, id_):
    page.goto(f"/odoo/{model}/{id_}")
    page.locator(".o_form_view").wait_for()


def decide(page, title, until, reason):
    button(page, title).click()
    dialog = page.get_by_role("dialog")
    field(dialog, "until_on").click()
    field(dialog, "until_on").locator("input").fill(until.strftime("%m/%d/%Y"))
    dialog.locator(".modal-title").click()
    field(dialog, "reason").locator("textarea").fill(reason)
    keep(page, title)
    button(dialog, title).click()
    expect(dialog).to_be_hidden()


def tile(page, key):
    return page.locator(f".o_risk_tiles [name={key}] strong")


def test_a_finding_from_the_phone_to_the_audit_file(login, rpc):
    call = rpc("planner")
    [order] = call(
        "maintenance.request", "search", [OLD, ("risk_origin", "=", "inspection")], limit=1
    )
    lines = call("maintenance.risk.line", "search", [("request_id", "=", order)])
    call("maintenance.risk.line", "write", lines, {"result": "ok"})
    phone = login("technician", phone=True)
    open_record(phone, "maintenance.request", order)
    line = checklist_line(phone).first
    button(line, "Finding").tap()
    button(line, "Stop the machine").tap()
    expect(phone.get_by_text("Do not run this machine")).to_be_visible()
    button(phone, "Close the Order").tap()
    expect(phone.get_by_role("dialog")).to_contain_text("Write what was found")
    phone.get_by_role("dialog").locator(".modal-footer button").first.tap()
    line.get_by_label("Note").fill("Crack, 40 mm")
    line.get_by_text("Show every entry").tap()
    expect(line.locator(".o_risk_history")).to_contain_text(re.compile("OK.*Crack, 40 mm", re.S))
    assert fits_the_screen(phone)
    keep(phone, "checklist")
    button(phone, "Close the Order").tap()
    expect(button(phone, "Close the Order")).to_be_hidden()

    planner = login("planner")
    expect(tile(planner, "stop")).to_have_text("1")
    expect(planner.locator("[name=compliance]")).to_contain_text("checks were done on time")
    expect(planner.locator(".o_risk_call").first).to_contain_text("Must not run")
    button(planner.locator("[name=compliance]"), "The figures").click()
    button(planner.locator(".o_risk_figures"), "Machine").click()
    expect(planner.locator(".o_risk_figures")).to_contain_text("Excavator SRs2000 No. 1")
    keep(planner, "board")
    tile(planner, "stop").click()
    planner.get_by_text("Crack, 40 mm").click()
    expect(field(planner, "deadline_reason")).to_contain_text("must not run")
    keep(planner, "finding")

    [repair] = call("maintenance.request", "search", [("risk_finding_id.note", "like", "40 mm")])
    open_record(phone, "maintenance.request", repair)
    field(phone, "risk_work_done").locator("textarea").fill("Ground out and welded")
    keep(phone, "repair")
    button(phone, "Close as Repaired").tap()
    expect(phone.get_by_text("Do not run this machine")).to_be_hidden()

    open_menu(planner, "Reporting", "Compliance")
    expect(planner.locator("div.o_pivot")).to_contain_text("On Time (%)")
    keep(planner, "compliance")
    [machine] = call("maintenance.equipment", "search", [("name", *OLD[1:])])
    open_record(planner, "maintenance.equipment", machine)
    button(planner, "Audit File").click()
    expect(field(planner.get_by_role("dialog"), "equipment_id").locator("input")).to_have_value(
        OLD[2]
    )
    keep(planner, "machine")
    audit = call("maintenance.risk.audit", "create", {"equipment_id": machine})
    planner.goto(f"/report/html/maintenance_risk.report_audit/{audit}")
    for words in ("Correction", "Crack, 40 mm", "Ground out and welded"):
        expect(planner.locator("body")).to_contain_text(words)
    if folder := os.environ.get("SCREENSHOTS"):
        pdf = planner.request.get(f"/report/pdf/maintenance_risk.report_audit/{audit}")
        Path(folder, "audit.pdf").write_bytes(pdf.body())


def test_an_answer_without_network_says_so_and_is_sent_later(login, rpc, browser_problems):
    call, young = rpc("planner"), ("equipment_id.name", "=", "Excavator SRs2000 No. 4")
    [order] = call(
        "maintenance.request", "search", [young, ("risk_origin", "=", "inspection")], limit=1
    )
    phone = login("technician", phone=True)
    open_record(phone, "maintenance.request", order)
    line = checklist_line(phone).last
    phone.context.set_offline(True)
    button(line, "Skipped").tap()
    expect(line).to_contain_text("Not saved")
    keep(phone, "offline")
    phone.context.set_offline(False)
    expect(line).not_to_contain_text("Not saved")
    assert call("maintenance.risk.entry", "search_count", [young, ("result", "=", "skipped")]) == 1
    browser_problems[:] = [text for text in browser_problems if "INTERNET_DISCONNECTED" not in text]


def test_a_deferral_takes_two_people_and_a_manager_accepts_a_risk(login, rpc):
    call = rpc("planner")
    young = [("equipment_id.name", "=", "Excavator SRs2000 No. 4"), ("due_on", "!=", False)]
    [task] = call(
        "maintenance.risk.task",
        "search_read",
        [*young, ("ceiling_count", "=", 0)],
        ["due_on"],
        limit=1,
    )
    until = date.fromisoformat(task["due_on"]) + timedelta(days=5)
    technician = login("technician")
    open_record(technician, "maintenance.risk.task", task["id"])
    decide(technician, "Ask to Defer", until, "The crane is away")

    manager = login("manager")
    tile(manager, "deferrals").click()
    manager.get_by_text("The crane is away").click()
    keep(manager, "deferral")
    button(manager, "Approve").click()
    expect(button(manager, "Approve")).to_be_hidden()
    assert call("maintenance.risk.task", "read", [task["id"]], ["due_on"])[0]["due_on"] == str(
        until
    )

    open_menu(manager, "Risk Board")
    before = int(tile(manager, "reductions").inner_text())
    tile(manager, "reductions").click()
    manager.locator(".o_data_row [name=name]").first.click()
    decide(manager, "Accept the Risk", until, "To be scrapped")
    expect(field(manager, "acceptance")).to_contain_text("To be scrapped")
    keep(manager, "accepted")
    open_menu(manager, "Risk Board")
    expect(tile(manager, "reductions")).to_have_text(str(before - 1))
    open_menu(manager, "Configuration", "Risk Policy")
    expect(field(manager, "allowance_ids")).to_contain_text("Days to Repair")
    keep(manager, "policy")
