"""The control law: 70-90 Hz power, BCI2000's adaptive normalizer, and the cursor."""

from collections import deque
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.closed_loop.session import DOWN, UP, Session
from fingerflex_lib.errors import InputError
from fingerflex_lib.features import band_power

BLOCK_SECONDS = 0.05
SPEED = 0.12  # screen heights a second, for a control signal of 1
# Anything that turns the control channel's latest block (samples,) into a control signal. If it
# has begin_feedback() and end_feedback(target) methods, they are called too.
ControlLaw = Callable[[Array], float]


class Normalizer:
    """Outputs (input - offset) * gain, and learns both from the latest inputs for each target.

    Weighing the targets equally keeps the offset midway, however unevenly they happen to come.

    >>> normalizer = Normalizer(capacity=2)
    >>> normalizer.update(UP, [9.0, 5.0, 7.0])
    >>> normalizer.update(DOWN, [2.0])
    >>> normalizer.offset, round(normalizer.gain**-2, 6)
    (4.0, 4.5)
    """

    def __init__(self, capacity: int = 180) -> None:
        self.buffers = {target: deque[float](maxlen=capacity) for target in (UP, DOWN)}
        self.offset, self.gain = 0.0, 1.0

    def __call__(self, value: float) -> float:
        return (value - self.offset) * self.gain

    def update(self, target: int, values: Sequence[float]) -> None:
        """Add one feedback period's inputs to its target's ring buffer, and adapt."""
        self.buffers[target].extend(values)
        if filled := [np.array(buffer) for buffer in self.buffers.values() if buffer]:
            self.offset = float(np.mean([buffer.mean() for buffer in filled]))
            variance = float(np.mean([np.mean(buffer**2) for buffer in filled])) - self.offset**2
            if variance >= 1e-10:
                self.gain = variance**-0.5


class Controller:
    """The standard control law.

    Parameters
    ----------
    band : (low, high) in Hz
    window : float
        The seconds of signal whose power is measured.
    buffer : float
        The seconds of feedback that the normalizer remembers for each target.
    adapt : bool
        If False, the normalizer is frozen after the first `calibration` trials.
    """

    def __init__(
        self,
        fs: float = 1000.0,
        band: tuple[float, float] = (70, 90),
        window: float = 0.5,
        buffer: float = 9.0,
        adapt: bool = True,
        calibration: int = 6,
    ) -> None:
        if min(window, buffer) < BLOCK_SECONDS:
            raise InputError(
                f"window and buffer must be at least {BLOCK_SECONDS} s, "
                f"but are {window} and {buffer}."
            )
        self.fs, self.band, self.adapt, self.calibration = fs, band, adapt, calibration
        self.normalizer = Normalizer(round(buffer / BLOCK_SECONDS))
        self.recent: FloatArray = np.zeros(round(window * fs))
        self.powers: list[float] = []
        self.n_trials = 0

    def __call__(self, block: Array) -> float:
        self.recent = np.concatenate([self.recent, block])[-len(self.recent) :]
        self.powers.append(float(band_power(self.recent, self.fs, [self.band])[0]))
        # Until one trial has been seen, there is no telling high power from low.
        return self.normalizer(self.powers[-1]) if self.n_trials else 0.0

    def begin_feedback(self) -> None:
        self.powers = []

    def end_feedback(self, target: int) -> None:
        if self.adapt or self.n_trials < max(self.calibration, 1):
            self.normalizer.update(target, self.powers)
        self.n_trials += 1


@dataclass(frozen=True, eq=False)
class Flight:
    """One trial's cursor: its height at the start and after each block, from 0 to 1."""

    target: int
    heights: FloatArray

    @property
    def result(self) -> int:
        return UP if self.heights[-1] > 0.5 else DOWN

    @property
    def hit(self) -> bool:
        return self.result == self.target


def fly(
    controller: ControlLaw, target: int, n_blocks: int, next_block: Callable[[float], Array]
) -> Flight:
    """Run one feedback period. `next_block` is shown the cursor's height, which closes the loop."""
    getattr(controller, "begin_feedback", lambda: None)()
    heights = [0.5]
    for _ in range(n_blocks):
        signal = controller(next_block(heights[-1]))
        if signal is None or np.ndim(signal) or not np.isfinite(signal):
            raise InputError(
                f"A controller must return one finite number a block, but gave {signal!r}."
            )
        heights.append(min(1.0, max(0.0, heights[-1] + SPEED * BLOCK_SECONDS * float(signal))))
    getattr(controller, "end_feedback", lambda _: None)(target)
    return Flight(target, np.array(heights))


def replay(session: Session, controller: ControlLaw | None = None) -> list[Flight]:
    """Feed a recording through a controller. The patient cannot react to what it does."""
    if len(rates := {run.fs for run in session.runs}) > 1:
        raise InputError(
            f"The runs are at {sorted(rates)} Hz, and a controller has one rate. "
            "Replay them separately."
        )
    fs = rates.pop()
    controller, size = controller or Controller(fs), round(BLOCK_SECONDS * fs)
    voltages = [run.signals[:, session.control_channel].astype(float) for run in session.runs]
    flights = []
    for trial in session.trials:
        voltage = voltages[trial.run]
        for start in range(trial.rest + (trial.feedback - trial.rest) % size, trial.feedback, size):
            controller(voltage[start : start + size])
        n_blocks = (trial.reward - trial.feedback) // size
        blocks = voltage[trial.feedback : trial.feedback + n_blocks * size].reshape(n_blocks, size)
        flights.append(fly(controller, trial.target, n_blocks, _in_turn(blocks)))
    return flights


def _in_turn(blocks: Array) -> Callable[[float], Array]:
    remaining = iter(blocks)
    return lambda _height: next(remaining)
