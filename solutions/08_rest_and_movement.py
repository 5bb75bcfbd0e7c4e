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
# # 08. Rest and movement
#
# Look at any glove trace. A finger lies still nine tenths of the time, and then moves a great
# deal. A linear decoder cannot make that shape. It adds up noisy features, so its output trembles
# as much at rest as in movement. In this lesson we teach it to keep still.
#
# **In this lesson** (70 minutes) you will
#
# - find out where a linear decoder's error lies;
# - smooth its output, and compare holding with the spline;
# - train models to tell which finger is moving, if any;
# - use one to silence the fingers that are not, and then design a remedy of your own.

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Set up: import the tools and load the recordings
import matplotlib.pyplot as plt
import numpy as np
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import balanced_accuracy_score, confusion_matrix
from sklearn.svm import SVC

import fingerflex_lib as ff
from fingerflex_lib.features import smooth
from fingerflex_lib.teaching import check, hint, keep_in_drive, my_progress, use
from fingerflex_lib.teaching import conclude, course_data, from_my_work, widgets
from fingerflex_lib.teaching.plots import new_axes, plot_fingers, plot_scores

keep_in_drive()  # only in Colab, which would otherwise forget your answers
subject = course_data()[0]
better_features, choose_channels = from_my_work("better_features", "choose_channels")
decimate_glove, standardise = from_my_work("decimate_glove", "standardise")

# %% [markdown]
# The folded cell above provides the first `subject`, the library's `smooth`, and your own
# `better_features`, `choose_channels`, `decimate_glove` and `standardise`.
#
# We start from a plain linear decoder: the baseline's model, on your features of your channels.
# As before, it learns from two thirds of the training recording, and we judge it on the rest.

# %%
table = better_features(subject.train_ecog, subject.fs)  # (windows, channels, features)
targets = decimate_glove(subject.train_glove, 100, 50)
split = 2 * len(table) // 3
# The glove to learn from, and, after a gap of 20 rows, the glove to be judged on.
known, actual = targets[:split], targets[split + 20 :]

table = table[:, choose_channels(table[:split], known)]  # chosen on the training rows
linear = ff.window_model("baseline").fit(table[:split], known)
decoded = linear.predict(table[split + 20 :])  # (validation rows, 5)

scores = {"linear": ff.mean_r(decoded, actual)}  # each idea will add its score here
plot_fingers(subject, actual, decoded, fs=20, title=f"Linear: r = {scores['linear']:.2f}")

# %% [markdown]
# The black lines are nearly flat between bouts, and the coloured ones are not. How much does that
# cost? We can find out by cheating. Suppose that an **oracle**, an imaginary adviser who knows the
# answers, told us when each finger is at rest, and we flattened the output there.

# %%
rest = np.median(known, axis=0)  # (5,): a finger mostly rests, so its median is its rest
# movement_states gives 0 for rest, or the moving finger from 1 to 5. Comparing that with 1 to 5
# gives (rows, 5), which is True where that finger is moving.
oracle = ff.features.movement_states(actual)[:, None] == np.arange(1, 6)

print(f"linear alone:   r = {scores['linear']:.2f}")
# np.where takes `decoded` where the oracle says True, and `rest` elsewhere.
print(f"with an oracle: r = {ff.mean_r(np.where(oracle, decoded, rest), actual):.2f}")


# %% [markdown]
# The second number is not a result, since it used the answers. It is a ceiling, and it tells us
# where effort will pay: knowing *when* and *which* is worth a great deal, even with no better idea
# of *how far*. Asking "what if this part were perfect?" is a good habit before working on any
# part.

# %% [markdown]
# ## Smoothing
#
# The cheapest remedy uses the fact that fingers have inertia. Noise jumps from one window to the
# next, while a finger moves little, so averaging neighbouring predictions removes more noise than
# signal.
#
# ![Two bar charts of weight against distance from the row being smoothed. The moving average gives
# a weight of one fifth to each of five rows, from two earlier to two later. The Gaussian kernel
# gives most weight to the middle row, and less and less to rows further away, in the shape of a
# bell.](diagrams/smoothing_kernels.png)
#
# To smooth the dark row, multiply it and its neighbours by these weights, and add them up. The
# weights sum to 1, and are called a **kernel**. Sliding a kernel along a signal is
# **convolution**. A **moving average** has equal weights. A **Gaussian kernel**, which the
# library's `smooth` uses, has the shape of a bell, and its SD sets its width.

