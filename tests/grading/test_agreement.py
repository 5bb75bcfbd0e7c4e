"""The list of functions that Octave is trusted with, each against SciPy, NumPy or a worked case."""

import re

import numpy as np
import pytest
from scipy import interpolate, signal, special, stats
from scipy.signal import windows

from fingerflex_lib.grading.execution.matlab import AGREEMENT
from tests.grading.toolboxes import TOOLBOX, Toolbox, column, with_and_without_packages

X = np.random.default_rng(0).normal(size=(500, 3)) + 2
Y, KNOTS, AT = X[:, 0], np.array([1.0, 2, 4, 7, 8, 11]), np.arange(0, 12.5, 0.5)
V = X[:6]
B, A = signal.butter(4, 0.3)
SOS = signal.butter(4, 0.3, output="sos")
IIR = "designfilt('lowpassiir', 'FilterOrder', 4, 'HalfPowerFrequency', 0.3)"
INPUTS = {"x": X, "y": Y, "knots": KNOTS, "at": AT, "v": V, "b": B, "a": A, "sos": SOS}


def welch(x, window, overlap, nfft, fs, **more):
    return signal.welch(x, fs, window, None, overlap, nfft, False, axis=0, **more)[1]


def between(kind, **more):
    return interpolate.interp1d(KNOTS, V, kind, axis=0, bounds_error=False, **more)(AT)


def moving(statistic, x, before, after):
    return [statistic(x[max(0, k - before) : k + after + 1], axis=0) for k in range(len(x))]


