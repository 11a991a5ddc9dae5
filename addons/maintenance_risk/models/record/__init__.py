from . import maintenance_risk_kept
from . import maintenance_risk_fact
from . import maintenance_risk_entry
from . import maintenance_risk_log
from . import maintenance_risk_line
from . import maintenance_request
from . import maintenance_equipment
from . import res_users
