from odoo.addons.maintenance_risk.stamps import note_stamps, restore_stamps

from . import models
