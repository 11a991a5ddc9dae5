"""A made-up past for a fleet. One record of each kind is made as usual, and copied in SQL."""

from contextlib import contextmanager
from datetime import datetime, timedelta

from tests.bench import plants

# For each machine in ten years. With 200 machines, that is 65,000 requests and 238,400 lines.
INSPECTIONS, FAILURES, REPAIRS, READINGS = 265, 50, 10, 118
DAYS = 3650
# The past ends before any task's last date, so it leaves the open work as it is.
ENDS_DAYS_AGO = 62
HOURS_A_DAY = 16
REQUEST, LINE = "maintenance_request", "maintenance_risk_line"
FILLED = (REQUEST, LINE, "maintenance_risk_entry", "mail_message", "mail_followers")


def add_samples(env):
    """On a machine of their own: a closed inspection, its finding's repair, and a failure."""
    team = env["maintenance.team"].search([("name", "=", "Fitters")])
    values = {"name": "Sample", "maintenance_team_id": team.id}
    machine = env["maintenance.equipment"].create(values)
    plants.add_point(machine, 1, [{"name": "Look"}, {"name": "Listen"}])
    order = machine.maintenance_ids
    good, bad = order.risk_line_ids
    good.result, bad.result = "ok", "finding"
    order.action_risk_close()
    repair = bad.finding_id.request_id
    repair.action_risk_close()
    failure = env["maintenance.request"].create(a_failure(machine.id))
    failure.action_risk_close()
    reading = {"equipment_id": machine.id, "value": 1}
    return {
        "order": order,
        "line": good,
        "entry": good.entry_ids,
        "finding": bad.finding_id,
        "repair": repair,
        "failure": failure,
        "reading": env["maintenance.risk.meter.reading"].create(reading),
        "message": failure.message_ids[0],
    }


def a_failure(machine_id):
    now = datetime.now().replace(microsecond=0)
    times = {"risk_stopped_at": now - timedelta(hours=3), "risk_restarted_at": now}
    return {"name": "Belt torn", "equipment_id": machine_id, **times}


def copy_row(env, record, rows, **columns):
    """A copy of the record for each of `rows`, a FROM clause. `columns` are SQL that differs."""
    env.cr.execute(
        "SELECT column_name FROM information_schema.columns WHERE table_name = %s", [record._table]
    )
    names = [name for (name,) in env.cr.fetchall() if name != "id" or name in columns]
    values = ", ".join(columns.get(name, f'sample."{name}"') for name in names)
    env.cr.execute(
        f"""INSERT INTO {record._table} ("{'", "'.join(names)}") SELECT {values}
            FROM {record._table} sample, {rows} WHERE sample.id = {record.id}"""
    )


@contextmanager
def checked_afterwards(env):
    """PostgreSQL checks a foreign key far sooner for a whole table than row by row."""
    env.cr.execute(
        """SELECT conrelid::regclass::text, conname, pg_get_constraintdef(oid) FROM pg_constraint
            WHERE contype = 'f' AND conrelid::regclass::text IN %s""",
        [FILLED],
    )
    keys = env.cr.fetchall()
    for table, name, _definition in keys:
        env.cr.execute(f'ALTER TABLE {table} DROP CONSTRAINT "{name}"')
    yield
    for table, name, definition in keys:
        env.cr.execute(f'ALTER TABLE {table} ADD CONSTRAINT "{name}" {definition}')


def add_requests(env, sample, kind, count, days_ago, **columns):
    """`count` for each machine, listed in the table `kind`. `days_ago` is SQL of the number n."""
    env.cr.execute(
        f"""CREATE TEMPORARY TABLE {kind} ON COMMIT DROP AS
            SELECT nextval('{REQUEST}_id_seq')::int AS id, *, day + time '08:00' AS moment FROM (
                SELECT m.*, n, current_date - ({days_ago})::int AS day
                  FROM fleet m, generate_series(1, {count}) n ORDER BY day) dated"""
    )
    days = dict.fromkeys(("request_date", "close_date"), "x.day")
    moments = dict.fromkeys(("create_date", "write_date"), "x.moment")
    own = {"id": "x.id", "equipment_id": "x.machine", "user_id": "x.person"}
    copy_row(env, sample, f"{kind} x", **own, **days, **moments, **columns)


def add_failures(env, sample, kind, count, days_ago):
    began = dict.fromkeys(("risk_stopped_at", "risk_failed_at"), "x.moment")
    add_requests(
        env,
        sample,
        kind,
        count,
        days_ago,
        **began,
        risk_restarted_at="x.moment + interval '3 hours'",
        risk_weak_point_id=f"CASE WHEN x.day < current_date - {ENDS_DAYS_AGO} THEN x.point END",
    )


