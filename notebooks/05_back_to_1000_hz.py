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
# # 05. Back to 1000 Hz
#
# Your decoder speaks 20 times a second. The scorer wants a value for every millisecond, for three
# subjects, in a particular file format. This last stretch looks like clerical work, and it is
# where many good decoders lose their score without a single error message.
#
# **In this lesson** (65 minutes) you will
#
# - bring predictions back to 1000 Hz without moving them in time;
# - measure their alignment;
# - write the official score;
# - assemble your functions of lessons 02 to 05 into a decoder;
# - make your first submission with it.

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
# @title Set up: import the tools and load the recordings
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
from scipy.interpolate import CubicSpline
from scipy.io import savemat

import fingerflex_lib as ff
from fingerflex_lib.teaching import check, hint, keep_in_drive, my_progress, use
from fingerflex_lib.teaching import course_data, finished_work, from_my_work, report_checkpoint
from fingerflex_lib.teaching import widgets
from fingerflex_lib.teaching.plots import new_axes

keep_in_drive()  # only in Colab, which would otherwise forget your answers
subjects = course_data()
subject = subjects[0]
glove, fs = subject.train_glove, subject.fs
grid = ff.WindowGrid(length=100, step=50)

# %% [markdown]
# The folded cell above provides all the `subjects`, the first one as `subject`, its training
# `glove` and its sampling rate `fs`. `grid` is the library's description of our windows, and
# `grid.decimate(glove)` does what your `decimate_glove` does.

# %% [markdown]
# ## Filling in the gaps
#
# We know the prediction at samples 50, 100, 150 and so on, and need it everywhere between. Raising
# a signal's sampling rate is **upsampling**, the reverse of lesson 04's decimation. Estimating
# values between known points is **interpolation**.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Diagram: back to every sample
from fingerflex_lib.teaching import diagram

diagram(
    'back_to_every_sample',
    'Seven overlapping windows lie above a plot of flexion against sample number. A dotted line'
    ' drops from the centre of each window to one prediction, at samples 50, 100 and so on to '
    '350. A smooth curve joins the predictions. Before sample 50 and after sample 350 the '
    'result is zero.',
)

# %% [markdown]
# Follow a dotted line down from a window: its prediction belongs to its centre. In this recording
# of 420 samples, the first centre is at 50 and the last at 350, so both ends are left over.
#
# The curve is a **cubic spline**. It joins the points with pieces of cubic polynomials, chosen so
# that the slope and the curvature match wherever two pieces meet. The result is smooth, as the
# movement of a finger is.
#
# `curve = CubicSpline(times, values)` builds one, and `curve(other_times)` reads it off. It will
# also answer for times outside its points, by carrying the last cubic on, which is
# **extrapolation**. Here is what that looks like.

# %%
times = np.arange(150, 551, 50)  # the samples that nine made-up predictions belong to
values = np.array([0.2, 1.0, 0.4, 0.9, 1.8, 1.2, 0.3, 0.9, 0.1])
# Build the spline, and list samples to read it at, which reach past both ends.
curve, everywhere = CubicSpline(times, values), np.arange(60, 640)

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Plot the spline between its points and beyond them
axes = new_axes("made-up points", height=2.8)
axes.plot(everywhere, curve(everywhere), "--", color="C4", label="extrapolated")
axes.plot(np.arange(150, 551), curve(np.arange(150, 551)), color="C0", label="interpolated")
axes.plot(times, values, "o", color="black", label="predictions")
axes.set(xlabel="sample", ylabel="flexion", title="A spline is only safe between its points")
axes.legend()
plt.show()


# %% [markdown]
# Between the points the spline is well behaved. Outside them it dives at once, and correlation is
# very sensitive to a few wild values. So the baseline only interpolates, and fills both ends with
# zeros (**zero-padding**). On a z-scored glove, zero is the average position, which is a harmless
# guess for a twentieth of a second.

# %% [markdown]
# ### Exercise: upsample the predictions
#
# Prediction $i$ belongs to the sample $t_i = iS + \lfloor L/2 \rfloor$, exactly as its target did
# in lesson 04. $S$ is the `step`, $L$ is the window's `length`, and the brackets round down. Fill
# the samples from the first $t_i$ to the last with the spline, and leave zeros outside. Return
# `n_samples` rows: you will not be told how long the final test recording is.

# %%
def upsample_predictions(predictions, n_samples, length, step):
    """Turn (windows, 5) into (n_samples, 5), for windows of this length and step in samples."""
    raise NotImplementedError  # replace this line with your code


check(upsample_predictions)

# %% [markdown]
# There is a neat way to test this step on its own: pretend that the decoder is perfect. Decimate
# the true glove, bring it back, and compare it with itself. Whatever is lost here would be lost by
# any decoder.

