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
# # 12. The final project
#
# In the end you hand in a program, and someone else runs it: on their computer, in a folder that
# you have never seen, on a recording whose length you were not told. You will not be there to fix
# it. Under the course's rules, a hand-in that raises any error is out of the ranking, however good
# its decoder.
#
# **In this lesson** (60 minutes) you will
#
# - save a model, forest and all, so that it opens anywhere;
# - turn your decoder of lesson 09 into a training program and a prediction program;
# - rehearse the grading in a clean folder;
# - see what your report needs.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Set-up: imports, the subjects and your earlier answers
from pathlib import Path

import numpy as np
from IPython.display import display
from sklearn.ensemble import ExtraTreesRegressor

import fingerflex_lib as ff
from fingerflex_lib.teaching import check, hint, keep_in_drive, my_progress, use
from fingerflex_lib.teaching import build_hand_in, check_hand_in, course_data, experiment_table
from fingerflex_lib.teaching import from_my_work, sample_report, widgets
from fingerflex_lib.teaching.own_work.hand_in import load_program, program_text
from fingerflex_lib.teaching.plots import plot_fingers

keep_in_drive()  # only in Colab, which would otherwise forget your answers
subjects = course_data()
subject = subjects[0]
better_features, decimate_glove = from_my_work("better_features", "decimate_glove")


# %% [markdown]
# ## The contract
#
# A **hand-in** is a folder with a file `make_predictions.py`, and the model files that it needs.
# That file defines one function:
#
# ```python
# def make_predictions(test_ecog):
#     # in:  a list with one array (samples, channels) for each subject, at 1000 Hz
#     # out: a list with one array (samples, 5) for each subject
# ```
#
# It loads a saved model and applies it. It trains nothing, because the training data will not be
# there. It has no internet connection, so it cannot download or install anything. And it must
# finish within the time limit, which is an hour unless your instructor says otherwise.
#
# So your project is really two programs. The **training** program runs on your computer, for as
# long as you like, and writes the model files. The **prediction** (or **inference**) program is
# short and dull. Both must compute their features in exactly the same way, and the only safe way
# to ensure that is to have one copy of the code, which both import.
#
# ![Your passing answers collect in my_work.py, which two programs import. On your computer,
# train.py turns the training ECoG and glove into one model a subject, and saves them as model.npz.
# On the grader's, make_predictions.py loads that file, and turns hidden ECoG into predicted
# flexion. Those four files are the hand-in.](diagrams/from_my_work_to_the_grader.png)
#
# Each dotted frame is a different computer. The **grader**, the program that marks your hand-in,
# runs only the right-hand one. Whatever it needs must be in the two files in the middle.
#
# You have the shared code already: it is `my_work.py`, with its `train_decoder` and
# `predict_decoder`. What is missing is a way to carry the model from one program to the other.

# %% [markdown]
# ## What a model is
#
# A model is everything that was learnt from the training data. The weights are only part of that.
# It is also the list of chosen columns, each column's centre and scale, and the glove's mean
# level. Forget to save one of them, and you will be tempted to work it out again from the test
# recording, which is the mistake of lesson 06.

# %% [markdown]
# ### Exercise: apply a saved model
#
# z-score the table with the saved `centre` and `scale`, clip it at 4 SD either way, multiply by
# the weights, and add `level`.


# %%
def apply_model(table, centre, scale, weights, level):
    """Return predictions (rows, 5) for a table (rows, columns). weights is (columns, 5)."""
    # BEGIN SOLUTION
    return np.clip((table - centre) / scale, -4, 4) @ weights + level
    # END SOLUTION


check(apply_model)

# %% tags=["author"]
from fingerflex_lib.teaching import exercise
from fingerflex_lib.teaching.inputs import between, noise


