"""Parts on orders, against the stock that Odoo's own Inventory reports."""

from datetime import date, timedelta
from itertools import count

import pytest
from playwright.sync_api import expect

from tests.apps import job
from tests.apps.job import LINE, REQUEST
from tests.browser.steps import field, keep
from tests.harness.rpc import RpcError

PART, ORDER_PART = "maintenance.risk.part", "maintenance.risk.order.part"
TASK = "maintenance.risk.task"
NUMBERS = count()
CATALOGUE = """
import polib
from odoo.addons.maintenance_risk.tests import catalogues
addon = "maintenance_risk_stock"
wanted, [file] = catalogues.terms(env, addon), catalogues.files(addon)
faults = list(catalogues.faults(wanted, polib.pofile(str(file))))
assert not faults, faults
assert catalogues.template_file(addon).read_text() == str(catalogues.template(wanted, addon))
"""


class Plant:
    """A machine in zone 5 whose one task takes two of a part."""

    def __init__(self, rpc, in_stock, **product):
        self.admin, self.planner, self.fitter = map(rpc, ("admin", "planner", "technician"))
        name = f"Pump {next(NUMBERS)}"
        values = {"name": f"Seal of {name}", "is_storable": True, **product}
        self.product = self.admin("product.product", "create", values)
        [warehouse] = self.admin("stock.warehouse", "search_read", [], limit=1)
        self.store, self.receipts = warehouse["lot_stock_id"][0], warehouse["in_type_id"][0]
        if in_stock:
            self.admin("stock.picking", "button_validate", [self.expect(in_stock, 0)])
        self.point = job.plan_a_machine(rpc, name)
        self.task = job.one(self.planner, TASK, [("weak_point_id", "=", self.point["id"])])["id"]
        self.planner(
            PART, "create", {"task_id": self.task, "product_id": self.product, "quantity": 2}
        )
        self.line, self.order = job.next_line(self.fitter, self.point)

    def expect(self, quantity, in_days):
        move = {"product_id": self.product, "product_uom_qty": quantity}
        values = {"picking_type_id": self.receipts, "move_ids": [(0, 0, move)]}
        picking = self.admin("stock.picking", "create", values)
        when = f"{date.today() + timedelta(in_days)} 12:00:00"
        self.admin("stock.picking", "write", [picking], {"scheduled_date": when})
        self.admin("stock.picking", "action_confirm", [picking])
        return picking

    def stock(self):
        """On hand, and reserved."""
        here = [("product_id", "=", self.product), ("location_id", "child_of", self.store)]
        quants = self.admin("stock.quant", "search_read", here, ["quantity", "reserved_quantity"])
        return tuple(sum(q[name] for q in quants) for name in ("quantity", "reserved_quantity"))

    def read(self, name):
        return job.one(self.fitter, REQUEST, [("id", "=", self.order)], name)[name]

    def close(self, result="ok"):
        self.fitter(LINE, "write", [self.line], {"result": result, "note": "Seen"})
        self.fitter(REQUEST, "action_risk_close", [self.order])

    def press(self, method):
        self.planner(REQUEST, method, [self.order])

    def slow_down(self):
        """In zone 1 the next order is months away, and so reserves nothing."""
        job_point = "maintenance.risk.weak.point"
        self.planner(job_point, "action_enter_means", [self.point["id"]])
        draft = job.one(
            self.planner, job_point, [("id", "=", self.point["id"])], "draft_assessment_id"
        )
        model, draft = "maintenance.risk.assessment", draft["draft_assessment_id"][0]
        rows = job.one(
            self.planner, model, [("id", "=", draft)], "agreed_rating_ids", "agreed_comparison_ids"
        )
        shares = {f"share_{grade}": 100 * (grade == "e") for grade in "abcde"}
        self.planner("maintenance.risk.agreed.rating", "write", rows["agreed_rating_ids"], shares)
        self.planner(
            "maintenance.risk.agreed.comparison",
            "write",
            rows["agreed_comparison_ids"],
            {"ratio": 1},
        )
        self.planner(model, "action_approve", [draft])
        return self


