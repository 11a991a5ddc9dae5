"""The risk matrix: four severity classes by five likelihoods, each cell with its acceptance."""

from collections.abc import Mapping
from types import MappingProxyType
from typing import Literal, get_args

from ..messages import Message
from .errors import FmeaError
from .scales import LIKELIHOODS, SEVERITY_CLASSES

RiskClass = Literal["acceptable", "acceptable_with_review", "undesirable", "unacceptable"]

RISK_CLASSES: tuple[RiskClass, ...] = get_args(RiskClass)
CELLS = tuple(f"{row}{column}" for row in SEVERITY_CLASSES for column in LIKELIHOODS)

# Haramustek 2024, Figure 5, after Vincoli 2014. Indexes of RISK_CLASSES, from cell 1A to 4E.
_CLASS_INDEXES = (
    *(3, 3, 3, 2, 1),
    *(3, 3, 2, 2, 1),
    *(3, 2, 2, 1, 0),
    *(1, 1, 0, 0, 0),
)
DEFAULT_MATRIX: Mapping[str, RiskClass] = MappingProxyType(
    {cell: RISK_CLASSES[index] for cell, index in zip(CELLS, _CLASS_INDEXES, strict=True)}
)


def check_matrix(matrix: Mapping[str, str]) -> None:
    """Refuse a matrix unless exactly the cells 1A to 4E have a class. The keys are the cells."""
    wrong = [cell for cell in CELLS if matrix.get(cell) not in RISK_CLASSES]
    wrong += [cell for cell in matrix if cell not in CELLS]
    if wrong:
        raise FmeaError(
            Message(
                "The matrix has the cells 1A to 4E, each one of %(names)s. Check %(cells)s.",
                names=", ".join(RISK_CLASSES),
                cells=", ".join(map(str, wrong)),
            ),
            "matrix_cell",
            wrong,
        )
