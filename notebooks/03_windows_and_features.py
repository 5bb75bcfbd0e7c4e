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
# # 03. Windows and features
#
# A single voltage sample says almost nothing about the hand. What changes with movement is the
# *character* of the signal over a stretch of time: how strong its fast and slow rhythms are. So we
# cut the recording into short **windows**, and describe each by a few numbers, its **features**.
#
# This lesson and the next two build the course's **baseline**: the simple decoder that later ones
# must beat. It is adapted from *Decoding flexion of individual fingers using electrocorticographic
# signals in humans*, by Kubánek, Miller, Ojemann, Wolpaw and Schalk (2009). It has five steps, and
# this lesson does the first two.
#
# 1. **Cut windows of 100 ms, every 50 ms.**
# 2. **Measure six features in each channel.**
# 3. Take one glove sample for each window.
# 4. Fit a linear model: a weighted sum of the features.
# 5. Bring its predictions back to 1000 Hz.
#
# **In this lesson** (60 minutes) you will
#
# - see what movement does to the spectrum;
# - count windows exactly;
# - measure how strong a band of frequencies is in one window;
# - write `get_features` and `get_windowed_feats`.

# %% cellView="form" jupyter={"source_hidden": true} tags=["install"]
# @title In Colab, this installs the course kit. Elsewhere it does nothing.
import importlib.util, sys
def install_course_kit():
    import contextlib, glob, os, zipfile
    from google.colab import drive, files
    with contextlib.suppress(Exception): drive.mount("/content/drive")
    def installers(folder=""):  # the newest zip or wheel first
        for file in sorted(glob.glob(folder + "*"), key=os.path.getmtime, reverse=True):
            names = zipfile.ZipFile(file).namelist() if zipfile.is_zipfile(file) else []
            yield from ((file, name) for name in names if name.endswith("/colab_installer.py"))
    if not (found := [*installers(), *installers("/content/drive/MyDrive/fingerflex/")]):
        print("Upload students.zip. With no class, upload the kit's wheel or its repository's zip.")
        files.upload()
    for file, name in found or installers():
        facts = dict(__name__="__main__", KIT=file, RELEASED='')
        return exec(zipfile.ZipFile(file).read(name), facts)
    raise RuntimeError("That was not the whole kit. Run this cell again.")
if "google.colab" in sys.modules and not importlib.util.find_spec("fingerflex_lib"):
    install_course_kit()

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Set-up: import the tools and load the data
import matplotlib.pyplot as plt
import numpy as np

import fingerflex_lib as ff
from fingerflex_lib.teaching import check, hint, keep_in_drive, my_progress, use
from fingerflex_lib.teaching import course_data, from_my_work, widgets
from fingerflex_lib.teaching.plots import new_axes

keep_in_drive()  # only in Colab, which would otherwise forget your answers
subject = course_data()[0]
ecog, glove, fs = subject.train_ecog, subject.train_glove, subject.fs

# %% [markdown]
# ## What movement does to the spectrum
#
# The set-up cell provides the first subject's `ecog` (samples, channels), `glove` (samples, 5) and
# sampling rate `fs`.
#
# First, the result that motivates everything else. We need a channel over the hand area, so we let
# the library find the one whose fast activity best follows a finger. It uses the very features
# that you will write in this lesson, so for now just follow the comments.

# %%
# Windows of 100 samples, one every 50, and the glove's value at each: (windows, 5).
grid = ff.WindowGrid(length=100, step=50)
targets = grid.decimate(glove)

# Six features for each window and channel: (windows, channels, 6).
# Feature 0 is the mean voltage, 1 and 2 measure slow rhythms, and 3 to 5 fast activity.
features = ff.features.kubanek_features(ecog, grid, fs)

# Correlate each channel's fast activity with each finger: (channels, 5).
r = ff.features.correlate(features[:, :, 3:].sum(axis=2), targets)  # 75-175 Hz
# The row and the column of the largest r are the best channel and its finger.
channel, finger = np.unravel_index(r.argmax(), r.shape)

# Also find the channel whose slow rhythms fall most when that finger moves: the lowest r.
rhythmic = ff.features.correlate(features[:, :, 1:3].sum(axis=2), targets)[:, finger].argmin()

