from . import test_history_import
from . import test_periods
from . import test_production
