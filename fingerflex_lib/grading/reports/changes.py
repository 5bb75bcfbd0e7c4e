"""How marks differ from what they were."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from fingerflex_lib.grading.course.items import title
from fingerflex_lib.grading.ledger.records import Records
from fingerflex_lib.grading.ledger.store import Transaction
from fingerflex_lib.grading.marks.points import compute_marks
from fingerflex_lib.grading.reports.history import told

Cells = dict[str, dict[str, list[str]]]  # by student and item: [the cell, why]


@dataclass(frozen=True)
class MarkChange:
    """One student's mark, as the gradebook had it and has it now."""

    student: str
    item: str
    old: str
    new: str
    why: str
    old_why: str

    @property
    def gain(self) -> float:
        """The points won or lost. A blank and an excusal have none."""
        new, old = (0 if cell in ("", "EX") else float(cell) for cell in (self.new, self.old))
        return round(new - old, 2)


def cells_of(records: Records) -> Cells:
    return {
        student: {item: [mark.cell, mark.why] for item, mark in own.items()}
        for student, own in compute_marks(records).items()
    }


def changes_since(before: Cells, records: Records) -> list[MarkChange]:
    """List each cell that differs. A row or a column that has gone counts as blank."""
    after, found = cells_of(records), []
    for student in before | after:
        old, new = before.get(student, {}), after.get(student, {})
        gone = "The item no longer counts." if student in after else "No longer in the class."
        for item in new | old:
            (was, old_why), (cell, why) = old.get(item, ["", ""]), new.get(item, ["", gone])
            if was != cell:
                found.append(MarkChange(student, item, was, cell, why, old_why))
    return sorted(found, key=lambda change: records.name_of(change.student).casefold())


class Effect:
    """Made before a decision, to say afterwards what that did."""

    def __init__(self, change: Transaction) -> None:
        # A mark that has changed only with the passing of time is not the decision's doing.
        change.records.now = max(change.records.now, change.now)
        self._change, self._count = change, len(change.before)
        self._before = cells_of(change.records)

    def on_marks(self) -> list[MarkChange]:
        return changes_since(self._before, self._change.records)

    def in_log(self) -> list[str]:
        return [text for _, text, _ in told(self._change.before, self._change.rules)][self._count :]


def change_lines(changes: Sequence[MarkChange], records: Records) -> Iterator[str]:
    """Say each change with its cause. Students who share one are named together."""
    groups = defaultdict[tuple[str, ...], list[str]](list)
    for one in changes:
        groups[one.item, one.old, one.new, one.why, one.old_why].append(one.student)
    for (item, old, new, why, old_why), students in groups.items():
        names = records.names_of(students)
        yield f"{title(item)}: {old or 'blank'} -> {new or 'blank'} for {names}"
        yield f"    {why}"
        if old and old_why:
            yield f"    Before: {old_why}"
