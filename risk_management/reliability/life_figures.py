"""How a life study's numbers are written, the same on screen and at the command line."""

import math

from ..percentages import percent

__all__ = ["chance", "percent", "rounded"]


def rounded(value: float, digits: int = 3) -> str:
    """A few digits, never grouped by a mark that some readers take for a decimal one.

    >>> [rounded(value) for value in (464.62, 6928.8, 1234567, 0.0012345, 2.5e21, math.inf)]
    ['465', '6930', '1 230 000', '0.00123', '2.5e+21', '∞']
    """
    if math.isinf(value):
        return "∞"
    near = float(f"{value:.{digits}g}")
    if 1e4 <= abs(near) < 1e13 and near.is_integer():
        return f"{near:,.0f}".replace(",", " ")
    return f"{near:.12g}"


def chance(p: float) -> str:
    return "p < 0.001" if p < 0.001 else f"p = {p:.3f}"
