"""Writing the results folder: the tables, a page for the instructor and one for each team."""

import base64
import hashlib
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets import FINGERS
from fingerflex_lib.files import atomic_write
from fingerflex_lib.grading.course import Course
from fingerflex_lib.grading.forms import PROGRAMS
from fingerflex_lib.grading.gradebook import gradebook_csv, points_possible, ranking_csv, title
from fingerflex_lib.grading.pages import render
from fingerflex_lib.grading.records import Records
from fingerflex_lib.grading.results import Result, ResultStore
from fingerflex_lib.grading.standings import Standing, compute_standings
from fingerflex_lib.grading.summary import cause
from fingerflex_lib.progress import progress
from fingerflex_lib.teaching.style import BLACK, FINGER_COLOURS, label_source

ROWS_SHOWN = 600  # 30 s


def page_name(team: str) -> str:
    """Make a file name that is safe everywhere, and differs between teams."""
    digest = hashlib.sha256(team.encode(errors="replace")).hexdigest()[:6]
    return f"{re.sub(r'[^A-Za-z0-9]+', '-', team).strip('-')[:40] or 'team'}-{digest}.html"


def write_results(course: Course, records: Records) -> list[Standing]:
    """Work out the standings from all that is known now, and write them out."""
    store, rules, source = (
        ResultStore(course.results / "runs"),
        records.rules,
        course.facts["source"],
    )
    standings = compute_standings(records, store)
    shared = {"rules": rules, "source": source, "title": title, "fingers": FINGERS}
    shared |= {"cause": cause, "baseline": course.facts["scores"].get("baseline")}
    shared["possible"] = points_possible(standings, rules)
    files = {
        "gradebook.csv": gradebook_csv(standings, rules),
        "ranking.csv": ranking_csv(standings, source),
        "index.html": render(
            "index.html", standings=standings, page_name=page_name, **shared
        ).encode(errors="replace"),
    }
    hidden = [subject.require("hidden_glove")[::50] for subject in course.labels("hidden")]
    readers = [one for team in standings for one in (team, *team.own_work.values())]
    for standing in progress(readers, "Writing feedback", unit="page"):
        figures = {
            r.key: _figure(r, store, hidden, source)
            for r in standing.results
            if r.score is not None and r.details
        }
        page = render("feedback.html", standing=standing, figures=figures, **shared)
        files[f"feedback/{page_name(standing.team)}"] = page.encode(errors="replace")
    for name, content in files.items():
        with atomic_write(course.results / name) as stream:
            stream.write(content)
    for old in set((course.results / "feedback").glob("*.html")) - {
        course.results / name for name in files
    }:
        old.unlink()
    return standings


def _figure(result: Result, store: ResultStore, hidden: Sequence[Array], source: str) -> str:
    """Return a PNG as base64. Leaderboard labels stay secret, so they are never drawn."""
    path = store.folder / f"{result.key}.png"
    if not path.exists() or path.stat().st_mtime < path.with_suffix(".npz").stat().st_mtime:
        _draw(path, result, store, hidden if result.form in PROGRAMS else None, source)
    return base64.b64encode(path.read_bytes()).decode()


def _draw(
    path: Path, result: Result, store: ResultStore, truth: Sequence[Array] | None, source: str
) -> None:
    from matplotlib.figure import Figure

    from fingerflex_lib.evaluation.correlation import standardised

    decoded = [array for name, array in store.arrays(result).items() if name != "redraws"][:3]
    figure = label_source(Figure(figsize=(10, 3.6), dpi=90), source)
    figure.subplots_adjust(left=0.08, right=0.99, top=0.84, bottom=0.17, wspace=0.06)
    figure.suptitle(
        "Your predictions, as z-scores" + (", over the actual flexion in black" if truth else "")
    )
    for index, axes in enumerate(figure.subplots(1, len(decoded), sharey=True, squeeze=False)[0]):
        time, offsets = np.arange(len(decoded[index]))[:ROWS_SHOWN] / 20, -7 * np.arange(5)
        if truth:
            axes.plot(time, standardised(truth[index])[:ROWS_SHOWN] + offsets, color=BLACK, lw=0.6)
        axes.set_prop_cycle(color=FINGER_COLOURS)
        axes.plot(time, standardised(np.nan_to_num(decoded[index]))[:ROWS_SHOWN] + offsets, lw=0.9)
        axes.set(
            title=f"Subject {index + 1}",
            xlabel="time (s)",
            yticks=offsets,
            yticklabels=FINGERS,
            ylim=(-32, 7),
        )
    with atomic_write(path) as stream:
        figure.savefig(stream, format="png")
