"""Telling what kind of hand-in a folder holds, from what its files do."""

import ast
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from fingerflex_lib.errors import InputError, listed, note
from fingerflex_lib.grading.intake.hand_ins import regular_files
from fingerflex_lib.grading.intake.reading import UNZIPS, Code, codes_in, written_answers
from fingerflex_lib.grading.intake.unpacking import Unpacker
from fingerflex_lib.grading.judgement import PROGRAMS
from fingerflex_lib.grading.pages import TEMPLATES
from fingerflex_lib.teaching.catalogue import ENTRIES

Kind = Literal["python", "notebook", "script", "octave", "lessons", "predictions"]
CODE = (".py", ".ipynb", ".m")
LESSON_12_OUTPUTS = ("output/hand_in", "output/example_hand_in")
NOT_PREDICTIONS = ("raw_training_data", "leaderboard_data", "truetest_data")
MY_WORK = re.compile(r"my_work(\W.*)?\.py")
ENTRY_NAME = re.compile(r"(?i).*(predict|checkpoint|submission).*\.(mat|np[yz])")
TEMPLATE = TEMPLATES / "make_predictions.py.txt"
NO_CODE = "It has no code that does anything, so it is not a program."
WHAT_TO_HAND_IN = (
    "Hand in make_predictions.py or make_predictions.m with its model, a notebook or script that "
    "reads truetest_data.mat, a lesson notebook, or a .mat file of predictions on its own."
)


class NothingToGradeError(InputError):
    """No file is of any form."""


@dataclass(frozen=True)
class Form:
    """The kind, and the file to start from. Only lessons and predictions may have several."""

    kind: Kind
    files: tuple[Path, ...]

    @property
    def is_placeholder(self) -> bool:
        return self.kind in PROGRAMS and Code(self.files[0]).is_empty


def form_of(unpacker: Unpacker) -> Form:
    """Find an unpacked hand-in's form, and give a program the files that it may look for."""
    unpacker.drop_extra_endings(rf".+\.ipynb|{MY_WORK.pattern}")
    try:
        form = _detect_form(unpacker.folder)
    except NothingToGradeError:
        unpacker.open_zips()
        unpacker.drop_extra_endings(r".+\.(ipynb|py|m)")  # only now, since it may be an old copy
        form = _detect_form(unpacker.folder)
    _note_unused(form, unpacker.folder)
    if form.kind in PROGRAMS:
        words = "\n".join(code.words for code in codes_in(unpacker.folder, *CODE))
        if not UNZIPS.search(words):
            unpacker.open_zips(keep_folder=lambda name: bool(re.search(_whole(name), words)))
        unpacker.add_sent_names(words)
    return form


def _note_unused(form: Form, folder: Path) -> None:
    """A program may read any file, so beside one, only what looks like other work is named."""
    unused = [path for path in regular_files(folder) if path not in form.files]
    if form.kind in PROGRAMS:
        codes = codes_in(folder, *CODE)
        rivals = {code.path for code in codes if code.is_function or _is_final(code)}
        unused = [path for path in unused if path in rivals or ENTRY_NAME.fullmatch(path.name)]
    unused.sort(key=lambda path: path.suffix.lower() not in (*CODE, ".zip"))
    if names := [path.relative_to(folder).as_posix() for path in unused]:
        note(f"These files earn no marks of their own here: {listed(names, 20)}.")


def _detect_form(folder: Path) -> Form:
    """Look through the nested folders for a program, or else lessons, or else predictions."""
    files, codes, damaged = _handed_in(folder), [], []
    for path in (one for one in files if one.suffix.lower() in CODE):
        try:
            codes.append(Code(path))
        except InputError as error:
            damaged.append(str(error))
    lessons = [code for code in codes if _is_lesson(code)]
    if any(map(_checks, lessons)):  # the class's bundle has a template beside its lessons
        codes = [code for code in codes if not _is_unused_template(code)]
    form = _program(codes, lessons, folder)
    started = {path.with_suffix("") for path in form.files} if form else set()
    if form and any(_checks(one) for one in lessons if one.path.with_suffix("") not in started):
        note("The lessons beside the program are not marked. Hand them in on their own.")
    if form := form or (Form("lessons", tuple(one.path for one in lessons)) if lessons else None):
        for text in damaged:
            note(f"One file was left out: {text}")
        return form
    arrays = [path for path in files if path.suffix.lower() in (".mat", ".npz", ".npy")]
    arrays = [path for path in arrays if path.stem not in NOT_PREDICTIONS]
    if arrays and not codes and not damaged:
        return Form("predictions", tuple(arrays))
    found = listed([path.name for path in files]) or "no ordinary files"
    raise NothingToGradeError(
        " ".join(damaged) or f"It holds {found}, but nothing to grade. {WHAT_TO_HAND_IN}"
    )


