"""The main job, from a new weak point to the order after a finding, each role on its screens."""

import io
import re
from datetime import date, timedelta

from PIL import Image
from playwright.sync_api import expect

from tests.browser.steps import (
    button,
    checklist_line,
    compare,
    field,
    fits_the_screen,
    open_menu,
    pick,
    rate,
    save,
)

POINT = "P9 Discharge boom hinge"


def photo():
    content = io.BytesIO()
    Image.new("RGB", (60, 40), "grey").save(content, "PNG")
    return {"name": "crack.png", "mimeType": "image/png", "buffer": content.getvalue()}


def add_weak_point_and_invite(page):
    open_menu(page, "Risk", "Weak Points")
    button(page, "New").click()
    page.locator("h1 input").fill("Discharge boom hinge")
    pick(page, "equipment_id", "Excavator SRs2000 No. 1")
    button(page, "Add a task").click()
    dialog = page.get_by_role("dialog")
    dialog.get_by_label("Diagnostic test").check()
    field(dialog, "method").locator("input").fill("Dye penetrant")
    dialog.get_by_label("Only after a finding").check()
    button(dialog, "Save & Close").click()
    save(page)
    button(page, "Invite Experts").click()
    for name in ("Example Expert", "Second Example Expert"):
        pick(page, "expert_ids", name)
    button(page, "Send Invitations").click()
    expect(page.get_by_text("Surveys sent: 2.")).to_be_visible()


def answer_with_the_mouse(page):
    page.get_by_text(POINT).click()
    expect(page.get_by_role("slider")).to_have_count(3)
    rate(page, "Likely", "Major disruption", "Hard")
    severity = page.get_by_role("slider").nth(1)
    box = severity.bounding_box()
    page.mouse.move(box["x"] + 0.7 * box["width"], box["y"] + box["height"] - 15)
    page.mouse.down()
    page.mouse.move(box["x"] + 0.8 * box["width"], box["y"] + box["height"] - 15, steps=4)
    page.mouse.up()
    expect(severity).to_have_attribute(
        "aria-valuetext", "Major disruption 50%, Machine's safety at stake 50%"
    )
    compare(page, "Severity, a little more", "Both equally")
    expect(page.locator(".o_risk_prefilled")).to_have_text("Severity, a little more")
    button(page, "Submit and Go to Next").click()
    expect(page.locator("h1")).to_have_text("P2 Bucket-wheel head")


def answer_on_a_phone(page):
    page.get_by_text(POINT).tap()
    expect(page.get_by_role("slider")).to_have_count(3)
    rate(page, "Certain", "Machine's safety at stake", "Hard")
    compare(page, "Severity, a little more", "Both equally")
    assert fits_the_screen(page)
    button(page, "Submit").tap()
    expect(page.get_by_text("No surveys are waiting for you")).to_be_visible()


def approve(page):
    button(page, "Open Draft").click()
    # Mean ratings 4.5, 4.75 and 4, with weights 1/4, 1/2 and 1/4.
    page.get_by_role("tab", name="The Working").click()
    expect(page.locator("[name=weighted]")).to_contain_text("4.500")
    expect(field(page, "chart").locator("canvas")).to_be_visible()
    button(page, "Approve").click()
    expect(button(page, "New Revision")).to_be_visible()


def record_a_finding(page):
    page.get_by_text("Inspect Excavator SRs2000 No. 1: 9 weak points").tap()
    line = checklist_line(page, POINT)
    expect(line).to_contain_text("More often due to age")
    assert fits_the_screen(page)
    button(line, "Finding").tap()
    line.get_by_label("Note").press_sequentially("Crack at the left eye, 40 mm", delay=40)
    line.locator("input[type=file]").set_input_files(photo())
    expect(line.get_by_alt_text("Photo of the check")).to_be_visible()

    button(page, "Close the Order").tap()
    expect(page.get_by_role("dialog")).to_contain_text("Answer every line")
    page.get_by_role("dialog").locator(".modal-footer button").first.tap()

    checklist_line(page, "Vibration under load").get_by_label("Reading").fill("3,2")
    for other in page.locator(".o_risk_line").filter(has_not_text=POINT).all():
        button(other, "OK").tap()
    expect(page.locator(".o_risk_progress")).to_have_text("18 of 18 answered")
    button(page, "Close the Order").tap()
    expect(button(page, "Close the Order")).to_be_hidden()


def test_from_survey_to_finding_and_the_next_inspection(login, rpc):
    planner = login("planner")
    add_weak_point_and_invite(planner)
    answer_with_the_mouse(login("expert"))
    answer_on_a_phone(login("expert2", phone=True))
    approve(planner)
    record_a_finding(login("technician", phone=True))

    open_menu(planner, "Maintenance", "Findings")
    planner.get_by_text("Crack at the left eye, 40 mm").click()
    field(planner, "request_id").get_by_role("link").click()
    expect(field(planner, "description")).to_contain_text("Crack at the left eye, 40 mm")
    expect(field(planner, "risk_finding_photo").locator("img")).to_be_visible()
    open_menu(planner, "Maintenance", "Inspections")
    planner.get_by_text(re.compile(r"^Follow up on .*No\. 1: P9")).click()
    expect(planner.locator(".o_risk_line h4")).to_have_text(["Dye penetrant"])

    call = rpc("planner")
    of_point = ("weak_point_id.code", "=", "P9")
    found, follow_up, following = sorted(
        call("maintenance.risk.line", "search_read", [of_point], ["state", "due_on", "done_on"]),
        key=lambda line: (line["state"], line["due_on"]),
    )
    assert follow_up["state"] == following["state"] == "open"
    done_on = date.fromisoformat(found["done_on"])
    assert following["due_on"] == str(done_on + timedelta(weeks=1))
    corrective = [("maintenance_type", "=", "corrective"), ("risk_weak_point_id.code", "=", "P9")]
    assert call("maintenance.request", "search_count", corrective) == 1
    assert call("maintenance.risk.weak.point", "search_count", [("review_needed", "=", True)]) == 1
    assert call("maintenance.risk.line", "search_count", [("reading", "=", 3.2)]) == 1
