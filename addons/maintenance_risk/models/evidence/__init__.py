from . import maintenance_risk_survey, maintenance_risk_weak_point, reviews
