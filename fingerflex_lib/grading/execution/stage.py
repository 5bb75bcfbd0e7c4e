"""A run's own folder: starting a program in it, and reading what that leaves."""

import json
import re
import stat
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from fingerflex_lib.grading.course.sections import Limits
from fingerflex_lib.grading.execution.sandbox import Execution, Sandbox
from fingerflex_lib.grading.execution.sandbox.isolation import software_paths
from fingerflex_lib.grading.judgement import FULL_DISK, GraderError
from fingerflex_lib.scratch import scratch_folder

Job = dict[str, Any]
MAX_REPORT_BYTES, MAX_REMARKS = 64 * 2**20, 5000
PASSABLE = 0o711  # for a folder that the sandbox's user must get through
LEAST_FREE_MB = 256  # less can be filled, and freed by another run, between two looks
KILLED = (-9, -15, 137, 143)  # by SIGKILL or SIGTERM, as Python and as bubblewrap report them
imported: ContextVar[set[str]] = ContextVar("imported")  # gathers what a hand-in's runs import


@dataclass(frozen=True)
class Workplace:
    home: Path
    sandbox: Sandbox
    limits: Limits

    @property
    def out(self) -> Path:
        return self.home / "out"

    @property
    def work(self) -> Path:
        return self.home / "work"

    def run(self, command: Sequence[str], cwd: Path, shared: Sequence[Path]) -> Execution:
        self.out.mkdir(exist_ok=True)
        run = self.sandbox.run(command, self.home, cwd, shared, self.limits, self.step)
        if run.free_mb < LEAST_FREE_MB and run.stopped != "out of disk":
            raise GraderError(f"{FULL_DISK} It must keep {LEAST_FREE_MB} MB free.")
        if run.code in KILLED and not (run.stopped or self.remarks("own signal")):
            raise GraderError("It was killed from outside, as when the computer is out of memory.")
        imported.get(set()).update(self.remarks("import"))
        return run

    def step(self) -> tuple[int, float] | None:
        """Return the number of the step that a lesson is at, and the seconds that it may take."""
        with suppress(TypeError, ValueError, OverflowError):
            number, seconds = self.report("step.json")
            return int(number), float(seconds)
        return None

    def run_job(self, job: Job, cwd: Path, shared: Sequence[Path], **colab: object) -> Execution:
        """Start the runner, which is in the first of `shared`. `colab` is for `imitate_colab`."""
        visible = [*software_paths(), self.home, *shared, "/dev", "/proc", "/sys", "/System"]
        colab |= {"folder": str(cwd), "home": str(self.home), "visible": list(map(str, visible))}
        more = {"colab": colab, "imitate": self.sandbox.isolation == "none"}
        (path := self.home / "job.json").write_text(json.dumps(job | more))
        command = [sys.executable, "-P", "-m", "fingerflex_inside.runner", str(path)]
        run = self.run(command, cwd, shared)
        if not (run.stopped or self.remarks("started")):
            raise GraderError(f"The sandbox did not start: {self.tidy(run.output)[-500:]}")
        return run

    def is_own(self, path: Path) -> bool:
        """Say whether the run left an ordinary file here, and not a link to something else."""
        try:
            facts = path.lstat()
            return stat.S_ISREG(facts.st_mode) and facts.st_nlink == 1 and path.resolve() == path
        except (OSError, RuntimeError):
            return False

    def text(self, path: Path) -> str:
        """Read a file that the run left, or nothing."""
        with suppress(OSError):
            if self.is_own(path) and path.stat().st_size <= MAX_REPORT_BYTES:
                return path.read_text("utf-8", "replace")
        return ""

    def report(self, name: str) -> Any:
        """Read a JSON file that the runner left, or None."""
        with suppress(ValueError, RecursionError):
            return json.loads(self.text(self.out / name))
        return None

    def remarks(self, kind: str) -> dict[str, str]:
        """Return the runner's remarks of one kind: the last that was said of each subject."""
        found = {}
        for line in self.text(self.out / "remarks.jsonl").splitlines()[:MAX_REMARKS]:
            with suppress(ValueError, TypeError, RecursionError):
                said, subject, detail = map(str, json.loads(line))
                found.update({self.tidy(subject): self.tidy(detail)} if said == kind else {})
        return found

    def tidy(self, text: str) -> str:
        """Shorten a program's words, and take out our folder names and control characters."""
        text = re.sub(re.escape(str(self.home)) + r"[/\\](work|drive)[/\\]?", "", text)
        text = text.replace(str(self.home / "tmp"), "/tmp")
        text = re.sub(r'File "[^"]*[/\\](site-packages|kit|python3\.\d+|Lib)[/\\]', 'File "', text)
        text = re.sub(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff]", "", text).strip()
        return text if len(text) <= 4000 else f"{text[:1500]}\n...\n{text[-2500:]}"


@contextmanager
def workplace(sandbox: Sandbox, limits: Limits) -> Iterator[Workplace]:
    with scratch_folder(mode=PASSABLE) as folder:
        (folder / "home").mkdir(mode=0o700)
        yield Workplace(folder / "home", sandbox, limits)
