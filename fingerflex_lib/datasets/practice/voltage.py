"""From the cortex's activity to the counts that the amplifier writes down."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np
import scipy

from fingerflex_lib.arrays import FloatArray, IntArray
from fingerflex_lib.datasets.practice.cortex import Activity
from fingerflex_lib.datasets.practice.hand import SLOW_FS
from fingerflex_lib.datasets.practice.noise import coloured_noise, mixed, stretch, wander
from fingerflex_lib.datasets.practice.people import Person
from fingerflex_lib.datasets.subject import GroundTruth

FS = 1000
FACTOR = FS // SLOW_FS
RHYTHM_FS = 200  # the slow sources have no power above 100 Hz
# Each source's SD, as a share of the person's background amplitude.
RHYTHMS, BROADBAND, SHARED_NOISE = 0.45, 0.20, 0.02
MAINS = {60: 0.13, 120: 0.014, 180: 0.026, 300: 0.005}
BURST_SPAN, BURST_SIZE = (530 / 600, 550 / 600), 700  # shares of the recording; times the SD
CHANNELS_AT_ONCE = 4  # the FFT takes four in half the time of each in turn; more only cost memory


def record_ecog(
    rng: np.random.Generator, person: Person, truth: GroundTruth, activity: Activity
) -> FloatArray:
    """Return referenced ECoG in amplifier counts, shape (channels, samples)."""
    slow = _slow_sources(rng, truth, activity)
    n_channels, n_slow = activity.broadband_gain.shape
    gain = BROADBAND * activity.broadband_gain * _fluctuations(rng, person, n_slow)
    gain[list(truth.noisy_channels)] *= 6
    gain = gain.astype(np.float32)
    del activity  # about 90 MB, which makes room for the recording
    ecog = np.empty((n_channels, n_slow * FACTOR), dtype=np.float32)
    with ThreadPoolExecutor(1) as helper:  # for what draws nothing, since draws keep their order
        for first in range(0, n_channels, CHANNELS_AT_ONCE):
            rows = slice(first, first + CHANNELS_AT_ONCE)
            size = helper.submit(stretch, gain[rows], FACTOR)
            waves = helper.submit(_upsampled, slow[rows], ecog.shape[1])
            firing = coloured_noise(rng, ecog[rows].shape, FS, _broadband_spectrum)
            firing *= size.result()
            np.add(firing, waves.result(), out=ecog[rows])
    _add_interference(rng, ecog, person, truth)
    good = np.delete(np.arange(n_channels), truth.noisy_channels)
    ecog -= sum(ecog[channel] for channel in good) / len(good)
    ecog *= person.amplitude
    return ecog


def _upsampled(slow: FloatArray, n_samples: int) -> FloatArray:
    return np.asarray(scipy.fft.irfft(scipy.fft.rfft(slow), n_samples) * (FS // RHYTHM_FS))


def add_burst(
    rng: np.random.Generator, counts: IntArray, channel: int, start: int, end: int
) -> None:
    """Let one electrode of `counts` (samples, channels) lose contact for a while."""
    burst = coloured_noise(rng, (1, end - start), FS, lambda f: _amplifier(f) / np.hypot(f, 5))[0]
    counts[start:end, channel] += (BURST_SIZE * counts[:, channel].std() * burst).astype(np.int32)


def _amplifier(f: FloatArray) -> FloatArray:
    """The gain of the amplifier's 0.15-200 Hz band-pass."""
    return np.asarray(f / np.hypot(f, 0.15) / np.sqrt(1 + (f / 215) ** 8))


def _broadband_spectrum(f: FloatArray) -> FloatArray:
    """Unsynchronised firing: power falls as 1/f^2, and as 1/f^4 above a knee at 80 Hz."""
    return np.asarray(_amplifier(f) / np.hypot(f, 35) / np.hypot(f, 80))


def _background_spectrum(f: FloatArray) -> FloatArray:
    return np.asarray(
        _amplifier(f) / np.hypot(f, 0.7) ** 0.65 / np.hypot(f, 7) / (1 + (f / 55) ** 6)
    )


