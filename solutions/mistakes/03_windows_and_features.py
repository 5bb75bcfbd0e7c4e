"""Known wrong answers to lesson 03."""

import math

import numpy as np
from lesson import (
    BANDS,
    band_magnitude,
    count_windows,
    filter_data,
    get_features,
    get_windowed_feats,
)

from fingerflex_lib.teaching import mistake


@mistake(count_windows, "A recording shorter than one window holds 0 windows, never fewer.")
def a_negative_count(n_samples, length, step):
    return (n_samples - length) // step + 1


@mistake(
    count_windows,
    "A recording shorter than one window holds 0. Apply that limit to the whole result, after the "
    "first window has been added.",
)
def a_window_in_too_short_a_recording(n_samples, length, step):
    return max(0, n_samples - length) // step + 1


@mistake(
    count_windows,
    "int(-0.3) is 0, so a recording just short of a window gets one. // rounds down.",
    name="int() rounds towards zero",
)
def cuts_with_int(n_samples, length, step):
    return max(0, int((n_samples - length) / step) + 1)


@cuts_with_int.also
def cuts_with_int_and_has_no_limit(n_samples, length, step):
    return int((n_samples - length) / step) + 1


@mistake(count_windows, "The division counts the steps after the first window. Add that one too.")
def the_first_window_is_not_counted(n_samples, length, step):
    return max(0, (n_samples - length) // step)


@the_first_window_is_not_counted.also
def only_divides(n_samples, length, step):
    return (n_samples - length) // step


@mistake(
    count_windows,
    "A part of a window does not count, so do not keep the fraction, round it or round it up. "
    "// divides and rounds down.",
)
def the_division_is_not_rounded_down(n_samples, length, step):
    return round((n_samples - length) / step) + 1 if n_samples >= length else 0


@the_division_is_not_rounded_down.also
def rounds_up(n_samples, length, step):
    return math.ceil((n_samples - length) / step) + 1 if n_samples >= length else 0


@the_division_is_not_rounded_down.sign
def keeps_the_fraction(value, n_samples, length, step):
    exact = (n_samples - length) / step + 1
    return np.isclose(value, exact) or (n_samples < length and value == math.ceil(exact))


@mistake(
    count_windows,
    "A window fits when its start plus its length equals n_samples. Check < against <=, and "
    "remember that range stops short of its end.",
)
def a_window_that_ends_on_the_last_sample_is_missed(n_samples, length, step):
    return len(range(0, n_samples - length, step))


@mistake(count_windows, "When n_samples equals the length, one window fits.")
def a_recording_of_exactly_one_window(n_samples, length, step):
    return count_windows(n_samples, length, step) if n_samples > length else 0


@mistake(
    count_windows,
    "This counts steps, but the last windows would run off the end. The first window uses up "
    "`length` samples.",
).sign
def the_length_is_ignored(value, n_samples, length, step):
    return value in (n_samples // step, math.ceil(n_samples / step))


@mistake(
    count_windows,
    "The first window uses `length` samples, and each further one needs `step` more. `step` is "
    "not the overlap.",
)
def the_step_is_not_what_moves_the_window(n_samples, length, step):
    return n_samples // length


@the_step_is_not_what_moves_the_window.also
def takes_the_step_for_the_overlap(n_samples, length, step):
    return count_windows(n_samples, length, length - step)


@mistake(count_windows, "In seconds, (300 - 0.1) / 0.05 falls just under 5998. Stay in samples.")
def counting_in_seconds(n_samples, length, step):
    return max(0, math.floor((n_samples / 1000 - length / 1000) / (step / 1000)) + 1)


def tapered_bins(window):
    return np.fft.rfft(window * np.hamming(len(window))[:, None], axis=0)


def in_band(window, fs, low, high):
    hertz = np.fft.rfftfreq(len(window), 1 / fs)
    return np.flatnonzero((hertz >= low) & (hertz <= high))


LEAKAGE = (
    "The window is not tapered, so strong slow waves leak into every band and drown high gamma. "
    "Multiply by the taper first, and transform that product."
)
PHASE = (
    "The result depends on a wave's phase, because complex bins, or their real parts, are used. "
    "Take np.abs of every bin first, then the mean."
)
OFF_BY_TWO = (
    "A 100 Hz tone would miss the 75-115 Hz band. The bins of rfft run from 0 to fs / 2: "
    "np.fft.rfftfreq(len(window), 1 / fs) gives their frequencies."
)
LAST_AXIS = "rfft works along the last axis unless it is told otherwise. Time is axis 0."
INTEGRAL = (
    "100 samples give bins 10 Hz apart, so a narrow band holds one bin, and the integral over one "
    "point is 0. Take the mean of the bins."
)


@mistake(band_magnitude, LEAKAGE)
def leakage_from_low_frequencies(window, fs, low, high):
    return np.abs(np.fft.rfft(window, axis=0)[in_band(window, fs, low, high)]).mean(axis=0)


@mistake(
    band_magnitude,
    "The taper needs one value a sample, and must be a column, so that it multiplies every "
    "channel: NumPy lines a flat array up with the last axis.",
)
def the_taper_does_not_run_along_time(window, fs, low, high):
    bins = np.fft.rfft(window * np.hamming(len(window)), axis=0)
    return np.abs(bins[in_band(window, fs, low, high)]).mean(axis=0)


@mistake(band_magnitude, LAST_AXIS)
def the_transform_runs_across_channels(window, fs, low, high):
    bins = np.fft.rfft(window * np.hamming(len(window))[:, None])
    return np.abs(bins[in_band(window, fs, low, high)]).mean(axis=0)


mistake(
    band_magnitude,
    "There must be one frequency for each bin. Transform along time with axis=0, pick the bins on "
    "that same axis, and pair rfft with rfftfreq of the window's length.",
    name="the bins and their frequencies do not match",
    raises=r"^IndexError: boolean index did not match",
)


@mistake(band_magnitude, OFF_BY_TWO)
def a_frequency_axis_off_by_two(window, fs, low, high):
    return band_magnitude(window, 2 * fs, low, high)


@a_frequency_axis_off_by_two.also
def halves_the_rate(window, fs, low, high):
    return band_magnitude(window, fs / 2, low, high)


@mistake(
    band_magnitude, "Bin k is not at k hertz, but at k * fs / len(window). Choose by frequency."
)
def bin_numbers_taken_for_hertz(window, fs, low, high):
    return np.abs(tapered_bins(window)[low : high + 1]).mean(axis=0)


@bin_numbers_taken_for_hertz.also
def slices_from_low_to_high(window, fs, low, high):
    return np.abs(tapered_bins(window)[low:high]).mean(axis=0)


@mistake(
    band_magnitude,
    "Every band is NaN, the mean of no bins. Print your frequencies: they should run from 0 to "
    "fs / 2, for which rfftfreq needs the spacing, 1 / fs. Then check both comparisons.",
)
def no_bin_is_ever_in_the_band(window, fs, low, high):
    return band_magnitude(window, 1 / fs, low, high)


@mistake(band_magnitude, "Both edges count as inside: 20 Hz belongs to 20-25 Hz. Use >= and <=.")
def an_edge_left_out(window, fs, low, high):
    hertz = np.fft.rfftfreq(len(window), 1 / fs)
    return np.abs(tapered_bins(window)[(hertz >= low) & (hertz < high)]).mean(axis=0)


@an_edge_left_out.also
def leaves_out_both_edges(window, fs, low, high):
    hertz = np.fft.rfftfreq(len(window), 1 / fs)
    return np.abs(tapered_bins(window)[(hertz > low) & (hertz < high)]).mean(axis=0)


@mistake(band_magnitude, PHASE)
def magnitudes_are_not_taken_first(window, fs, low, high):
    return np.abs(tapered_bins(window)[in_band(window, fs, low, high)].mean(axis=0))


@magnitudes_are_not_taken_first.also
def averages_the_complex_bins(window, fs, low, high):
    return tapered_bins(window)[in_band(window, fs, low, high)].mean(axis=0)


@magnitudes_are_not_taken_first.also
def averages_the_real_parts(window, fs, low, high):
    return tapered_bins(window)[in_band(window, fs, low, high)].real.mean(axis=0)


@mistake(
    band_magnitude,
    "The baseline averages the magnitudes, without squaring. Power comes in lesson 07.",
    name="power, not magnitude",
)
def squares_the_magnitudes(window, fs, low, high):
    return (np.abs(tapered_bins(window)[in_band(window, fs, low, high)]) ** 2).mean(axis=0)


@mistake(band_magnitude, INTEGRAL)
def integrating_over_the_bins(window, fs, low, high):
    return np.trapezoid(np.abs(tapered_bins(window)[in_band(window, fs, low, high)]), axis=0)


@mistake(band_magnitude, "Each channel needs its own value. Name the axis of the bins in the mean.")
def the_mean_runs_across_channels(window, fs, low, high):
    return band_magnitude(window, fs, low, high).mean()


@the_mean_runs_across_channels.also
def averages_along_the_last_axis(window, fs, low, high):
    return np.abs(tapered_bins(window)[in_band(window, fs, low, high)]).mean(axis=1)


@mistake(get_features, "Return one row a channel and one column a feature.")
def features_in_rows(filtered_window, fs=1000):
    return get_features(filtered_window, fs).T


@mistake(
    get_features,
    "reshape keeps the numbers in their order, which mixes channels with features. Make each "
    "feature a column.",
)
def reshaping_instead_of_transposing(filtered_window, fs=1000):
    return get_features(filtered_window, fs).T.reshape(-1, 6)


@mistake(get_features, "The result is flat. It needs a row a channel, as np.column_stack gives.")
def the_features_are_joined_end_to_end(filtered_window, fs=1000):
    return np.concatenate(get_features(filtered_window, fs).T)


@mistake(
    get_features,
    "The bands start in column 0, and the last column is never filled. They belong in columns 1 "
    "to 5.",
)
def a_band_overwrites_the_mean(filtered_window, fs=1000):
    result = np.zeros((filtered_window.shape[1], 6))
    result[:, :5] = get_features(filtered_window, fs)[:, 1:]
    return result


@mistake(get_features, "The first of the six columns is each channel's mean over the window.")
def the_mean_voltage_is_missing(filtered_window, fs=1000):
    return get_features(filtered_window, fs)[:, 1:]


@mistake(get_features, "The mean voltage comes first, and then the bands as BANDS lists them.")
def the_columns_are_in_another_order(filtered_window, fs=1000):
    return get_features(filtered_window, fs)[:, [1, 2, 3, 4, 5, 0]]


@mistake(get_features, "Each channel needs its own mean over time, which is axis 0.")
def the_mean_voltage_mixes_channels(filtered_window, fs=1000):
    result = get_features(filtered_window, fs)
    result[:, 0] = filtered_window.mean()
    return result


@the_mean_voltage_mixes_channels.also
def averages_each_sample(filtered_window, fs=1000):
    result = get_features(filtered_window, fs)
    result[:, 0] = filtered_window.mean(axis=1)
    return result


mistake(
    get_features,
    "Each of the six features needs one value a channel, with shape (channels,). Print their "
    "shapes: a mean over time takes axis=0, and no keepdims.",
    name="the parts differ in shape",
    raises="^ValueError.*(have the same shape|inhomogeneous|must match exactly)",
)


@mistake(get_features, "The first column is the plain mean of the samples, with their signs.")
def the_first_column_is_not_the_mean_voltage(filtered_window, fs=1000):
    bands = get_features(filtered_window, fs)[:, 1:]
    return np.column_stack([np.abs(filtered_window).mean(axis=0), bands])


mistake(
    get_features,
    "It takes four, in this order: the window (samples, channels), fs, low and high.",
    name="band_magnitude is given the wrong arguments",
    raises=r"^TypeError: band_magnitude\(|^ValueError: band_magnitude needs",
)


def with_own_bands(window, fs, bins, join):
    """Work the bands out without band_magnitude, by joining the bins of each."""
    bands = [join(bins[in_band(window, fs, low, high)], axis=0) for low, high in BANDS]
    return np.column_stack([window.mean(axis=0), *map(abs, bands)])


@mistake(get_features, PHASE)
def magnitudes_are_not_taken_first(filtered_window, fs=1000):
    return with_own_bands(filtered_window, fs, tapered_bins(filtered_window), np.mean)


@mistake(get_features, INTEGRAL)
def integrating_over_the_bins(filtered_window, fs=1000):
    return with_own_bands(filtered_window, fs, abs(tapered_bins(filtered_window)), np.trapezoid)


@mistake(get_features, OFF_BY_TWO)
def a_frequency_axis_off_by_two(filtered_window, fs=1000):
    return with_own_bands(filtered_window, 2 * fs, abs(tapered_bins(filtered_window)), np.mean)


@mistake(get_features, LAST_AXIS)
def the_transform_runs_across_channels(filtered_window, fs=1000):
    bins = np.fft.rfft(filtered_window * np.hamming(len(filtered_window))[:, None])
    return with_own_bands(filtered_window, fs, abs(bins), np.mean)


def cut_windows(values, fs, window_length, window_overlap):
    length = round(window_length * fs)
    starts = range(0, len(values) - length + 1, length - round(window_overlap * fs))
    return [values[start : start + length] for start in starts]


def table_from(raw_ecog, fs, starts, length):
    clean = filter_data(raw_ecog, fs)
    return [get_features(clean[start : start + length], fs).ravel() for start in starts]


@mistake(
    get_windowed_feats,
    "At 100 and 50 ms the two are equal, which hides this. Windows of 100 ms that overlap by "
    "25 ms start 75 ms apart.",
)
def the_overlap_used_as_the_step(raw_ecog, fs, window_length, window_overlap):
    return get_windowed_feats(raw_ecog, fs, window_length, window_length - window_overlap)


@the_overlap_used_as_the_step.also
def steps_by_the_overlap_cut_with_int(raw_ecog, fs, window_length, window_overlap):
    length, step = int(window_length * fs), int(window_overlap * fs)
    return table_from(raw_ecog, fs, range(0, len(raw_ecog) - length + 1, step), length)


@mistake(
    get_windowed_feats,
    "In floating point (0.3 - 0.1) * 500 is 99.99..., which int() cuts to 99. Turn seconds into "
    "samples with round().",
    name="int() lost a sample",
)
def cuts_the_step_with_int(raw_ecog, fs, window_length, window_overlap):
    length, step = int(window_length * fs), int((window_length - window_overlap) * fs)
    return table_from(raw_ecog, fs, range(0, len(raw_ecog) - length + 1, step), length)


@cuts_the_step_with_int.also
def cuts_the_overlap_with_int(raw_ecog, fs, window_length, window_overlap):
    length, overlap = int(window_length * fs), int(window_overlap * fs)
    return get_windowed_feats(raw_ecog, fs, length / fs, overlap / fs)


@mistake(
    get_windowed_feats,
    "The windows are cut from the raw recording. Call filter_data, keep what it returns, and cut "
    "the windows from that.",
    name="filter_data's result is not used",
).sign
def cuts_the_raw_recording(value, raw_ecog, fs, window_length, window_overlap):
    return value.ndim == 2 and np.isin(value[:, 0], raw_ecog[:, 0]).all()


@mistake(
    get_windowed_feats,
    "A filter needs far longer than 100 ms to settle, so each window would be all edge. Filter "
    "the whole recording once, then cut it.",
)
def filtering_inside_each_window(raw_ecog, fs, window_length, window_overlap):
    windows = cut_windows(raw_ecog, fs, window_length, window_overlap)
    return [get_features(filter_data(window, fs), fs).ravel() for window in windows]


@mistake(get_windowed_feats, "filter_data and get_features assume 1000 Hz. Pass fs to both.")
def fs_is_not_handed_on(raw_ecog, fs, window_length, window_overlap):
    windows = cut_windows(filter_data(raw_ecog), fs, window_length, window_overlap)
    return [get_features(window).ravel() for window in windows]


@fs_is_not_handed_on.also
def gives_fs_only_to_the_filter(raw_ecog, fs, window_length, window_overlap):
    windows = cut_windows(filter_data(raw_ecog, fs), fs, window_length, window_overlap)
    return [get_features(window).ravel() for window in windows]


@fs_is_not_handed_on.also
def gives_fs_only_to_the_features(raw_ecog, fs, window_length, window_overlap):
    windows = cut_windows(filter_data(raw_ecog), fs, window_length, window_overlap)
    return [get_features(window, fs).ravel() for window in windows]


@mistake(
    get_windowed_feats,
    "The last whole window counts, even if it ends exactly at the last sample. Check < against "
    "<=, and the + 1 in the count or at the end of the range.",
)
def the_last_window_is_missed(raw_ecog, fs, window_length, window_overlap):
    length, step = round(window_length * fs), round((window_length - window_overlap) * fs)
    return table_from(raw_ecog, fs, range(0, len(raw_ecog) - length, step), length)


@the_last_window_is_missed.also
def counts_one_too_few(raw_ecog, fs, window_length, window_overlap):
    return get_windowed_feats(raw_ecog, fs, window_length, window_overlap)[:-1]


@mistake(
    get_windowed_feats,
    "In seconds the division can come out just under a whole number, and a window is lost. Round "
    "the length and the step to samples first, and count in those.",
)
def counting_in_seconds(raw_ecog, fs, window_length, window_overlap):
    count = int((len(raw_ecog) / fs - window_length) / (window_length - window_overlap)) + 1
    return get_windowed_feats(raw_ecog, fs, window_length, window_overlap)[:count]


@mistake(
    get_windowed_feats,
    "A slice that runs past the end is silently shortened. Stop at the last start from which a "
    "whole window fits.",
)
def partial_windows_at_the_end(raw_ecog, fs, window_length, window_overlap):
    length, step = round(window_length * fs), round((window_length - window_overlap) * fs)
    return table_from(raw_ecog, fs, range(0, len(raw_ecog), step), length)


@partial_windows_at_the_end.also
def counts_a_window_for_each_step(raw_ecog, fs, window_length, window_overlap):
    length, step = round(window_length * fs), round((window_length - window_overlap) * fs)
    return table_from(raw_ecog, fs, step * np.arange(len(raw_ecog) // step), length)


@mistake(get_windowed_feats, "get_features returns (channels, 6). Flatten that into one row.").sign
def the_features_are_not_flattened(value, raw_ecog, fs, window_length, window_overlap):
    return value.shape[1:] == (raw_ecog.shape[1], 6)


@the_features_are_not_flattened.also
def stacks_the_channels_as_rows(raw_ecog, fs, window_length, window_overlap):
    return get_windowed_feats(raw_ecog, fs, window_length, window_overlap).reshape(-1, 6)
