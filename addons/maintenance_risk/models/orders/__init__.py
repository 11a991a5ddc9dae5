from . import maintenance_request
from . import maintenance_request_checklist
from . import maintenance_request_people
from . import maintenance_request_state
from . import maintenance_risk_follow_up
from . import maintenance_risk_line
from . import maintenance_risk_line_finding
from . import maintenance_stage
