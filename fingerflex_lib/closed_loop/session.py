"""A patient's runs of the cursor task, and the trials in them. Channels count from 0 here."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from fingerflex_lib.arrays import Array

UP, DOWN = 1, 2
RESULT_WAIT_SECONDS = 0.2  # the result's code may appear a block or two after feedback ends


@dataclass(frozen=True, eq=False, repr=False)
class Run:
    """One unbroken recording. `signals` is (samples, channels); each state is (samples,)."""

    signals: Array
    fs: float
    target: Array  # 0 none, 1 up, 2 down
    result: Array
    feedback: Array
    cursor_x: Array | None = None
    cursor_y: Array | None = None
    parameters: dict[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Trial:
    """The samples at which each phase begins in its run, and how the trial went.

    A phase ends where the next begins. `result` is 0 if no target was reached.
    """

    run: int
    rest: int
    start: int
    feedback: int
    reward: int
    end: int
    target: int
    result: int

    @property
    def hit(self) -> bool:
        return self.result == self.target


@dataclass(frozen=True)
class Planted:
    """The couplings that the simulator put in."""

    near: tuple[int, ...]  # their envelopes follow the control channel's, less so with practice
    lag_seconds: float
    far: tuple[int, ...]  # their phase at the sum of the two frequencies is locked to it
    frequencies: tuple[float, float]


@dataclass(frozen=True, eq=False, repr=False)
class Session:
    """All of one patient's runs. `locations` and `vertices` are in mm."""

    name: str
    runs: list[Run]
    control_channel: int
    bad_channels: tuple[int, ...] = ()
    locations: Array | None = None
    vertices: Array | None = None
    faces: Array | None = None
    simulated: bool = False
    planted: Planted | None = None

    @property
    def source(self) -> str:
        return "simulated data" if self.simulated else "real data"

    @property
    def n_channels(self) -> int:
        return int(self.runs[0].signals.shape[1])

    @cached_property
    def trials(self) -> list[Trial]:
        """The trial table: every trial that ran to its result, in order."""
        return [trial for index, run in enumerate(self.runs) for trial in find_trials(run, index)]

    @property
    def n_unfinished(self) -> int:
        """How many trials began but were cut short."""
        return sum(len(_starts(run)) for run in self.runs) - len(self.trials)

    def __repr__(self) -> str:
        sizes = f"{self.n_channels} channels, {len(self.runs)} runs, {len(self.trials)} trials"
        return f"<{self.name}, {self.source}: {sizes}>"


def _starts(run: Run) -> Array:
    return np.flatnonzero(np.diff((run.target > 0).astype(int), prepend=0) > 0)


def find_trials(run: Run, index: int = 0) -> list[Trial]:
    """Read the trials from the state codes, which are surer than the stated durations."""
    trials, rest, starts = [], 0, _starts(run).tolist()
    for start, limit in zip(starts, [*starts[1:], len(run.target)], strict=False):
        end = start + int(np.count_nonzero(run.target[start:limit]))
        steering = start + np.flatnonzero(run.feedback[start:limit])
        if len(steering) and (reward := int(steering[-1]) + 1) < limit:
            wait = round(RESULT_WAIT_SECONDS * run.fs)
            codes = run.result[reward : min(reward + wait, limit)]
            if codes.any() or reward + wait <= len(run.target):
                result = int(codes[np.argmax(codes > 0)])
                trials.append(
                    Trial(
                        index,
                        rest,
                        start,
                        int(steering[0]),
                        reward,
                        max(end, reward),
                        int(run.target[start]),
                        result,
                    )
                )
        rest = end
    return trials