SPLINE, PCHIP = interpolate.CubicSpline(KNOTS, V)(AT), interpolate.pchip(KNOTS, V)(AT)
OURS = {
    "interp1(knots, v, at)": between("linear"),
    "interp1(knots', v, at', 'linear', 'extrap')": between("linear", fill_value="extrapolate"),
    "interp1(knots, v, at, 'spline')": SPLINE,
    "interp1(knots, v, at', 'PCHIP')": PCHIP,
    "interp1(knots, v(:, 1), at', 'pchip')": PCHIP[:, 0],
    "interp1(knots, v, at, 'spline', 0)": SPLINE * column((AT >= 1) & (AT <= 11)),
    "interp1(knots, v, at, 'previous')": between("previous"),
    "interp1(knots, v, at, 'next')": between("next"),
    "interp1(knots, v, at, 'previous', 'extrap')": between("previous", fill_value="extrapolate"),
    "interp1(knots, v, at, 'next', 'extrap')": between("next", fill_value="extrapolate"),
    "interp1([10 20 40], [0 1.4 1.5 3 4], 'nearest')": [np.nan, 10, 20, 40, np.nan],
    "interp1([10 20 40], [0 2.5 4], 'next', 'extrap')": [10, 40, np.nan],
    "hanning(3)": column([0.5, 1, 0.5]),
    "hanning(16)": column(windows.hann(18)[1:-1]),
    "hanning(16, 'periodic')": column(windows.hann(16, sym=False)),
    "[hann(1), hanning(1)]": [1, 1],
    "hann(16)": column(windows.hann(16)),
    "hann(15, 'periodic')": column(windows.hann(15, sym=False)),
    "pwelch(y)": column(welch(Y, np.hamming(111), 55, 256, 2 * np.pi)),
    "pwelch(y', [], [], [], 1000)": column(welch(Y, np.hamming(111), 55, 256, 1000)),
    "pwelch(x, 50, 20, 64, 1000)": welch(X, np.hamming(50), 20, 64, 1000),
    "pwelch(x, 300, 0, [], [])": welch(X, np.hamming(300), 0, 512, 1),
    "pwelch(x, ones(50, 1), [], 51, 9, 'power')": welch(
        X, np.ones(50), 25, 51, 9, scaling="spectrum"
    ),
    "pwelch(y, 50, 25, [20 40], 1000)": welch(Y, np.hamming(50), 25, 50, 1000)[1:3] / 2,
    "[~, r] = pwelch(y, 50, 25, 64, 1000); r = r": column(np.fft.rfftfreq(64, 0.001)),
    "periodogram(x, [], [], 1000)": signal.periodogram(X, 1000, "boxcar", 512, False, axis=0)[1],
    "periodogram(y', hamming(500), 500)": column(welch(Y, np.hamming(500), 0, 500, 2 * np.pi)),
    "movmean(x, 20)": moving(np.mean, X, 10, 9),
    "movmean(x', [3 0], 2)'": moving(np.mean, X, 3, 0),
    "movmean([1 NaN 3 5 7], 3)": [np.nan, np.nan, np.nan, 5, 6],
    "movmean([1 NaN 3 5 7], 3, 'omitnan')": [1, 2, 4, 5, 6],
    "movmedian(x, 5)": moving(np.median, X, 2, 2),
    # The tests of the toolbox's filters and features try the other forms of these.
    "bandpower(x)": (X**2).mean(axis=0),
    "[p, q] = butter(4, 0.3); r = [p; q]": [B, A],
    "cheby1(4, 1, 0.3)": signal.cheby1(4, 1, 0.3)[0],
    "cheby2(4, 40, 0.3)": signal.cheby2(4, 40, 0.3)[0],
    "ellip(4, 1, 40, 0.3)": signal.ellip(4, 1, 40, 0.3)[0],
    "fir1(20, 0.3)": signal.firwin(21, 0.3),
    "round(100 * firpm(8, [0 0.3 0.6 1], [1 1 0 0]))": np.round(
        100 * signal.remez(9, [0, 0.3, 0.6, 1], [1, 0], fs=2)
    ),
    f"[p, q] = tf({IIR}); r = [p; q]": [B, A],
    f"filtord({IIR})": 4,
    f"filter({IIR}, x)": signal.lfilter(B, A, X, axis=0),
    "filtfilt(b, a, x)": signal.filtfilt(B, A, X, axis=0, padlen=12),
    "tf2sos([1 3 2], [1 0 0.25])": [1, 3, 2, 1, 0, 0.25],
    "zp2sos([-1; -2], [0.5i; -0.5i], 2)": [2, 6, 4, 1, 0, 0.25],
    "findpeaks(y')": Y[signal.find_peaks(Y)[0]],
    "knnclassify([1; 4], [0; 5], [7 8])": [[7], [8]],
    "[logsig(y), tansig(y)]": np.transpose([special.expit(Y), np.tanh(Y)]),
    "[mean2(x), std2(x)]": [X.mean(), X.std(ddof=1)],
    "normalize(x)": stats.zscore(X, ddof=1),
    "smooth([1 2 6 4 12 0])": column([1, 3, 5, 4.8, 16 / 3, 0]),
    "smoothdata(x, 'movmean', 9)": moving(np.mean, X, 4, 4),
    "spectrogram(y, ones(500, 1), 0, 500)": column(np.fft.rfft(Y)),
}
OCTAVES = {
    "[hamming(16), blackman(16)]": np.transpose([np.hamming(16), np.blackman(16)]),
    "hamming(16, 'periodic')": column(windows.hamming(16, sym=False)),
    "conv(y, b, 'same')": column(np.convolve(Y, B, "same")),
    "conv(1:5, [1 1], 'same')": [3, 5, 7, 9, 5],
    "conv(y', b')": np.convolve(Y, B),
    "conv2(x, b, 'valid')": signal.convolve2d(X, column(B), "valid"),
    "corr(x, y)": column(np.corrcoef(X.T)[0]),
    "corrcoef(x(:, 1), x(:, 2))": np.corrcoef(X.T[:2]),
    "detrend(x)": signal.detrend(X, axis=0),
    "detrend(y', 'constant')": Y - Y.mean(),
    "fftshift(fft(x, 512), 1)": np.fft.fftshift(np.fft.fft(X, 512, axis=0), 0),
    "ifft(x, [], 2)": np.fft.ifft(X),
    "filter(b, a, x)": signal.lfilter(B, A, X, axis=0),
    "[kurtosis(x); kurtosis(x, 0)]": [stats.kurtosis(X, 0, False, bias) for bias in (True, False)],
    "[skewness(x); skewness(x, 0)]": [stats.skew(X, 0, bias) for bias in (True, False)],
    "[mean(x); median(x); var(x)]": [X.mean(0), np.median(X, 0), X.var(0, ddof=1)],
    "[mean(x, 2), median(x, 2)]": np.transpose([X.mean(1), np.median(X, 1)]),
    "[std(x, 0, 2), std(x, 1, 2), std(x, [], 2)]": np.transpose(
        [X.std(1, ddof=k) for k in (1, 0, 1)]
    ),
    "std(x)": X.std(0, ddof=1),
    "mode([3 3 1 1 2])": 1,
    "pchip(knots, v', at)": PCHIP.T,
    "spline(knots, v', at)": SPLINE.T,
    "spline(knots, v(:, 1), at)": SPLINE[:, :1],
    "ppval(spline(knots, [0; v(:, 1); 0]), at')": interpolate.CubicSpline(
        KNOTS, V[:, 0], bc_type="clamped"
    )(AT),
    "pinv(x)": np.linalg.pinv(X),
    "polyval(polyfit(knots, v(:, 1), 2), at')": np.polyval(np.polyfit(KNOTS, V[:, 0], 2), AT),
    "prctile(x, [5 50 99])": np.percentile(X, [5, 50, 99], 0, method="hazen"),
    "trapz(knots, v)": np.trapezoid(V, KNOTS, axis=0),
    "zscore(x)": stats.zscore(X, ddof=1),
    "zscore([1 5; 3 5], 1)": [[-1, 0], [1, 0]],
}
PACKAGES = {
    "[gausswin(9), kaiser(9, 4), rectwin(9)]": np.transpose(
        [windows.gaussian(9, 8 / 5), np.kaiser(9, 4), np.ones(9)]
    ),
    "downsample(x, 7, 2)": X[2::7],
    "upsample([1 2], 3, 1)": [0, 1, 0, 0, 2, 0],
    "hilbert(x)": signal.hilbert(X, axis=0),
    "rms(x)": np.sqrt((X**2).mean(axis=0)),
    "sgolayfilt(x, 3, 11)": signal.savgol_filter(X, 11, 3, axis=0),
    "sosfilt(sos, x)": signal.sosfilt(SOS, X, axis=0),
    "sosfilt(sos, y')": signal.sosfilt(SOS, Y),
}


