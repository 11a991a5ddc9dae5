"""The main job over RPC, each step as the role that does it. `rpc(login)` gives a caller."""

SURVEY, LINE, REQUEST = "maintenance.risk.survey", "maintenance.risk.line", "maintenance.request"


def one(call, model, domain, *fields):
    (record,) = call(model, "search_read", domain, fields)
    return record


def open_form(call, model, record_id):
    """Read what the record's form shows, as the web client does first."""
    views = call(model, "get_views", [[False, "form"]])
    shown = views["models"][model]["fields"]
    return call(model, "web_read", [record_id], {name: {} for name in shown})[0]


def plan_a_machine(rpc, name):
    """Return the machine's one weak point, rated in zone 5."""
    planner = rpc("planner")
    team = one(planner, "maintenance.team", [("name", "=", "Inspection")])
    machine = {"name": name, "technician_user_id": rpc("technician").uid}
    values = {"name": "Shaft", "team_id": team["id"]}
    values["equipment_id"] = planner("maintenance.equipment", "create", machine)
    wizard = planner("maintenance.risk.start", "create", values)
    ratings = one(planner, "maintenance.risk.start", [("id", "=", wizard)], "rating_ids")
    planner("maintenance.risk.start.rating", "write", ratings["rating_ids"], {"position": 5})
    planner("maintenance.risk.start", "action_plan", [wizard])
    return one(planner, "maintenance.risk.weak.point", [("equipment_id.name", "=", name)], "zone")


def invite(rpc, point, *experts):
    planner = rpc("planner")
    values = {"weak_point_ids": [point["id"]], "expert_ids": [rpc(each).uid for each in experts]}
    wizard = planner("maintenance.risk.invitation", "create", values)
    planner("maintenance.risk.invitation", "action_send", [wizard])


def answer(expert, point, position):
    mine = [("weak_point_id", "=", point["id"]), ("expert_id", "=", expert.uid)]
    survey = open_form(expert, SURVEY, one(expert, SURVEY, mine)["id"])
    assert len(survey["rating_ids"]) == 3
    values = {
        "rating_ids": [(1, row, {"position": position}) for row in survey["rating_ids"]],
        "comparison_ids": [(1, row, {"answer": "1"}) for row in survey["comparison_ids"]],
    }
    expert(SURVEY, "write", [survey["id"]], values)
    expert(SURVEY, "action_submit", [survey["id"]])


def approve(planner, point):
    """Return the weak point's new zone."""
    this = ("maintenance.risk.weak.point", [("id", "=", point["id"])])
    draft, _name = one(planner, *this, "draft_assessment_id")["draft_assessment_id"]
    open_form(planner, "maintenance.risk.assessment", draft)
    planner("maintenance.risk.assessment", "action_approve", [draft])
    return one(planner, *this, "zone")["zone"]


def next_line(call, point):
    waiting = [("weak_point_id", "=", point["id"]), ("state", "=", "open")]
    line = call(LINE, "search_read", waiting, ["request_id"], order="due_on")[0]
    return line["id"], line["request_id"][0]


def record_a_finding(technician, point):
    """Close the next order with a finding, and return the request that this raises."""
    line, order = next_line(technician, point)
    open_form(technician, REQUEST, order)
    technician(LINE, "write", [line], {"result": "finding", "note": "A crack"})
    technician(REQUEST, "action_risk_close", [order])
    closed = one(technician, LINE, [("id", "=", line)], "state", "corrective_id")
    assert closed["state"] == "done"
    return open_form(technician, REQUEST, closed["corrective_id"][0])


def run_whole(rpc):
    point = plan_a_machine(rpc, "Crusher")
    assert point["zone"] == "5"
    invite(rpc, point, "expert", "expert2")
    for login in ("expert", "expert2"):
        answer(rpc(login), point, position=4)
    assert approve(rpc("planner"), point) == "4"
    repair = record_a_finding(rpc("technician"), point)
    assert (repair["maintenance_type"], "A crack" in repair["description"]) == ("corrective", True)
    task = one(
        rpc("planner"), "maintenance.risk.task", [("weak_point_id", "=", point["id"])], "due_on"
    )
    assert task["due_on"] > repair["request_date"]