@exercise(
    apply_model,
    hints=[
        "z-score with the centre and scale that you are given.",
        "np.clip, then @, then add the level.",
    ],
)
def cases(rng):
    for rows, columns in [(4, 3), (30, 6), (1, 4)]:
        centre, scale = rng.uniform(2, 6, columns), rng.uniform(1.5, 3, columns)
        z = rng.normal(size=(rows, columns))
        z[0, :3] = 7, -9, 3.5  # both limits bite, and a lower one would
        yield centre + scale * z, centre, scale, rng.normal(size=(columns, 5)), rng.normal(size=5)


# %% [markdown]
# How should a model be saved? Turning objects into a file is called **serialisation**. Python's
# usual tool for it is `pickle`, on which `joblib` is built. A pickle stores a recipe for rebuilding
# Python objects. It may fail, or quietly misbehave, under another version of scikit-learn, and
# opening one runs whatever code it names. **Plain arrays** in an `.npz` file, NumPy's zip of named
# arrays, open anywhere, and always will. So we use those wherever they can hold the model.
#
# A linear model is just arrays. So is a tree, once we number its **nodes**, which are its
# questions and its leaves.
#
# ![A made-up tree of two questions and three leaves, beside a table with one row for each of its
# five nodes. A question's row gives a column, a threshold, and the node to go to for no and for
# yes. A leaf's row gives only its answer.](diagrams/tree_as_arrays.png)
#
# Start at row 0 of the table, and follow "if no" or "if yes" until you reach an answer. The table
# says all that the drawing does, and it holds only numbers.
#
# `ff.save_plain` copies such arrays out of scikit-learn's objects, wherever they lie in your dict,
# and `ff.load_plain` gives back small objects with the same `predict`. Try it on a toy that has a
# linear model and a forest. The set-up gave us `subjects`, the first of them as `subject`, and
# your `better_features` and `decimate_glove`.

# %%
apply_model = use(apply_model)

# A minute of data, and every fifth column, keep the toy quick. x is (rows, columns).
table = better_features(subject.train_ecog[:60_000], subject.fs)
x, y = table.reshape(len(table), -1)[:, ::5], decimate_glove(subject.train_glove[:60_000], 100, 50)
# A flat column has an SD of 0, so it is divided by 1.
centre, scale = x.mean(axis=0), np.where(x.std(axis=0) > 0, x.std(axis=0), 1)
weights = np.linalg.lstsq((x - centre) / scale, y - y.mean(axis=0), rcond=None)[0]
# Everything that was learnt goes into one dict.
toy = {
    "linear": {"centre": centre, "scale": scale, "weights": weights, "level": y.mean(axis=0)},
    "forest": ExtraTreesRegressor(10, min_samples_leaf=20, random_state=0).fit(x, y),
}

# %% [markdown] question="saved_forest"
# **Predict, then explain.** The next cell saves the toy, loads it back, and plots its predictions
# for the rows that it was trained on. Will they follow the glove well? What will that tell you
# about the file, and what about the decoder?
# BEGIN SOLUTION
# They will follow it fairly well, since a model fits its own training rows, noise included. That
# shows that the file holds all that was learnt. It says nothing of how good the decoder is, which
# only a recording that it has not seen can show.
# END SOLUTION

# %%
# save_plain returns the path that it wrote, so this saves the toy and reads it back.
loaded = ff.load_plain(ff.save_plain("output/toy_model.npz", toy))
trees = loaded["forest"]  # arrays with one entry a node, like the picture's table
print(f"The first question: is column {trees.column[0]} above {trees.threshold[0]:.2f}?")
print(f"If not, go to node {trees.children[0, 0]}; if so, to node {trees.children[0, 1]}.")
difference = np.abs(trees.predict(x) - toy["forest"].predict(x)).max()
print(f"The saved forest differs from the original by {difference:.0e} at most.")

# Blend the two, from the file alone. The * hands over the four saved arrays, in order.
decoded = (apply_model(x, *loaded["linear"].values()) + trees.predict(x)) / 2
plot_fingers(subject, y, decoded, fs=20, title="The toy, loaded back, on its own training rows")


