"""Run a student's code: python -m fingerflex_inside.runner JOB.json"""

import ast
import importlib.util
import json
import os
import runpy
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

from .colab import imitate_colab
from .rehearsing import hide_modules, imitate_sandbox
from .remarks import described, out_folder, remark_on_the_run, report_where_stopped


def run_python(job: dict[str, Any], out: Path) -> None:
    """Import the hand-in, call make_predictions, and save each subject's array."""
    import numpy as np

    spec = importlib.util.spec_from_file_location("make_predictions", job["program"])
    assert spec and spec.loader
    module = importlib.util.module_from_spec(spec)
    # A pickle looks for the student's classes in __main__. Under its own name, the file still skips
    # its `if __name__ == "__main__"`, where students train.
    sys.modules["make_predictions"] = sys.modules["__main__"] = module
    spec.loader.exec_module(module)
    if not hasattr(module, "make_predictions"):
        raise AttributeError("the file defines no function make_predictions(test_ecog)")
    result = module.make_predictions([np.load(path) for path in job["inputs"]])
    if result is None:
        raise TypeError("make_predictions returned None; it must return one array a subject")
    if isinstance(result, np.ndarray) and result.dtype == object:
        result = result.ravel().tolist() if result.ndim < 3 else result.astype(float)
    if isinstance(result, np.ndarray) and result.ndim != 3:
        result = list(result.reshape(-1, *result.shape[-2:])) if result.ndim == 4 else [result]
    for index, array in zip(range(100), result, strict=False):
        np.save(out / f"{index:03}.npy", np.asarray(array), allow_pickle=False)


def run_cells(cells: dict[str, str]) -> None:
    """Run a notebook's cells in order, until one fails or exits."""
    from .shell import start_shell

    shell = start_shell()
    for label, source in cells.items():
        if error := shell.run(source, label):
            raise error


def run_script(path: str) -> None:
    """Run a script as the main module. One that Colab exported may still have its shell lines."""
    try:
        ast.parse(source := Path(path).read_bytes())
    except SyntaxError:
        run_cells({path: source.decode("utf-8-sig", "replace")})
    else:
        runpy.run_path(path, run_name="__main__")


def main() -> None:
    job, out = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8")), out_folder()
    sys.argv, kind = [job.get("program", "")], job["kind"]
    report_where_stopped()
    imitate_colab(**job["colab"])
    if job["imitate"]:
        imitate_sandbox(job["colab"]["visible"], job["colab"]["home"], job.get("backslashed", ()))
    if job.get("missing"):
        hide_modules(job["missing"])
    if kind != "python":  # first, so that a file called code.py or token.py cannot break it
        part = importlib.import_module(".lesson" if kind == "exercise" else ".shell", __package__)
    sys.path[:0] = [str(Path.cwd()), ""]
    remark_on_the_run()
    try:
        if kind == "python":
            run_python(job, out)
        elif kind == "notebook":
            run_cells(job["cells"])
        elif kind == "script":
            run_script(job["program"])
        else:
            part.run_lesson(job, out)
    except BaseException as error:
        may_exit = kind in ("notebook", "script")
        if not (may_exit and isinstance(error, SystemExit) and not error.code):
            (out / "error.json").write_text(json.dumps(described(error)))
    for stream in (sys.stdout, sys.stderr):
        with suppress(OSError, ValueError):
            stream.flush()
    os._exit(0)  # a thread that the hand-in left running must not hold up its result


if __name__ == "__main__":
    main()
