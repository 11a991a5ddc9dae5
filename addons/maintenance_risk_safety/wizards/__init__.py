from . import maintenance_risk_incident_report
from . import maintenance_risk_safety_indicators
