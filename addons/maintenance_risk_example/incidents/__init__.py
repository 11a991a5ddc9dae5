from odoo import api


def build(env: api.Environment) -> None:
    pass
