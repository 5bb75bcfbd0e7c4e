"""Pearson's r, and how much it would vary on another stretch of the same recording."""

from collections.abc import Iterator, Sequence

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray, column_names, z_scores
from fingerflex_lib.datasets.entries import scored_columns
from fingerflex_lib.datasets.names.columns import as_a_hand
from fingerflex_lib.datasets.predictions import taken
from fingerflex_lib.errors import InputError, counted
from fingerflex_lib.evaluation.order import note_other_order


def correlation(predicted: object, actual: object) -> FloatArray:
    """Find Pearson's r between each column of the predictions and the same column of the truth.

        r = mean over time of z(predicted) * z(actual),  where z gives z-scores

    So neither an offset nor a scale changes it. A constant column has no r, and counts 0.

    Parameters
    ----------
    predicted, actual : arrays of shape (rows, fingers), or lists with one for each subject
        At any rate, so long as it is the same. Named columns are matched by name.

    Returns
    -------
    array of shape (fingers,), or (subjects, fingers) for several, from -1 to 1

    Examples
    --------
    >>> ff.correlation(np.array([[1, 7], [2, 7], [3, 7]]), np.array([[6, 1], [4, 2], [2, 3]]))
    array([-1.,  0.])
    """
    rows = [r for r, _ in _by_subject(predicted, actual)]
    if len({row.shape for row in rows}) > 1:
        raise InputError("The subjects have different targets. Take one subject at a time.")
    # The gate puts a hand thumb first, but the answer follows the columns of `actual`.
    if order := as_a_hand(column_names(actual, "The true values"))[0]:
        return np.asarray(rows[0][np.argsort(order)])
    return np.asarray(rows[0] if len(rows) == 1 else rows)


def _by_subject(predicted: object, actual: object) -> Iterator[tuple[FloatArray, Sequence[str]]]:
    """Yield each subject's r for every target, and the targets' names."""
    ours = taken(predicted, "The predictions")
    truth = taken(actual, "The true values", may_reorder=ours.is_named)
    if len(ours) != len(truth):
        raise InputError(
            f"There are predictions for {counted(len(ours), 'subject')}, but true values for "
            f"{len(truth)}. Give an array, or a list with one for each subject, for both."
        )
    for index, y in enumerate(truth):
        one, true = ours[index : index + 1], truth[index : index + 1]
        targets = true.targets if true.is_named or not one.is_named else one.targets
        if np.shape(x := one.arranged(targets)[0]) != np.shape(y):
            raise InputError(
                f"The predictions have shape {np.shape(x)}, but the true values have "
                f"{np.shape(y)}. A correlation needs the same shape."
            )
        if one.is_named and not true.is_named and x.ndim == 2:
            note_other_order([x], [y], targets)
        yield np.asarray((z_scores(x) * z_scores(y)).mean(axis=0).clip(-1, 1)), targets


def mean_r(predicted: object, actual: object) -> float:
    """Average `correlation` over the fingers, and then over the subjects.

    Parameters
    ----------
    predicted, actual : arrays of shape (rows, fingers), or lists with one for each subject
        Of the five fingers, the ring finger is left out. Five columns with no names are taken for
        them, thumb first. Any other targets all count.

    Examples
    --------
    >>> glove = np.random.default_rng(0).normal(size=(100, 5))
    >>> round(ff.mean_r(glove * [1, 1, 1, -1, 1], glove), 6)
    1.0
    """
    found = _by_subject(predicted, actual)
    return float(np.mean([r.ravel()[list(scored_columns(names))].mean() for r, names in found]))


def bootstrap_means(
    pairs: Sequence[tuple[Array, Array]], block: int, repeats: int = 2000, seed: int = 0
) -> FloatArray:
    """Resample each subject's recording in blocks, and return each bootstrap replicate's mean r.

    Neighbouring samples are nearly copies of each other, so drawing single samples would give an
    interval many times too narrow. Whole blocks of `block` samples are drawn instead.
    """
    rng = np.random.default_rng(seed)
    means = []
    for predicted, actual in pairs:
        x, y = z_scores(predicted), z_scores(actual)
        n_blocks = max(len(x) // block, 1)
        starts = np.arange(n_blocks) * len(x) // n_blocks
        draws = rng.multinomial(n_blocks, np.full(n_blocks, 1 / n_blocks), size=repeats)
        # r needs only five sums, so each block is summed once and not once a replicate.
        sizes = draws @ np.diff(starts, append=len(x))[:, np.newaxis]
        mx, my, xx, yy, xy = (
            draws @ np.add.reduceat(term, starts) / sizes for term in (x, y, x * x, y * y, x * y)
        )
        spread = np.sqrt(((xx - mx**2) * (yy - my**2)).clip(0))
        r = np.divide(xy - mx * my, spread, out=np.zeros_like(spread), where=spread > 1e-6)
        means.append(r.clip(-1, 1).mean(axis=1))
    return np.asarray(np.mean(means, axis=0))
