"""Starting a process, holding it to its limits, and leaving nothing of it behind."""

import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import IO

import psutil

from fingerflex_lib.grading.course.rules import Limits

KEPT_OUTPUT_BYTES, MAX_FILES, MB = 4000, 20_000, 2**20
LOOK_EVERY_SECONDS = 0.1
stop_everything = threading.Event()  # set on Ctrl-C, so that other threads' runs end too


@dataclass(frozen=True)
class Execution:
    """How a process ended. `stopped` names the limit that it broke, if any."""

    code: int
    stopped: str | None
    output: str
    seconds: float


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
    command: Sequence[str], home: Path, cwd: Path, environment: dict[str, str], limits: Limits
) -> Execution:
    """Run a command until it ends or breaks a limit, then end all its descendants."""
    began, stopped, family = time.monotonic(), None, set[psutil.Process]()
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
        while process.poll() is None and not stopped:
            with suppress(subprocess.TimeoutExpired):
                process.wait(LOOK_EVERY_SECONDS)
            if stop_everything.is_set():
                raise KeyboardInterrupt
            family = _family(process.pid, family)
            stopped = _broken_limit(family, home, limits)
            if tail.count > limits.output_mb * MB:
                stopped = "too much output"
            elif process.poll() is None and time.monotonic() - began > limits.seconds:
                stopped = "out of time"
    finally:
        _end(process, family)
    tail.join(2)
    return Execution(
        process.returncode, stopped, tail.end.decode(errors="replace"), time.monotonic() - began
    )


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


def _broken_limit(family: set[psutil.Process], home: Path, limits: Limits) -> str | None:
    memory = threads = 0
    for member in family:
        with suppress(psutil.Error):
            memory += member.memory_info().rss
            threads += member.num_threads()
    if threads > limits.processes + 2:  # bubblewrap has two of its own
        return "too many processes"
    if memory > limits.memory_mb * MB:
        return "out of memory"
    return "out of disk" if _too_large(home, limits.disk_mb * MB) else None


def _too_large(home: Path, most: int) -> bool:
    size, count, folders = 0, 0, [str(home)]
    while folders and size <= most and count <= MAX_FILES:
        with suppress(OSError), os.scandir(folders.pop()) as entries:
            for entry in entries:
                size, count = size + entry.stat(follow_symlinks=False).st_size, count + 1
                if entry.is_dir(follow_symlinks=False):
                    folders.append(entry.path)
    return size > most or count > MAX_FILES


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
