from . import test_excavator
from . import test_gas_detector
