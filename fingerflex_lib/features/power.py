"""Power in frequency bands."""

from collections.abc import Sequence

import numpy as np
from scipy import fft

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.features.spectral import Band, band_averages

# Mu, beta, low gamma, and high gamma on each side of the mains' second harmonic.
POWER_BANDS: tuple[Band, ...] = ((5, 15), (20, 30), (35, 55), (65, 115), (125, 175))


def power_spectrum(windows: Array, fs: float) -> FloatArray:
    """Return each window's power density, (windows, channels, bins), in units squared a hertz.

    Slow waves are thousands of times as strong as high gamma. Removing the mean and tapering with
    a Hann window, which falls all the way to zero, keeps them from leaking into it.
    """
    length = windows.shape[-1]
    taper = 0.5 - 0.5 * np.cos(2 * np.pi * np.arange(length) / length)
    bins = fft.rfft((windows - windows.mean(axis=-1, keepdims=True, dtype=float)) * taper)
    power = (bins.real**2 + bins.imag**2) / (fs * np.sum(taper**2))
    power[..., 1 : (length + 1) // 2] *= 2  # each of these bins also stands for its mirror image
    return np.asarray(power)


def band_power(windows: Array, fs: float, bands: Sequence[Band] = POWER_BANDS) -> FloatArray:
    """Average the power density within each band: shape (windows, channels, bands)."""
    return power_spectrum(windows, fs) @ band_averages(bands, windows.shape[-1], fs).T


def log_band_power(windows: Array, fs: float, bands: Sequence[Band] = POWER_BANDS) -> FloatArray:
    """Take the log of `band_power`. Movement multiplies power; the log makes that a sum."""
    return np.asarray(np.log(band_power(windows, fs, bands) + 1e-30))  # a flat channel stays finite
