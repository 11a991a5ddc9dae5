from .common import CrewCase


class TestBoard(CrewCase):
    def test_the_workload_stands_against_the_crews_hours(self):
        self.add_point({"hours": 2}, zone=3)
        self.team.risk_reserve_percent = 25
        away = {"user_id": self.mate.id, "starts_on": "2031-02-03", "ends_on": "2031-02-07"}
        self.planning["maintenance.risk.absence"].create(away)
        board = self.env["maintenance.risk.board"].with_user(self.technician).read_board()
        [row] = board["workload"]["rows"]
        # 13 weekdays are left in January, and February has 20. A shift leaves 6 hours.
        self.assertEqual((row["values"][0], row["capacity"][:2]), (2, [2 * 13 * 6, 35 * 6]))
