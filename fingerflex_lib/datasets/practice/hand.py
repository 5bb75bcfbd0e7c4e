"""What the hand does after each cue, and what the glove records of it."""

from dataclasses import dataclass

import numpy as np
import scipy

from fingerflex_lib.arrays import FloatArray, IntArray
from fingerflex_lib.datasets.practice.noise import wander
from fingerflex_lib.datasets.practice.people import Person

SLOW_FS = 100  # behaviour and its effect on cortex are worked out at this rate
CUE_SECONDS, TRIAL_SECONDS = 2, 4
GLOVE_STEP_MS, GLOVE_LAG_MS = 40, 37


@dataclass(frozen=True)
class Behaviour:
    """Signals at SLOW_FS. All but `cue` have one row a finger."""

    cue: IntArray  # 0 for rest, or the finger from 1
    bout: FloatArray  # 1 while a finger is being worked
    command: FloatArray  # the flexion intended, about 0 to 1
    flexion: FloatArray  # the flexion that results, with the neighbours dragged along


def behave(rng: np.random.Generator, person: Person, seconds: int) -> Behaviour:
    """Play through the experiment: 2 s of cue, 2 s of rest, every finger equally often."""
    time = np.arange(seconds * SLOW_FS) / SLOW_FS
    cue = np.zeros(len(time), dtype=np.uint8)
    bout, command, flexion = np.zeros((3, 5, len(time)))
    # Shuffling ten cues at a time gives every segment of the recording its share of each finger.
    blocks = [rng.permutation(10) % 5 for _ in range(seconds // TRIAL_SECONDS // 10 + 1)]
    for trial, finger in enumerate(np.concatenate(blocks)[: seconds // TRIAL_SECONDS]):
        shown = trial * TRIAL_SECONDS + CUE_SECONDS / 2
        cue[(time >= shown) & (time < shown + CUE_SECONDS)] = finger + 1
        start = round((shown + rng.lognormal(np.log(0.55), 0.25)) * SLOW_FS)
        for mover, wave in _response(rng, person, finger):
            span = slice(start, min(start + len(wave), len(time)))
            wave = wave[: len(time[span])]
            bout[mover, span] = 1
            command[mover, span] = wave
            flexion[:, span] += _drag(rng, person, mover)[:, np.newaxis] * wave
            start += len(wave)
    return Behaviour(cue, bout, command, flexion)


def _response(
    rng: np.random.Generator, person: Person, finger: int
) -> list[tuple[int, FloatArray]]:
    """The movements that answer one cue. Now and then the wrong finger starts."""
    cycle = person.cycle_seconds * rng.lognormal(0, 0.07)
    count = max(2, round(person.bout_seconds * rng.lognormal(0, 0.13) / cycle))
    if rng.random() < 0.06:
        neighbour = finger + (1 if finger < 2 else -1)
        slip = _flexions(rng, person, neighbour, cycle, 1) * rng.uniform(0.4, 0.9)
        return [(neighbour, slip), (finger, _flexions(rng, person, finger, cycle, count - 1))]
    return [(finger, _flexions(rng, person, finger, cycle, count))]


def _flexions(
    rng: np.random.Generator, person: Person, finger: int, cycle: float, count: int
) -> FloatArray:
    """A run of flexions, no two quite alike, that begins and ends at rest."""
    lengths = np.round(cycle * SLOW_FS * rng.lognormal(0, 0.08, count)).astype(int)
    phase = np.concatenate([index + np.arange(n) / n for index, n in enumerate(lengths)])
    wave = np.tanh(-person.squareness * np.cos(2 * np.pi * phase)) / np.tanh(person.squareness)
    wave = (wave + 1) / 2
    between_peaks = (phase > 0.5) & (phase < count - 0.5)
    wave += between_peaks * person.held[finger] * rng.uniform(0.8, 1.15) * (1 - wave)
    heights = np.interp(phase, np.arange(count) + 0.5, rng.lognormal(0, 0.07, count))
    return np.asarray(wave * heights * rng.lognormal(0, 0.08))


def _drag(rng: np.random.Generator, person: Person, mover: int) -> FloatArray:
    """How far each finger follows the one that moves. Shared tendons pass the pull along."""
    links = np.array(person.coupling) * rng.lognormal(0, 0.35, 4)
    pull = np.array([links[min(mover, other) : max(mover, other)].prod() for other in range(5)])
    pull[3] *= 1.25  # the ring finger has the least tendon of its own
    pull += rng.normal(0.005, 0.025, 5)
    pull[mover] = 1
    return np.asarray(np.minimum(pull, 1))


def record_glove(rng: np.random.Generator, person: Person, behaviour: Behaviour) -> FloatArray:
    """Return the glove's z-scores at 1 kHz, shape (samples, 5): late, and in 25 Hz steps."""
    flexion = behaviour.flexion
    n_slow = flexion.shape[1]
    drift = 0.6 * wander(rng, flexion.shape, SLOW_FS, 30) + _settling(rng, behaviour.bout)
    position = flexion + person.drift * drift + 0.005 * wander(rng, flexion.shape, SLOW_FS, 0.3)
    slow_ms = np.arange(n_slow) * 1000 / SLOW_FS
    read_ms = np.arange(0, n_slow * 1000 // SLOW_FS, GLOVE_STEP_MS) - GLOVE_LAG_MS
    readings = np.column_stack([np.interp(read_ms, slow_ms, finger) for finger in position])
    readings = np.round(readings * 1500)  # the sensor counts in whole numbers
    readings = (readings - readings.mean(axis=0)) / readings.std(axis=0)
    return np.repeat(readings, GLOVE_STEP_MS, axis=0)


def _settling(rng: np.random.Generator, bout: FloatArray) -> FloatArray:
    """After each bout the fingers come to rest in slightly different places."""
    moving = bout.max(axis=0)
    n_finished = np.cumsum(np.diff(moving, prepend=0) < 0)
    levels = np.zeros((n_finished[-1] + 1, 5))
    for index in range(1, len(levels)):
        levels[index] = 0.8 * levels[index - 1] + 0.4 * rng.standard_t(5, 5)
    return np.asarray(scipy.ndimage.gaussian_filter1d(levels[n_finished].T, 0.25 * SLOW_FS))
