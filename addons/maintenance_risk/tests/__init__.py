from . import test_access
from . import test_age_and_stops
from . import test_assessment
from . import test_checklist
from . import test_planning
from . import test_reported_faults
from . import test_screens
from . import test_survey