# %% [markdown]
# Now we compare the best channel's spectrum while the finger is flexed with its spectrum while the
# whole hand rests. The left panel shows both, on a logarithmic axis, where each labelled step is a
# factor of ten. The right panel shows the change from one to the other, so that above 0 dB means
# stronger in movement. It adds the channel whose slow rhythms fall most.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Draw the spectrum in movement and at rest
# Windows of 250 ms give bins 4 Hz apart. Bins 1 to 50 reach 200 Hz.
long_grid, hertz = ff.WindowGrid(length=250, step=125), np.arange(1, 51) * 4
flexion = long_grid.average(glove)
# True for the tenth of the windows with the finger most flexed, and for the stillest 30%.
moving = flexion[:, finger] > np.percentile(flexion[:, finger], 90)
resting = flexion.max(axis=1) < np.percentile(flexion.max(axis=1), 30)


def spectrum(channel, rows):
    # The mean power spectrum of the chosen windows of one channel.
    windows = long_grid.windows(ecog[:, channel])[rows]
    return ff.features.power.power_spectrum(windows, fs)[:, 1:51].mean(axis=0)


left, right = new_axes(subject, 1, 2, height=3.2)
left.semilogy(hertz, spectrum(channel, resting), color="black", label="at rest")
left.semilogy(hertz, spectrum(channel, moving), label=f"{ff.FINGERS[finger]} flexed")
left.set(xlabel="frequency (Hz)", ylabel="power (counts² / Hz)", title=f"Channel {channel + 1}")
left.legend()
for one in (channel, rhythmic):
    change = 10 * np.log10(spectrum(one, moving) / spectrum(one, resting))
    right.plot(hertz, change, label=f"channel {one + 1}")
right.axhline(0, color="black", linewidth=0.8)
right.set(xlabel="frequency (Hz)", ylabel="change (dB)", title="Flexed against rest")
right.legend()
plt.show()

# %% [markdown]
# Over the motor cortex, two opposite things happen.
#
# **High frequencies get stronger.** The rise is broad, and reaches up to the amplifier's limit. The
# part above about 70 Hz is called **high gamma**. Despite the name it is not a rhythm. It is the
# broadband activity of lesson 01: the hiss of many neurons firing out of step, and it tracks how
# busy the patch of cortex under the electrode is. It is very local, so it can tell *which* finger
# moves. (The dips at multiples of 60 Hz are the mains, which does not care what the hand does.)
#
# **Low frequencies get weaker.** Resting motor cortex idles in step, in the **mu** (8-12 Hz) and
# **beta** (13-30 Hz) rhythms. Movement breaks them up, which is called **event-related
# desynchronisation**. This happens over a wide area and for any finger, so it mostly tells
# *whether* the hand is moving. The two effects overlap: where the broadband rise is strong, it
# reaches down into beta and can hide the fall.
#
# There is a third signal, too slow for this plot. On some electrodes the voltage itself drifts up
# or down with a finger's position. It is called the **local motor potential** (LMP).
#
# The baseline's six features are meant to catch all three.
#
# | Feature | Catches |
# |---|---|
# | mean voltage | the local motor potential |
# | 5-15 Hz and 20-25 Hz | mu and beta |
# | 75-115, 125-160 and 160-175 Hz | high gamma, stepping round the mains |
#
# **Before you move the sliders,** guess: does a longer window always follow the finger better? Try
# a low band too, and watch the sign of $r$, which here is for the first two minutes.

# %%
# The channel and the finger are those that we found above.
widgets.band_explorer(subject, channel, finger)

# %% [markdown]
# A short window holds too few cycles for a steady estimate. A long one is steady, but blurs one
# flexion into the next. A wide band helps as a long window does, by averaging more, and it costs
# no time. The baseline's 100 ms is a compromise on the quick side.

# %% [markdown]
# ## Counting windows
#
# A window has a **length** $L$, and the next one starts a **step** $S$ later (also called the hop,
# or stride). What the two share is their **overlap**. Cutting a signal up like this is called a
# **sliding window**.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Diagram: overlapping windows
from fingerflex_lib.teaching import diagram

