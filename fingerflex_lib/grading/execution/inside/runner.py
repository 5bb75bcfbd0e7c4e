"""Run a student's code: python runner.py JOB.json

Whatever this writes is only a claim. The grader believes nothing but arrays that it can score.
"""

import base64
import ctypes
import errno
import importlib.util
import io
import json
import linecache
import os
import pickle
import sys
import threading
import traceback
from dataclasses import asdict
from importlib.machinery import PathFinder
from pathlib import Path
from typing import Any

import numpy as np

Job = dict[str, Any]
LIMITS: dict[int | None, str] = {
    errno.ENOMEM: "out of memory",
    errno.EFBIG: "out of disk",
    errno.EAGAIN: "too many processes",
}


def run_python(job: Job, out: Path) -> None:
    """Import the hand-in, call make_predictions, and save each subject's array."""
    spec = importlib.util.spec_from_file_location("make_predictions", job["program"])
    assert spec and spec.loader
    module = sys.modules["make_predictions"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    if not hasattr(module, "make_predictions"):
        raise AttributeError("the file defines no function make_predictions(test_ecog)")
    # A pickle made in a notebook looks for the student's classes in __main__.
    for name, value in vars(module).items():
        globals().setdefault(name, value)
    result = module.make_predictions([np.load(path) for path in job["inputs"]])
    if result is None:
        raise TypeError("make_predictions returned None; it must return one array a subject")
    if isinstance(result, np.ndarray) and result.dtype == object:
        result = result.ravel().tolist() if result.ndim < 3 else result.astype(float)
    if isinstance(result, np.ndarray) and result.ndim != 3:
        result = list(result.reshape(-1, *result.shape[-2:])) if result.ndim == 4 else [result]
    for index, array in zip(range(100), result, strict=False):
        np.save(out / f"{index:03}.npy", np.asarray(array), allow_pickle=False)


def run_cell(source: str, label: str, scope: dict[str, Any]) -> None:
    """Run one cell, so that a traceback can quote it."""
    linecache.cache[label] = (len(source), None, source.splitlines(keepends=True), label)
    exec(compile(source, label, "exec"), scope)


def run_notebook(job: Job, _: Path) -> None:
    """Run the cells in order, as the main module."""
    module = sys.modules["__main__"] = type(sys)("__main__")
    vars(module)["display"] = print
    for number, source in enumerate(job["cells"], start=1):
        run_cell(source, f"code cell {number}", vars(module))


def run_exercise(job: Job, out: Path) -> None:
    """Define one function with what it needs, and call it on the cases."""
    running = importlib.import_module("running")
    if not Path(__file__).with_name("fingerflex_lib").exists():
        sys.modules["fingerflex_lib"] = None  # type: ignore[assignment]
    cases, packed = pickle.loads(Path(job["given"]).read_bytes())  # written by the grader
    own = sys.modules["my_work"] = type(sys)("my_work")
    run_if_possible(job["my_work"], "my_work.py", vars(own))
    for name, (parameters, code) in packed.items():
        setattr(own, name, running.stand_in_for(name, parameters, pickle.loads(code)))
    scope = {"__name__": "answer", "fs": 1000.0}  # the lessons' `fs`, though their data is not here
    scope |= {name: vars(own)[name] for name in job["earlier"] if name in vars(own)}
    for number, source in enumerate(job["needs"], start=1):
        run_if_possible(source, f"earlier statement {number}", scope)
    run_cell(job["answer"], "the answer", scope)
    results = map(asdict, running.run_answer(scope[job["name"]], job["name"], cases))
    (out / "results.json").write_text(json.dumps(list(results), default=encode_array))


def run_if_possible(source: str, label: str, scope: dict[str, Any]) -> None:
    """Run code that matters only if the answer really uses it."""
    try:
        run_cell(source, label, scope)
    except Exception as error:
        print(error)


def encode_array(array: Any) -> dict[str, str]:
    np.save(buffer := io.BytesIO(), array, allow_pickle=False)
    return {"npy": base64.b64encode(buffer.getvalue()).decode()}


def imitate_sandbox(visible: list[str]) -> None:
    """With no real isolation, still fail as the grader would. This is a courtesy, not a guard."""
    roots = [Path(path).resolve() for path in visible]

    def audit(event: str, arguments: tuple[Any, ...]) -> None:
        if event in ("socket.connect", "socket.getaddrinfo"):
            raise OSError("Network is unreachable")
        if event == "open" and isinstance(arguments[0], str | bytes | Path):
            path = Path(os.fsdecode(arguments[0])).resolve()
            if path.name != Path(os.devnull).name and not any(map(path.is_relative_to, roots)):
                raise FileNotFoundError(2, "No such file or directory", os.fsdecode(arguments[0]))

    sys.addaudithook(audit)


def hide_modules(missing: list[str]) -> None:
    """In a rehearsal, act as if the packages that the grader lacks were not installed."""
    own_folder = str(Path.cwd())

    class Finder(PathFinder):
        @classmethod
        def find_spec(cls, name: str, path: Any = None, target: Any = None) -> Any:
            return super().find_spec(name, [own_folder] if name in missing else path, target)

    sys.meta_path[:] = [Finder if one is PathFinder else one for one in sys.meta_path]


def watch_pickles() -> set[str]:
    """Return a set that will collect the packages whose objects are unpickled."""
    packages: set[str] = set()

    def audit(event: str, arguments: tuple[Any, ...]) -> None:
        if event == "pickle.find_class":
            packages.add(arguments[0].partition(".")[0])

    sys.addaudithook(audit)
    return packages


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


def main() -> None:
    job = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
    out = Path(job["out"])
    sys.argv = [job.get("program", "")]
    sys.path.insert(0, str(Path.cwd()))
    if job["imitate"]:
        imitate_sandbox(job["imitate"])
    if job.get("missing"):
        hide_modules(job["missing"])
    unpickled = watch_pickles() if job.get("on_unpickling") else set()
    try:
        {"python": run_python, "notebook": run_notebook, "exercise": run_exercise}[job["kind"]](
            job, out
        )
    except BaseException as error:
        limit = limit_behind(error)  # first, before anything else can fail
        report = traceback.TracebackException.from_exception(error)
        report.stack[:] = [
            f for f in report.stack if f.filename != __file__ and "<frozen" not in f.filename
        ]
        missing = error.name if isinstance(error, ModuleNotFoundError) else None
        failure = {
            "limit": limit,
            "missing": missing,
            "traceback": "".join(report.format()),
        }
        (out / "error.json").write_text(json.dumps(failure))
    (out / "unpickled.json").write_text(json.dumps(sorted(unpickled)))
    for stream in (sys.stdout, sys.stderr):
        stream.flush()
    os._exit(0)  # a thread that the hand-in left running must not hold up its result


if __name__ == "__main__":
    main()
