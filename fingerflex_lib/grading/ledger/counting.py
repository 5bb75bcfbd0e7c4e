"""Which program, report and written answer count, and which marks are for that report.

The gradebook, the ranking, the markers and the students' pages all ask here.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

from fingerflex_lib.grading.course.syllabus import Part
from fingerflex_lib.grading.judgement import PLACEHOLDER, PROGRAMS
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.events import Overridden
from fingerflex_lib.grading.ledger.records import Decision, Records, ReportMarks, Work
from fingerflex_lib.grading.ledger.store import Transaction
from fingerflex_lib.grading.ledger.timing import Calendar

DOCUMENTS = (".pdf", ".doc", ".docx", ".odt")


@dataclass
class Portfolio:
    """All that counts for one student, or for one team as a whole."""

    work: list[Work] = field(default_factory=list)
    voided: list[Work] = field(default_factory=list)
    reports: list[ReportMarks] = field(default_factory=list)
    overrides: dict[str, tuple[Overridden, Decision]] = field(default_factory=dict)  # by item

    @cached_property
    def ungraded(self) -> list[Work]:
        return [one for one in self.work if one.is_ungraded]


def portfolios_of(records: Records) -> defaultdict[str, Portfolio]:
    """Return each student's and each team's, by id."""
    found = defaultdict[str, Portfolio](Portfolio)
    for work in records.work.values():
        for owner in (*work.credited, "" if work.is_personal else work.team):
            (found[owner].voided if work.void else found[owner].work).append(work)
    for report in records.reports.values():
        for owner in {report.owner, *report.students}:
            found[owner].reports.append(report)
    # What is decided for one student outranks what is decided for their team, whenever that was.
    overrides = sorted(records.overrides.values(), key=lambda one: one[1].stamp.number)
    for event, decision in sorted(overrides, key=lambda one: one[0].owner in records.students):
        for owner in (event.owner, *event.students):
            found[owner].overrides[event.item] = event, decision
    found.pop("", None)
    return found


class Counting:
    """The class's work and deadlines, as they were when this was made."""

    def __init__(self, records: Records) -> None:
        self.records, self.rules = records, records.rules
        self.calendar, self.portfolios = Calendar(records), portfolios_of(records)
        self._marks = defaultdict[str | int, list[ReportMarks]](list)  # by owner, and by hand-in
        for marks in records.reports.values():
            self._marks[marks.owner].append(marks)
            self._marks[marks.work].append(marks)

    def counted(self, owner: str, item: str) -> Work | None:
        """Return what counts for a student or a team as their "hand_in" or their "report"."""
        return next(iter(self.counted_among(self.portfolios[owner].work, owner, item)), None)

    def counted_among(self, work: Iterable[Work], owner: str, item: str) -> list[Work]:
        """The last that was on time counts. Any that follow it here may have come later."""
        sent = _attempts(list(work), item)
        if on_time := [one for one in sent if self.calendar.is_on_time(one, item, owner)]:
            return _last(on_time)
        if item == "hand_in":  # none is ranked, so the one that loses least counts
            return sorted(sent, key=lambda one: (one.score is None, one.has_failed, one.moment))[:1]
        # Nor does a late report displace one that was marked without being in the ledger.
        marked = [one.first.time for one in self.on_paper(owner)]
        return _last([one for one in sent if not marked or (one.time or 0) < min(marked)])

    def answering(self, owner: str, question: Part) -> Work | None:
        """Return the hand-in whose answer counts: the last that was on time, or else the first."""
        sent = [one for one in self.portfolios[owner].work if one.written.get(question.name)]
        on_time = [w for w in sent if self.calendar.is_on_time(w, question.item, owner)]
        return _last(on_time)[0] if on_time else min(sent, key=lambda w: w.moment, default=None)

    def on_paper(self, owner: str) -> list[ReportMarks]:
        """List the marks for reports that are not in the ledger."""
        return [one for one in self.portfolios[owner].reports if one.marks and not one.work]

    def marks_for(self, work: Work) -> ReportMarks | None:
        """Return a report's marks. Another's serve for the same file, or if staff say so."""

        def serves(marks: ReportMarks) -> bool:
            is_cleared = work.cleared and marks.first.number < work.cleared.stamp.number
            return bool(is_cleared) or (marks.owner == work.holder and self._is_same(marks, work))

        return merged([one for one in self.marks_near(work) if serves(one)])

    def marks_near(self, work: Work) -> list[ReportMarks]:
        """List all marks given to this report or to its owners' others, the most fitting last."""
        keys: set[str | int] = {work.number, work.holder, *work.students}
        near = {(one.owner, one.work): one for key in keys for one in self._marks[key]}.values()
        own = work.holder, work.number
        return sorted(
            near, key=lambda m: ((m.owner, m.work) == own, self._is_same(m, work), m.edited.number)
        )

    def _is_same(self, marks: ReportMarks, work: Work) -> bool:
        read = self.records.work.get(marks.work)
        return bool(read and _what_is_read(read) == _what_is_read(work))

    def comments(self, owner: str) -> list[str]:
        """List what markers wrote about the report that counts."""
        work = self.counted(owner, "report")
        on_paper = (one for one in self.portfolios[owner].reports if not one.work)
        found = [self.marks_for(work)] if work else on_paper
        return [one.comment for one in found if one and one.comment]

    def marked_as(self, owner: str) -> str:
        """A student stands for their team, unless the report that counts for them is another."""
        student, own = self.records.students.get(owner), self.counted(owner, "report")
        if not (student and student.team) or (owner, 0) in self.records.reports:
            return owner
        return student.team if own is None or own is self.counted(student.team, "report") else owner


