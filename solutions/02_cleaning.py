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
# # 02. Cleaning
#
# An electrode records the brain, and also the hum of the building's wiring (the **mains**), its
# own loose contact, and whatever happens at the **reference electrode**, against which its voltage
# is measured. A decoder cannot know which is which. It will happily spend its few minutes of
# training data on learning the noise.
#
# **In this lesson** (60 minutes) you will
#
# - split a signal into its frequencies, and find the mains among them;
# - find bad channels, and remove them without removing the wrong ones;
# - see how a reference differs from a z-score;
# - write `filter_data`, the first step of your decoder.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Set-up: import the tools and load the data
import matplotlib.pyplot as plt
import numpy as np
from scipy import signal

import fingerflex_lib as ff
from fingerflex_lib.teaching import check, from_my_work, hint, keep_in_drive, my_progress, use
from fingerflex_lib.teaching import course_data, widgets
from fingerflex_lib.teaching.plots import new_axes

keep_in_drive()  # only in Colab, which would otherwise forget your answers
subject = course_data()[0]
fs = subject.fs
ecog = subject.train_ecog[:60_000].astype(float)  # a minute is enough to see the problems


# %% [markdown]
# The set-up cell provides SciPy's `signal` module, the first `subject`, its sampling rate `fs`, and
# `ecog`: the first minute of its recording, as floats of shape (samples, channels).

# %% [markdown]
# ## From samples to frequencies
#
# ### Primer: sampling and the Nyquist frequency
#
# A **sine wave** is the simplest repeating signal. Its **frequency** is the number of cycles a
# second, in hertz. Its **amplitude** is its height, and its **phase** is where in the cycle it
# starts.
#
# A recording keeps only samples of a wave, $f_s$ of them a second. Is that enough to know the
# wave?
#
# ![Two waves, each sampled every millisecond. The samples of a 100 Hz wave trace it clearly. The
# samples of a 900 Hz wave fall on exactly the same points, and so look like the 100 Hz
# wave.](diagrams/sampling_and_aliasing.png)
#
# The dots are the samples. Above, there are ten in each cycle, and the wave is plain. Below, the
# wave goes almost all the way round between one sample and the next, and leaves the same dots.
# Nothing done afterwards can tell the two apart. A fast wave that poses as a slow one is called
# **aliasing**.
#
# To be recognised, a wave needs more than two samples in each cycle. So a recording can hold only
# frequencies below half its sampling rate, $f_s / 2$, which is called the **Nyquist frequency**.
# Ours is 500 Hz. An amplifier weakens anything faster *before* it samples, and we must think of
# the same danger whenever we lower a sampling rate ourselves.

# %% [markdown]
# ### Primer: the discrete Fourier transform
#
# Any $L$ samples can be written exactly as a constant plus sine waves that fit 1, 2, 3 ... whole
# cycles into them. The **discrete Fourier transform** (DFT) finds how much of each wave is needed.
#
# ![On the left, a signal of 100 samples is the sum of a large wave of 2 cycles and a half-sized
# wave of 10 cycles. On the right, its DFT has 51 bins, 10 Hz apart from 0 to 500 Hz. All are zero
# except bin 2, at 20 Hz, and bin 10, at 100 Hz, which is half as tall.](diagrams/dft_bins.png)
#
# Each wave on the left becomes one spike on the right. To test for $k$ cycles, the DFT multiplies
# the samples $x_n$ by a cosine and a sine of $k$ cycles, and adds up the products. The sums are
# large only if the signal holds that wave:
#
# $$X_k = \sum_{n=0}^{L-1} x_n \left[\cos\frac{2\pi k n}{L} - i \sin\frac{2\pi k n}{L}\right]$$
#
# The $i$ keeps the two sums apart, as the two coordinates of one **complex number**. $X_k$ is
# called **bin** $k$. Its distance from zero, the **magnitude** $|X_k|$ (`np.abs`), grows with the
# wave's amplitude. Its angle gives the phase.
#
# The samples last $T = L / f_s$ seconds, so bin $k$ has the frequency
#
# $$f_k = \frac{k}{T} = \frac{k f_s}{L}$$
#
# **The bins are $1/T$ hertz apart,** from 0 Hz, the constant, up to the Nyquist frequency. To see
# finer detail, you need a longer stretch. `np.fft.rfft` computes these bins, by a method called
# the **fast Fourier transform** (FFT), and `np.fft.rfftfreq` gives their frequencies.

