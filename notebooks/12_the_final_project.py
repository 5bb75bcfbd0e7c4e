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
# **In this lesson** (50 minutes) you will
#
# - separate training from prediction, and save a model so that it opens anywhere;
# - write `make_predictions`;
# - rehearse the grading in a clean folder;
# - plan your project and its report.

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
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from IPython.display import display
from sklearn.linear_model import Ridge

import fingerflex_lib as ff
from fingerflex_lib.teaching import check, course_data, hint, my_progress, use, widgets
from fingerflex_lib.teaching import write_report_template
from fingerflex_lib.teaching.plots import plot_fingers

subjects = course_data()
folder = Path("output/example_hand_in")  # written afresh by this notebook: copy it to make your own
folder.mkdir(parents=True, exist_ok=True)

# %% [markdown]
# ## The contract
#
# A hand-in is a folder with a file `make_predictions.py`, and the model files that it needs. That
# file defines one function:
#
# ```python
# def make_predictions(test_ecog):
#     # in:  a list with one array (samples, channels) for each subject, at 1000 Hz
#     # out: a list with one array (samples, 5) for each subject
# ```
#
# It loads a saved model and applies it. It trains nothing, because the training data will not be
# there. It has no network, so it cannot download or install anything. And it must finish within
# the time limit, which is an hour unless your instructor says otherwise.
#
# So your project is really two programs. The **training** program runs on your computer, for as
# long as you like, and writes the model files. The **prediction** program is short and dull. Both
# must compute their features in exactly the same way, and the only safe way to ensure that is to
# have one copy of the code, which both import.
#
# We write that shared file first. This example uses a plain ridge decoder, to keep the packaging
# in view.

# %%
(folder / "my_features.py").write_text("""\
import numpy as np

from fingerflex_lib import features

GRID = features.WindowGrid(length=100, step=50, anchor="end")
NAMES = ["line_length", "band_20_30", "band_65_115", "band_125_175"]
LAGS = [8, 5, 3, 2, 1, 0, -1, -3, -6]


def log_table(ecog):
    clean = features.notch(ecog, 1000, causal=True)
    table = np.log(features.feature_table(clean, GRID, 1000, NAMES) + 1e-30)
    return table.reshape(len(table), -1)


def chosen_columns(table, best):
    return features.lagged(table[:, best], LAGS)
""")

sys.path.insert(0, str(folder))
from my_features import GRID, chosen_columns, log_table


# %% [markdown]
# ## What a model is
#
# A model is everything that was learnt from the training data. The weights are only part of that.
# Here it is also the list of chosen columns, each column's centre and scale, and the glove's mean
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
    raise NotImplementedError  # replace this line with your code


check(apply_model)

# %% [markdown]
# How should it be saved? The usual answer is `pickle`, and it is a poor one here. A pickle stores
# a recipe for rebuilding Python objects. It may fail, or quietly misbehave, under another version
# of scikit-learn, and opening one runs whatever code it names. **Plain arrays** in an `.npz` file
# open anywhere, and always will.
#
# A linear model is just arrays. For a network, save each entry of its `state_dict()`. If you do
# need a pickle, say for a forest, then train with the very version of scikit-learn that the grader
# has.

# %%
for number, subject in enumerate(subjects, start=1):
    table, targets = log_table(subject.train_ecog), GRID.decimate(subject.train_glove)
    best = np.argsort(-np.abs(ff.features.correlate(table, targets)).max(axis=1))[:60]
    x = chosen_columns(table, best)
    centre, scale = x.mean(axis=0), x.std(axis=0) + 1e-12
    ridge = Ridge(alpha=1000).fit(np.clip((x - centre) / scale, -4, 4), targets)

    path = folder / f"subject_{number}.npz"
    np.savez(
        path, best=best, centre=centre, scale=scale, weights=ridge.coef_.T, level=ridge.intercept_
    )
    print(f"{path.name}: {path.stat().st_size / 1000:.0f} kB")

# %% [markdown]
# Load it back at once, to see that the file alone is enough. These are training rows, so the
# picture shows that the plumbing works, and not how good the decoder is.

# %%
apply_model = use(apply_model)

model = np.load(path)
x = chosen_columns(table, model["best"])
decoded = apply_model(x, model["centre"], model["scale"], model["weights"], model["level"])
plot_fingers(subject, targets, decoded, fs=20, title="The saved model on its own training data")


# %% [markdown]
# ## Finding your files
#
# The commonest way for a hand-in to die is a path such as `/content/drive/MyDrive/model.npz` or
# `C:\Users\me\model.npz`. It exists on one computer in the world. Inside a script, the variable
# `__file__` holds the script's own path, wherever it has been copied to, and that is the thing to
# build on.

# %% [markdown]
# ### Exercise: a path that travels
#
# Use `Path`, which joins folders and names correctly on every system.

# %%
def model_path(script, name):
    """Return the path of the file `name`, in the same folder as the file `script`."""
    raise NotImplementedError  # replace this line with your code


check(model_path)

# %% [markdown]
# Now the prediction program. Notice what is *not* in it: no length, no number of channels, no
# folder name, and no call to `fit`.

# %%
(folder / "make_predictions.py").write_text("""\
from pathlib import Path

import numpy as np
from my_features import GRID, chosen_columns, log_table


def make_predictions(test_ecog):
    predictions = []
    for number, ecog in enumerate(test_ecog, start=1):
        model = np.load(Path(__file__).with_name(f"subject_{number}.npz"))
        x = chosen_columns(log_table(ecog), model["best"])
        z = ((x - model["centre"]) / model["scale"]).clip(-4, 4)
        coarse = z @ model["weights"] + model["level"]
        predictions.append(GRID.upsample(coarse, len(ecog), edges="nearest"))
    return predictions
""")
print(sorted(path.name for path in folder.glob("*.*")))


