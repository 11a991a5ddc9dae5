from tests.apps import job
from tests.apps.databases import ours_then_project

DATABASE = ours_then_project


def test_the_main_job_still_runs(rpc):
    rating = job.one(rpc("admin"), "ir.module.module", [("name", "=", "rating")], "state")
    assert rating["state"] == "installed"
    job.run_whole(rpc)