diagram(
    'overlapping_windows',
    'A recording of 330 samples above a staircase of five windows. Each is 100 samples long and'
    ' starts 50 after the one before, so that neighbours overlap by 50. Window 0 covers samples'
    ' 0 to 99, and window 4 covers 200 to 299. A sixth, from 250, would be too short and is '
    'left out.',
)


# %% [markdown]
# Window 0 covers samples 0 to 99, window 1 covers 50 to 149, and so on, while a whole window still
# fits. Look at their right-hand ends: of $n$ samples, the first window uses $L$, and each further
# one needs $S$ more. The brackets $\lfloor\ \rfloor$ mean "round down".
#
# $$\text{windows} = \left\lfloor \frac{n - L}{S} \right\rfloor + 1$$

# %% [markdown]
# ### Exercise: how many windows fit?
#
# Work in whole samples. Mind a recording that is shorter than one window.

# %%
def count_windows(n_samples, length, step):
    """Return how many whole windows fit in n_samples."""
    raise NotImplementedError  # replace this line with your code


check(count_windows)

# %%
count_windows = use(count_windows)

# The same recording and the same windows, counted in two ways.
print("300 s, counted in samples:", count_windows(300_000, 100, 50))
print("300 s, counted in seconds:", int((300 - 0.1) / 0.05) + 1)

# %% [markdown]
# The same formula in seconds loses a window, because 0.1 and 0.05 are not exact in binary. Features
# that are one row short then fail to line up with the glove, and people "fix" that by trimming one
# end at random. Round to samples once, at the start, and count in integers from then on.

# %% [markdown]
# ## Measuring a band
#
# The DFT of lesson 02, `np.fft.rfft`, turns a window of $L$ samples into bins $X_k$, at the
# frequencies $f_k = k f_s / L$. Our windows last 0.1 s, so those are 0, 10, 20 ... 500 Hz.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Diagram: bins in the bands
from fingerflex_lib.teaching import diagram

diagram(
    'bins_in_the_bands',
    'The magnitudes of one made-up window, as dots every 10 Hz up to 200 Hz, with the five '
    'bands shaded. The bands 5-15 and 20-25 Hz hold one bin each, 75-115 and 125-160 Hz hold '
    'four each, and 160-175 Hz holds two. A bar across each band marks the mean of its bins.',
)

# %% [markdown]
# Each dot is a bin, and each orange bar is a feature. The band 75-115 Hz holds four bins, and
# 20-25 Hz holds only one. The bin at 160 Hz belongs to two bands, and the mains at 60, 120 and 180
# Hz to none.
#
# A bin's magnitude $|X_k|$ is the strength of that frequency. Its angle is the phase, which
# depends on where the window happened to start, and is of no use to us. So take magnitudes first,
# and then average:
#
# $$\text{feature} = \operatorname{mean}_{\,\text{low} \le f_k \le \text{high}} |X_k|$$
#
# One more step comes first. The DFT treats the window as one turn of a repeating signal,
# so a slow wave that ends higher than it began looks like a sudden jump, and a jump has power at
# all frequencies. Slow waves have hundreds or thousands of times the power of high gamma, so this
# **spectral leakage** could drown it. A **taper** (or **window function**) fades the window in and
# out, and removes most of the jump. We use the **Hamming** taper, a smooth hump that is 1 in the
# middle and 0.08 at the ends.

# %%
# One made-up window: a large 3 Hz wave, and a 100 Hz wave a fiftieth of its size.
time = np.arange(100) / fs
wave = 100 * np.sin(2 * np.pi * 3 * time) - 2 * np.sin(2 * np.pi * 100 * time)

# %% [markdown]
# **Predict, then explain.** This window holds only 3 Hz and 100 Hz. With no taper, will the bins
# from 130 to 200 Hz be empty? What will the taper change? Write your guess, run the next cell, and
# explain what you see.
#
# <!-- answer to leakage_without_a_taper: -->

