"""Four decoders as an honest student might write them, for testing the plagiarism flag.

They are model-written from docs/methods.md, with the library's source unseen. Whatever that page
leaves open (filter orders, lags, penalties, the trees' settings) is the writer's own guess.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import interpolate, ndimage, signal
from sklearn.ensemble import ExtraTreesRegressor
from sklearn.linear_model import Ridge
from sklearn.model_selection import KFold

Array = Any

FS, WIDTH, STEP = 1000, 100, 50  # Hz, samples, samples
BANDS = [(5, 15), (20, 25), (75, 115), (125, 160), (160, 175)]
PAST = (0, 2, 4, 8, 12, 20)  # lags in windows; negative ones look ahead
BOTH = (-20, -12, -8, -4, -2, *PAST)


def windows(x: Array) -> Array:
    return sliding_window_view(x, WIDTH)[::STEP]


def centres(n: int) -> Array:
    return np.arange(n) * STEP + WIDTH // 2


def mean_and_bands(w: Array) -> list[Array]:
    size = np.abs(np.fft.rfft(w * np.hamming(WIDTH)))
    hz = np.fft.rfftfreq(WIDTH, 1 / FS)
    return [w.mean(1), *(size[:, (hz >= lo) & (hz <= hi)].mean(1) for lo, hi in BANDS)]


def lagged(x: Array, lags: tuple[int, ...]) -> Array:
    rows = np.arange(len(x))
    return np.hstack([x[np.clip(rows - lag, 0, len(x) - 1)] for lag in lags])


def spline(y: Array, samples: int) -> Array:
    curve = interpolate.CubicSpline(centres(len(y)), y, extrapolate=False)
    return np.nan_to_num(curve(np.arange(samples)))


def hold(y: Array, samples: int) -> Array:
    """Give each sample the prediction of the latest finished window."""
    latest = (np.arange(samples) - WIDTH + 1) // STEP
    return np.where(latest[:, None] >= 0, y[np.maximum(latest, 0)], 0.0)


def response_matrix(ecog: Array) -> Array:
    x = np.column_stack([f for c in ecog.T for f in mean_and_bands(windows(c.astype(float)))])
    return np.column_stack([np.ones(len(x)), lagged(x, (0, 1, 2))])


def baseline(train_ecog: Array, train_glove: Array, test_ecog: Array) -> Array:
    r = response_matrix(train_ecog)
    weights = np.linalg.lstsq(r, train_glove[centres(len(r))], rcond=None)[0]
    return spline(response_matrix(test_ecog) @ weights, len(test_ecog))


def find_mains(ecog: Array) -> int:
    _, power = signal.welch(ecog[: 60 * FS].astype(float), FS, nperseg=FS, axis=0)
    return max((50, 60), key=lambda f: float(power[f].sum() / power[[f - 3, f + 3]].sum()))


def sound_channels(ecog: Array) -> Array:
    sd = ecog.std(0)
    return (sd > np.median(sd) / 5) & (sd < np.median(sd) * 5)


def front_end(ecog: Array, mains: int, sound: Array) -> Array:
    """Return (windows, channels, features). Feature 0 is the mean; the rest are logs."""
    sos = [np.concatenate(signal.iirnotch(mains * k, 30, FS)) for k in (1, 2, 3)]
    x = signal.sosfilt(sos, ecog.T.astype(float) - ecog[0, :, None])
    if sound.sum() >= 12:
        x -= x[sound].mean(0)
    table = []
    for w in map(windows, x):
        mean, *bands = mean_and_bands(w)
        sizes = [np.abs(np.diff(w)).sum(1), np.abs(w).sum(1), *bands]
        table.append(np.column_stack([mean, *np.log(np.add(sizes, 1e-6))]))
    return np.stack(table, axis=1)


def standardise(x: Array, train: Array) -> Array:
    """Z-score and clip, and fill in electrodes that are tenfold off with the others' mean."""
    z = np.clip((x - train.mean(0)) / (train.std(0) + 1e-9), -4, 4)
    bad = np.abs((x - np.median(train, 0))[:, :, 1:].mean(2, keepdims=True)) > np.log(10)
    others = (z * ~bad).sum(1, keepdims=True) / np.maximum((~bad).sum(1, keepdims=True), 1)
    return np.where(bad, others, z)


def whitener(z: Array) -> Array:
    values, vectors = np.linalg.eigh(np.cov(z.T))
    return (vectors / np.sqrt(values + 0.1)) @ vectors.T


def context(x: Array, past_only: bool) -> Array:
    if past_only:
        return lagged(signal.lfilter(np.ones(4) / 4, 1, x, axis=0), PAST)
    return lagged(ndimage.gaussian_filter1d(x, 2, axis=0), BOTH)


def design(train_ecog: Array, test_ecog: Array, past_only: bool) -> list[Array]:
    mains, sound = find_mains(train_ecog), sound_channels(train_ecog)
    raw = [front_end(ecog, mains, sound) for ecog in (train_ecog, test_ecog)]
    zs = [standardise(x, raw[0]) for x in raw]
    mixes = [whitener(zs[0][:, :, k]) for k in range(zs[0].shape[2])]
    white = [np.hstack([z[:, :, k] @ mix for k, mix in enumerate(mixes)]) for z in zs]
    return [context(x.astype(np.float32), past_only) for x in white]


def targets(glove: Array, n: int) -> Array:
    """Take the glove at the windows' centres, less its resting level over 30 s."""
    y = glove[centres(n)].astype(float)
    rest = np.column_stack([ndimage.percentile_filter(finger, 20, size=601) for finger in y.T])
    return y - ndimage.gaussian_filter1d(rest, 50, axis=0)


def ridge_predict(x: Array, y: Array, new: Array) -> Array:
    """Fit each finger on the 500 columns most correlated with it."""
    relevance = np.abs(x.T @ (y - y.mean(0))) / (x.std(0)[:, None] + 1e-9)
    out = []
    for finger, score in zip(y.T, relevance.T, strict=True):
        keep = np.argsort(-score)[:500]
        model = Ridge(alpha=3000)
        out.append(model.fit(x[:, keep], finger).predict(new[:, keep]))
    return np.column_stack(out)


def ridge(train_ecog: Array, train_glove: Array, test_ecog: Array) -> Array:
    x, new = design(train_ecog, test_ecog, past_only=False)
    return spline(ridge_predict(x, targets(train_glove, len(x)), new), len(test_ecog))


def stacked(train_ecog: Array, train_glove: Array, test_ecog: Array, past_only: bool) -> Array:
    x, new = design(train_ecog, test_ecog, past_only)
    y = targets(train_glove, len(x))
    flexions = y - ndimage.gaussian_filter1d(y, 6, axis=0)
    both = np.hstack([y, flexions])
    held_out = np.zeros_like(both)
    for _, fold in KFold(4).split(x):
        rows = np.r_[: max(fold[0] - 20, 0), fold[-1] + 21 : len(x)]
        held_out[fold] = ridge_predict(x[rows], both[rows], x[fold])
    lags = PAST if past_only else BOTH
    trees = ExtraTreesRegressor(100, min_samples_leaf=5, max_features=0.3, random_state=0)
    trees.fit(lagged(held_out, lags), y)
    predicted = trees.predict(lagged(ridge_predict(x, both, new), lags))
    return (hold if past_only else spline)(predicted, len(test_ecog))


HONEST: dict[str, Callable[[Array, Array, Array], Array]] = {
    "baseline": baseline,
    "ridge": ridge,
    "causal": partial(stacked, past_only=True),
    "reference": partial(stacked, past_only=False),
}
