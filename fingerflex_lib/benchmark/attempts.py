"""One decoder on one subject: trained, scored once, and kept so that a run can resume."""

import hashlib
import time
from contextlib import suppress
from importlib import metadata
from pathlib import Path

import numpy as np
from pydantic import BaseModel, ValidationError

from fingerflex_lib.benchmark.recordings import PARTS
from fingerflex_lib.datasets import FINGERS, Predictions, Subject
from fingerflex_lib.datasets.entries import scored_columns
from fingerflex_lib.decoders import decoder
from fingerflex_lib.evaluation import score
from fingerflex_lib.evaluation.correlation import correlation
from fingerflex_lib.evaluation.scoring import replicates
from fingerflex_lib.files import write_bytes

PACKAGE = Path(__file__).resolve().parents[1]
LIBRARIES = ("numpy", "scipy", "scikit-learn", "torch")
ROWS_AT_ONCE = 50_000


class SubjectMean(BaseModel):
    """A mean r over some fingers, and its bootstrap replicates: none for a brief recording."""

    mean: float
    replicates: list[float]


class ScoredAttempt(BaseModel):
    """`scored` leaves out the ring finger of five. `five` needs five labelled fingers."""

    r: list[float | None]
    scored: SubjectMean
    five: SubjectMean | None
    seconds: float


def attempt(subject: Subject, name: str, seed: int, digest: str) -> ScoredAttempt:
    """Train on the training segment, and score the test segment."""
    start = time.perf_counter()
    model = decoder(name, fs=subject.fs, seed=seed)
    model.fit(subject.require("train_ecog"), subject.require("train_glove"))
    predicted = model.predict(subject.require("test_ecog"))
    seconds = time.perf_counter() - start

    named = Predictions([(predicted, subject.targets)])
    glove, r = subject.require("test_glove"), score(named, [subject]).r[0]
    # The official score needs no labels of the ring finger, so a file may lack them.
    has_five = subject.targets == FINGERS and np.isfinite(glove).all()
    if has_five:
        r = correlation(predicted, glove)

    def mean_of(columns: list[int]) -> SubjectMean:
        # Seeded by the data, so that each subject draws blocks of its own.
        draws = replicates(
            [(predicted[:, columns], glove[:, columns])], subject.fs, int(digest, 16)
        )
        kept = [] if draws is None else list(draws.round(6))
        return SubjectMean(mean=r[columns].mean(), replicates=kept)

    return ScoredAttempt(
        r=[None if np.isnan(one) else one for one in r],
        scored=mean_of(list(scored_columns(subject.targets))),
        five=mean_of(list(range(len(FINGERS)))) if has_five else None,
        seconds=seconds,
    )


def data_digest(subject: Subject) -> str:
    """Hash every value that a decoder or the score will see."""
    digest = hashlib.sha256(repr((subject.fs, subject.targets)).encode())
    for array in map(subject.require, PARTS):
        digest.update(repr((array.shape, array.dtype.str)).encode())
        for first in range(0, len(array), ROWS_AT_ONCE):
            digest.update(array[first : first + ROWS_AT_ONCE].tobytes())
    return digest.hexdigest()


def library_versions() -> dict[str, str]:
    """List the installed releases of the libraries that do the arithmetic."""
    versions = {}
    for name in LIBRARIES:
        with suppress(metadata.PackageNotFoundError):
            versions[name] = metadata.version(name)
    return versions


def code_digest() -> str:
    """Hash the kit's source, since an edit does not change its version number."""
    digest = hashlib.sha256(repr(library_versions()).encode())
    for path in sorted(PACKAGE.rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest()


class KeptAttempts:
    """A folder of finished attempts, each named by a hash of all that it depends on."""

    def __init__(self, folder: Path, seed: int) -> None:
        self.folder, self.seed, self.code = folder, seed, code_digest()

    def find(self, name: str, digest: str) -> ScoredAttempt | None:
        """Return an earlier run's attempt, unless there is none or its file is damaged."""
        with suppress(OSError, ValidationError):
            return ScoredAttempt.model_validate_json(self._path(name, digest).read_bytes())
        return None

    def keep(self, name: str, digest: str, result: ScoredAttempt) -> None:
        """Write an attempt whole, or not at all."""
        write_bytes(self._path(name, digest), result.model_dump_json().encode())

    def _path(self, name: str, digest: str) -> Path:
        key = hashlib.sha256(f"{self.code} {digest} {self.seed}".encode()).hexdigest()
        return self.folder / f"{name}_{key[:32]}.json"