def _rhythm_spectrum(f: FloatArray) -> FloatArray:
    mu, beta = np.exp(-0.5 * ((f - 6.5) / 3.5) ** 2), np.exp(-0.5 * ((f - 19) / 6.0) ** 2)
    return np.asarray(mu + 0.27 * beta)


def _slow_sources(rng: np.random.Generator, truth: GroundTruth, activity: Activity) -> FloatArray:
    """The background, the rhythms and the motor potential, at RHYTHM_FS."""
    n_channels, n_slow = activity.potential.shape
    factor = RHYTHM_FS // SLOW_FS
    shape = (n_channels, n_slow * factor)
    # Volume conduction makes neighbours alike, and leaves each channel's SD as it was.
    distances = np.linalg.norm(truth.positions[:, np.newaxis] - truth.positions, axis=2)
    spread = np.linalg.cholesky(np.exp(-distances / 2.0)).astype(np.float32)
    background = coloured_noise(rng, shape, RHYTHM_FS, _background_spectrum)
    rhythms = coloured_noise(rng, shape, RHYTHM_FS, _rhythm_spectrum)
    waxing = wander(rng, (n_channels, n_slow), SLOW_FS, 0.6)
    # These would round otherwise in pieces. Done together, they wake BLAS's threads only once.
    background, rhythms, waxing = spread @ background, spread @ rhythms, spread @ waxing
    rhythms *= RHYTHMS * stretch(activity.rhythm_gain * np.exp(0.25 * waxing), factor)
    background *= stretch(np.sqrt(activity.rhythm_gain), factor)  # slow waves quieten too
    # Electrodes away from the hand area differ in how well they touch the brain.
    contact = rng.lognormal(0, 0.3 * (1 - truth.rhythm_maps.max(axis=1)))
    contact[list(truth.noisy_channels)] = 4
    total = contact[:, np.newaxis] * (background + rhythms) + stretch(activity.potential, factor)
    return np.asarray(total, dtype=np.float32)


def _fluctuations(rng: np.random.Generator, person: Person, n_slow: int) -> FloatArray:
    """Cortex has other things to do: some of them in one spot, some, like arousal, everywhere."""
    (local_size, local_seconds), (shared_size, shared_seconds) = person.local, person.shared
    local = local_size * wander(rng, (person.n_channels, n_slow), SLOW_FS, local_seconds)
    shared = shared_size * wander(rng, (1, n_slow), SLOW_FS, shared_seconds)
    drift = 0.02 * wander(rng, (person.n_channels, n_slow), SLOW_FS, 40)
    return np.asarray(np.exp(local + shared + drift))


def _add_interference(
    rng: np.random.Generator, ecog: FloatArray, person: Person, truth: GroundTruth
) -> None:
    """Add mains and muscle noise. Each lead picks up its own amount, so a reference leaves some."""
    n_channels, n_samples = ecog.shape
    level, wobble, tension = stretch(wander(rng, (3, n_samples // FACTOR), SLOW_FS, 8), FACTOR)
    phase = 2 * np.pi * np.arange(n_samples) / FS + 0.02 * wobble.astype(float)
    sizes = {hertz: size * (person.harmonics if hertz > 60 else 1) for hertz, size in MAINS.items()}
    hum = sum(size * np.sqrt(2) * np.sin(hertz * phase) for hertz, size in sizes.items())
    muscle = coloured_noise(rng, (1, n_samples), FS, _amplifier)[0] * np.exp(0.3 * tension)
    sources = np.array(
        [hum * np.exp(person.hum_drift * level), SHARED_NOISE * muscle], dtype=np.float32
    )
    pickup = rng.normal(0, (1, 0.5), (n_channels, 2)).astype(np.float32)
    pickup[list(truth.noisy_channels), 0] = 12
    for channel in range(n_channels):
        ecog[channel] += mixed(pickup[[channel]], sources)[0]
