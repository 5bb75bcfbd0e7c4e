"""What a run may see of this computer, and the command that holds it to that in each isolation."""

import json
import mimetypes
import os
import secrets
import shutil
import site
import stat
import sys
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.sections import Limits
from fingerflex_lib.grading.execution.sandbox.watching import MB, Execution, Step, watch

ISOLATIONS = ("bubblewrap", "landlock", "user", "none")
PACKAGE = Path(__file__).resolve().parents[3]
SYSTEM = ("/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64")
# What libraries read in /etc. Under Landlock, any other file is there but cannot be opened.
SETTINGS = (
    *("ld.so.cache", "alternatives", "fonts", "localtime", "timezone", "os-release"),
    *("octave.conf", "octaverc", "matplotlibrc", "ssl/certs", "ssl/openssl.cnf"),
)
CONFINE = PACKAGE / "grading" / "execution" / "inside" / "confine.py"
TRIAL_LIMITS = Limits(seconds=120)
DEVICES = ["/dev/null", "/dev/zero", "/dev/urandom", "/dev/random"]
MACHINE_FACTS = ["/proc/cpuinfo", "/proc/meminfo", "/proc/self", "/sys/devices/system/cpu"]
APPARMOR = Path("/proc/sys/kernel/apparmor_restrict_unprivileged_userns")
APPARMOR_CURE = (
    ". Ubuntu's AppArmor blocks it until you run: sudo apt install apparmor-profiles && "
    "sudo cp /usr/share/apparmor/extra-profiles/bwrap-userns-restrict /etc/apparmor.d && "
    "sudo apparmor_parser -r /etc/apparmor.d/bwrap-userns-restrict"
)


def is_root() -> bool:
    return hasattr(os, "geteuid") and os.geteuid() == 0


def _package_folders() -> list[str]:
    return [one for one in sys.path if Path(one).name in ("site-packages", "dist-packages")]


def software_paths(more: Sequence[Path] = ()) -> list[Path]:
    """List the system's programs, and this Python with its packages.

    Other folders on sys.path are left out: an editable install puts a whole checkout there.
    """
    packages = [*site.getsitepackages(), *_package_folders()]
    python = sys.base_prefix, sys.prefix, Path(sys.executable).resolve().parent
    settings = [*(f"/etc/{name}" for name in SETTINGS), *mimetypes.knownfiles]
    paths = [Path(str(one)) for one in (*SYSTEM, *settings, *python, *packages, *more)]
    present = {one for path in paths if path.exists() for one in (path, path.resolve())}
    return sorted(path for path in present if not present & set(path.parents))


def _unseen(hidden: Sequence[Path]) -> list[Path]:
    """Add the kit itself, with its judges and solutions, to the paths that must stay unseen."""
    kit = [PACKAGE, *(PACKAGE.parent / one for one in ("solutions", "notebooks", "tests", "data"))]
    # Even an editable install leaves a copy of the catalogue of checks among the packages.
    kit += [Path(folder, PACKAGE.name) for folder in site.getsitepackages()]
    present = {path.resolve() for path in (*hidden, *kit) if path.exists()}
    return sorted(path for path in present if not present & set(path.parents))


def _around(root: Path, hidden: Sequence[Path]) -> list[Path]:
    """List all of `root` but the hidden paths. Landlock can only allow, and cannot mask."""
    if any(root.resolve().is_relative_to(path) for path in hidden):
        return []
    if not any(path.is_relative_to(root.resolve()) for path in hidden):
        return [root]
    children = (child for child in root.iterdir() if not child.is_symlink())
    return [path for child in children for path in _around(child, hidden)]


def _anyone_can_reach(path: Path) -> bool:
    """Say whether a user with no rights could get to this path."""
    return all(folder.stat().st_mode & stat.S_IXOTH for folder in path.resolve().parents)


