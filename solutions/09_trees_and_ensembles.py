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
# # 09. Trees and ensembles
#
# In lesson 08 we built a nonlinear rule by hand: "if the classifier believes in this finger, let
# its prediction through". There must be many more such rules, like "if the middle finger's signal
# is much stronger, the index finger's is only spill-over". Decision trees can find them for us.
#
# **In this lesson** (60 minutes) you will
#
# - remove the noise that channels share, by whitening;
# - see how a tree learns, and why a forest is better;
# - stack trees on a linear model, and blend the two;
# - find out what each part is worth, and pass **checkpoint 2**.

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
from sklearn.ensemble import ExtraTreesRegressor
from sklearn.linear_model import Ridge
from sklearn.tree import DecisionTreeRegressor

import fingerflex_lib as ff
from fingerflex_lib.features import correlate, smooth
from fingerflex_lib.teaching import check, course_data, hint, my_progress, report_checkpoint, use
from fingerflex_lib.teaching import widgets
from fingerflex_lib.teaching.plots import new_axes, plot_fingers
from fingerflex_lib.teaching.recap import GRID, log_features

subjects = course_data()
subject = subjects[0]
tables = [log_features(one.train_ecog) for one in subjects]
targets = [GRID.decimate(one.train_glove) for one in subjects]


# %% [markdown]
# ## Two tools first
#
# A tree knows nothing of time. It sees one row, so whatever it should know about the neighbouring
# rows has to be put into that row. You have used the library's `lagged` for this. Now write your
# own.

# %% [markdown]
# ### Exercise: context both ways
#
# For each lag, make a copy of the table in which row $i$ holds the table's row $i - \text{lag}$.
# So a positive lag looks back, and a negative one ahead. Beyond the ends, repeat the first or last
# row.


# %%
def add_context(table, lags):
    """Return the copies side by side, in the order of `lags`: (rows, len(lags) * columns)."""
    # BEGIN SOLUTION
    rows = np.arange(len(table))
    return np.hstack([table[np.clip(rows - lag, 0, len(table) - 1)] for lag in lags])
    # END SOLUTION


check(add_context)


# %% [markdown]
# The second tool deals with a kind of noise that we have ignored so far. High gamma rises and
# falls over the whole grid at once, with alertness, with muscle tension, and with noise at the
# reference. A channel over the thumb therefore carries the thumb *plus* this shared tide.
# Selection makes that worse: it throws away the channels that know nothing of the fingers, which
# were the best witnesses of the tide.
#
# **Whitening** removes it beforehand. Take one feature's z-scores $Z$, with a column for each
# channel, and their correlation matrix $C = Z^\top Z / n$. Its eigenvectors $V$ are the patterns
# across the grid, and its eigenvalues $\lambda$ are their variances. The tide is the pattern with
# the largest. We scale every pattern to the same size, and turn back to channels:
#
# $$W = V \operatorname{diag}\!\left(\frac{1}{\sqrt{\lambda + \epsilon}}\right) V^\top$$
#
# Each column of $ZW$ is still one electrode, less what the others could have told us about it. The
# small *shrinkage* $\epsilon$ stops a pattern with almost no variance from being blown up. PCA
# keeps the largest patterns, and whitening turns them down.

# %% [markdown]
# ### Exercise: the whitening matrix
#
# `values, vectors = np.linalg.eigh(C)` gives $\lambda$ and $V$.


# %%
def whitening_matrix(z, shrinkage):
    """Return W, of shape (channels, channels), for z-scores of shape (rows, channels)."""
    # BEGIN SOLUTION
    values, vectors = np.linalg.eigh(z.T @ z / len(z))
    return vectors @ np.diag(1 / np.sqrt(values + shrinkage)) @ vectors.T
    # END SOLUTION


check(whitening_matrix)

# %%
add_context, whitening_matrix = use(add_context), use(whitening_matrix)

gamma = tables[0][:, :, -1]  # 125-175 Hz
gamma = (gamma - gamma.mean(axis=0)) / (gamma.std(axis=0) + 1e-12)
white = gamma @ whitening_matrix(gamma, 0.03)

panels = new_axes(subject, 2, height=4.2, sharex=True)
for axes, title, values in zip(panels, ("High gamma", "Whitened"), (gamma, white), strict=True):
    edges = (0, 30, values.shape[1] + 0.5, 0.5)
    image = axes.imshow(
        smooth(values[:600], 1).T,
        aspect="auto",
        cmap="RdBu_r",
        vmin=-2.5,
        vmax=2.5,
        extent=edges,
        interpolation="nearest",
    )
    axes.set(
        ylabel="channel",
        title=f"{title}: best |r| is {np.abs(correlate(values, targets[0])).max():.2f}",
    )
panels[1].set_xlabel("time (s)")
plt.colorbar(image, ax=panels, label="z-score", shrink=0.7)
plt.show()


# %% [markdown]
# Vertical stripes in the upper panel are moments when all channels move together. In the lower one
# they are gone, and what remains belongs to single electrodes. How much this gains depends on how
# much shared noise a recording has.

