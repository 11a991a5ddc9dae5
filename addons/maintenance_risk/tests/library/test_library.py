from hypothesis import given, settings, strategies
from odoo import Command
from odoo.exceptions import AccessError

from ...models.library.merge import merge
from ..common import RiskCase

LIMITS = strategies.fixed_dictionaries(
    {"count": strategies.integers(0, 2), "unit": strategies.sampled_from(["week", "year"])}
)


class TestLibrary(RiskCase):
    def setUp(self):
        super().setUp()
        # So that each interval is the task's own.
        self.policy.interim_zone = False
        self.category = self.planning["maintenance.equipment.category"].create({"name": "Belts"})
        self.machine.category_id = self.category
        check = {"ceiling_count": 3, "instructions": "Look"}
        self.entry = self.planning["maintenance.risk.library"].create(
            {
                "name": "Conveyor",
                "category_id": self.category.id,
                "point_ids": [
                    Command.create({"code": "P1", "name": "Pulley", "task_ids": [(0, 0, check)]})
                ],
            }
        )
        self.check = self.entry.point_ids.task_ids

    def pair(self):
        machines = self.machine | self.add_machine(name="Second", category_id=self.category.id)
        return machines, self.entry._apply_to(machines).task_ids

    def test_the_excavators_platform_is_checked_monthly_when_old_in_any_zone(self):
        old = self.add_machine(name="Old", risk_commissioned_on="2000-01-01")
        entry = self.env.ref("maintenance_risk.library_excavator").with_env(self.planning)
        platforms = entry._apply_to(self.machine | old).filtered(lambda point: point.code == "P4")
        for point in platforms:
            self.approve(point, 1)
        checks = platforms.task_ids.filtered(lambda task: task.kind == "visual")
        self.assertEqual(checks.mapped("interval"), ["6 months", "1 month"])

    def test_a_machines_own_limit_for_old_age_outlasts_the_library(self):
        own = self.add_point({"old_ceiling_count": 1}, name="Pulley").task_ids
        self.entry._apply_to(self.machine)
        self.assertEqual((own.old_ceiling_count, own.instructions), (1, "Look"))

    def preview(self, machines):
        offer = self.planning["maintenance.risk.library.offer"].create(
            {"library_id": self.entry.id, "machine_ids": machines.ids}
        )
        self.assertTrue(offer.preview_html)
        return [(kind, words, names) for kind, _subject, words, names in offer._lines()]

    def shipped(self, name):
        return self.planning.ref(f"maintenance_risk.library_{name}")

    def test_fifty_machines_in_one_action_and_twice_changes_nothing(self):
        values = {"category_id": self.category.id, "maintenance_team_id": self.team.id}
        self.machine.create([{"name": f"Belt {n}", **values} for n in range(49)])
        offers = self.planning["maintenance.risk.library.offer"]
        offer = offers.with_context(self.entry.action_offer()["context"]).create({})
        self.assertEqual(len(offer.machine_ids), 50)
        for _ in range(2):
            offer.action_apply()
            for machine in offer.machine_ids:
                self.assertEqual(machine.risk_weak_point_ids.task_ids.interval, "3 months")
                self.assertEqual(len(machine.maintenance_ids), 1)
        self.assertFalse(self.entry._waiting())
        self.assertEqual(self.preview(offer.machine_ids), [])

    def test_a_change_waits_for_the_planner_and_keeps_local_edits(self):
        machines, (plain, edited) = self.pair()
        edited.ceiling_unit = "week"
        self.check.write({"ceiling_count": 6, "instructions": "Listen"})
        self.assertEqual(self.entry._waiting(), machines)
        self.assertEqual(self.machine.risk_library_waiting_id, self.entry)
        self.assertEqual(
            self.preview(machines),
            [
                ("changed", "Instructions: from “Look” to “Listen”", ["Digger", "Second"]),
                ("changed", "At Least Every: from 3 months to 6 months", ["Digger"]),
                ("kept", "At Least Every stays 3 weeks. The library has 6 months.", ["Second"]),
            ],
        )
        self.assertEqual(plain.interval, "3 months")
        self.entry._apply_to(machines)
        self.assertEqual((plain.interval, edited.interval), ("6 months", "3 weeks"))
        self.assertEqual(edited.instructions, "Listen")
        self.check.ceiling_count = 1
        self.entry._apply_to(machines)
        self.assertEqual((plain.interval, edited.interval), ("1 month", "3 weeks"))

    def test_what_a_machine_removed_is_not_put_back(self):
        machines, (deleted, archived) = self.pair()
        deleted.weak_point_id.unlink()
        archived.active = False
        self.check.hours = 2
        self.assertEqual([line[0] for line in self.preview(machines)], ["kept"])
        self.entry._apply_to(machines)
        self.assertFalse(self.machine.risk_weak_point_ids)
        self.assertEqual((archived.active, archived.hours), (False, 0.5))

    def test_a_removed_task_is_archived_unless_it_was_edited(self):
        machines, (plain, edited) = self.pair()
        edited.hours = 1
        self.check.unlink()
        self.assertEqual([line[0] for line in self.preview(machines)], ["archived", "kept"])
        self.entry._apply_to(machines)
        self.assertEqual((plain.active, edited.active), (False, True))

    def test_a_rated_weak_point_outlives_the_library_with_its_tasks(self):
        machines, (rated, plain) = self.pair()
        self.approve(rated.weak_point_id, 4)
        self.entry.point_ids.unlink()
        self.entry._apply_to(machines)
        self.assertEqual((rated.weak_point_id.active, rated.interval), (True, "2 months"))
        self.assertEqual((plain.weak_point_id.active, plain.active), (False, False))

    def test_a_namesake_is_adopted_and_never_loosened(self):
        other = self.add_point(name="Belt")
        own = self.add_point({"ceiling_count": 1}, name="pulley")
        self.check.only_old = True
        self.assertEqual(self.entry._apply_to(self.machine), own)
        self.assertEqual(self.machine.risk_weak_point_ids, own | other)
        self.assertRecordValues(
            own.task_ids, [{"ceiling_count": 1, "only_old": False, "instructions": "Look"}]
        )

    def test_a_taken_code_gives_way(self):
        self.add_point(name="Belt", code="p1")
        self.assertEqual(self.entry._apply_to(self.machine).code, "P2")

    def test_an_edit_in_another_language_is_offered(self):
        self.env["res.lang"]._activate_lang("fr_FR")
        point = self.entry._apply_to(self.machine)
        self.entry.point_ids.with_context(lang="fr_FR").name = "Tambour"
        self.entry._apply_to(self.machine)
        self.assertEqual(point.name, "Tambour")

    def test_an_unplannable_task_is_refused_in_the_library(self):
        with self.refused("Pulley: Zones set no interval"):
            self.check.write({"kind": "replacement", "ceiling_count": 0})

    def test_a_machine_becomes_an_entry(self):
        source = self.add_machine(name="Press")
        self.add_point({"ceiling_count": 2, "ceiling_unit": "week"}, machine=source)
        entry = self.entry.browse(source.action_risk_keep_in_library()["res_id"])
        self.assertEqual(len(source.risk_weak_point_ids.task_ids), 1)
        self.assertEqual(entry._apply_to(self.machine).task_ids.interval, "2 weeks")

    def test_starting_points(self):
        for name, count, author in (
            ("excavator", 8, "Đenadić"),
            ("railway_switch", 13, "Ilić"),
            ("gas_detector", 2, "Haramustek"),
        ):
            entry, machine = self.shipped(name), self.add_machine()
            points = entry._apply_to(machine)
            self.assertEqual(len(points.task_ids.weak_point_id), count)
            self.assertIn(author, entry.note)
        entry._apply_to(machine)
        self.assertEqual(len(machine.risk_fmea_ids.row_ids), 59)

    def test_a_copy_gives_its_category_one_sheet_and_then_its_tasks(self):
        entry = self.entry.browse(self.shipped("gas_detector").action_copy()["res_id"])
        entry.category_id = self.category
        machines = self.machine | self.add_machine()
        entry._apply_to(machines)
        self.assertEqual(machines[1].category_id, self.category)
        entry.invalidate_recordset()
        (sheet,) = entry.sheet_ids
        mode = sheet.mode_ids[0]
        decision = {"visibility": "hidden", "consequence": "safety", "strategy": "failure_finding"}
        mode.write({**decision, "task_count": 2})
        self.assertFalse(entry._waiting())
        sheet.action_approve()
        self.assertEqual(entry._waiting(), machines)
        entry._apply_to(machines)
        self.assertEqual(mode.task_ids.equipment_id, machines)
        self.assertEqual(mode.task_ids.mapped("ceiling_count"), [2, 2])

    def test_an_edited_copy_takes_over_from_its_starting_point(self):
        shipped = self.shipped("excavator")
        points = shipped._apply_to(self.machine)
        copy = shipped.copy()
        copy.point_ids[0].task_ids[0].ceiling_count = 1
        self.assertEqual(copy._apply_to(self.machine), points)
        self.assertEqual(points[0].task_ids[0].interval, "1 month")

    @settings(derandomize=True, database=None, deadline=None, max_examples=200)
    @given(LIMITS, LIMITS, LIMITS)
    def test_a_limit_is_the_librarys_or_the_machines_never_a_mix(self, before, local, library):
        taken, _kept = merge([tuple(local)], before, local, library)
        after = {**local, **{name: library[name] for group in taken for name in group}}
        self.assertEqual(after, library if local == before else local)

    def test_rights(self):
        shipped = self.shipped("excavator")
        stranger = self.user("manager", "stranger", self.env.company)
        for attempt in (
            lambda: shipped.with_user(self.manager).write({"name": "Ours"}),
            shipped.point_ids[0].task_ids.unlink,
            lambda: self.entry.point_ids.write({"library_id": shipped.id}),
            lambda: self.entry.write({"company_id": False, "category_id": False}),
            lambda: self.entry.with_user(self.technician)._apply_to(self.machine),
            lambda: shipped.with_user(stranger)._apply_to(self.machine.with_user(stranger)),
        ):
            with self.assertRaises(AccessError):
                attempt()
        shipped._apply_to(self.machine)
        self.assertEqual(shipped.machine_count, 1)
        self.assertNotIn(self.machine, shipped.with_user(stranger).machine_ids)
