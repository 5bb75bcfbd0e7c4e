# ---
# jupyter:
#   jupytext:
#     formats: ipynb,py:percent
#     notebook_metadata_filter: -jupytext.text_representation.jupytext_version
#     text_representation:
#       extension: .py
#       format_name: percent
#       format_version: '1.3'
#   kernelspec:
#     display_name: Python 3
#     language: python
#     name: python3
# ---

# %% [markdown]
# # 07. Better features
#
# The baseline has two weaknesses. Its features are noisy and lopsided, and it has far more weights
# than a few minutes of data can pin down. This lesson mends both, and the model stays linear
# throughout. In most decoding problems, the features and the control of overfitting matter more
# than the choice of model.
#
# **In this lesson** (60 minutes) you will
#
# - take logs of power, and add features of a window's shape;
# - map where and when the information is;
# - design the features of your own decoder;
# - tame thousands of weights, with ridge regression and by selecting columns.
#
# Every score here comes from the training recording: we fit on its first two thirds, and validate
# on the rest.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Set up: import the tools and load the recordings
import matplotlib.pyplot as plt
import numpy as np

import fingerflex_lib as ff
from fingerflex_lib.features import correlate, lagged
from fingerflex_lib.teaching import check, hint, keep_in_drive, my_progress, use
from fingerflex_lib.teaching import conclude, course_data, from_my_work, widgets
from fingerflex_lib.teaching.plots import new_axes, plot_scores

keep_in_drive()  # only in Colab, which would otherwise forget your answers
subject = course_data()[0]

# %% [markdown]
# The folded cell above provides the first `subject`, and the library's `correlate` and `lagged`.
# We filter the recording with your own function, and set the validation rows aside.

# %%
filter_data, standardise = from_my_work("filter_data", "standardise")
fs = subject.fs
grid = ff.WindowGrid(length=100, step=50)
ecog = filter_data(subject.train_ecog, fs)  # (samples, channels)
targets = grid.decimate(subject.train_glove)  # (windows, 5)

split = 2 * len(targets) // 3
# A slice with a name: x[train] means x[0:split]. A gap of 20 rows lies between the two.
train, valid = slice(0, split), slice(split + 20, None)
windows = grid.windows(ecog)
print(windows.shape, "windows x channels x samples")


# %% [markdown]
# `grid.windows` gives all the windows as one array, without copying anything, and with time on the
# **last** axis. A feature is then one NumPy expression, with no loop.

# %% [markdown]
# ## Features of shape
#
# Not every feature needs a Fourier transform. **Line length** is the distance that a pen would
# travel up and down in drawing the window.
#
# ![Two windows of 21 samples, with the vertical step from each sample to the next drawn as a bar.
# The steps of a large slow wave add up to 10. With a small fast wave added to it, the steps add up
# to 25 instead.](diagrams/line_length_as_steps.png)
#
# Add up the lengths of the upright bars. The fast wave on the right is a fifth as high as the slow
# one, yet it more than doubles the total. In symbols:
#
# $$\text{line length} = \sum_t |x_{t+1} - x_t|$$
#
# Taking differences weakens each frequency in proportion to how slow it is, which roughly undoes
# ECoG's falling spectrum. So line length is a cheap measure of broadband activity, which is
# activity spread over many frequencies. It is the "roughness" of lesson 01.

# %% [markdown]
# ### Exercise: line length


# %%
def line_length(windows):
    """Return (windows, channels) from (windows, channels, samples), which may be int16."""
    # BEGIN SOLUTION
    return np.abs(np.diff(windows.astype(float), axis=-1)).sum(axis=-1)
    # END SOLUTION


check(line_length)

# %% tags=["author"]
from fingerflex_lib.teaching import exercise
from fingerflex_lib.teaching.inputs import large_integers, noise


@exercise(
    line_length,
    hints=["np.diff, np.abs and a sum, all along the last axis.", "Convert to float first."],
    otherwise="Add up the size of every step from one sample to the next, along the last axis.",
)
def cases(rng):
    yield (noise(rng, 2, 4, 8) - 1,)
    yield (noise(rng, 5, 5, 5) - 1,)  # in a cube, the wrong axis shows in the values
    yield (large_integers(rng, 2, 4, 50),)


