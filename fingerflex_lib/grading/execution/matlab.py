"""Running a MATLAB hand-in, in Octave or in a real MATLAB, and saying why it failed.

Octave is trusted only for what `toolbox/agreement.toml` lists. Where it may not do as MATLAB does,
the code is put right before the run, or the run is doubted afterwards.
"""

import re
import shutil
import tomllib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path

from fingerflex_lib.errors import note
from fingerflex_lib.grading.execution import diagnosis
from fingerflex_lib.grading.execution.diagnosis import Frame
from fingerflex_lib.grading.execution.sandbox import Execution
from fingerflex_lib.grading.execution.stage import Workplace
from fingerflex_lib.grading.intake.hand_ins import regular_files
from fingerflex_lib.grading.intake.reading import MATLAB_TEXT, Code, matlab_code
from fingerflex_lib.grading.judgement import RETRIED, HandInError, Judgement

AGREEMENT = tomllib.loads((Path(__file__).parent / "toolbox" / "agreement.toml").read_text("utf-8"))
HELD = "This does not disqualify the team. It waits for staff, who can run it in a real MATLAB."
# The brackets of `for (k = 1:3)`, of a class's attributes and of a function's own line are no call.
NO_CALL = r"\b(?:(?:par)?for|if|while|classdef|properties|methods|function\b[^(\n]*)[ \t]*\("
PIECES = rf"""(?x){MATLAB_TEXT} | (?P<opens>{NO_CALL}|[(\[{{]) | (?P<shuts>[)\]}}])
    | (?P<ends>;|(?<!\.\.\.)\n) | \b(?P<name>[A-Za-z]\w*)[ \t]*=(?!=)"""
OUT_OF_MEMORY = ("Octave:bad-alloc", "Octave:out-of-memory", "MATLAB:nomem")
UNDEFINED = ("Octave:undefined-function", "MATLAB:UndefinedFunction")
# A function that is called through its name or its handle fails with no identifier.
NOT_FOUND = r"unable to find function for @(\w+)|function '(\w+)' not found|function NAME: (\w+)"
TRIED_AGAIN = "This does not disqualify the team: it is run again each time that staff grade."
MAY_BE_OCTAVE = "The grader runs Octave. If MATLAB accepts that line, tell your instructor."
NO_PARSE = "Octave could not parse it. If that line is good MATLAB, grade it with a real one."
SLOWER = "It ran out of time under Octave, whose loops are slower than MATLAB's."
NO_SURE_FAULT = "Octave stopped with an error that MATLAB may not raise."
NO_FUNCTION = (
    "make_predictions.m has no `function` line, so it cannot be called. Its first line of code "
    "must be: function predicted_dg = make_predictions(test_ecog)"
)


def run_matlab(
    code: Code, place: Workplace, shared: Sequence[Path], own_files: Sequence[str], matlab: str
) -> Execution:
    """Call the function, or run the script, and raise the cause of any failure."""
    if code.is_function:  # which is found by its file
        path, start = code.path.replace(code.path.with_name("make_predictions.m")), ""
    elif code.names_input:
        path, start = code.path, _quoted(code.path.name)
    else:
        raise HandInError("error", NO_FUNCTION)
    if not matlab:
        _spell_out_pairs(place)
        if made := start and _made_a_function(path, place):
            start = f"@{made}"
    call = f"addpath({_quoted(shared[0] / 'toolbox' / 'driver')}); fingerflex_run({start})"
    if not (program := shutil.which(matlab or "octave-cli")):
        lack = f"course.toml names the MATLAB {matlab}" if matlab else "A .m hand-in needs Octave"
        raise HandInError("missing Octave", f"{lack}, which is not installed here.")
    command = [program, "--norc", "--quiet", "--no-history", "--eval", call]
    if matlab:  # its own files are in the folder above its bin
        command = [str(real := Path(program).resolve()), "-batch", call]
        place = replace(place, sandbox=replace(place.sandbox, more_software=(real.parents[1],)))
    run = place.run(command, path.parent, shared)
    _note_supplied(place)
    _require_success(run, place, own_files, is_octave=not matlab)
    return run


def _quoted(text: object) -> str:
    return "'{}'".format(str(text).replace("'", "''"))


def _made_a_function(script: Path, place: Workplace) -> str:
    """Octave does not see the functions at a script's end, but does see those of a function.

    Return its name, if one was made. The comments go, so that every line can keep its number.
    """
    body, count = re.subn(r"(?m)^(?=[ \t]*function\b)", "end, ", _code_of(script, place), count=1)
    if not count or re.match(r"\s*(1;\s*)?end, ", body):
        return ""
    name = re.sub(r"(?a)^(?=\d)|\W", "_", script.stem)
    script.with_name(f"{name}.m").write_text(f"function {name}(), {body}", "utf-8")
    return name


def _spell_out_pairs(place: Workplace) -> None:
    """Octave takes `Name=Value` for an assignment, and passes the value alone."""
    for path in regular_files(place.work, ".m"):
        if (new := _with_pairs(old := _code_of(path, place))) != old:
            path.write_text(new, "utf-8")


