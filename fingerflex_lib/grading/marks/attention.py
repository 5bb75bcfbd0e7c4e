"""What waits for staff: nothing here is settled by itself."""

import math
from collections import defaultdict
from collections.abc import Iterator

from fingerflex_lib.errors import counted
from fingerflex_lib.grading.course.items import title
from fingerflex_lib.grading.judgement import RETRIED
from fingerflex_lib.grading.ledger.directory import Directory
from fingerflex_lib.grading.ledger.events import START
from fingerflex_lib.grading.ledger.records import GUEST, UNLISTED, Records, Work
from fingerflex_lib.grading.ledger.timing import is_for
from fingerflex_lib.grading.marks.offers import earned_by
from fingerflex_lib.grading.marks.points import Marker
from fingerflex_lib.grading.marks.standings import Standing, standings_of, unvouched_for


def needs_attention(marker: Marker) -> list[str]:
    """Say each thing, with what to do about it."""
    records, directory = marker.records, Directory(marker.records)
    waiting = [
        f"Hand-in {work.number} ({work.arrival.name}) {_why_waiting(work, directory)}. "
        f"Give it an owner: course assign DIR {work.number} WHO"
        for work in records.waiting_work()
    ]
    strangers = [
        f"course.toml has an extension for {name!r}, but no such team. Check its spelling."
        for name in marker.calendar.strangers
    ]
    return [
        *waiting,
        *_about_marks(marker),
        *_about_questions(marker),
        *_about_programs(marker),
        *_about_joining(marker),
        *_about_people(records),
        *strangers,
    ]


def _why_waiting(work: Work, directory: Directory) -> str:
    arrival, records = work.arrival, directory.records
    names = [one.get("email", "") for one in arrival.submitters] or [arrival.name]
    owners = sorted({records.name_of(one) for name in names for one in directory.owners(name)})
    if arrival.submitters and owners:
        return "has submitters from different teams"
    return f"could be by {' or '.join(owners)}" if owners else "matches nobody"


def _about_questions(marker: Marker) -> Iterator[str]:
    for part, answers in marker.written_answers():
        if marker.rules.worth(part) and (count := sum(not one.is_marked for one in answers)):
            yield (
                f"{part.name}, in lesson {part.lesson:02}, has {counted(count, 'answer')} to "
                "mark, on the site's Questions page or with: course answers DIR"
            )


def _about_programs(marker: Marker) -> Iterator[str]:
    verdicts = (work.judgement for work in marker.records.work.values() if work.judgement)
    if any(one.status in RETRIED for one in verdicts):
        pending = (one for one in standings_of(marker) if one.is_pending)
        yield from (why_pending(one) for one in pending if one.entry and one.entry.judgement)


def why_pending(standing: Standing) -> str:
    """Say what the grader owes a team whose program it could not run."""
    assert standing.final
    status, number = standing.final.status, standing.final.number
    remedy = "Name a MATLAB in course.toml" if "MATLAB" in status else "Supply what is missing"
    return (
        f"{standing.team} is not ranked yet: hand-in {number} stopped on the grader's side "
        f"({status}). {remedy}, and grade again. To give its points, and leave it "
        f"out of the ranking: course clear DIR {number} --reason WHY"
    )


def _about_marks(marker: Marker) -> Iterator[str]:
    whose = defaultdict[str, list[str]](list)
    for student in marker.rows():
        for text in dict.fromkeys(_about_student(marker, student.id)):
            whose[text].append(student.name)
    return (f"{'; '.join(names)}: {text}" for text, names in whose.items())


def _about_student(marker: Marker, student: str) -> Iterator[str]:
    marks, portfolio = marker.marks(student), marker.portfolios[student]
    yield from (f"Hand-in {w.number} is not graded yet." for w in portfolio.ungraded)
    for item, mark in marks.items():
        if (mark.held or mark.advice) and not (mark.work and mark.work.is_ungraded):
            yield f"{title(item)} is {mark.cell or 'held'}. {mark.why} {mark.advice}".strip()
        elif item in portfolio.overrides and not mark.excused:
            when, by_rule = portfolio.overrides[item][1].stamp.number, marker.by_rule(student, item)
            is_newer = by_rule.work and by_rule.work.stamp.number > when
            if is_newer and (by_rule.points or 0) > (mark.points or 0):
                yield f"{title(item)} is set to {mark.cell}, but later work earns {by_rule.cell}."
        elif mark.work and mark.points and not mark.work.cleared:
            yield from _about_second_tries(marker, mark.work, item, student)
    for work in portfolio.work:
        for item in unvouched_for(work, marker.calendar, student):
            is_better = earned_by(work, item, marker.rules) > (marks[item].points or 0)
            if is_better and not work.cleared and item not in portfolio.overrides:
                yield (
                    f"Hand-in {work.number} has no time, so it does not count for "
                    f"{title(item).lower()}. If it was on time: "
                    f"course accept DIR {work.number} {item} --reason WHY"
                )


