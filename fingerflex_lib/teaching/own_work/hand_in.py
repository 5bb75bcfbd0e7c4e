"""What a student hands in: two programs and a freshly trained model in a zip, and a report."""

import base64
import hashlib
import io
import os
import re
import runpy
import subprocess
import sys
import zipfile
from contextlib import suppress
from pathlib import Path
from typing import Any

from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets import data_folder
from fingerflex_lib.files import PathLike, write_bytes, zip_bytes
from fingerflex_lib.teaching.checks.exercise import Function
from fingerflex_lib.teaching.checks.running import for_subject, swapped
from fingerflex_lib.teaching.figures.style import FINGER_COLOURS, GREEN, RED, label_source
from fingerflex_lib.teaching.messages import show, warn
from fingerflex_lib.teaching.own_work import loading
from fingerflex_lib.teaching.own_work.checking import has_changed_since_check
from fingerflex_lib.teaching.own_work.experiments import Markdown, experiment_table
from fingerflex_lib.teaching.own_work.loading import finished_work
from fingerflex_lib.teaching.own_work.module_text import ModuleText
from fingerflex_lib.teaching.own_work.names import MODULE
from fingerflex_lib.teaching.place import FILE_NAME, work_folder
from fingerflex_lib.teaching.saving import DECODER
from fingerflex_lib.teaching.workspace import write_new

FOLDER = "output/hand_in"
TEMPLATES = Path(__file__).with_name("templates")
PROGRAMS = ("train.py", "make_predictions.py")
COPY_MARK = re.compile(r"# A copy \[(\w+)\].*\n")
# The programs as earlier versions wrote them. Unedited, they give way to today's.
EARLIER = {"89b23e4c", "0d857ecb", "1c61db7c", "7ba9b0dc"}
WITHOUT_SUBJECT = "train_decoder(subject.train_ecog, subject.train_glove, subject.fs)"
CHECKPOINT = """
import sys
sys.path.insert(0, sys.argv[1])
from make_predictions import make_predictions
from fingerflex_lib import save_submission
from fingerflex_lib.teaching import course_data
save_submission(sys.argv[2], make_predictions([one.test_ecog for one in course_data()]))
"""


def program_text(name: str) -> str:
    """Return train.py or make_predictions.py, as a new hand-in starts with it."""
    return (TEMPLATES / f"{name}.txt").read_text(encoding="utf-8")


def build_hand_in(folder: PathLike = FOLDER, checkpoint: PathLike | None = None) -> Path | None:
    """Copy my_work.py into the folder, train there in a new process, and zip it all.

    The two programs are written once, and are then yours to edit. With `checkpoint`, the hand-in's
    own predictions of the test recordings are saved to that file. Returns the zip, or None if a
    function is missing or a program fails.
    """
    folder, work = Path(folder), finished_work(*DECODER)
    if work is None or not _write_programs(folder, work.train_decoder) or not _copy_work(folder):
        return None
    archive = folder.with_name(f"{folder.name}.zip")
    runs: dict[str, list[PathLike]] = {"training": [folder.resolve() / "train.py"]}
    if checkpoint is not None:
        runs["prediction"] = ["-c", CHECKPOINT, folder.resolve(), Path(checkpoint).resolve()]
    for name, arguments in runs.items():
        if _run_python(*arguments) != 0:
            earlier = f"{archive} is still the earlier one." if archive.exists() else ""
            advice = f"Its error is above. Until it succeeds, do not hand in the folder {folder}."
            show(f"The {name} failed", advice, earlier, colour=RED)
            return None
    write_bytes(archive, zip_bytes(_files_in(folder)))
    advice = f"Hand in {archive}, once the dry run passes."
    same = f"{checkpoint} has the predictions of the same models." if checkpoint else ""
    show("Your hand-in is built", advice, same, colour=GREEN)
    if has_changed_since_check("predict_decoder"):
        said = "Code that this notebook's decoder uses has changed since its check, so the two may"
        warn("It has the decoder in my_work.py", f"{said} differ. Check it, and build again.")
    return archive


def check_hand_in(path: PathLike) -> None:
    """Run `fingerflex check` on a hand-in, and show what it says."""
    _run_python("-m", "fingerflex_lib", "check", Path(path).resolve())


def load_program(folder: PathLike = FOLDER) -> Function:
    """Return a hand-in's make_predictions, which runs here with the folder's own my_work.py."""
    copy, program = Path(folder, FILE_NAME).resolve(), Path(folder, PROGRAMS[1]).resolve()

    def make_predictions(test_ecog: list[Array]) -> Any:
        module = loading.execute(copy.read_text("utf-8-sig"), str(copy), {})
        # The program imports from there, and a pickle looks there for the student's classes.
        with swapped(sys.modules, {MODULE: module}):
            return runpy.run_path(str(program))["make_predictions"](test_ecog)

    return make_predictions


def is_behind(hand_in: Path) -> bool:
    """Say whether code that a folder or zip runs has since changed in the student's my_work.py."""
    inside = zipfile.Path(hand_in) if zipfile.is_zipfile(hand_in) else hand_in
    originals = [folder / FILE_NAME for folder in (*hand_in.resolve().parents[1:2], work_folder())]
    with suppress(OSError, KeyError, ValueError, StopIteration, SyntaxError, zipfile.BadZipFile):
        copy = (inside / FILE_NAME).read_text(encoding="utf-8-sig")
        original = next(path for path in originals if path.exists()).read_text("utf-8-sig")
        if (mark := COPY_MARK.match(copy)) and mark[1] != _fingerprint(original):
            scripts = (one for one in inside.iterdir() if one.name in PROGRAMS)
            programs = "\n".join(one.read_text(encoding="utf-8-sig") for one in scripts)
            old, new = (_code_used(text, programs) for text in (copy, original))
            return sorted(old) != sorted(new)
    return False


