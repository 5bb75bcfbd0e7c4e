"""For every exercise: another right answer, and wrong ones with the mistake that they show.

Each is an expression in the exercise's own arguments. `sol` is the lesson's solution.
"""

RIGHT = {
    "to_samples": "int(seconds * fs + 0.5)",
    "channel_ranges": "[float(max(c)) - float(min(c)) for c in ecog.T]",
    "cut_segment": "values[np.arange(int(start * fs + 0.5), int(end * fs + 0.5))]",
    "update_rate": "fs / np.diff(np.nonzero(np.diff(flexion))[0]).min()",
    "finger_correlations": "stats.zscore(glove).T @ stats.zscore(glove) / len(glove)",
    "movement_onsets": "[i for i in range(len(flexion)) if flexion[i] > threshold"
    " and not (flexion[max(0, i - quiet) : i] > threshold).any()]",
    "triggered_average": "np.mean([p for o in onsets if o >= before"
    " and len(p := values[o - before : o + after]) == before + after], 0)",
    "power_spectra": "[a.T for a in signal.welch(ecog.T, fs, nperseg=fs)]",
    "find_noisy_channels": "[i for i, s in enumerate(ecog.std(0, ddof=1))"
    " if s > factor * np.median(ecog.std(0, ddof=1))]",
    "drop_channels": "ecog[:, [c for c in range(ecog.shape[1]) if c + 1 not in numbers]]",
    "common_average": "(ecog.T - ecog.mean(1)).T",
    "filter_data": "signal.sosfilt(np.vstack([signal.butter(2, (f - 3, f + 3), 'stop', fs=fs,"
    " output='sos') for f in (60, 120, 180)] + [signal.butter(4, 200, fs=fs, output='sos')]),"
    " raw_eeg, axis=0)",
    "count_windows": "len(range(0, n_samples - length + 1, step))",
    "band_magnitude": "np.abs(bins(window, fs, low, high, np.hanning)).mean(0) / len(window)",
    "get_features": "six(filtered_window, fs, lambda b: 2 * np.abs(b).mean(0), np.ones)",
    "get_windowed_feats": "[get_features(w).T.ravel() for w in"
    " cut(raw_ecog, fs, window_length, window_length - window_overlap)]",
    "decimate_glove": "[w.mean(0) for w in cut(glove, 1, length, step)]",
    "create_R_matrix": "[[1, *w[::-1].T.ravel()] for w in"
    " cut(np.vstack([features[: N_wind - 1], features]), 1, N_wind, 1)]",
    "fit_weights": "np.linalg.pinv(R.T @ R, 1e-12) @ R.T @ targets",
    "weight_effects": "np.abs(weights.T * R.std(0, ddof=1)).T",
    "upsample_predictions": "np.nan_to_num(interpolate.CubicSpline(centres(predictions, length,"
    " step), predictions, bc_type='natural', extrapolate=False)(range(n_samples)))",
    "best_lag": "np.argmax([np.corrcoef(predicted[20:-20], actual[20 - k : len(actual) - 20 - k])"
    "[0, 1] for k in range(-max_lag, max_lag + 1)]) - max_lag",
    "official_score": "mean_r(predictions, gloves, [0, 1, 2, 4])",
    "pack_submission": "np.array([*predictions, None], dtype=object)[:-1, None]",
    "blocked_folds": "(([r for r in range(n_rows) if not a - gap <= r < b + gap], range(a, b)) for"
    " a, b in [(k * n_rows // n_folds, (k + 1) * n_rows // n_folds) for k in range(n_folds)])",
    "standardise": "[(x - train.mean(0)) / np.where(train.std(0) > 0, train.std(0, ddof=1), np.inf) for x in (train, test)]",
    "held_out_r": "stats.pearsonr(R[test] @ np.linalg.pinv(R[train]) @ targets[train],"
    " targets[test]).statistic",
    "resample_blocks": "np.vstack(np.array(cut(values, 1, block, block))[picks])",
    "line_length": "np.abs(1.0 * windows[..., 1:] - windows[..., :-1]).sum(2)",
    "shape_features": "np.dstack([np.abs(1.0 * windows).sum(2), ((1.0 * windows) ** 2).sum(2),"
    " (np.diff(np.sign(windows - windows.mean(2)[..., None])) > 0).sum(2)])",
    "log_band_power": "np.log((np.abs(bins(windows.T, fs, low, high, np.hanning)) ** 2).sum(0)).T",
    "top_columns": "np.abs(np.corrcoef(table.T, targets.T)[:-5, -5:]).max(1).argsort()[-count:]",
    "fit_ridge": "Ridge(penalty, fit_intercept=False).fit(table, targets).coef_.T",
    "moving_average": "[values[max(0, i - width // 2) : i + width // 2 + 1].mean(0)"
    " for i in range(len(values))]",
    "hold_predictions": "np.vstack([np.zeros(5), predictions])"
    "[np.searchsorted(centres(predictions, length, step), range(n_samples), 'right')]",
    "label_states": "(targets.argmax(1) + 1) * (targets > threshold).any(1)",
    "apply_gate": "rest + moving * (predictions - rest)",
    "add_context": "np.hstack([np.pad(table, ((9, 9), (0, 0)), 'edge')[9 - k :][: len(table)]"
    " for k in lags])",
    "whitening_matrix": "np.linalg.inv(linalg.sqrtm(np.corrcoef(z.T) + shrinkage * np.eye(len(z.T))))",
    "best_split": "DecisionTreeRegressor(max_depth=1).fit(x[:, None], y).tree_.threshold[0]",
    "blend": "np.tensordot(np.array(weights) / sum(weights), predictions, 1)",
    "dilated_convolution": "np.convolve(x, np.kron(kernel[::-1], np.eye(dilation)[0])"
    "[: 2 * dilation + 1], 'same')",
    "receptive_field": "sum((kernel_size - 1) * d for d in dilations) + 1",
    "gradient_step": "weights - rate * np.mean([2 * (a @ weights - b) * a for a, b in zip(x, y)], 0)",
    "cut_crops": "table[np.add.outer(starts, range(length))].transpose(0, 2, 1)",
    "first_change": "next((i for i, (a, b) in enumerate(zip(before, after))"
    " if abs(a - b).max() > 1e-9), len(before))",
    "exponential_average": "signal.lfilter([1 - keep], [1, -keep], values, 0, [keep * previous])[0]",
    "take_windows": "np.array(w := cut(buffer, 1, length, step)), buffer[len(w) * step :]",
    "mask_failures": "z * (np.abs(z).max(2) <= limit)[..., None]",
    "apply_model": "level + np.maximum(-4, np.minimum(4, (table - centre) / scale)).dot(weights)",
    "model_path": "os.path.join(os.path.dirname(os.path.abspath(script)), name)",
    "faulty_subjects": "np.flatnonzero([p.shape != (n, 5) or not p.std(0).min() > 0"
    " for p, n in zip(predictions, lengths)]) + 1",
    "trial_starts": "[i for i, c in enumerate(target_code) if c and (i == 0 or not target_code[i - 1])]",
    "hits_needed": "int(stats.binom.ppf(1 - alpha, n_trials, 0.5)) + 1",
    "cursor_path": "reduce(lambda ys, c: [*ys, min(1, max(0, ys[-1] + step * c))], control, [0.5])[1:]",
    "normalizer_settings": "(m := np.mean([b.mean() for b in (up, down) if len(b)])),"
    " (np.mean([((b - m) ** 2).mean() for b in (up, down) if len(b)]) or 1) ** -0.5",
    "band_envelope": "abs(signal.hilbert(signal.filtfilt(*signal.butter(3, (low, high), 'band', fs=fs), voltage)))",
    "lagged_correlation": "[stats.pearsonr(first[start : start + length], w).statistic for w in"
    " cut(second[start - max_lag : start + max_lag + length], 1, length, 1)]",
    "biphase_locking": "np.hypot(np.cos(d := slow + fast - summed).mean(0), np.sin(d).mean(0))",
    "corrected_p_values": "[np.mean([True, *(surrogates.max(1) >= value)]) for value in observed]",
}

