"""The verdict on one hand-in, and how it is stored."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.errors import InputError
from fingerflex_lib.files import atomic_write

FORMAT = 1


class HandInError(Exception):
    """A hand-in failed. `status` is the cause in a word or two."""

    def __init__(self, status: str, message: str) -> None:
        super().__init__(message)
        self.status = status


@dataclass
class Result:
    """`status` is "ok" or a cause. `score` is r, or the share of exercises solved."""

    name: str
    status: str = "ok"
    score: float | None = None
    message: str = ""
    form: str = "unknown"
    isolation: str = "not run"
    seconds: float = 0.0
    notes: list[str] = field(default_factory=list)
    details: dict[str, Any] = field(default_factory=dict)  # Score.to_dict()
    exercises: list[dict[str, Any]] = field(default_factory=list)
    causal: bool | None = None
    # How it arrived. Lateness is worked out from these afresh, so that extensions apply at once.
    canvas_id: str = ""
    marked_late: bool = False
    time: float | None = None
    site_team: str = ""
    checkpoint: str | None = None
    key: str = ""
    batch: float = 0.0  # when it was last seen in a batch


@dataclass
class Graded:
    """A result, with its predictions at 20 Hz and the bootstrap's redraws of its score."""

    result: Result
    arrays: dict[str, Array] = field(default_factory=dict)


@dataclass(frozen=True)
class ResultStore:
    """One JSON file a hand-in, written last and atomically, so that a batch can resume."""

    folder: Path

    def save(self, graded: Graded) -> None:
        if graded.arrays:
            with atomic_write(self.folder / f"{graded.result.key}.npz") as stream:
                np.savez(stream, **graded.arrays)  # type: ignore[arg-type]
        with atomic_write(self.folder / f"{graded.result.key}.json") as stream:
            stream.write(json.dumps({"format": FORMAT, **asdict(graded.result)}, indent=1).encode())

    def find(self, key: str) -> Result | None:
        try:
            values = json.loads((self.folder / f"{key}.json").read_bytes())
        except (FileNotFoundError, ValueError):
            return None
        if values.pop("format") > FORMAT:
            raise InputError(
                f"{self.folder} was written by a newer Fingerflex. Upgrade Fingerflex."
            )
        return Result(**values)

    def all(self) -> list[Result]:
        """Return every result, the most recently seen last."""
        found = [result for path in self.folder.glob("*.json") if (result := self.find(path.stem))]
        return sorted(found, key=lambda result: (result.batch, result.name))

    def arrays(self, result: Result) -> dict[str, Array]:
        with np.load(self.folder / f"{result.key}.npz") as stored:
            return dict(stored)
