"""Filters and references. Apply them to a whole recording, before it is cut into windows."""

from collections.abc import Sequence
from typing import Literal

import numpy as np
import scipy  # loads scipy.signal on first use, which keeps our import quick

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.errors import InputError

NOTCH_WIDTH_HZ = 4.0
HIGHEST_HARMONIC_HZ = 300.0


def bandpass(
    ecog: Array, fs: float, low: float = 0.5, high: float = 200.0, *, causal: bool = False
) -> FloatArray:
    """Keep `low` to `high` Hz, with a fourth-order Butterworth filter.

    By default it runs forwards and then backwards, which delays nothing but uses the future.
    """
    if not 0 < low < high < fs / 2:
        raise InputError(
            f"A band-pass needs 0 < low < high < fs / 2 = {fs / 2:g} Hz, but got {low} and {high}."
        )
    return _filter(
        scipy.signal.butter(4, (low, high), "bandpass", fs=fs, output="sos"), ecog, causal
    )


def notch(ecog: Array, fs: float, mains: float = 60.0, *, causal: bool = False) -> FloatArray:
    """Remove the hum of the mains and its harmonics. These recordings are American: 60 Hz."""
    return _filter(notch_sections(fs, mains), ecog, causal)


def notch_sections(fs: float, mains: float) -> FloatArray:
    """Design one narrow notch a harmonic, as second-order sections for scipy.signal.sosfilt."""
    if not mains > NOTCH_WIDTH_HZ:
        raise InputError(f"mains must be a frequency such as 50 or 60 Hz, but is {mains}.")
    harmonics = np.arange(mains, min(fs / 2, HIGHEST_HARMONIC_HZ + 1), mains)
    sections = [np.hstack(scipy.signal.iirnotch(f, f / NOTCH_WIDTH_HZ, fs)) for f in harmonics]
    return np.array(sections or [np.array([1.0, 0, 0, 1, 0, 0])])  # a low rate has none


def detect_mains(ecog: Array, fs: float) -> float:
    """Return 50 or 60: whichever stands further above its neighbours in the spectrum."""
    start = np.asarray(ecog[: round(30 * fs)], dtype=float)
    hertz, power = scipy.signal.welch(start, fs, nperseg=min(len(start), round(fs)), axis=0)
    level = np.log(power + np.finfo(float).tiny).mean(axis=1)

    def prominence(mains: float) -> float:
        below, at, above = np.interp([mains - 4, mains, mains + 4], hertz, level)
        return float(at - (below + above) / 2)

    return 50.0 if prominence(50) > prominence(60) + 0.1 else 60.0


def rereference(
    ecog: Array, method: Literal["mean", "median"] = "mean", exclude: Sequence[int] = ()
) -> FloatArray:
    """Subtract what all channels share at each moment. `exclude` (from 0) have no say in it.

    A mean passes one wild channel on to all the others. A median does not, but it hops from
    channel to channel, which adds a little broadband noise.

    >>> rereference(np.array([[1, 2, 900]]), "median")
    array([[ -1.,   0., 898.]])
    """
    if method not in ("mean", "median"):
        raise InputError(f"method must be 'mean' or 'median', but is {method!r}.")
    channels = set(range(ecog.shape[1]))
    if not set(exclude) < channels:
        raise InputError(
            f"exclude must be some, and not all, of the channels 0 to {len(channels) - 1}, "
            f"but is {list(exclude)}."
        )
    good = ecog[:, sorted(channels - set(exclude))].astype(float)
    common = good.mean(axis=1) if method == "mean" else np.median(good, axis=1)
    return np.asarray(ecog - common[:, np.newaxis])


def _filter(sections: FloatArray, ecog: Array, causal: bool) -> FloatArray:
    ecog = np.asarray(ecog, dtype=float)  # an integer copy would truncate the result
    if causal:
        return np.asarray(scipy.signal.sosfilt(sections, ecog, axis=0))
    padding = min(len(ecog) - 1, 1000)
    return np.asarray(scipy.signal.sosfiltfilt(sections, ecog, axis=0, padlen=padding))