def add_readings(env, sample, first, last):
    days_ago = "(30 * n - 25)"
    copy_row(
        env,
        sample,
        f"fleet x, generate_series({first}, {last}) n",
        equipment_id="x.machine",
        read_at=f"current_date - {days_ago}",
        value=f"{HOURS_A_DAY} * ({DAYS} - {days_ago})",
    )


def add_past(env, ten_years):
    """Every machine has had a failure and two meter readings; with `ten_years`, all the rest."""
    samples = add_samples(env)
    env.cr.flush()
    env.cr.execute(
        f"""CREATE TEMPORARY TABLE fleet ON COMMIT DROP AS
            SELECT m.id AS machine, m.technician_user_id AS person, min(t.weak_point_id) AS point,
                   array_agg(t.id ORDER BY t.id) AS tasks
              FROM maintenance_equipment m JOIN maintenance_risk_task t ON t.equipment_id = m.id
             WHERE m.id != {samples["order"].equipment_id.id} GROUP BY m.id;
            UPDATE maintenance_risk_task SET meter_interval = 2000 FROM fleet WHERE id = tasks[1];
            UPDATE maintenance_equipment SET risk_hours_per_day = {HOURS_A_DAY},
                   risk_recorded_from = current_date - {DAYS if ten_years else 35}"""
    )
    add_failures(env, samples["failure"], "lately", 1, "3")
    add_readings(env, samples["reading"], 1, 2)
    if ten_years:
        with checked_afterwards(env):
            add_ten_years(env, samples)
    env.cr.execute(
        f"""UPDATE maintenance_equipment m
               SET maintenance_count = (SELECT count(*) FROM {REQUEST} WHERE equipment_id = m.id)"""
    )
    env.invalidate_all()


def add_ten_years(env, samples):
    def spread(count):
        return f"{ENDS_DAYS_AGO} + machine % 7 + n * {DAYS - ENDS_DAYS_AGO - 7} / {count}"

    add_readings(env, samples["reading"], 3, READINGS)
    add_failures(env, samples["failure"], "failures", FAILURES - 1, spread(FAILURES))
    times = {"schedule_date": "x.moment", "schedule_end": "x.moment + interval '2 hours'"}
    done = {**times, "risk_done_on": "x.day"}
    add_requests(env, samples["order"], "orders", INSPECTIONS, spread(INSPECTIONS), **done)
    copy_row(
        env,
        samples["line"],
        """orders x CROSS JOIN generate_series(1, 5 - x.n % 2) place
           JOIN maintenance_risk_task t ON t.id = x.tasks[1 + (5 * x.n + place) % 20]""",
        **{name: f"t.{name}" for name in ("weak_point_id", "equipment_id", "zone", "name")},
        # One check in ten was late.
        **dict.fromkeys(("due_on", "on_time_until"), "x.day - (x.n % 10 = 0)::int"),
        **dict.fromkeys(("done_on", "answered_on"), "x.day"),
        request_id="x.id",
        task_id="t.id",
        work_key="concat_ws(' ', t.kind, lower(t.method))",
    )
    lines = f"(SELECT l.* FROM {LINE} l JOIN orders o ON o.id = l.request_id) x"
    of_line = {name: f"x.{name}" for name in ("task_id", "equipment_id")} | {"line_id": "x.id"}
    copy_row(env, samples["entry"], lines, **of_line, done_on="x.done_on", entered_at="x.done_on")

    add_requests(
        env,
        samples["repair"],
        "repairs",
        REPAIRS,
        spread(REPAIRS),
        **done,
        risk_weak_point_id="x.point",
        risk_finding_line_id="NULL",
    )
    copy_row(
        env,
        samples["finding"],
        "repairs x",
        **dict.fromkeys(("entered_on", "found_on", "due_on", "deadline", "closed_on"), "x.day"),
        **dict.fromkeys(("line_id", "assessment_id"), "NULL"),
        equipment_id="x.machine",
        task_id="x.tasks[1]",
        weak_point_id="x.point",
        closed_with_id="x.id",
    )
    env.cr.execute(
        f"""UPDATE {REQUEST} r SET risk_finding_id = f.id
              FROM maintenance_risk_finding f WHERE f.closed_with_id = r.id;
            INSERT INTO mail_followers (res_model, res_id, partner_id)
            SELECT 'maintenance.request', o.id, u.partner_id
              FROM orders o JOIN res_users u ON u.id = o.person"""
    )
    copy_row(env, samples["message"], "orders x", res_id="x.id", date="x.moment")
