"""The final project."""

from pathlib import Path

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.teaching.exercises.common import Rng, between, noise
from fingerflex_lib.teaching.judging import Case, Exercise, Mistake, close


def _parts(rng: Rng, rows: int) -> Case:
    scaler = rng.normal(size=6), rng.uniform(1, 3, 6)
    return 3 * noise(rng, rows, 6), *scaler, rng.normal(size=(6, 5)), rng.normal(size=5)


def _apply(table: Array, centre: Array, scale: Array, weights: Array, level: Array) -> Array:
    return np.asarray(
        np.dot(
            np.clip(table, centre - 4 * scale, centre + 4 * scale) - centre,
            weights / scale[:, np.newaxis],
        )
        + level
    )


def _hand_in(rng: Rng, fault: str) -> Case:
    lengths = [between(rng, 20, 40) for _ in range(3)]
    predictions, who = [noise(rng, length, 5) for length in lengths], between(rng, 0, 2)
    if fault == "short":
        predictions[who] = predictions[who][1:]
    elif fault == "narrow":
        predictions[who] = predictions[who][:, :4]
    elif fault == "zeros":
        predictions[who] = 0 * predictions[who]
    elif fault in ("nan", "inf"):
        predictions[who][3, 1] = float(fault)
    return predictions, lengths


def _faulty(predictions: list[Array], lengths: list[int], *, zeros: bool = True) -> list[int]:
    sound = [
        p.shape == (n, 5) and np.isfinite(p).all() and (not zeros or np.ptp(p, axis=0).all())
        for p, n in zip(predictions, lengths, strict=True)
    ]
    return (np.flatnonzero(~np.array(sound)) + 1).tolist()


def _beside(script: str, name: str) -> Path:
    return Path(script).with_name(name)


EXERCISES = (
    Exercise(
        "apply_model",
        lambda rng: [_parts(rng, 30), _parts(rng, 4)],
        _apply,
        hints=(
            "z-score with the centre and scale that you are given.",
            "np.clip, then @, then add the level.",
        ),
        mistakes=(
            Mistake(
                "the scaler is refitted on the test data",
                "The weights belong with the training centre and scale, "
                "which is why those are saved.",
                like=lambda t, c, s, w, level: _apply(t, t.mean(axis=0), t.std(axis=0), w, level),
            ),
            Mistake(
                "no clipping",
                "Training clipped at 4 SD, so prediction must too. "
                "It is also your guard against a burst.",
                like=lambda t, c, s, w, level: (t - c) / s @ w + level,
            ),
        ),
    ),
    Exercise(
        "model_path",
        lambda rng: [
            (str(Path(f"/grading/team {between(rng, 1, 99)}/run.py").resolve()), name)
            for name in ("model.npz", "sub2.npz")
        ],
        _beside,
        accept=lambda value, *case: Path(value) == _beside(*case),
        hints=("Path(script).parent is the script's folder.", "A Path joins with the / operator."),
        mistakes=(
            Mistake(
                "a path that works only on your computer",
                "The grader unpacks your files in a folder of its own. "
                "Build the path from the script's.",
                when=lambda value, script, name: Path(script).parent not in Path(value).parents,
            ),
        ),
    ),
    Exercise(
        "faulty_subjects",
        lambda rng: [
            _hand_in(rng, fault) for fault in ("none", "short", "narrow", "zeros", "nan", "inf")
        ],
        _faulty,
        hints=(
            "Loop with enumerate(zip(predictions, lengths), start=1).",
            "Test the shape, np.isfinite(p).all(), and whether any of p.std(axis=0) is 0.",
        ),
        mistakes=(
            Mistake(
                "counting from 0",
                "Subjects count from 1.",
                when=lambda value, *case: (
                    len(value) == 1 and close(np.add(value, 1), _faulty(*case))
                ),
            ),
            Mistake(
                "zeros go unnoticed",
                "A subject left as zeros has the right shape, and costs a third of the score.",
                like=lambda *case: _faulty(*case, zeros=False),
            ),
        ),
    ),
)