# %% [markdown]
# ## The spectrum
#
# A bin's squared magnitude is its **power**. The **power spectrum** (or **power spectral
# density**, PSD) says how much of a signal's variance lies at each frequency. Things that are
# hopelessly tangled in time often lie far apart in frequency, which makes this the first plot to
# draw of any new recording.
#
# One DFT of the whole signal gives a very noisy spectrum. **Welch's method** cuts the signal into
# pieces, takes each one's spectrum, and averages them. The length of a piece sets the **frequency
# resolution**: pieces of $T$ seconds can tell apart frequencies $1/T$ hertz apart. Remember that
# rule, because it returns in the next lesson.

# %% [markdown]
# ### Exercise: the spectrum of every channel
#
# Call `signal.welch` with pieces of one second. Tell it the sampling rate and which axis is time,
# and leave its other settings as they come. Run `signal.welch?` in a cell to read about its
# arguments.


# %%
def power_spectra(ecog, fs):
    """Return frequencies (bins,) and power (bins, channels), with one bin a hertz."""
    # BEGIN SOLUTION
    return signal.welch(ecog, fs, nperseg=round(fs), axis=0)
    # END SOLUTION


check(power_spectra)

# %% tags=["author"]
from fingerflex_lib.teaching import exercise
from fingerflex_lib.teaching.inputs import large_integers, noise


@exercise(
    power_spectra,
    hints=[
        "scipy.signal.welch returns both the frequencies and the power.",
        "It needs fs, the length of a piece in samples (nperseg), and the axis that is time.",
    ],
)
def cases(rng):
    yield noise(rng, 50, 2), 10
    yield noise(rng, 1200, 3), 300
    yield noise(rng, 2500, 2), 1000.0


# %% [markdown]
# Power spans so many factors of ten that we plot it in **decibels** (dB), $10 \log_{10}$ of
# the power. Every 10 dB is a factor of ten.

# %%
power_spectra = use(power_spectra)

hertz, power = power_spectra(ecog, fs)  # (bins,) and (bins, channels)
decibels = 10 * np.log10(power + 1e-30)  # the tiny number avoids the logarithm of 0
typical = np.median(decibels, axis=1)  # the middle channel at each frequency: (bins,)

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Draw the spectra, and compare 5 Hz with 100 Hz
axes = new_axes(subject, height=3.4)
axes.plot(hertz[1:320], decibels[1:320], color="lightgrey", linewidth=0.5)
axes.plot(hertz[1:320], typical[1:320], label="median of the channels (each in grey)")
axes.set(xlabel="frequency (Hz)", ylabel="power (dB)", title="Power spectra")
axes.legend()
plt.show()
print(
    f"There is {10 ** ((typical[5] - typical[100]) / 10):,.0f} times as much power at 5 "
    "Hz as at 100 Hz."
)


# %% [markdown]
# Three things stand out.
#
# 1. **Power falls steeply with frequency.** All brain recordings do this, since synapses and
#    dendrites smooth what passes through them. It is why the raw traces showed only slow waves. It
#    does not mean that the slow waves hold the information.
# 2. **Sharp spikes stand at 60 Hz and its multiples.** No brain keeps such perfect time. That is
#    the mains supply, picked up by the leads, and papers call it **line noise**. It is 60 Hz in
#    the United States, where these patients were recorded, and 50 Hz in much of the world. The hum
#    is not a pure sine wave, so it has **harmonics**, or whole multiples, at 120, 180 Hz and
#    beyond.
# 3. **Above 200 Hz very little is left,** since the amplifier weakens those frequencies. There is
#    little to gain from looking higher.

# %% [markdown]
# ## Bad channels
#
# An electrode may sit on a blood vessel, lift off the brain, or have a broken lead. It then
# records mostly noise, and usually a lot of it. The simplest test compares each channel's standard
# deviation (SD) with the typical channel's.
#
# "Typical" should mean the **median**. One terrible channel can drag the mean so far up that a
# second bad channel looks normal beside it, but it cannot move the median.

# %% [markdown]
# ### Exercise: find the noisy channels


# %%
def find_noisy_channels(ecog, factor):
    """Return the indices (from 0) of channels whose SD is over `factor` times the median SD."""
    # BEGIN SOLUTION
    spread = ecog.std(axis=0)
    return np.flatnonzero(spread > factor * np.median(spread))
    # END SOLUTION


check(find_noisy_channels)


