"""From how a run ended to a cause that a student can act on."""

import re
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path, PureWindowsPath
from typing import Any

from fingerflex_lib.grading.course.machine import usable_mb
from fingerflex_lib.grading.execution.inside.old_names import GONE, REPLACED
from fingerflex_lib.grading.execution.inside.places import INPUT
from fingerflex_lib.grading.execution.inside.remarks import is_library
from fingerflex_lib.grading.execution.packages import (
    installed_packages,
    missed_among,
    why_not_a_package,
)
from fingerflex_lib.grading.execution.sandbox import Execution
from fingerflex_lib.grading.execution.sandbox.watching import LIMIT_OF, MAX_FILES
from fingerflex_lib.grading.execution.stage import Workplace
from fingerflex_lib.grading.judgement import FULL_DISK, GraderError, HandInError

FIXED_LENGTH = "The length must come from the input. Only the leaderboard's has 147,500 samples."
STAFF = "Staff can run it as it is under bubblewrap: see Isolation, in the manual's Grading."
SYSTEM_FILE = re.compile(r"/(etc|proc|sys|dev)/")
UPLOAD = "files.upload() gives every file at once here, so take each by its name."
CHANGING = ("numpy", "scipy", "pandas", "matplotlib", "scikit-learn")  # between versions
OLDER_VERSIONS = "If that line ran for you, your versions may be older."
OTHER_VERSION = (
    "A pickled model opens only with the package versions that made it. Save its weights as "
    "plain arrays, or train with the grader's version of scikit-learn (lesson 12)."
)
# These only add a hint to the message. The status never depends on an error's words.
ADVICE = {
    r"which this Fingerflex does not have|There is no decoder": (
        "The ready-made decoders are not in the students' library, which is all that a hand-in "
        "sees. Hand in a decoder of your own (lesson 12)."
    ),
    "Read-only file": "A hand-in may write only in its own folder.",
    "FileNotFoundError": "Put that file in the hand-in.",
    "UnpicklingError: invalid load key": "The file that it opened there is not a pickle.",
    r"Can't get attribute '\w+' on <module '(__main__|make_predictions)'": (
        "The pickle needs that class or function. Define it above the line that loads the pickle."
    ),
    r"InconsistentVersion|Can't get attribute '\w+' on <module .*-packages": OTHER_VERSION,
    r"ndarray' object has no attribute 'ptp'": "NumPy has removed that method. Use np.ptp(array).",
    "Network is unreachable|name resolution|URLError|ConnectionError|socket\\.py": (
        "A hand-in has no network."
    ),
    "EOFError: EOF when reading a line": "Nobody is there to answer input().",
    r"\b147_?500\b": FIXED_LENGTH,
    "SystemExit": "Do not call exit(): return the predictions.",
}
UNPACKERS = r"\b(7z[ar]?|unrar|rar|tar|gunzip|gzip|bunzip2|xz|unxz|zstd): (?:command )?not found"
OF_ANOTHER_VERSION = r"unexpected keyword|has no attribute|is read-only|cannot import name"
CONTENT = re.compile(r"(?<![\w.])/content\b[\w./-]*")
Frame = tuple[str, int]  # a file or a cell, and a line of it
SAID = {
    "out of time": "The limit is {most:g} s, and it was stopped after {reached:.0f} s.",
    "out of memory": "The limit is {most:,} MB of memory, and it had reached {reached:,.0f} MB.",
    "too many processes": "The limit is {most} processes and threads, and it had {reached:.0f}.",
    "out of disk": "The limit is {most:,} MB of new files, and it had written {reached:,.0f} MB.",
    "too much output": "The limit is {most:g} MB of output, and it had printed {reached:,.1f} MB.",
}


def require_success(
    run: Execution, place: Workplace, cells: Mapping[str, str], files: list[str], lacking: list[str]
) -> None:
    """Raise the cause, if the run broke a limit, raised an error or crashed.

    `files` were handed in. `lacking` are the packages that it tried to install, and are not here.
    """
    report = place.report("error.json")
    report = report if isinstance(report, dict) else {}
    if not (run.stopped or report or run.code):
        return
    where = whereabouts(_frames_of(report, place), cells, place)
    if not run.stopped:
        _require_fair_run(report, place, files)
    if (status := run.stopped or str(report.get("limit"))) in SAID:
        raise HandInError(status, f"{overrun(status, run, report, place)}\n{where}".strip())
    text = place.tidy(str(report.get("traceback", run.output)))
    if not report:
        text = "\n".join(filter(None, [f"The program stopped with code {run.code}.", where, text]))
    module = str(report.get("missing") or "")
    advice = why_not_a_package(module, files, lacking) if module else ""
    if module and not advice:
        require_packages(text, place, [module.partition(".")[0]])
    advice = advice or _advice(text, report, place, files)
    if not advice or report.get("file"):  # a file may be absent since nothing could unpack it
        require_packages(text, place, missed_among(lacking, place, files))
    more = [UPLOAD] if place.remarks("upload") else []
    if not advice and "InconsistentVersionWarning" in run.output:
        more.append(OTHER_VERSION)
    elif not advice and re.search(OF_ANOTHER_VERSION, text):
        there = installed_packages()
        listed = ", ".join(f"{name} {there[name]}" for name in CHANGING if name in there)
        more.append(f"{OLDER_VERSIONS} The grader has {listed}.")
    raise HandInError("error", "\n".join(filter(None, [text, advice, *more])).strip())


