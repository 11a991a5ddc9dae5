from . import test_awkward_moments
from . import test_file_questions
from . import test_history_import
from . import test_life_study
from . import test_life_tasks
from . import test_periods
from . import test_production
from . import test_usage_stands
