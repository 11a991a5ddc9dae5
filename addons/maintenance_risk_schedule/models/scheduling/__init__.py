from . import maintenance_request
from . import maintenance_risk_board
from . import maintenance_risk_finding
from . import maintenance_risk_plan_watch
from . import maintenance_risk_planner
from . import maintenance_risk_task
