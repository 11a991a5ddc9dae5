"""Real transactions at the same time, on two Odoo nodes that share one database.

A test holds a row lock until both calls wait for it, so that they are sure to overlap.
"""

import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from datetime import date, timedelta
from functools import partial

import pytest
import requests

from risk_management.server.address import free_address
from risk_management.server.serving import web_server
from tests.harness.rpc import Rpc
from tests.harness.template import copy_of_template

MACHINE, ORDER = "maintenance.equipment", "maintenance.request"
POINT, TASK = "maintenance.risk.weak.point", "maintenance.risk.task"
WAITING = "SELECT count(*) FROM pg_stat_activity WHERE wait_event_type = 'Lock'"
ORDERS_OF_TASKS = """
    SELECT count(line.id) FROM maintenance_risk_task task
      LEFT JOIN maintenance_risk_line line ON line.task_id = task.id AND line.state = 'open'
     WHERE task.equipment_id = ANY(%s) GROUP BY task.id ORDER BY task.equipment_id, task.id"""


class Plant:
    def __init__(self, odoo, urls):
        self.odoo, self.urls = odoo, urls
        self.planner = Rpc(urls[0], "planner")

    def sql(self, query, *values):
        with self.odoo.database.cursor() as cursor:
            cursor.execute(query, values)
            return [row[0] for row in cursor.fetchall()] if cursor.description else None

    def on_both_nodes(self, first, second=None):
        return Rpc(self.urls[0], first), Rpc(self.urls[1], second or first)

    def machines(self, count):
        """Each has one weekly task, due now and on an order."""
        task = {"name": "Check", "ceiling_count": 1, "ceiling_unit": "week"}
        point = {"name": "Axle", "code": "P1", "task_ids": [(0, 0, task)]}
        quiet = {"context": {"tracking_disable": True}}
        ids = self.planner(MACHINE, "create", [{"name": "Rig"}] * count, **quiet)
        self.planner(POINT, "create", [{**point, "equipment_id": id_} for id_ in ids], **quiet)
        return ids

    def lose_orders(self, machines):
        """Leave work for the daily run."""
        self.sql("DELETE FROM maintenance_request WHERE equipment_id = ANY(%s)", machines)

    def draft(self, machine):
        [point] = self.planner(POINT, "search", [("equipment_id", "=", machine)])
        return self.planner(POINT, "action_open_draft", [point])["res_id"]

    def cron(self, admin):
        """A call that runs a copy of the scheduled action; Odoo would not run one of them twice."""
        _, original = admin(
            "ir.model.data", "check_object_reference", "maintenance_risk", "cron_plan"
        )
        [copy] = admin("ir.cron", "copy", [original])
        return lambda: admin("ir.cron", "method_direct_trigger", [copy])

    @contextmanager
    def holding(self, table, id_):
        with self.odoo.database.cursor() as cursor:
            cursor.execute(f"BEGIN; SELECT FROM {table} WHERE id = %s FOR UPDATE", [id_])
            yield

    def wait_for_waiting(self, count):
        deadline = time.monotonic() + 100
        while self.sql(WAITING)[0] < count:
            assert time.monotonic() < deadline, "the calls never reached the lock"
            time.sleep(0.05)

    def together(self, table, id_, *calls):
        with ThreadPoolExecutor() as pool:
            with self.holding(table, id_):
                futures = []
                for call in calls:
                    futures.append(pool.submit(call))
                    self.wait_for_waiting(len(futures))
            return [future.exception() for future in futures]


@contextmanager
def node(odoo):
    address = free_address("127.0.0.1", 0)
    with web_server(odoo, address, "--max-cron-threads=0") as process:
        yield address.url, process


@pytest.fixture(scope="module")
def plant():
    with copy_of_template() as odoo, ExitStack() as nodes:
        yield Plant(odoo, [nodes.enter_context(node(odoo))[0] for _ in range(2)])


def test_two_daily_runs_at_once(plant):
    machines = plant.machines(5)
    plant.lose_orders(machines)
    runs = map(plant.cron, plant.on_both_nodes("admin"))
    assert plant.together("maintenance_equipment", machines[0], *runs) == [None, None]
    assert plant.sql(ORDERS_OF_TASKS, machines) == [1] * 5
    assert plant.planner(ORDER, "search_count", [("equipment_id", "in", machines)]) == 5
    assert not plant.planner(
        MACHINE, "search", [("id", "in", machines), ("risk_plan_problem", "!=", False)]
    )


@pytest.mark.parametrize("order", [1, -1], ids=["run first", "approval first"])
def test_an_approval_during_a_run(plant, order):
    [machine] = plant.machines(1)
    draft = plant.draft(machine)
    assessment = "maintenance.risk.assessment"
    [rows] = plant.planner(
        assessment, "read", [draft], ["agreed_rating_ids", "agreed_comparison_ids"]
    )
    plant.planner(
        "maintenance.risk.agreed.rating", "write", rows["agreed_rating_ids"], {"share_a": 100}
    )
    plant.planner(
        "maintenance.risk.agreed.comparison", "write", rows["agreed_comparison_ids"], {"ratio": 1}
    )
    plant.planner(assessment, "write", [draft], {"source": "agreed"})
    plant.lose_orders([machine])
    admin, planner = plant.on_both_nodes("admin", "planner")
    calls = [plant.cron(admin), lambda: planner(assessment, "action_approve", [draft])]
    assert plant.together("maintenance_equipment", machine, *calls[::order]) == [None, None]
    orders = plant.planner(ORDER, "search_read", [("equipment_id", "=", machine)], order="id")
    assert [(o["risk_origin"], o["priority"]) for o in orders] == [
        ("inspection", "3"),
        ("reduction", "3"),
    ]


