"""Writing the results folder: the tables, a page for the instructor and one for each team."""

import base64
import hashlib
import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

import numpy as np

from fingerflex_lib.arrays import Array, z_scores
from fingerflex_lib.datasets import FINGERS
from fingerflex_lib.files import atomic_write, write_bytes
from fingerflex_lib.grading.course.folder import Course
from fingerflex_lib.grading.course.items import title
from fingerflex_lib.grading.course.yardsticks import THINNING, measure_if_missing
from fingerflex_lib.grading.judgement import PLACEHOLDER, PROGRAMS, Judgement
from fingerflex_lib.grading.ledger.opening import open_ledger
from fingerflex_lib.grading.ledger.records import Records, Work
from fingerflex_lib.grading.ledger.store import Ledger
from fingerflex_lib.grading.ledger.timing import why_hidden_set_is_shut
from fingerflex_lib.grading.marks.attention import needs_attention
from fingerflex_lib.grading.marks.points import Marker
from fingerflex_lib.grading.marks.ranking import standings_in
from fingerflex_lib.grading.marks.standings import Standing, standing_of
from fingerflex_lib.grading.pages import render
from fingerflex_lib.grading.reports.exercises import exercises_csv, tallies_of
from fingerflex_lib.grading.reports.gradebook import (
    canvas_csv,
    columns_of,
    gradebook_csv,
    ranking_csv,
)
from fingerflex_lib.grading.reports.summary import cause
from fingerflex_lib.progress import progress
from fingerflex_lib.teaching.figures.style import BLACK, FINGER_COLOURS, label_source

ROWS_SHOWN = 600  # 30 s


def page_name(team: str) -> str:
    """Make a file name that is safe everywhere, and differs between teams."""
    digest = hashlib.sha256(team.encode(errors="replace")).hexdigest()[:6]
    plain = unicodedata.normalize("NFKD", team).encode("ascii", "ignore").decode()
    return f"{re.sub(r'[^A-Za-z0-9]+', '-', plain).strip('-')[:40] or 'team'}-{digest}.html"


def write_results(course: Course, records: Records) -> list[Standing]:
    """Work out the standings from all that is known now, and write them out."""
    measure_if_missing(course)
    ledger, marker, source = open_ledger(course), Marker(records), course.facts["source"]
    standings = standings_in(ledger, records)
    personal = list(_personal_pages(marker, standings))
    pages = _page_names([*standings, *personal])
    shared = {"rules": records.rules, "source": source, "title": title, "possible": marker.possible}
    shared["shut"], marks = why_hidden_set_is_shut(records, records.now), marker.everyones()
    index = render(
        "index.html",
        standings=standings,
        personal=personal,
        pages=pages,
        attention=needs_attention(marker),
        cause=cause,
        baseline=course.facts["scores"].get("baseline"),
        **shared,
    )
    files = {
        "gradebook.csv": gradebook_csv(marks, records),
        **{f"canvas/{item}.csv": canvas_csv(marks, item, records) for item in columns_of(marks)},
        "exercises.csv": exercises_csv(tallies_of(marker)),
        "ranking.csv": ranking_csv(standings, source),
        "index.html": index.encode(errors="replace"),
    }
    shared |= {"figures": Figures(ledger), "programs": (*PROGRAMS, PLACEHOLDER)}
    for standing in progress([*standings, *personal], "Writing feedback", unit="page"):
        shown = [standing.results[work.number] for work in _worth_showing(standing)]
        page = render("feedback.html", standing=standing, results=shown, **shared)
        files[f"feedback/{pages[standing.id]}"] = page.encode(errors="replace")
    for name, content in files.items():
        write_bytes(course.results / name, content)
    for path in (*course.results.glob("feedback/*.html"), *course.results.glob("canvas/*.csv")):
        if path.relative_to(course.results).as_posix() not in files:
            path.unlink()
    return standings


def _personal_pages(marker: Marker, standings: list[Standing]) -> Iterator[Standing]:
    """What differs from a team's marks is the student's own business, so it gets its own page."""
    by_id = {standing.id: standing for standing in standings}
    speakers = set(map(marker.records.speaker_for, by_id))
    for student in (one for one in marker.rows() if one.id not in speakers):
        team, own = by_id[student.team], standing_of(marker, student.id)
        pairs = [(own.marks[item], mark) for item, mark in team.marks.items()]
        differs = any(mine.cell != ours.cell or mine.work is not ours.work for mine, ours in pairs)
        if differs or any(work.is_personal for work in own.work):
            ranked = (s for s in standings if s.entry and student.id in s.entry.students and s.rank)
            if earned := next(ranked, None):
                own = replace(own, rank=earned.rank, could_be=earned.could_be, prize=earned.prize)
            yield replace(own, team=f"{student.name} ({team.team})")


def _page_names(standings: list[Standing]) -> dict[str, str]:
    """Namesakes are told apart by their ids."""
    names = [standing.team for standing in standings]
    return {s.id: page_name(s.team + f" {s.id}" * (names.count(s.team) > 1)) for s in standings}


def _worth_showing(standing: Standing) -> list[Work]:
    """Of many tries, show those that count, and the last of each kind. The newest comes first."""
    last = {work.form: work for work in standing.work}
    counting = [standing.entry, standing.best, *(mark.work for mark in standing.marks.values())]
    numbers = {work.number for work in (*counting, *last.values()) if work}
    return [work for work in reversed(standing.work) if work.number in numbers]


class Figures:
    """Draws the picture of each hand-in's predictions once, and keeps it among the results."""

    def __init__(self, ledger: Ledger) -> None:
        self.ledger, self.course = ledger, ledger.course

    @cached_property
    def hidden(self) -> list[Array]:
        return [one.require("hidden_glove")[::THINNING] for one in self.course.labels("hidden")]

    def of(self, result: Judgement) -> str:
        """Return a PNG as base64. Leaderboard labels stay secret, so they are never drawn."""
        path = self.course.results / "figures" / f"{result.key}.png"
        if not path.exists():
            truth = self.hidden if result.form in PROGRAMS else None
            _draw(path, self.ledger.files.arrays(result.key), truth, self.course.facts["source"])
        return base64.b64encode(path.read_bytes()).decode()


def _draw(path: Path, arrays: dict[str, Array], truth: Sequence[Array] | None, source: str) -> None:
    from matplotlib.figure import Figure

    decoded = [array for name, array in arrays.items() if name != "redraws"][:3]
    figure = label_source(Figure(figsize=(10, 3.6), dpi=90), source)
    figure.subplots_adjust(left=0.08, right=0.99, top=0.84, bottom=0.17, wspace=0.06)
    figure.suptitle(
        "Your predictions, as z-scores" + (", over the actual flexion in black" if truth else "")
    )
    for index, axes in enumerate(figure.subplots(1, len(decoded), sharey=True, squeeze=False)[0]):
        time, offsets = np.arange(len(decoded[index]))[:ROWS_SHOWN] / 20, -7 * np.arange(5)
        if truth:
            axes.plot(time, z_scores(truth[index])[:ROWS_SHOWN] + offsets, color=BLACK, lw=0.6)
        axes.set_prop_cycle(color=FINGER_COLOURS)
        axes.plot(time, z_scores(np.nan_to_num(decoded[index]))[:ROWS_SHOWN] + offsets, lw=0.9)
        axes.set(
            title=f"Subject {index + 1}",
            xlabel="time (s)",
            yticks=offsets,
            yticklabels=FINGERS,
            ylim=(-32, 7),
        )
    with atomic_write(path) as stream:
        figure.savefig(stream, format="png")
