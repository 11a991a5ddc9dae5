from . import maintenance_risk_fmea
from . import maintenance_risk_ranking
from . import maintenance_risk_ranking_element
from . import maintenance_risk_ranking_invitation
from . import maintenance_risk_ranking_rating
from . import maintenance_risk_ranking_sheet
from . import maintenance_risk_ranking_survey
from . import maintenance_risk_ranking_wording
