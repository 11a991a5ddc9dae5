from . import maintenance_risk_fmea_network
from . import maintenance_risk_fmea_proposals
from . import maintenance_risk_fmea_row
from . import maintenance_request
