"""Applying the rules to the results: lateness, points, the ranking, and flags for review."""

from dataclasses import dataclass, field, replace
from itertools import product

import numpy as np

from fingerflex_lib.datasets import SCORED_FINGERS
from fingerflex_lib.errors import note
from fingerflex_lib.evaluation.correlation import standardised
from fingerflex_lib.features import correlate
from fingerflex_lib.grading.forms import PROGRAMS
from fingerflex_lib.grading.records import Attempt, Person, Records
from fingerflex_lib.grading.results import Result, ResultStore
from fingerflex_lib.grading.rules import CHECKPOINTS, Rules, name_key
from fingerflex_lib.teaching.exercises import BY_LESSON
from fingerflex_lib.teaching.tasks import TASKS

# Tasks are an item of their own, so that a copy of a lesson without them can earn its full marks.
LESSON_ITEMS = {
    f"lesson_{lesson:02}{suffix}": [one.name for one in group]
    for lesson, exercises in sorted(BY_LESSON.items())
    for suffix, group in (
        ("", exercises),
        ("_task", [task for task in TASKS.values() if task.lesson == lesson]),
    )
    if group
}


@dataclass
class Standing:
    """One team's results and marks. A point of None has not been marked, and is not a 0."""

    team: str
    people: list[Person] = field(default_factory=list)
    final: Result | None = None
    results: list[Result] = field(default_factory=list)
    attempts: list[Attempt] = field(default_factory=list)
    marks: dict[str, float] = field(default_factory=dict)
    points: dict[str, float | None] = field(default_factory=dict)
    rank: int | None = None
    could_be: tuple[int, int] | None = None  # the ranks that the data cannot tell apart
    prize: str = ""
    awards: list[str] = field(default_factory=list)
    flags: list[str] = field(default_factory=list)
    own_work: dict[Person, "Standing"] = field(default_factory=dict)  # a member's own lessons

    def points_of(self, person: Person) -> dict[str, float | None]:
        """Return the team's points, with a member's own in place of those for the same lesson."""
        return self.points | (self.own_work[person].points if person in self.own_work else {})

    @property
    def leaderboard(self) -> float | None:
        return max((attempt.score for attempt in self.attempts), default=None)

    @property
    def total(self) -> float:
        return sum(points or 0 for points in self.points.values())


def team_of(result: Result, records: Records) -> str:
    """Name the team that a result belongs to."""
    return records.site_teams.get(result.site_team) or records.team_of(
        result.name, result.canvas_id
    )


def is_late(result: Result, item: str, team: str, rules: Rules) -> bool:
    """Go by the time if it is known. Canvas's LATE mark knows nothing of our extensions."""
    if result.time is not None:
        return result.time >= rules.closes(item, team)
    return result.marked_late and rules.deadline(item, team) == rules.deadline(item)


def with_lateness(result: Result, records: Records) -> Result:
    """Return the result, as "late" if it missed the last deadline that it could meet."""
    item = "hand_in" if result.form in PROGRAMS else result.checkpoint or "competition"
    team = team_of(result, records)
    if result.form in ("lessons", "unknown") or not is_late(result, item, team, records.rules):
        return result
    deadline = (
        f"It came after the deadline of {records.rules.deadline(item, team):%d %B %Y, %H:%M %Z}."
    )
    return replace(result, status="late", message=f"{deadline}\n{result.message}".strip())


def compute_standings(records: Records, store: ResultStore) -> list[Standing]:
    """Return every team's standing: ranked teams in order, then the rest by name."""
    teams: dict[str, Standing] = {}

    def standing(team: str) -> Standing:
        return teams.setdefault(name_key(team), Standing(team))

    for person in records.people:
        standing(person.team or person.name).people.append(person)
    for attempt in records.attempts:
        standing(attempt.team).attempts.append(attempt)
    for result in store.all():
        if not result.site_team or result.site_team in records.site_teams:
            owner = _owner(standing(team_of(result, records)), result, records)
            _add_result(owner, with_lateness(result, records), records)
    for name, marks in records.marks.items():
        if name_key(team := records.team_of(name)) not in teams and teams:
            note(f"There are marks for {name!r}, but no such team. Check its spelling.")
        standing(team).marks |= marks
    for name in records.rules.extensions:
        if name_key(name) not in teams and teams:
            note(f"There is an extension for {name!r}, but no such team. Check its spelling.")

    everyone = sorted(teams.values(), key=lambda one: name_key(one.team))
    for one in everyone:
        one.points = _project_points(one, records)
        one.awards = records.awards.get(one.team, [])
        for part in (one, *one.own_work.values()):
            part.points |= _lesson_points(part, records.rules)
        _flag(one, records)
    _blank_undue(everyone, records)
    ranked = _rank(everyone, records.rules, store)
    _flag_lookalikes(everyone, records.rules, store)
    return ranked + [one for one in everyone if one.rank is None]


def _owner(team: Standing, result: Result, records: Records) -> Standing:
    """The project is a team's, whoever sends it. A lesson under one member's name is theirs."""
    person = records.person_of(result.name, result.canvas_id) if result.form == "lessons" else None
    if person is None or not person.team:
        return team
    return team.own_work.setdefault(person, Standing(f"{person.name} ({team.team})", [person]))


