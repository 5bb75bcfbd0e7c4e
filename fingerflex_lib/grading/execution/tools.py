"""The read-only folders that the grader gives a run: the library, the runner, commands and data."""

import compileall
import shlex
import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets.cells import as_cell
from fingerflex_lib.datasets.entries import write_mat
from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.execution.inside.commands import INSTALLERS
from fingerflex_lib.grading.execution.sandbox.isolation import PACKAGE
from fingerflex_lib.grading.judgement import FULL_DISK
from fingerflex_lib.teaching.tasks.bench import Bench, practice_bench

NOT_FOR_HAND_INS = ("teaching", "grading", "book", "leaderboard", "benchmark", "cli", "__pycache__")
# Students get the baseline and the parts to build with, but no finished decoder that beats it.
READY_MADE = (
    *("causal", "causal_net", "convnet", "forest", "gating", "guarded"),
    *("network", "ridge", "stacked", "trained_network", "whitening"),
)
Described = tuple[dict[str, object], dict[str, str]]  # a subject's facts, and each part's file
TOOLS_BYTES = 4 * 2**20
LESSON_PARTS = ("plots", "figures/style", "recap")  # of `teaching`; none of them judges
PIP = "from fingerflex_inside.commands import install as main\n"
FILES = {
    "sitecustomize.py": "from fingerflex_inside.colab import follow_parent\n\nfollow_parent()\n",
    "pip/__init__.py": PIP,
    "pip/__main__.py": f"{PIP}\nmain()\n",
    "pip/_internal/__init__.py": PIP,
    "pip/_internal/cli/main.py": PIP,
}


def write_tools(folder: Path, withheld: Sequence[str]) -> Path:
    """Write the folder with the library and the runner, in `folder`, and return it."""
    if shutil.disk_usage(folder).free < TOOLS_BYTES:
        raise InputError(f"{FULL_DISK} Free some space in {folder.parent}, or set TMPDIR.")
    kit, here = folder / "kit", Path(__file__).parent
    library, inside = kit / "fingerflex_lib", kit / "fingerflex_inside"
    leave_out = shutil.ignore_patterns(*NOT_FOR_HAND_INS)
    shutil.copytree(PACKAGE, library, ignore=leave_out)
    for name in withheld:
        (library / "decoders" / f"{name}.py").unlink(missing_ok=True)
    shutil.copytree(here / "inside", inside, ignore=leave_out)
    shutil.copytree(here / "toolbox", kit / "toolbox")
    shutil.copy(PACKAGE / "teaching" / "checks" / "running.py", inside)
    (inside / "teaching").mkdir()
    for name in LESSON_PARTS:
        shutil.copy(PACKAGE / "teaching" / f"{name}.py", inside / "teaching")
    for name, text in (FILES | _commands()).items():
        (kit / name).parent.mkdir(parents=True, exist_ok=True)
        (kit / name).write_text(text, "utf-8")
    compileall.compile_dir(kit, quiet=2)
    return _open_to_read(kit)


def _commands() -> dict[str, str]:
    lacks_unzip = sys.platform == "win32" or not shutil.which("unzip", path="/usr/bin:/bin")
    names, module = [*INSTALLERS, *["unzip"] * lacks_unzip], "-P -m fingerflex_inside.commands"
    if sys.platform == "win32":
        return {f"bin/{one}.bat": f'@"{sys.executable}" {module} {one} %*\n' for one in names}
    python = shlex.quote(sys.executable)
    scripts = {name: f'exec {python} {module} {name} "$@"' for name in names}
    # Everyone is root in Colab, and `python` there is the notebook's own.
    scripts |= {"sudo": 'exec "$@"'} | dict.fromkeys(("python", "python3"), f'exec {python} "$@"')
    return {f"bin/{name}": f"#!/bin/sh\n{line}\n" for name, line in scripts.items()}


def _open_to_read(folder: Path) -> Path:
    """Let the sandbox's user read all of a folder."""
    for path in (folder, *folder.rglob("*")):
        path.chmod(0o755 if path.is_dir() or path.parent.name == "bin" else 0o644)
    return folder


def write_inputs(folder: Path, ecogs: Sequence[Array]) -> Path:
    """Write the ECoG for Python functions, and as truetest_data.mat for notebooks and Octave."""
    write_mat(folder / "truetest_data.mat", {"truetest_data": as_cell(list(ecogs))})
    for index, ecog in enumerate(ecogs):
        np.save(folder / f"{index:03}.npy", np.ascontiguousarray(ecog))
    return _open_to_read(folder)


def write_lesson_data(folder: Path, bench: Bench) -> list[Described]:
    """Write what `course_data()` returns. Tasks are scored on the last third, which stays out."""
    written: list[Described] = []
    folder.mkdir(exist_ok=True)
    for index, subject in enumerate(bench.subjects or practice_bench().subjects):
        files = dict[str, str]()
        for kind in ("ecog", "glove"):
            array, path = subject.require(f"train_{kind}"), folder / f"{index}{kind}.npy"
            np.save(path, array[: 2 * len(array) // 3])
            files |= dict.fromkeys((f"train_{kind}", f"test_{kind}"), str(path))
        written.append(({key: getattr(subject, key) for key in ("name", "fs", "simulated")}, files))
    _open_to_read(folder)
    return written