def _require_fair_run(report: Mapping[str, Any], place: Workplace, files: Sequence[str]) -> None:
    """Raise GraderError if what failed it is something that the computer or the sandbox lacks."""
    text, file = place.tidy(str(report.get("traceback", ""))), str(report.get("file"))
    innermost = next((name for name, _ in _frames_of(report, place)), "")
    if report.get("limit") == "full disk":
        raise GraderError(FULL_DISK)
    with suppress(KeyError, TypeError):
        if usable_mb() < report["asked_mb"] < place.limits.memory_mb:
            raise GraderError(f"{text}\nThe grader's computer has less memory than the limit.")
    if SYSTEM_FILE.match(file) and is_library(innermost):
        raise GraderError(f"{text}\nA library needs {file}, which the sandbox does not give it.")
    if place.sandbox.isolation not in ("landlock", "user"):
        return
    lacks = f"{text}\nUnder this grader's isolation ({place.sandbox.isolation}),"
    if innermost.endswith("multiprocessing/synchronize.py") and "SemLock(" in text:
        raise GraderError(f"{lacks} multiprocessing cannot start. Use a plain loop. {STAFF}")
    named = {Path(one.rstrip(".")).name for one in CONTENT.findall(text.rpartition("\n  ")[2])}
    if not report.get("file") and named & {INPUT, *(Path(one).name for one in files)}:
        raise GraderError(
            f"{lacks} a library that opens files by itself cannot see /content. Give it the file's "
            f"bare name. {STAFF}"
        )


def require_packages(failure: str, place: Workplace, lacking: Sequence[str]) -> None:
    """A run that failed without something that the grader lacks has not had a fair try."""
    commands = re.findall(UNPACKERS, "\n".join(place.remarks("failed line").values()))
    if names := ", ".join([*lacking, *commands]):
        raise HandInError(
            "missing package",
            f"{failure}\nThe grader does not have {names}, and a hand-in cannot install anything. "
            "Once your instructor installs it, this is run again. If it is a file of your own, "
            "hand it in too.",
        )


def _advice(text: str, report: Mapping[str, Any], place: Workplace, files: Sequence[str]) -> str:
    last = "\n".join(text.splitlines()[-4:])
    for old in GONE.keys() & place.remarks("gone"):
        if old.rpartition(".")[2] in last:
            return f"{old} has been removed, and nothing gives exactly the same. Use {GONE[old]}."
    for old, new in (REPLACED | GONE).items():
        if old.rpartition(".")[2] == report.get("undefined") and old.split(".")[-1] not in new:
            return f"If that is {old}, it has been removed. Use {new}."
    if file := str(report.get("file") or ""):
        return advice_on_file(place.tidy(file), files)
    return next((advice for sign, advice in ADVICE.items() if re.search(sign, text)), "")


def advice_on_file(name: str, own_files: Sequence[str]) -> str:
    """Say why a file could not be opened, given the files that were handed in."""
    path = PureWindowsPath(name)  # which splits at both kinds of slash
    same = [one for one in own_files if one.rpartition("/")[2].lower() == path.name.lower()]
    if path.anchor and not CONTENT.match(name):
        return (
            "That is an absolute path, outside the hand-in. Put the file in the hand-in, and open "
            "it by its bare name."
        )
    if "\\" in name:
        return "The grader runs Linux, where a backslash does not separate folders. Write /."
    own, wanted = same[0] if same else "", path.as_posix()
    if not own.endswith(wanted) and own.lower().endswith(wanted.lower()):
        return f"The hand-in has {own}. Capital letters matter on the grader."
    return f"The hand-in has {own}." if own else "Put that file in the hand-in."


def overrun(status: str, run: Execution, report: Mapping[str, Any], place: Workplace) -> str:
    """Give the figures. `report` is the runner's, if the system refused the program something."""
    key, asked = LIMIT_OF[status], 0.0
    most, reached = getattr(place.limits, key), run.peaks.get(key, 0.0)
    if run.peaks.get("files", 0) > MAX_FILES:
        return f"The limit is {MAX_FILES:,} new files, and it had made more."
    with suppress(KeyError, TypeError, ValueError):
        reached = max(reached, float(report["reached"][key]))
        asked = float(report["asked_mb"])
    said = SAID[status].format(most=most, reached=reached)
    if run.stopped or reached > most:
        return said
    return f"{said[:-1]} when it asked for {f'{asked:,.0f} MB ' if asked else ''}more."


def _frames_of(report: Mapping[str, Any], place: Workplace) -> list[Frame]:
    """Return the calls that were under way, the innermost first."""
    with suppress(KeyError, TypeError, ValueError, OverflowError):
        return [(str(file), int(line)) for file, line in report["frames"]]
    dumped = re.findall(r'File "(.+)", line (\d{1,9})', place.text(place.out / "stopped.txt"))
    return [(file, int(line)) for file, line in dumped]


def whereabouts(frames: Iterable[Frame], cells: Mapping[str, str], place: Workplace) -> str:
    """Say which of the hand-in's own lines was running, and which called it."""
    lines = []
    for file, number in frames:
        if file in cells or Path(file).is_relative_to(place.home):
            # IPython does not count a cell's leading blank lines.
            text = re.sub(r"\A\s*\n", "", cells[file]) if file in cells else place.text(Path(file))
            line = "".join(text.split("\n")[number - 1 : number]).strip()[:200]
            lines.append(place.tidy(f"{file}, line {number}" + (f": {line}" if line else "")))
    shown = list(dict.fromkeys(lines))[:4]
    return "It was at " + "\ncalled from ".join(shown) if shown else ""
