"""Released names of what is now in `afterwards` and `leave`."""

from .afterwards import replanning
from .leave import in_system_change, system_change

__all__ = ["in_system_change", "replanning", "system_change"]
