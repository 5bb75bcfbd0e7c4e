"""Explaining why predictions have the wrong number of rows."""

from fingerflex_lib.errors import InputError
from fingerflex_lib.features import WindowGrid

KNOWN_LENGTHS = {
    147_500: "the course's leaderboard segment",
    200_000: "the competition's test set",
    300_000: "the course's training segment",
    310_000: "the 2016 course's training segment",
    400_000: "the competition's training set",
}


def require_length(name: str, found: int, needed: int, fs: float) -> None:
    """Refuse predictions of the wrong length, naming the likely cause."""
    if found != needed:
        raise InputError(
            f"{name} has {found:,} rows, but {needed:,} are needed. {_cause(found, needed, fs)}"
        )
    if found < 2:
        raise InputError(f"{name} has {found} rows, but a correlation needs at least 2.")


def _cause(found: int, needed: int, fs: float) -> str:
    grid = WindowGrid(max(1, round(0.1 * fs)), max(1, round(0.05 * fs)))
    if abs(found - grid.count(needed)) <= 10:  # history and padding shift the count a little
        return (
            f"That is one row a window: upsample the predictions to {fs:g} Hz before saving "
            "(lesson 05)."
        )
    if found in KNOWN_LENGTHS:
        return (
            f"That is the length of {KNOWN_LENGTHS[found]}: predict from the recording that these "
            "labels belong to, and take the length from that recording."
        )
    if 0 < needed - found <= 10 * grid.step:
        return "The windows do not reach the very ends: pad both to the full length (lesson 05)."
    return (
        "Give one row for every sample of the ECoG. If the glove covers less time than that, load "
        "the two together, and predict from what is kept."
    )
