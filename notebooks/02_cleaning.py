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

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Diagram: sampling and aliasing
from fingerflex_lib.teaching import diagram

diagram(
    'sampling_and_aliasing',
    'Two waves, each sampled every millisecond. The samples of a 100 Hz wave trace it clearly. '
    'The samples of a 900 Hz wave fall on exactly the same points, and so look like the 100 Hz '
    'wave.',
)

# %% [markdown]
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

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Diagram: dft bins
from fingerflex_lib.teaching import diagram

diagram(
    'dft_bins',
    'On the left, a signal of 100 samples is the sum of a large wave of 2 cycles and a half-'
    'sized wave of 10 cycles. On the right, its DFT has 51 bins, 10 Hz apart from 0 to 500 Hz. '
    'All are zero except bin 2, at 20 Hz, and bin 10, at 100 Hz, which is half as tall.',
)


# %% [markdown]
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
    raise NotImplementedError  # replace this line with your code


check(power_spectra)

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
    raise NotImplementedError  # replace this line with your code


check(find_noisy_channels)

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
    raise NotImplementedError  # replace this line with your code


check(drop_channels)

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

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Diagram: common average reference
from fingerflex_lib.teaching import diagram

diagram(
    'common_average_reference',
    'Four made-up channels share one large slow wave, and channel 2 also has a brief burst. The'
    ' mean over channels is the slow wave alone. After it is subtracted, the channels are level'
    ' and the burst on channel 2 stands out.',
)


# %% [markdown]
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
    raise NotImplementedError  # replace this line with your code


check(common_average)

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

# %% [markdown]
# **Predict, then explain.** The next cell draws the correlations between channels for all three
# versions. Will z-scoring remove the shared disturbance? Will the reference? Write your guess, run
# the cell, and explain it from what each one subtracts.
#
# <!-- answer to z_score_or_reference: -->

# %% [markdown]
# <!-- answer to z_score_or_reference: -->
# **Your answer.** Double-click here, and write it in place of this sentence.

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

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Diagram: band pass and notch
from fingerflex_lib.teaching import diagram

diagram(
    'band_pass_and_notch',
    'Gain against frequency for two filters. A band-pass is near 1 between 75 and 115 Hz and '
    'falls to 0 on both sides. A notch is near 1 everywhere except for a dip to 0 at 60 Hz. The'
    ' dip is 12 Hz wide, so its Q is 5.',
)

# %% [markdown]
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
    raise NotImplementedError  # replace this line with your code


check(filter_data)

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