def merged(marks: list[ReportMarks]) -> ReportMarks | None:
    """Join sets of marks part by part. A later one outranks an earlier one."""
    if not marks:
        return None
    parts = {part: mark for one in marks for part, mark in one.marks.items()}
    comments = [one.comment for one in marks if one.comment]
    return replace(marks[-1], marks=parts, comment="".join(comments[-1:]))


def _what_is_read(work: Work) -> frozenset[str]:
    """Identify a report by its documents, since a program may have come in the same folder."""
    files = [(name.lower().rpartition("/")[2], key) for name, key in work.arrival.files]
    if not any(name.endswith(DOCUMENTS) for name, _ in files):  # it may be in any of them
        return frozenset([work.arrival.digest or str(work.number)])
    return frozenset(key for name, key in files if name.endswith(DOCUMENTS) or "report" in name)


def _attempts(work: list[Work], item: str) -> list[Work]:
    if item == "report":
        return [one for one in work if one.arrival.box == "report"]
    # What is no program displaces none. Until a hand-in is graded, it may be one.
    unread = [one for one in work if one.form == "unknown" and not one.arrival.checkpoint]
    maybe = {one.number for one in unread if one.is_ungraded and one.arrival.box in ("", item)}
    meant = {one.number for one in unread if one.arrival.box == item}
    programs = [one for one in work if one.form in PROGRAMS or one.number in maybe]
    return programs or [one for one in work if one.form == PLACEHOLDER or one.number in meant]


def _last(pool: list[Work]) -> list[Work]:
    """Return the one that came last, or several whose order is not known."""
    newest_upload = max((one.arrival.upload for one in pool if one.time is None), default=0)
    order, latest = {}, (0.0, 0.0)
    for work in pool:
        if work.time is not None:
            place = work.time, float(work.number if work.stamp.route == "site" else 0)
        elif work.arrival.upload in (0, newest_upload):
            # It comes after all that the ledger held when it was first seen.
            place = max(latest[0], work.stamp.time), work.stamp.time
        else:
            continue
        order[work.number], latest = place, max(latest, place)
    last = [work for work in pool if order.get(work.number) == latest]
    return sorted(last, key=lambda work: (work.score is None, work.arrival.digest))


def match_marks(change: Transaction) -> None:
    """Tie marks that name no hand-in to the report that was read, once the ledger has it."""
    records = change.records
    reports = [work for work in records.work.values() if work.arrival.box == "report"]
    for marks in [one for one in records.reports.values() if not one.work]:
        found = [w for w in reports if w.holder == marks.owner and _may_be_read(w, marks)]
        if found and marks.is_untold:  # its marker was shown the one that counted
            bare = Counting(replace(records, reports={}))
            found = bare.counted_among(found, marks.owner, "report")[:1]
        is_clear = len(set(map(_what_is_read, found))) == 1
        if is_clear and (marks.owner, found[0].number) not in records.reports:
            change.add(events.WasRead(found[0].number, marks.owner))


def _may_be_read(work: Work, marks: ReportMarks) -> bool:
    saved = marks.edited if marks.is_untold else marks.first
    if work.stamp.number > saved.number:  # recorded after the marking, but perhaps sent before it
        return not work.void and (work.time or 0) < saved.time
    return marks.is_untold and not (work.void and work.void.stamp.number < saved.number)
