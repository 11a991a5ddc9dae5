{
    "name": "Risk-Based Maintenance: Safety",
    "summary": "Incidents, barriers and accident precursors",
    "version": "19.0.1.0.0",
    "category": "Supply Chain/Maintenance",
    "author": "The risk-management authors",
    "license": "LGPL-3",
    "depends": ["maintenance_risk"],
    "data": [],
}
