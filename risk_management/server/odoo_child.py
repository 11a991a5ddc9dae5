"""The script that a child process runs: Odoo, ended at once if the launcher is killed."""

import os
import runpy
import signal
import sys
import threading

from risk_management.server.websockets import hand_over_from_workers

LIFELINE_VARIABLE = "RISK_MANAGEMENT_LIFELINE"
WEBSOCKETS_VARIABLE = "RISK_MANAGEMENT_WEBSOCKETS"


def _exit_with_launcher() -> None:
    # Nothing is ever written to this pipe. The read returns when the launcher's end closes.
    os.read(int(os.environ[LIFELINE_VARIABLE]), 1)
    if os.getpgrp() == os.getpid():
        os.killpg(os.getpid(), signal.SIGKILL)  # with its workers, which hold the port
    os._exit(1)


if __name__ == "__main__":
    # With workers, Odoo runs this script again to serve websockets, and passes it no descriptors.
    if sys.argv[1:2] != ["gevent"]:
        threading.Thread(target=_exit_with_launcher, daemon=True).start()
        if channel := os.environ.get(WEBSOCKETS_VARIABLE):
            hand_over_from_workers(int(channel))
    runpy.run_module("odoo", run_name="__main__")
