"""Could this decoder run in real time? Change the future, and see whether the past changes."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.errors import InputError

# Cuts at odd places, so that they fall at different points within a window.
CUTS = (0.3137, 0.5519, 0.7793)
TOLERANCE = 1e-7  # of the output's SD


@dataclass(frozen=True)
class Causality:
    """The result of `check_causality`. It is true if the test was passed, and prints as a sentence.

    Attributes
    ----------
    lookahead : int
        The furthest, in rows, that a change was seen to reach back.
    """

    lookahead: int

    @property
    def causal(self) -> bool:
        """True if no change reached back at all."""
        return self.lookahead == 0

    def __bool__(self) -> bool:
        return self.causal

    def __str__(self) -> str:
        if self.causal:
            return "Causal: altering the future changed no earlier output."
        return f"Not causal: the output depends on input at least {self.lookahead:,} rows later."


def check_causality(predict: Callable[[Array], Array], inputs: Array) -> Causality:
    """Test whether a function uses only the past: change the input after a cut, and look before it.

    Three cuts are tried. Failing proves that it looks ahead. Passing is evidence that it does
    not, on this input.

    Parameters
    ----------
    predict : function
        Gives one row for each row of `inputs`, and the same answer each time.
    inputs : array of shape (rows, ...)
        ECoG, or a table of features.

    Examples
    --------
    >>> signal = np.random.default_rng(0).normal(size=(100, 1))
    >>> ff.check_causality(lambda x: np.cumsum(x, axis=0), signal).causal
    True
    >>> ff.check_causality(lambda x: x - x.mean(), signal).causal
    False
    """
    original = np.array(predict(inputs.copy()), dtype=float)
    if len(original) != len(inputs) or len(inputs) < 10 or not np.isfinite(original).all():
        raise InputError(
            f"The causality test needs a finite row of output for each of 10 or more rows of "
            f"input, but got {len(original):,} rows for {len(inputs):,}."
        )
    tolerance = TOLERANCE * original.std(axis=0)
    if not np.allclose(predict(inputs.copy()), original, rtol=1e-12, atol=tolerance):
        raise InputError("The same input gave two different outputs. Seed the decoder first.")
    lookahead = 0
    for cut in (round(share * len(inputs)) for share in CUTS):
        # Reversed and a little smaller, the future still looks like the same amplifier's signal.
        altered = inputs.copy()
        altered[cut:] = inputs[::-1][: len(inputs) - cut] * 0.8
        same = np.isclose(predict(altered)[:cut], original[:cut], rtol=1e-12, atol=tolerance)
        changed = np.flatnonzero(~same.reshape(cut, -1).all(axis=1))
        lookahead = max(lookahead, cut - int(changed.min(initial=cut)))
    return Causality(lookahead)
