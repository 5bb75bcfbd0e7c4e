"""A course is a folder: its rules, its secret data and its results."""

import json
import secrets
import shutil
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import Any

from fingerflex_lib.datasets import Subject, describe_source, load, save_course_files, simulate
from fingerflex_lib.datasets.segments import RECORDING_SECONDS, course_segments
from fingerflex_lib.decoders import RECIPES, Cohort
from fingerflex_lib.errors import InputError
from fingerflex_lib.evaluation import score
from fingerflex_lib.files import PathLike, atomic_write
from fingerflex_lib.grading.pages import render
from fingerflex_lib.grading.records import Records, read_marks, read_roster
from fingerflex_lib.grading.rules import Rules, read_rules
from fingerflex_lib.grading.sheets import sheet_bytes

FORMAT = 1
PUBLISHED_BEST = 0.69
# Students' baselines differ a little from ours. All should pass 0.33, and none should reach 0.40.
FAIR_BASELINE, MOST_DRAWS = (0.35, 0.39), 8
TRAINING_FILE = "raw_training_data.mat"
ECOG_FILES = {"test": "leaderboard_data.mat", "hidden": "truetest_data.mat"}
LABEL_FILES = {"test": "leaderboard_labels.mat", "hidden": "truetest_labels.mat"}


@dataclass(frozen=True)
class Course:
    """The folder that `course init` made."""

    folder: Path

    @classmethod
    def open(cls, folder: PathLike) -> "Course":
        """Open a course, and check its rules."""
        course = cls(Path(folder).expanduser().resolve())
        if not (course.folder / "course.toml").is_file():
            raise InputError(
                f"{folder} has no course.toml. Make a course with: fingerflex course init DIR"
            )
        if course.facts["format"] > FORMAT:
            raise InputError(f"{folder} was made by a newer Fingerflex. Upgrade Fingerflex.")
        course.rules()
        return course

    @property
    def private(self) -> Path:
        return self.folder / "private"

    @property
    def results(self) -> Path:
        return self.folder / "results"

    @cached_property
    def facts(self) -> dict[str, Any]:
        """The format, the secret seed, the data's source, and the kit's own scores on it."""
        path = self.private / "cohort.json"
        try:
            return dict(json.loads(path.read_text(encoding="utf-8")))
        except (OSError, ValueError) as error:
            raise InputError(
                f"{path} cannot be read ({error}). Restore it from a backup."
            ) from None

    def rules(self) -> Rules:
        """Read course.toml as it is now."""
        return read_rules(self.folder / "course.toml")

    def labels(self, segment: str) -> list[Subject]:
        """Load the true flexion of "test" (the leaderboard) or "hidden"."""
        return load(self.private / LABEL_FILES[segment])

    def records(self) -> Records:
        """Gather the rules, roster.csv and rubric.csv."""
        records = Records(self.rules())
        if (roster := self.folder / "roster.csv").exists():
            records.people = read_roster(roster)
            records.registered = {person.team: True for person in records.people if person.team}
        if (marks := self.folder / "rubric.csv").exists():
            records.marks = read_marks(marks, records.rules.rubric)
        return records


def create_course(
    folder: PathLike,
    subjects: Sequence[Subject] | None = None,
    *,
    start: date | None = None,
    seconds: int = 600,
) -> Course:
    """Make a course on these subjects, or on a private cohort simulated from a secret seed."""
    root = Path(folder).expanduser().resolve()
    if (root / "course.toml").exists() or (root / "private").exists():
        raise InputError(
            f"{folder} already holds a course, and is left as it is. Choose a new folder."
        )
    seed, subjects = fair_cohort(seconds) if subjects is None else (secrets.randbits(128), subjects)
    subjects = [course_segments(replace(subject, truth=None)) for subject in subjects]
    scores = _kit_scores(subjects)
    simulated = any(subject.simulated for subject in subjects)
    facts = {
        "format": FORMAT,
        "seed": str(seed),
        "source": describe_source(subjects),
        "scores": scores,
    }

    root.mkdir(parents=True, exist_ok=True)
    (private := root / "private").mkdir(mode=0o700)
    try:
        save_course_files(private, subjects)
        _write(private / "cohort.json", json.dumps(facts, indent=2).encode())
        # Published scores say nothing about a simulation, so there the kit's own set the bar.
        bar = max(one["hidden"] for one in scores.values()) + 0.15
        text = render(
            "course.toml",
            start=start or date.today(),
            too_good=round(min(0.99, max(bar, PUBLISHED_BEST)), 2) if simulated else PUBLISHED_BEST,
            too_good_reason="well beyond the kit's reference decoder"
            if simulated
            else "the best published score",
        )
        _write(root / "course.toml", text.encode())
    except BaseException:
        shutil.rmtree(private)  # half a course would block the next try
        raise
    course = Course.open(root)
    if not (root / "rubric.csv").exists():
        _write(root / "rubric.csv", sheet_bytes([["team", *course.rules().rubric]]))
    return course


def fair_cohort(seconds: int) -> tuple[int, list[Subject]]:
    """Draw a secret seed and its subjects, again if luck made them too hard or too easy."""
    # The checkpoints are meant for the course's length. At another, no seed would fit them.
    for _ in range(MOST_DRAWS if seconds == RECORDING_SECONDS else 1):
        subjects = simulate(seed := secrets.randbits(128), seconds=seconds, cache=False)
        baseline = score(Cohort.train(subjects, "baseline").predict(subjects), subjects).mean
        if FAIR_BASELINE[0] <= baseline <= FAIR_BASELINE[1]:
            break
    return seed, subjects


def _kit_scores(subjects: Sequence[Subject]) -> dict[str, dict[str, float]]:
    scores: dict[str, dict[str, float]] = {}
    for name in (name for name in ("baseline", "reference") if name in RECIPES):
        cohort = Cohort.train(subjects, name)
        scores[name] = {
            segment: score(cohort.predict(subjects, segment), subjects, segment=segment).mean
            for segment in LABEL_FILES
        }
    return scores


def _write(path: Path, content: bytes) -> None:
    with atomic_write(path) as stream:
        stream.write(content)
