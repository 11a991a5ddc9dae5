from . import maintenance_equipment, maintenance_risk_library, maintenance_risk_task
