{
    "name": "Risk-Based Maintenance: Example Plant",
    "summary": "Published case studies to explore, with a login for each role",
    "version": "19.0.1.0.0",
    "category": "Supply Chain/Maintenance",
    "author": "The risk-management authors",
    "license": "LGPL-3",
    "depends": [
        "maintenance_risk_condition",
        "maintenance_risk_field",
        "maintenance_risk_reliability",
        "maintenance_risk_safety",
        "maintenance_risk_schedule",
    ],
    "data": ["data/res_users.xml", "data/maintenance_equipment.xml"],
    "post_init_hook": "build_plant",
    "uninstall_hook": "retire_plant",
}