def code_that_runs(folder: PathLike = FOLDER) -> dict[str, str]:
    """Return by file the two programs, and as much of my_work.py as they use."""
    paths = {name: Path(folder, name) for name in PROGRAMS}
    programs = {
        name: path.read_text("utf-8-sig") if path.exists() else program_text(name)
        for name, path in paths.items()
    }
    used = _code_used(str(loading.read()), "\n".join(programs.values()))
    spaced = (f"\n{code}\n" if code.count("\n") > 1 else code for code in used)
    return {FILE_NAME: "".join(spaced).replace("\n\n\n", "\n\n").strip("\n"), **programs}


def _code_used(text: str, programs: str) -> list[str]:
    work = ModuleText(text)
    named = [one for one in set(re.findall(r"\w+", programs)) - set(work.origins) if one in work]
    needed = work.support([*work.makers(loading.path_of(named, work)), *work.own_code()])
    return [one.code for one in work.in_order(needed)]


def _write_programs(folder: Path, train_decoder: Function) -> bool:
    paths = [folder / name for name in PROGRAMS]
    texts = {one: one.read_text("utf-8-sig", "replace") for one in paths if one.exists()}
    kept = {} if set(map(_fingerprint, texts.values())) <= EARLIER else texts
    if for_subject(train_decoder, 1) and WITHOUT_SUBJECT in kept.get(paths[0], ""):
        advice = (
            f"Your train_decoder takes `subject`, but {paths[0]} does not pass it. Add "
            "subject=subject.number to its call, or delete both programs there to get new ones."
        )
        warn("Nothing is built", advice)
        return False
    for path in set(paths) - set(kept):
        write_bytes(path, program_text(path.name).encode())
    return True


def _run_python(*arguments: PathLike) -> int:
    """Run Python in a new process, which remembers no import. Show its output as it comes."""
    environment = os.environ | {"FINGERFLEX_DATA": str(data_folder().resolve()), "PYTHONUTF8": "1"}
    # -B: a compiled copy is trusted by its time to the second, and could outlive a quick edit.
    command = [sys.executable, "-B", "-u", *map(str, arguments)]
    with subprocess.Popen(
        command,
        cwd=work_folder(),
        env=environment,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    ) as process:
        for line in process.stdout or ():  # Colab does not show a process's own output
            print(line, end="")
    return process.returncode


def _copy_work(folder: Path) -> bool:
    copy, text = folder / FILE_NAME, str(loading.read())
    there = copy.read_text(encoding="utf-8-sig", errors="replace") if copy.exists() else text
    mark = COPY_MARK.match(there)
    body = there[mark.end() :] if mark else there
    if body != text and not (mark and mark[1] == _fingerprint(body)):
        warn(
            "Nothing is built",
            f"You have edited {copy}, which is only a copy, and building would replace it. Make "
            f"your changes in the {FILE_NAME} beside the lessons, and delete the copy.",
        )
        return False
    head = f"# A copy [{_fingerprint(text)}]. Edit the one beside the lessons, and build again.\n"
    write_bytes(copy, (head + text).encode())
    return True


def _fingerprint(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:8]


def _files_in(folder: Path) -> dict[str, bytes]:
    names = sorted(path.relative_to(folder) for path in folder.rglob("*") if path.is_file())
    own = (name for name in names if not {"__pycache__", ".ipynb_checkpoints"} & set(name.parts))
    return {name.as_posix(): (folder / name).read_bytes() for name in own}


def write_report_template(path: PathLike = "report.md") -> None:
    """Start a report from the template, with your experiments so far, unless the file exists."""
    template = (TEMPLATES / "report.md").read_text(encoding="utf-8")
    written = write_new(Path(path), template.replace("EXPERIMENTS", experiment_table()).encode())
    print(f"Started {path}." if written else f"{path} exists, and is left as it is.")


def sample_report() -> Markdown:
    """Return a short example of a report, which a notebook displays."""
    text = (TEMPLATES / "sample_report.md").read_text(encoding="utf-8")
    return Markdown(text.replace("FIGURE", f"data:image/png;base64,{_figure(text)}"))


def _figure(text: str) -> str:
    """Draw from the report's own table, so that the two cannot disagree."""
    from matplotlib.figure import Figure

    designs = {"4 channels": "4", "12 channels": "12", "the baseline": "all"}
    cells = dict(re.findall(r"^\| (.+?) \|(.*)", text, re.MULTILINE))
    scores = [list(map(float, cells[design].split("|")[:3])) for design in designs]
    figure = Figure(figsize=(5.5, 2.6), dpi=90, layout="constrained")
    axes = label_source(figure, "simulated data").subplots()
    for number, (colour, *r) in enumerate(zip(FINGER_COLOURS, *scores, strict=False), start=1):
        axes.plot(list(designs.values()), r, "o-", color=colour, label=f"Subject {number}")
    axes.set(xlabel="channels kept", ylabel="validation r")
    axes.margins(x=0.08, y=0.1)
    axes.spines[["top", "right"]].set_visible(False)
    axes.legend(frameon=False, loc="center left", bbox_to_anchor=(1, 0.5))
    figure.savefig(buffer := io.BytesIO(), format="png")
    return base64.b64encode(buffer.getvalue()).decode()