# %% [markdown]
# The toy is a crude decoder, and these are its training rows. What matters is that it ran from the
# file alone, and that the saved forest differs only by rounding. Whenever you save a model, load
# it back and compare in this way. The training program below does so for you. If plain arrays
# cannot hold your model, as with boosted trees or a class of your own, it uses `joblib` instead.

# %% [markdown]
# ## Finding your files
#
# The commonest way for a hand-in to die is a path such as `/content/drive/MyDrive/model.npz` or
# `C:\Users\me\model.npz`. Such an **absolute path** starts from the top of a disk, and exists on
# one computer in the world. Inside a **script**, which is a `.py` file, the variable `__file__`
# holds the script's own path, wherever it has been copied to, and that is the thing to build on.

# %% [markdown]
# ### Exercise: a path that travels
#
# Use `Path`, from Python's `pathlib`, which joins folders and names correctly on every system. The
# set-up has imported it, and `Path?` in a cell shows its help. `script` is text, as `__file__` is.


# %%
def model_path(script, name):
    """Return the path of the file `name`, in the same folder as the file `script`."""
    # BEGIN SOLUTION
    return Path(script).parent / name
    # END SOLUTION


check(model_path)

# %% tags=["author"]
import os


def same_path(value, other, *case):
    return Path(os.path.normpath(value)) == Path(other)


def is_model_path(value, script, name):
    return same_path(value, model_path(script, name))


@exercise(
    model_path,
    hints=["Path(script).parent is the script's folder.", "A Path joins with the / operator."],
    accept=is_model_path,
    same=same_path,
)
def cases(rng):
    # The paths are absolute, as __file__ is, so the verdict cannot depend on where it is run.
    yield str(Path(f"/marking/team {between(rng, 1, 99)}/decode.py").resolve()), "model.npz"
    yield str(Path("/marking/round.2/late/make_predictions.py").resolve()), "subject_2.npz"


# %% [markdown]
# ## The two programs
#
# Here they are. Notice what is *not* in the second: no length, no number of channels, no folder
# name, and no call to `fit`.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Print the two programs
for name in ("train.py", "make_predictions.py"):
    print(f"----- {name}\n{program_text(name)}")

# %% [markdown]
# `build_hand_in` puts them in `output/hand_in`, beside a fresh copy of your `my_work.py`. Then it
# runs `train.py`, and zips the folder. It trains in a new Python **process**, a separate run of
# Python that shares no variables with this notebook. That is because a notebook imports a file
# only once: after an edit, it would go on training with the old features, and the hand-in would
# predict with the new. Last, the hand-in predicts the test recordings, so that your checkpoint
# file comes from the same models.
#
# **Run this cell again after every change** to your decoder. The two programs are written only if
# they are missing, so you may edit them.

# %%
# The path of the zip, or None if it could not be built.
hand_in = build_hand_in(checkpoint="output/checkpoint_2.mat")


# %% [markdown]
# ## The dry run
#
# That it works in your notebook proves little. The notebook has variables, imports and files lying
# about that the grader will not have. A real rehearsal, or **dry run**, needs a new Python
# process, a new folder, and an input of a length that you have never used.

# %% [markdown]
# ### Exercise: inspect the output
#
# A subject's predictions are faulty if their shape is not (length, 5), if any value is NaN or
# infinite, or if any column is constant. The last catches a placeholder of zeros that was never
# replaced, which raises no error and costs a third of the score.


# %%
def faulty_subjects(predictions, lengths):
    """Return the list of faulty subjects' numbers, from 1. `lengths` gives the rows wanted."""
    # BEGIN SOLUTION
    return [
        number
        for number, (one, length) in enumerate(zip(predictions, lengths, strict=True), start=1)
        if one.shape != (length, 5) or not np.isfinite(one).all() or not np.ptp(one, axis=0).all()
    ]
    # END SOLUTION


