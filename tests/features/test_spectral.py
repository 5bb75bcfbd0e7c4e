import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.signal import spectrogram

import fingerflex_lib as ff
from fingerflex_lib.features import KUBANEK_BANDS, WindowGrid, kubanek_features


def by_scipy(ecog, length, step, fs):
    ecog = ecog.astype(float)
    f, _, magnitude = spectrogram(
        ecog.T, fs, "hamming", length, length - step, None, False, True, "spectrum", -1, "magnitude"
    )
    f = f.round(9)
    bands = [magnitude[:, (f >= lo) & (f <= hi)].mean(axis=1).T for lo, hi in KUBANEK_BANDS]
    means = [ecog[s : s + length].mean(axis=0) for s in range(0, len(ecog) - length + 1, step)]
    return np.stack([means, *bands], axis=2)


def assert_equals_scipy(ecog, length=100, step=50, fs=1000):
    ours = kubanek_features(ecog, WindowGrid(length, step), fs)
    assert_allclose(ours, by_scipy(ecog, length, step, fs), rtol=0, atol=1e-6 * np.abs(ecog).max())


@pytest.mark.parametrize(
    ("length", "step", "fs"), [(100, 50, 1000), (100, 75, 1000), (255, 7, 1200)]
)
def test_equal_to_scipy(rng, length, step, fs):
    assert_equals_scipy(rng.normal(3, 1, (20_011, 23)), length, step, fs)


def test_equal_to_scipy_on_real_recordings(real):
    assert_equals_scipy(ff.load(real / "two_channels")[0].train_ecog)
    assert_equals_scipy(np.load(real / "macaque_64_channels.npz")["ecog"])


@pytest.mark.parametrize("phase", [0, 1, 2])
def test_a_tone_worked_by_hand(phase):
    # A tone of amplitude 2 has magnitude 1 in its bin. Hamming puts 0.23/0.54 of that on each
    # side, and 75-115 Hz averages four bins.
    tone = 2 * np.sin(2 * np.pi * 100 * np.arange(100) / 1000 + phase)[:, np.newaxis]
    wanted = [0, 0, 0, (1 + 2 * 0.23 / 0.54) / 4, 0, 0]
    assert_allclose(kubanek_features(tone, WindowGrid(), 1000)[0, 0], wanted, atol=1e-6)


def test_full_scale_integers_do_not_overflow(rng):
    ecog = rng.choice([-32768, 32767], (1000, 3))
    results = [kubanek_features(ecog.astype(kind), WindowGrid(), 1000) for kind in ("i2", "f8")]
    assert_array_equal(*results)


def test_nan_is_located():
    ecog = np.zeros((1000, 3))
    ecog[612, 1] = np.nan
    with pytest.raises(ff.InputError, match="row 613, column 2"):
        kubanek_features(ecog, WindowGrid(), 1000)
