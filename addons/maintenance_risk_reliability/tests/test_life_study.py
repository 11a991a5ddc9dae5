from datetime import date, timedelta

from odoo import Command
from odoo.exceptions import AccessError
from odoo.tests import Form

from .life_common import WEARING, LifeCase


def lives(study):
    return [(round(life.time, 3), life.ending) for life in study.life_ids]


class TestLivesFromAFile(LifeCase):
    def test_counts_and_censoring_reach_the_fit(self):
        text = "time;failed;count\n10;1;2\n40;1;1\n30;0;2"
        study = self.imported(text, distribution="exponential")
        # The exponential's mean is all the time run, 120, over the 3 failures; 900 / 40 = 22.5.
        self.assertRegex(study.figures_html, r"Mean life</td>\s*<td[^>]*>40<")
        self.assertRegex(study.interval_html, r"Run to failure</td>\s*<td[^>]*>22.5<")
        self.assertIn("Failures: 3. Parts that had not failed: 2.", study.finding)
        self.assertIn("fewer than 10 failures", study.cautions)
        self.assertIn("Run to failure", study.advice)
        with self.refused("no interval to adopt. Run to failure"):
            study.action_adopt()

    def test_too_few_failures_give_no_figure(self):
        study = self.imported("time,failed\n5,1\n9,1\n12,0")
        self.assertIn("Too few failures", study.problem)
        self.assertFalse(study.pattern or study.charts or study.advice or study.optimal_interval)

    def test_a_bad_file_changes_nothing(self):
        study = self.imported()
        with self.refused('a.csv, row 3, column "time": A life must be longer than zero'):
            self.load(study, "time\n5\n0")
        with self.refused("lives in “Kilometres”, but the study is measured in “Operating hours”"):
            self.load(study, "life (km)\n5\n6\n7")
        self.assertEqual(study.failure_count, 12)

    def test_the_study_s_unit_picks_the_column_and_a_new_file_replaces_the_old(self):
        study = self.imported(unit="km")
        self.load(study, "time_h,distance_km\n1,30\n2,60")
        self.assertEqual(lives(study), [(30, "failure"), (60, "failure")])

    def test_an_edit_refits_and_is_owned_up_to(self):
        study = self.imported()
        self.assertEqual(study.pattern, "wearing_out")
        self.assertNotIn("by hand", study.origin_note)
        study.life_ids = [Command.create({"time": 10.0**-p, "count": 9}) for p in range(3)]
        self.assertEqual((study.pattern, study.optimal_interval), ("early_failures", 0))
        self.assertIn("a.csv on 15 Jan 2031. They have been changed by hand", study.origin_note)
        with self.refused("longer than zero"):
            study.life_ids[0].time = -1

    def test_lives_too_scattered_for_a_mean_still_show(self):
        study = self.imported("time,failed,count\n0.001,1,2\n0.002,1,1\n1e9,0,500")
        study.distribution = "lognormal"
        self.assertIn("∞", study.figures_html)
        self.assertIn("too scattered", study.interval_problem)

    def test_what_is_missing_for_an_interval_is_named(self):
        study = self.imported(unit="km", corrective_cost=0)
        self.assertIn("Enter both costs", study.interval_problem)
        study.write({"corrective_cost": 900, "criterion": "compromise"})
        self.assertIn("Enter the hours down", study.interval_problem)
        study.write({"preventive_hours": 1, "repair_hours": 20})
        self.assertIn("mean speed", study.interval_problem)
        study.speed = 30
        self.assertEqual(len(study.interval_charts), 3)

    def test_a_trend_hides_the_pattern_and_must_be_accepted(self):
        study = self.imported(WEARING + "\n" + "\n".join(["150", "140"] * 14), in_order=True)
        self.assertEqual((study.has_trend, study.pattern), (True, False))
        self.assertIn("ever faster", study.trend_note)
        with self.refused("Read the cautions"):
            self.adopt(study)
        self.assertEqual(len(self.adopt(study, accepted=True)), 1)
        self.assertIn("No life fit", study.message_ids[0].body)

    def test_access(self):
        study = self.imported(name="<b>Axles</b>")
        self.assertIn("Wearing out", study.with_user(self.technician).finding)
        stranger = self.user("planner", "far", self.env["res.company"].create({"name": "Far"}))
        for attempt in (
            study.with_user(self.technician).action_adopt,
            study.with_user(self.technician).action_import,
            study.life_ids.with_user(self.technician).unlink,
            study.with_user(self.expert).read,
            study.with_user(stranger).read,
            study.life_ids.with_user(stranger).read,
        ):
            with self.assertRaises(AccessError):
                attempt()
        with self.assertRaises(AccessError):
            self.studies.with_user(stranger).create({"name": "X", "weak_point_ids": self.point.ids})
        with self.refused("set by the system"):
            study.optimal_interval = 5
        self.adopt(study)
        self.assertNotIn("<b>", study.message_ids[0].body)


