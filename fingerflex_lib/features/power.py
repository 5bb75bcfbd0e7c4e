"""Power in frequency bands."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
import scipy

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.features.spectral import Band, band_averages

# Mu, beta, low gamma, and high gamma on each side of the mains' second harmonic.
POWER_BANDS: tuple[Band, ...] = ((5, 15), (20, 30), (35, 55), (65, 115), (125, 175))
LONG_WINDOW = 256  # samples, beyond which an FFT beats a matrix product


def power_spectrum(windows: Array, fs: float) -> FloatArray:
    """Estimate each window's power spectral density (PSD), with a Hann-tapered periodogram.

        P[k] = 2 |DFT(w * (x - mean(x)))[k]|^2 / (fs * sum(w^2))

    The 2 is left out at 0 Hz and at fs / 2. Slow waves are thousands of times as strong as high
    gamma. Removing the mean, and a taper w that falls all the way to zero, keep them from leaking
    into it.

    Parameters
    ----------
    windows : array of shape (windows, channels, samples)
    fs : float
        The sampling rate in Hz.

    Returns
    -------
    array of shape (windows, channels, samples // 2 + 1)
        In the signal's units squared, per Hz. Bin k is at k * fs / samples Hz.

    Examples
    --------
    >>> wave = np.sin(2 * np.pi * 80 * np.arange(100) / 1000)
    >>> ff.features.power.power_spectrum(wave.reshape(1, 1, 100), fs=1000).argmax(axis=2)
    array([[8]])
    """
    return np.asarray(np.abs(_scaled_dft(windows, fs)) ** 2)


def _scaled_dft(windows: Array, fs: float) -> Array:
    length = windows.shape[-1]
    taper = 0.5 - 0.5 * np.cos(2 * np.pi * np.arange(length) / length)
    bins = scipy.fft.rfft((windows - windows.mean(axis=-1, keepdims=True, dtype=float)) * taper)
    bins[..., 1 : (length + 1) // 2] *= np.sqrt(2)  # each also stands for its mirror image
    return np.asarray(bins / np.sqrt(fs * np.sum(taper**2)))


@lru_cache
def _band_matrices(bands: tuple[Band, ...], length: int, fs: float) -> tuple[Array, Array]:
    """Return the matrices from a window to the bins that the bands need, and on to the bands.

    The DFT is linear, so its matrix is the DFT of the identity. Real and imaginary parts get
    columns of their own, whose squares add up to the power.
    """
    averages = band_averages(bands, length, fs)
    needed = averages.any(axis=0)
    waves = _scaled_dft(np.eye(length), fs)[:, needed]
    return np.hstack([waves.real, waves.imag]), np.tile(averages[:, needed], 2).T


def band_power(windows: Array, fs: float, bands: Sequence[Band] = POWER_BANDS) -> FloatArray:
    """Average the power spectral density within each frequency band.

    The density is a Hann-tapered periodogram: see `ff.features.power.power_spectrum`.

    Parameters
    ----------
    windows : array of shape (windows, channels, samples)
    fs : float
        The sampling rate in Hz.
    bands : list of (low, high)
        In Hz, edges included. By default mu, beta, low gamma and two bands of high gamma.

    Returns
    -------
    array of shape (windows, channels, bands), in the signal's units squared, per Hz

    Examples
    --------
    >>> wave = np.sin(2 * np.pi * 80 * np.arange(100) / 1000).reshape(1, 1, 100)
    >>> ff.features.band_power(wave, fs=1000, bands=[(20, 30), (60, 100)]).round(3)
    array([[[0.  , 0.01]]])
    """
    if (length := windows.shape[-1]) > LONG_WINDOW:
        return power_spectrum(windows, fs) @ band_averages(bands, length, fs).T
    waves, averages = _band_matrices(tuple((low, high) for low, high in bands), length, float(fs))
    return np.asarray((windows @ waves) ** 2 @ averages)


def log_band_power(windows: Array, fs: float, bands: Sequence[Band] = POWER_BANDS) -> FloatArray:
    """Take the natural log of `band_power`. Movement multiplies power; the log makes that a sum.

    Parameters
    ----------
    windows : array of shape (windows, channels, samples)
    fs : float
        The sampling rate in Hz.
    bands : list of (low, high)
        In Hz, edges included.

    Returns
    -------
    array of shape (windows, channels, bands)

    Examples
    --------
    Twice the voltage adds log(4), whatever the band:

    >>> windows = np.random.default_rng(0).normal(size=(1, 1, 100))
    >>> louder = ff.features.log_band_power(2 * windows, fs=1000)
    >>> (louder - ff.features.log_band_power(windows, fs=1000)).round(2)
    array([[[1.39, 1.39, 1.39, 1.39, 1.39]]])
    """
    return np.asarray(np.log(band_power(windows, fs, bands) + 1e-30))  # a flat channel stays finite