def _handed_in(folder: Path) -> list[Path]:
    """A whole folder of lessons also holds the hand-in that lesson 12 writes."""
    files = list(regular_files(folder))
    outputs = {p.parent / out for p in files if p.suffix == ".ipynb" for out in LESSON_12_OUTPUTS}
    if any(path.parent in outputs and path.parent.name == "hand_in" for path in files):
        note("output/hand_in is not run when it comes among lessons. Hand in its zip on its own.")
    return [path for path in files if path.parent not in outputs]


def _program(codes: list[Code], lessons: list[Code], folder: Path) -> Form | None:
    matlab = [code for code in codes if code.is_matlab]
    notebooks = [code for code in codes if code.is_notebook]
    paired = {code.path.with_suffix(".py") for code in notebooks}
    python = [code for code in codes if code.path.suffix.lower() == ".py"]
    paired |= {code.path for code in lessons if "\n# %% [markdown]" in code.cells[0]}
    others = [c for c in python if c.path not in paired and not MY_WORK.fullmatch(c.path.name)]
    scripts = [code for code in others if _is_final(code) and not code.is_function]
    named = [c for c in python if _has_the_name(c) and not (c in scripts and c.writes_entry)]
    unchecked = [] if any(map(_checks, lessons)) else notebooks
    choices: list[tuple[Kind, Iterable[Code]]] = [
        ("python", named),
        ("octave", (code for code in matlab if code.is_function)),
        ("notebook", filter(_is_final, notebooks)),
        ("python", (code for code in others if code.is_function)),
        ("notebook", (code for code in unchecked if _starts(code, scripts))),
        ("script", scripts),
        ("python", (c for c in others if re.search(r"(?m)^def make_predictions\b", c.cells[0]))),
        ("octave", (code for code in matlab if code.names_input)),
        ("octave", filter(_has_the_name, matlab)),
        # It makes predictions, if not from the right file. Running it will say so.
        ("notebook", (code for code in unchecked if code.writes_entry and code.reads_files)),
    ]
    for kind, choice in choices:
        if found := list(choice):
            is_function = kind == "python" or found[0].is_function
            writers = [] if is_function else [code for code in found if code.writes_entry]
            return _one(kind, [code.path for code in writers or found], folder)
    return None


def _has_the_name(code: Code) -> bool:
    return re.sub(r"~\d+$", "", code.path.stem).lower() == "make_predictions"


def _is_final(code: Code) -> bool:
    """Final notebooks use the exercises' names too, and a lesson may speak of the hidden set."""
    if not code.names_input:
        return False
    if _checks(code):
        return code.reads_files and code.writes_entry
    return code.reads_files or code.writes_entry or not _is_lesson(code)


def _starts(notebook: Code, scripts: list[Code]) -> bool:
    """A script that Colab exported from a notebook is not named in it."""
    texts = "\n".join(notebook.texts)
    imports = (node for node in notebook.nodes if isinstance(node, ast.alias | ast.ImportFrom))
    modules = {node.name if isinstance(node, ast.alias) else node.module for node in imports}
    return any(
        one.path.stem in modules or re.search(_whole(one.path.name), texts) for one in scripts
    )


def _whole(name: str) -> str:
    return rf"(?<!\w){re.escape(name)}(?![\w.])"


def _is_lesson(code: Code) -> bool:
    return _has_exercises(code) or (not code.is_matlab and bool(written_answers([code.path])))


def _has_exercises(code: Code) -> bool:
    if not (code.is_notebook or MY_WORK.fullmatch(code.path.name)):
        # A lesson's paired script. It is searched as text, since one of its cells may not parse.
        checked = re.findall(r"(?m)^check\((\w+)", code.cells[0])
        return not code.is_matlab and not ENTRIES.keys().isdisjoint(checked)
    defined = re.findall(r"(?m)^\s*def (\w+)", "\n".join(code.cells))
    for node in code.nodes:
        if isinstance(node, ast.Assign) and isinstance(node.value, ast.Lambda):
            defined.append(getattr(node.targets[0], "id", ""))
    return _checks(code) or not ENTRIES.keys().isdisjoint(defined)


def _checks(code: Code) -> bool:
    """Say whether it calls `check` on an exercise, as only the course's lessons do."""
    calls = (node for node in code.nodes if isinstance(node, ast.Call) and node.args)
    checks = (call for call in calls if getattr(call.func, "id", "") == "check")
    return any(getattr(call.args[0], "id", "") in ENTRIES for call in checks)


def _is_unused_template(code: Code) -> bool:
    is_template = code.cells == [TEMPLATE.read_text("utf-8")]
    return is_template and not code.path.with_name("model.npz").exists()


def _one(kind: Kind, candidates: list[Path], folder: Path) -> Form:
    """A copy in a subfolder is probably an old one. Two at the same depth are a real doubt."""
    depth = min(len(path.parts) for path in candidates)
    top = [path for path in candidates if len(path.parts) == depth]
    if len(top) > 1 and len({path.read_bytes() for path in top}) > 1:
        names = " and ".join(path.relative_to(folder).as_posix() for path in top)
        raise InputError(f"It holds {names}, and it is unclear which to run. Keep only one.")
    return Form(kind, (top[0],))
