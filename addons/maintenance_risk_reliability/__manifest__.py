{
    "name": "Risk-Based Maintenance: Failure History",
    "summary": "Availability, production risk, life studies and the optimal interval",
    "version": "19.0.1.0.0",
    "category": "Supply Chain/Maintenance",
    "author": "The risk-management authors",
    "license": "LGPL-3",
    "depends": ["maintenance_risk"],
    "data": [
        "views/menus.xml",
        "security/history/ir.model.access.csv",
        "security/history/rules.xml",
        "views/history/maintenance_request_views.xml",
        "views/history/maintenance_risk_meter_reading_views.xml",
        "views/history/maintenance_equipment_views.xml",
        # Life studies
        "security/life/ir.model.access.csv",
        "security/life/rules.xml",
        "views/life/views.xml",
    ],
    "assets": {"web.assets_backend": ["maintenance_risk_reliability/static/src/**/*"]},
}