# %% [markdown]
# ### Exercise: three more
#
# - **Area** is $\sum_t |x_t|$, and **energy** is $\sum_t x_t^2$. Both are ruled by the large slow
#   waves.
# - **Crossings** (often called zero crossings) counts how often the signal rises through the
#   window's own mean: a sample that is not above the mean, followed by one that is. It grows when
#   fast activity gains on slow. If `above` says which samples are above the mean, compare
#   `above[..., :-1]` with `above[..., 1:]`, the same samples one step on.


# %%
def shape_features(windows):
    """Return (windows, channels, 3): area, energy and crossings. The input may be int16."""
    # BEGIN SOLUTION
    x = windows.astype(float)
    above = x > x.mean(axis=-1, keepdims=True)
    crossings = (above[..., 1:] & ~above[..., :-1]).sum(axis=-1)
    return np.stack([np.abs(x).sum(axis=-1), (x**2).sum(axis=-1), crossings], axis=-1)
    # END SOLUTION


check(shape_features)


# %% tags=["author"]
@exercise(
    shape_features,
    hints=[
        "Convert to float. Area and energy are sums along the last axis.",
        "above = windows > their mean (keepdims=True). "
        "A rise is above[..., 1:] & ~above[..., :-1].",
        "np.stack([...], axis=-1) puts the three side by side.",
    ],
    otherwise="Area, energy and crossings, in that order, are each a sum over the samples.",
)
def cases(rng):
    yield (noise(rng, 2, 4, 8) - 1,)
    yield (noise(rng, 5, 5, 5) - 1,)
    # Make every mean a fraction. No sample then equals it, so > and >= both pass.
    whole = large_integers(rng, 2, 4, 50)
    whole[whole.sum(axis=-1) % 50 == 0, 0] ^= 1
    yield (whole,)


# %% [markdown]
# ## Log power
#
# Cortical activity *multiplies* power: a busy patch has perhaps three times its resting power,
# whatever that was. So power has a **long tail**: most values are small, and a few are very large.
# Least squares, which squares its errors, is ruled by those few. A logarithm turns multiplying
# into adding, and pulls the tail in.

# %% [markdown]
# ### Exercise: log band power
#
# Taper with `np.hanning(n)`, the **Hann taper** for a window of `n` samples. Unlike Hamming's
# taper it falls all the way to zero, and so lets even less of the slow waves leak into high gamma.
# Then average the *squared* magnitudes of the band's bins, both edges included, and take the
# natural log. A flat channel has no power, and the log of 0 is minus infinity, so add a tiny
# `1e-30` first.


# %%
def log_band_power(windows, fs, low, high):
    """Return (windows, channels): the log of the mean power from `low` to `high` Hz."""
    # BEGIN SOLUTION
    n = windows.shape[-1]
    power = np.abs(np.fft.rfft(windows * np.hanning(n))) ** 2
    hertz = np.fft.rfftfreq(n, 1 / fs)
    return np.log(power[..., (hertz >= low) & (hertz <= high)].mean(axis=-1) + 1e-30)
    # END SOLUTION


check(log_band_power)

# %% tags=["author"]
from scipy.signal import get_window

from fingerflex_lib.teaching.checks.comparing import close


def band_bins(tapered, fs, low, high):
    hertz = np.fft.rfftfreq(tapered.shape[-1], 1 / fs)
    return np.fft.rfft(tapered)[..., (hertz >= low) & (hertz <= high)]


def log_mean_power(bins):
    return np.log((np.abs(bins) ** 2).mean(axis=-1))


def differ_by_a_constant(value, other, windows, *band):
    """Scaling a spectrum, or summing its bins, only adds a harmless constant to the log."""
    if value.shape == other.shape == windows.shape[:-1]:  # a flat window may have any floor
        value, other = value[windows.any(axis=-1)], other[windows.any(axis=-1)]
    known = np.isfinite(other)
    if value.shape != other.shape or known.sum() < 2:
        return False
    offset = np.mean((value - other)[known])
    return np.isfinite(offset) and close(value, other + offset)


def is_log_power(value, windows, fs, low, high):
    """Any usual taper will do. SciPy's are periodic, and its spectra remove the mean first."""
    n = windows.shape[-1]
    tapers = [np.hanning(n), np.hamming(n), np.blackman(n)]
    tapers += [get_window("hann", n), get_window("hamming", n)]
    return any(
        differ_by_a_constant(value, log_mean_power(band_bins(x * taper, fs, low, high)), windows)
        for x in (windows, windows - windows.mean(axis=-1, keepdims=True))
        for taper in tapers
    )


