from odoo import api

from . import find_engine  # first: the rest imports the engine
from . import controllers, models
from .install_hooks import note_stamps, restore_stamps


def finish_install(env: api.Environment) -> None:
    env["res.company"].with_context(active_test=False).search([])._risk_create_policy()
    restore_stamps(env)
