"""Written questions: in a source, in a student's copy, and on their way back to the marker.

The marks in a student's copy are comments in the text, since editors may drop a cell's metadata.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from fingerflex_lib.teaching.authoring.pictures import DIAGRAM
from fingerflex_lib.teaching.authoring.sources import CLASH, MODEL_ANSWER, Notebook, SourceError

MARK, END = "<!-- answer to {}: -->", "<!-- the lesson goes on -->"
MARKED = re.compile(r"<!-- answer to (\w+): -->")
LABEL = re.compile(r"\*\*Your answer(, worth [\d.]+)?\.\*\*")
INVITATION = "Double-click here, and write it in place of this sentence."
LONGEST_ANSWER = 20_000


def questions_in(lesson: Notebook) -> Iterator[dict[str, Any]]:
    """Yield each question's record."""
    for cell in (cell for cell in lesson.cells if "question" in cell.metadata):
        name, points = cell.metadata["question"], cell.metadata.get("points", 0)
        if cell.cell_type != "markdown" or not re.fullmatch(r"[A-Za-z]\w*", str(name)):
            said = 'A question is a Markdown cell with a name such as question="why_it_rises".'
            raise SourceError(said, f'question="{name}"')
        if type(points) not in (int, float) or points < 0:
            raise SourceError("Its points must be a number, 0 or more.", f'question="{name}"')
        answer = "\n\n".join(block[1].strip() for block in MODEL_ANSWER.finditer(cell.source))
        prompt = MODEL_ANSWER.sub("", cell.source).strip()
        yield {"name": name, "points": points, "prompt": prompt, "answer": answer}


def with_places_to_answer(cells: list[Notebook], facts: Mapping[str, str]) -> Iterator[Notebook]:
    """Give each question a cell for its answer, so that new text for the question spares that."""
    from nbformat.v4 import new_markdown_cell

    is_open = False
    for cell in cells:
        if is_open and cell.cell_type == "markdown":
            cell.source = _with_end(cell.source)
        name, _ = cell.metadata.pop("question", ""), cell.metadata.pop("points", 0)
        if is_open := bool(name):
            cell.source += f"\n\n{MARK.format(name)}"
        yield cell
        if name:
            points = facts.get(f"{name}.points", "0")
            worth = "" if points == "0" else f", worth {points}"
            place = f"{MARK.format(name)}\n**Your answer{worth}.** {INVITATION}"
            yield new_markdown_cell(place)  # type: ignore[no-untyped-call]


def _with_end(text: str) -> str:
    """A diagram will split its cell, and the mark must be in the part that follows the answer."""
    if diagram := DIAGRAM.search(text):
        return f"{text[: diagram.start()]}{END}\n\n{text[diagram.start() :]}"
    return f"{text}\n\n{END}"


def answers_in(texts: Iterable[str | None]) -> dict[str, str]:
    """Read each answer from a student's cells: all the text between its question and what follows.

    A cell of code is given as None. An answer that was left as it came is "".
    """
    found: dict[str, list[str]] = {}
    name = ""
    for text in texts:
        if (text or "").startswith(CLASH):
            continue
        if text is None or END in text:
            name = ""
        if text and (marks := list(MARKED.finditer(text))):
            is_same = marks[0][1] == name  # then the student's words may stand above the mark too
            name, text = marks[0][1], text if is_same else text[marks[0].end() :]
        if name and text is not None:
            found.setdefault(name, []).append(_own_words(text))
    return {name: _cut("\n\n".join(filter(None, parts))) for name, parts in found.items()}


def _own_words(text: str) -> str:
    return re.sub(f"{MARKED.pattern}|{LABEL.pattern}|{re.escape(INVITATION)}", "", text).strip()


def _cut(answer: str) -> str:
    more = "\n[It is cut short here. The rest is in the hand-in's file.]"
    return answer if len(answer) <= LONGEST_ANSWER else answer[:LONGEST_ANSWER] + more
