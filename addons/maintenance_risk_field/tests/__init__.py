from . import test_phone_entries
from . import test_phone_work
from . import test_signatures