# %% [markdown]
# <!-- answer to leakage_without_a_taper: -->
# **Your answer.** Double-click here, and write it in place of this sentence.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Draw it and its spectrum, with and without a taper
left, right = new_axes("a made-up signal", 1, 2, height=2.8)
for name, taper in (("no taper", np.ones(100)), ("Hamming taper", np.hamming(100))):
    left.plot(time * 1000, wave * taper, label=name)
    magnitude = np.abs(np.fft.rfft(wave * taper)) / taper.sum()
    right.semilogy(np.fft.rfftfreq(100, 1 / fs)[:21], magnitude[:21], "o-", markersize=3)
left.set(xlabel="time (ms)", ylabel="voltage", title="A large 3 Hz wave and a small 100 Hz one")
right.set(xlabel="frequency (Hz)", ylabel="magnitude", title="Its spectrum")
left.legend()
plt.show()


# %% [markdown]
# Without the taper, the small 100 Hz wave is a mere bump on the leakage of the large one, and a
# band's mean would measure mostly leakage. With the taper, the floor is five to ten times lower.

# %% [markdown]
# ### Exercise: the mean magnitude in a band
#
# Multiply each channel by `np.hamming(len(window))`, transform along time, and average the
# magnitudes of the bins from `low` to `high`, both included.
# `np.fft.rfftfreq(len(window), 1 / fs)` gives the bins' frequencies. Any constant scale is fine,
# even one for each band, since the regression undoes it.

# %%
def band_magnitude(window, fs, low, high):
    """Return each channel's mean spectral magnitude in a band.

    window has shape (samples, channels), and the result has shape (channels,).
    """
    raise NotImplementedError  # replace this line with your code


check(band_magnitude)

# %% [markdown]
# ### Exercise: `get_features`
#
# Now all six, for one window. You may call `band_magnitude`.

# %%
band_magnitude = use(band_magnitude)
BANDS = [(5, 15), (20, 25), (75, 115), (125, 160), (160, 175)]  # (low, high) in hertz


# %%
def get_features(filtered_window, fs=1000):
    """Return (channels, 6): the mean voltage, then the magnitude in each of BANDS."""
    raise NotImplementedError  # replace this line with your code


check(get_features)

# %% [markdown]
# ## The whole recording
#
# The last function ties it together. It turns the recording into a **table** (or **feature
# matrix**), with one row for each window.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Diagram: recording to table
from fingerflex_lib.teaching import diagram

diagram(
    'recording_to_table',
    'A window is cut from a recording of three channels. The function get_features turns it '
    'into 3 rows of 6 features. Flattening lays those end to end as 18 numbers, which become '
    'one row of a table of shape windows by channels times 6.',
)

# %% [markdown]
# Each colour is a channel. To **flatten** an array is to lay its rows end to end, which `.ravel()`
# does.
#
# The function needs your `filter_data` from lesson 02, which `from_my_work` fetches from
# `my_work.py`. If you have not solved it, you get a stand-in.

# %%
get_features = use(get_features)
filter_data = from_my_work("filter_data")


# %% [markdown]
# ### Exercise: `get_windowed_feats`
#
# Call `filter_data` once, on the whole recording. Then call `get_features` on each window of its
# result, and flatten that into one row. (The check swaps in simple versions of those two, so that
# this function is judged on its own.) Pass `fs` to both, round seconds to samples, and use only
# whole windows.
#
# Read the last two arguments with care. They are in seconds, and the last is the **overlap**, not
# the step. With 100 ms and 50 ms the two happen to be equal, so a mix-up stays hidden until the day
# that you try another window.

# %%
def get_windowed_feats(raw_ecog, fs, window_length, window_overlap):
    """Return the table (windows, channels * features). Length and overlap are in seconds."""
    raise NotImplementedError  # replace this line with your code


check(get_windowed_feats)

# %% [markdown]
# We run it on the channel from before, and draw each feature as a row of z-scores under the
# finger's movement. The figure shows the 40 s in which high gamma follows the finger best. The
# printed correlations are for the whole recording.

# %%
get_windowed_feats = use(get_windowed_feats)

# The list in [:, [channel]] keeps the channel axis. The table is (windows, 6).
table = get_windowed_feats(ecog[:, [channel]], fs, 0.1, 0.05)
z = (table - table.mean(axis=0)) / table.std(axis=0)  # so that one colour scale fits all six

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Draw the six features, and print each one's correlation with the finger
names = ["mean", *(f"{low}-{high} Hz" for low, high in BANDS)]
stretches = [slice(start, start + 800) for start in range(0, len(z) - 800, 200)]
shown = max(stretches, key=lambda rows: ff.correlation(z[rows, 4], targets[rows, finger]))

