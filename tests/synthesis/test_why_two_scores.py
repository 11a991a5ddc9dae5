"""The simulation behind "Why there are two scores" in docs/methods/risk-score.md.

Run with -s for figures.
"""

import numpy as np

from risk_management.synthesis import ZONE_BOUNDS, assess_many

PANELS, EXPERTS, INDICATORS = 10_000, 5, 3


def simulated_positions():
    random = np.random.default_rng(1)
    true_grades = random.uniform(1, 5, (PANELS, INDICATORS, 1))
    return np.clip(true_grades + random.normal(0, 0.4, (PANELS, INDICATORS, EXPERTS)), 1, 5)


def scored(positions):
    shares = np.maximum(0, 1 - np.abs(positions[..., None] - np.arange(5, 0, -1)))
    return assess_many(shares.mean(axis=2), [1, 1, 1])


def test_the_synthesis_score_stays_in_the_middle_zone():
    scores = scored(simulated_positions())
    synthesis = scores.synthesis_score
    in_zone_3 = ((synthesis >= ZONE_BOUNDS[1]) & (synthesis < ZONE_BOUNDS[2])).mean()
    worst = scores.zone == 5
    recognised = (synthesis[worst] >= ZONE_BOUNDS[3]).sum()
    print(f"\nIn zone 3: synthesis {in_zone_3:.1%}, weighted {(scores.zone == 3).mean():.1%}")
    print(f"In zone 5: weighted {worst.sum()}, of which synthesis {recognised}")
    assert in_zone_3 > 0.95
    assert recognised < 0.05 * worst.sum()


def test_a_higher_rating_often_lowers_the_synthesis_score():
    positions = simulated_positions()
    positions = positions[positions[:, 0].max(axis=1) <= 4]
    before, after = scored(positions), scored(positions + np.array([[1], [0], [0]]))
    fell = (after.synthesis_score < before.synthesis_score - 1e-9).mean()
    print(f"\nA grade higher lowers the synthesis score in {fell:.1%} of {len(positions)} panels")
    assert fell > 0.1
    assert (after.weighted_score > before.weighted_score).all()
