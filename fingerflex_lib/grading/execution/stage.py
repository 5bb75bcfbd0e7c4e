"""The folders that a run sees: its own, and read-only ones with the library and the input."""

import compileall
import json
import os
import shutil
import stat
import sys
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets.cells import as_cell
from fingerflex_lib.datasets.entries import write_mat
from fingerflex_lib.grading.course.rules import Limits
from fingerflex_lib.grading.execution.sandbox import Execution, Sandbox, view

NOT_FOR_HAND_INS = ("teaching", "grading", "leaderboard", "cli", "__pycache__")
# Students get the baseline and the parts to build with, but no finished decoder that beats it.
READY_MADE = (
    "causal",
    "convnet",
    "forest",
    "gating",
    "guarded",
    "network",
    "ridge",
    "stacked",
    "whitening",
)
MAX_REPORT_BYTES = 64 * 2**20


@contextmanager
def scratch_folder(parent: Path | None = None) -> Iterator[Path]:
    """Make a folder that others can pass through but not list, and remove it whatever is in it."""
    folder = Path(tempfile.mkdtemp(prefix="fingerflex-", dir=parent)).resolve()
    folder.chmod(0o711)
    try:
        yield folder
    finally:
        with suppress(OSError, RecursionError):
            for place, names, _ in os.walk(folder):  # a hand-in may have locked its own folders
                for path in (Path(place, name) for name in names):
                    if not path.is_symlink():
                        path.chmod(0o700)
        with suppress(RecursionError):
            shutil.rmtree(folder, ignore_errors=True)


def _open_to_read(folder: Path) -> Path:
    for path in (folder, *folder.rglob("*")):
        path.chmod(0o755 if path.is_dir() else 0o644)
    return folder


def write_tools(folder: Path, withheld: Sequence[str] = READY_MADE) -> tuple[Path, Path]:
    """Write the runner beside the students' library, and beside nothing, for exercises."""
    with_library, bare = folder / "kit", folder / "bare"
    shutil.copytree(
        view.PACKAGE,
        with_library / "fingerflex_lib",
        ignore=shutil.ignore_patterns(*NOT_FOR_HAND_INS),
    )
    for name in withheld:
        (with_library / "fingerflex_lib" / "decoders" / f"{name}.py").unlink(missing_ok=True)
    compileall.compile_dir(with_library, quiet=2)
    bare.mkdir()
    for target in (with_library, bare):
        shutil.copy(view.PACKAGE / "teaching" / "running.py", target)
        shutil.copy(view.PACKAGE / "grading" / "execution" / "inside" / "runner.py", target)
    return _open_to_read(with_library), _open_to_read(bare)


def write_inputs(folder: Path, ecogs: Sequence[Array]) -> Path:
    """Write the ECoG for Python functions, and as truetest_data.mat for notebooks and Octave."""
    write_mat(folder / "truetest_data.mat", {"truetest_data": as_cell(list(ecogs))})
    for index, ecog in enumerate(ecogs):
        np.save(folder / f"{index:03}.npy", np.ascontiguousarray(ecog))
    return _open_to_read(folder)


@dataclass(frozen=True)
class Workplace:
    """One run's own folder."""

    home: Path
    sandbox: Sandbox
    limits: Limits

    @property
    def out(self) -> Path:
        return self.home / "out"

    def run(self, command: Sequence[str], cwd: Path, shared: Sequence[Path]) -> Execution:
        self.out.mkdir(exist_ok=True)
        return self.sandbox.run(command, self.home, cwd, shared, self.limits)

    def run_job(self, job: dict[str, Any], cwd: Path, shared: Sequence[Path]) -> Execution:
        """Start the runner, which is in the first of `shared`."""
        visible = [*view.software(), self.home, *shared, "/dev", "/proc", "/sys", "/System"]
        imitate = list(map(str, visible)) if self.sandbox.isolation == "none" else None
        (self.home / "job.json").write_text(
            json.dumps(job | {"out": str(self.out), "imitate": imitate})
        )
        return self.run(
            [sys.executable, str(shared[0] / "runner.py"), str(self.home / "job.json")], cwd, shared
        )

    def is_own(self, path: Path) -> bool:
        """Say whether the run left an ordinary file here, and not a link to something else."""
        try:
            facts = path.lstat()
            return stat.S_ISREG(facts.st_mode) and facts.st_nlink == 1 and path.resolve() == path
        except (OSError, RuntimeError):
            return False

    def report(self, name: str) -> Any:
        """Read a JSON file that the runner left, or None."""
        path = self.out / name
        with suppress(ValueError, RecursionError, OSError):
            if self.is_own(path) and path.stat().st_size <= MAX_REPORT_BYTES:
                return json.loads(path.read_bytes())
        return None


@contextmanager
def workplace(sandbox: Sandbox, limits: Limits) -> Iterator[Workplace]:
    """Make a fresh folder for one run."""
    with scratch_folder() as folder:
        (folder / "home").mkdir(mode=0o700)
        yield Workplace(folder / "home", sandbox, limits)