@exercise(
    log_band_power,
    hints=[
        "Time is the last axis here, so windows * np.hanning(n) and np.fft.rfft need no axis.",
        "Square the magnitudes, average over the band's bins, and only then take np.log.",
    ],
    otherwise="Taper with np.hanning, square, average over the band, and take the log last.",
    accept=is_log_power,
    same=differ_by_a_constant,
)
def cases(rng):
    yield noise(rng, 2, 3, 100), 1000.0, 65, 175  # the edges lie between bins
    yield noise(rng, 4, 1, 100), 1000.0, 20, 30  # and here on them
    yield noise(rng, 3, 2, 100), 1000, 15, 25  # a single bin
    yield noise(rng, 3, 3, 128) * [[1], [1], [0]], 512.0, 64, 100  # the last channel is flat
    yield large_integers(rng, 2, 3, 100), 1000.0, 65, 175


@cases.caution(
    "The log of 0 is minus infinity, and one such value turns every weight into NaN. Add 1e-30 "
    "to the mean power before you take its log."
)
def a_flat_channel_gives_an_infinite_feature(value, *case):
    return not np.isfinite(value).all()


# %% [markdown]
# ## Where is the information?
#
# Before choosing features, draw a map: for every channel and frequency, the correlation of log
# power with flexion. Each square shows the strongest of the five fingers' correlations. The map
# guides our choices, so it may use only the training rows.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Draw the map, and find the best `channel` and its `finger`
end = grid.span(0, split).stop  # the sample at which the training windows end
# r_map is (channels, frequencies, fingers).
hertz, r_map = ff.features.correlation_map(ecog[:end], subject.train_glove[:end], grid, fs)
# Keep the r of the finger with the largest |r|, with its sign: (channels, frequencies).
strongest = np.take_along_axis(r_map, np.abs(r_map).argmax(axis=2, keepdims=True), axis=2)[..., 0]
gamma_r = r_map[:, hertz >= 70].mean(axis=1)  # (channels, fingers)
channel, finger = np.unravel_index(gamma_r.argmax(), gamma_r.shape)
axes = new_axes(subject, height=3.2)
limit, edges = np.abs(strongest).max(), (0.5, len(r_map) + 0.5, hertz[0] - 5, hertz[-1] + 5)
image = axes.imshow(
    strongest.T, origin="lower", aspect="auto", extent=edges, cmap="RdBu_r", vmin=-limit, vmax=limit
)
axes.set(xlabel="channel", ylabel="frequency (Hz)", title="Correlation of log power with flexion")
plt.colorbar(image, label="r")
plt.show()

# %% [markdown]
# Over the hand area, a channel shows as a tall red stripe: all its high frequencies rise together,
# so one wide band will measure that better than several narrow ones. Blue at the bottom is the
# loss of mu and beta. The pale remainder, which is most of the map, says next to nothing about the
# fingers.
#
# Now try your features on the best channel.

# %%
line_length, shape_features, log_band_power = (
    use(line_length),
    use(shape_features),
    use(log_band_power),
)

one = windows[train, [channel]]  # (windows, 1, samples): the inner brackets keep the axis
log_gamma = log_band_power(one, fs, 65, 175)[:, 0]
# Each candidate is one number a window. `**` merges the three shape features in.
candidates = {
    "line length": line_length(one)[:, 0],
    **dict(zip(["area", "energy", "crossings"], shape_features(one)[:, 0].T, strict=True)),
    "log power, 5-15 Hz": log_band_power(one, fs, 5, 15)[:, 0],
    "log power, 20-30 Hz": log_band_power(one, fs, 20, 30)[:, 0],
    "log power, 65-175 Hz": log_gamma,
}
for name, values in candidates.items():
    print(
        f"{name:>21}: r with the {ff.FINGERS[finger]} = "
        f"{correlate(values[:, None], targets[train])[0, finger]:+.2f}"
    )

