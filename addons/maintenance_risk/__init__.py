from odoo import api

from . import controllers, models, wizards


def create_policies(env: api.Environment) -> None:
    env["res.company"].with_context(active_test=False).search([])._risk_create_policy()
