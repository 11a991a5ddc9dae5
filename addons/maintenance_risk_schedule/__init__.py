from odoo.addons.maintenance_risk.install_hooks import note_stamps, restore_stamps

from . import models