# %% [markdown]
# ## How a tree learns
#
# A **regression tree** asks a yes-or-no question, such as "is this feature above 1.3?", and splits
# the rows in two. It then splits each half again, and so on. To predict, it follows the questions
# down to a *leaf*, and answers with the mean target of the training rows that ended there. The
# whole of its learning is the choice of each split: the one that leaves the least squared error,
#
# $$\sum_{x_i \le t} (y_i - \bar y_\text{left})^2 + \sum_{x_i > t} (y_i - \bar y_\text{right})^2$$

# %% [markdown]
# ### Exercise: the best split
#
# Try the thresholds halfway between neighbouring values of the sorted `x`. A plain loop is fine.


# %%
def best_split(x, y):
    """Return the threshold on x that leaves the least squared error in y. Both are (rows,)."""

    # BEGIN SOLUTION
    def error(threshold):
        sides = y[x <= threshold], y[x > threshold]
        return sum(((side - side.mean()) ** 2).sum() for side in sides)

    values = np.unique(x)
    return min((values[1:] + values[:-1]) / 2, key=error)
    # END SOLUTION


check(best_split)

# %% [markdown]
# Here is one feature against one finger, fitted in three ways.

# %%
best_split = use(best_split)

r = correlate(smooth(white, 2), targets[0])
channel, finger = np.unravel_index(r.argmax(), r.shape)
x, y = smooth(white, 2)[::6, channel], targets[0][::6, finger]
line, threshold = np.linspace(x.min(), x.max(), 400), best_split(x, y)
fits = {
    "one split": np.where(line <= threshold, y[x <= threshold].mean(), y[x > threshold].mean()),
    "one deep tree": DecisionTreeRegressor(random_state=0)
    .fit(x[:, None], y)
    .predict(line[:, None]),
    "100 random trees": ExtraTreesRegressor(min_samples_leaf=8, random_state=0)
    .fit(x[:, None], y)
    .predict(line[:, None]),
}

panels = new_axes(subject, 1, 3, height=3, sharey=True)
for axes, (title, fit) in zip(panels, fits.items(), strict=True):
    axes.plot(x, y, ".", color="darkgrey", markersize=3)
    axes.plot(line, fit)
    axes.set(title=title, xlabel=f"high gamma, channel {channel + 1}")
panels[0].set_ylabel(f"{ff.FINGERS[finger]} flexion")
plt.show()


# %% [markdown]
# One split is too crude. A tree that goes on splitting until every row has its own leaf has
# memorised the noise. But grow many trees, each with some randomness in its splits, and their
# errors differ, so their *average* is steady. That is an **ensemble**. A random forest gives each
# tree a random sample of the rows. *Extra trees*, used here, draw the thresholds at random, which
# is faster and smoother.
#
# With a good channel, the average is flat while the feature is low, and then rises: the resting
# floor of lesson 08, found unaided. A tree also never predicts beyond the targets that it has
# seen, however wild its input.

# %% [markdown]
# ## Stacking and blending
#
# Trees are poor at what a linear model does best, which is adding up hundreds of weak features. So
# let each do its own job. Ridge boils the features down to five rough finger signals. The trees
# then read those five, with a second of context each way, and decide what the hand is really
# doing. This is **stacking**.
#
# It has one trap. Ridge's predictions for its own training rows are too good, as lesson 04 showed.
# If it overfits badly, trees trained on those learn to trust it too much. The safe course is to
# give them **out-of-fold** predictions, each made by a ridge that had not seen that block.
#
# Last, we can **blend**: average the outputs of different models. Where their errors differ, they
# partly cancel.

# %% [markdown]
# ### Exercise: a weighted blend


# %%
def blend(predictions, weights):
    """Return the weighted mean of a list of (rows, 5) arrays. The weights need not add up to 1."""
    # BEGIN SOLUTION
    return sum(w * p for w, p in zip(weights, predictions, strict=True)) / sum(weights)
    # END SOLUTION


check(blend)

# %% [markdown]
# Here is the whole decoder. Read it line by line, and check that everything is learnt from `train`
# alone. Each part has a switch.

# %%
blend = use(blend)


def prepare(train, test, whiten):
    """z-score, clip and whiten each feature, and flatten both tables."""
    centre, spread = train.mean(axis=0), train.std(axis=0) + 1e-12
    train, test = (((part - centre) / spread).clip(-4, 4) for part in (train, test))
    for feature in range(train.shape[2] if whiten else 0):
        W = whitening_matrix(train[:, :, feature], 0.03)
        train[:, :, feature], test[:, :, feature] = (
            train[:, :, feature] @ W,
            test[:, :, feature] @ W,
        )
    return train.reshape(len(train), -1), test.reshape(len(test), -1)


