"""One person's recording, cut into the parts that the course uses."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from fingerflex_lib.arrays import Array
from fingerflex_lib.errors import InputError

if TYPE_CHECKING:
    from fingerflex_lib.datasets.practice.cortex import GroundTruth

FINGERS = ("thumb", "index", "middle", "ring", "little")
SEGMENTS = ("train", "test", "hidden")
PARTS = tuple(f"{segment}_{signal}" for segment in SEGMENTS for signal in ("ecog", "glove"))
COURSE_FS = 1000.0


@dataclass(frozen=True, eq=False, repr=False)
class Subject:
    """A recording. A part that the files did not hold is None.

    Attributes
    ----------
    name : str
        "Subject 2", or a lab's own name.
    fs : float
        Samples a second, of both ECoG and glove.
    simulated : bool
        True for practice data.
    train_ecog, test_ecog, hidden_ecog : arrays of shape (samples, channels)
        In the file's own number type, which is often an integer. `test` is the course's
        leaderboard segment, or the competition's test set.
    train_glove, test_glove, hidden_glove : float arrays of shape (samples, 5)
        Thumb, index, middle, ring, little.
    train_cue : array of shape (samples,)
        The finger on the screen (1-5, or 0 for rest), where the source records it.
    number : int
        The subject's place in the course's files, from 1, where that is known.
    truth : GroundTruth
        What the simulator planted. Only `simulate` gives it.
    """

    name: str
    fs: float = COURSE_FS
    simulated: bool = False
    train_ecog: Array | None = None
    train_glove: Array | None = None
    test_ecog: Array | None = None
    test_glove: Array | None = None
    hidden_ecog: Array | None = None
    hidden_glove: Array | None = None
    train_cue: Array | None = None
    number: int | None = None
    truth: "GroundTruth | None" = None

    @property
    def source(self) -> str:
        """The words that every score and figure carries: "real data" or "simulated data"."""
        return describe_source([self])

    @property
    def parts(self) -> dict[str, Array]:
        """The ECoG and glove arrays that are present, by name."""
        return {name: getattr(self, name) for name in PARTS if getattr(self, name) is not None}

    @property
    def n_channels(self) -> int | None:
        """How many electrodes there are, or None if no ECoG was loaded."""
        widths = [array.shape[1] for name, array in self.parts.items() if name.endswith("ecog")]
        return widths[0] if widths else None

    def require(self, part: str) -> Array:
        """Return a part such as "test_glove", or explain that it is missing."""
        if part not in self.parts:
            raise InputError(
                f"{self.name} has no {part}; it has {', '.join(self.parts) or 'nothing'}. "
                "Put all of the data set's files in one folder, and load that folder."
            )
        return self.parts[part]

    def __repr__(self) -> str:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in self.parts.items())
        return f"<{self.name}, {self.source}, {self.fs:g} Hz: {shapes}>"


def describe_source(subjects: Iterable[Subject]) -> str:
    """Say whether these subjects are real, simulated or a mixture."""
    kinds = {"simulated" if subject.simulated else "real" for subject in subjects}
    return " and ".join(sorted(kinds)) + " data"