def _add_result(standing: Standing, result: Result, records: Records) -> None:
    def is_final(one: Result) -> bool:
        return one.form in PROGRAMS or bool(one.site_team)

    def is_replaced(old: Result) -> bool:
        same_sender = (old.site_team or old.name) == (result.site_team or result.name)
        return same_sender and (is_final(result) if is_final(old) else old.form == "unknown")

    if is_final(result):
        if standing.final and not is_replaced(standing.final):
            standing.flags.append(
                f"There are programs from both {standing.final.name} and {result.name}."
            )
        standing.final = result
    standing.results = [*(old for old in standing.results if not is_replaced(old)), result]
    if result.form == "predictions" and result.status == "ok" and result.score is not None:
        wanted = [result.checkpoint] if result.checkpoint else CHECKPOINTS
        met = tuple(
            item for item in wanted if not is_late(result, item, standing.team, records.rules)
        )
        standing.attempts.append(Attempt(standing.team, result.score, met))
    if result.canvas_id and not standing.people:
        standing.people.append(Person(result.name, canvas_id=result.canvas_id))


def _project_points(standing: Standing, records: Records) -> dict[str, float | None]:
    rules, final = records.rules, standing.final
    registered = records.registered.get(standing.team, False if records.registered else None)
    points = {
        "registration": None if registered is None else rules.points.registration * registered
    }
    for item in CHECKPOINTS:
        best = max((a.score for a in standing.attempts if item in a.counts_for), default=None)
        points[item] = rules.checkpoint_points(item, best)
    status = final.status if final and final.form in PROGRAMS else None
    earned = status == "ok" or (status not in (None, "late") and not rules.points.hand_in_must_run)
    points["hand_in"] = rules.points.hand_in * earned
    points["report"] = (
        sum(standing.marks.values())
        if standing.marks and set(rules.rubric) <= set(standing.marks)
        else None
    )
    return points


def _lesson_points(standing: Standing, rules: Rules) -> dict[str, float | None]:
    points: dict[str, float | None] = {}
    for item, names in LESSON_ITEMS.items():
        credits = [
            [e["credit"] for e in r.exercises if e["name"] in names] for r in standing.results
        ]
        if latest := [one for one in credits if one][-1:]:
            points[item] = round(rules.points.exercise * sum(latest[0]), 2)
    return points


def _blank_undue(everyone: list[Standing], records: Records) -> None:
    """Keep zeros from reaching Canvas for an item that nobody has begun, or that is still open."""
    started = {item for one in everyone for attempt in one.attempts for item in attempt.counts_for}
    started |= {"hand_in" for one in everyone if one.final}
    now = records.collecting_at
    for one, item in product(everyone, (*CHECKPOINTS, "hand_in")):
        is_open = now is not None and now < records.rules.closes(item, one.team)
        if item not in started or (is_open and not one.points[item]):
            one.points[item] = None


def _flag(standing: Standing, records: Records) -> None:
    review, board = records.rules.review, standing.leaderboard
    hidden = standing.final.score if standing.final else None
    if max(board or 0, hidden or 0) > review.too_good:
        standing.flags.append(
            f"A score above {review.too_good:g} is beyond what is known to be possible."
        )
    if board is not None and hidden is not None and board - hidden > review.drop:
        standing.flags.append(
            f"The score fell from {board:.3f} on the leaderboard to {hidden:.3f}."
        )
    if any(r.marked_late and r.time is None and r.status != "late" for r in standing.results):
        standing.flags.append("Canvas marks it late, and it was accepted. Check its time.")
    if standing.marks and standing.points["report"] is None:
        standing.flags.append("The report is only partly marked, so it has no points yet.")
    if records.people and not any(person.email for person in standing.people):
        standing.flags.append("It matches nobody in the class. Name the hand-in after its team.")


def _rank(everyone: list[Standing], rules: Rules, store: ResultStore) -> list[Standing]:
    entries = [(s, s.final) for s in everyone if s.final and s.final.status == "ok"]
    entries.sort(key=lambda entry: -(entry[1].score or 0))
    # Every team's redraws use the same blocks, so their differences give a paired test.
    redraws = np.array([store.arrays(result).get("redraws", [0.0]) for _, result in entries])
    for index, (standing, result) in enumerate(entries):
        standing.rank = 1 + sum((other.score or 0) > (result.score or 0) for _, other in entries)
        low, high = np.percentile(redraws - redraws[index], [2.5, 97.5], axis=1)
        first, last = 1 + int((low > 0).sum()), len(entries) - int((high < 0).sum())
        standing.could_be = min(first, standing.rank), max(last, standing.rank)
        standing.prize = "".join(rules.points.prizes[standing.rank - 1 : standing.rank])
    return [standing for standing, _ in entries]


def _flag_lookalikes(everyone: list[Standing], rules: Rules, store: ResultStore) -> None:
    alike: dict[str, set[str]] = {standing.team: set() for standing in everyone}
    for forms in (PROGRAMS, ("predictions",)):
        owners, shapes = [], []
        for standing in everyone:
            for result in (r for r in standing.results if r.form in forms and r.score is not None):
                arrays = [a for name, a in store.arrays(result).items() if name != "redraws"]
                columns = [
                    standardised(np.nan_to_num(a[:, SCORED_FINGERS])).ravel() for a in arrays
                ]
                owners.append(standing.team)
                shapes.append(np.concatenate(columns))
        r = correlate(np.transpose(shapes), np.transpose(shapes)) if shapes else np.empty((0, 0))
        for first, second in np.argwhere(r > rules.review.similar):
            alike[owners[first]] |= {owners[second]} - {owners[first]}
    for standing in everyone:
        if others := sorted(alike[standing.team]):
            more = f" and {len(others) - 3} more" if len(others) > 3 else ""
            standing.flags.append(
                f"Its predictions are nearly the same as those of {', '.join(others[:3])}{more}."
            )
