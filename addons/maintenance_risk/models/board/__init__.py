from . import maintenance_risk_board
from . import maintenance_risk_effort
from . import maintenance_risk_task
from . import maintenance_risk_zone_span
from . import maintenance_risk_start
from . import maintenance_equipment
from . import maintenance_risk_board_today
