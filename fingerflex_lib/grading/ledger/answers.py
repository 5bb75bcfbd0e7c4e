"""Marking written answers. A mark belongs to the text that was read, whoever sends that text."""

import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, field

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.rubric import parse_mark
from fingerflex_lib.grading.course.syllabus import Part
from fingerflex_lib.grading.ledger.counting import Counting
from fingerflex_lib.grading.ledger.events import AnswerMarked
from fingerflex_lib.grading.ledger.records import Records
from fingerflex_lib.grading.ledger.store import Transaction

LONGEST_COMMENT = 1000


class ConflictError(InputError):
    """Someone else has marked an answer since this marker saw it."""


@dataclass
class WrittenAnswer:
    """One text that counts for somebody. Its `label` also says which of its marks was seen."""

    text: str
    label: str
    mark: AnswerMarked | None
    most: float
    students: list[str] = field(default_factory=list)
    hand_ins: list[int] = field(default_factory=list)

    @property
    def key(self) -> str:
        return self.label.partition(".")[0]

    @property
    def points(self) -> float | None:
        return self.mark.points if self.mark else None

    @property
    def is_marked(self) -> bool:
        """The question's points may have been lowered since."""
        return self.points is not None and self.points <= self.most


def key_of(text: str) -> str:
    return "a" + hashlib.sha256(" ".join(text.split()).encode(errors="replace")).hexdigest()[:12]


def mark_of(records: Records, question: str, text: str) -> AnswerMarked | None:
    return next(reversed(records.answer_marks.get((question, key_of(text)), [])), None)


def answers_to(counting: Counting, question: Part, students: Iterable[str]) -> list[WrittenAnswer]:
    """List the answers that count for these students, in an order that does not tell whose."""
    found: dict[str, WrittenAnswer] = {}
    most = counting.rules.worth(question)
    for student in students:
        work = counting.answering(student, question)
        if work and counting.calendar.can_earn(work, question.item, student):
            key = key_of(text := work.written[question.name])
            marks = counting.records.answer_marks.get((question.name, key), [])
            new = WrittenAnswer(text, f"{key}.{len(marks)}", marks[-1] if marks else None, most)
            (answer := found.setdefault(key, new)).students.append(student)
            answer.hand_ins += [] if work.number in answer.hand_ins else [work.number]
    return [found[key] for key in sorted(found)]


def mark_answer(
    change: Transaction, question: Part, label: str, text: str, comment: str | None
) -> bool:
    """Save what a marker has changed since the answer had this label. Say whether that is any."""
    key, _, seen = label.partition(".")
    marks = change.records.answer_marks.get((question.name, key), [])
    texts = (work.written.get(question.name, "") for work in change.records.work.values())
    is_known = marks or any(one and key_of(one) == key for one in texts)
    if not is_known or seen not in map(str, range(len(marks) + 1)):
        raise InputError(f"{question.name} has no answer {label!r}. Leave the ids as they came.")
    states = [(None, ""), *((one.points, one.comment) for one in marks)]
    was, most = states[int(seen)], change.rules.worth(question)
    if len(comment := was[1] if comment is None else " ".join(comment.split())) > LONGEST_COMMENT:
        raise InputError(f"A comment may have {LONGEST_COMMENT:,} characters.")
    points = parse_mark(text.strip(), "The mark", most) if text.strip() else None
    if (points, comment) in (was, states[-1]):
        return False
    if states[-1] != was:
        theirs = "no mark" if marks[-1].points is None else f"{marks[-1].points:g}"
        said = f', with the comment "{marks[-1].comment}"' if marks[-1].comment else ""
        raise ConflictError(f"Someone has since given it {theirs}{said}.")
    change.add(AnswerMarked(question.name, key, points, comment))
    return True
