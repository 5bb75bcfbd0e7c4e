"""Adding events up to the records."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TypeVar

from fingerflex_lib.grading.course.rules import Rules
from fingerflex_lib.grading.judgement import Judgement
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.events import Event, Stamp
from fingerflex_lib.grading.ledger.records import (
    DROPPED,
    LISTED,
    Decision,
    FiledRow,
    Records,
    ReportMarks,
    Student,
    Team,
    Work,
)

Key = TypeVar("Key")
Value = TypeVar("Value")


def replay(history: Sequence[tuple[Stamp, Event]], rules: Rules) -> Records:
    """Return the class as these events leave it."""
    records = Records(rules)
    undone = {event.event for _, event in history if isinstance(event, events.Undone)}
    for stamp, event in history:
        if stamp.number not in undone:
            apply(records, stamp, event)
    return records


def apply(records: Records, stamp: Stamp, event: Event) -> None:
    """Bring the records up to one more event. After an `Undone`, replay them instead."""
    records.now = max(records.now, stamp.time, getattr(event, "time", None) or 0)
    decision = Decision(stamp, event.reason)
    if isinstance(event, events.HandedIn):
        work = Work(event, stamp, event.team, event.students, event.senders, event.time)
        records.work[event.number] = work
    elif isinstance(event, events.WasRead):
        marks = records.reports.pop((event.owner, 0))
        records.reports[event.owner, event.number] = replace(marks, work=event.number)
    elif number := getattr(event, "number", 0):
        _change_work(event, records.work[number], decision)
    else:
        _change_people(event, records, stamp)
        _change_marks(event, records, decision)


def _put(table: dict[Key, Value], key: Key, value: Value | None) -> None:
    if value is None:
        table.pop(key, None)
    else:
        table[key] = value


def _change_people(event: Event, records: Records, stamp: Stamp) -> None:
    students, teams = records.students, records.teams
    match event:
        case events.Enrolled():
            _enrolled(event, records)
        case events.Identified():
            _identified(event, records)
        case events.Unlisted(student):
            students[student].is_unlisted = True
        case events.Dropped(student):
            # They stay on their team, so that a row deleted by mistake can be put back.
            students[student].listing, students[student].is_unlisted = DROPPED, False
        case events.Withdrawn(student, withdrawn):
            students[student].is_withdrawn = withdrawn
        case events.TeamFormed(team, name, by_staff, on_site):
            teams[team] = Team(team, name, by_staff, on_site)
        case events.TeamRenamed(team, name):
            teams[team].aliases.append(teams[team].name)
            teams[team].name = name
        case events.TeamDeleted(team):
            teams[team].deleted = True
            for student in records.members_of(team):
                _joined(events.Joined(student, "", stamp.time), records)
        case events.Joined():
            _joined(event, records)
        case events.SiteOpened(in_time):
            records.has_site, records.site_in_time = True, in_time
        case events.Registered(team, time):
            teams[team].registered_at = time
            for student in records.members_of(team):
                students[student].registered_with.append(team)


def _change_work(event: Event, work: Work, decision: Decision) -> None:
    match event:
        case events.FilesKept():
            work.arrival = replace(work.arrival, files=event.files, digest=event.digest)
        case events.Judged() if work.arrival.box != "report":
            judgement = Judgement(**event.judgement)
            if work.score is None or judgement.status != "grader error":
                work.keeps_points &= work.judgement is not None and work.score == judgement.score
                work.judgement, work.judged = judgement, event
        case events.Rehearsed():
            work.rehearsal = event
        case events.Assigned():
            work.team, work.students, work.senders = event.team, event.students, event.senders
        case events.Voided():
            work.void = decision if event.void else None
        case events.Accepted():
            work.accepted = {item: work.accepted.get(item, decision) for item in event.items}
            work.time = event.time or work.arrival.time
        case events.Cleared():
            work.cleared = decision if event.cleared else None


def _change_marks(event: Event, records: Records, decision: Decision) -> None:
    match event:
        case events.PointsKept():
            for work in records.work.values():
                work.keeps_points = not work.is_ungraded
        case events.Marked():
            _marked(event, records, decision.stamp)
        case events.AnswerMarked(question, answer):
            records.answer_marks.setdefault((question, answer), []).append(event)
        case events.Overridden(owner, _, item, points, excused):
            is_set = excused or points is not None
            _put(records.overrides, (owner, item), (event, decision) if is_set else None)
        case events.Extended(owner, item, until):
            _put(records.extensions, (owner, item), (until, decision) if until else None)
        case events.Closed(item, closed):
            _put(records.closed, item, decision if closed else None)
        case events.Released(item, released):
            (records.released.add if released else records.released.discard)(item)
        case events.Awarded():
            records.awards[decision.stamp.number] = event
        case events.AwardWithdrawn(award):
            del records.awards[award]
        case events.RulesChanged(values):
            for key, value in values.items():
                _put(records.rules_seen, key, value)
        case events.Exported(marks):
            for student, own in marks.items():
                records.exported.setdefault(student, {}).update(own)


def _enrolled(event: events.Enrolled, records: Records) -> None:
    fresh = Student(event.student, event.status, event.name)
    student = records.students.setdefault(event.student, fresh)
    for key in ("name", "email", "login"):
        if getattr(student, key) not in ("", getattr(event, key)):
            student.aliases.append(getattr(student, key))
    for key in vars(event).keys() & vars(student).keys():
        setattr(student, key, getattr(event, key))
    student.listing, student.is_unlisted = event.status, False
    records.has_roster |= event.status == LISTED


def _identified(event: events.Identified, records: Records) -> None:
    guest, owner = event.guest, event.owner
    records.students[guest].is_identified = True
    for key in [key for key in records.overrides if key[0] == guest]:
        override, decision = records.overrides.pop(key)
        override = replace(override, owner=owner, students=records.members_of(owner))
        records.overrides.setdefault((owner, key[1]), (override, decision))
    for key in [key for key in records.extensions if key[0] == guest]:
        records.extensions.setdefault((owner, key[1]), records.extensions.pop(key))
    _pass_reports(records, guest, event.author, event.students, events.START)
    exported = records.exported.pop(guest, {})
    for student in records.members_of(owner):
        records.exported.setdefault(student, dict(exported))


def _pass_reports(records: Records, old: str, new: str, students: list[str], since: float) -> None:
    for marks in [one for one in records.reports.values() if one.owner == old]:
        if marks.time >= since and (new, marks.work) not in records.reports:
            del records.reports[old, marks.work]
            records.reports[new, marks.work] = replace(marks, owner=new, students=students)
            if old in records.filed and new not in records.filed:
                records.filed[new] = records.filed.pop(old)


def _joined(event: events.Joined, records: Records) -> None:
    student = records.students[event.student]
    if student.team:
        records.teams[student.team].members.remove(student.id)
    student.team = event.team
    student.moves.append((event.since, event.team))
    if event.invited:
        student.invited_at.setdefault(event.team, event.since)
    if event.takes_work and event.since == events.START:
        student.registered_with, student.moves = [], student.moves[-1:]
    if team := records.teams.get(event.team):
        team.members.append(student.id)
        has_registered = any(not records.teams[one].deleted for one in student.registered_with)
        if team.by_staff or (team.is_registered and not has_registered):
            student.registered_with.append(team.id)
    if event.takes_work:
        _take_work(event, records)


def _take_work(event: events.Joined, records: Records) -> None:
    """Credit what was handed in since a move as if the move had been known then."""

    def shares(students: list[str], is_shared: bool) -> list[str]:
        return [one for one in students if one != event.student] + [event.student] * is_shared

    for work in records.work.values():
        if work.moment < event.since:
            continue
        if event.team and event.student in (work.students if not work.team else work.senders):
            work.team, work.students = event.team, records.members_of(event.team)
        elif work.team:
            work.students = shares(work.students, work.team == event.team)
    if event.team:
        members = records.members_of(event.team)
        _pass_reports(records, event.student, event.team, members, event.since)
    for report in records.reports.values():
        if report.time >= event.since and report.owner in records.teams:
            report.students = shares(report.students, report.owner == event.team)


def _marked(event: events.Marked, records: Records, stamp: Stamp) -> None:
    key = (records.work[event.read].holder, event.read) if event.read else (event.owner, 0)
    report = records.reports.setdefault(key, ReportMarks(*key, [], 0, stamp, stamp))
    if not report.marks:
        report.students, report.time = event.students, event.moment or stamp.time
    report.edited, report.is_untold = stamp, event.read is None
    filed = None if event.row is None else records.filed.setdefault(event.owner, FiledRow())
    for part, mark in event.marks.items():
        # Emptying a cell of the file takes back the file's own mark, and not a later one.
        if not filed or mark is not None or report.marks.get(part) == filed.marks[part]:
            _put(report.marks, part, mark)
        if filed:
            _put(filed.marks, part, mark)
    if event.comment is not None:
        if not filed or event.comment or report.comment == filed.comment:
            report.comment = event.comment
        if filed:
            filed.comment = event.comment
    if filed:
        filed.name = event.row or ""