check(faulty_subjects)


# %% tags=["author"]
def sound_hand_in(rng):
    lengths = [between(rng, 6, 8), between(rng, 10, 12), between(rng, 14, 16)]
    return [noise(rng, length, 5) for length in lengths], lengths


@exercise(
    faulty_subjects,
    hints=[
        "Loop with enumerate(zip(predictions, lengths), start=1).",
        "Test the shape, np.isfinite(p).all(), and whether any of np.ptp(p, axis=0) is 0.",
    ],
)
def cases(rng):
    hand_ins = [sound_hand_in(rng) for _ in range(12)]
    # Each is spoilt in one way, but for the first, which stays sound, and the last two.
    spoilt = [predictions for predictions, _ in hand_ins]
    spoilt[1][1] = spoilt[1][1][1:]  # too short
    spoilt[2][0] = np.vstack([spoilt[2][0], spoilt[2][0][:1]])  # too long
    spoilt[3][2] = spoilt[3][2][:, :4]
    spoilt[4][2][:] = 0
    spoilt[5][0][:, 4] = 0
    spoilt[6][1][:, 2] = 0.5  # a power of 2, so that its SD is exactly 0
    spoilt[7][0][3, 1] = np.nan
    spoilt[8][1][2, 3] = np.inf
    spoilt[9][2][4, 2] = -np.inf
    spoilt[10][0][0] = 0  # a constant row is no fault
    spoilt[11][0][:] = 0
    spoilt[11][2] = np.full((3, 5), [np.nan, 0, 0, 0, 0])  # every fault at once
    yield from hand_ins


# %%
faulty_subjects = use(faulty_subjects)

if hand_in:
    # Import the hand-in's own program, which finds its own copy of my_work.py.
    make_predictions = load_program("output/hand_in")

    # 12,345 samples is no whole number of windows, or of seconds.
    outputs = make_predictions([one.test_ecog[:12_345] for one in subjects])
    print("faulty subjects:", faulty_subjects(outputs, [12_345] * len(subjects)))

# %% [markdown]
# That was an odd length, but still this notebook. The full rehearsal is the command
# `fingerflex check`, or `check_hand_in` in a notebook. It runs the grader's own code on the very
# zip that you will hand in, with its limits and its messages. If the test labels are here, it
# gives a score, which is from a shortened recording and so differs a little from a leaderboard's.
# In any case it warns you if the score is near 0, which usually means that the model and the
# features no longer belong together. It also tells you if the decoder in `my_work.py` has
# changed since the build.

# %%
if hand_in:
    check_hand_in(hand_in)

# %% [markdown]
# ## Keeping score
#
# In a class, `ff.submit(predictions, "the site's address")` sends predictions to the leaderboard.
# On your own, a `LocalBoard` does the same job with no server. It keeps your attempts beside the
# kit's decoders, and also scores each on a hidden segment, which it keeps to itself. When you are
# quite done, `board.reveal()` shows whether your gains were real. An electrode of subject 3 fails
# in the hidden segment, so a decoder with no guard, such as the baseline, falls there for that
# reason too.
#
# For a harder opponent, add `"reference"` to `rivals`. It takes about half a minute to train, and
# the board remembers its score. A class's copy of the kit has only the baseline.

# %%
if hand_in and subject.test_glove is not None:  # in a class, the labels are the instructor's
    # The board is a file, so it remembers your attempts from one day to the next.
    board = ff.LocalBoard("output/my_board.json", rivals=["baseline"])
    board.submit("my hand-in", make_predictions)  # the board calls your function itself
    display(board)

