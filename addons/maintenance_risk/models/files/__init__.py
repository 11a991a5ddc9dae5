from . import maintenance_risk_file
from . import maintenance_risk_file_layout
