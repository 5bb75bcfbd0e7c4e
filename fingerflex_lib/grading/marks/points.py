"""Every mark, from the records and their rules alone."""

from collections import defaultdict
from dataclasses import replace
from functools import cached_property

from fingerflex_lib.grading.course.deadlines import HIDDEN, deadline_of, is_checkpoint, is_lesson
from fingerflex_lib.grading.course.items import points_possible, title
from fingerflex_lib.grading.course.syllabus import Part, Syllabus
from fingerflex_lib.grading.judgement import PLACEHOLDER, PROGRAMS, RETRIED
from fingerflex_lib.grading.ledger.answers import WrittenAnswer, answers_to
from fingerflex_lib.grading.ledger.counting import Counting
from fingerflex_lib.grading.ledger.records import GUEST, Records, ReportMarks, Student, Team, Work
from fingerflex_lib.grading.ledger.timing import is_for, why_hidden_set_is_shut
from fingerflex_lib.grading.marks import lessons, offers
from fingerflex_lib.grading.marks.mark import Mark, Marks, decided
from fingerflex_lib.grading.pages import EXAMPLE


def compute_marks(records: Records) -> dict[str, Marks]:
    """Return the marks of each student who is a row of the gradebook, by id."""
    return Marker(records).everyones()


class Marker(Counting):
    """Marks a student, or a team as a whole, on what is credited to them."""

    def __init__(self, records: Records) -> None:
        super().__init__(records)
        item_of, kept = self.rules.syllabus.item_of, records.work.values()
        asked = {w.number: {*map(item_of, w.parts)} for w in kept if not w.void}
        self._tried = defaultdict[tuple[str, str], list[Work]](list)  # by owner and lesson item
        for owner, portfolio in self.portfolios.items():
            for work in portfolio.work:
                for item in asked[work.number]:
                    self._tried[owner, item].append(work)
        in_use = {item for items in asked.values() for item in items}
        in_use |= {*records.closed, *(item for _, item in records.overrides)}
        self.possible = {
            item: most
            for item, most in points_possible(self.rules).items()
            if deadline_of(item) in self.rules.deadlines
            or item in in_use
            or self.rules.lessons.counted
        }

    def rows(self) -> list[Student]:
        """List those who are enrolled. A mere name on a hand-in goes when its hand-in does."""
        return [
            student
            for student in self.records.students.values()
            if self.records.is_enrolled(student)
            and (student.status != GUEST or self.portfolios[student.id].work)
        ]

    @property
    def lesson_items(self) -> list[str]:
        return list(filter(is_lesson, self.possible))

    def everyones(self) -> dict[str, Marks]:
        return {student.id: self.marks(student.id) for student in self.rows()}

    def written_answers(self) -> list[tuple[Part, list[WrittenAnswer]]]:
        """List each question of the lessons that count, with the class's answers to it."""
        students, counted = [one.id for one in self.rows()], self.rules.counted_lessons
        parts = (one for one in self.rules.syllabus.parts.values() if one.lesson in counted)
        return [(one, answers_to(self, one, students)) for one in parts if one.is_question]

    def marks(self, owner: str) -> Marks:
        return {item: self._mark(owner, item) for item in self.possible}

    def _mark(self, owner: str, item: str) -> Mark:
        by_rule = self.by_rule(owner, item)
        if item not in self.portfolios[owner].overrides:
            return by_rule
        event, decision = self.portfolios[owner].overrides[item]
        said, most = decided(decision, self.rules), self.possible[item]
        if event.points is None:
            return Mark(None, f"Excused {said}", excused=True)
        if event.points > most:
            return Mark(None, f"Set to {event.points:g}, above the {most:g} possible.", held=True)
        return Mark(event.points, f"Set {said} The rules give {by_rule.cell or 'a blank'}.")

    def by_rule(self, owner: str, item: str) -> Mark:
        """Return the mark as it would be without an override."""
        mark, voids = self._earned(owner, item), self._voids(owner, item)
        return replace(mark, why=" ".join([mark.why, *voids])) if voids else mark

    def _voids(self, owner: str, item: str) -> list[str]:
        return [
            f"Hand-in {work.number} was voided {decided(work.void, self.rules)}"
            for work in self.portfolios[owner].voided
            if work.void and _was_for(work, item, self.rules.syllabus)
        ]

    def _earned(self, owner: str, item: str) -> Mark:
        if item == "registration":
            return self._registration(owner)
        if item == "report":
            return self._report(owner)
        if item == "hand_in":
            return self._program(owner)
        if item == HIDDEN:
            return self._hidden(owner)
        mark = self._lesson(owner, item) if is_lesson(item) else self._checkpoint(owner, item)
        if not mark.points or (is_checkpoint(item) and mark.points < self.possible[item]):
            for work in self.portfolios[owner].ungraded:
                if _may_be_for(work, item):
                    return _ungraded(work)
        return mark

    def _missing(self, owner: str, item: str, what: str = "") -> Mark:
        what = what or f"Nothing {'else ' if self._voids(owner, item) else ''}was handed in."
        closed = self.records.closed.get(item)
        if closed is None:
            return Mark(None, what)
        closes = self.calendar.closes(item, owner)
        if self.calendar.is_extended(item, closes) and self.records.now < closes:
            return Mark(None, f"{what} It is extended to {self.rules.local(closes - 60)}.")
        return Mark(0, f"{what} The item was closed {decided(closed, self.rules)}")

    def _registration(self, owner: str) -> Mark:
        records, full = self.records, self.possible["registration"]
        student = records.students.get(owner)
        teams = [records.teams[one] for one in self._teams_of(student, owner)]
        marks = [self._registered(owner, team, full) for team in teams if not team.deleted]
        if found := [mark for mark in marks if mark]:
            return max(found, key=lambda mark: mark.points or 0)
        return self._missing(owner, "registration", "Not registered with a team.")

    def _teams_of(self, student: Student | None, owner: str) -> list[str]:
        if student is None:
            return [owner]
        teams, is_enough = self.records.teams, not self.records.registers_on_site
        listed = [team for _, team in student.moves if team and not teams[team].on_site]
        found = student.registered_with + listed * is_enough
        if any(teams[one].registered_at for one in found):
            # A spell on a team that staff made does not make up for registering late.
            return [one for one in found if one == student.team or not teams[one].by_staff]
        return found

    def _registered(self, owner: str, team: Team, full: float) -> Mark | None:
        if team.by_staff or not (team.on_site or self.records.registers_on_site):
            return Mark(full, "Put on a team by staff.")
        if team.registered_at is None:
            return None
        closes = max(self.calendar.closes("registration", one) for one in (owner, team.id))
        student = self.records.students.get(owner)
        moment = max(team.registered_at, student.invited_at.get(team.id, 0) if student else 0)
        is_on_time = moment < closes
        return Mark(
            full if is_on_time else 0,
            f"Registered on {self.rules.local(moment)}, "
            f"{'by' if is_on_time else 'after'} the deadline of {self.rules.local(closes - 60)}.",
        )

    def _checkpoint(self, owner: str, item: str) -> Mark:
        made = [
            self._offer(work, item, owner, offers.earned_by(work, item, self.rules))
            for work in self.portfolios[owner].work
            if _is_attempt(work, item)
        ]
        return self._taking(max(made, key=lambda one: one.merit, default=None), owner, item)

    def _program(self, owner: str) -> Mark:
        """The points are for a program of one's own that runs. Staff decide about any other."""
        if (work := self.counted(owner, "hand_in")) is None:
            return self._taking(None, owner, "hand_in")
        if work.is_ungraded:
            return _ungraded(work)
        ran = self._earlier_that_ran(owner) if work.score is None else None
        earned = offers.earned_by(ran or work, "hand_in", self.rules)
        mark = self._taking(self._offer(work, "hand_in", owner, earned), owner, "hand_in")
        if work.cleared or not mark.points or not (_is_example(work) or work.score is None):
            return mark
        advice = _advice_on_program(work, ran, mark.cell)
        if work.keeps_points:
            return replace(mark, advice=advice)
        return Mark(None, f"{mark.why} Staff are to decide.", work, held=True, advice=advice)

    def _hidden(self, owner: str) -> Mark:
        """These points would tell a team its hidden score, so they wait until nobody can use it."""
        work, program = self.counted(owner, "hand_in"), self._program(owner)
        if work is None:
            return self._taking(None, owner, HIDDEN)
        if self._is_hidden_set_shut:
            return Mark(None, "It is given once everyone's hand-in is closed.", work)
        if program.held and "hand_in" not in self.portfolios[owner].overrides:
            return Mark(None, f"It waits for the decision on hand-in {work.number}.", work, True)
        if work.is_ungraded:
            return _ungraded(work)
        earned = offers.earned_by(work, HIDDEN, self.rules)
        return self._taking(self._offer(work, HIDDEN, owner, earned), owner, HIDDEN)

    @cached_property
    def _is_hidden_set_shut(self) -> bool:
        return bool(why_hidden_set_is_shut(self.records, self.records.now))

    def _earlier_that_ran(self, owner: str) -> Work | None:
        ran = (w for w in self.portfolios[owner].work if w.score is not None and w.form in PROGRAMS)
        on_time = (w for w in ran if self.calendar.is_on_time(w, "hand_in", owner))
        return next(iter(self.counted_among(on_time, owner, "hand_in")), None)

    def _taking(self, best: offers.Offer | None, owner: str, item: str) -> Mark:
        if best is None:
            return self._missing(owner, item)
        why = offers.explained(best, self.calendar)
        if best.is_unsettled:
            return Mark(None, why, best.work, held=True)
        if not best.points and self._can_try_again(best):
            blank = self._missing(owner, item, f"{why} There is still time.")
            return replace(blank, work=best.work)
        return Mark(best.points, why, best.work)

    def _can_try_again(self, best: offers.Offer) -> bool:
        """A first checkpoint's score is no failure at the second, while that is still open."""
        is_open = self.records.now < best.timing.closes and best.item not in self.records.closed
        is_incidental = is_checkpoint(best.item) and not best.work.arrival.checkpoint
        return is_open and is_incidental and best.timing.is_on_time

    def _offer(self, work: Work, item: str, owner: str, earned: float) -> offers.Offer:
        return offers.offer_of(self.calendar, work, item, owner, earned, self.possible[item])

    def _report(self, owner: str) -> Mark:
        if work := self.counted(owner, "report"):
            return self._report_sent(owner, work)
        if marks := list(map(self._added_up, self.on_paper(owner))):
            return max(marks, key=lambda mark: -1 if mark.points is None else mark.points)
        if gone := [one.work for one in self.portfolios[owner].reports if one.marks]:
            why = f"Hand-in {gone[-1]} was marked, and then voided or given to others."
            return Mark(None, why, held=True, advice="Mark their report, or override the mark.")
        return self._missing(owner, "report", "It has no marks.")

    def _report_sent(self, owner: str, work: Work) -> Mark:
        marks, named = self.marks_for(work), f"Hand-in {work.number}"
        total = self._added_up(marks) if marks and marks.marks else Mark(None, "")
        offer = self._offer(work, "report", owner, total.points or 0)
        timing = offers.punctuality(offer, self.calendar)
        if not self.calendar.can_earn(work, "report", owner):
            accept = f"If it should count: course accept DIR {work.number} report --reason WHY"
            advice = "" if work.cleared or not total.points else accept
            return Mark(0, f"{named} is the report. {timing}", work, advice=advice)
        if total.points is not None:
            why = f"{total.why} These are for {named.lower()}. {timing}"
            points = None if offer.is_unsettled else offer.points
            return Mark(points, why, work, offer.is_unsettled, report=marks)
        own = work.holder, work.number
        if any(one.marks and (one.owner, one.work) != own for one in self.marks_near(work)):
            why = f"{named} now counts, and the earlier marks are not for it. {total.why}".strip()
            stand = f"course clear DIR {work.number} --reason WHY"
            advice = f"Read it, and mark it. If the earlier marks stand for the rest: {stand}"
            return Mark(None, why, work, held=True, advice=advice)
        return replace(total, why=total.why or f"{named} is not marked yet.", work=work)

    def _added_up(self, report: ReportMarks) -> Mark:
        rubric = self.rules.rubric
        for part, most in rubric.items():
            if part not in report.marks:
                return Mark(None, f"{title(part)} is not marked yet.", held=True)
            if report.marks[part] > most:
                why = f"{title(part)} is marked {report.marks[part]:g}, above its {most:g}."
                return Mark(None, why, held=True)
        total = round(sum(report.marks[part] for part in rubric), 2)
        return Mark(total, listed_parts(report, rubric), report=report)

    def _lesson(self, owner: str, item: str) -> Mark:
        tried = self._tried.get((owner, item))
        return lessons.mark(self, owner, item, tried) if tried else self._missing(owner, item)


