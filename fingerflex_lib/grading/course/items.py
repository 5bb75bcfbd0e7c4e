"""The items of the gradebook, what each is worth, and how a lesson's text may quote that."""

import tomllib
from collections.abc import Collection
from datetime import date

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.deadlines import HIDDEN, is_lesson
from fingerflex_lib.grading.course.rules import Rules
from fingerflex_lib.grading.course.sheets import column_key
from fingerflex_lib.grading.course.syllabus import QUESTIONS, Syllabus
from fingerflex_lib.grading.pages import render
from fingerflex_lib.teaching import catalogue

TITLES = {"hand_in": "Hand-in", HIDDEN: "Hidden score"}


def title(item: str) -> str:
    """Turn "hand_in" into "Hand-in", and "checkpoint_1" into "Checkpoint 1"."""
    return TITLES.get(item) or item.replace("_", " ").capitalize()


def points_possible(rules: Rules) -> dict[str, float]:
    """List every item that counts, in the gradebook's order."""
    lessons = {
        item: round(sum(map(rules.worth, parts)), 6)
        for item, parts in rules.syllabus.items.items()
        if parts[0].lesson in rules.counted_lessons
    }
    return {
        "registration": rules.points.registration,
        **{item: rules.checkpoint_points(item, 1.0) for item in rules.checkpoints},
        "hand_in": rules.points.hand_in,
        **({HIDDEN: rules.checkpoint_points(HIDDEN, 1.0)} if rules.points.hidden else {}),
        "report": sum(rules.rubric.values()),
        **{item: most for item, most in lessons.items() if most or not item.endswith(QUESTIONS)},
    }


def item_called(text: str, choices: Collection[str]) -> str:
    """Find an item however it is typed, as in "Checkpoint 1" or "lesson_3"."""
    for item in choices:
        if column_key(text) in map(column_key, (item, title(item), item.replace("_0", "_"))):
            return item
    raise InputError(f"There is no {text!r} here. Choose from {', '.join(choices)}.")


def about_steps(rules: Rules, item: str) -> str:
    """Say what a checkpoint's steps earn."""
    steps = enumerate(sorted(rules.steps(item), key=lambda step: step.r))
    said = [f"{s.points:g} {'more' if later else 'points'} at r ≥ {s.r:g}" for later, s in steps]
    return f"{title(item)} gives {', and '.join(said) or 'no points'}."


def usual_facts(records: catalogue.Records) -> dict[str, str]:
    """Return the facts of a new course, for lessons that belong to no class."""
    text = render("course.toml", start=date.today(), too_good=1, memory_mb=1)
    return facts_of(Rules(**tomllib.loads(text), syllabus=Syllabus.of(records)), dated=False)


def facts_of(rules: Rules, *, dated: bool = True) -> dict[str, str]:
    """Return what a lesson's text may quote, as in {{ checkpoint_1.r }}."""
    possible = points_possible(rules)
    lessons = sum(most for item, most in possible.items() if is_lesson(item))
    points = possible | {name: rules.worth(part) for name, part in rules.syllabus.parts.items()}
    points |= {"lessons": lessons, "project": sum(possible.values()) - lessons}
    points |= {"total": sum(possible.values())}
    points |= {f"rubric.{part}": most for part, most in rules.rubric.items()}
    facts = {f"{name}.points": f"{most:g}" for name, most in points.items()}
    for item in (one for one in (*rules.checkpoints, HIDDEN) if rules.steps(one)):
        facts[f"{item}.r"] = f"{max(step.r for step in rules.steps(item)):g}"
    for item, written in rules.deadlines.items():
        date = f"{rules.deadline(item):%A %d %B %Y, %H:%M %Z}"
        facts[f"{item}.deadline"] = date if dated else written
    checkpoints = " ".join(about_steps(rules, item) for item in rules.checkpoints)
    rubric = "; ".join(f"{title(part).lower()}, {most:g}" for part, most in rules.rubric.items())
    return facts | {
        "checkpoints": checkpoints or "This class has no checkpoints.",
        "rubric": rubric or "none",
    }
