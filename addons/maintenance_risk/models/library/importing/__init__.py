from . import maintenance_risk_import
