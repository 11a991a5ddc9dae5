from . import maintenance_equipment
from . import maintenance_request
from . import maintenance_risk_planner
from . import maintenance_risk_shutdown
from . import maintenance_risk_shutdown_item
from . import maintenance_risk_shutdown_scope