def test_reserved_used_returned_and_used_again(rpc):
    plant = Plant(rpc, 5).slow_down()
    assert (plant.stock(), plant.read("risk_parts_state")) == ((5, 2), "there")
    plant.close()
    assert plant.stock() == (3, 0)
    [part] = plant.read("risk_part_ids")
    with pytest.raises(RpcError, match="Reopen the order"):
        plant.fitter(ORDER_PART, "write", [part], {"quantity": 3})
    plant.press("reset_equipment_request")
    assert plant.stock() == (5, 2)
    plant.fitter(ORDER_PART, "write", [part], {"quantity": 3})
    assert plant.stock() == (5, 3)
    plant.press("action_risk_close")
    assert plant.stock() == (2, 0)
    # The check stands, and so its parts stay used.
    plant.press("archive_equipment_request")
    rpc("manager")(REQUEST, "unlink", [plant.order])
    assert plant.stock()[0] == 2


def test_work_that_is_not_done_uses_nothing(rpc):
    plant = Plant(rpc, 5)
    for end in (lambda: plant.press("archive_equipment_request"), lambda: plant.press("unlink")):
        end()
        plant.line, plant.order = job.next_line(plant.fitter, plant.point)
        assert plant.stock() == (5, 2)
    plant.close("skipped")
    assert plant.stock() == (5, 2)
    plant.planner(TASK, "write", [plant.task], {"part_ids": [(5,)]})
    assert plant.stock() == (5, 0)


def test_an_order_says_that_its_parts_are_late_and_is_scheduled_after_them(rpc, login):
    plant = Plant(rpc, 1)
    assert plant.read("risk_parts_state") == "missing"
    delivery = plant.expect(4, in_days=10)
    assert plant.read("risk_parts_state") == "late"
    page = login("technician")
    page.goto(f"/odoo/inspections/{plant.order}")
    expect(field(page, "risk_parts_warning")).to_contain_text("before its parts are there")
    page.get_by_role("tab", name="Parts").click()
    expect(field(page, "risk_part_ids")).to_contain_text("Seal of Pump")
    for name, phone in (("parts", False), ("parts-phone", True)):
        page = login("planner", phone=phone)
        page.goto(f"/odoo/inspections/{plant.order}")
        page.get_by_role("tab", name="Parts").click()
        field(page, "risk_part_ids").scroll_into_view_if_needed()
        keep(page, name)

    [calendar] = plant.admin("resource.calendar", "search", [], limit=1, order="id")
    hours = {"name": "Crew", "member_ids": [plant.fitter.uid], "risk_calendar_id": calendar}
    team = plant.planner("maintenance.team", "create", hours)
    plant.planner(TASK, "write", [plant.task], {"team_id": team})
    plant.planner("maintenance.risk.week", "reschedule", team)
    assert plant.read("schedule_date") > str(date.today() + timedelta(11))
    assert (plant.read("risk_parts_state"), plant.read("risk_obstacle")) == ("coming", "parts")
    plant.admin("stock.picking", "button_validate", [delivery])
    assert (plant.stock(), plant.read("risk_parts_state")) == ((5, 2), "there")
    plant.planner("maintenance.risk.week", "reschedule", team)
    assert plant.read("schedule_date") < str(date.today() + timedelta(5))


def test_a_spare_on_the_board_in_a_repair_and_under_a_reordering_rule(rpc, login):
    plant = Plant(rpc, 0)
    admin, planner = plant.admin, plant.planner
    planner(TASK, "write", [plant.task], {"part_ids": [(5,)]})
    planner(PART, "create", {"weak_point_id": plant.point["id"], "product_id": plant.product})
    page = login("planner")
    page.goto("/odoo/risk-board")
    page.locator(".o_risk_tiles [name=spares]").click()
    page.locator(".o_data_row", has_text="Seal of Pump").click()
    page.get_by_role("tab", name="Spares").click()
    expect(field(page, "missing_spares")).to_contain_text("Seal of Pump")
    admin("stock.picking", "button_validate", [plant.expect(1, 0)])
    assert not planner("maintenance.risk.weak.point", "search", [("missing_spares", "!=", False)])

    vendor = admin("res.partner", "create", {"name": "Seals Ltd"})
    admin(
        "product.product",
        "write",
        [plant.product],
        {"seller_ids": [(0, 0, {"partner_id": vendor})]},
    )
    rule = {"product_id": plant.product, "product_min_qty": 1, "product_max_qty": 4}
    admin("stock.warehouse.orderpoint", "create", {**rule, "trigger": "auto"})
    repair = job.record_a_finding(plant.fitter, plant.point)
    assert plant.stock() == (1, 1)
    ordered = job.one(
        admin, "purchase.order.line", [("product_id", "=", plant.product)], "product_qty"
    )
    assert ordered["product_qty"] == 4
    plant.fitter(REQUEST, "write", [repair["id"]], {"risk_work_done": "New seal"})
    plant.fitter(REQUEST, "action_risk_repaired", [repair["id"]])
    assert plant.stock() == (0, 0)