def test_two_experts_submit_together(plant):
    draft = plant.draft(*plant.machines(1))
    model, calls = "maintenance.risk.survey", []
    for expert, position in zip(plant.on_both_nodes("expert", "expert2"), (2, 5), strict=True):
        survey = plant.planner(model, "create", {"assessment_id": draft, "expert_id": expert.uid})
        [rows] = expert(model, "read", [survey], ["rating_ids", "comparison_ids"])
        expert("maintenance.risk.rating", "write", rows["rating_ids"], {"position": position})
        expert("maintenance.risk.comparison", "write", rows["comparison_ids"], {"answer": "1"})
        calls.append(lambda expert=expert, id_=survey: expert(model, "action_submit", [id_]))
    assert plant.together("maintenance_risk_assessment", draft, *calls) == [None, None]
    [result] = plant.planner(
        "maintenance.risk.assessment", "read", [draft], ["score", "activity_ids"]
    )
    assert (result["score"], len(result["activity_ids"])) == (3.5, 1)


def test_two_people_close_one_order(plant):
    [machine] = plant.machines(1)
    own = [("equipment_id", "=", machine), ("risk_origin", "=", "inspection")]
    [order] = plant.planner(ORDER, "search_read", own, ["risk_line_ids"])
    answer = {"risk_line_ids": [(1, *order["risk_line_ids"], {"result": "finding"})]}

    def close(user):
        user(ORDER, "write", [order["id"]], answer)
        user(ORDER, "action_risk_close", [order["id"]])

    users = plant.on_both_nodes("technician", "planner")
    calls = [lambda user=user: close(user) for user in users]
    errors = plant.together("maintenance_request", order["id"], *calls)
    # The slower one may find the checklist closed already.
    assert None in errors
    assert all(error is None or "Reopen the order" in str(error) for error in errors)
    calls = [lambda user=user: user(ORDER, "action_risk_close", [order["id"]]) for user in users]
    assert plant.together("maintenance_request", order["id"], *calls) == [None, None]
    made = plant.planner(ORDER, "search_read", [own[0]], ["risk_origin", "done"], order="id")
    assert [(o["risk_origin"], o["done"]) for o in made] == [
        ("inspection", True),
        ("finding", False),
        ("inspection", False),
    ]


def test_one_bad_record_does_not_stop_the_rest(plant):
    machines = plant.machines(3)
    plant.lose_orders(machines)
    spoil = "UPDATE maintenance_risk_task SET ceiling_count = %s WHERE equipment_id = %s"
    plant.sql(spoil, -1, machines[1])
    run = plant.cron(Rpc(plant.urls[0], "admin"))
    run()
    assert plant.sql(ORDERS_OF_TASKS, machines) == [1, 0, 1]
    [bad] = plant.planner(MACHINE, "read", [machines[1]], ["risk_plan_problem"])
    assert "Planning failed" in bad["risk_plan_problem"]
    plant.sql(spoil, 1, machines[1])
    run()
    assert plant.sql(ORDERS_OF_TASKS, machines) == [1, 1, 1]


def test_a_server_killed_in_mid_run_keeps_its_batches_and_the_next_finishes(plant):
    machines = plant.machines(130)
    plant.lose_orders(machines)
    with node(plant.odoo) as (url, process), ThreadPoolExecutor() as pool:
        with plant.holding("maintenance_equipment", machines[-1]):
            run = pool.submit(plant.cron(Rpc(url, "admin")))
            plant.wait_for_waiting(1)
            process.kill()
        with pytest.raises(requests.ConnectionError):
            run.result()
    planned = plant.sql(ORDERS_OF_TASKS, machines)
    assert (planned[0], planned[-1]) == (1, 0)
    with node(plant.odoo) as (url, _process):
        plant.cron(Rpc(url, "admin"))()
    assert plant.sql(ORDERS_OF_TASKS, machines) == [1] * 130
    assert plant.planner(ORDER, "search_count", [("equipment_id", "in", machines)]) == 130


def test_two_planners_drop_orders_on_one_person(plant):
    admin, fitter = Rpc(plant.urls[0], "admin"), Rpc(plant.urls[0], "technician").uid
    [calendar] = admin("resource.calendar", "search", [], limit=1, order="id")
    crew = {"name": "Crew", "member_ids": [fitter], "risk_calendar_id": calendar}
    team = plant.planner("maintenance.team", "create", crew)
    orders = plant.planner(ORDER, "create", [{"name": "Weld", "maintenance_team_id": team}] * 2)
    monday = str(date.today() + timedelta(14 - date.today().weekday()))
    calls = [
        partial(planner, "maintenance.risk.week", "move_order", order, fitter, monday)
        for planner, order in zip(plant.on_both_nodes("planner"), orders, strict=True)
    ]
    assert plant.together("res_users", fitter, *calls) == [None, None]
    first, second = plant.planner(ORDER, "read", orders, ["schedule_date", "schedule_end"])
    assert first["schedule_end"] == second["schedule_date"]
