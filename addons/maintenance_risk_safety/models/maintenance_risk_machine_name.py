from odoo import api, fields, models


class MaintenanceRiskMachineName(models.Model):
    """The machines by name alone, so that an employee who may open none can still pick one."""

    _name = "maintenance.risk.machine.name"
    _description = "Machine"
    _auto = False
    _order = "name, id"
    _rec_names_search = ["name", "serial_no"]
    _table_query = """
        SELECT id, name, serial_no, active, company_id FROM maintenance_equipment"""
    _depends = {"maintenance.equipment": ["name", "serial_no", "active", "company_id"]}

    name = fields.Char(readonly=True, translate=True)
    serial_no = fields.Char("Serial Number", readonly=True)
    active = fields.Boolean(readonly=True)
    company_id = fields.Many2one("res.company", readonly=True)

    @api.depends("name", "serial_no")
    def _compute_display_name(self) -> None:
        for machine in self:
            machine.display_name = "/".join(filter(None, [machine.name, machine.serial_no]))
