"""A convolutional decoder."""

import numpy as np
from scipy import ndimage

from fingerflex_lib.arrays import Array
from fingerflex_lib.features import WindowGrid
from fingerflex_lib.teaching.exercises.common import between, noise
from fingerflex_lib.teaching.judging import Exercise, Mistake


def _convolve(x: Array, kernel: Array, dilation: int, *, mode: str = "constant") -> Array:
    spread = np.zeros(2 * dilation + 1)
    spread[::dilation] = kernel
    return np.asarray(ndimage.correlate1d(x, spread, mode=mode))


def _step(weights: Array, x: Array, y: Array, rate: float) -> Array:
    return np.asarray(weights + 2 * rate * np.average(x * (y - x @ weights)[:, np.newaxis], axis=0))


EXERCISES = (
    Exercise(
        "dilated_convolution",
        lambda rng: [
            (rng.normal(size=30), rng.normal(size=3), d) for d in (1, 2, between(rng, 3, 8))
        ],
        _convolve,
        hints=(
            "np.pad(x, dilation) puts that many zeros at each end.",
            "The three terms are slices of it, of length len(x), starting at 0, "
            "dilation and 2 * dilation.",
        ),
        mistakes=(
            Mistake(
                "the kernel is flipped",
                "np.convolve reverses its kernel. In a network, "
                "kernel[0] meets the earlier sample.",
                like=lambda x, kernel, dilation: _convolve(x, kernel[::-1], dilation),
            ),
            Mistake(
                "the ends wrap round",
                "Beyond the ends, use zeros.",
                lambda *c: _convolve(*c, mode="wrap"),
            ),
        ),
    ),
    Exercise(
        "receptive_field",
        lambda rng: [(3, [1, 2, 4, 8, 16]), (5, [1, between(rng, 2, 9)]), (3, [1])],
        lambda kernel_size, dilations: len(
            range(-sum(dilations), sum(dilations) * (kernel_size - 2) + 1)
        ),
        hints=(
            "With no layers, an output sees 1 window.",
            "Each layer adds (kernel_size - 1) * its dilation.",
        ),
        otherwise="One layer of size 3 sees 3 windows; a second, of dilation 2, makes that 7.",
    ),
    Exercise(
        "gradient_step",
        lambda rng: [
            (rng.normal(size=4), noise(rng, n, 4), rng.normal(size=n), 0.05) for n in (20, 7)
        ],
        _step,
        hints=("The error is x @ weights - y.", "The gradient is x.T @ error, times 2 / len(x)."),
        mistakes=(
            Mistake(
                "uphill",
                "The gradient points to a larger loss. Subtract it.",
                lambda w, x, y, r: _step(w, x, y, -r),
            ),
            Mistake(
                "a sum, not a mean",
                "Divide by the number of rows.",
                lambda w, x, y, r: _step(w, x, y, r * len(x)),
            ),
            Mistake(
                "the 2 is missing",
                "The slope of e ** 2 is 2 * e.",
                lambda w, x, y, r: _step(w, x, y, r / 2),
            ),
        ),
    ),
    Exercise(
        "cut_crops",
        lambda rng: [
            (noise(rng, 50, 3), rng.integers(0, 40, 4), 10),
            (noise(rng, 30, 6), np.array([24, 0]), 6),
        ],
        lambda table, starts, length: WindowGrid(length, 1).windows(table)[starts],
        hints=(
            "One crop is table[start : start + length], transposed.",
            "np.stack makes the batch.",
        ),
        mistakes=(
            Mistake(
                "time is not last",
                "PyTorch's convolutions want (batch, columns, time). Transpose each crop.",
                like=lambda table, starts, length: WindowGrid(length, 1).windows(table)[starts].mT,
            ),
        ),
    ),
)
