"""Windows and features."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from scipy import signal

from fingerflex_lib import features
from fingerflex_lib.arrays import Array
from fingerflex_lib.features import WindowGrid
from fingerflex_lib.features.spectral import KUBANEK_BANDS, Band, band_averages
from fingerflex_lib.teaching.exercises.common import between, counts, noise
from fingerflex_lib.teaching.judging import Exercise, Mistake, close
from fingerflex_lib.teaching.running import probe_band, probe_features, probe_filter

Bands = Callable[..., Array]


def _tapers(length: int) -> list[Array]:
    """No taper, and the usual ones in both their forms."""
    named = [
        signal.get_window(name, length, periodic)
        for name in ("hamming", "hann")
        for periodic in (True, False)
    ]
    return [np.ones(length), *named]


def _magnitudes(
    window: Array, fs: float, bands: list[Band], taper: Any = 1, *, part: Any = np.abs
) -> Array:
    """Return (channels, bands)."""
    spectrum = part(np.fft.rfft(window.T * taper))
    return np.asarray(spectrum @ band_averages(bands, len(window), fs).T)


def _in_proportion(value: Array, wanted: Array) -> bool:
    """Any one positive scale will do: regression cannot tell the difference."""
    if np.shape(value) != wanted.shape or not np.any(wanted):
        return False
    scale = np.vdot(wanted, value) / np.vdot(wanted, wanted)
    return bool(scale.real > 0 and close(value, scale.real * wanted))


def _spectral_tests(split: Callable[..., Any]) -> tuple[Any, tuple[Mistake, ...]]:
    """Build the judge and the mistakes of an exercise, given how to find its band values."""

    def resembles(make: Bands, value: Array, *case: Any) -> bool:
        found, window, fs, bands = split(np.asarray(value), *case)
        return any(_in_proportion(found, make(window, fs, bands, t)) for t in _tapers(len(window)))

    def mistake(name: str, advice: str, *makers: Bands) -> Mistake:
        return Mistake(name, advice, when=lambda *given: any(resembles(m, *given) for m in makers))

    def has_zero_band(value: Array, *case: Any) -> bool:
        return bool((split(np.asarray(value), *case)[0] == 0).all(axis=0).any())

    mistakes = (
        Mistake(
            "integrating over the bins",
            "A band came out as exactly 0. 100 samples give bins 10 Hz apart, "
            "so a narrow band holds "
            "one bin, and the integral over one point is 0. Take the mean of the bins.",
            when=has_zero_band,
        ),
        mistake(
            "a frequency axis off by two",
            "A 100 Hz tone would miss the 75-115 Hz band. The bins of rfft run from 0 to fs / 2: "
            "np.fft.rfftfreq(len(window), 1 / fs) gives their frequencies.",
            lambda w, fs, bands, taper: _magnitudes(w, 2 * fs, bands, taper),
            lambda w, fs, bands, taper: _magnitudes(w, fs / 2, bands, taper),
        ),
        mistake(
            "averaging before taking magnitudes",
            "The result depends on a wave's phase, because complex bins (or their real parts) "
            "cancel each other. Take np.abs of every bin first, then the mean.",
            lambda *given: _magnitudes(*given, part=np.asarray),
            lambda *given: np.abs(_magnitudes(*given, part=np.asarray)),
            lambda *given: _magnitudes(*given, part=np.real),
            lambda *given: _magnitudes(*given, part=lambda bins: np.abs(bins.real)),
        ),
        mistake(
            "power, not magnitude",
            "The baseline uses the magnitude, without squaring. Power comes in lesson 07.",
            lambda *given: _magnitudes(*given, part=lambda bins: np.abs(bins) ** 2),
        ),
        Mistake(
            "the wrong axis",
            "The transform seems to run across channels. Time is axis 0: pass axis=0 to rfft.",
            raises="boolean index did not match",
        ),
        Mistake(
            "an edge left out",
            "A band came out empty. Both edges count as inside: 20 Hz belongs to 20-25 Hz.",
            when=lambda value, *_: np.isnan(value).any(),
        ),
    )
    return partial(resembles, _magnitudes), mistakes


_band_is_right, _BAND_MISTAKES = _spectral_tests(
    lambda value, window, fs, low, high: (value[:, np.newaxis], window, fs, [(low, high)])
)
_bands_are_right, _FEATURE_MISTAKES = _spectral_tests(
    lambda value, window, fs: (value[:, 1:], window, fs, list(KUBANEK_BANDS))
)


def _six_features(filtered_window: Array, fs: float = 1000) -> Array:
    bands = _magnitudes(filtered_window, fs, list(KUBANEK_BANDS), np.hamming(len(filtered_window)))
    return np.column_stack([filtered_window.mean(axis=0), bands])


def _features_are_right(value: Array, window: Array, fs: float) -> bool:
    """The bands may come from band_magnitude, which the check replaces, or be worked out afresh."""
    probed = np.column_stack([probe_band(window, fs, *band) for band in KUBANEK_BANDS])
    bands = close(value[:, 1:], probed) or _bands_are_right(value, window, fs)
    return bool(bands and close(value[:, 0], window.mean(axis=0)))


def _windowed(raw_ecog: Array, fs: float, window_length: float, window_overlap: float) -> Array:
    grid = WindowGrid.from_seconds(window_length, window_length - window_overlap, fs)
    table = features.kubanek_features(features.notch(raw_ecog, fs), grid, fs)
    return table.reshape(len(table), -1)


def _probed(
    ecog: Array, fs: float, length: float, overlap: float, *, each: Any = np.asarray
) -> Array:
    windows = WindowGrid.from_seconds(length, length - overlap, fs).windows(ecog)
    return np.array([probe_features(each(window.T)) for window in windows])


def _same_table(value: Array, table: Array) -> bool:
    """Channel by channel or feature by feature: either order is right."""
    return any(close(value, one.reshape(len(table), -1)) for one in (table, table.mT))


def _count(n_samples: int, length: int, step: int) -> int:
    return WindowGrid(length, step).count(n_samples)


EXERCISES = (
    Exercise(
        "count_windows",
        lambda rng: [
            (300_000, 100, 50),
            (147_500, 100, 50),
            (between(rng, 900, 5000), 100, 75),
            (100, 100, 30),
            (20, 100, 30),
        ],
        _count,
        accept=lambda value, *case: value == _count(*case),
        hints=(
            "After the first window, n_samples - length samples are left.",
            "Each further window needs `step` of them, and // divides and rounds down.",
            "Count the first window too, and never return less than 0.",
        ),
        mistakes=(
            Mistake(
                "a negative count",
                "A recording shorter than one window holds 0 windows.",
                when=lambda value, *_: value < 0,
            ),
            Mistake(
                "off by one",
                "300 s holds 5,999 windows and 147.5 s holds 2,949. Count the first window, stop "
                "when a whole one no longer fits, and stay in samples: in seconds, "
                "(300 - 0.1) / 0.05 comes out just under 5998.",
                when=lambda value, *case: abs(value - _count(*case)) == 1,
            ),
        ),
    ),
    Exercise(
        "band_magnitude",
        lambda rng: [
            (noise(rng, 100, 4), 1000, 75, 115),
            (noise(rng, 100, 3), 1000, 20, 25),
            (noise(rng, 200, 5), 800, 124, 160),
        ],
        lambda window, fs, low, high: _magnitudes(
            window, fs, [(low, high)], np.hamming(len(window))
        )[:, 0],
        accept=_band_is_right,
        mistakes=_BAND_MISTAKES,
        hints=(
            "np.hamming(len(window))[:, None] is a column, so it multiplies every channel.",
            "np.fft.rfft(..., axis=0) gives the bins; np.fft.rfftfreq(n, 1 / fs), "
            "their frequencies.",
            "Pick the rows with low <= frequency <= high, take np.abs, and average over axis 0.",
        ),
        otherwise="Both edges of the band count as inside.",
    ),
    Exercise(
        "get_features",
        lambda rng: [
            (noise(rng, 100, 4), 1000),
            (noise(rng, 160, 7), 800),
            (counts(rng, 100, 3), 1000),
        ],
        _six_features,
        accept=_features_are_right,
        mistakes=(
            *_FEATURE_MISTAKES,
            Mistake(
                "features in rows",
                "Return one row a channel and one column a feature.",
                when=lambda value, window, fs: np.shape(value) == (6, window.shape[1]),
            ),
        ),
        hints=(
            "Make a list of six arrays, each with one value a channel. The first is the mean.",
            "Call band_magnitude for each band, and join the six with np.column_stack.",
        ),
        otherwise="The mean voltage comes first, then the bands from low to high.",
    ),
    Exercise(
        "get_windowed_feats",
        lambda rng: [
            (noise(rng, 1000, 2), 1000, 0.1, 0.05),
            (noise(rng, between(rng, 600, 900), 4), 1000, 0.1, 0.025),
            (noise(rng, 400, 2), 500, 0.3, 0.1),
        ],
        _windowed,
        accept=lambda value, x, *rest: any(
            _same_table(value, _probed(one, *rest)) for one in (probe_filter(x), x)
        ),
        hints=(
            "Filter once, before the loop. Then turn the length and the step into whole samples.",
            "The step is the length less the overlap. range(0, n - length + 1, "
            "step) gives the starts.",
            "For each start, call get_features on that slice, "
            "and flatten the result with .ravel().",
        ),
        mistakes=(
            Mistake(
                "the overlap used as the step",
                "At 100 and 50 ms the two are equal, which hides this. Windows of 100 ms that "
                "overlap by 25 ms start 75 ms apart.",
                when=lambda value, x, fs, length, overlap: (
                    2 * overlap != length
                    and abs(len(value) - len(_probed(x, fs, length, length - overlap))) <= 1
                ),
            ),
            Mistake(
                "filtering inside each window",
                "A filter needs far longer than 100 ms to settle, so each window would be all "
                "edge. Filter the whole recording once, then cut it.",
                when=lambda value, *case: _same_table(value, _probed(*case, each=probe_filter)),
            ),
            Mistake(
                "off by one",
                "There is one window too few or too many. A window that ends exactly at the last "
                "sample fits. Round to whole samples first, and count in those.",
                when=lambda value, *case: abs(len(value) - len(_probed(*case))) == 1,
            ),
        ),
        otherwise=(
            "Call filter_data and get_features, and assume nothing about how many features there "
            "are: the check swaps in simple versions of both. Use round(), not int(), for samples."
        ),
    ),
)
