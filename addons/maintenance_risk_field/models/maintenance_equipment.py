import base64
import io

import qrcode
from odoo import models

PAGE = "/risk/field"


class MaintenanceEquipment(models.Model):
    _inherit = "maintenance.equipment"

    def _risk_label_address(self) -> str:
        return f"{self.get_base_url()}{PAGE}?machine={self.id}"

    def _risk_label_code(self) -> bytes:
        """Not by Odoo's `barcode`, which needs a Cairo library that many servers lack."""
        file = io.BytesIO()
        # A quarter of the code may be lost to dirt.
        qrcode.make(self._risk_label_address(), error_correction=qrcode.ERROR_CORRECT_Q).save(file)
        return base64.b64encode(file.getvalue())
