"""Starting a process, holding it to its limits, and leaving nothing of it behind."""

import math
import os
import shutil
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO

import psutil

from fingerflex_lib.grading.course.sections import Limits
from fingerflex_lib.grading.judgement import GraderError

GRACE_SECONDS, MOST_SLOWING = 120, 20
KEPT_OUTPUT_BYTES, MAX_FILES, MB = 4000, 20_000, 2**20
LOOK_EVERY_SECONDS, LAST_WORDS_SECONDS = 0.1, 1.0
# Each limit, by the status of a run that breaks it.
LIMIT_OF = {
    "too much output": "output_mb",
    "out of time": "seconds",
    "too many processes": "processes",
    "out of memory": "memory_mb",
    "out of disk": "disk_mb",
}
Step = tuple[int, float]  # a part of a run that has a time limit of its own: its number, and that
stop_everything = threading.Event()  # set on Ctrl-C, so that other threads' runs end too


class RunClock:
    """Counts computing and sleeping, but not waiting for a core or for the disk."""

    def __init__(self) -> None:
        self.seconds = self._computed = 0.0
        self._began = self._last = time.monotonic()

    def advance(self, family: Collection[psutil.Process]) -> float:
        """Look at the run's processes, and return its time so far."""
        computed, awake, now = 0.0, 0, time.monotonic()
        for member in family:
            with suppress(psutil.Error, OSError):
                computed += sum(member.cpu_times()[:4])  # with the children that have ended
                awake += _awake_threads(member.pid)
        at_once = min(max(awake, 1), os.cpu_count() or 1)
        more = max(0, computed - self._computed) / at_once + (0 if awake else now - self._last)
        self.seconds = min(self.seconds + more, now - self._began)
        self._computed, self._last = max(computed, self._computed), now
        if now - self._began > GRACE_SECONDS + MOST_SLOWING * self.seconds:
            raise GraderError("The grader's computer was too busy to run it.")
        return self.seconds


def _awake_threads(pid: int) -> int:
    """Only Linux tells. Elsewhere none is found, so all of the time counts."""
    states = []
    for path in Path(f"/proc/{pid}/task").glob("*/stat"):
        with suppress(OSError, IndexError):
            states.append(path.read_bytes().rpartition(b")")[2].split()[0])
    return states.count(b"R") + states.count(b"D")


class CrowdedError(Exception):
    """A run needs more than its share of this computer's memory, though it is within its limit."""


@dataclass(frozen=True)
class Execution:
    """How a process ended. `stopped` names the limit that it broke, and `peaks` are by limit."""

    code: int
    stopped: str | None
    output: str
    seconds: float
    peaks: dict[str, float] = field(default_factory=dict)
    slow_step: int | None = None  # the one that ran out of its own time
    free_mb: float = math.inf  # the least that the disk was seen to have


class _Tail(threading.Thread):
    """Counts what a process prints, and keeps only the end."""

    def __init__(self, stream: IO[bytes]) -> None:
        super().__init__(daemon=True)
        self.stream, self.count, self.end = stream, 0, b""

    def run(self) -> None:
        with self.stream:
            while chunk := os.read(self.stream.fileno(), 2**16):
                self.count += len(chunk)
                self.end = (self.end + chunk)[-KEPT_OUTPUT_BYTES:]