# %% [markdown]
# ## The dry run
#
# That it works in your notebook proves little. The notebook has variables, imports and files lying
# about that the grader will not have. A real rehearsal needs a new Python process, a new folder,
# and an input of a length that you have never used.

# %% [markdown]
# ### Exercise: inspect the output
#
# A subject's predictions are faulty if their shape is not (length, 5), if any value is NaN or
# infinite, or if any column is constant. The last catches a placeholder of zeros that was never
# replaced, which raises no error and costs a third of the score.

# %%
def faulty_subjects(predictions, lengths):
    """Return the list of faulty subjects' numbers, from 1. `lengths` gives the rows wanted."""
    raise NotImplementedError  # replace this line with your code


check(faulty_subjects)

# %%
faulty_subjects = use(faulty_subjects)

REHEARSAL = """
import numpy as np
from make_predictions import make_predictions

np.savez("out.npz", *make_predictions(list(np.load("in.npz").values())))
"""
inputs = [subject.test_ecog[:12_345] for subject in subjects]

with tempfile.TemporaryDirectory() as scratch:
    elsewhere = shutil.copytree(folder, Path(scratch, "some other folder"))
    np.savez(elsewhere / "in.npz", *inputs)
    subprocess.run([sys.executable, "-c", REHEARSAL], cwd=elsewhere, check=True)
    with np.load(elsewhere / "out.npz") as saved:
        outputs = list(saved.values())

print("shapes:", [one.shape for one in outputs])
print("faulty subjects:", faulty_subjects(outputs, [len(one) for one in inputs]))

# %% [markdown]
# No faulty subjects, at an odd length, in a strange folder. The kit has this rehearsal as a
# command, `fingerflex check`, which runs the grader's own code with its limits and its messages.
# Run it on the very folder or zip that you will hand in. Its score is from a shortened recording,
# so it will differ a little from a leaderboard's.

# %%
command = [sys.executable, "-m", "fingerflex_lib", "check", str(folder)]
done = subprocess.run(command, capture_output=True, text=True)
print(done.stdout or done.stderr)

# %% [markdown]
# ## Keeping score
#
# In a class, `ff.submit(predictions, "the site's address")` sends predictions to the leaderboard.
# On your own, a `LocalBoard` does the same job with no server. It keeps your attempts beside the
# kit's decoders, and also scores each on a hidden segment, which it keeps to itself. When you are
# quite done, `board.reveal()` shows whether your gains were real.
#
# For a harder opponent, add `"reference"` to `rivals`. It takes about half a minute to train, and
# the board remembers its score. A class's copy of the kit has only the baseline.

# %%
from make_predictions import make_predictions

if subjects[0].test_glove is not None:  # in a class, the labels are the instructor's secret
    board = ff.LocalBoard("output/my_board.json", rivals=["baseline"])
    board.submit("the example hand-in", make_predictions)
    display(board)

# %% [markdown]
# ## Making it your own
#
# Copy the example folder, and put your best decoder in it *today*, before improving anything. A
# working hand-in that gets better is much safer than a brilliant one that is packaged in the last
# hour. Then work as in lessons 06 and 09: one change at a time, blocked validation, all subjects,
# and a note of every result. The failures go in the report too.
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
# **Before you move the slider,** ask which of your remaining errors smoothing could fix, and which
# need a new idea. Looking at errors is where most good ideas come from.

# %%
widgets.smoothing_explorer(subject, decoded, targets)

# %% [markdown]
# ## The report
#
# In the default rules the report is worth 60 of the 115 points, far more than any score. It is 3
# to 5 pages long.
#
# | Part | Points | A good one |
# |---|---|---|
# | Summary | 5 | gives the method and the score, with its interval |
# | Method, step by step | 15 | lets a classmate rebuild it |
# | Flow chart | 5 | has array shapes on its arrows |
# | A figure | 5 | led to a decision |
# | What did not work | 10 | has numbers, and a guess at why |
# | Why the ring finger follows its neighbours | 5 | joins anatomy to your own data |
# | Conclusion | 5 | says what limits the score |
# | References | 5 | credits the data and the ideas |
# | Code appendix | 5 | is the code that ran |
#
# The next cell starts one for you. It never replaces a file that exists.

# %%
write_report_template("output/report.md")

# %% [markdown]
# ## Summary
#
# - Train in one program and predict in another, with one copy of the feature code.
# - Save everything that was learnt, as plain arrays, beside the script.
# - Assume nothing about the length, the folder or the computer.
# - Rehearse in a fresh process, early and often.

# %% [markdown]
# ## Quiz
#
# **1.** Delete `subject_1.npz` from the folder, and run the dry run again. Then do the same with
# `my_features.py`. Why does the notebook itself not notice the second?
#
# <details><summary>Answer</summary>
#
# Both rehearsals fail, as they should. The notebook imported `my_features` earlier, and still has
# it in memory. That is exactly why the rehearsal needs a new process. Run the notebook from the
# top to restore the files.
#
# </details>
#
# **2.** Run the hand-in on the first 20 s of a recording, and then on the first 40 s. Should the
# first 15 s of the two outputs agree?
#
# <details><summary>Answer</summary>
#
# Yes. If they differ, some statistic is being taken from the test recording. Only the last moments
# may change, since this decoder looks 300 ms ahead.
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
