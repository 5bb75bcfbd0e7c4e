#!/usr/bin/env python3
"""Set up Fingerflex in .venv if need be, then do one thing.

  python3 start.py demo    decode three subjects, score them, and draw the result
  python3 start.py lab     open the lessons in JupyterLab
  python3 start.py test    run the tests
  python3 start.py check   rehearse the grading of a hand-in
  python3 start.py submit  send predictions to a class's leaderboard
  python3 start.py run     run a script of your own with the kit's Python

Anything after the first word is passed on, as in: python3 start.py demo --data my_folder
"""

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
SCRIPTS = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = SCRIPTS / ("python.exe" if os.name == "nt" else "python")
STAMP = VENV / "fingerflex-installed.txt"
LESSONS = ROOT / "my_lessons"
OLDEST_PYTHON = (3, 11)
# For each task: the extras that it needs, and the module that does it.
TASKS = {
    "demo": ("", "fingerflex_lib demo"),
    "lab": ("lab", "jupyterlab"),
    "check": ("", "fingerflex_lib check"),
    "submit": ("", "fingerflex_lib submit"),
    "run": ("", ""),
    "test": ("dev lab server cluster", "pytest --numprocesses auto --maxprocesses 4"),
}


def succeeds(*arguments: str) -> bool:
    """Say whether the environment's Python runs these arguments."""
    try:
        return subprocess.run([str(PYTHON), *arguments], capture_output=True).returncode == 0
    except OSError:
        return False


def create_environment() -> None:
    print("Creating .venv ...", file=sys.stderr)
    if subprocess.run([sys.executable, "-m", "venv", "--clear", str(VENV)]).returncode:
        shutil.rmtree(VENV, ignore_errors=True)
        sys.exit("Could not create .venv. On Debian or Ubuntu, run: sudo apt install python3-venv")


def prepare(extras: "set[str]") -> None:
    """Install what is missing. The stamp records for which project file and folder that was."""
    wheel = next(ROOT.glob("fingerflex-*.whl"), None)  # a class's bundle has this, and no source
    project = (wheel or ROOT / "pyproject.toml").read_bytes()
    fingerprint = hashlib.sha256(project + os.fsencode(ROOT)).hexdigest()
    stamped, *installed = (STAMP.read_text().split() if STAMP.exists() else []) or [""]
    if stamped == fingerprint and extras <= set(installed) and succeeds("-c", ""):
        return
    if not succeeds("-m", "pip", "--version"):
        create_environment()
    extras = extras | set(installed)
    print("Installing Fingerflex. This takes a minute or two, once.", file=sys.stderr)
    pip = [str(PYTHON), "-m", "pip", "--disable-pip-version-check"]
    if wheel and stamped not in ("", fingerprint):  # a new bundle may have the same version number
        subprocess.run([*pip, "uninstall", "-qy", "fingerflex"])
    target = (wheel.name if wheel else ".") + (f"[{','.join(sorted(extras))}]" if extras else "")
    command = [*pip, "install", *([] if wheel else ["-e"]), target]
    if subprocess.run(command, cwd=ROOT, stdout=sys.stderr).returncode:
        sys.exit("The installation failed; pip's reason is above. Check the connection and retry.")
    STAMP.write_text(" ".join([fingerprint, *sorted(extras)]))


def lab_options() -> "list[str]":
    """Students work on copies, so that updating the kit never collides with their answers."""
    if subprocess.run([str(PYTHON), "-m", "fingerflex_lib", "init", str(LESSONS)]).returncode:
        sys.exit(1)
    options = [f"--LabApp.default_url=/lab/tree/{LESSONS.name}/00_start_here.ipynb"]
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0  # containers often have no other user
    return [*options, "--allow-root"] if is_root else options


def run(task: str, arguments: "list[str]") -> int:
    module = TASKS[task][1].split()
    command = [str(PYTHON), *(["-m", *module] if module else []), *arguments]
    if task == "lab":
        command[3:3] = lab_options()
    environment = {**os.environ, "PATH": f"{SCRIPTS}{os.pathsep}{os.environ.get('PATH', '')}"}
    # The others stay where they were started, so that a relative path means what the user meant.
    if task in ("lab", "test"):
        os.chdir(ROOT)
    if os.name != "nt":
        os.execve(PYTHON, command, environment)  # Ctrl-C then goes straight to the task
    try:
        return subprocess.run(command, env=environment).returncode
    except KeyboardInterrupt:
        return 130


def main(arguments: "list[str]") -> int:
    if arguments[:1] in (["-h"], ["--help"]):
        print(__doc__)
        return 0
    if not arguments or arguments[0] not in TASKS:
        print(__doc__, file=sys.stderr)
        return 2
    if sys.version_info < OLDEST_PYTHON:
        sys.exit(f"Fingerflex needs Python 3.11 or later, but this is {sys.version.split()[0]}.")
    prepare(set(TASKS[arguments[0]][0].split()))
    return run(arguments[0], arguments[1:])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
