"""Filters and references. Apply them to a whole recording, before it is cut into windows."""

from collections.abc import Sequence
from typing import Literal

import numpy as np
import scipy  # loads scipy.signal on first use, which keeps our import quick

from fingerflex_lib.arrays import Array, FloatArray, as_columns, require_time_first
from fingerflex_lib.errors import InputError

NOTCH_WIDTH_HZ, HIGHEST_HARMONIC_HZ = 4.0, 300.0
MAINS_SECONDS = 30  # this much of a recording shows which mains it has


def bandpass(
    ecog: Array, fs: float, low: float = 0.5, high: float = 200.0, *, causal: bool = False
) -> FloatArray:
    """Keep `low` to `high` Hz, with a fourth-order Butterworth band-pass filter.

    Parameters
    ----------
    ecog : array of shape (samples, channels)
    fs : float
        The sampling rate in Hz.
    low, high : float
        The cut-off frequencies in Hz, with 0 < low < high < fs / 2.
    causal : bool
        By default the filter runs forwards and then backwards (zero-phase filtering), which
        delays nothing but uses the future. If True it runs forwards only, and so delays.

    Returns
    -------
    float array of shape (samples, channels), in the units of `ecog`

    Examples
    --------
    A 10 Hz wave passes, and the offset under it does not:

    >>> wave = np.sin(2 * np.pi * 10 * np.arange(4000) / 1000)[:, np.newaxis]
    >>> kept = ff.features.bandpass(100 + wave, fs=1000, low=2, high=50)
    >>> np.allclose(kept[1500:2500], wave[1500:2500], atol=0.01)
    True
    """
    if not 0 < low < high < fs / 2:
        raise InputError(
            f"A band-pass needs 0 < low < high < fs / 2 = {fs / 2:g} Hz, but got {low} and {high}."
        )
    sections = scipy.signal.butter(4, (low, high), "bandpass", fs=fs, output="sos")
    return _filter(sections, ecog, causal)


def notch(ecog: Array, fs: float, mains: float = 60.0, *, causal: bool = False) -> FloatArray:
    """Remove the hum of the mains (line noise): a notch 4 Hz wide at each harmonic up to 300 Hz.

    Parameters
    ----------
    ecog : array of shape (samples, channels)
    fs : float
        The sampling rate in Hz.
    mains : float
        In Hz. The course's recordings are American, so 60. `detect_mains` finds it.
    causal : bool
        If True, filter forwards only. By default a backward pass cancels the delay.

    Returns
    -------
    float array of shape (samples, channels), in the units of `ecog`

    Examples
    --------
    >>> hum = np.sin(2 * np.pi * 60 * np.arange(4000) / 1000)[:, np.newaxis]
    >>> print(np.abs(ff.features.notch(hum, fs=1000)[1000:3000]).max() < 0.001)
    True
    """
    return _filter(notch_sections(fs, mains), ecog, causal)


def notch_sections(fs: float, mains: float) -> FloatArray:
    """Design the filter of `notch`, for scipy.signal.sosfilt.

    Parameters
    ----------
    fs : float
        The sampling rate in Hz.
    mains : float
        The frequency of the mains in Hz.

    Returns
    -------
    array of shape (harmonics, 6)
        One second-order section a harmonic.

    Examples
    --------
    >>> ff.features.cleaning.notch_sections(fs=1000, mains=60).shape
    (5, 6)
    """
    if not mains > NOTCH_WIDTH_HZ:
        raise InputError(f"mains must be a frequency such as 50 or 60 Hz, but is {mains}.")
    harmonics = np.arange(mains, min(fs / 2, HIGHEST_HARMONIC_HZ + 1), mains)
    sections = [np.hstack(scipy.signal.iirnotch(f, f / NOTCH_WIDTH_HZ, fs)) for f in harmonics]
    return np.array(sections or [np.array([1.0, 0, 0, 1, 0, 0])])  # a low rate has none


def detect_mains(ecog: Array, fs: float) -> float:
    """Find whether the mains is at 50 or 60 Hz: which stands further above its neighbours in power.

    Parameters
    ----------
    ecog : array of shape (samples, channels)
        Only the first 30 s are used.
    fs : float
        The sampling rate in Hz.

    Returns
    -------
    float
        50.0 or 60.0, in Hz. With no hum to go by, usually 60.0.

    Examples
    --------
    >>> hum = np.sin(2 * np.pi * 50 * np.arange(4000) / 1000)[:, np.newaxis]
    >>> ff.features.detect_mains(hum + np.random.default_rng(0).normal(size=(4000, 3)), fs=1000)
    50.0
    """
    start = as_columns(ecog, "The ECoG")[: round(MAINS_SECONDS * fs)].astype(float)
    hertz, power = scipy.signal.welch(start, fs, nperseg=min(len(start), round(fs)), axis=0)
    level = np.log(power + np.finfo(float).tiny).mean(axis=1)

    def prominence(mains: float) -> float:
        below, at, above = np.interp([mains - 4, mains, mains + 4], hertz, level)
        return float(at - (below + above) / 2)

    return 50.0 if prominence(50) > prominence(60) + 0.1 else 60.0


def rereference(
    ecog: Array, method: Literal["mean", "median"] = "mean", exclude: Sequence[int] = ()
) -> FloatArray:
    """Subtract what all channels share at each moment: the common average reference (CAR).

        y[t, c] = x[t, c] - mean over k of x[t, k]

    Parameters
    ----------
    ecog : array of shape (samples, channels)
    method : "mean" or "median"
        A mean passes one wild channel on to all the others. A median does not, but it hops from
        channel to channel, which adds a little broadband noise.
    exclude : list of int
        Channels (from 0, or as a mask) that have no say in the average. They are still returned.

    Returns
    -------
    float array of shape (samples, channels), in the units of `ecog`

    References
    ----------
    McFarland et al. (1997). Spatial filter selection for EEG-based communication.
    Electroencephalogr Clin Neurophysiol 103, 386-394. doi:10.1016/S0013-4694(97)00022-2

    Examples
    --------
    >>> ff.features.rereference(np.array([[1, 2, 900]]), "median")
    array([[ -1.,   0., 898.]])
    """
    ecog = as_columns(ecog, "The ECoG")
    if method not in ("mean", "median"):
        raise InputError(f"method must be 'mean' or 'median', but is {method!r}.")
    channels = set(range(ecog.shape[1]))
    exclude = np.flatnonzero(exclude).tolist() if np.asarray(exclude).dtype == bool else exclude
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
    require_time_first(ecog, "The ECoG")
    if causal:
        return np.asarray(scipy.signal.sosfilt(sections, ecog, axis=0))
    padding = min(len(ecog) - 1, 1000)
    return np.asarray(scipy.signal.sosfiltfilt(sections, ecog, axis=0, padlen=padding))
