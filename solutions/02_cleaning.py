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
# An electrode records the brain, and also the building's wiring, its own loose contact, and
# whatever happens at the reference electrode. A decoder cannot know which is which. It will
# happily spend its few minutes of training data on learning the noise.
#
# **In this lesson** (50 minutes) you will
#
# - read a power spectrum, and find the mains in it;
# - find bad channels, and remove them without removing the wrong ones;
# - see how a reference differs from a z-score;
# - write `filter_data`, the first step of your decoder.

# %% tags=["install"]
# In Colab, this cell installs the course kit. Anywhere else it does nothing.
import importlib.util
import subprocess
import sys

KIT = ""
if "google.colab" in sys.modules and not importlib.util.find_spec("fingerflex_lib"):
    from google.colab import files

    if not KIT:
        print("Upload the kit: its .whl file, or a zip of its repository.")
        KIT = next(iter(files.upload()))
    subprocess.run([sys.executable, "-m", "pip", "install", KIT], check=True)
    importlib.invalidate_caches()

# %%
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
# ## The spectrum
#
# Any signal can be written as a sum of sine waves. The **power spectrum** says how much of its
# variance lies at each frequency. Things that are hopelessly tangled in time often lie far apart
# in frequency, which makes this the first plot to draw of any new recording.
#
# One Fourier transform of the whole signal gives a very noisy spectrum. **Welch's method** cuts
# the signal into pieces, takes each one's spectrum, and averages them. The length of a piece sets
# the resolution: pieces of $T$ seconds can tell apart frequencies $1/T$ hertz apart. Remember that
# rule, because it returns in the next lesson.

# %% [markdown]
# ### Exercise: the spectrum of every channel
#
# Call `signal.welch` with pieces of one second, and its other settings as they come. Run
# `signal.welch?` in a cell to read about its arguments.


# %%
def power_spectra(ecog, fs):
    """Return frequencies (bins,) and power (bins, channels), with one bin a hertz."""
    # BEGIN SOLUTION
    return signal.welch(ecog, fs, nperseg=round(fs), axis=0)
    # END SOLUTION


check(power_spectra)

# %% [markdown]
# Power spans so many orders of magnitude that we plot it in **decibels**, $10 \log_{10}$ of the
# power. Every 10 dB is a factor of ten.

# %%
power_spectra = use(power_spectra)

hertz, power = power_spectra(ecog, fs)
decibels = 10 * np.log10(power + 1e-30)
typical = np.median(decibels, axis=1)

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
#    membranes smooth what passes through them. It is why the raw traces showed only slow waves. It
#    does not mean that the slow waves hold the information.
# 2. **Sharp spikes stand at 60 Hz and its multiples.** No brain keeps such perfect time. That is
#    the mains supply, picked up by the leads. It is 60 Hz in the United States, where these
#    patients were recorded, and 50 Hz in much of the world. The hum is not a pure sine wave, so it
#    has *harmonics* at 120, 180 Hz and beyond.
# 3. **Above 200 Hz very little is left,** since the amplifier's filter sets in. There is little
#    to gain from looking higher.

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

# %%
find_noisy_channels = use(find_noisy_channels)

noisy = np.array(find_noisy_channels(ecog, factor=3), dtype=int)
spread, numbers = ecog.std(axis=0), np.arange(1, ecog.shape[1] + 1)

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

# %%
drop_channels = use(drop_channels)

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
# remedy is the **common-average reference**: at each moment, subtract the mean over all $C$
# channels.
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

# %% [markdown]
# The competition's data has been referenced like this already, and so has the practice data. To
# see the effect, we put a disturbance back in: the same slow wave on every channel. Each picture
# shows the correlation of every channel with every other.

# %%
common_average = use(common_average)

disturbance = 2 * np.median(spread) * np.sin(2 * np.pi * 1.3 * np.arange(len(good)) / fs)
disturbed = good + disturbance[:, None]
versions = {
    "with a shared disturbance": disturbed,
    "z-scored": (disturbed - disturbed.mean(axis=0)) / disturbed.std(axis=0),
    "common-average reference": common_average(disturbed),
}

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
# A **filter** weakens some frequencies and lets others pass. A *band-pass* filter keeps one range.
# A *notch* filter removes one narrow range, and its quality factor $Q$ is its frequency divided by
# its width.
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
# cancel. That uses the future, which is fine for a recording and impossible in a live device.
# Second, a narrow filter needs time to settle, about $Q$ cycles, or half a second here. So filter
# the whole recording once, and never each short window.

# %% [markdown]
# ### Exercise: `filter_data`
#
# Remove 60, 120 and 180 Hz, and keep the rest of 5 to 175 Hz.
# `b, a = signal.iirnotch(frequency, Q, fs=fs)` designs one notch, and
# `signal.filtfilt(b, a, x, axis=...)` applies it. A $Q$ of 30 is a good choice. The check plays
# pure tones through your function, so any design that does the job passes. Only filter here:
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

# %%
filter_data = use(filter_data)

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
print("The library's bad channels:", (ff.features.find_bad_channels(ecog) + 1).tolist())

# %% [markdown]
# ## Summary
#
# - ECoG's power falls steeply with frequency, and the mains adds spikes at 60 Hz and its
#   multiples.
# - Find bad channels against the median, in the training data, and drop them all in one step.
# - A reference subtracts a mean over channels. A z-score subtracts a mean over time.
# - The order is: drop bad channels, reference, filter the whole recording, and only then cut
#   windows.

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