def listed_parts(report: ReportMarks, rubric: dict[str, float]) -> str:
    return "; ".join(f"{title(p)} {report.marks[p]:g} of {n:g}" for p, n in rubric.items()) + "."


def _is_example(work: Work) -> bool:
    return bool(work.judgement and EXAMPLE in work.judgement.kits_own)


def _advice_on_program(work: Work, ran: Work | None, points: str) -> str:
    said = ["It is the bundle's example."] * _is_example(work)
    if work.judgement and work.judgement.status in RETRIED:
        said.append("That may be the grader's fault, and grading again may settle it.")
    if ran:
        said.append(f"If you void it, hand-in {ran.number}, which ran, may count.")
    said.append(f"If it earns the {points} points: course clear DIR {work.number} --reason WHY.")
    return " ".join([*said, "If it earns fewer, override the mark."])


def _ungraded(work: Work) -> Mark:
    return Mark(None, f"Hand-in {work.number} is not graded yet.", work, held=True)


def _is_attempt(work: Work, item: str) -> bool:
    if work.form == "unknown":
        # What cannot be read is an attempt only at what it was plainly sent for.
        return not work.is_ungraded and item in (work.arrival.box, work.arrival.checkpoint)
    return is_for(work, item) if is_checkpoint(item) else work.form in (*PROGRAMS, PLACEHOLDER)


def _was_for(work: Work, item: str, syllabus: Syllabus) -> bool:
    """What is voided before it is graded is never graded."""
    if item in ("registration", "report"):
        return work.arrival.box == item
    if work.is_ungraded:
        return _may_be_for(work, "hand_in" if item == HIDDEN else item)
    return item in map(syllabus.item_of, work.parts) if is_lesson(item) else _is_attempt(work, item)


def _may_be_for(work: Work, item: str) -> bool:
    """Until it is graded, only the way that it came says what a hand-in is."""
    if work.arrival.box == "predictions":
        return is_checkpoint(item)
    if work.arrival.box == "lessons":
        return is_lesson(item)
    if work.arrival.box or work.arrival.checkpoint:
        return item == (work.arrival.box or work.arrival.checkpoint)
    return work.form in ("unknown", "predictions" if is_checkpoint(item) else "lessons")
