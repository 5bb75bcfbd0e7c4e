"""Where the electrodes sit, and how movement changes the cortex under them."""

from dataclasses import dataclass

import numpy as np
import scipy

from fingerflex_lib.arrays import FloatArray
from fingerflex_lib.datasets.practice.hand import SLOW_FS, Behaviour
from fingerflex_lib.datasets.practice.noise import mixed, wander
from fingerflex_lib.datasets.practice.people import Person
from fingerflex_lib.datasets.subject import GroundTruth

LEAD_SECONDS = 0.08  # from cortex to finger
FINGER_SPACING_CM, FINGER_WIDTH_CM, RHYTHM_WIDTH_CM = 0.75, 0.7, 1.2
EFFORT_SPREAD = 0.3  # the same movement takes more cortex on some trials than on others


@dataclass(frozen=True)
class Activity:
    """Each electrode's response to movement, shape (channels, samples) at SLOW_FS."""

    broadband_gain: FloatArray
    rhythm_gain: FloatArray
    potential: FloatArray


def implant(rng: np.random.Generator, person: Person) -> GroundTruth:
    """Lay the grid over the hand area, and wire it up in scrambled order."""
    sites = np.indices(person.grid).reshape(2, -1).T[: person.n_channels].astype(float)
    positions = rng.permutation(sites)
    # The fingers lie in a row along the central sulcus, which crosses the grid at a slant.
    along, across = np.array([0.8, 0.6]), np.array([-0.6, 0.8])
    middle = (np.array(person.grid) - 1) / 2 + 0.1
    centres = middle + FINGER_SPACING_CM * np.arange(-2, 3)[:, np.newaxis] * along
    motor = _patches(positions, centres - 0.6 * across, FINGER_WIDTH_CM)
    sensory = _patches(positions, centres + 0.6 * across, FINGER_WIDTH_CM)
    finger_maps = motor + 0.7 * sensory
    rhythm_maps = _patches(positions, centres, RHYTHM_WIDTH_CM)
    far_from_hand = rng.permutation(np.flatnonzero(rhythm_maps.max(axis=1) < 0.1)).tolist()
    return GroundTruth(
        positions=positions,
        finger_maps=finger_maps / finger_maps.max(),
        rhythm_maps=rhythm_maps,
        potential_maps=sensory - motor,  # a dipole across the sulcus
        noisy_channels=tuple(sorted(far_from_hand[: person.n_noisy])),
        failing_channel=far_from_hand[-1] if person.fails else None,
        lead_seconds=LEAD_SECONDS,
        sensory_maps=0.7 * sensory / finger_maps.max(),
    )


def _patches(positions: FloatArray, centres: FloatArray, width: float) -> FloatArray:
    distances = np.linalg.norm(positions[:, np.newaxis] - centres, axis=2)
    return np.asarray(np.exp(-0.5 * (distances / width) ** 2))


def respond(
    rng: np.random.Generator, person: Person, truth: GroundTruth, behaviour: Behaviour
) -> Activity:
    """Turn behaviour into changes of broadband power, of rhythms and of slow voltage."""
    bout = _ahead(behaviour.bout, blur_seconds=0.12)
    command = _ahead(behaviour.command, blur_seconds=0.04)
    effort = np.exp(EFFORT_SPREAD * wander(rng, bout.shape, SLOW_FS, 1.5))
    firing = effort * (person.phasic * command + (1 - person.phasic) * bout)
    firing += person.overlap * (firing.sum(axis=0) - firing)
    rise = mixed(person.gamma * truth.finger_maps, firing)
    felt = scipy.ndimage.shift(firing, (0, round(person.feedback_seconds * SLOW_FS)), order=0)
    rise += mixed(person.gamma * truth.sensory_maps, felt - firing)
    idling = _ahead(behaviour.bout, blur_seconds=0.25)
    return Activity(
        broadband_gain=np.exp(rise),
        rhythm_gain=np.exp(mixed(-person.suppression * truth.rhythm_maps, idling)),
        potential=mixed(person.potential * truth.potential_maps, effort * (command + bout) / 2),
    )


def _ahead(signal: FloatArray, blur_seconds: float) -> FloatArray:
    lead = round(LEAD_SECONDS * SLOW_FS)
    early = np.pad(signal[:, lead:], ((0, 0), (0, lead)))
    return np.asarray(scipy.ndimage.gaussian_filter1d(early, blur_seconds * SLOW_FS))
