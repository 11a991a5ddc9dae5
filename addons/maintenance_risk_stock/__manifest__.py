{
    "name": "Risk-Based Maintenance: Spares",
    "summary": "Parts that orders reserve and use, from Odoo's Inventory",
    "version": "19.0.3.0.0",
    "category": "Supply Chain/Maintenance",
    "author": "The risk-management authors",
    "license": "LGPL-3",
    "depends": ["maintenance_risk", "stock"],
    "auto_install": True,
    "data": ["security/ir.model.access.csv", "security/rules.xml", "views/views.xml"],
    "pre_init_hook": "note_stamps",
    "post_init_hook": "restore_stamps",
}
