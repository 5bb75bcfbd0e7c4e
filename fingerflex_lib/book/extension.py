"""What the book adds to Sphinx: MathML, docstrings that are plain text, and named folds."""

import re
from typing import TYPE_CHECKING, Any

from fingerflex_lib.book.rendering import mathml

if TYPE_CHECKING:
    from sphinx.application import Sphinx

BEFORE_NAPOLEON = 100  # which reads the numpydoc sections, at Sphinx's usual priority of 500
# Outside `code`, these are arithmetic or a fitted attribute to us, but markup to Sphinx.
CODE_OR_MARKUP = re.compile(r"(`[^`]*`)|([|*]|(?<=\w)_(?=_*\b))")


def setup(app: "Sphinx") -> None:
    """Sphinx calls this when it loads the extension."""
    app.add_html_math_renderer("mathml", (_inline_equation, None), (_display_equation, None))
    app.connect("autodoc-process-docstring", _escape, priority=BEFORE_NAPOLEON)
    app.connect("html-page-context", _let_folds_speak)


def _inline_equation(writer: Any, node: Any) -> None:
    _write(writer, mathml(node.astext(), display=False))


def _display_equation(writer: Any, node: Any) -> None:
    # On a phone a long equation scrolls, and the keyboard can scroll only what it can reach.
    equation = mathml(node.astext(), display=True)
    _write(writer, f'<div class="equation" tabindex="0">{equation}</div>')


def _write(writer: Any, markup: str) -> None:
    from docutils.nodes import SkipNode

    writer.body.append(markup)
    raise SkipNode  # or the LaTeX would be written too


def _escape(*arguments: Any) -> None:
    """Keep what a docstring says in plain text, such as |r|, from being read as markup."""
    lines, in_example = arguments[-1], False
    for number, line in enumerate(lines):
        in_example = line.lstrip().startswith(">>>") or (in_example and bool(line.strip()))
        is_entry = re.match(r"[\w*, ]+ : ", line)  # Sphinx escapes a parameter's name itself
        if not (in_example or is_entry):
            lines[number] = CODE_OR_MARKUP.sub(lambda found: found[1] or f"\\{found[2]}", line)


def _let_folds_speak(app: "Sphinx", page: str, template: str, context: Any, tree: Any) -> None:
    """MyST-NB gives every fold one label, which a screen reader would say in place of its words."""
    if "body" in context:
        context["body"] = context["body"].replace(' aria-label="Toggle hidden content"', "")
