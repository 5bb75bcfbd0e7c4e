"""Features from each window's spectrum."""

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray, as_columns, require_finite
from fingerflex_lib.errors import InputError
from fingerflex_lib.features.grid import WindowGrid

Band = tuple[float, float]
KUBANEK_BANDS: tuple[Band, ...] = ((5, 15), (20, 25), (75, 115), (125, 160), (160, 175))
CHUNK_VALUES = 600_000  # about as much signal as stays in the processor's cache
THREADS = 2  # products this small use one core each, so two chunks are worked on at once


def band_name(band: Band) -> str:
    """Name a band's feature.

    >>> band_name((75, 115))
    'band_75_115'
    """
    return f"band_{band[0]:g}_{band[1]:g}"


def band_averages(bands: Sequence[Band], length: int, fs: float) -> FloatArray:
    """Return the matrix (bands, bins) that averages a window's Fourier bins within each band.

    Both edges count as inside. A band so narrow that it falls between two bins gets the nearest.

    >>> band_averages([(5, 15), (20, 30)], length=10, fs=100)
    array([[0. , 1. , 0. , 0. , 0. , 0. ],
           [0. , 0. , 0.5, 0.5, 0. , 0. ]])
    """
    frequencies = np.arange(length // 2 + 1) * fs / length
    weights = np.zeros((len(bands), len(frequencies)))
    for row, (low, high) in zip(weights, bands, strict=True):
        if not 0 <= low <= high or low > fs / 2:
            raise InputError(
                f"A band must be (low, high) in Hz and start below half the sampling rate "
                f"({fs / 2:g} Hz), but one is ({low:g}, {high:g})."
            )
        inside = (frequencies >= low) & (frequencies <= high)
        if not inside.any():
            inside[np.abs(frequencies - (low + high) / 2).argmin()] = True
        row[inside] = 1 / inside.sum()
    return weights


def fourier_rows(bins: Array, length: int) -> FloatArray:
    """Return tapered cosines, then sines: a window times these gives just those Fourier bins."""
    turns = 2 * np.pi * np.arange(length) / length
    taper = 0.54 - 0.46 * np.cos(turns)  # Hamming
    angles = np.outer(bins, turns)
    return np.asarray(np.vstack([np.cos(angles), np.sin(angles)]) * taper / taper.sum())


def kubanek_features(
    ecog: Array, grid: WindowGrid, fs: float, bands: Sequence[Band] = KUBANEK_BANDS
) -> FloatArray:
    """Measure the baseline's features: the mean voltage, then the spectral magnitude in each band.

    The mean voltage is the local motor potential (LMP). A band's feature is the mean over its
    bins of |DFT(w * x)| / sum(w), where w is a Hamming taper.

    The bands need only 11 of a window's 51 Fourier bins, so one small matrix product does less
    work than a whole FFT. The sums are in single precision, good to six digits of the signal.

    Parameters
    ----------
    ecog : array of shape (samples, channels)
        Of any number type.
    grid : WindowGrid
    fs : float
        The sampling rate in Hz.
    bands : list of (low, high)
        In Hz, edges included.

    Returns
    -------
    array of shape (windows, channels, 1 + bands), in the units of `ecog`

    References
    ----------
    Kubanek et al. (2009). Decoding flexion of individual fingers using electrocorticographic
    signals in humans. J Neural Eng 6, 066001. doi:10.1088/1741-2560/6/6/066001

    Examples
    --------
    >>> wave = np.sin(2 * np.pi * 100 * np.arange(100) / 1000)[:, np.newaxis]
    >>> ff.features.kubanek_features(3 + wave, ff.WindowGrid(), 1000, bands=[(100, 100)]).round(3)
    array([[[3. , 0.5]]])
    """
    ecog = as_columns(ecog, "The ECoG")
    averages = band_averages(bands, grid.length, fs)
    bins = np.flatnonzero(averages.any(axis=0))
    averages = np.ascontiguousarray(averages[:, bins].T, dtype=np.float32)
    mean_row = np.full(grid.length, 1 / grid.length)
    rows = np.vstack([mean_row, fourier_rows(bins, grid.length)]).astype(np.float32)

    n_windows, n_channels = grid.count(len(ecog)), ecog.shape[1]
    features = np.empty((n_windows, n_channels, 1 + len(bands)))
    at_once = max(1, CHUNK_VALUES // (n_channels * grid.step))

    @np.errstate(invalid="ignore", over="ignore")
    def measure(first: int) -> None:
        chunk = np.ascontiguousarray(ecog[grid.span(first, at_once)], dtype=np.float32)
        sums = rows @ grid.windows(chunk).mT  # (windows, rows, channels)
        features[first : first + at_once, :, 0] = sums[:, 0]
        sums *= sums  # in place: fresh memory costs more than the arithmetic
        power = sums[:, 1 : 1 + len(bins)] + sums[:, 1 + len(bins) :]
        features[first : first + at_once, :, 1:] = np.sqrt(power, out=power).mT @ averages

    with ThreadPoolExecutor(THREADS) as pool:
        list(pool.map(measure, range(0, n_windows, at_once)))
    # The table is far smaller than the signal, and shows any NaN that the signal has.
    if not np.isfinite(features).all():
        require_finite(ecog, "The ECoG")
        raise InputError("The ECoG has values beyond 1e19. Rescale it, or remove that channel.")
    return features
