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
# **In this lesson** (55 minutes) you will
#
# - learn what ECoG records, and how the experiment went;
# - discover that the glove is slower than its file claims;
# - see why the ring finger is not scored;
# - find the first trace of movement in the brain signal.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Set-up: import the tools and load the data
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

# %% [markdown]
# The set-up cell provides `subjects`, and the first of them as `subject`. That subject's training
# recording is in `ecog` (samples, channels) and `glove` (samples, 5), and `fs` is its sampling
# rate. The glove's columns are thumb, index, middle, ring and little.

# %%
subject

# %% [markdown]
# ## What ECoG is
#
# When drugs cannot control someone's epilepsy, a surgeon may remove the piece of cortex where the
# seizures begin. To find it, a thin sheet of electrodes is laid on the surface of the brain, under
# the skull, for about a week. This is **electrocorticography**, or ECoG. While they wait for a
# seizure, some patients volunteer for experiments.
#
# ![The left side of a brain. The central sulcus runs down from the top, with the motor strip just
# in front of it and the hand area in the strip's upper half. A grid of 8 by 6 electrodes covers
# much more than the hand area. An enlargement shows five overlapping finger patches, from the
# thumb at the bottom to the little finger at the top, under electrodes 1 cm
# apart.](diagrams/grid_on_the_motor_strip.png)
#
# Find the **central sulcus**, the groove that runs down the side of each half, or **hemisphere**,
# of the brain. The ridge just in front of it is the **motor strip** (the **primary motor
# cortex**), which sends commands to the muscles. The ridge behind it receives touch. The strip
# holds a map of the body, an arrangement called **somatotopy**, and the part for the hand is the
# **hand area**. Count how few electrodes lie on it.
#
# Each electrode here is a disc with 2.3 mm exposed, and they sit 1 cm apart in a grid of 8 by 6 or
# 8 by 8. Under each lie hundreds of thousands of nerve cells, or **neurons**. A neuron receives
# messages at contacts called **synapses**, and each message drives a tiny current along its
# branches, the **dendrites**. The main dendrites all point the same way, at right angles to the
# surface, so the currents add up to a voltage that can be measured. We do not hear single neurons.
# We hear the crowd.
#
# ![A slice through scalp, skull, dura, fluid and cortex. An EEG electrode sits on the scalp, and
# an ECoG electrode directly on the cortex, above a row of upright neurons. Beside it, the voltage
# is drawn as a sum of a slow rhythm, which shrinks during movement, and fast broadband activity,
# which grows.](diagrams/what_an_electrode_hears.png)
#
# On the left, the ECoG electrode lies beneath both the skull and the **dura**, the brain's tough
# wrapping. **Electroencephalography** (EEG) has to listen through them. On the right are the
# crowd's two sounds. Neurons that act in step make large, slow **rhythms**, like a chant. Neurons
# that are each busy with their own work make a faint hiss, like chatter, which is called
# **broadband** activity. Movement quietens the chant and raises the chatter. The picture
# exaggerates the hiss, so that you can see it.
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
# A word on a screen, the **cue**, names a finger for 2 s, and the patient flexes it repeatedly,
# typically three to five times. Then the screen is blank for 2 s. That is one **trial**. Each
# finger is cued 30 times, in random order, which makes ten minutes. The hand is the one opposite
# the grid, because each hemisphere controls the other side of the body.
#
# ![Two trials on a time line of eight seconds. The screen shows thumb for 2 s, is blank for 2 s,
# shows middle for 2 s, and is blank again. After a reaction time, the cued finger flexes three or
# four times, and runs on a little into the rest.](diagrams/cue_and_flexions.png)
#
# The top row is what the patient sees, and the curves are what the hand does. A bout begins one
# **reaction time** after its cue, and may run on into the rest.