def watch(
    command: Sequence[str],
    home: Path,
    cwd: Path,
    environment: dict[str, str],
    limits: Limits,
    share_mb: int | None = None,
    current_step: Callable[[], Step | None] = lambda: None,
) -> Execution:
    """Run a command until it ends or breaks a limit, then end all its descendants."""
    given = _disk_use(home)  # the hand-in's own files, and its input
    clock, stopped, family = RunClock(), None, set[psutil.Process]()
    step, step_began, slow_step, free_mb = None, 0.0, None, math.inf
    peaks = dict.fromkeys(LIMIT_OF.values(), 0.0)
    process = subprocess.Popen(
        command,
        cwd=cwd,
        env=environment,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        start_new_session=True,
    )
    assert process.stdout
    (tail := _Tail(process.stdout)).start()
    try:
        while process.returncode is None and not stopped:
            with suppress(subprocess.TimeoutExpired):
                process.wait(LOOK_EVERY_SECONDS)
            if stop_everything.is_set():
                raise KeyboardInterrupt
            family = _family(process.pid, family)
            now = _use(family, home, given) | {"output_mb": tail.count / MB}
            now["processes"] -= 2 * (Path(command[0]).name == "bwrap")  # which has two of its own
            now["seconds"] = clock.advance(family) if process.returncode is None else 0
            peaks = {key: max(peak, now[key]) for key, peak in peaks.items()}
            broken = (name for name, key in LIMIT_OF.items() if now[key] > getattr(limits, key))
            stopped = next(broken, "out of disk" if now["files"] > MAX_FILES else None)
            if (latest := current_step()) != step:
                step, step_began = latest, clock.seconds
            elif step and not stopped and now["seconds"] - step_began > step[1]:
                stopped, slow_step = "out of time", step[0]
            free_mb = min(free_mb, shutil.disk_usage(home).free / MB)
            if share_mb and not stopped and now["memory_mb"] > share_mb:
                raise CrowdedError
        if stopped:
            peaks["files"] = now["files"]
            _ask_to_stop(process, family)
    finally:
        _end(process, family)
    tail.join(2)
    output = tail.end.decode(errors="replace")
    return Execution(process.returncode, stopped, output, clock.seconds, peaks, slow_step, free_mb)


def _family(pid: int, known: set[psutil.Process]) -> set[psutil.Process]:
    """Find the run's processes, also those whose parent has gone."""
    family = {one for one in known if one.is_running()}
    with suppress(psutil.Error):
        family |= {psutil.Process(pid), *psutil.Process(pid).children(recursive=True)}
    for other in psutil.pids() if sys.platform != "win32" else ():
        with suppress(psutil.Error, OSError):
            if os.getsid(other) == pid:
                family.add(psutil.Process(other))
    return family


def _use(family: set[psutil.Process], home: Path, given: tuple[int, int]) -> dict[str, float]:
    memory = threads = 0
    for member in family:
        with suppress(psutil.Error):
            memory += member.memory_info().rss
            threads += member.num_threads()
    size, count = _disk_use(home, given[1] + MAX_FILES)
    return {
        "memory_mb": memory / MB,
        "processes": threads,
        "disk_mb": (size - given[0]) / MB,
        "files": count - given[1],
    }


def _disk_use(home: Path, most_files: int = MAX_FILES) -> tuple[int, int]:
    size, count, folders = 0, 0, [str(home)]
    while folders and count <= most_files:
        with suppress(OSError), os.scandir(folders.pop()) as entries:
            for entry in entries:
                size, count = size + entry.stat(follow_symlinks=False).st_size, count + 1
                if entry.is_dir(follow_symlinks=False):
                    folders.append(entry.path)
    return size, count


def _ask_to_stop(process: "subprocess.Popen[bytes]", family: set[psutil.Process]) -> None:
    """Give the main program a moment to say which line it is on. All that it started ends now."""
    with suppress(psutil.Error, ValueError):
        spared = [psutil.Process(process.pid)]
        while spared[-1].name() == "bwrap" and len(spared) < 3:
            spared.append(min(spared[-1].children(), key=lambda child: child.create_time()))
        spared[-1].terminate()
        until = time.monotonic() + LAST_WORDS_SECONDS
        while process.poll() is None and time.monotonic() < until:
            time.sleep(0.01)
            for member in (family := _family(process.pid, family)).difference(spared):
                with suppress(psutil.Error):
                    member.kill()


def _end(process: "subprocess.Popen[bytes]", family: set[psutil.Process]) -> None:
    for _ in range(100):
        if sys.platform != "win32":
            with suppress(OSError):
                os.killpg(process.pid, signal.SIGKILL)
        alive = False
        for member in (family := _family(process.pid, family)):
            with suppress(psutil.Error):
                alive |= member.status() != psutil.STATUS_ZOMBIE
                member.kill()
        if not alive:
            break
        time.sleep(0.01)
    process.kill()
    process.wait()