# %% [markdown]
# Line length and high gamma follow the finger best. Do not be surprised if beta, at 20-30 Hz, has
# a *positive* $r$ here. We chose the channel with the strongest broadband rise, and that rise
# reaches down into beta, where it can outweigh the loss of the rhythm. In the map, see how far
# down the reddest stripe goes. The fall shows better in mu, and on channels with no stripe.
#
# That was *where*. The next figure asks *when*: it slides the high gamma of the four best channels
# against their fingers.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Plot each channel's r at each lag
axes, lags = new_axes(subject, height=3), np.arange(-8, 9)
for good in np.argsort(-gamma_r.max(axis=1))[:4]:
    power = log_band_power(windows[train, [good]], fs, 65, 175)
    r = correlate(lagged(power, lags), targets[train])[:, gamma_r[good].argmax()]
    axes.plot(50 * lags, r, ".-", label=f"channel {good + 1}: peak at {50 * lags[r.argmax()]} ms")
axes.axvline(0, color="grey", linestyle="--")
axes.set(xlabel="the window's lead (ms)", ylabel="r", title="High gamma against flexion")
axes.legend(loc="center left", bbox_to_anchor=(1, 0.5))
plt.show()


# %% [markdown]
# The place of a peak is that channel's lead over the glove. A command from the motor strip comes
# early: it must travel down the spinal cord, a muscle must pull, and the glove adds a delay of 37
# ms. The sensory cortex, which feels the movement, responds later, so a channel there can peak at
# zero or to its left.
#
# No one delay suits them all, so we offer the model several lags, and let it choose. When decoding
# a recording we may offer *later* windows too.
#
# ![Seven rows of a table lie in time order, from row i minus 3 to row i plus 3. Arrows copy three
# of them into one long row: row i minus 2 at lag 2, row i at lag 0, and, at lag minus 2, row i
# plus 2. That long row predicts the glove at i.](diagrams/lags_both_ways.png)
#
# `lagged(table, lags)` does this for every row, as your `create_R_matrix` did for lags 2, 1 and 0.
# A positive lag looks back, and a negative one ahead. The copies are **lagged features**, and we
# call the stretch of time that they cover the model's **context**.

# %% [markdown]
# ### Open task: choose the features
#
# Now design the **front end** of your own decoder, the part that turns raw ECoG into features.
# Every feature costs weights, so the budget is **four a channel**. With them, come close to the
# baseline's six, or beat them. Choose your bands from the map above, and think about which of
# lesson 03's three signals (high gamma, mu and beta, and the local motor potential) each feature
# catches.
#
# The ECoG comes raw, and may be int16. Return one row for each window of `ff.WindowGrid(100, 50)`,
# so that your `decimate_glove` and `upsample_predictions` still fit. The check runs the baseline's
# model on your features of each subject's best channels. Start from
# `windows = ff.WindowGrid(100, 50).windows(filter_data(ecog, fs))`, and join your features with
# `np.stack([...], axis=2)`.


# %%
def better_features(ecog, fs):
    """Return (windows, channels, up to 4 features) from raw ECoG (samples, channels)."""
    # BEGIN SOLUTION
    tables = []
    for first in range(0, ecog.shape[1], 16):  # a few channels at a time, to spare memory
        windows = ff.WindowGrid(100, 50).windows(filter_data(ecog[:, first : first + 16], fs))
        columns = [
            windows.mean(axis=-1),  # the local motor potential
            np.log(line_length(windows) + 1e-30),
            log_band_power(windows, fs, 10, 30),  # mu and beta
            log_band_power(windows, fs, 65, 175),  # high gamma
        ]
        tables.append(np.stack(columns, axis=2))
    return np.concatenate(tables, axis=1)
    # END SOLUTION


check(better_features)

# %% tags=["author"]
from fingerflex_lib.teaching import task, tasks

MOST_FEATURES = 4