AXIS, INTEGERS = "the wrong axis", "integer arithmetic"
REFITTED, STRETCHED = "the scaler is refitted on the test data", "stretched or shifted in time"
# Exercise: {wrong answer: the mistake's name, or None where the check has no name for it}
WRONG = {
    "to_samples": {
        "int(seconds * fs)": "rounding down",
        "seconds * fs": "a float, not a whole number",
    },
    "channel_ranges": {
        "np.ptp(ecog.astype(int), axis=0)": "fractions are lost",
        "np.ptp(ecog, axis=1)": AXIS,
        "ecog.max(0) - ecog.min(0)": INTEGERS,
    },
    "cut_segment": {
        "values[int(start * fs) : int(end * fs)]": "rounding down",
        "values[start * fs : end * fs]": "a float as an index",
    },
    "update_rate": {
        "np.count_nonzero(np.diff(flexion)) * fs / len(flexion)": "counting the changes",
        "fs / sol(flexion, fs)": "a gap, not a rate",
    },
    "finger_correlations": {"np.corrcoef(glove)": AXIS, "np.cov(glove.T)": "covariance"},
    "movement_onsets": {
        "sol(flexion, threshold, quiet) * 1.0": "a float, not a whole number",
        "sol(flexion, threshold, quiet - 1)": None,
        "[i for i in range(len(flexion)) if flexion[i] > threshold and not (flexion[i - quiet : i] > threshold).any()]": None,
        "sol(flexion, threshold, 1)": "every flexion",
        "sol(flexion, threshold, quiet)[1:]": "the first bout is lost",
        "sol(flexion, threshold, quiet) - 1": "one sample early",
    },
    "triggered_average": {
        "np.mean([values[o - before : o + after] for o in onsets], 0)": "a piece that runs off the end"
    },
    "power_spectra": {
        "signal.welch(ecog, fs, nperseg=fs)": AXIS,
        "signal.welch(ecog, fs, axis=0)": "pieces of the default length",
    },
    "find_noisy_channels": {
        "np.flatnonzero(ecog.std(0) > factor * ecog.std(0).mean())": "the mean as the yardstick",
        "sol(ecog, factor) + 1": "counting from 1",
    },
    "drop_channels": {
        "reduce(lambda x, n: np.delete(x, n - 1, 1), numbers, ecog)": "deleting one at a time",
        "np.delete(ecog, numbers, 1)": "counting from 0",
        "np.delete(ecog, np.array(numbers) - 1, 1)": "an empty list becomes floats",
    },
    "common_average": {
        "stats.zscore(ecog)": "a mean over time",
        "sol(ecog).astype(ecog.dtype)": INTEGERS,
        "np.subtract(ecog, ecog.mean(1)[:, None], out=ecog, casting='unsafe')": None,
    },
    "filter_data": {
        "notched(raw_eeg, fs, (50, 100))": "a 50 Hz notch",
        "notched(raw_eeg, fs, (50, 100, 150))": "a 50 Hz notch",
        "notched(raw_eeg, fs, (60,))": "harmonics left in",
        "notched(raw_eeg.T, fs, (60, 120, 180)).T": AXIS,
        "signal.filtfilt(*signal.butter(4, 40, fs=fs), raw_eeg, axis=0)": "high gamma is filtered out",
        "sol(raw_eeg, fs).astype(raw_eeg.dtype)": INTEGERS,
        "raw_eeg * 1.0": None,
    },
    "count_windows": {
        "max(0, np.floor((n_samples - length) / step) + 1)": "a float, not a whole number",
        "max(0, int((n_samples / 1000 - length / 1000) / (step / 1000)) + 1)": "off by one",
        "n_samples // step": "off by one",
        "(n_samples - length) // step + 1": "a negative count",
    },
    "band_magnitude": {
        "np.trapezoid(np.abs(bins(window, fs, low, high)), axis=0)": "integrating over the bins",
        "integrate.simps(np.abs(bins(window, fs, low, high)), axis=0)": "a function that no longer exists",
        "sol(window, 2 * fs, low, high)": "a frequency axis off by two",
        "sol(window, fs / 2, low, high)": "a frequency axis off by two",
        "np.abs(bins(window, fs, low, high).mean(0))": "averaging before taking magnitudes",
        "bins(window, fs, low, high).real.mean(0)": "averaging before taking magnitudes",
        "(np.abs(bins(window, fs, low, high)) ** 2).mean(0)": "power, not magnitude",
        "np.abs(np.fft.rfft(window))[np.fft.rfftfreq(len(window), 1 / fs) > low].mean(0)": AXIS,
        "sol(window, fs, low + 0.01, high - 0.01)": "an edge left out",
    },
    "get_features": {
        "six(filtered_window, fs, lambda b: np.trapezoid(abs(b), axis=0))": "integrating over the bins",
        "six(filtered_window, fs, lambda b: abs(b.mean(0)))": "averaging before taking magnitudes",
        "six(filtered_window, fs / 2, lambda b: abs(b).mean(0))": "a frequency axis off by two",
        "six(filtered_window, fs, lambda b: (abs(b) ** 2).mean(0))": "power, not magnitude",
        "np.abs(np.fft.rfft(filtered_window))[np.ones(51, bool)]": AXIS,
        "sol(filtered_window, fs) * [1, np.nan, 1, 1, 1, 1]": "an edge left out",
        "sol(filtered_window, fs).T": "features in rows",
    },
    "get_windowed_feats": {
        "[get_features(w).ravel() for w in cut(raw_ecog, fs, window_length, window_overlap)]": (
            "the overlap used as the step"
        ),
        "[get_features(filter_data(w)).ravel() for w in"
        " cut(raw_ecog, fs, window_length, window_length - window_overlap)]": (
            "filtering inside each window"
        ),
        "[get_features(w).ravel() for w in"
        " cut(raw_ecog, fs, window_length, window_length - window_overlap)][:-1]": "off by one",
    },
    "decimate_glove": {
        "glove[length // 2 :: step]": "the right moments, but too many or too few",
        "glove[::step]": "targets off the window grid",
        "signal.resample(glove, len(sol(glove, length, step)))": "targets off the window grid",
    },
    "create_R_matrix": {
        "np.hstack([np.ones((len(features), 1)), *(np.roll(features, k, 0) for k in range(N_wind))])": "the ends wrap round",
        "sol(features[::-1], N_wind)[::-1]": "R looks forward",
        "sol(features, 3)": "it works only for N = 3",
        "sol(features, N_wind)[N_wind - 1 :]": "the first rows are dropped",
        "sol(features, N_wind)[:, ::-1]": "no column of ones first",
    },
    "fit_weights": {"np.linalg.inv(R.T @ R) @ R.T @ targets": "inverting a singular matrix"},
    "weight_effects": {
        "abs(weights)": "raw weights",
        "weights * R.std(0)[:, None]": "the sign is kept",
    },
    "upsample_predictions": {
        "predictions": "a fixed length, or no upsampling",
        "sol(predictions, 147500, length, step)": "a fixed length, or no upsampling",
        "interpolate.CubicSpline(np.linspace(0, n_samples, len(predictions)), predictions)"
        "(range(n_samples))": STRETCHED,
        "sol(predictions, n_samples, 0, step)": STRETCHED,
        "interpolate.CubicSpline(centres(predictions, length, step), predictions)"
        "(range(n_samples))": "the spline runs past its points",
        "np.transpose([np.interp(range(n_samples), centres(predictions, length, step), c, 0, 0)"
        " for c in predictions.T])": "straight lines",
    },
    "best_lag": {
        "sol(actual, predicted, max_lag)": "the sign is reversed",
        "sol(predicted, actual, max_lag) + max_lag": "a position, not a lag",
    },
    "official_score": {
        "mean_r(predictions, gloves, range(5))": "the ring finger is scored",
        "mean_r(predictions, gloves, range(4))": "the little finger is left out",
        "sol([np.vstack(predictions)], [np.vstack(gloves)])": "subjects joined together",
    },
    "pack_submission": {
        "np.array(predictions, dtype=object)": "a cell for every number",
        "sol(predictions).T": "not a column of cells",
    },
    "blocked_folds": {
        "KFold(n_folds, shuffle=True).split(range(n_rows))": "a shuffled split",
        "KFold(n_folds).split(range(n_rows))": "no gap",
    },
    "standardise": {
        "[(x - train.mean(0)) / (train.std(0) + 1e-12) for x in (train, test)]": "a flat column blows up",
        "sol(train, train)[0], sol(test, test)[0]": REFITTED,
        "[(x - train.mean(0)) / train.std(0) for x in (train, test)]": "NaN from a constant column",
    },
    "held_out_r": {
        "sol(R, targets, train, train)": "scoring on the training data",
        "sol(R, targets, slice(None), test)": "fitting on the test data",
    },
    "resample_blocks": {
        "values[picks]": "single rows",
        "np.vstack([values[p : p + block] for p in picks])": "picks used as row numbers",
    },
    "line_length": {
        "np.abs(np.diff(1.0 * windows, axis=1)).sum(2)": AXIS,
        "np.diff(1.0 * windows).sum(2)": "steps that cancel",
        "np.abs(np.diff(windows)).sum(2)": INTEGERS,
    },
    "shape_features": {
        "np.dstack([sol(windows)[..., 0], (windows**2).sum(2), sol(windows)[..., 2]])": INTEGERS,
        "sol(windows) * [1, 1, 2]": "other crossings",
    },
    "log_band_power": {
        "np.log(np.trapezoid(abs(bins(windows.T, fs, low, high)) ** 2, axis=0)).T": (
            "integrating over the bins"
        ),
        "sol(windows, fs, low, high) / np.log(10)": "log base 10",
    },
    "top_columns": {
        "sol(table, targets, count) * 1.0": "a float, not a whole number",
        "np.corrcoef(table.T, targets.T)[:-5, -5:].max(1).argsort()[-count:]": (
            "negative correlations are ignored"
        ),
        "sol(table, targets, 99)[-count:]": "the weakest columns",
    },
    "fit_ridge": {
        "np.linalg.solve(table.T @ table + penalty, table.T @ targets)": "the penalty is added everywhere",
        "np.linalg.lstsq(table, targets)[0]": "no penalty",
    },
    "moving_average": {
        "[values[i - width // 2 : i + width // 2 + 1].mean(0) for i in range(len(values))]": "NaN at the start",
        "signal.lfilter(np.ones(width) / width, 1, values, axis=0)": "a trailing average",
        "ndimage.uniform_filter1d(values, width)": AXIS,
    },
    "hold_predictions": {"sol(predictions, n_samples, 0, step)": STRETCHED},
    "label_states": {
        "sol(targets, threshold) * 1.0": "a float, not a whole number",
        "targets.argmax(1) * (targets > threshold).any(1)": "the thumb is labelled as rest",
    },
    "apply_gate": {
        "moving * predictions": "rest is taken to be 0",
        "sol(predictions, moving.round(), rest)": "a hard switch",
    },
    "add_context": {
        "sol(table, -np.array(lags))": "the sign is reversed",
        "np.hstack([np.roll(table, k, 0) for k in lags])": "the ends wrap round",
    },
    "whitening_matrix": {
        "np.linalg.matrix_power(sol(z, shrinkage), 2)": "no square root",
        "(e := np.linalg.eigh(np.corrcoef(z.T)))[1] / np.sqrt(e[0] + shrinkage)": "not rotated back",
    },
    "best_split": {"np.median(x)": None},
    "blend": {"np.tensordot(weights, predictions, 1)": "weights that do not sum to 1"},
    "dilated_convolution": {
        "sol(x, kernel[::-1], dilation)": "the kernel is flipped",
        "kernel @ [np.roll(x, dilation), x, np.roll(x, -dilation)]": "the ends wrap round",
    },
    "receptive_field": {"kernel_size * sum(dilations)": None},
    "gradient_step": {
        "sol(weights, x, y, -rate)": "uphill",
        "weights - rate * 2 * x.T @ (x @ weights - y)": "a sum, not a mean",
        "weights - rate * x.T @ (x @ weights - y) / len(x)": "the 2 is missing",
    },
    "cut_crops": {"[table[s : s + length] for s in starts]": "time is not last"},
    "first_change": {"(abs(before - after) > 1e-9).any(1).argmax()": "0 when nothing changed"},
    "exponential_average": {
        "sol(values, 1 - keep, previous)": "the weights are swapped",
        "signal.lfilter([1 - keep], [1, -keep], values, 0)": "the state is forgotten",
    },
    "take_windows": {"cut(buffer, 1, length, step), buffer[:0]": "the overlap is thrown away"},
    "mask_failures": {
        "z.clip(-limit, limit)": "clipping",
        "np.where(abs(z) > limit, 0, z)": "only the wild feature",
        "z * (z.max(2) <= limit)[..., None]": "dead electrodes are missed",
    },
    "apply_model": {
        "stats.zscore(table).clip(-4, 4) @ weights + level": REFITTED,
        "(table - centre) / scale @ weights + level": "no clipping",
    },
    "model_path": {"'/content/drive/MyDrive/' + name": "a path that works only on your computer"},
    "faulty_subjects": {
        "sol([np.nan_to_num(p, nan=np.nan, posinf=0) for p in predictions], lengths)": None,
        "[n - 1 for n in sol(predictions, lengths)]": "counting from 0",
        "sol([p + np.arange(len(p))[:, None] for p in predictions], lengths)": "zeros go unnoticed",
    },
    "trial_starts": {
        "np.flatnonzero(np.diff(target_code) > 0) + 1": "unsigned codes wrap round",
        "np.flatnonzero(np.diff(target_code.astype(int)) > 0)": "one sample early",
    },
    "hits_needed": {"stats.binom.ppf(1 - alpha, n_trials, 0.5)": "more than, or at least"},
    "cursor_path": {
        "np.clip(0.5 + step * control.cumsum(), 0, 1)": "clipping only at the end",
        "0.5 + step * control": "position, not velocity",
    },
    "normalizer_settings": {
        "np.r_[up, down].mean(), 1 / np.r_[up, down].std()": "the buffers are pooled",
        "(up.mean() + down.mean()) / 2, sol(up, down)[1]": "an empty or flat buffer",
    },
    "band_envelope": {
        "abs(signal.hilbert(voltage))": "no band-pass",
        "abs(signal.filtfilt(*signal.butter(4, (low, high), 'band', fs=fs), voltage))": "rectified, not an envelope",
    },
    "lagged_correlation": {
        "sol(first, second, start, length, max_lag)[::-1]": "the sign is reversed"
    },
    "biphase_locking": {
        "abs(np.exp(1j * (slow + fast - summed))).mean(0)": "length before averaging",
        "abs(np.exp(1j * (slow + fast - summed)).mean(1))": "averaging over time",
    },
    "corrected_p_values": {
        "sol(observed + 1e-9, surrogates)": None,
        "(surrogates.max(1)[:, None] >= observed).mean(0)": "a p-value of 0",
        "(1 + (surrogates >= observed).sum(0)) / (len(surrogates) + 1)": "each channel judged alone",
    },
}

