"""The phone page, in a browser with a profile on disk, behind a signal that comes and goes."""

import io
import time
from contextlib import ExitStack
from datetime import UTC, datetime, timedelta

import pytest
from PIL import Image
from playwright.sync_api import expect

from risk_management.server.address import free_address
from risk_management.server.serving import web_server
from tests.browser.conftest import PATIENCE_MS, PHONE
from tests.browser.steps import (
    button,
    checklist_line,
    field,
    fits_the_screen,
    keep,
    open_menu,
    save,
)
from tests.browser.weak_signal import signal_to

TASKS, ENTRIES = "maintenance.risk.task", "maintenance.risk.entry"


class Server:
    def __init__(self, odoo, stack):
        self.odoo, self.stack, self.address = odoo, stack, free_address("127.0.0.1", 0)
        self.start()

    def start(self):
        running = web_server(self.odoo, self.address, "--max-cron-threads=0")
        self.process = self.stack.enter_context(running)


@pytest.fixture(scope="module")
def killable(odoo):
    with ExitStack() as stack:
        yield Server(odoo, stack)


@pytest.fixture(scope="module")
def server(killable):
    return killable.address.url


class Phone:
    def __init__(self, launch, signal):
        self.launch, self.signal, self.errors, self.context = launch, signal, [], None

    def start(self, path="/risk/field"):
        if self.context:
            self.context.close()
        self.context = self.launch()
        self.context.set_default_timeout(PATIENCE_MS)
        self.context.on("weberror", lambda failure: self.errors.append(failure.error))
        self.page = self.context.pages[0]
        self.page.goto(path)
        return self.page

    def log_in(self, user="technician"):
        self.page.locator("input[name=login]").fill(user)
        self.page.locator("input[name=password]").fill(user)
        self.page.locator("input[name=password]").press("Enter")
        self.page.wait_for_url("**/risk/field*")
        self.page.wait_for_function("navigator.serviceWorker.controller")

    def open_order(self, machine):
        self.start()
        self.log_in()
        self.page.locator(".o_risk_card", has_text=machine).click()
        return self.page

    def says(self, text):
        expect(self.page.locator(".o_risk_status")).to_contain_text(text)

    def reconnect(self):
        self.signal.on = True
        self.page.evaluate("dispatchEvent(new Event('online'))")


@pytest.fixture
def phone(chromium, launch_options, killable, tmp_path):
    with signal_to(killable.address.port) as signal:
        options = {**launch_options, **PHONE, "base_url": signal.url}
        made = Phone(
            lambda: chromium.browser_type.launch_persistent_context(tmp_path, **options), signal
        )
        yield made
        made.context.close()
    assert not made.errors


def photo(colour, size=(3000, 2000)):
    file = io.BytesIO()
    Image.new("RGB", size, colour).save(file, "JPEG")
    return {"name": f"{colour}.jpg", "mimeType": "image/jpeg", "buffer": file.getvalue()}


def add_machine(planner, name):
    [team] = planner("maintenance.team", "search", [("name", "=", "Inspection")])
    machine = planner(
        "maintenance.equipment", "create", {"name": name, "maintenance_team_id": team}
    )
    lining = {"name": "Lining", "reading_check": "min", "reading_min": 6, "reading_unit": "mm"}
    steps = [(0, 0, step) for step in ({"name": "Grease"}, lining)]
    service = {"kind": "service", "name": "Monthly", "ceiling_count": 1, "step_ids": steps}
    planner(TASKS, "create", {**service, "equipment_id": machine})
    return machine


def recorded(planner, machine, model=ENTRIES):
    return planner(model, "search_read", [("equipment_id", "=", machine)])


def draw(page):
    pad = page.locator(".o_risk_pad")
    pad.scroll_into_view_if_needed()
    box = pad.bounding_box()
    page.mouse.move(box["x"] + 20, box["y"] + 60)
    page.mouse.down()
    page.mouse.move(box["x"] + 200, box["y"] + 20, steps=4)
    page.mouse.up()


def now():
    return datetime.now(UTC).replace(tzinfo=None)