# %%
upsample_predictions = use(upsample_predictions)

# (samples, 5) -> (windows, 5) -> (samples, 5)
restored = upsample_predictions(grid.decimate(glove), len(glove), 100, 50)
print(f"A perfect decoder would score {ff.mean_r(restored, glove):.3f}.")  # ring left out

# %% [markdown]
# Nearly 1, so 20 predictions a second are enough.

# %% [markdown]
# ## Is it on time?
#
# How much does timing matter? Correlate the glove with a delayed copy of itself. The resulting
# curve is called its **autocorrelation**.

# %% [markdown]
# **Predict, then explain.** A decoder draws every flexion perfectly, but late. How will its score
# change as the delay grows from 0 to 500 ms? Will every subject lose the same? Write your guess,
# run the next cell, and explain the curves.
#
# <!-- answer to perfect_but_late: -->

# %% [markdown]
# <!-- answer to perfect_but_late: -->
# **Your answer.** Double-click here, and write it in place of this sentence.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Plot the score of the glove against a delayed copy of itself
delays = np.arange(0, 501, 20)

axes = new_axes(subject.source, height=3)
for one in subjects:
    coarse = one.train_glove[::20]
    r = [ff.mean_r(ff.features.shift(coarse, delay // 20), coarse) for delay in delays]
    axes.plot(delays, r, label=one.name)
    print(f"{one.name}: a perfect decoder that is 100 ms late scores {r[5]:.2f}")
axes.set(xlabel="delay (ms)", ylabel="mean r", title="The glove against its own past")
axes.legend()
plt.show()

# %% [markdown]
# A tenth of a second takes a real bite out of the score, most of all for a subject who flexes
# quickly. Where a curve rises again, the delay has reached the next flexion of the bout.
#
# Such shifts creep in easily. Put the first prediction at sample 0, and everything is 50 ms early.
# Drop the first two rows of $R$ and pad at the end, and it is another 100 ms early. The way to
# catch them all is to slide the prediction along the truth, and see where it fits best. The size
# of the shift is the **lag**, and $r$ at every lag is the **cross-correlation**. Its peak should
# lie at a lag near zero.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Diagram: finding the lag
from fingerflex_lib.teaching import diagram

diagram(
    'finding_the_lag',
    'On the left, a prediction of two flexions has exactly the shape of the actual ones, but '
    'comes 100 ms later. On the right, their correlation is plotted against the delay given to '
    'the actual signal. It is about 0.6 with no delay, and peaks at 1 with a delay of 100 ms.',
)


# %% [markdown]
# This prediction has a perfect shape, but the scorer looks only at lag 0. The peak on the right
# tells you both that it is late, and by how much.

# %% [markdown]
# ### Exercise: find the lag
#
# Try every whole lag from `-max_lag` to `max_lag`, and return the one with the highest
# correlation. A positive lag means that the prediction is *late*: `predicted[t]` looks like
# `actual[t - lag]`. `np.roll(actual, lag)` delays a signal. It wraps the end round to the start,
# which does no harm when the lag is small.

# %%
def best_lag(predicted, actual, max_lag):
    """Return by how many samples `predicted` is late. Both have shape (samples,)."""
    raise NotImplementedError  # replace this line with your code


check(best_lag)

# %%
best_lag = use(best_lag)

# The 50 ms and 100 ms slips together. Repeating each value gives back about 25 ms of them.
careless = np.repeat(grid.decimate(glove)[2:], 50, axis=0)  # two rows dropped, and no offset
for name, version in (("yours", restored), ("a careless version", careless)):
    # Add the fingers into one signal. For speed, use every 5th sample of the first 50 s, and
    # search 40 steps each way.
    lag = best_lag(version[:50_000:5].sum(axis=1), glove[:50_000:5].sum(axis=1), 40)
    print(f"{name}: {5 * lag:+} ms")  # so one step of lag is 5 ms


# %% [markdown]
# ## The official score
#
# For each subject, take the correlation $r$ (in full, **Pearson's correlation coefficient**)
# between predicted and actual flexion for the thumb, index, middle and little fingers. The score
# is the plain mean of those values: twelve of them, for three subjects. Each is computed on its
# own. Joining fingers or subjects into one long signal would reward a decoder merely for knowing
# their different resting levels.

# %% [markdown]
# ### Exercise: the score
#
# Here and below there may be any number of subjects, with recordings of different lengths.

# %%
def official_score(predictions, gloves):
    """Return the mean r. Each argument is a list with one (samples, 5) array a subject."""
    raise NotImplementedError  # replace this line with your code


check(official_score)

# %% [markdown]
# ## Your decoder
#
# You now have every step of the baseline. A chain of steps, each feeding the next, is a
# **pipeline**, and here is yours as a flow chart.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Diagram: baseline flow chart
from fingerflex_lib.teaching import diagram

diagram(
    'baseline_flow_chart',
    'A flow chart of the baseline. In training, ECoG of 300,000 samples by 62 channels passes '
    'through filter_data, then get_features, which gives a table of 5,999 by 372, then '
    'create_R_matrix, which gives 5,999 by 1,117. The glove is decimated to 5,999 by 5. Both '
    'enter fit_weights, which gives weights of 1,117 by 5. In prediction, test ECoG of 147,500 '
    'by 62 takes the same three steps to an R of 2,949 by 1,117. Multiplying by the weights '
    'gives 2,949 by 5, and upsampling gives the predicted flexion, 147,500 by 5.',
)

# %% [markdown]
# Each box with a function's name is a step, and each arrow carries an array of the shape beside
# it. The numbers are for a subject with 62 channels, and yours may differ. The first two steps
# under the ECoG are your `get_windowed_feats`. Notice that the ECoG takes the same steps on both
# sides, and that only the weights cross over. Your final report needs a chart like this, of your
# own decoder.
#
# This cell fetches the steps of the earlier lessons.

# %%
get_windowed_feats = from_my_work("get_windowed_feats")  # with filter_data and get_features
decimate_glove, create_R_matrix, fit_weights = from_my_work(
    "decimate_glove", "create_R_matrix", "fit_weights"
)


# %% [markdown]
# ### Task: put it together
#
# A decoder is two functions. **Training** sees ECoG and glove, and returns what it has learnt.
# **Prediction** gets that back, with new ECoG and no glove. Build both from these, with windows of
# 100 ms every 50 ms, and the three latest windows in $R$.
#
# | Your function | Lengths in | Gives |
# |---|---|---|
# | `get_windowed_feats(raw_ecog, fs, window_length, window_overlap)` | seconds | the table |
# | `decimate_glove(glove, length, step)` | samples | one target a window |
# | `create_R_matrix(features, N_wind)` | windows | $R$ |
# | `fit_weights(R, targets)` | | the weights |
# | `upsample_predictions(predictions, n_samples, length, step)` | samples | 1000 Hz flexion |
#
# The check trains your pair on an easy made-up recording, and scores it on a later stretch. The
# library's baseline is the **yardstick**, the score that yours is compared with. Helper functions
# are welcome, and are kept with your answer.

# %%
def train_baseline(ecog, glove, fs):
    """Return the weights, from ECoG (samples, channels) and the glove (samples, 5)."""
    raise NotImplementedError  # replace this line with your code


def predict_baseline(weights, ecog, fs):
    """Return the flexion (samples, 5), one row for each sample of the ECoG."""
    raise NotImplementedError  # replace this line with your code


check(train_baseline, predict_baseline)

# %% [markdown]
# Before touching the test data, rehearse. `ff.hold_out` turns the last third of the training data
# into a mock test, whose glove we have.

# %%
train_baseline, predict_baseline = use(train_baseline), use(predict_baseline)
official_score = use(official_score)

mock = ff.hold_out(subject)
# Your decoder learns from the first two thirds, and predicts the last from its ECoG alone.
weights = train_baseline(mock.train_ecog, mock.train_glove, fs)
rehearsal, truth = predict_baseline(weights, mock.test_ecog, fs), mock.test_glove
# The library's version does the same, for comparison.
yardstick = ff.decoder("baseline").fit(mock.train_ecog, mock.train_glove).predict(mock.test_ecog)

print(f"rehearsal on {subject.source}: r = {official_score([rehearsal], [truth]):.3f}")
print(f"the library's baseline:      r = {ff.score([yardstick], [mock]).mean:.3f}")
# Is it on time? Here we take every 10th sample, so 20 steps of lag are 200 ms.
lag = best_lag(rehearsal[::10].sum(axis=1), truth[::10].sum(axis=1), 20)
print(f"lag of the rehearsal: {10 * lag:+} ms")

# %% [markdown]
# The two scores differ a little, since the library's baseline leaves the mains in. Compare them
# with each other, and not with a checkpoint: this is one subject, and a checkpoint's score is a
# mean of all. If you are within about 0.02 of the library, your baseline is sound.
#
# A lag of a few tens of milliseconds can come from the decoder itself, which leans on past
# windows. A lag of 100 ms or more suggests a slip in the bookkeeping. The rehearsal's score tends
# to be pessimistic, because the model had only two thirds of the data to learn from.
#
# The output is jittery, and you may be itching to smooth it. **Before you move the slider,** guess
# how much smoothing is best, given how long one flexion lasts. Lesson 08 takes this up.

# %%
widgets.smoothing_explorer(subject, rehearsal[::50], truth[::50])


# %% [markdown]
# ## The submission
#
# The course began in MATLAB, and its format shows it. A submission is a `.mat` file with one
# variable, `predicted_dg` (for *data glove*). That is a **cell array**, a table whose entries are
# whole arrays. It has 3 rows and 1 column, and each cell holds one subject's (samples, 5) matrix.
#
# In NumPy, a cell array is an array of `dtype=object`, whose elements can be anything, even other
# arrays. The obvious `np.array(predictions, dtype=object)` does not make one: given three arrays
# of the same shape, it merges them, and wraps each of two million numbers separately. Make the
# empty cells first, then fill them.

# %% [markdown]
# ### Exercise: pack the predictions

# %%
def pack_submission(predictions):
    """Return an object array of shape (subjects, 1), with one subject's array in each cell."""
    raise NotImplementedError  # replace this line with your code


check(pack_submission)

# %% [markdown]
# ## Your first submission
#
# Now for real: this is the file for a first **checkpoint**. Each subject gets a model of their
# own, since each has different electrodes in different places. Train on all the training data,
# predict the test recordings, and save the file.
#
# `finished_work` runs `my_work.py` afresh, with no stand-ins. If a step of your decoder is not in
# it yet, it says which, and nothing is written. We score the *file*, and not the arrays in memory,
# because the file is what gets handed in.

# %%
work = finished_work("train_baseline", "predict_baseline", "pack_submission")
if work:
    predictions = []  # one (samples, 5) array a subject
    for one in subjects:
        print("Training on", one.name)
        # `work.name` is the function of that name in my_work.py.
        weights = work.train_baseline(one.train_ecog, one.train_glove, one.fs)
        predictions.append(work.predict_baseline(weights, one.test_ecog, one.fs))

    Path("output").mkdir(exist_ok=True)
    # The dictionary's key becomes the name of the variable in the file.
    savemat("output/checkpoint_1.mat", {"predicted_dg": work.pack_submission(predictions)})
    report_checkpoint("output/checkpoint_1.mat", subjects)  # reads the file back

# %% [markdown]
# If you study alone, the score is printed above. In a class the test **labels**, the true glove
# values, are secret, and you get the score from the **leaderboard**, which ranks the class's
# submissions. You have now reproduced a published method from raw voltages, and every line of it
# is yours. Read `my_work.py` from top to bottom: that is the whole decoder. From now on,
# `ff.save_submission(path, predictions)` can write the file for you.
#
# Look at the table of scores, and not only at the mean. Fingers and subjects differ, mostly
# because of where the electrodes happened to land. Look at the interval too, which lesson 06
# explains: another stretch of the same recordings could easily score a few hundredths higher or
# lower.
#
# One warning. Once you have seen a test score, it will be tempting to change something, look
# again, and keep whatever helps. Do not. The next lesson shows what that does, and what to do
# instead.

# %% [markdown]
# ## Summary
#
# - Put each prediction back at the very sample that its target came from.
# - Interpolate between the points, and never beyond them.
# - Test the plumbing with a perfect decoder, and check that the best lag is near 0.
# - The score is the mean of one $r$ for each subject and scored finger.

# %% [markdown]
# ## Further reading
#
# - Kubánek J, Miller KJ, Ojemann JG, Wolpaw JR and Schalk G (2009). Decoding flexion of individual
#   fingers using electrocorticographic signals in humans. *Journal of Neural Engineering* 6,
#   article 066001. <https://doi.org/10.1088/1741-2560/6/6/066001>. Your baseline is adapted from
#   this study. Read it for the evidence that ECoG follows each finger separately.
# - The SciPy tutorial, *1-D interpolation*.
#   <https://docs.scipy.org/doc/scipy/tutorial/interpolate/1D.html>. It compares straight lines
#   with cubic splines, in a few lines of code each.

# %% [markdown]
# ## Quiz
#
# **1.** Set a single sample of the thumb in a copy of `rehearsal` to 1000. What happens to the
# thumb's $r$?
#
# <details><summary>Answer</summary>
#
# `ff.correlation(copy, truth)` shows it collapse. That one sample in a hundred thousand holds
# most of the variance. Clipping predictions to the glove's range is cheap insurance.
#
# </details>
#
# **2.** Does the spline matter? Score `grid.upsample(grid.decimate(glove), len(glove), method)`
# against the glove, with `method` as `"linear"` (straight lines) and `"hold"` (repeat each value).
#
# <details><summary>Answer</summary>
#
# Straight lines are as good as the spline. Holding each value is slightly worse, because it is 25
# ms late on average. Timing matters more than smoothness.
#
# </details>
#
# **3.** What does the scorer say if you forget to upsample? Try
# `ff.score([rehearsal[::50]], [truth])`.
#
# <details><summary>Answer</summary>
#
# It refuses, and names the cause: one row a window. Always run your file through the scorer before
# you submit it.
#
# </details>

# %%
my_progress(5)
