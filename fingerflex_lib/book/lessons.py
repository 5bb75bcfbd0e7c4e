"""Reading the stored, executed lessons, and taking out everything that a class should not see."""

import copy
import json
import re
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace
from pathlib import Path

import jupytext

from fingerflex_lib.errors import InputError, note
from fingerflex_lib.grading.bundles import lessons as own_lessons
from fingerflex_lib.grading.course import Course
from fingerflex_lib.grading.course.items import facts_of, usual_facts
from fingerflex_lib.teaching import catalogue
from fingerflex_lib.teaching.authoring import building, executing
from fingerflex_lib.teaching.authoring.sources import (
    SOLUTION,
    Notebook,
    as_pair,
    has_unpaired_marker,
    locating,
    sources_in,
    with_stubs,
    without_author_cells,
)

REMEDY = "Run: fingerflex lessons build --execute"
QUIZ_ANSWER = re.compile(r"\n*<details\b.*?</details>", re.DOTALL | re.IGNORECASE)
# What these calls print is about the reader's own work, so the stored output is about the answers.
OWN_WORK = re.compile(
    r"\b(check|hint|my_progress|finished_work|report_checkpoint|\w*experiment\w*|\w+_hand_in)\("
)
TELLING_LENGTH = 20  # a shorter line, such as "return total", gives nothing away


@dataclass(frozen=True)
class StoredLesson:
    """A lesson with its answers and its outputs. `path` is solutions/NN_topic.ipynb."""

    path: Path
    notebook: Notebook
    facts: building.Facts

    @property
    def name(self) -> str:
        return self.path.stem

    @property
    def prose(self) -> str:
        return "\n\n".join(c.source for c in self.notebook.cells if c.cell_type == "markdown")

    @property
    def title(self) -> str:
        heading = re.match(r"# (.+)", self.prose)
        if not heading:
            raise InputError(f"{self.path} must start with its title, as in: # 03. Windows")
        return heading[1]

    @property
    def duration(self) -> str:
        """The time that the lesson says it takes, such as "60 minutes"."""
        stated = re.search(r"\*\*In this lesson\*\*\s+\(([^)]+)\)", self.prose)
        return " ".join(stated[1].split()) if stated else ""

    @property
    def notes(self) -> Path:
        """Where the instructor's notes are, if there are any."""
        return self.path.parent / "notes" / f"{self.name}.md"

    def for_download(self) -> str:
        """Return the students' notebook. The one in notebooks/ may have been worked in."""
        return as_pair(building.for_students(self.notebook, self.path.parent, self.facts))[".ipynb"]


def stored_lessons(root: Path) -> list[StoredLesson]:
    """Read every lesson, and say if any has been edited since it was last run."""
    scripts, facts = sources_in(root / "solutions"), usual_facts(catalogue.read_all())
    lessons = [_read(script.with_suffix(".ipynb"), facts) for script in scripts]
    if stale := [script.name[:2] for script in scripts if not executing.is_current(script)]:
        note(f"The book lacks the latest edits to these lessons: {', '.join(stale)}. {REMEDY}")
    return lessons


def lessons_of(course: Course) -> list[StoredLesson]:
    """Read the lessons that a class gets, with the outputs that were kept when they were proved."""
    rules, found = course.rules(), []
    for script in own_lessons.sources_of(course):
        if int(script.name[:2]) in rules.shipped_lessons:
            if (notebook := own_lessons.executed(course, script)) is None:
                raise InputError(f"{script} has new code. Run `fingerflex course release` first.")
            with locating(script):
                found.append(_stored(script.with_suffix(".ipynb"), notebook, facts_of(rules)))
    return found


def _stored(path: Path, notebook: Notebook, facts: building.Facts) -> StoredLesson:
    return StoredLesson(path, building.with_facts(without_author_cells(notebook), facts), facts)


def _read(path: Path, facts: building.Facts) -> StoredLesson:
    try:
        text = path.read_text(encoding="utf-8")
        json.loads(text)["cells"]
    except FileNotFoundError:
        raise InputError(f"{path} is missing, and the book is made from it. {REMEDY}") from None
    except (ValueError, KeyError, TypeError):
        raise InputError(f"{path} is not a notebook. Delete it. {REMEDY}") from None
    notebook = jupytext.reads(text, "ipynb")
    if any(map(has_unpaired_marker, notebook.cells)):
        raise InputError(f"{path}: BEGIN SOLUTION and END SOLUTION do not pair up. {REMEDY}")
    return _stored(path, notebook, facts)


def without_answers(lessons: list[StoredLesson]) -> list[StoredLesson]:
    """Return the lessons with no exercise's answer, no quiz's, and no output that shows one."""
    lines = _answer_lines(lessons)
    return [replace(lesson, notebook=_cleared(lesson, lines)) for lesson in lessons]


def _answer_lines(lessons: Iterable[StoredLesson]) -> set[str]:
    sources = (cell.source for lesson in lessons for cell in lesson.notebook.cells)
    blocks = (block[0] for source in sources for block in SOLUTION.finditer(source))
    lines = {line.strip() for block in blocks for line in block.splitlines()}
    return {line for line in lines if len(line) >= TELLING_LENGTH}


def _cleared(lesson: StoredLesson, lines: Collection[str]) -> Notebook:
    notebook = copy.deepcopy(lesson.notebook)
    for cell in notebook.cells:
        if cell.cell_type == "code":
            if SOLUTION.search(cell.source) or OWN_WORK.search(cell.source) or _quotes(cell, lines):
                cell.outputs = []
            continue
        cell.source = QUIZ_ANSWER.sub("", cell.source)
        if re.search("</?details", cell.source, re.IGNORECASE):
            raise InputError(
                f"{lesson.path}: <details> and </details> do not pair up within a cell, "
                "so a quiz's answer cannot be taken out."
            )
    return with_stubs(notebook)


def _quotes(cell: Notebook, lines: Collection[str]) -> bool:
    """Say whether a cell shows a line of any answer, as one that prints my_work.py would."""
    shown = [output.get("text", "") for output in cell.outputs]
    for output in cell.outputs:
        shown += [text for kind, text in output.get("data", {}).items() if kind.startswith("text/")]
    return any(line in text for text in shown for line in lines)
