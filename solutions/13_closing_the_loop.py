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
# # 13. Closing the loop
#
# Until now the brain could not see what our decoder did. In a real interface it can. The user
# watches the result, corrects it, and over minutes and days learns to make whatever signal the
# decoder rewards. There are two learners in the loop, and that changes what a good decoder is.
#
# We study the simplest interface that works, from Wander and colleagues (2016). A cursor crosses
# the screen at a fixed speed, towards a target that covers the upper or the lower half of the far
# edge. One electrode sets its vertical speed. *Imagining* a movement of the hand or tongue raises
# high gamma there, and lifts the cursor. Resting lets it sink.
#
# **In this lesson** (55 minutes) you will
#
# - read trials from a recording, and judge a hit rate against luck;
# - build the control law: band power, a normalizer and a cursor;
# - plug your own controller into a loop with a simulated user;
# - see adaptation rescue control when the signal changes.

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
from scipy import stats

import fingerflex_lib as ff
from fingerflex_lib.closed_loop import UP, SimulatedUser, hit_rate, play, replay
from fingerflex_lib.teaching import check, from_my_work, hint, keep_in_drive, my_progress, use
from fingerflex_lib.teaching.cursor_figures import draw_learning
from fingerflex_lib.teaching.cursor_lessons import controller_explorer, cursor_data, cursor_movie
from fingerflex_lib.teaching.plots import new_axes

keep_in_drive()  # only in Colab, which would otherwise forget your answers
session = cursor_data()
flights = replay(session)
cursor_movie(flights[-4:], f"{session.name}, {session.source}")

# %% [markdown]
# Those are the session's last four trials, with the cursor worked out from the control electrode's
# signal. Nobody is moving a muscle.

# %% [markdown]
# ## Trials
#
# The recording program, BCI2000, stores **states** beside the signal: one code for every sample. A
# trial has four phases, usually of these lengths.
#
# | Phase | Lasts | `target` | `feedback` | `result` |
# |---|---|---|---|---|
# | rest | 1 s | 0 | 0 | 0 |
# | the target is shown | 2 s | 1 for up, 2 for down | 0 | 0 |
# | the cursor moves | 3 s | the same | 1 | 0 |
# | reward | 1 s | the same | 0 | the side that was reached |

# %%
run = session.runs[0]
shown = slice(0, round(30 * run.fs))
time = np.arange(len(run.target))[shown] / run.fs

panels = new_axes(session, 3, height=3.6, sharex=True)
for axes, name in zip(panels, ("target", "feedback", "result"), strict=True):
    axes.plot(time, getattr(run, name)[shown])
    axes.set(ylabel=name, yticks=[0, 1, 2])
panels[0].set_title("The states of the first trials")
panels[2].set_xlabel("time (s)")
plt.show()


# %% [markdown]
# A trial is a hit when its result equals its target. Durations differ between patients, and
# descriptions of data sets are sometimes wrong, so we read the trials from the codes and never
# from the clock.

# %% [markdown]
# ### Exercise: where do trials start?
#
# A trial starts where the target code rises from 0. The codes are stored as *unsigned* 8-bit
# integers, which cannot be negative. Think about what `np.diff` will make of a fall.


# %%
def trial_starts(target_code):
    """Return the first sample of each trial. One may start at sample 0."""
    # BEGIN SOLUTION
    shown = (target_code > 0).astype(int)
    return np.flatnonzero(np.diff(shown, prepend=0) == 1)
    # END SOLUTION


check(trial_starts)

# %% [markdown]
# The library's table has the start of every phase. It leaves out a last trial that the end of the
# recording cut short, which is neither a hit nor a miss.

# %%
trial_starts = use(trial_starts)

print("yours:", np.array(trial_starts(run.target))[:3])
for trial in session.trials[:3]:
    print(trial, "hit" if trial.hit else "miss")


# %% [markdown]
# ## Better than luck?
#
# With two targets, a cursor steered by noise hits half the time *on average*. In a short session
# it can do much better by luck, just as ten coin tosses can give eight heads. The number of lucky
# hits in $n$ trials follows the binomial distribution, and `stats.binom.sf(k, n, 0.5)` is the
# chance of *more than* $k$.

# %% [markdown]
# ### Exercise: how many hits would convince you?
#
# Find the smallest number of hits such that guessing reaches it, or more, with a probability of at
# most `alpha`.


# %%
def hits_needed(n_trials, alpha):
    """Return the fewest hits out of n_trials that are significant at the level alpha."""
    # BEGIN SOLUTION
    return next(k for k in range(n_trials + 2) if stats.binom.sf(k - 1, n_trials, 0.5) <= alpha)
    # END SOLUTION