def decode(train, y, test, whiten=True, future=True, trees=True, blended=True):
    train, test = prepare(train, test, whiten)
    y = y - ff.features.resting_level(y)  # the glove's drift is not in the brain
    best = np.argsort(-np.abs(correlate(smooth(train, 2), y)).max(axis=1))[:50]

    def context(table, lags):
        return add_context(table, [lag for lag in lags if future or lag >= 0])

    train, test = (context(part[:, best], [8, 5, 3, 2, 1, 0, -1, -3, -6]) for part in (train, test))
    ridge = Ridge(alpha=2000)
    linear = ridge.fit(train, y).predict(test)
    if not trees:
        return linear

    lags = [20, 12, 8, 4, 2, 0, -2, -4, -8, -12, -20]
    rough = ff.out_of_fold(ridge, train, y)
    forest = ExtraTreesRegressor(40, min_samples_leaf=3, max_features=0.3, random_state=0)
    stacked = forest.fit(context(rough, lags)[::2], y[::2]).predict(context(linear, lags))
    return blend([stacked, linear], [3, 1]) if blended else stacked


# %% [markdown]
# ## What is each part worth?
#
# An **ablation** takes the finished system and removes one part at a time. It answers a different
# question from adding parts one by one: what would we miss *now*? It is the most informative table
# that you can put in a report. We validate on the last third of each subject's training data.

# %%
variants = {
    "everything": {},
    "no whitening": {"whiten": False},
    "no future": {"future": False},
    "no blend": {"blended": False},
    "no trees": {"trees": False},
}
split = 2 * min(map(len, tables)) // 3
decoded = {}

print(f"{subject.source:<15}" + "".join(f"{one.name:>11}" for one in subjects) + "       mean")
for name, switches in variants.items():
    decoded[name] = [
        decode(table[:split], y[:split], table[split + 20 :], **switches)
        for table, y in zip(tables, targets, strict=True)
    ]
    r = [ff.mean_r(one, y[split + 20 :]) for one, y in zip(decoded[name], targets, strict=True)]
    print(f"{name:<15}" + "".join(f"{value:11.3f}" for value in [*r, np.mean(r)]))

# %% [markdown]
# Believe a difference when it has the same sign in every subject. Expect a surprise or two: a part
# that sounded clever may do nothing here, or even cost a little. Blending with a clearly weaker
# model often does. Whitening was the largest single gain when we tried it on the real patients,
# but it varies between recordings. We keep every part, to have fixed the design beforehand. In
# your own project, drop those that you cannot defend.

# %%
actual = targets[0][split + 20 :]
plot_fingers(
    subject, actual, decoded["everything"][0] + np.median(actual, axis=0), fs=20, title="Everything"
)

# %% [markdown]
# **Before you move the slider,** guess: is there anything left for smoothing to do?

# %%
widgets.smoothing_explorer(subject, decoded["everything"][0] + np.median(actual, axis=0), actual)

# %% [markdown]
# ## Checkpoint 2
#
# The design is settled, and the test data had no part in it. Now train on all the training data,
# and predict the test recordings once.

# %%
predictions = []
for one, table, y in zip(subjects, tables, targets, strict=True):
    coarse = smooth(decode(table, y, log_features(one.test_ecog)), 1)
    predictions.append(GRID.upsample(coarse, len(one.test_ecog), edges="nearest"))

ff.save_submission("output/checkpoint_2.mat", predictions)
report_checkpoint("output/checkpoint_2.mat", subjects)

# %% [markdown]
# Set this beside your result from lesson 05. The electrodes and the recordings are the same. All
# of the difference comes from knowing more about the signal, and from spending scarce data with
# more care.
#
# The library's `reference` decoder is a refined form of this design. If your copy of the kit has
# it, it is short enough to read: `fingerflex_lib/decoders/stacked.py`.

# %% [markdown]
# ## Summary
#
# - Whitening removes what channels share, and leaves each its own signal.
# - One tree overfits. The average of many random trees does not.
# - Stack trees on a linear model's out-of-fold predictions, to get the strengths of both.
# - An ablation shows what each part is worth.

# %% [markdown]
# ## Quiz
#
# **1.** In `decode`, replace `rough` with `ridge.predict(train)`. What happens to the validation
# score?
#
# <details><summary>Answer</summary>
#
# Perhaps very little, and it may even rise. With 50 columns the ridge hardly overfits, and
# out-of-fold models have less data to learn from. The precaution matters when the first stage can
# memorise, as a forest or a network can: its training predictions are then nearly perfect, and
# leave the trees nothing to learn.
#
# </details>
#
# **2.** Blend `decoded["no blend"][0]` and `decoded["no trees"][0]` with several weights. Where
# is the optimum?
#
# <details><summary>Answer</summary>
#
# It lies at or near the trees' end. They were built on the ridge and are clearly better, so the
# ridge has little to add. Blending pays between models that are about equally good, and quite
# different.
#
# </details>
#
# **3.** Use 5, 40 and 200 trees. Can a forest have too many?
#
# <details><summary>Answer</summary>
#
# The score rises and levels off. More trees only average away more of the randomness, so they cost
# time and do not overfit. It is the size of the leaves that controls overfitting.
#
# </details>

# %%
my_progress(9)
