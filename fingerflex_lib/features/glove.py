"""Preparing the glove as a target, and tidying predictions to look like one."""

import numpy as np
from scipy.ndimage import maximum_filter1d, percentile_filter

from fingerflex_lib.arrays import Array, FloatArray, IntArray
from fingerflex_lib.features.smoothing import smooth

GLOVE_DELAY_SECONDS = 0.037


def shift(values: Array, rows: int) -> Array:
    """Move a signal later by `rows`, or earlier if negative. Its ends are held.

    >>> shift(np.array([1, 2, 3]), 1)
    array([1, 1, 2])
    """
    return np.asarray(values[(np.arange(len(values)) - rows).clip(0, len(values) - 1)])


def undo_glove_delay(glove: Array, fs: float) -> Array:
    """Move the glove 37 ms earlier, to when the fingers really moved.

    The score is against the glove as recorded, so predictions learnt from this must be moved back
    with `shift`.
    """
    return shift(glove, -round(GLOVE_DELAY_SECONDS * fs))


def resting_level(targets: Array, span: int = 200) -> FloatArray:
    """Follow the glove's drifting level at rest, over `span` rows. It is not in the ECoG."""
    low = [percentile_filter(finger, 30, size=min(span, len(targets))) for finger in targets.T]
    return smooth(np.column_stack(low), span / 8)


def movement_states(targets: Array, threshold: float = 1.5, span: int = 15) -> IntArray:
    """Label each row 0 for rest, or with the finger (from 1) that is being worked.

    A finger is worked if it is the most flexed within `span` rows, which bridges the moments
    between two flexions, and is `threshold` SDs above its resting level.
    """
    spread = targets.std(axis=0)
    height = (targets - resting_level(targets)) / np.where(spread > 0, spread, 1)
    envelope = smooth(maximum_filter1d(height, span, axis=0), 2)
    return np.where(envelope.max(axis=1) > threshold, envelope.argmax(axis=1) + 1, 0)


def resting_floor(predictions: Array, floor: Array | float) -> FloatArray:
    """Raise predictions below `floor` to it: a finger at rest cannot be less flexed than that.

    >>> resting_floor(np.array([-0.7, 0.1, 2.0]), 0.0)
    array([0. , 0.1, 2. ])
    """
    return np.asarray(np.maximum(predictions, floor), dtype=float)


def gate(predictions: Array, moving: Array, rest: Array | float) -> FloatArray:
    """Pull predictions towards `rest`, the more so the less likely it is that a finger is moving.

    `moving` holds probabilities: (rows,) for the whole hand, or (rows, fingers).

    >>> gate(np.array([[3.0], [3.0]]), np.array([1.0, 0.25]), rest=-1.0)
    array([[3.],
           [0.]])
    """
    weight = moving[:, np.newaxis] if moving.ndim == 1 else moving
    return np.asarray(rest + weight * (predictions - rest), dtype=float)