# %% tags=["author"]
def ladder_of_channels(rng, factor, typical, offset):
    """The SDs are exact and form a ladder, so that each wrong limit falls on a rung of its own."""
    low = [0.01, 0.25, 0.5, 0.7, 0.8, 0.9, 1, 1, 1]
    high = [1.2, 1.1 * factor**0.5, 0.95 * factor, 1.05 * factor, 1.7 * factor, 40 * factor]
    z = rng.normal(size=(60, len(low) + len(high)))
    z = (z - z.mean(axis=0)) / z.std(axis=0)
    ecog = typical * (z * [*low, *high] + offset)
    order = [14, *rng.permutation(13), 13]  # the first and the last channel are both noisy
    return ecog[:, order[:: rng.choice([1, -1])]], factor


@exercise(
    find_noisy_channels,
    hints=["Take each channel's SD, then the median of those.", "np.flatnonzero gives indices."],
)
def cases(rng):
    square = np.resize([1.0, -1.0], (8, 1))  # its SD is exactly 1, so a tie is a true tie
    yield square * [1, 9, 1, 2, 1], 3
    yield ladder_of_channels(rng, factor=3, typical=7, offset=2)
    yield ladder_of_channels(rng, factor=5.5, typical=0.2, offset=-5)
    yield square * [1, 4, 1, 8, 1], 4  # a channel exactly on the limit
    yield square * [2, 3, 2] + [0, 0, 50], 3  # an offset is not noise
    yield np.hstack([square, 8 * np.eye(8)[:, [3]], square]), 3  # a wide range, a modest SD
    yield square * [*[1] * 15, 50], 3  # even a limit that is far too high finds this one


# %%
find_noisy_channels = use(find_noisy_channels)

# `noisy` holds indices, from 0. `numbers` holds the channels' numbers, from 1.
noisy = np.array(find_noisy_channels(ecog, 3), dtype=int)  # by a factor of 3
spread, numbers = ecog.std(axis=0), np.arange(1, ecog.shape[1] + 1)

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Draw each channel's SD
axes = new_axes(subject, height=2.6)
axes.bar(numbers, spread)
axes.bar(numbers[noisy], spread[noisy])
axes.axhline(3 * np.median(spread), color="black", linestyle="--", label="3 times the median")
axes.set(xlabel="channel", ylabel="SD (counts)", title=f"Noisy channels: {numbers[noisy].tolist()}")
axes.legend()
plt.show()


# %% [markdown]
# In the real recordings, the known bad channels are number 55 of patient 1, and 21 and 38 of
# patient 2. A threshold is a judgement and not a law, so look at the plot: a bad channel may fall
# just short of the line. Worse, an electrode can be sound throughout training and fail later. One
# of patient 3's does, and lesson 11 deals with it.

# %% [markdown]
# ### Exercise: remove them
#
# Lists of bad channels in papers count from 1. This two-line function has gone wrong in many past
# projects, in two different ways. Nothing crashes when it does: a good channel is thrown away, and
# the bad one stays.


# %%
def drop_channels(ecog, numbers):
    """Return the ECoG without these channels. The list counts from 1, and may be empty."""
    # BEGIN SOLUTION
    return np.delete(ecog, [number - 1 for number in numbers], axis=1)
    # END SOLUTION


check(drop_channels)


# %% tags=["author"]
@exercise(
    drop_channels,
    hints=["Channel 21 is column 20.", "np.delete takes a whole list of indices, and an axis."],
)
def cases(rng):
    yield noise(rng, 6, 5), [2]
    yield noise(rng, 50, 48), [21, 38]
    yield noise(rng, 9, 8), [8, 1]  # both ends, out of order
    yield noise(rng, 12, 10), [3, 6, 2]
    yield noise(rng, 4, 3), []


# %%
drop_channels = use(drop_channels)

# numbers[noisy] turns the indices into numbers that count from 1.
good = drop_channels(ecog, numbers[noisy].tolist())
print(f"{good.shape[1]} of {ecog.shape[1]} channels are left.")


# %% [markdown]
# Whatever you drop in training, drop the very same channels when predicting. Do not run the search
# again on the test recording.

