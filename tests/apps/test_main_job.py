"""Our add-ons, installed where Project, Inventory, Purchase, Manufacturing, HR and Website are."""

import pytest
import requests

from tests.apps import job
from tests.apps.databases import APPS
from tests.browser import test_survey_to_order as on_screen
from tests.harness.rpc import RpcError


def user(admin, login, *groups):
    ids = [admin("ir.model.data", "check_object_reference", *each.split("."))[1] for each in groups]
    values = {"name": login, "login": login, "password": login, "group_ids": ids}
    return admin("res.users", "create", values)


def test_the_apps_are_there_with_the_addons_that_install_themselves(rpc):
    modules = rpc("admin")(
        "ir.module.module", "search_read", [("state", "=", "installed")], ["name"]
    )
    bridges = ("rating", "hr_maintenance", "stock_maintenance", "partner_autocomplete")
    assert {module["name"] for module in modules} >= {*APPS, *bridges}


# First of those that plan, since it counts what the example plant holds.
def test_the_main_job_in_a_browser(login, rpc):
    on_screen.test_from_survey_to_finding_and_the_next_inspection(login, rpc)


def test_the_main_job_over_rpc(rpc):
    job.run_whole(rpc)


def test_a_rankings_survey_keeps_its_own_ratings_too(rpc):
    planner, model = rpc("planner"), "maintenance.risk.ranking.survey"
    survey = job.open_form(planner, model, planner(model, "search", [], limit=1)[0])
    rows = planner("maintenance.risk.ranking.rating", "search", [("survey_id", "=", survey["id"])])
    assert rows
    assert sorted(survey["rating_ids"]) == sorted(rows)


def test_an_outside_experts_link_opens_beside_website(rpc, server):
    planner, point = rpc("planner"), job.plan_a_machine(rpc, "Hoist")
    values = {"weak_point_ids": [point["id"]], "outside_experts": "ropes@example.com"}
    wizard = planner("maintenance.risk.invitation", "create", values)
    planner("maintenance.risk.invitation", "action_send", [wizard])
    link = job.one(planner, job.SURVEY, [("expert_email", "=", "ropes@example.com")], "link_url")
    assert link["link_url"].startswith(server)
    with requests.Session() as stranger:
        stranger.trust_env = False
        page = stranger.get(link["link_url"])
    assert (page.status_code, "Hoist" in page.text) == (200, True)


def test_an_hr_officer_can_neither_fill_in_nor_close_an_inspection(rpc):
    user(rpc("admin"), "officer", "base.group_user", "hr.group_hr_user")
    officer, technician = rpc("officer"), rpc("technician")
    line, order = job.next_line(technician, job.plan_a_machine(rpc, "Press"))
    with pytest.raises(RpcError, match="AccessError"):
        officer(job.LINE, "write", [line], {"result": "ok"})
    with pytest.raises(RpcError, match="AccessError"):
        officer(job.REQUEST, "write", [order], {"risk_line_ids": [(1, line, {"result": "ok"})]})

    technician(job.LINE, "write", [line], {"result": "ok"})
    done = technician("maintenance.stage", "search", [("done", "=", True)], limit=1)[0]
    with pytest.raises(RpcError, match="AccessError"):
        officer(job.REQUEST, "action_risk_close", [order])
    with pytest.raises(RpcError, match="AccessError"):
        officer(job.REQUEST, "write", [order], {"stage_id": done})
    assert job.one(technician, job.LINE, [("id", "=", line)], "state")["state"] == "open"

    laptop = officer("maintenance.equipment", "create", {"name": "Laptop"})
    repair = officer(job.REQUEST, "create", {"name": "New keyboard", "equipment_id": laptop})
    assert officer(job.REQUEST, "write", [repair], {"stage_id": done})


@pytest.mark.parametrize("is_employee", [False, True], ids=["user", "employee"])
def test_a_findings_request_belongs_to_its_finder(rpc, is_employee):
    admin, name = rpc("admin"), f"finder{is_employee:d}"
    finder = user(admin, name, "maintenance_risk.group_technician")
    employee = is_employee and admin("hr.employee", "create", {"name": name, "user_id": finder})
    repair = job.record_a_finding(rpc(name), job.plan_a_machine(rpc, f"Mill of {name}"))
    stored = job.one(
        admin, job.REQUEST, [("id", "=", repair["id"])], "owner_user_id", "employee_id"
    )
    assert stored["owner_user_id"] == [finder, name]
    assert stored["employee_id"] == (employee and [employee, name])
