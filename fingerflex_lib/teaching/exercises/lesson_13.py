"""Closing the loop."""

from itertools import accumulate

import numpy as np
from scipy import ndimage, stats

from fingerflex_lib.arrays import Array
from fingerflex_lib.closed_loop.control import Normalizer
from fingerflex_lib.teaching.exercises.common import Rng, between
from fingerflex_lib.teaching.judging import Case, Exercise, Mistake, close


def _codes(rng: Rng, first_rest: int) -> Case:
    codes = [code for target in rng.permutation([1, 2, 1, 2]) for code in (0, target)]
    return (np.repeat(codes, [first_rest, *rng.integers(3, 9, 7)]).astype(np.uint8),)


def _starts(target_code: Array) -> Array:
    return np.array([span.start for (span,) in ndimage.find_objects(ndimage.label(target_code)[0])])


def _path(control: Array, step: float) -> Array:
    return np.array(
        list(accumulate(control, lambda y, c: float(np.clip(y + step * c, 0, 1)), initial=0.5))
    )[1:]


def _settings(up: Array, down: Array) -> tuple[float, float]:
    normalizer = Normalizer(capacity=len(up) + len(down))
    normalizer.update(1, up.tolist())
    normalizer.update(2, down.tolist())
    return normalizer.offset, normalizer.gain


def _hits_needed(n_trials: int, alpha: float) -> int:
    return int(stats.binom.isf(alpha, n_trials, 0.5)) + 1


EXERCISES = (
    Exercise(
        "trial_starts",
        lambda rng: [_codes(rng, 4), _codes(rng, 0)],
        _starts,
        hints=(
            "Make a 0-or-1 array of ints that says whether a target is shown.",
            "np.diff(..., prepend=0) is 1 where it rises.",
        ),
        mistakes=(
            Mistake(
                "unsigned codes wrap round",
                "The codes are uint8, where 0 - 1 is 255, "
                "so the ends of trials look like rises too. "
                "And np.diff of booleans marks both. Convert to int first.",
                when=lambda value, codes: len(value) > len(_starts(codes)),
            ),
            Mistake(
                "one sample early",
                "np.diff is one shorter than its input. Pass prepend=0, which also catches a trial "
                "that starts at sample 0.",
                when=lambda value, codes: value[-1] == _starts(codes)[-1] - 1,
            ),
        ),
        otherwise="The code may rise to 1 or to 2, and a trial may start at sample 0.",
    ),
    Exercise(
        "hits_needed",
        lambda rng: [(between(rng, 30, 160), 0.05), (10, 0.05), (100, 0.01)],
        _hits_needed,
        accept=lambda value, *case: value == _hits_needed(*case),
        hints=(
            "stats.binom.sf(k - 1, n, 0.5) is the chance of k or more hits.",
            "Try k from 0 upwards, and return the first for which that is at most alpha.",
        ),
        mistakes=(
            Mistake(
                "more than, or at least",
                "sf(k) is the chance of more than k hits. We want k or more.",
                when=lambda value, *case: abs(value - _hits_needed(*case)) == 1,
            ),
        ),
    ),
    Exercise(
        "cursor_path",
        lambda rng: [
            (rng.normal(size=20), 0.01),
            (np.repeat([3.0, -1.0], 12) + rng.normal(0, 0.1, 24), 0.05),
        ],
        _path,
        hints=(
            "Keep a running height that starts at 0.5.",
            "Clip it at every step, inside the loop.",
        ),
        mistakes=(
            Mistake(
                "clipping only at the end",
                "A cursor at the edge must leave it as soon as the signal turns. "
                "Clip at each step.",
                like=lambda control, step: (0.5 + step * np.cumsum(control)).clip(0, 1),
            ),
            Mistake(
                "position, not velocity",
                "The signal sets the speed. Add it up.",
                lambda c, step: 0.5 + step * c,
            ),
        ),
    ),
    Exercise(
        "normalizer_settings",
        lambda rng: [
            (rng.normal(9, 2, 30), rng.normal(4, 1, 8)),
            (rng.normal(3, 1, 9), np.empty(0)),
            (np.full(4, 2.0), np.full(3, 2.0)),
        ],
        _settings,
        hints=(
            "Make a list of the buffers that are not empty.",
            "Average their means for the offset, and their mean squares for the variance.",
        ),
        mistakes=(
            Mistake(
                "the buffers are pooled",
                "Then a run of up targets pulls the offset up, and makes up harder to hit. Give "
                "each target's buffer the same weight.",
                when=lambda value, up, down: (
                    len(up) > 20 and close(value[0], np.concatenate([up, down]).mean())
                ),
            ),
            Mistake(
                "an empty or flat buffer",
                "Leave an empty buffer out, and keep a gain of 1 if the variance is below 1e-10.",
                when=lambda value, *_: not np.isfinite(value).all(),
            ),
        ),
        otherwise="The variance is about the common offset, so it includes the targets' gap.",
    ),
)