def test_entries_outlast_a_reload_a_restart_and_a_lost_reply(phone, rpc):
    planner = rpc("planner")
    machine = add_machine(planner, "Pit pump")
    page = phone.open_order("Pit pump")
    phone.signal.on, began = False, now()
    grease, lining = checklist_line(page, "Grease"), checklist_line(page, "Lining")
    button(grease, "Done").click()
    grease.locator("input[type=file]").set_input_files([photo("red"), photo("blue")])
    phone.says("Not sent yet: 3")
    lining.get_by_label("Reading").fill("5,5")
    lining.get_by_label("Reading").blur()
    button(lining, "Stop the machine").click()
    lining.get_by_label("Note").fill("Worn to the rivets")
    phone.says("Not sent yet: 5")
    page.reload()
    phone.says("Not sent yet: 6")
    page = phone.start(page.url)
    expect(page.get_by_text("2 of 2 answered")).to_be_visible()
    expect(page.get_by_label("Note")).to_have_value("Worn to the rivets")
    expect(page.get_by_alt_text("Photo of the check").last).to_have_js_property(
        "naturalWidth", 1600
    )
    assert fits_the_screen(page)
    keep(page, "field-order")
    draw(page)
    button(page, "Sign and Close").click()
    phone.says("Not sent yet: 7")
    keep(page, "field-work")
    ended = now()
    assert not recorded(planner, machine)

    time.sleep(3)
    phone.signal.replies_to_drop = 1
    phone.reconnect()
    while phone.signal.replies_to_drop:
        page.wait_for_timeout(100)
        assert now() - ended < timedelta(milliseconds=PATIENCE_MS)
    phone.says("Not sent yet: 7")
    phone.reconnect()
    phone.says("Everything is sent")
    entries = recorded(planner, machine)
    assert [(e["name"], e["result"], e["photo_change"], e["note"]) for e in entries] == [
        ("Grease", "ok", False, False),
        *[("Grease", "ok", "added", False)] * 2,
        *[("Lining", "finding", False, False)] * 2,
        ("Lining", "finding", False, "Worn to the rivets"),
    ]
    for entry in entries:
        made = datetime.fromisoformat(entry["entered_at"])
        assert began - timedelta(seconds=10) <= made <= ended + timedelta(seconds=1)
        assert entry["entered_at"] < entry["received_at"]
    [finding] = recorded(planner, machine, "maintenance.risk.finding")
    assert (finding["severity"], finding["reading"]) == ("stop", "5.5 mm")
    assert len(recorded(planner, machine, "maintenance.risk.signature")) == 1
    [order] = planner(
        "maintenance.request", "search_read", [("risk_number", "=", entries[0]["order_number"])]
    )
    assert order["risk_state"] == "done"
    expect(page.locator(".o_risk_card", has_text="Stop the machine")).to_have_count(1)
    expect(page.locator(".o_risk_card", has_text=order["risk_number"])).to_have_count(0)


def test_entries_outlast_a_killed_server_an_expired_login_and_another_user(phone, rpc, killable):
    machine = add_machine(rpc("planner"), "Pit fan")
    page = phone.open_order("Pit fan")
    killable.process.kill()
    killable.process.wait()
    button(checklist_line(page, "Grease"), "Done").click()
    page.reload()
    phone.says("No connection")
    phone.context.clear_cookies()
    killable.start()
    button(page, "Try Again").click()
    phone.says("Your login has expired")
    page.get_by_role("link", name="Log in").click()
    phone.log_in("planner")
    phone.says("logs in on this phone: 1")
    assert not recorded(rpc("planner"), machine)
    button(page, "‹ My Work").click()
    button(page, "Change the User").click()
    phone.log_in("technician")
    phone.says("Everything is sent")
    [entry] = recorded(rpc("planner"), machine)
    assert entry["author_id"][0] == rpc("technician").uid


def test_a_conflict_and_a_full_phone_lose_nothing(phone, rpc, login):
    planner = rpc("planner")
    machine = add_machine(planner, "Pit winch")
    page = phone.open_order("Pit winch")
    phone.signal.on = False
    grease = checklist_line(page, "Grease")
    button(grease, "Done").click()
    phone.says("Not sent yet: 1")
    # A running browser remembers for a while how much room it had.
    page = phone.start(page.url)
    grease = checklist_line(page, "Grease")
    tools = phone.context.new_cdp_session(page)
    tools.send("Storage.overrideQuotaForOrigin", {"origin": phone.signal.url, "quotaSize": 1})
    noise = io.BytesIO()
    Image.effect_noise((1600, 1600), 100).save(noise, "JPEG")
    grease.locator("input[type=file]").set_input_files({**photo("red"), "buffer": noise.getvalue()})
    phone.says("storage is full")
    phone.says("Not sent yet: 1")
    tools.send("Storage.overrideQuotaForOrigin", {"origin": phone.signal.url})

    line = recorded(planner, machine, "maintenance.risk.line")[0]
    planner("maintenance.risk.line", "write", [line["id"]], {"result": "finding"})
    phone.reconnect()
    expect(page.get_by_text("had answered it meanwhile")).to_be_visible()
    expect(button(grease, "Finding")).to_have_attribute("aria-pressed", "true")
    keep(page, "field-conflict")
    desk = login("planner")
    open_menu(desk, "Maintenance", "Phone Entries")
    expect(desk.locator(".o_data_row", has_text="Pit winch")).to_contain_text("Grease: Done")
    keep(desk, "field-entries")