# %% [markdown]
# ### Exercise: a moving average
#
# Replace each row by the mean of the `width` rows centred on it, where `width` is odd. It must be
# centred: an average of only the earlier rows would make everything late. Treat the ends as you
# like, so long as the shape stays the same and there is no NaN. `width` may be 1.


# %%
def moving_average(values, width):
    """Smooth each column of `values` (rows, columns) over `width` rows."""
    # BEGIN SOLUTION
    kernel = np.ones(width) / width
    return np.column_stack([np.convolve(column, kernel, mode="same") for column in values.T])
    # END SOLUTION


check(moving_average)

# %% tags=["author"]
from fingerflex_lib.teaching import exercise
from fingerflex_lib.teaching.checks.comparing import close
from fingerflex_lib.teaching.inputs import between, noise


def same_middle(value, other, values, margin):
    """The ends are the student's choice, so leave `margin` rows out at each."""
    middle = slice(margin, len(value) - margin)
    return value.shape == other.shape and close(value[middle], other[middle])


def has_right_middle(value, values, width):
    return same_middle(value, moving_average(values, width), values, width // 2)


def is_moving_average(value, values, width):
    return has_right_middle(value, values, width) and np.isfinite(value).all()


@exercise(
    moving_average,
    hints=[
        "Row i is the mean of the rows from i - width // 2 to i + width // 2.",
        "np.convolve(column, np.ones(width) / width, mode='same') does it for one column.",
    ],
    otherwise="Each row is the mean of the `width` rows centred on it. The ends are up to you.",
    accept=is_moving_average,
    same=same_middle,
)
def cases(rng):
    for rows, columns, width in [(14, 2, 3), (24, 5, 5), (32, 7, 9), (9, 5, 1)]:
        yield noise(rng, rows, columns), width


# %%
moving_average = use(moving_average)

for width in (1, 3, 5, 9, 21, 61):  # in rows, which are 50 ms apart
    print(f"{50 * width:>5} ms: r = {ff.mean_r(moving_average(decoded, width), actual):.3f}")
scores["+ smoothing"] = ff.mean_r(moving_average(decoded, 3), actual)

# %% [markdown]
# The slider uses a Gaussian kernel, and gives its SD. **Before you move it,** guess what goes
# first as the smoothing grows: the noise, the single flexions, or the bouts?

# %%
widgets.smoothing_explorer(subject, decoded, actual)


# %% [markdown]
# A little smoothing helps. More of it wipes out the single flexions, and leaves one hump for each
# bout. This model sees only three windows. One with many lags, as in lesson 07, has already learnt
# to smooth, and gains less. Improvements overlap, so their gains do not simply add.

# %% [markdown]
# ## Holding, or the spline?
#
# Some teams give up the spline, and just repeat each prediction until the next arrives. This is a
# **zero-order hold**. It cannot overshoot, as a spline does when it swings beyond its points. It
# looks like the glove's own staircase. And it needs no later point, so it is the only choice for a
# live device.

# %% [markdown]
# ### Exercise: hold each prediction
#
# As in lesson 05, prediction $i$ belongs to the sample `i * step + length // 2`. Keep it from
# there until the next one, and the last one to the very end. Before the first, use zeros.


# %%
def hold_predictions(predictions, n_samples, length, step):
    """Turn (windows, 5) into (n_samples, 5) by repeating each row."""
    # BEGIN SOLUTION
    times = np.arange(len(predictions)) * step + length // 2
    result = np.zeros((n_samples, predictions.shape[1]))
    result[times[0] :] = np.repeat(predictions, np.diff(times, append=n_samples), axis=0)
    return result
    # END SOLUTION


check(hold_predictions)


# %% tags=["author"]
@exercise(
    hold_predictions,
    hints=[
        "Start from zeros. Prediction i arrives at sample i * step + length // 2.",
        "In a loop, let each prediction fill everything from its sample on. Later ones overwrite.",
    ],
    otherwise="Zeros come before the first centre, and the last value is held to the very end.",
)
def cases(rng):
    sizes = [
        (400, 100, 50),  # the last window just fits
        (10 * between(rng, 9, 12) + 4, 27, 10),  # an odd length, and samples left over
        (185, 60, 20),  # a long overlap
    ]
    for n_samples, length, step in sizes:
        n_windows = ff.WindowGrid(length, step).count(n_samples)
        yield noise(rng, n_windows, 5), n_samples, length, step


# %% [markdown]
# We compare the two on a perfect decoder, where any difference is theirs alone.

# %%
hold_predictions = use(hold_predictions)

glove = subject.train_glove
grid = ff.WindowGrid(length=100, step=50)
perfect = grid.decimate(glove)  # the true glove, posing as a decoder's predictions
versions = {
    "spline": grid.upsample(perfect, len(glove)),
    "hold": hold_predictions(perfect, len(glove), 100, 50),
}

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Plot both around the largest flexion of the thumb
shown = 500 + glove[500:-500, 0].argmax() + np.arange(-500, 500)

axes = new_axes(subject, height=2.8)
axes.plot(glove[shown, 0], color="black", linewidth=0.8, label="the glove")
for name, version in versions.items():
    axes.plot(version[shown, 0], label=f"{name}: r = {ff.mean_r(version, glove):.3f}")
axes.set(xlabel="time (ms)", ylabel="thumb flexion", title="Two ways back to 1000 Hz")
axes.legend(loc="center left", bbox_to_anchor=(1, 0.5))
plt.show()


# %% [markdown]
# The hold trails by half a step on average, and loses a little for it. Neither choice is where the
# big gains are.

# %% [markdown]
# ## Classifying the state
#
# The oracle knew the hand's **state**: rest, or one of five fingers. Predicting one of several
# labels is **classification**, whereas predicting a number is **regression**. The possible labels
# are the **classes**, and the model is a **classifier**. It needs labels to learn from, and we
# make them from the glove.

# %% [markdown]
# ### Exercise: label each row
#
# The label is 0 if no finger is above `threshold`. Otherwise it is the most flexed finger,
# counting from 1.


# %%
def label_states(targets, threshold):
    """Return one int from 0 to 5 for each row of `targets` (rows, 5)."""
    # BEGIN SOLUTION
    return np.where(targets.max(axis=1) > threshold, targets.argmax(axis=1) + 1, 0)
    # END SOLUTION


check(label_states)


# %% tags=["author"]
@exercise(
    label_states,
    hints=[
        "argmax(axis=1) finds the most flexed finger, from 0.",
        "np.where chooses between it and 0.",
    ],
    otherwise="With no finger above the threshold, 0. Otherwise the most flexed one, from 1.",
)
def cases(rng):
    rows = np.array(
        [
            [0.1, 0, 0.3, 0, 0],  # rest
            [2, 0, 0, 0, 0],
            [1.5, 0, 3, 0, 1.2],  # the most flexed is neither the first nor the last above 1
            [0, 1, 0, 0, 0],  # exactly at the threshold
            [-3, 0, 0, 0.5, 0],  # extended, not flexed
            [0, 0, 0, 0, 2],
            [1.5, 2, 3, 4, 1.2],
            [-3, 2, 0, 0, 0],
        ]
    )
    yield rows, 1.0
    for threshold in (0.8, 1.6):
        yield np.vstack([rng.normal(size=(12, 5)), threshold * rows]), threshold


# %% [markdown]
# Between two flexions of a bout the finger passes through rest, though the cortex is still hard at
# work. Smoothing the glove first gives the whole bout one label.
#
# We try two classic classifiers. The picture shows them with only two features and two classes.
#
# ![Two panels show the same two clusters of dots, rest at the lower left and thumb at the upper
# right. For logistic regression, parallel lines mark where the probability of thumb is 0.1, 0.5
# and 0.9. For the support vector machine, one boundary runs between the clusters, in the middle of
# an empty band, the margin, whose edges touch the nearest dots.](diagrams/two_classifiers.png)
#
# Each dot is a training row. A new row is classified by where it falls, and $p$ is the probability
# that it is the thumb.
#
# - **Logistic regression** computes one weighted sum $s_k$ for each state, and turns those into
#   probabilities, $p_k = e^{s_k} / \sum_j e^{s_j}$. That formula is the **softmax**. The
#   probabilities add up to 1, so the states compete: evidence for the thumb counts against the
#   index finger. That is just what five separate linear decoders lack.
# - A **support vector machine** (SVM) looks for the boundary with the widest **margin**, or empty
#   band, between the classes. The picture's boundary is straight. Ours can curve, because it
#   compares rows by a measure of similarity. (That measure is also called a *kernel*.) An SVM
#   gives a decision, and no probability.
#
# scikit-learn calls them `LogisticRegression` and `SVC`. Both penalise large weights, as ridge
# does, and a *smaller* setting `C` means a stronger penalty.

# %%
label_states = use(label_states)

# One label a row, from the glove smoothed with an SD of 5 rows, at a threshold of 0.8.
train_states, valid_states = (label_states(smooth(t, 5), 0.8) for t in (known, actual))
flat = table.reshape(len(table), -1)  # (windows, channels * features)
# z-score by the training rows, and cap at 4 SDs, as in lesson 07.
train, valid = (z.clip(-4, 4) for z in standardise(flat[:split], flat[split + 20 :]))
# Give each row some context: every column lightly smoothed, and again heavily smoothed.
train_x, valid_x = (np.hstack([smooth(part, 2), smooth(part, 8)]) for part in (train, valid))

logistic = LogisticRegression(C=0.05, max_iter=500).fit(train_x, train_states)
svm = SVC(C=1.0).fit(train_x[::2], train_states[::2])  # every other row, for speed
guesses = {"logistic regression": logistic.predict(valid_x), "SVM": svm.predict(valid_x)}

# %% cellView="form" jupyter={"source_hidden": true} tags=["hide-input"]
# @title Plot each classifier's guesses against the true states
names = ["rest", *ff.FINGERS]
panels = new_axes(subject, 1, 2, height=3.8, sharey=True)
for axes, (name, guess) in zip(panels, guesses.items(), strict=True):
    shares = confusion_matrix(valid_states, guess, labels=range(6), normalize="true")
    axes.imshow(shares, cmap="Blues", vmin=0, vmax=1.5, aspect="auto")
    for (row, column), share in np.ndenumerate(shares):
        axes.text(column, row, f"{share:.0%}", ha="center", va="center", fontsize=9)
    axes.set_xticks(range(6), names)
    axes.set(
        xlabel="decoded state",
        title=f"{name}: balanced accuracy {balanced_accuracy_score(valid_states, guess):.0%}",
    )
panels[0].set_yticks(range(6), names)
panels[0].set_ylabel("true state")
plt.show()
print(f'Always saying "rest" is right {(valid_states == 0).mean():.0%} of the time.')


# %% [markdown]
# Each row of a **confusion matrix** shows what became of one true state, and a perfect classifier
# has only its diagonal. Look at where the errors go. With electrodes over the hand area, they
# mostly go to rest, or to a neighbouring finger.
#
# Plain **accuracy**, the share of rows that are labelled rightly, would flatter a classifier that
# never predicts any movement. **Balanced accuracy** is the mean of the diagonal, and chance is one
# in six.

# %% [markdown]
# ## Gating
#
# Now combine the linear decoder with the logistic regression. The classifier controls a **gate**,
# which lets the linear decoder's prediction through only as far as that finger seems to be moving.
#
# ![Three traces over eight seconds. At the top, a linear prediction follows a bout of three
# flexions, but jitters at rest and has a false bump later. In the middle, the probability of
# movement is near 1 during the bout, about 0.3 at the bump, and near 0 elsewhere. At the bottom,
# the gated prediction keeps the bout, lies flat at rest, and has only a trace of the
# bump.](diagrams/soft_gate.png)
#
# Read down at any moment. Where $p$ is near 1 the prediction passes, and where it is near 0 the
# result is rest. If a finger is moving with probability $p$, then the output $\hat y$ trusts the
# prediction that far, and otherwise expects rest:
#
# $$\hat y = p \cdot \text{prediction} + (1 - p) \cdot \text{rest}$$
#
# This is a **soft gate**. Why not use a **hard switch**, which is fully open above $p = 0.5$ and
# shut below it? Because a wrong switch wipes out a whole flexion. When errors are squared, the
# best guess in doubt lies between the possibilities.

# %% [markdown]
# ### Exercise: the gate
#
# `moving` holds $p$. It may also hold True and False, which makes a hard switch.


# %%
def apply_gate(predictions, moving, rest):
    """Gate predictions (rows, 5) by the probabilities `moving` (rows, 5). rest has shape (5,)."""
    # BEGIN SOLUTION
    return moving * predictions + (1 - moving) * rest
    # END SOLUTION


check(apply_gate)


# %% tags=["author"]
@exercise(
    apply_gate,
    hints=["What should come out when p is 0? When it is 1?", "In between, mix those two."],
    otherwise="Each value is p times the prediction, plus 1 - p times that finger's rest.",
)
def cases(rng):
    # With five rows, the wrong axis shows in the values. The last gate is a hard switch.
    gates = [rng.random((3, 5)), rng.random((5, 5)), rng.random((8, 5)), rng.random((8, 5)) > 0.5]
    for moving in gates:
        yield noise(rng, len(moving), 5) - 1, moving, -rng.uniform(0.2, 0.8, 5)


# %% [markdown]
# We compare it with a much simpler trick, a **resting floor**. A finger is hardly ever less flexed
# than at rest, so any prediction below that level can be raised to it.

# %% [markdown] question="soft_gate_or_hard_switch"
# **Predict, then explain.** The next cell scores the soft gate and the hard switch, which use the
# same probabilities. Which will score higher? Write your guess, run the cell, and explain it by
# what each does to a bout for which $p$ is 0.4.
# BEGIN SOLUTION
# The soft gate scores higher. It lets that bout through at four tenths of its size, with its
# shape, while the switch erases it. The switch also lets a false alarm at 0.6 through in full. The
# classifier is often unsure, so these cases are common.
# END SOLUTION

# %%
apply_gate = use(apply_gate)

# The probability of each state: (rows, 6), with rest in column 0. predict_proba has a column only
# for the states that occurred in training, and classes_ says which those are.
belief = np.zeros((len(valid_x), 6))
belief[:, logistic.classes_] = logistic.predict_proba(valid_x)
moving, smoothed = belief[:, 1:], moving_average(decoded, 3)  # both (rows, 5)
gated = apply_gate(smoothed, moving, rest)

# np.maximum raises every value below rest to rest.
scores["+ smoothing and a floor"] = ff.mean_r(np.maximum(smoothed, rest), actual)
scores["+ smoothing and a hard switch"] = ff.mean_r(
    apply_gate(smoothed, moving > 0.5, rest), actual
)
scores["+ smoothing and a soft gate"] = ff.mean_r(gated, actual)
plot_scores(subject, scores, "Validation scores")
plot_fingers(subject, actual, gated, fs=20, title="Gated")

# %%
# Name the five scores. Each call compares the score before a change with the one after it.
plain, smoother, floored, switched, soft = scores.values()
conclude("Smoothing", plain, smoother)
conclude("A floor", smoother, floored)
conclude("A soft gate", smoother, soft)
conclude("The soft gate, in place of the floor,", floored, soft)
conclude("A hard switch, in place of the soft gate,", soft, switched)

# %% [markdown]
# Compare these traces with the first figure: the resting fingers have gone quiet. For someone with
# an artificial hand, that would matter even more than the score suggests, since a hand that
# twitches at rest is no use for holding a cup. A gate is only as good as its classifier. On the
# three real patients, this one gained 0.10 in the first, and lost 0.03 and 0.08 in the others. The
# bouts have shrunk too: least squares already predicts small movements when it is unsure, and the
# gate turns them down again.
#
# The slider raises $p$ to a power: 0 is no gate, 1 is the gate above, and more is stricter.
# **Before you move it,** guess what a very strict gate gets wrong.

# %%
widgets.gate_explorer(subject, smoothed, actual, moving, rest)


# %% [markdown]
# A strict gate is silent at rest, and also misses every bout that the classifier was unsure of.
# Every detector faces this trade between **false alarms** (false positives) and **misses** (false
# negatives).
#
# The library has these steps as `ff.features.smooth`, `resting_floor` and `gate`.

# %% [markdown]
# ### Open task: calm the output
#
# Write the last stage of your decoder, its **post-processing**. It gets a linear model's jittery
# predictions, and returns better ones. Smoothing, a floor, a gate, letting the fingers compete:
# combine what you like, or invent something. To pass, gain nearly as much as smoothing and a floor
# together do.
#
# You also get something to learn from: the same model's predictions for the training rows, each
# made without seeing that row's block, and the glove that went with them.


# %%
def calm_output(decoded, train_decoded, train_targets):
    """Return an improved `decoded` (rows, 5). The other two are (training rows, 5)."""

    # BEGIN SOLUTION
    def evidence(predictions):  # what all five fingers say, now and over about a second
        return np.hstack([moving_average(predictions, 5), moving_average(predictions, 21)])

    states = label_states(smooth(train_targets, 5), 0.8)
    classifier = LogisticRegression(max_iter=500).fit(evidence(train_decoded), states)
    belief = np.zeros((len(decoded), 6))
    belief[:, classifier.classes_] = classifier.predict_proba(evidence(decoded))

    rest = np.median(train_targets, axis=0)
    floored = np.maximum(moving_average(decoded, 5), rest)
    return apply_gate(floored, np.sqrt(belief[:, 1:]), rest)  # the root makes it a gentle gate
    # END SOLUTION


check(calm_output)

# %% tags=["author"]
from fingerflex_lib.teaching import task, tasks


def smooth_and_floor(decoded, train_decoded, train_targets):
    return ff.features.smooth(decoded, 2).clip(np.median(train_targets, axis=0))


@task(
    calm_output,
    stand_ins=[smooth_and_floor],
    hints=[
        "Where is most of the error: in the bouts, or at rest? One remedy is seldom enough.",
        "train_targets shows where rest is. train_decoded and train_targets together can "
        "teach a classifier which finger is moving, from all five predictions.",
        "Smooth a little. Measure each finger's height above rest. Then shrink the heights "
        "that are small, negative, or dwarfed by another finger's.",
    ],
    plain="Left as it is",
    yardstick="smoothing and a floor",
    share=0.85,
)
def calming_round(material):
    table, known = material.table[:, material.best_channels], material.targets[material.train]
    decoded = material.decode(table)
    case = decoded, ff.out_of_fold(ff.window_model("baseline"), table[material.train], known), known

    def score(value):
        return material.score(tasks.numbers(value, decoded.shape, "like `decoded`"))

    return tasks.Round(case, score, score(decoded), score(smooth_and_floor(*case)))


# %%
calm_output = use(calm_output)

# out_of_fold predicts each block of the training rows from the other blocks.
calmed = calm_output(decoded, ff.out_of_fold(linear, table[:split], known), known)
plot_fingers(subject, actual, calmed, fs=20, title=f"Calmed: r = {ff.mean_r(calmed, actual):.2f}")

# %% [markdown]
# ## Summary
#
# - Much of a linear decoder's error is made while the finger rests.
# - Smooth a little, and symmetrically.
# - A classifier makes the fingers compete. Judge it by its confusion matrix, not by accuracy.
# - Gate softly, by the probability.

# %% [markdown]
# ## Further reading
#
# - Flamary R and Rakotomamonjy A (2012). Decoding finger movements from ECoG signals using
#   switching linear models. *Frontiers in Neuroscience* 6, 29.
#   <https://doi.org/10.3389/fnins.2012.00029>. The competition's runner-up first estimates which
#   finger is moving, and then switches to a linear model for that state. Compare it with your
#   gate.
# - The scikit-learn user guide, *Probability calibration*.
#   <https://scikit-learn.org/stable/modules/calibration.html>. A soft gate takes $p$ at its word.
#   This page shows how to test whether a classifier's 0.8 really comes true eight times in ten.

# %% [markdown]
# ## Quiz
#
# **1.** Gate every finger by the probability that *any* finger moves, `1 - belief[:, [0]]`. How
# much of the gain is left?
#
# <details><summary>Answer</summary>
#
# Usually only part of it. That gate quietens the pauses, but not the four fingers that should lie
# still while the fifth moves.
#
# </details>
#
# **2.** Score the probabilities themselves, `ff.mean_r(moving, actual)`. Why do they do so well?
#
# <details><summary>Answer</summary>
#
# Most of the glove's variance is the difference between a bout and rest. A high $r$ does not prove
# that a decoder follows single flexions.
#
# </details>
#
# **3.** We picked the smoothing, the threshold and `C` while looking at the validation data. What
# does that do to the last bar, and how would you check?
#
# <details><summary>Answer</summary>
#
# It flatters it slightly. Try the same settings on another subject: add
# `subject = course_data()[1]` above the line that makes the first `table`, and run the notebook
# again. See whether the order of the bars holds.
#
# </details>

# %%
my_progress(8)
