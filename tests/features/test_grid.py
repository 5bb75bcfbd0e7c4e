import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose, assert_array_equal

import fingerflex_lib as ff
from fingerflex_lib.features import WindowGrid, lagged, response_matrix

GRIDS = st.builds(
    WindowGrid, st.integers(1, 120), st.integers(1, 120), st.sampled_from(["centre", "end"])
)


@given(GRIDS, st.integers(0, 1000))
def test_windows_are_those_that_a_loop_finds(grid, n_samples):
    signal = np.arange(2 * n_samples).reshape(-1, 2)
    starts = [s for s in range(0, n_samples, grid.step) if s + grid.length <= n_samples]
    assert grid.count(n_samples) == len(starts)
    for window, start in zip(grid.windows(signal), starts, strict=True):
        assert_array_equal(window.T, signal[start : start + grid.length])


@given(GRIDS, st.integers(0, 1000), st.sampled_from(["spline", "linear"]))
def test_a_clock_comes_back_on_time_with_zeros_outside(grid, n_samples, method):
    clock = np.arange(1.0, n_samples + 1)[:, np.newaxis]
    restored = grid.upsample(grid.decimate(clock), n_samples, method)
    times, samples = grid.times(n_samples), np.arange(n_samples)
    known = (samples >= times.min(initial=n_samples)) & (samples <= times.max(initial=-1))
    assert_allclose(restored, clock * known[:, np.newaxis], atol=1e-6)


@given(GRIDS, st.integers(0, 500))
def test_hold_never_looks_ahead(grid, n_samples):
    clock = np.arange(n_samples)[:, np.newaxis]
    age = clock - grid.upsample(grid.decimate(clock), n_samples, "hold")
    assert (age >= 0).all() and (age < grid.step + grid.length).all()


def test_the_oldest_of_three_windows_starts_150_ms_before_its_glove_sample():
    grid = WindowGrid.from_seconds(0.1, 0.05, 1000)
    oldest = response_matrix(grid.starts(300_000)[:, np.newaxis])[2:, 1]
    assert set(grid.times(300_000)[2:] - oldest) == {150}


def test_r_has_the_courses_shape():
    assert response_matrix(np.zeros((5999, 372))).shape == (5999, 1117)
    assert lagged(np.zeros((0, 2)), [0, 1]).shape == (0, 4)


def test_milliseconds_for_seconds_is_noticed():
    with pytest.raises(ff.InputError, match=r"write 0\.1"):
        WindowGrid.from_seconds(100, 50, 1000)


def test_decimating_the_real_glove_needs_no_filter(real):
    from scipy.signal import decimate

    glove = ff.load(real / "two_channels")[0].train_glove
    filtered = decimate(glove, 50, ftype="fir", axis=0)[1:]
    assert ff.correlation(WindowGrid().decimate(glove), filtered).min() > 0.995
