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
# # 01. The data
#
# Before building anything, look at what was measured. Most failed decoders fail on something that
# ten minutes of plotting would have shown.
#
# **In this lesson** (45 minutes) you will
#
# - learn what ECoG records, and how the experiment went;
# - discover that the glove is slower than its file claims;
# - see why the ring finger is not scored;
# - find the first trace of movement in the brain signal.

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

import fingerflex_lib as ff
from fingerflex_lib.teaching import check, from_my_work, hint, keep_in_drive, my_progress, use
from fingerflex_lib.teaching import course_data, widgets
from fingerflex_lib.teaching.plots import new_axes, plot_fingers

keep_in_drive()  # only in Colab, which would otherwise forget your answers
subjects = course_data()
subject = subjects[0]
ecog, glove, fs = subject.train_ecog, subject.train_glove, subject.fs
subject

# %% [markdown]
# ## What ECoG is
#
# When drugs cannot control someone's epilepsy, a surgeon may remove the piece of cortex where the
# seizures begin. To find it, a thin sheet of electrodes is laid on the surface of the brain, under
# the skull, for about a week. This is **electrocorticography**, or ECoG. While they wait for a
# seizure, some patients volunteer for experiments.
#
# Each electrode here is a disc with 2.3 mm exposed, and they sit 1 cm apart in a grid of 8 by 6 or
# 8 by 8. Under each lie hundreds of thousands of neurons. Their synaptic currents flow along
# dendrites that all point the same way, at right angles to the surface, so the currents add up to
# a voltage that can be measured. We do not hear single neurons. We hear the crowd.
#
# | Method | Where | Each channel hears | Single fingers? |
# |---|---|---|---|
# | EEG | on the scalp | centimetres, blurred by the skull | barely |
# | ECoG | on the brain | a few millimetres | yes |
# | Microelectrodes | in the brain | single neurons | yes |
#
# The grid was placed for the patient's treatment and not for us, so only a few electrodes happen
# to lie over the hand area of the motor cortex. In the competition's files the channels are also
# scrambled, so their numbers say nothing about where they are. We will have to find the useful
# ones from the data.

# %% [markdown]
# ## The experiment
#
# A word on a screen names a finger for 2 s, and the patient flexes it repeatedly, typically three
# to five times. Then the screen is blank for 2 s. Each finger is cued 30 times, in random order,
# which makes ten minutes. The hand is the one opposite the grid, because each hemisphere controls
# the other side of the body.
#
# `course_data` read the recordings for you. For files of your own,
# `ff.load("a file, folder or zip")` returns the same kind of list. Each subject has a **training**
# part, with both ECoG and glove, and a **test** part, whose glove we must predict. We leave the
# test part alone until lesson 05.

# %%
plot_fingers(subject, glove, fs=fs, title="The glove")

# %% [markdown]
# You can read the protocol off the figure: a bout about every four seconds, one finger at a time.
# The competition's files do not include the cues, only what the hand did. The values are roughly
# z-scores, so rest lies a little below zero. Notice that rest is not perfectly level. The glove
# slips, and fingers settle differently after each bout, and no decoder will find that in the
# brain.
#
# Now the ECoG. **Before you move the sliders,** guess: can you tell from the raw voltage when the
# hand is moving?

# %%
widgets.signal_browser(subject)


# %% [markdown]
# Probably you cannot. The traces are dominated by large, slow waves that go on whatever the hand
# does. The information is there, but it is small, and the next two lessons are about bringing it
# out.

# %% [markdown]
# ## The glove up close

# %% [markdown]
# ### Exercise: cut out a stretch of time
#
# Return the samples from `start` seconds up to, but not including, `end` seconds. Round each time
# to the nearest sample, as in lesson 00.

# %%
def cut_segment(values, start, end, fs):
    """Return the rows of `values` from `start` to `end`, both in seconds. It has 1 or 2 axes."""
    raise NotImplementedError  # replace this line with your code


check(cut_segment)

# %% [markdown]
# Use it to zoom in on one second of the thumb in motion.

# %%
cut_segment = use(cut_segment)

start = max(0, glove[:-1000, 0].argmax() / fs - 0.5)
piece = cut_segment(glove[:, 0], start, start + 1, fs)