@task(
    better_features,
    stand_ins=[tasks.log_table],
    hints=[
        "Lesson 03 named three signals of movement. Does each of them have a feature?",
        "Wide bands are steadier than narrow ones, but the mains lies inside them unless you "
        "filter first. A signed quantity cannot take a log.",
        "Filter, cut the windows with ff.WindowGrid(100, 50).windows, make a list of up to "
        "four (windows, channels) arrays, and join them with np.stack(..., axis=2).",
    ],
    plain="With the mean voltage alone",
    yardstick="the baseline's six features",
    share=0.9,
)
def features_round(material):
    ecog = material.ecog[:, material.best_channels]
    six = ff.features.kubanek_features(ecog, tasks.GRID, 1000.0)

    def score(value):
        is_table = isinstance(value, np.ndarray) and value.ndim == 3 and value.size
        count = min(value.shape[2], MOST_FEATURES) if is_table else MOST_FEATURES
        meaning = f"(windows, channels, features), with 1 to {MOST_FEATURES} features"
        table = tasks.numbers(value, (*six.shape[:2], count), meaning)
        return material.score(material.decode(table))

    yardstick = material.score(material.decode(six))
    return tasks.Round((ecog, 1000.0), score, score(six[:, :, :1]), yardstick)


# %% [markdown]
# ## Too many columns
#
# Here are your features for the whole grid, flattened, and z-scored by the training rows.

# %%
better_features = use(better_features)

table = better_features(subject.train_ecog, fs)  # (windows, channels, features)
flat = table.reshape(len(table), -1)  # (windows, channels * features)
_, z = standardise(flat[train], flat)
z = z.clip(-4, 4)  # cap at 4 SDs, so that no freak value can shout down the rest
y = targets - targets[train].mean(axis=0)  # centred, so no column of ones is needed

LAGS = [8, 6, 4, 3, 2, 1, 0, -1, -2, -4, -6]  # from 400 ms back to 300 ms ahead
print(f"All lags of all columns would be {len(LAGS) * z.shape[1]:,} weights, for {split:,} rows.")


# %% [markdown]
# There are two remedies for so many weights, and they work best together. The first is
# **feature selection**: keep the columns that correlate most with some finger.

# %% [markdown]
# ### Exercise: the best columns
#
# Give each column the largest $|r|$ that it has with any finger, and return the `count` best. Mu
# power *falls* with movement, and is no less useful for that. Any order will do. Work out $r$
# yourself here: for two tables of z-scores, `a.T @ b / len(a)` holds every $r$.


# %%
def top_columns(table, targets, count):
    """Return the indices of the best columns. table is (rows, columns); targets is (rows, 5)."""
    # BEGIN SOLUTION
    spread = table.std(axis=0)
    x = (table - table.mean(axis=0)) / np.where(spread > 0, spread, 1)
    y = (targets - targets.mean(axis=0)) / targets.std(axis=0)
    strength = np.abs(x.T @ y / len(x)).max(axis=1)
    return np.argsort(-strength)[:count]
    # END SOLUTION


check(top_columns)


# %% tags=["author"]
def same_columns(value, other, *case):
    return close(np.sort(value), np.sort(other))


def are_top_columns(value, table, targets, count):
    return same_columns(value, top_columns(table, targets, count))


@exercise(
    top_columns,
    hints=[
        "z-score both tables. Then z_table.T @ z_targets / len(table) holds every r.",
        "Take each column's largest |r| over the fingers. np.argsort sorts smallest first.",
    ],
    otherwise="Rank the columns by their largest |r| with any finger. Return them in any order.",
    accept=are_top_columns,
    same=same_columns,
)
def cases(rng):
    # Only the order of the columns is drawn, so each mistake picks its own wrong set on any seed.
    fixed = np.random.default_rng(0)
    sources = fixed.normal(size=(60, 5))
    table = sources @ fixed.normal(size=(5, 24))
    table += fixed.normal(size=(60, 24)) * fixed.uniform(1, 4, 24)
    table = (table + fixed.normal(0, 4, 24)) * fixed.uniform(0.1, 9, 24)
    table = table[:, rng.permutation(24)]
    targets = sources * [1, 5, 0.3, 2, 0.5] + [2, -4, 1, 0, 3]
    yield table, targets, 4
    yield table, targets, 11