# What the expressions above may use.
PRELUDE = """
import os
from functools import reduce
from pathlib import Path
import numpy as np
from scipy import integrate, interpolate, linalg, ndimage, signal, stats
from scipy.interpolate import CubicSpline
from sklearn.linear_model import Ridge
from sklearn.model_selection import KFold
from sklearn.tree import DecisionTreeRegressor

BANDS = [(5, 15), (20, 25), (75, 115), (125, 160), (160, 175)]

def bins(x, fs, low, high, taper=np.hamming):
    hertz = np.fft.rfftfreq(len(x), 1 / fs)
    return np.fft.rfft(x.T * taper(len(x))).T[(hertz >= low) & (hertz <= high)]

def six(x, fs, reduce, taper=np.hamming):
    return np.column_stack([x.mean(0), *(reduce(bins(x, fs, *band, taper)) for band in BANDS)])

def cut(x, fs, length, step):
    length, step = round(length * fs), round(step * fs)
    return [x[start : start + length] for start in range(0, len(x) - length + 1, step)]

def centres(rows, length, step):
    return length // 2 + step * np.arange(len(rows))

def notched(x, fs, hertz):
    return reduce(lambda y, f: signal.filtfilt(*signal.iirnotch(f, 30, fs), y, axis=0), hertz, 1.0 * x)

def mean_r(predictions, gloves, fingers):
    pairs = zip(predictions, gloves)
    return np.mean([stats.pearsonr(p, g).statistic[list(fingers)] for p, g in pairs])
"""