axes = new_axes(subject, height=2.6)
axes.plot(np.arange(len(piece)) * 1000 / fs, piece)
axes.set(xlabel="time (ms)", ylabel="thumb flexion", title="One second of the glove")
plt.show()


# %% [markdown]
# A staircase! The file has a thousand rows a second, but the glove was read far less often, and
# each reading was repeated until the next came.

# %% [markdown]
# ### Exercise: how fast is the glove really?
#
# Find the samples at which the value changes. The typical gap between two changes gives the true
# rate. Use the *median* gap: a finger at rest sometimes gives the same reading twice, which makes
# a few gaps too long. The rate need not be a whole number.

# %%
def update_rate(flexion, fs):
    """Return how many fresh readings a second a held signal has. flexion has shape (samples,)."""
    raise NotImplementedError  # replace this line with your code


check(update_rate)

# %%
update_rate = use(update_rate)

print(f"The file has {fs:.0f} rows a second. The glove has {update_rate(glove[:, 0], fs):.0f}.")


# %% [markdown]
# The competition's glove was read 25 times a second. So there is no point in making a fresh
# prediction every millisecond: about 20 a second will do, with the rest filled in. That cuts our
# work fifty-fold. The glove also reports about 37 ms late, which will matter in lesson 07.

# %% [markdown]
# ## Why the ring finger is not scored
#
# Lay your hand flat, palm up, and try to bend only your ring finger. Then bend only the little
# finger, and watch the ring finger. The data should show the same thing.
#
# The **correlation** of two signals is the mean product of their z-scores:
#
# $$r = \frac{1}{n}\sum_t \frac{x_t - \bar x}{s_x}\,\frac{y_t - \bar y}{s_y}$$
#
# It is positive when they tend to be high at the same moments. Fingers that take turns and never
# move together have a slightly *negative* $r$, since one being up means that the other is down.

# %% [markdown]
# ### Exercise: which fingers move together?
#
# NumPy has a function for this. Mind which axis it takes to be time.

# %%
def finger_correlations(glove):
    """Return the (5, 5) matrix of r between fingers. glove has shape (samples, 5)."""
    raise NotImplementedError  # replace this line with your code


check(finger_correlations)

# %%
finger_correlations = use(finger_correlations)

panels = new_axes(subject.source, 1, len(subjects), height=3.4, squeeze=False, sharey=True)[0]
for axes, one in zip(panels, subjects, strict=True):
    r = finger_correlations(one.train_glove[::40])
    axes.imshow(np.where(np.eye(5), np.nan, r), cmap="RdBu_r", vmin=-1, vmax=1)
    for row, column in np.argwhere(np.eye(5) == 0):
        axes.text(column, row, f"{r[row, column]:.2f}", ha="center", va="center", fontsize=9)
    axes.set_xticks(range(5), ff.FINGERS)
    axes.set_yticks(range(5), ff.FINGERS)
    axes.set_title(f"{one.name}: r between fingers")
plt.show()


# %% [markdown]
# The red cells lie next to the diagonal: fingers go with their neighbours, and in some people much
# more than in others. The thumb is nearly independent. The ring finger is pulled from both sides,
# for two reasons.
#
# - **Mechanics.** The muscles that bend and straighten the fingers lie in the forearm, and are
#   shared. The deep flexor serves the middle, ring and little fingers from one muscle belly, and
#   bands of tissue link the extensor tendons on the back of the hand. The thumb has muscles of its
#   own, and the index and little fingers each have an extra extensor. The ring finger has neither.
# - **Control.** The cortex has no separate button for each finger. Their territories overlap, and
#   a command for one spills over into the next.
#
# A score for the ring finger would therefore largely repeat those of its neighbours. The
# competition left it out. You must still submit a column for it.

# %% [markdown]
# ## A first sign of movement in the brain
#
# A response too small to see in one trial may show in the average of many. The noise differs from
# trial to trial, and shrinks as $1/\sqrt{n}$, while whatever is locked to the movement stays. We
# need to know when each bout begins.

# %% [markdown]
# ### Exercise: when does each bout begin?
#
# A sample is an **onset** if it is above `threshold`, and none of the `quiet` samples before it
# is. The pause matters: without it, every flexion of a bout would count as a new one. The time
# before the recording counts as rest, and there may be no bout at all.

