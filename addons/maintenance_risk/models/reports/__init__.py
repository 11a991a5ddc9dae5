from . import ir_actions_report
from . import maintenance_equipment
from . import maintenance_request
from . import maintenance_risk_register