# %% [markdown]
# The second remedy is **regularisation**: make large weights cost something. **Ridge regression**
# multiplies the sum of the squared weights by a number $\lambda$, the **penalty**, and adds that
# to the error. Here is its effect on two features that are nearly copies of each other, as those
# of neighbouring windows are.
#
# ![On the left, two fitted weights are plotted against the penalty. With almost none they are 3
# and minus 1. At a penalty of 10 both are near their true value of 1, and with a huge one both
# vanish. On the right are the pairs of weights from forty recordings. Without a penalty they
# scatter along a long diagonal line. With a penalty of 10 they form a tight cluster, slightly
# nearer to zero than the true weights.](diagrams/ridge_penalty.png)
#
# On the left, least squares can hardly tell the two features apart, so noise decides their
# weights. A moderate penalty makes them share the work, and a huge one crushes both. On the right,
# each dot is a fit to fresh data. The blue dots lie a little too near zero, which is **bias**, but
# they scatter far less, which is lower **variance**. Accepting one to reduce the other is the
# **bias-variance trade-off**.
#
# With $X$ for the table and $Y$ for the targets, ridge minimises
# $\lVert Xw - Y \rVert^2 + \lambda \lVert w \rVert^2$, where $\lVert w \rVert^2$ is the sum of the
# squares in $w$. That changes the normal equations of lesson 04 by one term:
#
# $$(X^\top X + \lambda I)\, w = X^\top Y$$
#
# $I$ is the **identity matrix**, `np.eye`, with ones on its diagonal and zeros elsewhere. A weight
# now grows only if the data argues strongly for it, and the matrix is never singular. The penalty
# treats all columns alike, which is why they must be z-scored first.

# %% [markdown]
# ### Exercise: ridge regression


# %%
def fit_ridge(table, targets, penalty):
    """Return the ridge weights, of shape (columns, fingers). Add no column of ones."""
    # BEGIN SOLUTION
    gram = table.T @ table + penalty * np.eye(table.shape[1])
    return np.linalg.solve(gram, table.T @ targets)
    # END SOLUTION


check(fit_ridge)


# %% tags=["author"]
@exercise(
    fit_ridge,
    hints=[
        "np.eye(n) is the identity; n is the number of columns.",
        "np.linalg.solve(A, b) solves A w = b.",
    ],
    otherwise="The weights solve (X'X + penalty * I) w = X'Y, for the table and targets as given.",
)
def cases(rng):
    for columns, penalty in [(3, 3.0), (5, 1000), (8, 0.5)]:
        yield noise(rng, 20, columns), noise(rng, 20, 5), penalty


# %% [markdown]
# This figure fits ridge to your best 30 columns. **Before you move the sliders,** guess: does a
# model with a longer history want a larger penalty, or a smaller one?

# %%
widgets.history_explorer(subject, z, targets)

# %% [markdown]
# The penalty always lowers the training score. The held-out score has a low hump: too little
# penalty overfits, and too much holds back the useful weights as well. The hump is broad, so it is
# enough to try powers of ten.

# %% [markdown]
# ## What each remedy is worth
#
# We add the ideas one at a time: your features, then every lag in `LAGS`, then ridge, and then
# selection.

# %% [markdown] question="context_without_a_remedy"
# **Predict, then explain.** Context gives the model more evidence, in eleven windows where it had
# three. With next to no penalty, will the validation score rise or fall? What will ridge then do?
# Write your guess, run the next cell, and explain both steps.
# BEGIN SOLUTION
# It falls. There are now very few training rows for each weight, so least squares fits their
# noise, and that costs more than the evidence brings. Ridge wins the loss back, by shrinking the
# weights that the data hardly supports. With selection too, the context at last pays.
# END SOLUTION

# %%
top_columns, fit_ridge = use(top_columns), use(fit_ridge)


def validate(x, penalty):
    # Fit ridge to the training rows of x, and score it on the validation rows.
    return ff.mean_r(x[valid] @ fit_ridge(x[train], y[train], penalty), y[valid])


old = ff.features.kubanek_features(subject.train_ecog, grid, fs)  # the baseline's six features
baseline = ff.window_model("baseline").fit(old[train], y[train])
best = z[:, top_columns(z[train], y[train], min(60, z.shape[1]))]  # chosen on training rows
scores = {
    "the baseline": baseline.score(old[valid], y[valid]),
    "your features, 3 windows": validate(lagged(z, [2, 1, 0]), 1e-3),  # next to no penalty
    "+ context both ways": validate(lagged(z, LAGS), 1e-3),
    "+ ridge": validate(lagged(z, LAGS), 1000),
    "+ the best 60 columns": validate(lagged(best, LAGS), 1000),
}
plot_scores(subject, scores, "Validation scores")

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Compare each score with the one before it
first, features, both_ways, ridge, selected = scores.values()
conclude("Changing the features", first, features)
conclude("Context, with no remedy,", features, both_ways)
conclude("Ridge", both_ways, ridge)
conclude("Selection", ridge, selected)