# %% [markdown]
# ### Primer: z-scores
#
# A glove sensor reports numbers such as 600 or 1500, in units that mean nothing to us and that
# differ from finger to finger. To compare signals, we put them on one scale. That takes two
# numbers from each. The **mean** $\bar x$ is its average. The **standard deviation** (SD) $s_x$ is
# its typical distance from the mean: square the distances, average them, and take the root. Before
# the root is taken, it is called the **variance**.
#
# ![The same made-up finger trace twice. As measured, it rests at 600 and peaks at 1500, with a
# mean of 675 and an SD of 212. As z-scores it has the same shape, but rests just below 0 and peaks
# near 4, with a mean of 0 and an SD of 1.](diagrams/z_score_scale.png)
#
# Compare the two panels: only the numbers on the vertical axis have changed. The **z-score** of
# the value $x_t$ at time $t$ says how many SDs it lies above the mean:
#
# $$z_t = \frac{x_t - \bar x}{s_x}$$
#
# So z-scores always have a mean of 0 and an SD of 1, and no units. A z-score of 3 is unusually
# high, whatever was measured. In NumPy, `(x - x.mean(axis=0)) / x.std(axis=0)` z-scores each
# column of `x` on its own. This is also called **standardising**.

# %% [markdown]
# ### The glove's recording
#
# The set-up cell read the recordings for you, with `course_data`. For files of your own,
# `ff.load("a file, folder or zip")` returns the same kind of list. Each subject has a **training**
# part, with both ECoG and glove, and a **test** part, whose glove we must predict. We leave the
# test part alone until lesson 05.

# %%
plot_fingers(subject, glove, fs=fs, title="The glove")

# %% [markdown]
# You can read the experiment off the figure: a bout about every four seconds, one finger at a time.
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
    # BEGIN SOLUTION
    return values[round(start * fs) : round(end * fs)]
    # END SOLUTION


check(cut_segment)

# %% tags=["author"]
from fingerflex_lib.teaching import exercise
from fingerflex_lib.teaching.inputs import between, large_integers, noise


@exercise(
    cut_segment,
    hints=["Turn both times into sample numbers with round().", "Then slice the first axis."],
    otherwise="`values` may have one axis or two.",
)
def cases(rng):
    yield noise(rng, 14, 2), 1, 3, 4
    yield noise(rng, 90, 3), 0.29, 0.57, 100  # both products fall just short of a whole number
    yield noise(rng, 80, 2), 0.114, 0.336, 100  # times between samples
    yield noise(rng, 80, 2), 0.626, 1.342, 50
    yield noise(rng, 20, 2), 0, 2, 10
    yield rng.normal(size=40), 0.005, 0.015, 1000.0


# %% [markdown]
# Use it to zoom in on one second of the thumb in motion.

# %%
cut_segment = use(cut_segment)

# Column 0 is the thumb. Start half a second before its deepest flexion.
start = max(0, glove[:-1000, 0].argmax() / fs - 0.5)
piece = cut_segment(glove[:, 0], start, start + 1, fs)  # (samples,)

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Draw that second
axes = new_axes(subject, height=2.6)
axes.plot(np.arange(len(piece)) * 1000 / fs, piece)
axes.set(xlabel="time (ms)", ylabel="thumb flexion", title="One second of the glove")
plt.show()


# %% [markdown]
# A staircase! The file has a thousand rows a second, but the glove was read far less often, and
# each reading was repeated until the next came. This is called **sample and hold**.

# %% [markdown]
# ### Exercise: how fast is the glove really?
#
# Find the samples at which the value changes. The typical gap between two changes gives the true
# rate. Use the **median** gap, the middle one in order of size: a finger at rest sometimes gives
# the same reading twice, which makes a few gaps too long. The rate need not be a whole number.


# %%
def update_rate(flexion, fs):
    """Return how many fresh readings a second a held signal has. flexion has shape (samples,)."""
    # BEGIN SOLUTION
    changes = np.flatnonzero(np.diff(flexion))
    return fs / np.median(np.diff(changes))
    # END SOLUTION


check(update_rate)