def test_a_lot_goes_back_as_it_came(rpc):
    plant = Plant(rpc, 0, tracking="lot").slow_down()
    with pytest.raises(RpcError, match="goes by lot or serial number"):
        plant.close()
    lot = plant.admin("stock.lot", "create", {"name": "L1", "product_id": plant.product})
    counted = {"product_id": plant.product, "location_id": plant.store, "lot_id": lot}
    quant = plant.admin("stock.quant", "create", {**counted, "inventory_quantity": 3})
    plant.admin("stock.quant", "action_apply_inventory", [quant])
    for step, left in (("action_risk_close", 1), ("reset_equipment_request", 3)):
        plant.press(step)
        assert (
            job.one(plant.admin, "stock.lot", [("id", "=", lot)], "product_qty")["product_qty"]
            == left
        )


def test_without_stock_the_work_still_closes_and_each_role_keeps_its_place(rpc):
    plant = Plant(rpc, 0).slow_down()
    [part] = plant.read("risk_part_ids")
    for role, model, method, arguments in (
        ("expert", ORDER_PART, "read", [[part]]),
        ("expert", PART, "search", [[]]),
        ("technician", PART, "create", [{"task_id": plant.task, "product_id": plant.product}]),
    ):
        with pytest.raises(RpcError, match="AccessError"):
            rpc(role)(model, method, *arguments)
    with pytest.raises(RpcError, match="Set its quantity to 0"):
        plant.fitter(ORDER_PART, "unlink", [part])
    plant.close()
    assert plant.stock() == (-2, 0)


def test_every_term_is_translated(odoo):
    odoo.run_script("check the catalogue", CATALOGUE)


def test_a_skipped_check_uses_no_part_even_if_its_quantity_was_changed(rpc):
    plant = Plant(rpc, in_stock=10)
    other = {"weak_point_id": plant.point["id"], "name": "Look again"}
    plant.planner(TASK, "create", other)
    [part] = plant.read("risk_part_ids")
    lines = plant.read("risk_line_ids")
    assert len(lines) == 2
    plant.fitter(LINE, "write", lines, {"result": "ok"})
    plant.fitter(ORDER_PART, "write", [part], {"quantity": 3})
    plant.close("skipped")
    assert plant.stock()[0] == 10


def test_a_reopened_order_keeps_what_it_used(rpc):
    plant = Plant(rpc, in_stock=10)
    plant.close()
    named = plant.planner(PART, "search", [("task_id", "=", plant.task)])
    plant.planner(PART, "write", named, {"quantity": 5})
    plant.press("reset_equipment_request")
    plant.fitter(REQUEST, "action_risk_close", [plant.order])
    assert plant.stock()[0] == 8


def moves_of(plant):
    waiting = [("product_id", "=", plant.product), ("state", "not in", ["done", "cancel"])]
    return plant.admin("stock.move", "search", [*waiting, ("risk_part_id", "!=", False)])


def request_with_part(plant, quantity, **values):
    part = {"product_id": plant.product, "quantity": quantity}
    return plant.planner(
        REQUEST, "create", {"name": "By hand", "risk_part_ids": [(0, 0, part)], **values}
    )


def test_a_scarce_part_goes_to_the_most_risk_and_the_other_order_names_it(rpc):
    plant = Plant(rpc, 2)
    [part] = plant.read("risk_part_ids")
    plant.fitter(ORDER_PART, "write", [part], {"quantity": 0})
    earlier = request_with_part(plant, 2)

    def read(name):
        return job.one(plant.planner, REQUEST, [("id", "=", earlier)], name)[name]

    assert read("risk_parts_state") == "there"
    plant.fitter(ORDER_PART, "write", [part], {"quantity": 3})
    assert read("risk_parts_state") == "missing"
    assert f"is reserved for {plant.read('risk_number')}." in read("risk_parts_warning")
    # The request is for an earlier day, by which Odoo would share out a delivery.
    plant.planner(REQUEST, "write", [earlier], {"schedule_date": "2020-01-01 08:00:00"})
    plant.admin("stock.picking", "button_validate", [plant.expect(2, 0)])
    assert (plant.read("risk_parts_state"), read("risk_parts_state")) == ("there", "missing")

    plant.fitter(ORDER_PART, "write", [part], {"quantity": 2})
    in_progress = plant.planner("maintenance.stage", "search", [])[1]
    plant.planner(REQUEST, "write", [earlier], {"stage_id": in_progress})
    plant.fitter(ORDER_PART, "write", [part], {"quantity": 4})
    assert (plant.read("risk_parts_state"), read("risk_parts_state")) == ("missing", "there")
    assert plant.stock() == (4, 4)