class TestLivesFromWorkOrders(LifeCase):
    def setUp(self):
        super().setUp()
        self.machine.write({"risk_commissioned_on": "2030-10-01", "model": "D9"})
        self.go_to("2031-01-15 08:00:00", cron=False)

    def study(self, **values):
        return super().study(**{"unit": "day", "records_since": "2030-10-01", **values})

    def test_replaced_and_running_parts_enter_as_censored(self):
        self.failure("2030-10-11 08:00:00", "2030-10-12 08:00:00")
        self.failure("2030-11-01 08:00:00", maintenance_type="preventive")
        self.failure("2030-11-05 08:00:00", maintenance_type="preventive", risk_replaced=False)
        self.failure("2030-11-06 08:00:00", archive=True)
        self.failure("2030-11-07 08:00:00", risk_weak_point_id=False)
        self.failure("2030-12-01 08:00:00", risk_replaced=False)
        study = self.study()
        expected = [(10, "failure"), (20, "replaced"), (30, "failure"), (45, "running")]
        self.assertEqual(lives(study), expected)
        self.assertRegex(study.origin_note, "as good as new: 1. .* not counted: 1.")
        study.unit = "h"
        self.assertEqual(lives(study), [(10 * days, ending) for days, ending in expected])
        with self.refused("come from work orders"):
            study.life_ids[0].time = 5
        with self.refused("how far Digger travels"):
            study.unit = "km"

    def test_no_life_is_invented_before_the_records_begin(self):
        self.failure("2030-12-01 08:00:00")
        study = self.study(records_since=False)
        self.assertEqual(lives(study), [(45, "running")])
        self.assertIn("First lives left out", study.origin_note)
        self.machine.write(
            dict.fromkeys(["risk_commissioned_on", "risk_recorded_from"], "2000-12-01")
        )
        study.action_update_lives()
        self.assertEqual(lives(study)[0], (30 * 365 + 7, "failure"))
        self.failure("2001-01-01 08:00:00", risk_weak_point_id=False)
        study.action_update_lives()
        self.assertEqual(lives(study), [(45, "running")])

    def test_a_closed_replacement_order_ends_a_life(self):
        self.point.task_ids = [Command.create({"kind": "replacement", "ceiling_count": 6})]
        study = self.study()
        self.assertEqual(lives(study), [(106, "running")])
        self.close(self.open_orders())
        self.go_to("2031-01-20 08:00:00")
        self.assertTrue(study.outdated)
        study.action_update_lives()
        self.assertEqual(lives(study), [(106, "replaced"), (5, "running")])
        self.go_to("2031-01-25")
        self.assertFalse(study.outdated)

    def test_like_machines_are_pooled_and_each_gets_a_task(self):
        def twin(**values):
            values = {"model": "D9", "risk_commissioned_on": "2031-01-01", **values}
            return self.add_point(machine=self.add_machine(**values))

        young, unlike = twin(), twin(model="D6")
        scrapped = twin(scrap_date="2031-01-10")
        day = date(2030, 10, 1)
        for days in (9, 7, 11, 8, 10, 6, 12, 9, 8, 10):
            day += timedelta(days=days)
            self.failure(f"{day} 08:00:00")
        self.failure("2031-01-10 14:00:00", point=scrapped, restarted=False)
        study = self.study()
        study.action_add_like_machines()
        self.assertEqual(study.weak_point_ids, self.point | young | scrapped)
        self.assertEqual(lives(study)[10:], [(16, "running"), (14, "running"), (9.25, "failure")])
        self.assertIn("No trend", study.trend_note)

        dialog = self.dialog(study.action_adopt())
        self.assertEqual(dialog.line_ids.mapped("replaced_on"), [day, date(2031, 1, 1)])
        dialog.write({"interval": 20, "accepted": True})
        dialog.action_adopt()
        self.assertEqual(study.task_ids.mapped("due_on"), [date(2031, 1, 19), date(2031, 1, 21)])
        self.assertFalse(unlike.task_ids)
        self.env.invalidate_all()
        self.assertFalse(study.outdated)
        self.failure("2031-01-14 08:00:00")
        self.env.invalidate_all()
        with self.refused("Update the lives first"):
            study.action_adopt()

    def test_a_whole_machine_is_tested_for_trend(self):
        # At 80, 100, 103, 104 and 105 of 106 days: U = (492 - 265) / (106 √(5/12)) = 3.32.
        for day in ("2030-12-20", "2031-01-09", "2031-01-12", "2031-01-13", "2031-01-14"):
            self.failure(f"{day} 08:00:00", risk_weak_point_id=False, risk_replaced=False)
        study = self.study(source="machines", equipment_ids=self.machine.ids)
        self.assertRegex(study.trend_note, "ever faster.*No life fit applies.*U is 3.32")
        self.assertFalse(study.optimal_interval)

    def test_the_weak_point_s_button_starts_a_study(self):
        action = self.point.action_life_studies()
        study = Form(self.studies.with_context(action["context"])).save()
        self.assertEqual((study.name, study.unit, study.weak_point_ids), ("Axle", "h", self.point))
        self.assertEqual(self.point.action_life_studies()["res_id"], study.id)
