from . import test_scheduling
from . import test_shutdowns
from . import test_simulations
from . import test_week
from . import test_board