# %% tags=["author"]
@exercise(
    update_rate,
    hints=[
        "np.diff is 0 wherever the value is held, and np.flatnonzero finds the other places.",
        "A second np.diff, of those places, gives the gaps in samples. Take their median.",
        "With a change every g samples and fs samples a second, how many are there a second?",
    ],
)
def cases(rng):
    for gap, fs in [(4, 100), (40, 1000.0), (14, 600)]:
        # The first, middle and last gaps are long, as when a reading is repeated.
        usual = [1] * between(rng, 4, 6)
        repeats = np.array([1, 7, *usual, 1, 5, 1, *usual, 3, 1])
        directions = np.resize([1, -1, 1, 1, -1, -1, 1, -1], len(repeats))
        readings = np.cumsum(rng.uniform(0.5, 2, len(repeats)) * directions)
        yield np.repeat(readings, gap * repeats), fs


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
# The **correlation** of two signals $x$ and $y$, of $n$ samples each, is the mean product of their
# z-scores:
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
    # BEGIN SOLUTION
    return np.corrcoef(glove.T)
    # END SOLUTION


check(finger_correlations)


# %% tags=["author"]
@exercise(
    finger_correlations,
    hints=["np.corrcoef does the arithmetic.", "It expects one variable a row, not a column."],
)
def cases(rng):
    for n_samples in (12, 40):
        glove = noise(rng, n_samples, 5)
        glove[:, 1] = 0.2 * glove[:, 1] - glove[:, 0]  # so that one r is negative
        yield (glove,)


# %%
finger_correlations = use(finger_correlations)

# %% [markdown] question="fingers_that_correlate"
# **Predict, then explain.** The next cell draws $r$ for every pair of fingers. Only one finger is
# cued at a time. Which pairs will have a positive $r$, and which a negative one? Write your guess,
# run the cell, and explain both signs.
# BEGIN SOLUTION
# Neighbours among the index, middle, ring and little fingers are positive, because a cued finger
# drags the next one along. Most other pairs are slightly negative: they take turns, so while one
# is above its mean, the other rests below its own.
# END SOLUTION

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Draw each subject's matrix of correlations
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
# - **Mechanics.** The muscles that bend the fingers (**flexors**) and straighten them
#   (**extensors**) lie in the forearm, pull on cords called **tendons**, and are shared. One flexor
#   serves the middle, ring and little fingers together, and bands of tissue link the extensor
#   tendons on the back of the hand. The thumb has muscles of its own, and the index and little
#   fingers each have an extra extensor. The ring finger has neither.
# - **Control.** The cortex has no separate button for each finger. Their territories overlap, and
#   a command for one spills over into the next.
#
# ![The back of a right hand. One muscle in the forearm sends a tendon to each of the four fingers.
# Two bands form a V from the ring finger's tendon to those of the middle and little fingers. The
# thumb, index and little fingers each also have a muscle of their
# own.](diagrams/ring_finger_tendons.png)
#
# Follow the grey tendon of the ring finger up to the black V. When either neighbour bends, it
# pulls on that tendon too. The bands differ from hand to hand.
#
# A score for the ring finger would therefore partly repeat those of its neighbours. The
# competition left it out. You must still submit a column for it.

# %% [markdown]
# ## A first sign of movement in the brain
#
# A response too small to see in one trial may show in the average of many. The noise differs from
# trial to trial, and in an average of $n$ it shrinks as $1/\sqrt{n}$, while whatever is locked to
# the movement stays. This is an **event-triggered average**, and papers call each trial's piece an
# **epoch**.
#
# ![Three made-up trials, each with a burst of fast activity after the onset. On the left, the mean
# of 30 such voltages stays around zero. On the right, their absolute values are averaged instead,
# and the mean shows a clear step for as long as the burst
# lasts.](diagrams/averaging_over_onsets.png)
#
# What we average matters. Every grey trial has a burst, but its ups and downs fall at different
# moments, so on the left they mostly cancel. On the right the signs are dropped first. To try
# this, we need to know when each bout begins.

# %% [markdown]
# ### Exercise: when does each bout begin?
#
# A sample is an **onset** if it is above `threshold`, and none of the `quiet` samples before it
# is. The pause matters: without it, every flexion of a bout would count as a new one. The time
# before the recording counts as rest, and there may be no bout at all.


