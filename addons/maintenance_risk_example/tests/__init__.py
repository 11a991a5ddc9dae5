from . import test_excavator
