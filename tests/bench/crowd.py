"""Thirty technicians and three planners at once, against two workers on loopback."""

import random
import threading
import time
from collections import Counter, defaultdict
from contextlib import contextmanager
from datetime import date, datetime, timedelta
from statistics import median, quantiles

from risk_management.server.address import free_address
from risk_management.server.serving import web_server
from tests.bench.timing import show
from tests.harness.rpc import Rpc, RpcError

TECHNICIANS, PLANNERS, SECONDS = 30, 3, 90
# The mean pause between two of a person's steps. Nobody checks a machine this fast.
PAUSE = 1.5
REQUEST, LINE, WEEK = "maintenance.request", "maintenance.risk.line", "maintenance.risk.week"


def prepare(_scale):
    """Runs inside Odoo: the fleet with ten years of records, with its people in one team."""
    from tests.bench import past, plants
    from tests.bench.databases import transaction

    with transaction(past.build(200, ten_years=True, fitters=TECHNICIANS)) as env:
        for number in range(PLANNERS):
            plants.add_user(env, f"planner{number}", "maintenance_risk.group_planner")
        for user in env["res.users"].search([("login", "in", logins())]):
            # Writing the password would email its owner.
            user._set_encrypted_password(user.id, user._crypt_context().hash(user.login))
        (env["ir.cron"].search([]) - past.our_actions(env)).active = False
        # Every check becomes a monthly one, so that nobody runs out of work.
        env.cr.execute("UPDATE maintenance_risk_task SET ceiling_count = 1")
        past.night(env)
        # Half the machines' orders are handed out, those of one machine to different people.
        fitters = env["res.users"].search([("login", "=like", "fitter%")])
        orders = env[REQUEST].search([("risk_state", "=", "open")], order="equipment_id, id")
        for number, order in enumerate(orders[: len(orders) // 2]):
            order.user_id = fitters[number % TECHNICIANS]


def logins():
    fitters = [f"fitter{number}" for number in range(TECHNICIANS)]
    return [*fitters, *(f"planner{number}" for number in range(PLANNERS))]


class Over(Exception):
    pass


class Person(threading.Thread):
    def __init__(self, rpc, login):
        super().__init__()
        self.rpc, self.login, self.random = rpc, login, random.Random(login)
        self.seconds, self.errors, self.answers = defaultdict(list), [], {}
        self.until = 0
        self.orders = rpc(
            REQUEST,
            "search",
            [("user_id", "=", rpc.uid), ("risk_touched", "=", True), ("risk_state", "=", "open")],
        )

    def step(self, name, *call, **options):
        time.sleep(self.random.uniform(0, 2 * PAUSE))
        if (started := time.monotonic()) > self.until:
            raise Over
        try:
            return self.rpc(*call, **options)
        finally:
            self.seconds[name].append(time.monotonic() - started)

    def run(self):
        while True:
            try:
                self.plan() if self.login.startswith("planner") else self.inspect()
            except Over:
                return
            except (RpcError, OSError) as error:
                self.errors.append(f"{self.login}: {str(error)[:200]}")

    def inspect(self):
        mine = [("id", "in", self.orders), ("risk_state", "=", "open")]
        shown = ["risk_line_ids", "equipment_id"]
        for order in self.step("list my work", REQUEST, "search_read", mine, shown, limit=1):
            for line in order["risk_line_ids"]:
                result = "finding" if self.random.random() < 0.05 else "ok"
                answer = {"result": result, "note": f"{self.login}, line {line}"}
                self.step("answer", LINE, "write", [line], answer)
                self.answers[line] = answer
            self.step("close", REQUEST, "action_risk_close", [order["id"]])

    def plan(self):
        self.step("the board", "maintenance.risk.board", "read_board")
        day = str(date.today() + timedelta(weeks=self.random.randint(1, 3)))
        week = self.step("the week", WEEK, "read_week", False, day)
        self.step("schedule", WEEK, "reschedule", week["team_id"])
        free = [
            card
            for row in self.rpc(WEEK, "read_week", False, day)["rows"]
            for cell in row["cells"]
            for card in cell["cards"]
            if card.get("can_move") and not card["is_pinned"]
        ]
        if card := free and self.random.choice(free):
            room = [
                (row["id"], cell["day"])
                for row in week["rows"]
                for cell in row["cells"]
                if cell["booked"] + card["hours"] <= cell["usable"]
            ]
            if room:
                move = card["id"], *self.random.choice(room)
                self.step("drag", WEEK, "move_order", *move, leave_late=True)
        machine = self.random.choice(self.rpc("maintenance.equipment", "search", []))
        now = datetime.now().replace(microsecond=0)
        failure = {
            "name": "Belt torn",
            "equipment_id": machine,
            "risk_stopped_at": str(now - timedelta(days=1, hours=1)),
            "risk_restarted_at": str(now - timedelta(days=1)),
        }
        self.step("record a failure", REQUEST, "create", failure)


def lost_answers(rpc, answers):
    """Those that the server confirmed, and that are not both on their line and in the record."""
    lines = rpc(LINE, "search_read", [("id", "in", list(answers))], ["result", "note"])
    entries = rpc(
        "maintenance.risk.entry", "search_read", [("line_id", "in", list(answers))], ["note"]
    )
    recorded = Counter(entry["note"] for entry in entries)
    stored = {line.pop("id"): line for line in lines}
    return [id_ for id_, a in answers.items() if stored.get(id_) != a or recorded[a["note"]] != 1]


@contextmanager
def two_workers(odoo):
    address, usual = free_address("127.0.0.1", 0), odoo.configuration.read_text()
    odoo.configuration.write_text(f"{usual}\nworkers = 2\nmax_cron_threads = 1\n")
    try:
        with web_server(odoo, address):
            yield address
    finally:
        odoo.configuration.write_text(usual)


def crowd(odoo):
    with two_workers(odoo) as address:
        people = [
            Person(Rpc(address.url, login, database=odoo.database.name), login)
            for login in logins()
        ]
        for person in people:
            person.until = time.monotonic() + SECONDS
            person.start()
        for person in people:
            person.join()
        answers = {line: answer for person in people for line, answer in person.answers.items()}
        lost = lost_answers(people[-1].rpc, answers)
    seconds, errors = defaultdict(list), [error for person in people for error in person.errors]
    for person in people:
        for name, own in person.seconds.items():
            seconds[name] += own
    show(
        f"{TECHNICIANS} technicians and {PLANNERS} planners for {SECONDS} s, on two workers",
        *(
            f"{name}: {len(own)} times, by the clock {median(own):.2f} s, and 95% within "
            f"{quantiles(own * 2, n=20, method='inclusive')[-1]:.2f} s"
            for name, own in sorted(seconds.items())
        ),
        f"errors that reached a user: {len(errors)}; answers lost: {len(lost)} of {len(answers)}",
        *errors[:10],
        "target 0 and 0: " + ("MISSED" if errors or lost or not answers else "met"),
    )
