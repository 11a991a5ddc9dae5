"""The scales on which each kind of damage grows in a straight line."""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import InputError
from ..messages import Message

Shape = Literal["steady", "exponential", "crack"]
SHAPES: tuple[Shape, ...] = ("steady", "exponential", "crack")
Floats = NDArray[np.float64]


def to_scale(values: ArrayLike, shape: Shape) -> Floats:
    """The value, its logarithm, or minus its power of -1/2 (Paris's law with m = 3).

    Each rises with the value.
    """
    numbers = np.asarray(values, dtype=float)
    if shape not in SHAPES:
        raise InputError(Message("The shape is steady, exponential or crack."))
    if not np.isfinite(numbers).all():
        raise InputError(Message("Readings and limits must be finite numbers."))
    if shape == "steady":
        return numbers
    if (numbers <= 0).any():
        raise InputError(Message("With this shape, readings and limits must be above 0."))
    return np.asarray(np.log(numbers) if shape == "exponential" else -1 / np.sqrt(numbers))


def from_scale(scaled: ArrayLike, shape: Shape) -> Floats:
    """The inverse of `to_scale`. A crack past the end of its scale is infinite."""
    numbers = np.asarray(scaled, dtype=float)
    with np.errstate(divide="ignore", over="ignore"):
        if shape == "crack":
            return np.asarray(1 / np.minimum(numbers, 0) ** 2)
        return numbers if shape == "steady" else np.exp(numbers)
