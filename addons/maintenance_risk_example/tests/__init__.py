from . import test_drive_engine
from . import test_excavator
from . import test_gas_detector
from . import test_gas_detector_network
from . import test_incidents
from . import test_railway_switch
from . import test_stops
