from odoo import api, models

from ...vocabulary import Values

# More than wkhtmltopdf's own scale, so that it shrinks the report to exactly the paper's width.
PIXELS_PER_MM = 5.4


class IrActionsReport(models.Model):
    _inherit = "ir.actions.report"

    @api.model
    def _get_rendering_context(
        self, report: models.Model, docids: list[int], data: Values | None
    ) -> Values:
        """Tell `maintenance_risk.report_layout` how much fits on a page."""
        values: Values = super()._get_rendering_context(report, docids, data)
        paper = report.get_paperformat()
        width = paper.print_page_width - paper.margin_left - paper.margin_right
        height = paper.print_page_height - paper.margin_top - paper.margin_bottom
        if width > 0 and height > 0:
            values["risk_page"] = [int(PIXELS_PER_MM * width), int(PIXELS_PER_MM * height)]
        return values