check(hits_needed)

# %%
hits_needed = use(hits_needed)

for n in (10, 40, 160):
    print(f"{n:>3} trials: {hits_needed(n, 0.05) / n:.0%} is needed")
print(hit_rate(session.trials))

draw_learning(new_axes(session, height=3), session.trials)
plt.show()


# %% [markdown]
# The ticks along the top are hits, and those along the bottom are misses. Compare the start of the
# curve with its end. Most people begin near chance, and improve within tens of trials. Many say
# that they begin by imagining a movement, and end by just willing the cursor to go, as with any
# skill that has become automatic.

# %% [markdown]
# ## The control law
#
# Every 50 ms, the amplifier delivers a **block** of samples, and three things happen.
#
# 1. Measure the 70-90 Hz power of the last half second at the control electrode.
# 2. **Normalise** it: subtract an offset, and multiply by a gain.
# 3. Use the result as the cursor's vertical *velocity*.
#
# There is no regression, and no training data. The experimenters pick an electrode that responds
# to imagery, and the user does the rest.
#
# Why velocity, and not position? Half a second of power is noisy, and a cursor that showed it
# directly would jump about. Velocity is added up over the trial, so the noise averages out while a
# steady intention accumulates.

# %% [markdown]
# ### Exercise: move the cursor
#
# The cursor starts at a height of 0.5. Each value of `control` moves it by `step` times that
# value. It cannot leave the screen, which runs from 0 to 1.


# %%
def cursor_path(control, step):
    """Return the cursor's height after each value of `control`."""
    # BEGIN SOLUTION
    heights, height = [], 0.5
    for value in control:
        height = min(1, max(0, height + step * value))
        heights.append(height)
    return np.array(heights)
    # END SOLUTION


check(cursor_path)

# %% [markdown]
# Power is always positive, so without an offset the cursor could only rise. To see what the offset
# should be, look at the power during feedback, for each target.

# %%
cursor_path = use(cursor_path)


def feedback_power(trial):
    run = session.runs[trial.run]
    grid = ff.WindowGrid.from_seconds(0.5, 0.05, run.fs)
    voltage = run.signals[
        trial.feedback - grid.length + grid.step : trial.reward, session.control_channel
    ]
    return ff.features.band_power(grid.windows(voltage), run.fs, [(70, 90)])[:, 0]