# %% [markdown]
# ## Making it better
#
# Build a hand-in *today*, before improving anything. A working hand-in that gets better is much
# safer than a brilliant one that is packaged in the last hour. Then go on in notebook 15, where you
# change one thing at a time, compare it with your best design so far, and build again.
#
# Some directions, roughly from safest to boldest:
#
# - **Guard against a failing electrode** (lesson 11). Do this whatever else you do.
# - Whiten, stack and blend (lesson 09), or average several networks (lesson 10).
# - Choose the bands, lags and smoothing for each subject, by validation. People move at different
#   speeds.
# - Add longer windows for the slow rhythms, or combine channels before measuring their power.
# - Use the structure of the task: one finger at a time, in bouts of about two seconds.
#
# **Before you move the slider,** ask which of the toy's errors smoothing could fix, and which
# need a new idea. Looking at errors is where most good ideas come from.

# %%
widgets.smoothing_explorer(subject, decoded, y)

# %% [markdown]
# ## The report
#
# Of the course's {{ total.points }} points, the lessons carry {{ lessons.points }} and the project
# {{ project.points }}. Of those, the report alone is worth {{ report.points }}: {{ rubric }}. It is
# 3 to 5 pages long, before its appendix.
#
# | Part | A good one |
# |---|---|
# | Summary | gives the method and the score, with its interval |
# | Method, step by step | lets a classmate rebuild it |
# | Flow chart | has array shapes on its arrows |
# | A figure | led to a decision |
# | What did not work | has numbers, and a guess at why |
# | Why the ring finger follows its neighbours | joins anatomy to your own data |
# | Conclusion | says what limits the score |
# | References | credits the data and the ideas |
# | Code appendix | is the code that ran |
#
# Your log of experiments is most of "What did not work". `experiment_table(against="a name")`
# gives each design's change from the one that you name.

# %%
experiment_table()

# %% [markdown]
# Here is a sample, much shorter than yours will be, about a modest decoder. See how every claim
# has a number, and every number says where it came from.

# %%
sample_report()

# %% [markdown]
# You write your own in notebook 16, which fills in the score, the table, the flow chart and the
# code, and makes the PDF.

# %% [markdown]
# ## Summary
#
# - Train in one program and predict in another, with one copy of the feature code.
# - Save everything that was learnt beside the script, as plain arrays if you can.
# - Assume nothing about the length, the folder or the computer.
# - Rehearse in a fresh process, early and often.

# %% [markdown]
# ## Further reading
#
# - scikit-learn user guide. Model persistence.
#   <https://scikit-learn.org/stable/model_persistence.html>. It compares the usual ways to save a
#   model, and explains the risks of a pickle.
# - Sandve GK, Nekrutenko A, Taylor J and Hovig E (2013). Ten simple rules for reproducible
#   computational research. *PLOS Computational Biology* 9(10), e1003285.
#   <https://doi.org/10.1371/journal.pcbi.1003285>. Use its rules as a checklist for your report:
#   could you make every number in it again?

# %% [markdown]
# ## Quiz
#
# **1.** In a copy of `output/hand_in`, change a band in `my_work.py` to one that carries little,
# or swap two features, and do not train again. What does `check_hand_in` say of the copy?
#
# <details><summary>Answer</summary>
#
# It still runs, since every shape is the same, but the score falls, often to near 0. The weights
# were learnt for other features. No error will ever tell you so: only a score can.
#
# </details>
#
# **2.** Run the hand-in on the first 20 s of a recording, and then on the first 40 s. Should the
# first 15 s of the two outputs agree?
#
# <details><summary>Answer</summary>
#
# Yes, very nearly. If they differ, some statistic is being taken from the test recording. Only
# the last moments may change, as far back as your lags and your filter look ahead.
#
# </details>
#
# **3.** Your validation score is 0.58, and your best of thirty leaderboard scores is 0.61. What do
# you expect on the hidden recording?
#
# <details><summary>Answer</summary>
#
# A little under 0.58, give or take 0.03. Both numbers guided your choices, so both flatter you,
# and the best of thirty does so most.
#
# </details>

# %%
my_progress(12)
