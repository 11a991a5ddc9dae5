from . import maintenance_risk_invitation
from . import maintenance_risk_fmea_comparison
from . import maintenance_risk_fmea_import
from . import maintenance_risk_fmea_import_column
from . import maintenance_risk_start
from . import maintenance_risk_invitation_outside