# %% [markdown]
# ## The reference
#
# A voltage is always a difference between two places. Every channel is measured against the same
# reference electrode, so whatever disturbs that electrode appears in all channels at once. The
# remedy is the **common-average reference** (CAR): at each moment, subtract the mean over all the
# channels.
#
# ![Four made-up channels share one large slow wave, and channel 2 also has a brief burst. The mean
# over channels is the slow wave alone. After it is subtracted, the channels are level and the
# burst on channel 2 stands out.](diagrams/common_average_reference.png)
#
# Read it as a subtraction: the one orange curve is taken from every channel on the left. With
# $x_c(t)$ for channel $c$ at time $t$, and $C$ channels in all:
#
# $$x'_c(t) = x_c(t) - \frac{1}{C}\sum_{k=1}^{C} x_k(t)$$
#
# What all channels share cancels, and what is local to one survives almost untouched.
#
# It is easily confused with a **z-score**, which also subtracts a mean. But a z-score subtracts
# each channel's own mean *over time*, and divides by its SD. That puts channels on one scale, and
# removes no noise at all.

# %% [markdown]
# ### Exercise: the common-average reference
#
# The input may be int16. Here and everywhere, return a new array, and leave the input as it was.


# %%
def common_average(ecog):
    """Subtract, from every sample, the mean over channels. ecog is (samples, channels)."""
    # BEGIN SOLUTION
    return ecog - ecog.mean(axis=1, keepdims=True)
    # END SOLUTION


check(common_average)


# %% tags=["author"]
@exercise(
    common_average,
    hints=["Average over channels: one value a sample.", "keepdims=True lets you subtract it."],
)
def cases(rng):
    yield (noise(rng, 4, 3),)
    yield (noise(rng, 30, 5),)
    yield (large_integers(rng, 30, 5),)


# %% [markdown]
# The competition's data has been referenced like this already, and so has the practice data. To
# see the effect, we put a disturbance back in: the same slow wave on every channel. Each picture
# shows the correlation of every channel with every other.

# %%
common_average = use(common_average)

# A 1.3 Hz wave, larger than a typical channel: (samples,).
disturbance = 2 * np.median(spread) * np.sin(2 * np.pi * 1.3 * np.arange(len(good)) / fs)
disturbed = good + disturbance[:, None]  # [:, None] makes a column, added to every channel
# Two attempts at a cure. The z-score works along axis 0, which is time.
versions = {
    "with a shared disturbance": disturbed,
    "z-scored": (disturbed - disturbed.mean(axis=0)) / disturbed.std(axis=0),
    "common-average reference": common_average(disturbed),
}

# %% [markdown] question="z_score_or_reference"
# **Predict, then explain.** The next cell draws the correlations between channels for all three
# versions. Will z-scoring remove the shared disturbance? Will the reference? Write your guess, run
# the cell, and explain it from what each one subtracts.
# BEGIN SOLUTION
# Only the reference removes it. A z-score shifts and scales each channel by constants, which
# cannot change a correlation, so the first two pictures are the same. The disturbance is equal on
# all channels at each moment, so it is wholly in their mean, which the reference subtracts.
# END SOLUTION

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Draw the correlations between channels, for each version
panels = new_axes(subject, 1, 3, height=3.2, sharey=True)
edges = (0.5, good.shape[1] + 0.5, good.shape[1] + 0.5, 0.5)
for axes, (title, version) in zip(panels, versions.items(), strict=True):
    r = np.atleast_2d(np.corrcoef(version[::10].T))
    image = axes.imshow(r, cmap="RdBu_r", vmin=-1, vmax=1, extent=edges)
    axes.set(title=title, xlabel="good channel")
panels[0].set_ylabel("good channel")
plt.colorbar(image, ax=panels, label="r", shrink=0.8)
plt.show()

# %% [markdown]
# The disturbance makes every channel resemble every other, and z-scoring changes nothing. The
# reference removes it. The red specks that remain are pairs of electrodes that are neighbours on
# the brain, scattered by the scrambled numbering.
#
# The reference has two side effects. A bad channel is part of the mean, and so leaks into all the
# others: that is why we dropped the bad ones *first*. And afterwards the channels add up to
# exactly zero, so any one of them can be worked out from the rest. That will trip up the algebra
# in lesson 04.

# %% [markdown]
# ## Removing the mains
#
# A **filter** weakens some frequencies and lets others pass. A **low-pass** filter keeps those
# below a limit. A **band-pass** filter keeps one range, or **band**. A **notch** filter removes
# one narrow range, and its **quality factor** $Q$ is its frequency divided by its width.
#
# ![Gain against frequency for two filters. A band-pass is near 1 between 75 and 115 Hz and falls
# to 0 on both sides. A notch is near 1 everywhere except for a dip to 0 at 60 Hz. The dip is 12 Hz
# wide, so its Q is 5.](diagrams/band_pass_and_notch.png)
#
# Each curve is a filter's **frequency response**. Its height, the **gain**, is what a wave of that
# frequency is multiplied by: 1 leaves it alone, and 0 removes it.
#
# The notch below starts at 50 Hz, as in code copied from a European tutorial. **Before you move
# it,** guess what it does to the hum. Then put it where it belongs, and see what a small $Q$
# costs.

