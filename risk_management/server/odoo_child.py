"""The script that a child process runs: Odoo, ended at once if the launcher is killed."""

import os
import runpy
import threading

LIFELINE_VARIABLE = "RISK_MANAGEMENT_LIFELINE"


def _exit_with_launcher() -> None:
    # Nothing is ever written to this pipe. The read returns when the launcher's end closes.
    os.read(int(os.environ[LIFELINE_VARIABLE]), 1)
    os._exit(1)


if __name__ == "__main__":
    threading.Thread(target=_exit_with_launcher, daemon=True).start()
    runpy.run_module("odoo", run_name="__main__")
