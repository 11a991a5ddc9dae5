from . import maintenance_risk_compliance
from . import maintenance_risk_board
from . import maintenance_risk_audit
