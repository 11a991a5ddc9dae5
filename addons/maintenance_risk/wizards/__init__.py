from . import maintenance_risk_invitation
