"""The app's five years and its state machine, with every team's orders scheduled."""

from datetime import timedelta
from unittest.mock import patch

from hypothesis import strategies as st
from hypothesis.stateful import rule
from odoo.addons.maintenance_risk.tests.planning import test_five_years as years
from odoo.addons.maintenance_risk.tests.record import test_anything_goes as anything

from .common import assert_workable, office_hours


def placed(orders):
    return orders.filtered(lambda order: order.risk_placed and not order.risk_touched)


class TestFiveYearsScheduled(years.TestFiveYears):
    commissioned = ("2013-05-31",)
    # Fewer orders come by, so more of them take a wrong path.
    odds = (14, 2, 3, 3, 3)
    least_seen = 1

    def setUp(self):
        super().setUp()
        hours = {
            "risk_calendar_id": office_hours(self.company).id,
            "member_ids": self.technician.ids,
        }
        self.team.search([("company_id", "=", self.company.id)]).write(hours)

    def check_day(self, order, on, due_on):
        """The crew has room, so only a weekend or a day that is gone makes work late."""
        if order.risk_placed and on > due_on:
            self.assertTrue(
                order.risk_obstacle or order.risk_placed_due_on != due_on, "late, unsaid"
            )
        if order.risk_placed and order.risk_placed_due_on == due_on:
            self.assertLessEqual(on, max(due_on, self.today + timedelta(days=4)))

    def next_day(self):
        """Longer strides, as each day costs a schedule too."""
        return super().next_day() + timedelta(days=self.random.choice([0, 0, 90]))

    def go_to(self, moment, cron=True):
        super().go_to(moment, cron)
        orders = self.orders().filtered(lambda order: not order.risk_touched)
        self.assertEqual(placed(orders), orders, "an order has no place")
        assert_workable(orders)


class ScheduledPlant(anything.Plant):
    steps = 0

    def weeks(self):
        return self.env["maintenance.risk.week"].browse(1)

    @rule(role=anything.ROLE, place=anything.ANY, days=anything.DAYS, reason=st.booleans())
    def drop(self, role, place, days, reason):
        order = anything.pick(self.all("request"), place)
        move = order.id, self.case.technician.id, str(self.on(days)), "Why" * reason
        self.do("drop", role, self.weeks(), lambda weeks: weeks.move_order(*move))

    @rule(role=anything.ROLE, step=st.sampled_from(["publish", "reschedule", "accept_ramp_up"]))
    def press_on_week(self, role, step):
        done = self.do(step, role, self.weeks(), lambda w: getattr(w, step)(self.case.team.id))
        if done and step == "accept_ramp_up":
            self.deeds.add("defer")

    @rule(role=anything.ROLE, days=anything.DAYS)
    def plan_a_shutdown(self, role, days):
        def plan(machine):
            period = {"starts_on": self.on(days), "ends_on": self.on(days + 2)}
            shutdowns = machine.env["maintenance.risk.shutdown"]
            shutdowns.create(
                {"name": "S", "equipment_ids": machine.ids, **period}
            ).action_include_all()

        self.do("shutdown", role, self.machine, plan)

    @rule(role=anything.ROLE, step=st.sampled_from(["action_close", "action_cancel", "unlink"]))
    def end_a_shutdown(self, role, step):
        shutdown = anything.pick(self.machine.sudo().risk_shutdown_ids, 0)
        self.do(step, role, shutdown, lambda shutdown: getattr(shutdown, step)())

    def all(self, model, *domain):
        """A shutdown's own request is no order: it has no person, and follows the shutdown."""
        records = super().all(model, *domain)
        return records.filtered("risk_origin") if model == "request" else records

    def check_orders(self):
        """Every third step, as each check plans and schedules three times."""
        self.steps += 1
        if self.steps % 3:
            return
        super().check_orders()
        with self.env.cr.savepoint() as savepoint:
            orders, states = self.all("request", ("risk_state", "=", "open")), []
            for _ in range(2):
                self.env["maintenance.risk.task"]._cron_plan()
                states.append([(o.schedule_date, o.user_id) for o in orders.exists()])
            assert states[0] == states[1]
            if self.case.team.active:
                assert_workable(placed(orders.exists()).filtered(lambda o: o._risk_is_movable()))
            savepoint.rollback()


class TestAnythingGoesScheduled(anything.TestAnythingGoes):
    def test_no_fact_changes_and_no_obligation_vanishes(self):
        hours = {
            "risk_calendar_id": office_hours(self.company).id,
            "member_ids": self.technician.ids,
        }
        self.team.write(hours)
        sequences = max(2, anything.SEQUENCES // 2)
        with patch.multiple(anything, Plant=ScheduledPlant, SEQUENCES=sequences):
            super().test_no_fact_changes_and_no_obligation_vanishes()