def test_a_storekeeper_cannot_take_a_part_from_its_order(rpc):
    plant = Plant(rpc, 5)
    with pytest.raises(RpcError, match="follows the order WO-"):
        plant.admin("stock.move", "write", moves_of(plant), {"product_uom_qty": 1})
    before = moves_of(plant)
    plant.admin("stock.move", "unlink", before)
    assert (plant.stock(), moves_of(plant) != before) == ((5, 2), True)
    # Inventory cancels a move through its transfer.
    before = moves_of(plant)
    [kind] = plant.admin("stock.picking.type", "search", [("code", "=", "outgoing")], limit=1)
    picking = plant.admin("stock.picking", "create", {"picking_type_id": kind})
    plant.admin("stock.move", "write", before, {"picking_id": picking})
    plant.admin("stock.picking", "action_cancel", [picking])
    assert (plant.stock(), moves_of(plant) != before) == ((5, 2), True)


def test_parts_are_written_with_the_closing_and_a_recurring_request_keeps_them(rpc):
    plant = Plant(rpc, 10)
    recurring = {"maintenance_type": "preventive", "recurring_maintenance": True}
    request = request_with_part(plant, 1, **recurring)
    [part] = job.one(plant.planner, REQUEST, [("id", "=", request)], "risk_part_ids")[
        "risk_part_ids"
    ]
    [repaired] = plant.planner("maintenance.stage", "search", [("done", "=", True)], limit=1)
    closing = {"stage_id": repaired, "risk_part_ids": [(1, part, {"quantity": 3})]}
    plant.planner(REQUEST, "write", [request], closing)
    # Three are used. The next request holds three, and the inspection two.
    assert plant.stock() == (7, 5)


def test_a_scarce_part_goes_to_a_machine_for_as_long_as_it_stands(rpc):
    plant = Plant(rpc, 2)
    machine = plant.planner("maintenance.equipment", "create", {"name": "Fan"})
    broken = request_with_part(plant, 2, equipment_id=machine)

    def states():
        own = job.one(plant.planner, REQUEST, [("id", "=", broken)], "risk_parts_state")
        return own["risk_parts_state"], plant.read("risk_parts_state")

    assert states() == ("missing", "there")
    plant.planner(REQUEST, "action_risk_stopped", [broken])
    assert states() == ("there", "missing")
    plant.planner(REQUEST, "action_risk_restarted", [broken])
    assert states() == ("missing", "there")


def test_no_edit_in_inventory_changes_what_an_order_uses(rpc):
    plant = Plant(rpc, 1).slow_down()
    admin, [move], model = plant.admin, moves_of(plant), "stock.move.line"

    def refused(*call):
        with pytest.raises(RpcError, match="follows the order WO-"):
            admin(*call)

    def lines():
        return admin(model, "search", [("move_id", "=", move)])

    refused(model, "write", lines(), {"quantity": 2})
    admin("stock.picking", "button_validate", [plant.expect(9, 0)])
    for quantity in (0, 5):
        refused("stock.move", "write", [move], {"quantity": quantity})
    refused(model, "write", lines(), {"quantity": 5})
    refused(model, "create", {"move_id": move, "product_id": plant.product, "quantity": 1})
    # A count that finds less takes from the reservation.
    here = [("product_id", "=", plant.product), ("location_id", "=", plant.store)]
    quants = admin("stock.quant", "search", here)
    for counted, stock in ((1, (1, 1)), (10, (10, 2))):
        admin("stock.quant", "write", quants, {"inventory_quantity": counted})
        admin("stock.quant", "action_apply_inventory", quants)
        assert plant.stock() == stock
    admin(model, "write", lines(), {"quantity": 0, "picked": True})
    assert (plant.stock(), plant.read("risk_parts_state")) == ((10, 0), "free")
    plant.close()
    assert plant.stock() == (8, 0)
    refused(model, "write", lines(), {"quantity": 5})
