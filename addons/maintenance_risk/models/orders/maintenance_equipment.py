from odoo import models


class MaintenanceEquipment(models.Model):
    _inherit = "maintenance.equipment"

    def _compute_maintenance_count(self) -> None:
        """Odoo would read every request that the machine has ever had, at each change to one."""
        saved = self.filtered("id")
        super(MaintenanceEquipment, self - saved)._compute_maintenance_count()
        requests, own = self.env["maintenance.request"], ("equipment_id", "in", saved.ids)
        every, waiting = (
            dict(requests._read_group(domain, ["equipment_id"], ["__count"]))
            for domain in ([own], [own, ("risk_state", "=", "open")])
        )
        for machine in saved:
            machine.maintenance_count = every.get(machine, 0)
            machine.maintenance_open_count = waiting.get(machine, 0)
