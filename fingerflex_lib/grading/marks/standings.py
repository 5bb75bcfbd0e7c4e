"""Each team's results as a whole: its final program, its marks, its rank and its flags."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

from fingerflex_lib.arrays import Array
from fingerflex_lib.grading.course.rules import name_key
from fingerflex_lib.grading.judgement import PROGRAMS, RETRIED, Judgement
from fingerflex_lib.grading.ledger.records import Records, Student, Work
from fingerflex_lib.grading.ledger.timing import Calendar, Punctuality, is_entry, is_for
from fingerflex_lib.grading.marks.mark import Marks
from fingerflex_lib.grading.marks.points import Marker

ArraysOf = Callable[[str], dict[str, Array]]  # reads the arrays that a judgement's key names
UNGRADED = "not graded"


@dataclass
class Standing:
    """A team, or a student on their own. `results` holds `work`'s judgements, as reported."""

    id: str
    team: str
    people: list[Student]
    marks: Marks
    work: list[Work]
    results: dict[int, Judgement]
    entry: Work | None = None  # the program that counts
    rivals: list[Work] = field(default_factory=list)  # programs that may have come later
    best: Work | None = None  # the predictions that scored most
    comments: list[str] = field(default_factory=list)
    awards: list[str] = field(default_factory=list)
    rank: int | None = None
    could_be: tuple[int, int] | None = None  # the ranks that the data cannot tell apart
    prize: str = ""
    is_barred: bool = False  # from a prize, until staff clear its program
    flags: list[str] = field(default_factory=list)

    @property
    def final(self) -> Judgement | None:
        return self.results[self.entry.number] if self.entry else None

    @property
    def is_pending(self) -> bool:
        """Its program has not had a fair try, so it is neither ranked nor disqualified yet."""
        if not (self.final and self.entry):
            return False
        return not self.entry.judgement or (self.final.status in RETRIED and not self.entry.cleared)

    @property
    def leaderboard(self) -> float | None:
        return self.best.score if self.best else None

    @property
    def points(self) -> dict[str, float | None]:
        return {item: mark.points for item, mark in self.marks.items()}

    @property
    def total(self) -> float:
        return sum(points or 0 for points in self.points.values())


def standings_of(marker: Marker) -> list[Standing]:
    """List, by name, each team with members or work, and each student who stands alone."""
    records = marker.records
    owners = [t.id for t in records.live_teams() if t.members or marker.portfolios[t.id].work]
    for student in marker.rows():
        work = marker.portfolios[student.id].work
        has_entry = any(_is_solo(one, student.id) and one.form in PROGRAMS for one in work)
        if not student.team or (has_entry and records.speaker_for(student.team) != student.id):
            owners.append(student.id)
    return sorted((standing_of(marker, one) for one in owners), key=lambda s: name_key(s.team))


def standing_of(marker: Marker, owner: str) -> Standing:
    records, who = marker.records, marker.records.speaker_for(owner)
    numbers = {one.number for whose in (who, owner) for one in marker.portfolios[whose].work}
    work = [one for n in sorted(numbers) if (one := records.work[n]).arrival.box != "report"]
    own = [one for one in work if one.team == owner or _is_solo(one, who)]
    counted = marker.counted_among(own, who, "hand_in")
    programs = [one for one in counted if one.form in PROGRAMS or one.is_ungraded]
    results = {one.number: reported(one, records, marker.calendar, who) for one in work}
    # What is late for its checkpoint is on the leaderboard all the same, until that ends.
    scored = [
        one
        for one in own
        if is_entry(one) and one.score is not None
        if results[one.number].status == "ok" or marker.calendar.is_on_time(one, "competition", who)
    ]
    return Standing(
        owner,
        records.name_of(owner),
        [records.students[one] for one in records.members_of(owner)],
        marker.marks(who),
        work,
        results,
        entry=programs[0] if programs else None,
        rivals=programs[1:],
        best=max(scored, key=lambda one: one.score or 0, default=None),
        comments=marker.comments(who),
        awards=[award.text for award in records.awards.values() if award.team == owner],
    )


def _is_solo(work: Work, student: str) -> bool:
    """Work by a group that is on no team is ranked once, under the first of them."""
    return not work.team and work.students[0] == student


def reported(work: Work, records: Records, calendar: Calendar, owner: str = "") -> Judgement:
    """Return a hand-in's judgement under today's rules, with how it arrived."""
    arrival, rules = work.arrival, records.rules
    is_report = arrival.box == "report"
    result = replace(
        work.judgement or (Judgement("", form="report") if is_report else Judgement("", UNGRADED)),
        name=arrival.name,
        number=work.number,
        canvas_id=arrival.canvas_id,
        marked_late=arrival.marked_late,
        time=work.time,
        site_team=work.team[1:] if arrival.box else "",
        checkpoint=arrival.checkpoint,
        batch=work.stamp.time,
    )
    if result.details and result.score is not None:
        passed = {name: result.score >= r for name, r in rules.thresholds().items()}
        result.details = result.details | {"checkpoints": passed}
    if is_report and not owner:  # it is not late if it counts for anyone
        owner = max(work.students, key=lambda one: calendar.closes("report", one, work), default="")
    owner = owner or (work.team if work.students[1:] else "") or "".join(work.students[:1])
    is_program = work.form in PROGRAMS
    item = "hand_in" if is_program else "report" if is_report else arrival.checkpoint
    item = item or "competition"
    timing = calendar.timing(work, item, owner)
    is_timed = is_program or is_report or work.form == "predictions"
    if is_timed and not (timing.is_on_time or work.accepted):
        deadline = f"It came after the deadline of {rules.local(timing.closes - 60)}."
        result.status, result.message = "late", f"{deadline}\n{result.message}".strip()
    if missed := unvouched_for(work, calendar, owner):
        names = " or ".join(missed).replace("_", " ")
        result.notes = [*result.notes, f"It has no time, so it does not count for {names}."]
    return result


def unvouched_for(work: Work, calendar: Calendar, owner: str) -> list[str]:
    """List the checkpoints that had passed when predictions with no time were first seen."""
    return [
        item
        for item in calendar.rules.checkpoints
        if is_for(work, item)
        and calendar.timing(work, item, owner).punctuality is Punctuality.UNKNOWN
    ]
