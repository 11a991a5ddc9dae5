from . import maintenance_risk_crew_change
from . import maintenance_risk_absence
from . import maintenance_risk_skill
from . import maintenance_team
