"""Writing the folder that Sphinx reads. What is not put there cannot reach the book."""

import copy
import json
import re
from collections.abc import Iterator
from pathlib import Path

from nbformat.v4 import new_markdown_cell

from fingerflex_lib.book import slides
from fingerflex_lib.book.lessons import StoredLesson, lessons_of, stored_lessons, without_answers
from fingerflex_lib.book.links import Linker
from fingerflex_lib.book.reference import reference_pages
from fingerflex_lib.book.rendering import render
from fingerflex_lib.grading.course import Course
from fingerflex_lib.teaching.authoring.sources import (
    MODEL_ANSWER,
    SOLUTION,
    Notebook,
    read_utf8,
    with_stubs,
)

AS_THEY_ARE = "as_they_are"  # Sphinx copies this folder's files to the top of the site
GLOSSARY = "docs/glossary.md"
FOLDED_ANSWER = r"\n\n<details><summary>Answer</summary>\n\n\1\n</details>"
TITLE = re.compile(r"# @title +(.+)\n?")
SLIDERS = re.compile(r"<run this cell for sliders: (.+)>")


def stage(root: Path, folder: Path, *, answers: bool, course: Course | None = None) -> None:
    """Write the sources of one edition. A course's has a manual only if `root` is a checkout."""
    lessons = lessons_of(course) if course else stored_lessons(root)
    lessons = lessons if answers else without_answers(lessons)
    taught = [lesson for lesson in lessons if answers and lesson.notes.exists()]
    manual = _manual(root) if not course or (root / "solutions").is_dir() else {}
    linker = Linker(root, lessons[0].path.parent, manual | _lesson_pages(lessons, taught))
    files = {
        page: linker.rewrite(read_utf8(root / source), source) for source, page in manual.items()
    }
    if "LICENSE" in manual:
        files["licence.md"] = f"# Licence\n\n{files['licence.md']}"
    for lesson in lessons:
        files[f"{AS_THEY_ARE}/notebooks/{lesson.name}.ipynb"] = lesson.for_download()
        files[f"lessons/{lesson.name}.ipynb"] = _lesson_page(lesson, linker, lesson in taught)
        if answers:
            files[f"{AS_THEY_ARE}/slides/{lesson.name}.html"] = slides.deck(lesson)
    for lesson in taught:
        files[f"notes/{lesson.name}.md"] = _notes_page(lesson, linker)
    if taught:
        files["notes/index.md"] = render("notes.md", lessons=taught)
    reference = reference_pages(ready_made=answers)
    files |= {f"library/{name}.rst": text for name, text in reference.items()}
    files["index.md"] = render(
        "index.md",
        lessons=lessons,
        answers=answers,
        has_notes=bool(taught),
        glossary=manual.get(GLOSSARY),
        manual=[page for page in manual.values() if page != GLOSSARY],
        reference=reference,
    )
    files[f"{AS_THEY_ARE}/.nojekyll"] = ""  # or GitHub Pages drops folders that start with _
    contents = {name: text.encode() for name, text in files.items()}
    contents |= {name: linker.file(name).read_bytes() for name in linker.pictures}
    for name, content in contents.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def _manual(root: Path) -> dict[str, str]:
    """Map the manual's files to their pages: in the order of the README's table, then the rest."""
    listed = re.findall(r"(?m)^\| *\[[^\]]*\]\((docs/[^)#]+)\)", read_utf8(root / "README.md"))
    names = sorted(f"docs/{path.name}" for path in root.glob("docs/*.md"))
    pages = {"README.md": "about.md"} | {name: name for name in listed + names if name in names}
    others = {"CHANGELOG.md": "changelog.md", "LICENSE": "licence.md"}
    return pages | {name: page for name, page in others.items() if (root / name).exists()}


def _lesson_pages(lessons: list[StoredLesson], taught: list[StoredLesson]) -> dict[str, str]:
    """Map each of a lesson's four files to its page, and its notes to theirs."""
    pages = {
        f"{folder}/{lesson.name}{suffix}": f"lessons/{lesson.name}.ipynb"
        for lesson in lessons
        for folder in ("solutions", "notebooks")
        for suffix in (".ipynb", ".py")
    }
    pages |= {f"solutions/notes/{lesson.name}.md": f"notes/{lesson.name}.md" for lesson in taught}
    return pages | ({"solutions/notes": "notes/index.md"} if taught else {})


def _lesson_page(lesson: StoredLesson, linker: Linker, has_notes: bool) -> str:
    links = {f"../notebooks/{lesson.name}.ipynb": "Download the notebook"}
    links |= {f"../notes/{lesson.name}.html": "Notes for instructors"} if has_notes else {}
    page = as_page(lesson.notebook, render("toolbar.html", links=links))
    for cell in (cell for cell in page.cells if cell.cell_type == "markdown"):
        cell.source = MODEL_ANSWER.sub(FOLDED_ANSWER, cell.source)
        cell.source = linker.rewrite(cell.source, f"solutions/{lesson.name}.ipynb")
    return json.dumps(page)


def _notes_page(lesson: StoredLesson, linker: Linker) -> str:
    links = {
        f"../slides/{lesson.name}.html": "Open the slides",
        f"../lessons/{lesson.name}.html": "Read the lesson",
    }
    text = linker.rewrite(read_utf8(lesson.notes), f"solutions/notes/{lesson.name}.md")
    title, _, rest = text.partition("\n")
    return f"{title}\n\n{render('toolbar.html', links=links)}\n\n{rest}"


def as_page(notebook: Notebook, toolbar: str) -> Notebook:
    """Return the notebook as MyST-NB should show it, with `toolbar` below its title."""
    page = copy.deepcopy(notebook)
    pairs = zip(page.cells, with_stubs(notebook).cells, strict=True)
    page.cells = [shown for cell, stub in pairs for shown in _shown(cell, stub)]
    title, _, rest = page.cells[0].source.partition("\n")
    page.cells[0].source = f"{title}\n\n{toolbar}\n\n{rest}"
    page.metadata = {"language_info": {"name": "python", "pygments_lexer": "ipython3"}}
    for number, cell in enumerate(page.cells):
        cell.id = f"cell-{number}"
    return page


def _shown(cell: Notebook, stub: Notebook) -> Iterator[Notebook]:
    tags = cell.metadata.get("tags", ())
    if cell.cell_type != "code":
        yield cell
        return
    cell.metadata = {"mystnb": {"image": {"alt": "The figure that this cell draws"}}}
    if SOLUTION.search(cell.source):
        stub.update(outputs=[], metadata={})
        yield stub
        cell.source = re.sub(r"(?m)^ *# (BEGIN|END) SOLUTION.*\n?", "", cell.source)
        _fold(cell, "hide-cell", "Show the answer", "Hide the answer")
    elif "hide-input" in tags:
        title = TITLE.match(cell.source)
        words = title[1].strip() if title else "Set-up"
        cell.source = cell.source[title.end() :] if title else cell.source
        cell.metadata["mystnb"]["image"]["alt"] = f"The figure from this cell: {words}"
        _fold(cell, "hide-input", words, words)
    yield cell
    for output in cell.outputs:
        if sliders := SLIDERS.fullmatch(output.get("data", {}).get("text/plain", "")):
            caption = f"In the notebook, this figure has sliders: {sliders[1]}."
            yield new_markdown_cell(f"{{.sliders}}\n{caption}")  # type: ignore[no-untyped-call]


def _fold(cell: Notebook, tag: str, closed: str, opened: str) -> None:
    cell.metadata["tags"] = [tag]
    cell.metadata["mystnb"].update(code_prompt_show=closed, code_prompt_hide=opened)
