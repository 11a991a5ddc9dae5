from . import maintenance_equipment
from . import maintenance_request
from . import maintenance_risk_board
from . import maintenance_risk_phone_entry
from . import maintenance_risk_phone_work
from . import maintenance_risk_signature