def _code_of(path: Path, place: Workplace) -> str:
    """Read a file of the run's, without its comments."""
    return matlab_code(place.text(path).removeprefix("\ufeff"))


def _with_pairs(code: str) -> str:
    """Turn `f(x, Name=Value)` into `f(x, 'Name',Value)`, which is what MATLAB passes."""
    brackets: list[str] = []

    def piece(found: re.Match[str]) -> str:
        if found["opens"]:
            brackets.append(found["opens"])
        elif found["shuts"]:
            del brackets[-1:]
        elif found["ends"] and brackets[-1:] == ["("]:
            brackets.clear()  # it was no call, but a word of a command such as `disp :(`
        elif found["name"] and brackets[-1:] == ["("]:
            return f"'{found['name']}',"
        return found[0]

    return re.sub(PIECES, piece, code)


@contextmanager
def doubting_octave(place: Workplace, result: Judgement, matlab: str) -> Iterator[None]:
    """Flag the program that is run and scored in this block, or hold it if it fails."""
    is_octave = result.form == "octave" and not matlab
    try:
        yield
    except HandInError as error:
        waits = error.status in RETRIED and error.status != "missing function"
        if is_octave and not waits and (doubt := _doubt_about(place)):
            raise _held(doubt, str(error)) from None
        raise
    if is_octave and (doubt := _doubt_about(place)):
        result.doubts.append(f"{doubt} The predictions may differ from MATLAB's.")
        note(result.doubts[-1])


def _held(doubt: str, failure: str) -> HandInError:
    """Make the verdict for a failure that may be Octave's."""
    said = f"{doubt}\nUnder Octave: {failure.removeprefix('error: ')}\n{HELD}"
    return HandInError("needs MATLAB", said, doubt)


def _supplied(place: Workplace) -> list[tuple[str, str]]:
    """List the grader's own functions that ran, each with how it may differ from MATLAB's."""
    lines = place.text(place.out / "used.txt").splitlines()[:60]
    return [place.tidy(line).partition("\t")[::2] for line in lines]


def _doubt_about(place: Workplace) -> str:
    """Say what the run used that is not known to agree. Code that never ran does not count."""
    if not (called := set(place.text(place.out / "calls.txt").splitlines())):
        return "Octave was ended before it could say what had run." if place.out.exists() else ""
    inexact = [(name, how) for name, how in _supplied(place) if how]
    reasons = [f"It loads {how}." for name, how in inexact if name == "load"]
    listed = set(f"{AGREEMENT['tested']} {AGREEMENT['core']}".split())
    listed -= {name for name, _ in inexact if name in AGREEMENT["only_if_exact"].split()}
    if others := sorted(name for name in called - listed if not name.endswith(".m")):
        names = place.tidy(", ".join(others[:20]))
        reasons.append(f"Its use of {names} is not tested to agree with MATLAB.")
    failure = place.text(place.out / "failure.txt")  # a file that does not parse is not called
    for path in regular_files(place.home, ".m"):
        if path.name in called or str(path) in failure:
            reasons += _syntax_in(place.tidy(path.name), _code_of(path, place))
    return " ".join(reasons[:5])


def _syntax_in(name: str, code: str) -> Iterator[str]:
    if _with_pairs(code) != code:  # the program itself unpacked this file
        yield f"{name} uses Name=Value, which Octave reads as an assignment."
    # A text keeps only its quotes, and a backslash at its end, which Octave takes for an escape.
    code = re.sub(MATLAB_TEXT, lambda m: re.sub(r'(?<=.)(?!\\"$).(?=.)', "_", m[0]), code)
    for what, pattern in AGREEMENT["syntax"].items():
        if found := re.search(pattern, code):
            number = code.count("\n", 0, found.start()) + 1
            yield f"{name}, line {number}, uses {what}."


def _note_supplied(place: Workplace) -> None:
    pairs = [pair for pair in _supplied(place) if pair[0] != "load"]
    inexact = {name for name, difference in pairs if difference}
    for name, difference in (pair for pair in pairs if pair[1] or pair[0] not in inexact):
        how = f"It is not exact. {difference}" if difference else "It is exact, to rounding."
        note(f"The grader's own {name} stood in for MATLAB's. {how}")


