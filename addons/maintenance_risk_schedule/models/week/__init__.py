from . import maintenance_request
from . import maintenance_risk_deferral
from . import maintenance_risk_week
from . import maintenance_risk_week_moves
