"""What judged a hand-in, and whether that has changed in a way that could change its verdict."""

import hashlib
import platform
import shutil
from collections.abc import Iterable
from functools import cache, cached_property
from pathlib import Path

from fingerflex_lib.errors import counted, listed
from fingerflex_lib.grading.course.folder import ECOG_FILES, LABEL_FILES, TRAINING_FILE, Course
from fingerflex_lib.grading.course.sections import Limits
from fingerflex_lib.grading.execution.packages import version_of
from fingerflex_lib.grading.execution.sandbox.isolation import PACKAGE, why_not
from fingerflex_lib.grading.judgement import PROGRAMS, RETRIED
from fingerflex_lib.grading.ledger.records import Records, Work
from fingerflex_lib.teaching import catalogue

DATA, SCORER, GRADER, CHECKS = "the data", "the scorer", "the grader", "the checks"
HIDDEN_FILES = [ECOG_FILES["hidden"], LABEL_FILES["hidden"]]
CODE = {
    SCORER: ("evaluation/*.py", "grading/execution/scoring.py"),
    GRADER: (
        *(f"{name}/**/*.py" for name in ("grading/execution", "grading/intake", "datasets")),
        *(f"{name}/**/*.py" for name in ("features", "decoders", "plain")),  # programs import these
    ),
    CHECKS: ("teaching/checks/*.py", "teaching/tasks/*.py"),
    "Octave": ("grading/execution/toolbox/**/*.*",),
}


class Judge:
    """All that would judge a hand-in now."""

    def __init__(self, course: Course, limits: Limits, isolation: str = "bubblewrap") -> None:
        self.course, self.limits, self.isolation = course, limits, isolation
        self._data = cache(lambda *names: _digest(course.private / name for name in names))
        # Read before grading, so that a release meanwhile leaves the verdict stale.
        records = catalogue.read_all(self.course.catalogue).values()
        code = "\n".join([_code(CHECKS), *(line for one in records for line in one["code"])])
        self._checks = hashlib.sha256(code.encode()).hexdigest()[:12]

    def record(self, form: str, modules: Iterable[str] = ()) -> dict[str, str]:
        """Name a version of each thing that a verdict on this form depends on."""
        found = {GRADER: _code(GRADER), "Python": platform.python_version().rpartition(".")[0]}
        if form == "lessons":
            found |= {DATA: self._data(TRAINING_FILE), CHECKS: self._checks}
        else:
            files = HIDDEN_FILES if form in PROGRAMS else [LABEL_FILES["test"]]
            found |= {DATA: self._data(*files), SCORER: _code(SCORER)}
        if form == "octave":
            found["Octave or MATLAB"] = self._octave
        return found | {f"module {name}": version_of(name) for name in sorted({"numpy", *modules})}

    def why_stale(self, work: Work) -> list[str]:
        """List what has changed since a verdict, of the things that could matter to it."""
        old, judged = work.judgement, work.judged
        if not (old and judged and work.arrival.files) or work.void or old.status in RETRIED:
            return []
        fell_short = old.score is None or (old.form == "lessons" and old.score < 1)
        if not old.judged_by:  # the graders that kept no record wronged just these
            return [GRADER] * (fell_short or old.form == "octave")
        modules = [key.split()[1] for key in old.judged_by if key.startswith("module ")]
        now = self.record(old.form, modules)
        changed = [key for key, version in old.judged_by.items() if now.get(key) != version]
        if not fell_short:
            matters = {"lessons": [CHECKS], "predictions": [DATA, SCORER]}.get(old.form, changed)
            return [key for key in changed if key in matters]
        if any(value > judged.limits.get(key, value) for key, value in self.limits):
            changed.append("the limits")
        was_weaker = old.isolation in ("landlock", "user", "none")
        if was_weaker and self.isolation == "bubblewrap" and not why_not("bubblewrap"):
            changed.append("the sandbox")
        return changed

    @cached_property
    def _octave(self) -> str:
        """Asking either for its version takes long, and its files tell as much."""
        found = shutil.which(self.course.rules().programs.matlab or "octave-cli")
        program = Path(found or "").resolve()
        packages = sorted(one.name for one in program.parent.glob("../share/octave/packages/*"))
        facts = [str(program), _digest([program]), *packages] if found else []
        return " ".join([*facts, _code("Octave")])


def stale_hand_ins(course: Course, records: Records) -> dict[int, list[str]]:
    """Say, for each hand-in whose verdict is stale, what has changed."""
    judge = Judge(course, records.rules.limits)
    return {number: why for number, work in records.work.items() if (why := judge.why_stale(work))}


def about_stale(stale: dict[int, list[str]]) -> str:
    """Sum those up in a sentence."""
    causes, numbers = sorted({one for why in stale.values() for one in why}), list(map(str, stale))
    return (
        f"A change in {listed(causes)} has made {counted(len(stale), 'verdict')} stale "
        f"(hand-in {listed(numbers)})."
    )


@cache
def _code(part: str) -> str:
    return _digest(path for pattern in CODE[part] for path in sorted(PACKAGE.glob(pattern)))


def _digest(paths: Iterable[Path]) -> str:
    whole = hashlib.sha256()
    for path in filter(Path.is_file, paths):
        with path.open("rb") as file:
            whole.update(hashlib.file_digest(file, "sha256").digest())
    return whole.hexdigest()[:12]