# %%
widgets.notch_explorer(subject)


# %% [markdown]
# A notch in the wrong place digs a hole in the brain signal, and leaves the hum. A wide one takes
# its neighbours with it. And one notch is not enough: the harmonics at 120 and 180 Hz lie beside
# and among the frequencies that will prove most useful.
#
# Two more facts about filters. First, a filter delays the signal, by different amounts at
# different frequencies. `signal.filtfilt` runs it forwards and then backwards, so that the delays
# cancel (**zero-phase** filtering). That uses the future, which is fine for a recording and
# impossible in a live device. Second, a narrow filter needs time to settle, about $Q$ cycles, or
# half a second here. So filter the whole recording once, and never each short piece of it.

# %% [markdown]
# ### Exercise: `filter_data`
#
# Remove 60, 120 and 180 Hz, and keep everything else up to 175 Hz. That includes the slowest
# waves: on some electrodes they follow the fingers, and lesson 03 measures them. `b, a =
# signal.iirnotch(frequency, Q, fs=fs)` designs one notch, as two short arrays of coefficients, and
# `signal.filtfilt(b, a, x, axis=...)` applies it. A $Q$ of 30 is a good choice. The check plays
# pure sine waves through your function, so any design that does the job passes. Only filter here:
# referencing is a separate step. It must work on a single channel too, and at any `fs`.


# %%
def filter_data(raw_eeg, fs=1000):
    """Return the recording (samples, channels) as floats, without the mains and two harmonics."""
    # BEGIN SOLUTION
    clean = raw_eeg.astype(float)
    for frequency in (60, 120, 180):
        b, a = signal.iirnotch(frequency, Q=30, fs=fs)
        clean = signal.filtfilt(b, a, clean, axis=0)
    return clean
    # END SOLUTION


check(filter_data)

# %% tags=["author"]
# Any design passes, so an answer is judged by what it does to tones.
MAINS = (60, 120, 180)
BRAIN = (10, 30, 50, 72, 90, 150)
FAR = 410  # free to stay or go: it tells a low-pass filter from wide notches
SLOW = 1  # as slow as a finger
TONES = [*MAINS, *BRAIN, FAR, SLOW]
GONE, KEPT = 0.1, 0.6  # a gentle band-pass from 5 to 175 Hz leaves 0.7 of 150 Hz


