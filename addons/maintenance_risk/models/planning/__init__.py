from . import maintenance_equipment
from . import maintenance_risk_interval
from . import maintenance_risk_plan_watch
from . import maintenance_risk_planner
from . import maintenance_risk_policy
from . import maintenance_risk_task
from . import maintenance_risk_task_wording
from . import res_company
