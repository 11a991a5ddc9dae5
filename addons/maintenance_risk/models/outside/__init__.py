from . import maintenance_risk_reminder
from . import maintenance_risk_survey
from . import maintenance_risk_survey_page
from . import maintenance_risk_ranking_survey
from . import maintenance_risk_invitation
