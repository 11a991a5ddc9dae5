"""Fuzzy FMEA: experts' words, merged as triangles and ranked by TOPSIS.

The method is that of M. Ilić, N. Pavlović and I. Belošević, "Fuzzy-FMEA approach for risk
analysis of switch elements". On every criterion, detection included, higher means riskier.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from types import MappingProxyType
from typing import Literal

import numpy as np

from ..messages import Message
from ..synthesis.arrays import as_tuple
from ..synthesis.compositions import topsis, topsis_distances
from ..synthesis.zones import rank
from .errors import FmeaError
from .sheet import Key

# One list of terms for each expert, with one term for each criterion.
Opinions = Sequence[Sequence[str]]


@dataclass(frozen=True)
class Triangle:
    """A triangular fuzzy number: its lowest, likeliest and highest value."""

    low: float
    mid: float
    high: float

    def __post_init__(self) -> None:
        if not 0 <= self.low <= self.mid <= self.high < math.inf or not self.high:
            raise FmeaError(
                Message(
                    "A triangle needs 0 <= low <= mid <= high, with high above 0, not %(low)g, "
                    "%(mid)g, %(high)g.",
                    low=self.low,
                    mid=self.mid,
                    high=self.high,
                ),
                "triangle",
            )

    @property
    def crisp(self) -> float:
        """The centroid, (low + mid + high) / 3."""
        return (self.low + self.mid + self.high) / 3


DEFAULT_TERMS: Mapping[str, Triangle] = MappingProxyType(
    {
        "VL": Triangle(0, 0, 0.25),
        "L": Triangle(0, 0.25, 0.5),
        "M": Triangle(0.25, 0.5, 0.75),
        "H": Triangle(0.5, 0.75, 1),
        "VH": Triangle(0.75, 1, 1),
    }
)


@dataclass(frozen=True)
class RankedElement:
    """`risk` is 1 - closeness, from 0 to 1 and relative to the list; rank 1 is the riskiest.

    `rpn_rank` ranks `product`, the plain product of the crisp values. The tuples have one value
    for each criterion.
    """

    key: Key
    risk: float | None
    rank: int
    product: float
    rpn_rank: int
    closeness: float | None
    to_lowest_risk: float
    to_highest_risk: float
    merged: tuple[Triangle, ...]
    crisp: tuple[float, ...]
    normalised: tuple[float, ...]
    weighted: tuple[float, ...]


@dataclass(frozen=True)
class Ranking:
    """The elements in the order given. With an `undefined_reason`, all rank 1 and have no risk."""

    elements: tuple[RankedElement, ...]
    importance: tuple[Triangle, ...]
    weights: tuple[float, ...]
    lowest_risk: tuple[float, ...]
    highest_risk: tuple[float, ...]
    undefined_reason: Literal["one_element", "identical"] | None


def rank_elements(
    ratings: Mapping[Key, Opinions],
    importance: Opinions,
    terms: Mapping[str, Triangle] = DEFAULT_TERMS,
) -> Ranking:
    """Rank elements from the experts' terms for them and for the criteria's importance.

    Triangles merge as (smallest low, mean mid, largest high). A weight is a criterion's share of
    the crisp importance. Crisp values are divided by their criterion's Euclidean norm and
    weighted; risk = distance to the lowest values / (that + distance to the highest values).
    """
    if not ratings:
        raise FmeaError(Message("There are no elements to rank."), "no_elements")
    count = len(importance[0]) if importance else 0
    merged_importance = _merge(importance, count, terms, None)
    merged = [_merge(opinions, count, terms, key) for key, opinions in ratings.items()]

    weights = np.array([triangle.crisp for triangle in merged_importance])
    weights /= weights.sum()
    crisp = np.array([[triangle.crisp for triangle in element] for element in merged])
    normalised = crisp / np.linalg.norm(crisp, axis=0)
    weighted = normalised * weights
    to_lowest, to_highest, _ = topsis_distances(crisp.T, weights)
    risks, defined = topsis(crisp.T, weights)
    products = crisp.prod(axis=1)
    ranks = rank(as_tuple(risks)) if defined else (1,) * len(merged)
    # Logarithms keep the tolerance for ties relative, however small the products are.
    rpn_ranks = rank(as_tuple(np.log(products)))
    elements = tuple(
        RankedElement(
            key=key,
            risk=float(risks[index]) if defined else None,
            rank=ranks[index],
            product=float(products[index]),
            rpn_rank=rpn_ranks[index],
            closeness=1 - float(risks[index]) if defined else None,
            to_lowest_risk=float(to_lowest[index]),
            to_highest_risk=float(to_highest[index]),
            merged=merged[index],
            crisp=as_tuple(crisp[index]),
            normalised=as_tuple(normalised[index]),
            weighted=as_tuple(weighted[index]),
        )
        for index, key in enumerate(ratings)
    )
    return Ranking(
        elements=elements,
        importance=merged_importance,
        weights=as_tuple(weights),
        lowest_risk=as_tuple(weighted.min(axis=0)),
        highest_risk=as_tuple(weighted.max(axis=0)),
        undefined_reason=None if defined else "one_element" if len(merged) == 1 else "identical",
    )


def _merge(
    opinions: Opinions, count: int, terms: Mapping[str, Triangle], element: Key | None
) -> tuple[Triangle, ...]:
    subject = Message("the criteria's importance") if element is None else f'"{element}"'
    keys = [] if element is None else [element]
    if not opinions or not count:
        raise FmeaError(
            Message("No expert has rated %(subject)s.", subject=subject), "unrated", keys
        )
    for opinion in opinions:
        if len(opinion) != count:
            message = Message(
                "Each expert must give %(count)s terms for %(subject)s, not %(given)s.",
                count=count,
                subject=subject,
                given=len(opinion),
            )
            raise FmeaError(message, "incomplete", keys)
        for term in opinion:
            if term not in terms:
                message = Message(
                    "%(term)r, given for %(subject)s, is not one of %(names)s.",
                    term=term,
                    subject=subject,
                    names=", ".join(terms),
                )
                raise FmeaError(message, "unknown_term", keys)
    return tuple(
        _envelope([terms[term] for term in column]) for column in zip(*opinions, strict=True)
    )


def _envelope(triangles: Sequence[Triangle]) -> Triangle:
    low = min(triangle.low for triangle in triangles)
    high = max(triangle.high for triangle in triangles)
    mean = math.fsum(triangle.mid for triangle in triangles) / len(triangles)
    # Rounding can put the mean of equal values just outside them.
    return Triangle(low, min(max(mean, low), high), high)
