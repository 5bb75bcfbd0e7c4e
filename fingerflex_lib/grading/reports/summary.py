"""A result in plain words. Students and instructors read the same ones."""

import re
import textwrap

from fingerflex_lib.errors import counted
from fingerflex_lib.grading.judgement import PLACEHOLDER, Judgement


def printable(text: str) -> str:
    """Keep a name from sending commands to a terminal."""
    return re.sub(r"[\x00-\x1f\x7f-\x9f]", "?", text)


def headline(result: Judgement) -> str:
    """Say the status and the score in one line."""
    if result.score is None:
        return result.status
    if result.form == "lessons" and result.written and not result.exercises:
        return f"{result.status}, with written answers alone"
    if result.form == "lessons":
        return (
            f"{result.status}, {result.score:.0%} of {counted(len(result.exercises), 'exercise')}"
        )
    source = result.details.get("source")
    return f"{result.status}, r = {result.score:.4f}" + f" on {source}" * bool(source)


def cause(result: Judgement) -> str:
    """Pick the one line of a message that says most, for a list of the whole class."""
    errors = re.findall(r"^[\w.]*(?:[eE]rror|Exception|Exit)\b.*", result.message, re.MULTILINE)
    line = (
        errors[-1] if errors and result.form != PLACEHOLDER else result.message.partition("\n")[0]
    )
    return textwrap.shorten(printable(line), 110, placeholder=" ...")


def describe(result: Judgement) -> str:
    """Say everything that a student needs to know."""
    lines = [f"{printable(result.name)} ({result.form}): {headline(result)}", result.message]
    if result.status == "ok" and result.score is None:
        lines.append(
            "The predictions have the right form. There are no labels here to score them by."
        )
    for exercise in result.exercises:
        mistake = f" ({exercise['mistake']})" if exercise["mistake"] else ""
        lines.append(f"  {exercise['name']}: {exercise['outcome']}{mistake}. {exercise['message']}")
    for name, text in result.written.items():
        lines.append(f"  {name}: {'answered in writing' if text else 'no written answer'}.")
    if result.causal is not None:
        lines.append(f"It {'passes' if result.causal else 'does not pass'} the causality test.")
    return "\n".join(filter(None, [*lines, *(f"Note: {text}" for text in result.notes)]))
