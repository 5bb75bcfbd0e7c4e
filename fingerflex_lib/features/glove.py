"""Preparing the glove as a target, and tidying predictions to look like one."""

from typing import Any

import numpy as np
import scipy

from fingerflex_lib.arrays import (
    Array,
    FloatArray,
    IntArray,
    as_columns,
    require_time_first,
    standardise,
)
from fingerflex_lib.features.context import shift
from fingerflex_lib.features.smoothing import smooth

GLOVE_DELAY_SECONDS = 0.037
REST_PERCENTILE = 30  # a finger rests most of the time, so a low percentile falls within its rest


def undo_glove_delay(glove: Array, fs: float) -> Array:
    """Move the glove 37 ms earlier, to when the fingers really moved.

    The score is against the glove as recorded, so predictions learnt from this must be moved back
    with `shift`.

    Parameters
    ----------
    glove : array of shape (samples, fingers)
    fs : float
        The sampling rate in Hz.

    Returns
    -------
    array of shape (samples, fingers)

    Examples
    --------
    >>> ff.features.undo_glove_delay(np.arange(100)[:, np.newaxis], fs=1000)[0]
    array([37])
    """
    require_time_first(glove, "The glove")
    return shift(glove, -round(GLOVE_DELAY_SECONDS * fs))


def resting_level(targets: Array, span: int = 200) -> FloatArray:
    """Follow the glove's drifting baseline, which is not in the ECoG: a running 30th percentile.

    Parameters
    ----------
    targets : array of shape (windows, fingers)
    span : int
        How many windows each percentile is taken over: 200 is 10 s.

    Returns
    -------
    array of shape (windows, fingers), in the glove's units

    Examples
    --------
    >>> finger = np.full((400, 1), -0.5)
    >>> finger[200:240] = 3  # a flexion does not lift the baseline
    >>> ff.features.resting_level(finger)[220]
    array([-0.5])
    """
    targets, size = as_columns(targets, "The glove"), min(span, len(targets))
    low = [scipy.ndimage.percentile_filter(one, REST_PERCENTILE, size) for one in targets.T]
    return smooth(np.column_stack(low), span / 8)


def movement_states(targets: Array, threshold: float = 1.5, span: int = 15) -> IntArray:
    """Label each window as rest, or with the finger that is being worked.

    Parameters
    ----------
    targets : array of shape (windows, fingers)
    threshold : float
        How many SDs above its resting level the most flexed finger must be.
    span : int
        Each finger's peak is taken over this many windows, which bridges two flexions.

    Returns
    -------
    int array of shape (windows,)
        0 for rest, or the finger, from 1.

    Examples
    --------
    >>> targets = np.zeros((400, 5))
    >>> targets[100:140, 1] = 3
    >>> ff.features.movement_states(targets)[[50, 120]]
    array([0, 2])
    """
    targets = np.asarray(targets)
    height = (targets - resting_level(targets)) / standardise(targets)[2]
    envelope = smooth(scipy.ndimage.maximum_filter1d(height, span, axis=0), 2)
    return np.where(envelope.max(axis=1) > threshold, envelope.argmax(axis=1) + 1, 0)


def resting_floor(predictions: Array, floor: Array | float) -> FloatArray:
    """Raise predictions below `floor` to it: a finger at rest cannot be less flexed than that.

    Parameters
    ----------
    predictions : array of shape (rows, fingers)
    floor : float, or array of shape (fingers,)
        In the glove's units.

    Returns
    -------
    array of shape (rows, fingers)

    Examples
    --------
    >>> ff.features.resting_floor(np.array([-0.7, 0.1, 2.0]), 0.0)
    array([0. , 0.1, 2. ])
    """
    return np.asarray(np.maximum(np.asarray(predictions), _by_finger(floor, predictions)), float)


def gate(predictions: Array, moving: Array, rest: Array | float) -> FloatArray:
    """Pull predictions towards rest, the more so the less likely it is that a finger is moving.

        y = rest + moving * (predictions - rest)

    Parameters
    ----------
    predictions : array of shape (rows, fingers)
    moving : array of shape (rows,) or (rows, fingers)
        The probability that the hand, or each finger, is moving.
    rest : float, or array of shape (fingers,)
        The resting level, in the glove's units.

    Returns
    -------
    array of shape (rows, fingers)

    Examples
    --------
    >>> ff.features.gate(np.array([[3.0], [3.0]]), np.array([1.0, 0.25]), rest=-1.0)
    array([[3.],
           [0.]])
    """
    level, values = _by_finger(rest, predictions), np.asarray(predictions, dtype=float)
    weight = _by_finger(moving, predictions) if np.ndim(moving) == 2 else np.asarray(moving)
    if np.ndim(moving) == 1 < values.ndim:
        weight = weight[:, np.newaxis]
    return np.asarray(level + weight * (values - level), dtype=float)


def _by_finger(values: Any, predictions: Any) -> Array:
    """Where both come from pandas, match the fingers by name."""
    is_named = hasattr(values, "iloc") and hasattr(predictions, "columns")
    return np.asarray(values[predictions.columns] if is_named else values)
