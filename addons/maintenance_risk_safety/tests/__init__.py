from . import test_barriers
from . import test_control_chart
from . import test_event_trees
from . import test_indicators
from . import test_printing
from . import test_ratings
from . import test_register
from . import test_reporting