def _about_second_tries(marker: Marker, work: Work, item: str, student: str) -> Iterator[str]:
    """Work that earns points may undo a void, or come after a lesson was closed."""
    clear = f"course clear DIR {work.number} --reason WHY"
    unless = f"It counts unless you void it. If it should: {clear}"
    for voided in marker.portfolios[student].voided:
        theirs, own = ({key for _, key in one.arrival.files} for one in (voided, work))
        if theirs and theirs <= own and voided.number < work.number:
            yield f"Hand-in {work.number} is the voided hand-in {voided.number} again. {unless}"
            break
    # The site's other boxes shut, but one upload may hold lessons that are still open.
    closed = marker.records.closed.get(item)
    is_after = closed and work.arrival.box == "lessons" and closed.stamp.number < work.stamp.number
    if is_after and not work.moment < marker.calendar.closes(item, student) < math.inf:
        yield f"{title(item)} was closed before hand-in {work.number} came. {unless}"


def _about_joining(marker: Marker) -> Iterator[str]:
    """A student who was put on a team after its work came may have been on it all along."""
    records, rows = marker.records, marker.rows()
    for newcomer in (one for one in rows if one.team and one.moves[-1][0] > START):
        teammates = records.members_of(newcomer.team)
        shared = {work.number: work for one in teammates for work in marker.portfolios[one].work}
        for work in sorted(shared.values(), key=lambda one: one.number):
            earlier = records.teams.get(newcomer.team_at(work.moment))
            was_alone = earlier is None or not earlier.members
            is_theirs = work.team == newcomer.team or work.students == [newcomer.id]
            losers = [one for one in teammates if _would_gain(marker, one, work)]
            if was_alone and is_theirs and losers and not work.cleared:
                yield (
                    f"{newcomer.name} joined {records.name_of(newcomer.team)} after hand-in "
                    f"{work.number} came, so it does not count for "
                    f"{records.names_of(losers)}. If it should: course move DIR STUDENT TEAM "
                    f"--since start. If not: course clear DIR {work.number} --reason WHY"
                )
                break


def _would_gain(marker: Marker, student: str, work: Work) -> bool:
    if student in work.students:
        return False
    if work.arrival.box in ("report", "hand_in"):
        theirs = marker.counted(student, work.arrival.box)
        return theirs is None or theirs.moment < work.moment
    items = ["hand_in", *(item for item in marker.rules.checkpoints if is_for(work, item))]
    marks = marker.marks(student)
    return any(earned_by(work, item, marker.rules) > (marks[item].points or 0) for item in items)


def _about_people(records: Records) -> Iterator[str]:
    unlisted = (one for one in records.students.values() if one.is_unlisted)
    if names := "; ".join(one.name for one in unlisted if not one.is_withdrawn):
        yield (
            f"The roster no longer lists {names}. They stay in the class until you put their rows "
            "back, or drop them: course drop DIR --unlisted"
        )
    for student in records.students.values():
        if records.has_roster and student.status == UNLISTED and student.team:
            yield (
                f"{student.name} ({student.email}) is in {records.name_of(student.team)}, but not "
                "on the roster, and so has no row."
            )
    if records.has_class_list:
        marked = [(one.owner, "report") for one in records.reports.values() if one.marks]
        for owner, item in (*records.overrides, *records.extensions, *marked):
            if owner in records.students and records.students[owner].status == GUEST:
                yield (
                    f"A decision on {title(item).lower()} for {records.name_of(owner)!r} dates "
                    "from before the class list, and has no effect. Make it again."
                )
    for work in records.work.values():
        if len(work.senders) < len(work.arrival.submitters) and work.senders and not work.cleared:
            yield f"Hand-in {work.number} ({work.arrival.name}) has a submitter who is not known."
