"""Making a course, from nothing or from an earlier one's rules."""

import json
import re
import secrets
import shutil
import textwrap
from collections.abc import Sequence
from dataclasses import replace
from datetime import date, datetime
from pathlib import Path

import tomlkit

from fingerflex_lib.datasets import Subject, describe_source, save_course_files, simulate
from fingerflex_lib.datasets.practice import EDITION
from fingerflex_lib.datasets.segments import course_segments
from fingerflex_lib.errors import InputError, listed, note
from fingerflex_lib.files import PathLike, write_bytes
from fingerflex_lib.grading.course import thresholds, yardsticks
from fingerflex_lib.grading.course.deadlines import RELATIVE
from fingerflex_lib.grading.course.folder import FORMAT, Course
from fingerflex_lib.grading.course.machine import new_memory_limit
from fingerflex_lib.grading.course.sheets import read_text, sheet_bytes
from fingerflex_lib.grading.pages import render
from fingerflex_lib.scratch import scratch_folder

REMARK = "# init: "  # starts the comments that a later course replaces with its own


def create_course(
    folder: PathLike,
    subjects: Sequence[Subject] | None = None,
    *,
    start: date | None = None,
    seconds: int = 600,
    like: Course | None = None,
    networks: bool = False,
) -> Course:
    """Make a course on these subjects, or on a private cohort simulated from a secret seed."""
    root = Path(folder).expanduser().resolve()
    if (root / "course.toml").exists() or (root / "private").exists():
        raise InputError(
            f"{folder} already holds a course, and is left as it is. Choose a new folder."
        )
    seed = secrets.randbits(128)
    subjects = simulate(seed, seconds=seconds, cache=False) if subjects is None else subjects
    subjects = _numbered([course_segments(replace(subject, truth=None)) for subject in subjects])
    scores, predictions = yardsticks.measure(subjects, networks)
    measured = {"too_good": yardsticks.too_good(scores), "memory_mb": new_memory_limit()}
    text = render("course.toml", start=start or date.today(), **measured)
    needed, reason = thresholds.choose(subjects, scores, predictions)
    if like:
        text = _with_rules_of(like, text)
        needed, reason = _without_typed(like, needed, reason)
    facts = {
        "format": FORMAT,
        "seed": str(seed),
        "source": describe_source(subjects),
        "scores": scores,
        "practice_edition": EDITION,
        "thresholds": needed,
        "about_thresholds": reason,
    }

    root.mkdir(parents=True, exist_ok=True)
    with scratch_folder(root) as scratch:  # half a course would block the next try
        (private := scratch / "private").mkdir(mode=0o700)
        save_course_files(private, subjects)
        yardsticks.save(Course(scratch), predictions)
        write_bytes(private / "cohort.json", json.dumps(facts, indent=2).encode())
        if like and like.catalogue:
            shutil.copy(like.catalogue, private)
        if like and like.sources.exists():
            shutil.copytree(like.sources, Course(root).sources)
        write_bytes(scratch / "course.toml", _with_thresholds(text, needed, reason).encode())
        for name in ("private", "course.toml"):
            (scratch / name).rename(root / name)
    course = Course.open(root)
    if not (root / "rubric.csv").exists():
        write_bytes(root / "rubric.csv", sheet_bytes([["team", *course.rules().rubric, "comment"]]))
    return course


def _without_typed(
    earlier: Course, needed: thresholds.Needed, reason: str
) -> tuple[thresholds.Needed, str]:
    """Leave alone each checkpoint whose thresholds are not those that `course init` wrote."""
    rules, written = earlier.rules(), earlier.facts.get("thresholds", thresholds.USUAL)
    present = {item: [step.r for step in rules.steps(item)] for item in rules.checkpoints}
    anew = {item: needed[item] for item in present if present[item] == written.get(item)}
    for item in present:
        done = "is set anew" if item in anew else "keeps the r that you typed"
        reason += f" From the earlier course, {item} {done}."
    return anew, reason


def _with_thresholds(text: str, needed: thresholds.Needed, reason: str) -> str:
    """Put these thresholds in a course.toml, under a comment that gives the reason."""
    document = tomlkit.parse(re.sub(rf"(?m)^{REMARK}.*\n", "", text))
    for item, values in needed.items():
        for step, r in zip(document["points"][item], values, strict=True):
            step["r"] = r
    comment = textwrap.indent(textwrap.fill(reason, 90), REMARK)
    first_steps = r"(?m)^(?=checkpoint_\d+ *= *\[|\[\[points\.checkpoint)"
    return re.sub(first_steps, f"{comment}\n", tomlkit.dumps(document), count=1)


def _numbered(subjects: Sequence[Subject]) -> list[Subject]:
    """A course knows its subjects by their places alone, as its hand-ins do."""
    made = [replace(one, name=f"Subject {n}", number=n) for n, one in enumerate(subjects, start=1)]
    pairs = zip(subjects, made, strict=True)
    if renamed := [f"{old.name} becomes {new.name}" for old, new in pairs if old.name != new.name]:
        note(f"In the course, {listed(renamed, 64)}. Train its models on its own files.")
    return made


def _with_rules_of(earlier: Course, fresh_text: str) -> str:
    """Keep an earlier course.toml, comments and all, but for what belonged to its own year."""
    rules, fresh = earlier.rules(), tomlkit.parse(fresh_text)
    document = tomlkit.parse(read_text(earlier.folder / "course.toml"))
    document.pop("extensions", None)
    document["format"], document["start"] = fresh["format"], fresh["start"]
    document.setdefault("review", {})["too_good"] = fresh.unwrap()["review"]["too_good"]
    for item, written in rules.deadlines.items():
        moment: datetime = rules.deadline(item).astimezone(rules.zone)
        relative = f"day {(moment.date() - rules.start).days} {moment:%H:%M}"
        is_relative = RELATIVE.fullmatch(written.strip())
        document.setdefault("deadlines", {})[item] = written if is_relative else relative
    for item in rules.checkpoints:  # which an older format may have left unsaid
        steps = tomlkit.array()
        steps.extend(step.model_dump() for step in rules.steps(item))
        document.setdefault("points", {}).setdefault(item, steps)
    for name in (name for name in fresh if name not in document and name != "rubric"):
        document[name] = fresh[name]
    return tomlkit.dumps(document)
