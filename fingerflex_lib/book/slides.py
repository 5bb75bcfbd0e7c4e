"""A lesson's slides: one HTML file that holds its pictures, so that it works anywhere."""

import base64
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from fingerflex_lib.book.lessons import QUIZ_ANSWER, StoredLesson
from fingerflex_lib.book.rendering import mathml, render
from fingerflex_lib.teaching.authoring.pictures import DIAGRAM

NOT_TAUGHT = ("Summary", "Further reading", "Quiz")
# Blocks of code are matched only so that a comment in one is not taken for a heading.
PIECE = re.compile(
    rf"^```.*?^```|^(?P<level>#{{2,3}}) (?P<heading>[^\n]+)|\$\$.+?\$\$|{DIAGRAM.pattern}"
    r"|(?:\A|(?<=\n\n))(?P<paragraph>(?:[A-Z`]|\*\*)(?:(?!\n\n|\$\$|```).)*[.?!]\**)(?=\n\n|\Z)",
    re.MULTILINE | re.DOTALL,
)
EQUATIONS_A_SLIDE = 3


@dataclass
class Slide:
    """One screen. Its kind is a class in slides.css, and its texts are Markdown."""

    kind: str
    heading: str
    parts: list[str] = field(default_factory=list)
    answer: str = ""


def deck(lesson: StoredLesson) -> str:
    """Return the page: title, goals, each section's pictures and equations, summary, questions."""
    slides = [Slide("title", lesson.title), *_goals(lesson), *_teaching(lesson)]
    if summary := _section(lesson.prose, "Summary"):
        slides.append(Slide("words", "Summary", [summary]))
    if lesson.notes.exists():
        slides += _discussion(lesson.notes.read_text(encoding="utf-8-sig"))
    return render("slides.html", lesson=lesson, slides=slides, markdown=_markdown())


def _section(text: str, heading: str) -> str:
    found = re.search(rf"^## {heading} *\n(.*?)(?=^## |\Z)", text, re.MULTILINE | re.DOTALL)
    return found[1].strip() if found else ""


def _goals(lesson: StoredLesson) -> Iterator[Slide]:
    # The paragraph that states them, and the list that may follow it.
    stated = r"\*\*In this lesson\*\*\s+\([^)]*\)\s+(.+?)(?=\n\n(?!- )|\Z)"
    if goals := re.search(stated, lesson.prose, re.DOTALL):
        yield Slide("words", "Goals", [f"In this lesson {goals[1]}"])


def _discussion(notes: str) -> Iterator[Slide]:
    for entry in re.split(r"(?m)^### ", _section(notes, "Discussion"))[1:]:
        question, _, answer = entry.partition("\n")
        yield Slide("question", "Discussion", [question], answer.strip())


def _teaching(lesson: StoredLesson) -> Iterator[Slide]:
    """Give each section its diagrams and equations; failing those, a figure or its first words."""
    for heading, pieces in _sections(lesson):
        slides = [slide for slide in pieces if slide.kind in ("diagram", "equations")]
        figures = [slide for slide in pieces if slide.kind == "figure"]
        if heading not in NOT_TAUGHT and (slides or figures or heading != lesson.title):
            yield from slides or figures[:1] or pieces[:1]


def _sections(lesson: StoredLesson) -> list[tuple[str, list[Slide]]]:
    sections: list[tuple[str, list[Slide]]] = [(heading := lesson.title, [])]
    for cell in lesson.notebook.cells:
        for output in cell.get("outputs", ()):
            if png := output.get("data", {}).get("image/png"):
                picture = _picture(f"A figure from the section {heading}", png)
                sections[-1][1].append(Slide("figure", heading, [picture]))
        is_taught = cell.cell_type == "markdown" and "question" not in cell.metadata
        text = QUIZ_ANSWER.sub("", cell.source) if is_taught else ""
        for piece in PIECE.finditer(text):
            if piece["level"] == "##":
                sections.append((heading := piece["heading"], []))
            elif piece["level"]:
                is_exercise = piece["heading"].startswith(("Exercise", "Task", "Open task"))
                heading = sections[-1][0] if is_exercise else piece["heading"]
            elif diagram := DIAGRAM.fullmatch(piece[0]):
                file = lesson.path.parent / "diagrams" / f"{diagram[2]}.png"
                picture = _picture(diagram[1], base64.b64encode(file.read_bytes()).decode())
                sections[-1][1].append(Slide("diagram", heading, [picture]))
            elif piece["paragraph"]:
                sections[-1][1].append(Slide("words", heading, [piece[0]]))
            elif piece[0].startswith("$$"):
                lead, end = _lead_in(text[: piece.start()]), _ending(text[piece.end() :])
                _add_equation(sections[-1][1], heading, f"{lead}\n\n{piece[0]}\n\n{end}")
    return sections


def _picture(words: str, encoded: str) -> str:
    alt, data = escape(" ".join(words.split())), "".join(encoded.split())
    return f'<img alt="{alt}" src="data:image/png;base64,{data}">'


def _lead_in(before: str) -> str:
    """Return the paragraph that introduces an equation. Its last sentence seldom stands alone."""
    paragraph = before.rstrip().rpartition("\n\n")[2]
    is_prose = not paragraph.startswith(("#", "![", "|", "`" * 3)) and "$$" not in paragraph
    return paragraph if is_prose else ""


def _ending(after: str) -> str:
    """Return the rest of a sentence that runs on after an equation."""
    paragraph = after.strip().partition("\n\n")[0]
    return re.split(r"(?<=[.?!])\s+(?![a-z])", paragraph)[0] if paragraph[:1].islower() else ""


def _add_equation(slides: list[Slide], heading: str, text: str) -> None:
    """An equation that comes straight after another shares its slide."""
    follows = bool(slides) and slides[-1].kind == "equations" and text.startswith("\n")
    if follows and len(slides[-1].parts) < EQUATIONS_A_SLIDE:
        slides[-1].parts.append(text)
    else:
        slides.append(Slide("equations", heading, [text]))


def _markdown() -> MarkdownIt:
    def equation(latex: str, options: dict[str, Any]) -> str:
        return mathml(latex, display=options["display_mode"])

    markdown = MarkdownIt().enable("table").use(dollarmath_plugin, renderer=equation)
    for rule in ("link_open", "link_close"):  # a deck travels alone, so links would lead nowhere
        markdown.add_render_rule(rule, lambda *_: "")
    return markdown
