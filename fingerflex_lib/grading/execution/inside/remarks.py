"""Telling the grader what happens along the way, such as an install, and how a run failed."""

import ctypes
import errno
import faulthandler
import json
import math
import os
import re
import signal
import sys
import threading
import traceback
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

LIMITS: dict[int | None, str] = {
    errno.ENOMEM: "out of memory",
    errno.EFBIG: "out of disk",
    errno.EAGAIN: "too many processes",
    errno.ENOSPC: "full disk",
    errno.EDQUOT: "full disk",
}
MACHINERY = re.compile(r"<frozen|[/\\](fingerflex_inside|IPython)[/\\]|[/\\](decorator|runpy)\W")


def out_folder() -> Path:
    return Path(os.environ["FINGERFLEX_OUT"])


@cache
def remark(kind: str, subject: str, detail: str = "") -> None:
    """Add a line to the run's remarks, once. Child processes add to the same file."""
    with suppress(OSError, KeyError), (out_folder() / "remarks.jsonl").open("a") as file:
        file.write(json.dumps([kind, subject, detail]) + "\n")


def is_library(file: str) -> bool:
    return file.startswith(("<frozen", sys.base_prefix)) or "-packages" in file


class _Imports:
    """Finds no module, but tells of each package that is asked for, and whether by a library."""

    def find_spec(self, name: str, *_: object) -> None:
        if "." not in name and name not in sys.stdlib_module_names:
            stack = traceback.walk_stack(sys._getframe(1))
            files = (frame.f_code.co_filename for frame, _ in stack)
            caller = next((file for file in files if "importlib" not in file), "")
            remark("import", name, "library" * is_library(caller))


def remark_on_the_run() -> None:
    """From now on, tell of imports, pickles, and a signal that the program sends to itself."""

    def on_event(event: str, given: tuple[object, ...]) -> None:
        if event == "os.killpg" or (event == "os.kill" and given[0] in (0, os.getpid())):
            remark("own signal", "sent")
        elif event == "pickle.find_class":
            # A student's own class may be built on a library's.
            kind = getattr(sys.modules.get(str(given[0])), str(given[1]), None)
            for module in (given[0], *(one.__module__ for one in getattr(kind, "__mro__", ()))):
                remark("unpickled", str(module).partition(".")[0])

    remark("started", "yes")
    sys.meta_path.insert(0, _Imports())
    sys.addaudithook(on_event)


def report_where_stopped() -> None:
    """Have Python write down its place if it is stopped or crashes, even in compiled code."""
    file = (out_folder() / "stopped.txt").open("w")
    faulthandler.enable(file, all_threads=False)
    if sys.platform != "win32":
        faulthandler.register(signal.SIGTERM, file, all_threads=False, chain=True)
        # A pool stops its workers with the same signal.
        os.register_at_fork(after_in_child=lambda: faulthandler.unregister(signal.SIGTERM))


def described(error: BaseException) -> dict[str, Any]:
    """Return what the grader needs to name the cause."""
    limit = limit_behind(error)  # first, before anything else can fail
    whole = traceback.TracebackException.from_exception(error)
    part: traceback.TracebackException | None = whole
    while part:
        part.stack[:] = [one for one in part.stack if not MACHINERY.search(one.filename)]
        part = part.__cause__ or part.__context__
    if type(error.__context__) is type(error) and str(error.__context__) == str(error):
        whole.__suppress_context__ = True  # as when loadmat tries a name twice
    shape, dtype = getattr(error, "shape", None), getattr(error, "dtype", None)  # from NumPy
    return {
        "limit": limit,
        "reached": {"memory_mb": _reserved_mb(), "processes": threading.active_count()},
        "asked_mb": math.prod(shape) * dtype.itemsize / 2**20 if shape and dtype else 0,
        "missing": error.name if isinstance(error, ModuleNotFoundError) else None,
        "undefined": error.name if isinstance(error, NameError) else None,
        "file": str(error.filename or "") if isinstance(error, OSError) else "",
        "frames": [[one.filename, one.lineno] for one in reversed(whole.stack)],
        "traceback": "".join(whole.format()),
    }


def limit_behind(error: BaseException) -> str | None:
    """Name the limit that caused an error, if one did."""
    number = error.errno if isinstance(error, OSError) else None
    if isinstance(error, MemoryError):
        number = errno.ENOMEM
    elif type(error) is RuntimeError:  # as threading and PyTorch report what the system refuses
        number = errno.ENOMEM if last_system_error() == errno.ENOMEM else None
        try:
            threading.Thread().start()
        except RuntimeError:
            number = number or errno.EAGAIN
    return LIMITS.get(number)


def last_system_error() -> int:
    """Read C's errno, on Linux."""
    if sys.platform != "linux":
        return 0
    locate = ctypes.CDLL(None)["__errno_location"]
    locate.restype = ctypes.POINTER(ctypes.c_int)
    return int(locate()[0])


def _reserved_mb() -> float:
    """The kernel's cap is on memory that is reserved, whether or not it has been touched."""
    with suppress(OSError):
        if found := re.search(r"VmData:\s*(\d+)", Path("/proc/self/status").read_text()):
            return int(found[1]) / 1024
    return 0