# %%
def movement_onsets(flexion, threshold, quiet):
    """Return the sample numbers at which bouts begin. flexion has shape (samples,)."""
    # BEGIN SOLUTION
    above = np.flatnonzero(flexion > threshold)
    return above[np.diff(above, prepend=-np.inf) > quiet]
    # END SOLUTION


check(movement_onsets)


# %% tags=["author"]
def bouts(rng, threshold, quiet, lengths):
    """Make a case in which the finger rests and flexes in turn, for these numbers of samples."""
    flexion = np.repeat(np.resize([threshold - 1, threshold + 1], len(lengths)), lengths)
    return flexion + rng.uniform(-0.3, 0.3, len(flexion)).round(2), threshold, quiet


@exercise(
    movement_onsets,
    hints=[
        "Begin with the sample numbers at which the flexion is above the threshold.",
        "The first of them is an onset. So is any that is over `quiet` after the one before.",
        "np.diff(above, prepend=-np.inf) gives each one's distance from the one before.",
    ],
    otherwise="An onset is above the threshold, and none of the `quiet` samples before it is.",
)
def cases(rng):
    yield bouts(rng, 1.0, 3, [4, 1, 1, 1, 4, 1])
    yield bouts(rng, 2.5, 20, [between(rng, 25, 40), 5, 9, 30, 8, 4, 7, 3, 45, 3, 8, 3, 5])
    yield bouts(rng, 1.5, 10, [15, 4, 9, 2, 10, 3, 11, 2, 4])  # pauses on each side of enough
    yield bouts(rng, 1.0, 10, [2, 4, 14, 3])  # a look-back that runs off the start
    yield bouts(rng, 0.5, 6, [0, 3, 9, 2, 8])  # a bout at sample 0
    yield bouts(rng, 1.0, 4, [6, 2, 3])
    yield np.array([0.0, 0, 0, 1, 2, 0, 1, 2, 0, 0, -3, 0]), 1.0, 2  # samples on the threshold
    yield bouts(rng, 1.0, 4, [12])  # no bout


# %% [markdown]
# ### Exercise: average around the onsets
#
# For each onset, cut from `before` samples before it up to, but not including, `after` samples
# after it, and average the pieces. Leave out an onset whose piece would run off either end of the
# recording. The values may be int16.


# %%
def triggered_average(values, onsets, before, after):
    """Return the mean piece, of shape (before + after, columns). values is (samples, columns)."""
    # BEGIN SOLUTION
    fitting = [onset for onset in onsets if before <= onset <= len(values) - after]
    return np.mean([values[onset - before : onset + after] for onset in fitting], axis=0)
    # END SOLUTION


check(triggered_average)


# %% tags=["author"]
@exercise(
    triggered_average,
    hints=[
        "One piece is values[onset - before : onset + after].",
        "Keep it only if it starts at 0 or later, and ends at len(values) or earlier.",
        "Make a list of the pieces, and take their mean along axis 0.",
    ],
    otherwise="A piece has before + after rows, and one that just touches an end still fits.",
)
def cases(rng):
    inside = np.array([5, 11, between(rng, 14, 24)])
    large = large_integers(rng, 30, 2) // 8 + 25_000  # any two overflow when added
    yield noise(rng, 30, 2), inside, 2, 3
    yield noise(rng, 60, 3), np.array([7, 20, 33, 56]), 7, 4  # two that just fit
    yield noise(rng, 60, 1), np.array([1, 3, 20, between(rng, 25, 50)]), 4, 6  # two too early
    yield noise(rng, 60, 2), np.array([12, between(rng, 20, 45), 55, 58]), 3, 6  # two too late
    yield large, inside, 2, 3


# %% [markdown]
# We average two things about each channel. One is the voltage. The other is its *roughness*: how
# far it jumps from one sample to the next, which ignores slow waves and picks out fast activity.
# (Lesson 07 meets it again as **line length**.) Then we plot the channel whose roughness rises
# most.

# %%
movement_onsets, triggered_average = use(movement_onsets), use(triggered_average)

