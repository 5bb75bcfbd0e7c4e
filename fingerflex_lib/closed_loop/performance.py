"""How well the cursor was steered."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import stats

from fingerflex_lib.arrays import FloatArray
from fingerflex_lib.closed_loop.control import Flight
from fingerflex_lib.closed_loop.session import DOWN, UP, Trial
from fingerflex_lib.errors import InputError

Outcomes = Sequence[Trial] | Sequence[Flight]


@dataclass(frozen=True, repr=False)
class HitRate:
    """`chance` is what the same results would score against shuffled targets.

    Guessing gets above `luck` in at most one session in twenty. `interval` is exact, at 95%.
    """

    hits: int
    trials: int
    interval: tuple[float, float]
    chance: float
    luck: float

    @property
    def rate(self) -> float:
        return self.hits / self.trials

    def __repr__(self) -> str:
        low, high = self.interval
        return (
            f"{self.hits} hits in {self.trials} trials: {self.rate:.0%} (95% interval {low:.0%} to "
            f"{high:.0%}). Chance is {self.chance:.0%}, and luck can reach {self.luck:.0%}."
        )


def hit_rate(trials: Outcomes) -> HitRate:
    """Count the hits of a trial table, or of a game's flights."""
    if not trials:
        raise InputError("There are no finished trials. Check TargetCode and Feedback.")
    targets, results = np.array([(one.target, one.result) for one in trials]).T
    hits, count = int((targets == results).sum()), len(trials)
    chance = float(sum(np.mean(targets == side) * np.mean(results == side) for side in (UP, DOWN)))
    low, high = stats.binomtest(hits, count).proportion_ci()
    return HitRate(
        hits,
        count,
        (float(low), float(high)),
        chance,
        float(stats.binom.ppf(0.95, count, chance)) / count,
    )


def learning_curve(trials: Outcomes, width: int = 15) -> FloatArray:
    """Return the hit rate of the `width` trials around each one, or of fewer at the ends."""
    hits = np.array([one.hit for one in trials])
    return np.array(
        [hits[max(0, i - width // 2) : i + width // 2 + 1].mean() for i in range(len(hits))]
    )