# %% [markdown]
# Context multiplies the weights, and pays only once they are tamed. Ridge gains most where the
# weights are many for the rows. That is why its hump was so low in the figure with sliders, which
# has only 30 columns. In lesson 09 you will choose among these steps for a decoder of your own.

# %% [markdown]
# ## Summary
#
# - Use logs of power, wide high-gamma bands, and line length.
# - Channels lead or trail the glove by different amounts. Offer the model several lags.
# - Select columns and penalise weights, both from the training rows alone.
# - Add one idea at a time, and measure each.

# %% [markdown]
# ## Further reading
#
# - Liang N and Bougrain L (2012). Decoding finger flexion from band-specific ECoG signals in
#   humans. *Frontiers in Neuroscience* 6, 91. <https://doi.org/10.3389/fnins.2012.00091>. This
#   short paper describes the competition's winner, a linear model with three wide bands, a second
#   of history, and at most ten features a finger. Compare its way of selecting them with yours.
# - Shlens J (2014). A tutorial on principal component analysis. <https://arxiv.org/abs/1404.1100>.
#   It builds the mathematics behind the primer below from simple intuitions.
# - The scikit-learn user guide, *Linear models*.
#   <https://scikit-learn.org/stable/modules/linear_model.html>. Read its sections on ridge and the
#   lasso for what each minimises, and how to choose the penalty.

# %% [markdown]
# ## Quiz
#
# **1.** How much of the gain from context needs the future? Validate with only the lags of 0 and
# above.
#
# <details><summary>Answer</summary>
#
# Use `validate(lagged(best, [lag for lag in LAGS if lag >= 0]), 1000)`. The difference is what a
# real-time decoder has to give up.
#
# </details>
#
# **2.** Try 5, 20, 60 and 150 columns. Is there a best number?
#
# <details><summary>Answer</summary>
#
# Too few miss some fingers altogether, since one strong finger can take all the places. Too many
# bring the overfitting back. The best is usually a few dozen.
#
# </details>

# %% [markdown]
# ## Before lesson 09
#
# This part is not needed until lesson 09, and takes about ten minutes. It has two more remedies
# for too many columns. The **lasso** penalises $\sum |w|$, which drives many weights to exactly
# zero, and so selects as it fits. Papers call this an *L1 penalty*, and ridge's an *L2 penalty*.
# The other remedy replaces the columns with a few mixtures of them.
#
# ### Primer: eigenvectors and PCA
#
# Take two z-scored columns, and draw each row as a dot. If the columns are correlated, the dots
# form a tilted cloud.
#
# ![On the left, a cloud of dots from two correlated columns stretches along the rising diagonal. A
# long arrow along it is eigenvector 1, with eigenvalue 1.8. A short arrow at right angles is
# eigenvector 2, with eigenvalue 0.2. On the right the same cloud is turned so that the long arrow
# is level. That axis is component 1, which is kept, and the upright axis is component 2, which is
# dropped.](diagrams/principal_components.png)
#
# The cloud has axes of its own, at right angles: one along its length, and one across. These
# directions are the **eigenvectors** of the columns' **correlation matrix** $C$, the table of $r$
# between every pair of columns. Each has an **eigenvalue**, which is the variance (the squared SD)
# of the dots along it. The names come from algebra: multiplying an eigenvector $v$ by $C$ only
# stretches it, by its eigenvalue.
#
# An eigenvector is a list of weights, one for each column. Here the first is (0.71, 0.71), which
# measures what the columns share. The second is (-0.71, 0.71), which measures how they differ.
# With 200 columns there are 200 eigenvectors, and the idea is the same.
#
# The weighted sum `z @ v` is each row's position along one eigenvector, and is called a
# **principal component**. **Principal component analysis** (PCA) keeps the components with the
# largest variance, and drops the rest. Here one column would replace two, and keep 90% of their
# variance. In scikit-learn, `PCA(k).fit(z)` finds the first `k` directions, and `.transform(z)`
# gives the components.
#
# PCA never looks at the glove. It keeps whatever varies most, which is what the whole grid does
# together, and has no reason to keep the one electrode over the thumb. Lesson 09 turns this on its
# head.

# %%
my_progress(7)