def test_every_function_that_is_listed_as_tested_has_a_case():
    called = re.findall(r"(\w+)\(", " ".join(OURS | OCTAVES | PACKAGES))
    assert set(AGREEMENT["tested"].split()) - set(called) == set()
    assert set(AGREEMENT["only_if_exact"].split()) < set(AGREEMENT["tested"].split())


@with_and_without_packages
def test_they_agree(octave, tmp_path, packages):
    cases = OURS | OCTAVES | (PACKAGES if packages else {})
    Toolbox(octave, tmp_path, packages).check(cases, **INPUTS)


def test_what_is_taken_on_trust_needs_no_toolbox(octave):
    names = AGREEMENT["core"].split()
    found = octave("".join(f"disp(exist('{name}') + iskeyword('{name}'));" for name in names))
    assert [name for name, kind in zip(names, found.split(), strict=True) if kind == "0"] == []
    assert {path.stem for path in TOOLBOX.glob("*/*.m")} & set(names) == {"cell", "load", "save"}


@pytest.mark.parametrize("call", ["load(name, 'w*')", "load 'it''s' w1 w2", "load('-mat', name)"])
def test_load_still_fills_the_callers_workspace(octave, tmp_path, call):
    code = f"name = 'it''s.mat'; w1 = 1; w2 = 2; save(name, 'w*'); clear w*\n{call}\ndisp(w1 + w2)"
    assert Toolbox(octave, tmp_path, False).run(code) == "3\n"