def test_a_label_needs_a_login_and_takes_reports_with_no_signal(phone, rpc):
    planner = rpc("planner")
    [machine] = planner(
        "maintenance.equipment", "search", [("name", "=", "Excavator SRs2000 No. 1")]
    )
    page = phone.start(f"/risk/field?machine={machine}")
    phone.log_in()
    expect(page.get_by_role("heading", name="Excavator SRs2000 No. 1")).to_be_visible()
    phone.signal.on = False
    page.reload()
    expect(page.locator(".o_risk_card").first).to_be_visible()
    for form, question, text in (
        ("Report a Fault", "What is wrong?", "Belt runs off"),
        ("Report an Incident", "What happened?", "A bolt fell"),
    ):
        button(page, form).click()
        page.get_by_label(question).fill(text)
        page.locator("input[type=file]").set_input_files(photo("grey", (40, 30)))
        expect(page.get_by_alt_text("Photo")).to_be_visible()
        for harm in page.get_by_label("Injury or damage").all():
            harm.check()
        page.reload()
        button(page, form).click()
        expect(page.get_by_role("checkbox", checked=True)).to_have_count(int("Incident" in form))
        expect(page.get_by_label(question)).to_have_value(text)
        expect(page.get_by_alt_text("Photo")).to_be_visible()
        button(page, "Send Report").click()
        expect(page.get_by_text("It is entered")).to_be_visible()
    button(page, "Read the Meter").click()
    for reading in ("11840", "118400"):
        page.get_by_label("What does the meter show?").fill(reading)
        button(page, "Enter the Reading").click()
        keep(page, f"field-machine-{reading}")
    phone.says("Not sent yet: 3")
    phone.reconnect()
    phone.says("Everything is sent")
    assert recorded(planner, machine, "maintenance.risk.meter.reading")[0]["value"] == 118400
    for model, name in (("request", "Belt runs off"), ("risk.incident", "A bolt fell")):
        assert planner(f"maintenance.{model}", "search_count", [("name", "=", name)]) == 1


def test_a_planner_writes_a_service_and_a_technician_signs_it_in_the_form(login, rpc):
    planner = rpc("planner")
    [machine] = planner(
        "maintenance.equipment", "search", [("name", "=", "Excavator SRs2000 No. 4")]
    )
    page = login("planner")
    page.goto(f"/odoo/equipments/{machine}")
    page.get_by_role("tab", name="Checklist").click()
    row = page.locator(".o_risk_by_age tr", has_text="Grease the track rollers")
    expect(row).to_contain_text("200 operating hours")
    keep(page, "service-checklist")
    plain = planner("maintenance.equipment", "create", {"name": "Pit light"})
    page.goto(f"/odoo/equipments/{plain}")
    page.get_by_role("button", name="Services").click()
    button(page, "New").click()
    field(page, "name").locator("input").fill("Weekly wash")
    field(page, "ceiling_count").locator("input").fill("1")
    button(page, "Add a step").click()
    field(field(page, "step_ids"), "name").locator("input").fill("Wash the lens")
    save(page)
    expect(page.get_by_text("Never done, so due at once.")).to_be_visible()
    keep(page, "service-form")

    [order] = recorded(planner, plain, "maintenance.risk.line")
    page = login("technician")
    page.goto(f"/odoo/inspections/{order['request_id'][0]}")
    button(checklist_line(page, "Wash the lens"), "Done").click()
    expect(page.get_by_text("1 of 1 answered")).to_be_visible()
    button(page, "Sign Off").click()
    button(page.locator(".modal"), "Sign").click()
    expect(page.locator(".o_form_sheet").get_by_text("Signed by")).to_be_visible()
    expect(button(page, "Sign Off")).to_be_hidden()
    keep(page, "service-signed")