# %%
def movement_onsets(flexion, threshold, quiet):
    """Return the sample numbers at which bouts begin. flexion has shape (samples,)."""
    raise NotImplementedError  # replace this line with your code


check(movement_onsets)


# %% [markdown]
# ### Exercise: average around the onsets
#
# For each onset, cut from `before` samples before it up to, but not including, `after` samples
# after it, and average the pieces. Leave out an onset whose piece would run off either end of the
# recording. The values may be int16.

# %%
def triggered_average(values, onsets, before, after):
    """Return the mean piece, of shape (before + after, columns). values is (samples, columns)."""
    raise NotImplementedError  # replace this line with your code


check(triggered_average)

# %% [markdown]
# We average two things about each channel. One is the voltage. The other is its *roughness*: how
# far it jumps from one sample to the next, which ignores slow waves and picks out fast activity.
# Then we plot the channel whose roughness rises most.

# %%
movement_onsets, triggered_average = use(movement_onsets), use(triggered_average)

onsets = movement_onsets(glove[:, 0], threshold=1.5, quiet=1500)
roughness = np.abs(np.diff(ecog.astype(np.float32), axis=0))
mean_roughness = triggered_average(
    roughness / roughness.mean(axis=0).clip(1e-12), onsets, 1000, 4000
)
channel = mean_roughness[1000:3000].mean(axis=0).argmax()

time = np.arange(-1000, 4000) / fs
panels = new_axes(subject, 3, height=5, sharex=True)
panels[0].plot(time, triggered_average(glove, onsets, 1000, 4000)[:, 0], color="black")
panels[0].set(
    ylabel="thumb flexion", title=f"Channel {channel + 1}, mean of {len(onsets)} thumb bouts"
)
panels[1].plot(time, triggered_average(ecog, onsets, 1000, 4000)[:, channel])
panels[1].set(ylabel="voltage (counts)")
panels[2].plot(time, ff.features.smooth(mean_roughness[:, channel], 25))
panels[2].set(ylabel="roughness\n(1 is usual)", xlabel="time from onset (s)")
for axes in panels:
    axes.axvline(0, color="grey", linestyle="--")
plt.show()

# %% [markdown]
# Compare the two lower panels. On a channel over the thumb's patch of cortex, roughness climbs as
# the thumb starts, stays up through the bout, and falls back. The average voltage is far less
# clear. Fast activity has a different phase on every trial, so it cancels in an average of the
# voltage. Taking its *size* first is what saves it. That idea, measuring how strong the fast
# activity is, underlies almost every feature in this course.
#
# Be a little suspicious, too: we picked the best of many channels, and the best of many will look
# good even by luck. Question 3 gives you a control.

# %% [markdown]
# ## Summary
#
# - ECoG is the summed activity under an electrode on the brain. Few of the electrodes cover the
#   hand area.
# - The glove is a 25 Hz staircase with a drifting resting level.
# - Neighbouring fingers move together, so the ring finger is not scored.
# - Movement shows in the strength of fast activity, much more than in the raw voltage.

# %% [markdown]
# ## Quiz
#
# **1.** For what share of the time is the thumb flexed above 1? What would a decoder that always
# says "rest" score?
#
# <details><summary>Answer</summary>
#
# `(glove[:, 0] > 1).mean()` is roughly a tenth. Saying "rest" is right most of the time, but a
# constant has no correlation, and scores 0. That is one reason to use correlation and not
# accuracy.
#
# </details>
#
# **2.** Repeat the last figure for the little finger (column 4). Is the best channel the same?
#
# <details><summary>Answer</summary>
#
# Change both `glove[:, 0]` and the `[:, 0]` of the top panel. It is usually another channel. The
# fingers are laid out in order along the motor cortex, which is called somatotopy, and it is why
# they can be told apart at all.
#
# </details>
#
# **3.** Replace the onsets with as many random times. How high does the best channel's roughness
# get now?
#
# <details><summary>Answer</summary>
#
# Use `onsets = np.random.default_rng(0).integers(1000, len(glove) - 4000, len(onsets))`. What is
# left is what luck and choosing the best channel can do. With so few bouts it may come
# surprisingly close to the real response, which is why a decoder pools many channels.
#
# </details>

# %%
my_progress(1)