# A thumb bout begins when its z-score passes 1.5, after 1500 samples (1.5 s) below that.
onsets = movement_onsets(glove[:, 0], 1.5, 1500)
# np.diff gives each step from one sample to the next. Floats cannot overflow as int16 would.
roughness = np.abs(np.diff(ecog.astype(np.float32), axis=0))
# Divide by each channel's usual roughness (clip keeps that above 0), and average from 1 s
# before each onset to 4 s after it. The result is (5000, channels).
mean_roughness = triggered_average(
    roughness / roughness.mean(axis=0).clip(1e-12), onsets, 1000, 4000
)
# Roughness also rises and falls on all channels at once. Compare each with the others, to cancel
# that: at every moment, divide by the mean over the channels.
mean_roughness = mean_roughness / mean_roughness.mean(axis=1, keepdims=True).clip(1e-12)
# Rows 1000 to 3000 are the first 2 s of the bout. Take the channel that is highest there.
channel = mean_roughness[1000:3000].mean(axis=0).argmax()

# %%
# Draw three averages, one above the other. Question 2 asks you to change the first.
time = np.arange(-1000, 4000) / fs
panels = new_axes(subject, 3, height=5, sharex=True)
# Top: the thumb, which is column 0 of the glove.
panels[0].plot(time, triggered_average(glove, onsets, 1000, 4000)[:, 0], color="black")
panels[0].set(
    ylabel="thumb flexion", title=f"Channel {channel + 1}, mean of {len(onsets)} thumb bouts"
)
# Middle: the chosen channel's voltage.
panels[1].plot(time, triggered_average(ecog, onsets, 1000, 4000)[:, channel])
panels[1].set(ylabel="voltage (counts)")
# Bottom: its roughness, smoothed a little.
panels[2].plot(time, ff.features.smooth(mean_roughness[:, channel], 25))
panels[2].set(ylabel="roughness\n(1 is usual)", xlabel="time from onset (s)")
for axes in panels:
    axes.axvline(0, color="grey", linestyle="--")
plt.show()

# %% [markdown]
# Compare the two lower panels. On a channel over the thumb's patch of cortex, roughness rises above
# its usual level during the bout, and falls back afterwards. With so few bouts the curve is bumpy,
# but the average voltage is less clear still. Fast activity has a different **phase**, or timing of
# its ups and downs, on every trial, so it cancels in an average of the voltage. Taking its *size*
# first is what saves it. That idea, measuring how strong the fast activity is, underlies almost
# every decoder in this course.
#
# Be a little suspicious, too: we picked the best of many channels, and the best of many will look
# good even by luck. Question 3 of the quiz measures how much luck can do.

# %% [markdown]
# ## Summary
#
# - ECoG is the summed activity under an electrode on the brain. Few of the electrodes cover the
#   hand area.
# - The glove is a 25 Hz staircase with a drifting resting level.
# - Neighbouring fingers move together, so the ring finger is not scored.
# - Movement shows in the strength of fast activity, much more than in the raw voltage.

# %% [markdown]
# ## Further reading
#
# - Buzsáki G, Anastassiou CA and Koch C (2012). The origin of extracellular fields and currents:
#   EEG, ECoG, LFP and spikes. *Nature Reviews Neuroscience* 13(6), 407-420.
#   <https://doi.org/10.1038/nrn3241>. Read it for how the currents of many neurons become a
#   voltage at an electrode.
# - Lang CE and Schieber MH (2004). Human finger independence: limitations due to passive
#   mechanical coupling versus active neuromuscular control. *Journal of Neurophysiology* 92(5),
#   2802-2810. <https://doi.org/10.1152/jn.00480.2004>. It separates mechanics from control, by
#   comparing fingers moved by a machine with fingers moved by their owner. It will help with your
#   report's question on the ring finger.

# %% [markdown]
# ## Quiz
#
# **1.** For what share of the time is the thumb flexed above 1? What would a decoder that always
# says "rest" score?
#
# <details><summary>Answer</summary>
#
# `(glove[:, 0] > 1).mean()` is a tenth or so. Saying "rest" is right most of the time, but a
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
# left is what luck and choosing the best channel can do. With so few bouts it can be a good part
# of the real response, which is why a decoder pools many channels.
#
# </details>

# %%
my_progress(1)
