"""Random signals with a chosen spectrum. In this package time is the last axis, for speed."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np
import scipy

from fingerflex_lib.arrays import FloatArray

Spectrum = Callable[[FloatArray], FloatArray]  # amplitude at each frequency in Hz
# Long, thin products are done in pieces. Whole, each wakes BLAS's threads, which then spin and take
# the cores from the next step. Every signal here lasts whole seconds, so this divides its length.
PIECE = 100


def coloured_noise(
    rng: np.random.Generator, shape: tuple[int, int], fs: float, spectrum: Spectrum
) -> FloatArray:
    """Draw rows of Gaussian noise with this spectrum and an expected SD of 1."""
    rows, length = shape
    padded = scipy.fft.next_fast_len(length, real=True)
    amplitude = _unit_amplitudes(spectrum, padded, fs)
    draws = rng.standard_normal((rows, 2 * len(amplitude)), dtype=np.float32).view(np.complex64)
    draws *= amplitude
    return np.asarray(scipy.fft.irfft(draws, padded)[:, :length])


@lru_cache(maxsize=8)  # one group of channels after another asks for the same
def _unit_amplitudes(spectrum: Spectrum, length: int, fs: float) -> FloatArray:
    amplitude = spectrum(scipy.fft.rfftfreq(length, 1 / fs))
    amplitude[0] = 0
    amplitude *= length / (2 * np.sqrt(np.sum(amplitude**2)))
    return amplitude.astype(np.float32)


def wander(
    rng: np.random.Generator, shape: tuple[int, int], fs: float, seconds: float
) -> FloatArray:
    """Draw smooth signals of SD 1 that forget their past in about this many seconds."""
    return coloured_noise(rng, shape, fs, lambda f: 1 / (1 + (np.pi * seconds * f) ** 2))


def mixed(weights: FloatArray, signals: FloatArray) -> FloatArray:
    """Return weights @ signals, from (rows, sources) and (sources, samples)."""
    result = np.empty((len(weights), signals.shape[1]), np.result_type(weights, signals))
    pieces, places = (one.reshape(len(one), -1, PIECE).swapaxes(0, 1) for one in (signals, result))
    np.matmul(weights, pieces, out=places)
    return result


def stretch(slow: FloatArray, factor: int) -> FloatArray:
    """Raise the sampling rate by joining the samples with straight lines."""
    slow = slow.astype(np.float32, copy=False)
    steps = np.diff(slow, axis=-1, append=slow[..., -1:])
    ramps = np.stack([np.ones(factor), np.arange(factor) / factor]).astype(np.float32)
    lines = np.stack([slow, steps], axis=-1).reshape(-1, PIECE, 2) @ ramps
    return np.asarray(lines.reshape(*slow.shape[:-1], -1))