@dataclass(frozen=True)
class Sandbox:
    """An isolation, and the paths to hide even if they lie among the software.

    A run that uses more memory than `share_mb` raises CrowdedError.
    """

    isolation: str
    hidden: tuple[Path, ...] = ()
    share_mb: int | None = None
    more_software: tuple[Path, ...] = ()

    def run(
        self,
        command: Sequence[str],
        home: Path,
        cwd: Path,
        shared: Sequence[Path],
        limits: Limits,
        step: Callable[[], Step | None] = lambda: None,
    ) -> Execution:
        """Run a command that may write only below `home`, and also read `shared`.

        The first of `shared` is where Python looks for modules, and its `bin` for commands.
        Under bubblewrap, `cwd` is also /content, as in Colab.
        """
        (home / "tmp").mkdir(exist_ok=True)
        # A user id of its own lets the kernel count the run's processes.
        user = 40_000 + secrets.randbelow(20_000) if is_root() and self.isolation != "none" else 0
        for path in (home, *home.rglob("*")) if user else ():
            os.chown(path, user, user, follow_symlinks=False)
        if sys.platform == "linux":
            settings = json.dumps(self._settings(home, shared, limits, user))
            command = [sys.executable, "-I", "-S", "-c", CONFINE.read_text(), settings, *command]
        if self.isolation == "bubblewrap":
            command = [*self._bubblewrap(home, cwd, shared), *command]
        return watch(command, home, cwd, _environment(home, shared), limits, self.share_mb, step)

    def _settings(
        self, home: Path, shared: Sequence[Path], limits: Limits, user: int
    ) -> dict[str, object]:
        most = {
            "RLIMIT_DATA": limits.memory_mb * MB,
            "RLIMIT_FSIZE": limits.disk_mb * MB + 1,
            "RLIMIT_CORE": 0,
            "RLIMIT_CPU": round(limits.seconds * (os.cpu_count() or 1)) + 60,  # if we are killed
        }
        if user or self.isolation == "bubblewrap":  # or it counts the person's other programs
            most["RLIMIT_NPROC"] = limits.processes + 8
        settings: dict[str, object] = {"isolation": self.isolation, "limits": most, "user": user}
        if self.isolation == "landlock":
            software, hidden = software_paths(self.more_software), _unseen(self.hidden)
            readable = [path for root in software for path in _around(root, hidden)]
            settings |= {
                "readable": [*map(str, [*readable, *shared]), *MACHINE_FACTS],
                "listable": list(map(str, software)),
                "writable": [str(home), *DEVICES],
                "reachable": all(map(_anyone_can_reach, [*software, home, *shared])),
            }
        return settings

    def _bubblewrap(self, home: Path, cwd: Path, shared: Sequence[Path]) -> list[str]:
        words: list[object] = [shutil.which("bwrap") or "bwrap", "--die-with-parent"]
        words += [f"--unshare-{what}" for what in ("pid", "net", "ipc", "uts")]
        if is_root():
            words += ["--cap-drop", "ALL"]
            for capability in ("CAP_SETUID", "CAP_SETGID", "CAP_DAC_READ_SEARCH"):
                words += ["--cap-add", capability]
        words += ["--proc", "/proc", "--dev", "/dev"]
        words += ["--bind", home / "tmp", "/tmp", "--bind", home / "tmp", "/dev/shm"]
        software = software_paths(self.more_software)
        for path in (*software, *shared, home):
            words += [w for parent in reversed(path.parents[:-1]) for w in ("--dir", parent)]
            words += ["--bind" if path == home else "--ro-bind", path, path]
        for path in _unseen(self.hidden):
            if any(map(path.is_relative_to, software)):
                as_empty_folder = ["--tmpfs", path, "--remount-ro", path]
                words += as_empty_folder if path.is_dir() else ["--ro-bind", os.devnull, path]
        if not any(path.is_relative_to("/content") for path in (*software, *shared, home)):
            words += ["--symlink", cwd, "/content"]
        words += ["--remount-ro", "/dev", "--remount-ro", "/", "--chdir", cwd]
        return list(map(str, words))


def _environment(home: Path, shared: Sequence[Path]) -> dict[str, str]:
    """Nothing of the grader's own environment is passed on: it may hold tokens."""
    harmless = ("SYSTEMROOT", "COMSPEC", "OPENBLAS_CORETYPE")
    kept = {k: v for k, v in os.environ.items() if k.upper() in harmless}
    commands = [*(tools / "bin" for tools in shared[:1]), Path(sys.executable).parent, os.defpath]
    ours = {
        "PATH": os.pathsep.join(map(str, commands)),
        "PYTHONPATH": os.pathsep.join([*map(str, shared[:1]), *_package_folders()]),
        "FINGERFLEX_OUT": str(home / "out"),
        "FINGERFLEX_USED": str(home / "out" / "used.txt"),
        **dict.fromkeys(("HOME", "USERPROFILE", "TMPDIR", "TEMP"), str(home / "tmp")),
        **dict.fromkeys(("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"), "1"),
        "LOKY_MAX_CPU_COUNT": "1",  # or n_jobs=-1 would pass the limits only on a small computer
        **dict.fromkeys(("PYTHONUTF8", "PYTHONDONTWRITEBYTECODE"), "1"),
        "PYTHONHASHSEED": "0",
        "MPLBACKEND": "Agg",
        "UNZIP": "-o",  # nobody is there to say whether a file may be replaced
        "USER": "student",
        "LANG": "C.UTF-8",
    }
    return kept | ours


@cache
def why_not(isolation: str) -> str | None:
    """Try an isolation out. Return what stops it from working here, or None."""
    if isolation == "none":
        return None
    if sys.platform != "linux":
        return "it needs Linux"
    if isolation == "bubblewrap" and not shutil.which("bwrap"):
        return "it is not installed"
    if isolation == "user" and not is_root():
        return "it needs root"
    with tempfile.TemporaryDirectory() as outside, tempfile.TemporaryDirectory() as inside:
        (canary := Path(outside, "canary")).write_text("seen")
        code = (
            f"import numpy\ntry: print(open({str(canary)!r}).read())\n"
            "except OSError: print('unseen')"
        )
        home = Path(inside).resolve()
        run = Sandbox(isolation).run([sys.executable, "-c", code], home, home, [], TRIAL_LIMITS)
    last_line = run.output.strip().rpartition("\n")[2]
    if last_line == "unseen":
        return None
    is_blocked = isolation == "bubblewrap" and APPARMOR.exists() and "1" in APPARMOR.read_text()
    return (last_line or "it did not start") + APPARMOR_CURE * is_blocked


def choose_isolation(wanted: Sequence[str] = ("bubblewrap", "landlock")) -> str:
    """Return the first of these isolations that works here, or refuse."""
    for isolation in wanted:
        if isolation not in ISOLATIONS:
            raise InputError(
                f"There is no isolation {isolation!r}. Choose from {', '.join(ISOLATIONS)}."
            )
        if why_not(isolation) is None:
            return isolation
    reasons = "; ".join(f"{isolation}: {why_not(isolation)}" for isolation in wanted)
    raise InputError(
        f"Hand-ins cannot be isolated on this computer ({reasons}). Grade on Linux with bubblewrap "
        "installed. To run them with your own rights instead, able to read the labels and your "
        "files, pass --isolation none."
    )