late = session.trials[len(session.trials) // 2 :]
powers = [feedback_power(trial) for trial in late]
up, down = (
    np.concatenate([p for p, t in zip(powers, late, strict=True) if t.target == side])
    for side in (1, 2)
)
middle, spread = (up.mean() + down.mean()) / 2, np.concatenate([up, down]).std()

left, right = new_axes(session, 1, 2, height=3.2)
left.hist(
    [up, down],
    np.linspace(0, np.percentile(up, 99), 40),
    histtype="stepfilled",
    alpha=0.6,
    label=["up", "down"],
)
left.axvline(middle, color="black", linestyle="--", label="offset")
left.set(
    xlabel="70-90 Hz power (counts² / Hz)", ylabel="blocks", title="The later half of the trials"
)
left.legend()
for power, trial in zip(powers, late, strict=True):
    path = cursor_path((power - middle) / spread, 0.006)
    right.plot(
        np.arange(len(path)) / 20, path, color="C0" if trial.target == UP else "C1", linewidth=0.7
    )
right.set(xlabel="time (s)", ylabel="cursor height", ylim=(0, 1), title="Your cursor")
plt.show()


# %% [markdown]
# Block by block the two distributions overlap a good deal, and yet most paths end on the right
# side. That is the adding up at work. The offset belongs midway between the two means.

# %% [markdown]
# ## A normalizer that adapts
#
# We found that offset after the event. A live system must find it as it goes, and keep finding it,
# because the signal does not hold still: the user learns, tires, or shifts in bed. BCI2000 keeps a
# **buffer** of the last 9 s of feedback for *each* target. After every trial it takes the buffers
# $b$ that are not empty, and sets
#
# $$\text{offset} = \operatorname{mean}_b\, \overline{x_b}$$
#
# $$\text{variance} = \operatorname{mean}_b\, \overline{x_b^2} - \text{offset}^2$$
#
# $$\text{gain} = 1 / \sqrt{\text{variance}}$$
#
# where the bar is the mean within one buffer. Why two buffers? With one, a chance run of up
# targets would raise the offset, and punish the user for succeeding.

# %% [markdown]
# ### Exercise: the normalizer's settings
#
# If the variance is below `1e-10`, leave the gain at 1.


# %%
def normalizer_settings(up, down):
    """Return (offset, gain) from the two buffers, which are arrays. One of them may be empty."""
    # BEGIN SOLUTION
    filled = [buffer for buffer in (up, down) if len(buffer)]
    offset = np.mean([buffer.mean() for buffer in filled])
    variance = np.mean([(buffer**2).mean() for buffer in filled]) - offset**2
    return offset, 1 / np.sqrt(variance) if variance >= 1e-10 else 1.0
    # END SOLUTION


check(normalizer_settings)

# %% [markdown]
# ## Your controller in the loop
#
# A recording cannot react, so replaying one never tells you how a new controller would *feel*. For
# that we need a user. Ours is simulated: it raises its high gamma for the upper target, tries
# harder when it sees the cursor on the wrong side, and improves with each hit. `play` hands your
# controller each block, and moves the cursor by the number that comes back.

# %%
normalizer_settings = use(normalizer_settings)


class MyController:
    def __init__(self, learn_for):
        self.learn_for = learn_for  # the number of trials after which it stops adapting
        self.recent, self.powers = np.zeros(500), []
        self.buffers = {1: [], 2: []}
        self.offset, self.gain = 0.0, 0.0

    def __call__(self, block):
        self.recent = np.concatenate([self.recent, block])[-500:]
        self.powers.append(ff.features.band_power(self.recent, 1000, [(70, 90)])[0])
        return (self.powers[-1] - self.offset) * self.gain

    def begin_feedback(self):
        self.powers = []

    def end_feedback(self, target):
        if self.learn_for > 0:
            self.buffers[target] = (self.buffers[target] + self.powers)[-180:]  # 9 s of blocks
            self.offset, self.gain = normalizer_settings(*map(np.array, self.buffers.values()))
        self.learn_for -= 1


# %% [markdown]
# Here is the experiment. A practised user plays 70 trials. After the 25th, the electrode's contact
# changes, and its signal doubles. One controller stops adapting after a calibration of ten
# trials, and the other never stops.

# %%
panels = new_axes("simulated data", 1, 2, height=3.2, sharey=True)
for axes, (name, learn_for) in zip(panels, {"frozen": 10, "adaptive": 70}.items(), strict=True):
    game = play(SimulatedUser(n_trials=70, skill=0.45, shift_at=25), MyController(learn_for))
    draw_learning(axes, game)
    axes.axvline(25.5, color="black", linewidth=0.8)
    axes.set_title(f"{name}: {hit_rate(game[25:]).rate:.0%} after the shift")
plt.show()

# %% [markdown]
# After the shift, even rest has more power than the frozen offset. The cursor goes up every time,
# and the hit rate falls to chance, though the user is trying as well as ever. The adaptive
# controller stumbles for a few trials, until its buffers have filled with the new signal, and then
# recovers.
#
# **Before you move the sliders,** guess: what goes wrong with a very short buffer, and with a very
# long one? And does it matter which band is used?

# %%
controller_explorer()

# %% [markdown]
# A long buffer is slow to notice a change. A short one follows the noise of the last trial, so the
# same effort gives a different result each time, and a user cannot learn a target that keeps
# moving. Setting how fast the machine learns, against how fast the person does, is one of the open
# problems of this field.
#
# Notice, too, that the normalizer is told the target. In free use there is no target to tell it,
# which is why real systems still need calibration sessions.

# %% [markdown]
# ## Summary
#
# - In a closed loop the user learns too, so a very simple decoder can be enough.
# - Read trials from the state codes, and judge a hit rate by the number of trials behind it.
# - The control law is power, minus an offset, times a gain, used as a velocity.
# - Signals drift. A normalizer with one buffer for each target keeps control centred.

# %% [markdown]
# ## Quiz
#
# **1.** What does a controller that always returns 1 score? Try
# `hit_rate(play(SimulatedUser(), lambda block: 1.0))`.
#
# <details><summary>Answer</summary>
#
# Half: every up target, and no down target. Always look at the two targets separately, since a hit
# rate of 50% can mean noise or a stuck cursor.
#
# </details>
#
# **2.** Make `MyController` use the log of the power. Is the frozen one safe from the shift now?
#
# <details><summary>Answer</summary>
#
# No. The log turns a change of scale into a constant added, and a frozen offset is just as wrong
# about that. But the gain stays right, and large values no longer throw the cursor about.
#
# </details>
#
# **3.** Does the user of `SimulatedUser(n_trials=60)` end with a higher `.skill` after playing
# with a good controller, or with a random one?
#
# <details><summary>Answer</summary>
#
# With the good one, since our user learns most from hits. That is an assumption of the simulation,
# and not a finding. Real people also learn little from feedback that ignores them.
#
# </details>

# %%
my_progress(13)
