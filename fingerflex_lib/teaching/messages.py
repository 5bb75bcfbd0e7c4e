"""The coloured boxes in which the course speaks to a student."""

import html
from dataclasses import dataclass

from fingerflex_lib.teaching.figures.style import BLUE, GREEN, GREY, ORANGE, RED

COLOURS = {"not attempted": GREY, "wrong": ORANGE, "raised": RED, "right": GREEN}
TITLES = {"not attempted": "Not attempted", "wrong": "Not yet", "raised": "Error", "right": "Right"}


@dataclass(frozen=True, repr=False)
class Message:
    """A coloured box in a notebook, and plain text anywhere else."""

    title: str
    text: str
    colour: str = BLUE

    def __repr__(self) -> str:
        return f"{self.title}\n{self.text}"

    def _repr_html_(self) -> str:
        return (
            f'<div class="tex2jax_ignore mathjax_ignore" style="border-left: 5px solid '
            f"{self.colour}; padding: 0.4em 0.8em; white-space: pre-wrap; background: "
            f'{self.colour}18"><b>{html.escape(self.title)}</b><br>{html.escape(self.text)}</div>'
        )


def show(title: str, *lines: str, colour: str = BLUE) -> None:
    """Display a box. Empty lines are left out."""
    from IPython.display import display

    display(Message(title, "\n".join(filter(None, lines)), colour))  # type: ignore[no-untyped-call]


def warn(title: str, *lines: str) -> None:
    """Display a box about something that the student should see to."""
    show(title, *lines, colour=ORANGE)
