"""Event trees: the ways in which a disturbance can end, and how likely an accident is."""

import math
from collections.abc import Collection, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice
from typing import Literal

from ..errors import InputError
from ..messages import Message

Outcome = Literal["safe", "mishap", "accident"]
# An end, the following step, or the number of a later step.
Target = Outcome | Literal["next"] | int

MAX_STEPS = 50
MAX_PATHS = 256


def _problem(code: str, step: int | None) -> str:
    return {
        "empty": Message("The tree has no steps."),
        "too_large": Message(
            "A tree can have up to %(max_steps)s steps and %(max_paths)s paths.",
            max_steps=MAX_STEPS,
            max_paths=MAX_PATHS,
        ),
        "same_number": Message("Two steps have the number %(step)s.", step=step),
        "probability": Message(
            "The barrier of step %(step)s needs a failure probability from 0 to 1.", step=step
        ),
        "bad_target": Message(
            "Step %(step)s must lead to an end or to a step with a higher number.", step=step
        ),
        "asked_twice": Message(
            "Step %(step)s asks about a barrier that an earlier step on its path has settled.",
            step=step,
        ),
        "unreached": Message("No path leads to step %(step)s.", step=step),
    }[code]


class TreeError(InputError):
    """A tree that cannot be worked out. `code` and `step` let a caller word it in any language."""

    def __init__(self, code: str, step: int | None = None) -> None:
        super().__init__(_problem(code, step))
        self.code = code
        self.step = step


@dataclass(frozen=True)
class Step:
    """One question: does this barrier hold?

    After the last step, "next" is a safe end if the barrier holds and an accident if it fails.
    """

    number: int
    barrier: Hashable
    if_holds: Target = "safe"
    if_fails: Target = "next"


@dataclass(frozen=True)
class Branch:
    """What a barrier does on a path, and how likely that is."""

    step: int
    barrier: Hashable
    fails: bool
    probability: float


@dataclass(frozen=True)
class Path:
    branches: tuple[Branch, ...]
    outcome: Outcome

    @property
    def probability(self) -> float:
        return math.prod(branch.probability for branch in self.branches)

    @property
    def failures(self) -> tuple[Hashable, ...]:
        return tuple(branch.barrier for branch in self.branches if branch.fails)


class EventTree:
    """Barriers that fail independently, each with its probability of failing when called on.

    >>> steps = [Step(1, "switch"), Step(2, "clutch"), Step(3, "operator")]
    >>> tree = EventTree(steps, {"switch": 0.1, "clutch": 0.05, "operator": 0.2})
    >>> round(tree.rating(), 9), round(tree.knowing(failed={"switch"}).rating(), 9)
    (0.001, 0.01)
    """

    def __init__(self, steps: Iterable[Step], probabilities: Mapping[Hashable, float]) -> None:
        self.steps = tuple(sorted(steps, key=lambda step: step.number))
        self.probabilities = dict(probabilities)
        self._places = {step.number: place for place, step in enumerate(self.steps)}
        self._check_steps()
        self.paths = tuple(islice(self._walk(0, ()), MAX_PATHS + 1))
        if len(self.paths) > MAX_PATHS:
            raise TreeError("too_large")
        reached = {branch.step for path in self.paths for branch in path.branches}
        if unreached := self._places.keys() - reached:
            raise TreeError("unreached", min(unreached))

    def knowing(
        self,
        failed: Collection[Hashable] = (),
        held: Collection[Hashable] = (),
        *,
        held_is_certain: bool = False,
    ) -> "EventTree":
        """The tree of one incident, in which a barrier known to have failed is sure to fail.

        One that held keeps its usual probability, unless `held_is_certain`: some barrier stops
        every disturbance, so counting it as certain gives even the closest call a rating of 0.
        """
        if set(failed) & set(held):
            raise InputError(Message("A barrier cannot both have failed and have held."))
        if not {*failed, *held} <= {step.barrier for step in self.steps}:
            raise InputError(Message("A barrier that failed or held is not in this tree."))
        certain = dict.fromkeys(held if held_is_certain else (), 0.0) | dict.fromkeys(failed, 1.0)
        return EventTree(self.steps, self.probabilities | certain)

    def rating(self) -> float:
        """The probability of an accident: the sum over the paths that end in one."""
        return min(1.0, math.fsum(p.probability for p in self.paths if p.outcome == "accident"))

    def single_failure_paths(self) -> tuple[Path, ...]:
        """The paths on which one failure, or none, is enough for an accident."""
        return tuple(p for p in self.paths if p.outcome == "accident" and len(p.failures) <= 1)

    def _check_steps(self) -> None:
        if not self.steps:
            raise TreeError("empty")
        if len(self.steps) > MAX_STEPS:
            raise TreeError("too_large")
        for place, step in enumerate(self.steps):
            if self._places[step.number] != place:
                raise TreeError("same_number", step.number)
            if not 0 <= self.probabilities.get(step.barrier, math.nan) <= 1:
                raise TreeError("probability", step.number)
            for target in (step.if_holds, step.if_fails):
                later = isinstance(target, int) and self._places.get(target, -1) > place
                if not later and target not in ("safe", "mishap", "accident", "next"):
                    raise TreeError("bad_target", step.number)

    def _walk(self, place: int, so_far: tuple[Branch, ...]) -> Iterator[Path]:
        step = self.steps[place]
        if any(branch.barrier == step.barrier for branch in so_far):
            raise TreeError("asked_twice", step.number)
        chance = self.probabilities[step.barrier]
        for fails, target in ((False, step.if_holds), (True, step.if_fails)):
            taken = Branch(step.number, step.barrier, fails, chance if fails else 1 - chance)
            branches = (*so_far, taken)
            if isinstance(target, int):
                yield from self._walk(self._places[target], branches)
            elif target != "next":
                yield Path(branches, target)
            elif place + 1 < len(self.steps):
                yield from self._walk(place + 1, branches)
            else:
                yield Path(branches, "accident" if fails else "safe")