def _require_success(
    run: Execution, place: Workplace, own_files: Sequence[str], is_octave: bool
) -> None:
    identifier, _, rest = place.text(place.out / "failure.txt").partition("\n")
    stack, _, message = rest.partition("\n")
    if not (run.stopped or run.code or message):
        return
    frames = [(file, int(line)) for line, file in re.findall(r"(\d{1,9}):([^\t]+)", stack)]
    frames = frames or _frames_when_stopped(run.output, place)
    where = diagnosis.whereabouts(frames, {}, place)
    if status := run.stopped or ("out of memory" if identifier in OUT_OF_MEMORY else None):
        said = f"{diagnosis.overrun(status, run, {}, place)}\n{where}".strip()
        raise HandInError(status, said, SLOWER if is_octave and status == "out of time" else "")
    if not message:
        raise HandInError("error", f"It stopped with code {run.code}.\n{place.tidy(run.output)}")
    message = place.tidy(re.sub(r"(?s)\nPlease read <.*", "", message))
    text = f"error: {message}\n{where}".strip()
    if is_octave and _doubt_about(place):
        raise HandInError("error", text)  # it will be held, and any advice would be a guess
    if identifier == "fingerflex:unsupported":
        raise HandInError("missing function", f"{text}\nThat is the grader's lack. {TRIED_AGAIN}")
    if found := re.search(r"'([\w.]+)'" if identifier in UNDEFINED else NOT_FOUND, message):
        name = next(filter(None, found.groups()))
        raise _undefined(name, message, text, frames, place, own_files)
    if file := re.search(r"unable to (?:find|open)[a-z ]* file '?([^'\n]+)", text):
        raise HandInError("error", f"{text}\n{diagnosis.advice_on_file(file[1], own_files)}")
    if "147500" in text:
        raise HandInError("error", f"{text}\n{diagnosis.FIXED_LENGTH}")
    if is_octave and message.startswith("parse error"):
        raise HandInError("error", f"{text}\n{MAY_BE_OCTAVE}", NO_PARSE)
    if is_octave and not _is_a_sure_fault(identifier, f"{message}\n{where}", frames, place):
        raise _held(NO_SURE_FAULT, text)
    raise HandInError("error", text)


def _is_a_sure_fault(identifier: str, said: str, frames: list[Frame], place: Workplace) -> bool:
    """One of Octave's functions may refuse a form that MATLAB's takes. Ours say when they do."""
    inner = next((Path(file) for file, _ in frames if Path(file).stem != "assert"), Path())
    if inner.is_relative_to(place.home):
        return any(re.match(one, f"{identifier}|{said}") for one in AGREEMENT["errors"])
    refuser = said.partition(":")[0]
    return inner.parent.parent.name == "toolbox" and refuser in AGREEMENT["tested"].split()


def _frames_when_stopped(output: str, place: Workplace) -> list[Frame]:
    """Octave names its place in the warning that the driver has arranged for this moment."""
    files = {path.stem: str(path) for path in regular_files(place.work) if path.suffix == ".m"}
    said = output.partition("dump_octave_core")[2]
    calls = re.findall(r"(?m)^ +([^>\n]+?)(?:>\S+)? at line (\d{1,9})", said)
    return [(files[Path(name).stem], int(line)) for name, line in calls if Path(name).stem in files]


def _undefined(
    name: str, message: str, text: str, frames: list[Frame], place: Workplace, files: Sequence[str]
) -> HandInError:
    """Make the verdict for a name that means nothing. `files` were handed in."""
    if own := [one for one in files if f"/{one}".lower().endswith(f"/{name}.m".lower())]:
        advice = f"The hand-in has {own[0]}. It must be on the path, with the same capital letters."
    elif _is_lacking(name, message, frames, place):
        advice = f"{TRIED_AGAIN} If {name}.m is a file of your own, hand it in too."
        said = f"The grader has no function {name}.\n{text}\n{advice}"
        return HandInError("missing function", said)
    elif frames and name in _parameters_at(frames[0], place):
        advice = f"The call of that function left out its argument {name}."
    else:
        advice = f"Nothing gives {name} a value before that line. Check its spelling."
    return HandInError("error", f"{text}\n{advice}")


def _is_lacking(name: str, message: str, frames: list[Frame], place: Workplace) -> bool:
    """Octave says the same of a mistyped variable as of a toolbox's function. The code tells."""
    with suppress(IndexError):
        file, number = frames[0]
        if not Path(file).is_relative_to(place.home):  # one of Octave's own needs it
            return True
        code = _code_of(Path(file), place)
        is_set = (
            rf"(?m)\b{name}\b(\([^=\n]*\)|\{{[^=\n]*\}}|\.\w+)* *=(?!=)|\b{name}\b[\w ,~]*\] *="
        )
        if re.search(rf"{is_set}|^\s*function\b.*\b{name}\b", code):
            return False  # a variable that has no value yet
        statement = re.match(r"(.*\.\.\..*\n)*.*", "\n".join(code.split("\n")[number - 1 :]))
        is_called = rf"\b{name}(\.[A-Z]\w*)? *\(|@{name}\b|'{name}'|^\s*{name}( +[\w'-]|\s*;?\s*$)"
        if statement and re.search(is_called, statement[0]):
            return True
    return "Octave" in message  # it knows the name as MATLAB's, or as a package's


def _parameters_at(frame: Frame, place: Workplace) -> list[str]:
    above = "\n".join(_code_of(Path(frame[0]), place).split("\n")[: frame[1]])
    headers = re.findall(r"(?m)^[ \t]*function\b(?:\.\.\.\n|[^(\n])*(?:\(([^)]*))?", above)
    return re.findall(r"\w+", "".join(headers[-1:]))
