"""Rating scales: the wording of each rating, its place in the matrix and its probability."""

import math
from dataclasses import dataclass
from itertools import pairwise

from ..messages import Message
from .errors import FmeaError

SEVERITY_CLASSES = (1, 2, 3, 4)
LIKELIHOODS = ("A", "B", "C", "D", "E")


@dataclass(frozen=True)
class Step:
    """One rating: what it means as a severity, an occurrence and a detection.

    As a severity it falls in `severity_class`, 1 (catastrophic) to 4 (negligible). As an
    occurrence it falls in `likelihood`, A (frequent) to E (improbable), and stands for about
    `probability`.
    """

    severity: str
    occurrence: str
    detection: str
    severity_class: int
    likelihood: str
    probability: float


@dataclass(frozen=True)
class Scale:
    """The steps from rating 1, the least risk, upwards."""

    steps: tuple[Step, ...]

    def __post_init__(self) -> None:
        if self.top < 3:
            raise FmeaError(Message("A scale needs at least three ratings."), "scale_too_short")
        for rating, step in enumerate(self.steps, 1):
            placed = step.severity_class in SEVERITY_CLASSES and step.likelihood in LIKELIHOODS
            if not placed or not 0 < step.probability <= 1:
                raise FmeaError(
                    Message(
                        "Rating %(rating)s needs a severity class from 1 to 4, a likelihood from "
                        "A to E, and a probability above 0 and up to 1.",
                        rating=rating,
                    ),
                    "scale_step",
                    [rating],
                )
        for rating, (lower, higher) in enumerate(pairwise(self.steps), 2):
            if (
                higher.severity_class > lower.severity_class
                or higher.likelihood > lower.likelihood
                or higher.probability <= lower.probability
            ):
                raise FmeaError(
                    Message(
                        "Rating %(rating)s must be more probable than rating %(previous)s, "
                        "and in no milder a class.",
                        rating=rating,
                        previous=rating - 1,
                    ),
                    "scale_order",
                    [rating],
                )

    @property
    def top(self) -> int:
        return len(self.steps)

    def step(self, rating: int) -> Step:
        if not isinstance(rating, int) or not 1 <= rating <= self.top:
            raise FmeaError(
                Message(
                    "A rating must be a whole number from 1 to %(top)s, not %(rating)r.",
                    top=self.top,
                    rating=rating,
                ),
                "rating",
            )
        return self.steps[rating - 1]

    def occurrence_for(self, probability: float) -> int:
        """Return the rating whose probability is nearest by ratio.

        The two ends are bounds: the lowest rating applies only up to its probability, and the
        highest only from its probability up.

        >>> SCALE_10.occurrence_for(1 / 100)
        6
        """
        if not 0 <= probability <= 1:
            raise FmeaError(
                Message(
                    "A probability is from 0 to 1, not %(probability)g.", probability=probability
                ),
                "probability",
            )
        if probability <= self.steps[0].probability:
            return 1
        if probability >= self.steps[-1].probability:
            return self.top
        return min(
            range(2, self.top),
            key=lambda rating: abs(math.log(probability / self.step(rating).probability)),
        )


# The meanings and probabilities are those of Haramustek 2024, Tables 2 to 4. Likelihoods follow
# its five occurrence words; the severity classes are this product's choice.
SCALE_10 = Scale(
    (
        Step("No effect", "Remote", "Practically always caught", 4, "E", 1 / 1_500_000),
        Step("Barely noticed flaw", "Low", "Very likely caught", 4, "D", 1 / 150_000),
        Step("Often noticed flaw", "Low", "Likely caught", 4, "D", 1 / 15_000),
        Step("Widely noticed flaw", "Moderate", "Fairly likely caught", 3, "C", 1 / 2_000),
        Step("Secondary function weakened", "Moderate", "Even chance", 3, "C", 1 / 400),
        Step("Secondary function lost", "Moderate", "Fairly unlikely caught", 3, "C", 1 / 80),
        Step("Main function weakened", "High", "Unlikely caught", 2, "B", 1 / 20),
        Step("Main function lost", "High", "Seldom caught", 2, "B", 1 / 8),
        Step("Unsafe with warning", "Very high", "Hardly ever caught", 1, "A", 1 / 3),
        Step("Unsafe without warning", "Very high", "Never caught", 1, "A", 1 / 2),
    )
)

# This product's own: one step for each occurrence word of the longer scale.
SCALE_5 = Scale(
    (
        Step("No effect on operation", "Remote", "Almost always caught", 4, "E", 1 / 1_500_000),
        Step("Minor flaw, work goes on", "Low", "Likely caught", 4, "D", 1 / 50_000),
        Step("Output reduced", "Moderate", "Even chance", 3, "C", 1 / 400),
        Step("Main function lost", "High", "Seldom caught", 2, "B", 1 / 12),
        Step("Unsafe, or the machine is lost", "Very high", "Almost never caught", 1, "A", 1 / 3),
    )
)