top, bottom = new_axes(subject, 2, height=3.8, sharex=True, height_ratios=(1, 2))
top.plot(np.arange(800) / 20, targets[shown, finger], color="black", linewidth=0.9)
top.set(ylabel=ff.FINGERS[finger], title=f"The six features of channel {channel + 1}")
image = bottom.imshow(
    z[shown].T,
    aspect="auto",
    cmap="RdBu_r",
    vmin=-3,
    vmax=3,
    extent=(0, 40, 5.5, -0.5),
    interpolation="nearest",
)
bottom.set_yticks(range(6), names)
bottom.set_xlabel("time (s)")
plt.colorbar(image, ax=bottom, label="z-score")
plt.show()

for name, value in zip(names, ff.features.correlate(z, targets)[:, finger], strict=True):
    print(f"{name:>11}: r = {value:+.2f}")

# %% [markdown]
# The three high-gamma rows move together, and tend to turn red when the finger moves. But even in
# this best stretch they flicker, and light up at other times too. The two slow bands may say next
# to nothing on this channel, since its broadband rise offsets their fall. No single feature is a
# decoder. The next lesson combines hundreds of them.
#
# Your `get_windowed_feats` is the front half of your decoder. For figures, the lessons sometimes
# use the library's `kubanek_features`, which does the same sums for many windows at once, and
# keeps channels and features on separate axes.

# %%
# `grid` describes the windows: 100 samples long, one every 50.
features = ff.features.kubanek_features(ecog, grid, fs)
print(features.shape, "windows x channels x features")
print(f"{ecog.size:,} samples have become {features.size:,} features.")

# %% [markdown]
# ## Summary
#
# - Movement raises high gamma locally, lowers mu and beta widely, and shifts the slow voltage.
# - Count windows in whole samples. The step is the length less the overlap.
# - A 100 ms window has bins 10 Hz apart. Taper, transform, take magnitudes, and then average.

# %% [markdown]
# ## Further reading
#
# - Kubánek J, Miller KJ, Ojemann JG, Wolpaw JR and Schalk G (2009). Decoding flexion of individual
#   fingers using electrocorticographic signals in humans. *Journal of Neural Engineering* 6(6),
#   article 066001. <https://doi.org/10.1088/1741-2560/6/6/066001>.
#   This is the paper behind the baseline.
#   It shows that the time course of each finger's flexion can be decoded from ECoG.
# - Miller KJ, Zanos S, Fetz EE, den Nijs M and Ojemann JG (2009). Decoupling the cortical power
#   spectrum reveals real-time representation of individual finger movements in humans. *Journal of
#   Neuroscience* 29(10), 3132-3137. <https://doi.org/10.1523/JNEUROSCI.5506-08.2009>. Read it for
#   the evidence that high gamma is part of a broadband change, which is local enough to tell
#   fingers apart.

# %% [markdown]
# ## Quiz
#
# **1.** Which bins does each of the five bands hold? What would `np.trapezoid`, the area under
# the bins, give for the first two?
#
# <details><summary>Answer</summary>
#
# From `np.fft.rfftfreq(100, 1 / 1000)`: 10; 20; 80 to 110; 130 to 160; 160 and 170. An integral
# over a single point is exactly 0, so both features would be constant. Many past projects lost mu
# and beta this way without noticing.
#
# </details>
#
# **2.** How many channels have high gamma with $r > 0.1$ for some finger?
#
# <details><summary>Answer</summary>
#
# `(r.max(axis=1) > 0.1).sum()`. It is a minority. Most of the grid lies over cortex that has
# nothing to do with the hand.
#
# </details>
#
# **3.** With 50 ms windows, what happens to the 5-15 Hz band?
#
# <details><summary>Answer</summary>
#
# The bins are 20 Hz apart, so none falls inside it. A window must last about one cycle of the
# slowest rhythm that it is to measure.
#
# </details>

# %%
my_progress(3)
