"""Array conventions shared by the formulas.

Formulas index their arrays from the front (indicator, then grade) and carry any further axis
along. One formula therefore serves one assessment or many, and NumPy runs along the long axis.
"""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Integers = NDArray[np.int64]

# Values closer than this differ by floating-point error only.
TOLERANCE = 1e-9
# Results are rounded here, so that three ratings of C score 3.0 and not 2.9999999999999996.
DECIMALS = 12


def as_tuple(values: Floats) -> tuple[float, ...]:
    """Return a one-dimensional array as plain Python floats."""
    return tuple(values.tolist())
