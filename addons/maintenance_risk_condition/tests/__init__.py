from . import test_feeds
from . import test_trends
