"""One person's recording, cut into the parts that the course uses."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from fingerflex_lib.arrays import Array, FloatArray, real_array
from fingerflex_lib.datasets.names.columns import as_a_hand
from fingerflex_lib.datasets.names.vocabulary import FINGERS, subject_number
from fingerflex_lib.errors import InputError

SEGMENTS = ("train", "test", "hidden")
PARTS = tuple(f"{segment}_{signal}" for segment in SEGMENTS for signal in ("ecog", "glove"))
COURSE_FS = 1000.0


@dataclass(frozen=True, eq=False)
class GroundTruth:
    """What the simulator planted. Channels count from 0, in the recording's scrambled order.

    Attributes
    ----------
    positions : array of shape (channels, 2)
        Each electrode's place on the grid, in cm.
    finger_maps, rhythm_maps : arrays of shape (channels, 5)
        How strongly each finger drives high gamma there, and suppresses mu and beta, 0 to 1.
    potential_maps : array of shape (channels, 5)
        The size and sign of each finger's slow motor potential.
    noisy_channels : tuple of int
        Electrodes that are noisy throughout.
    failing_channel : int or None
        The electrode that bursts in the hidden segment.
    lead_seconds : float
        How far motor cortex runs ahead of the finger. The glove adds its own 37 ms.
    sensory_maps : array of shape (channels, 5)
        The part of `finger_maps` that is sensory cortex, which answers later.
    """

    positions: FloatArray
    finger_maps: FloatArray
    rhythm_maps: FloatArray
    potential_maps: FloatArray
    noisy_channels: tuple[int, ...]
    failing_channel: int | None
    lead_seconds: float
    sensory_maps: FloatArray


@dataclass(frozen=True, eq=False, repr=False)
class Subject:
    """One person's ECoG and finger flexion, in up to three segments. Time is always axis 0.

    `load` and `simulate` make subjects. A part that the files did not hold is None.

    Attributes
    ----------
    name : str
        "Subject 2", or a lab's own name.
    fs : float
        The sampling rate in Hz, of both ECoG and glove.
    simulated : bool
        True for practice data.
    train_ecog, test_ecog, hidden_ecog : arrays of shape (samples, channels)
        Voltage, in the file's own unit and number type, which may be an integer; in microvolts
        if MNE read it. `test` is the course's leaderboard segment, or the competition's test set.
    train_glove, test_glove, hidden_glove : float arrays of shape (samples, targets)
        What is to be decoded, in the glove's own units: usually thumb, index, middle, ring and
        little finger. `targets` names the columns.
    train_cue : array of shape (samples,)
        The finger on the screen (1-5, or 0 for rest), where the source records it.
    number : int
        The subject's place in the course's files, from 1, where that is known.
    truth : GroundTruth
        What the simulator planted. Only `simulate` gives it.
    channel_names, target_names : tuple of str, or None
        The names of the ECoG's and the glove's columns, the same in every segment. None if the
        files do not give them. Five fingers, however they are spelt, get the names in `FINGERS`.
    left_out : dict of str to str
        Each column of the files that is neither a channel nor a target, with the reason.
    stored_targets : tuple of str, or None
        The targets in the files' own order, if `load` had to change that to put the thumb first.
    is_held_out : bool
        True if `hold_out` cut the test segment from the training data. It passes no checkpoint.

    Examples
    --------
    >>> ecog, glove = np.zeros((2000, 8)), np.zeros((2000, 2))
    >>> s = ff.Subject("Ada", 500.0, train_ecog=ecog, train_glove=glove, target_names=("x", "y"))
    >>> s
    <Ada, real data, 500 Hz: train_ecog (2000, 8), train_glove (2000, 2)>
    >>> s.n_channels, s.targets
    (8, ('x', 'y'))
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
    truth: GroundTruth | None = None
    channel_names: tuple[str, ...] | None = None
    target_names: tuple[str, ...] | None = None
    left_out: dict[str, str] = field(default_factory=dict)
    stored_targets: tuple[str, ...] | None = None
    is_held_out: bool = False

    def __post_init__(self) -> None:
        fields = vars(self)  # the way to settle a frozen instance's fields
        fields["name"] = str(self.name)
        for kind in ("channel_names", "target_names"):
            fields[kind] = None if fields[kind] is None else tuple(map(str, fields[kind]))
        for part, array in self.parts.items():
            names = self.channel_names if part.endswith("ecog") else self.target_names
            fields[part] = _checked(array, names, f"{self.name}'s {part}")
        if order := as_a_hand(self.target_names or ())[0]:
            fields["target_names"] = tuple(FINGERS[order.index(i)] for i in range(len(order)))

    @property
    def identity(self) -> str:
        """The name, with the number if the name does not give it. Predictions carry this."""
        is_told = self.number in (None, subject_number(self.name))
        return self.name if is_told else f"Subject {self.number} ({self.name})"

    @property
    def targets(self) -> tuple[str, ...]:
        """The names of the glove's columns. Five with no names are the five fingers."""
        if self.target_names:
            return tuple(self.target_names)
        widths = [array.shape[-1] for name, array in self.parts.items() if name.endswith("glove")]
        return default_targets(widths[0]) if widths else FINGERS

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
        """Return a part (samples, columns), such as "train_ecog", or explain that it is missing."""
        if part not in self.parts:
            raise InputError(
                f"{self.name} has no {part}; it has {', '.join(self.parts) or 'nothing'}. "
                "Put all of the data set's files in one folder, and load that folder."
                + (" Or name the targets (--targets)." if self.channel_names else "")
            )
        return self.parts[part]

    def __repr__(self) -> str:
        shapes = ", ".join(f"{name} {array.shape}" for name, array in self.parts.items())
        return f"<{self.name}, {self.source}, {self.fs:g} Hz: {shapes}>"


def _checked(values: Array, names: tuple[str, ...] | None, label: str) -> Array:
    if hasattr(values, "iloc"):
        raise InputError(
            f"{label} is a pandas table, whose names and times a Subject would lose. Save each "
            "with to_csv, under a name such as train_ecog.csv, and load their folder, which "
            "matches the columns and aligns the rows. Or pass its to_numpy()."
        )
    array = real_array(values, label, ("samples", "columns"))
    if names is not None and array.shape[1] != len(names):
        raise InputError(
            f"{label} has shape {array.shape}, but {len(names)} columns are named. "
            "Give one name a column, with time along the first axis."
        )
    return array


def numbered_targets(count: int) -> tuple[str, ...]:
    """Make up names for targets that have none."""
    return tuple(f"target {number}" for number in range(1, count + 1))


def default_targets(count: int) -> tuple[str, ...]:
    """Name unnamed targets: five are the fingers."""
    return FINGERS if count == len(FINGERS) else numbered_targets(count)


def describe_source(subjects: Iterable[Subject]) -> str:
    """Say "real data", "simulated data" or "real and simulated data" of these subjects.

    Parameters
    ----------
    subjects : list of Subject

    Examples
    --------
    >>> ff.datasets.describe_source([ff.Subject("Ada"), ff.Subject("Practice", simulated=True)])
    'real and simulated data'
    """
    kinds = {"simulated" if subject.simulated else "real" for subject in subjects}
    return " and ".join(sorted(kinds)) + " data"