def all_tones(rng, fs, n_channels):
    """Every channel holds every tone, for 8 s: even a narrow notch has settled by the middle."""
    bins = np.zeros((fs // 2 + 1, n_channels), complex)
    bins[TONES] = np.exp(2j * np.pi * rng.random((len(TONES), n_channels)))
    return np.tile(50 * fs * np.fft.irfft(bins, axis=0), (8, 1))


def tone_gains(filtered, raw_eeg, fs):
    """Return how much of each tone is left in the middle second, as (tones, channels)."""
    if filtered.shape != raw_eeg.shape:
        raise ValueError("the shape has changed")
    middle = slice(round((len(raw_eeg) - fs) / 2), round((len(raw_eeg) + fs) / 2))
    after, before = (np.fft.rfft(one[middle], axis=0)[TONES] for one in (filtered, raw_eeg))
    return np.abs(after / before)


def well_filtered_channels(filtered, raw_eeg, fs):
    gains = tone_gains(filtered, raw_eeg, fs)
    mains, brain = gains[: len(MAINS)], gains[len(MAINS) : -2]
    return (mains < GONE).all(axis=0) & (abs(brain - 1) < 1 - KEPT).all(axis=0)


def is_filtered(value, raw_eeg, fs):
    return value.dtype.kind == "f" and well_filtered_channels(value, raw_eeg, fs).all()


@exercise(
    filter_data,
    accept=is_filtered,
    hints=[
        "signal.iirnotch(frequency, Q=30, fs=fs) designs one notch, and returns b and a.",
        "signal.filtfilt(b, a, x, axis=0) applies it. Feed each notch's output to the next.",
    ],
    otherwise="At any fs, tones at 60, 120 and 180 Hz must go, and others from 10 to 150 Hz stay.",
)
def cases(rng):
    yield all_tones(rng, 1000, 1), 1000
    yield all_tones(rng, 1000, 3), 1000.0
    yield all_tones(rng, 1200, 2), 1200  # a 60 Hz notch that was made for 1000 Hz lands on 72 Hz
    yield all_tones(rng, 1000, 2).astype(np.int16), 1000


@cases.caution(
    "Waves of 1 Hz are filtered out. The first feature of lesson 03, a window's mean voltage, "
    "measures just those, and would be left with next to nothing. Leave out the high-pass, or "
    "put its edge near 0.1 Hz."
)
def the_slow_potential_is_removed(value, raw_eeg, fs):
    return (tone_gains(value, raw_eeg, fs)[-1] < KEPT).all()


# %%
filter_data = use(filter_data)

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Draw the spectrum of the good channels, before and after filter_data
axes = new_axes(subject, height=3)
for label, version, colour in (
    ("before", good, "darkgrey"),
    ("after", filter_data(good, fs), "C0"),
):
    hertz, power = power_spectra(version, fs)
    axes.plot(
        hertz[1:220], 10 * np.log10(np.median(power, axis=1))[1:220], label=label, color=colour
    )
axes.set(xlabel="frequency (Hz)", ylabel="power (dB)", title="The median channel")
axes.legend()
plt.show()

# %% [markdown]
# The spikes have become narrow dips, and the rest of the spectrum is as it was. Always check a
# filter like this, on its output.
#
# The library has these tools too, for later lessons: `ff.features.notch`, `bandpass`,
# `rereference` and `find_bad_channels`. The last also catches channels that are flat, or rough
# without being large.

# %%
# The library returns indices, so add 1 to get channel numbers.
print("The library's bad channels:", (ff.features.find_bad_channels(ecog) + 1).tolist())

# %% [markdown]
# ## Summary
#
# - The DFT of $T$ seconds has bins $1/T$ hertz apart, up to half the sampling rate.
# - ECoG's power falls steeply with frequency, and the mains adds spikes at 60 Hz and its
#   multiples.
# - Find bad channels against the median, in the training data, and drop them all in one step.
# - A reference subtracts a mean over channels. A z-score subtracts a mean over time.
# - The order is: drop bad channels, reference, filter the whole recording, and only then cut it
#   into pieces.

# %% [markdown]
# ## Further reading
#
# - de Cheveigné A and Nelken I (2019). Filters: when, why, and how (not) to use them. *Neuron*
#   102(2), 280-293. <https://doi.org/10.1016/j.neuron.2019.02.039>. Read it for the ways in which
#   a filter can mislead you, and for how to choose and report one.
# - Miller KJ, Sorensen LB, Ojemann JG and den Nijs M (2009). Power-law scaling in the brain
#   surface electric potential. *PLoS Computational Biology* 5(12), e1000609.
#   <https://doi.org/10.1371/journal.pcbi.1000609>. It measures how ECoG's power falls with
#   frequency, and shows how simple models of neurons could cause that.
# - The NumPy developers. `numpy.fft.rfft`.
#   <https://numpy.org/devdocs/reference/generated/numpy.fft.rfft.html>. Look here for how many
#   bins come back, and along which axis.

# %% [markdown]
# ## Quiz
#
# **1.** Multiply one channel of a copy of `good` by 800, and apply `common_average`. What happens
# to the SD of the others?
#
# <details><summary>Answer</summary>
#
# With 60 channels, each receives a sixtieth of the bad one: about 13 times its own size. One
# failing electrode has ruined them all. Compare `ff.features.rereference(copy, "median")`.
#
# </details>
#
# **2.** Many students add a low-pass filter at 40 Hz, as is usual for EEG. What share of the
# variance does `ff.features.bandpass(good, fs, 0.5, 40)` keep? Is that a good argument for it?
#
# <details><summary>Answer</summary>
#
# Divide its `.var()` by `good.var()`: most of it. But variance is not information. The next lesson
# shows that the best signal about fingers lies in the sliver that this filter throws away.
#
# </details>
#
# **3.** Filter `good[5000:5100]` on its own, and compare it with the same rows of
# `filter_data(good)`. Are they equal?
#
# <details><summary>Answer</summary>
#
# No. In 100 ms the notch has not settled, so much of the hum is still there.
#
# </details>

# %%
my_progress(2)
