"""Changes to marks, deadlines and awards, and to what students see of them."""

from collections.abc import Mapping

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.items import points_possible, title
from fingerflex_lib.grading.course.rubric import parse_mark
from fingerflex_lib.grading.ledger import decisions, events
from fingerflex_lib.grading.ledger.records import ReportMarks
from fingerflex_lib.grading.ledger.store import Transaction
from fingerflex_lib.grading.marks import overrides
from fingerflex_lib.grading.marks.points import Marker
from fingerflex_lib.leaderboard.changes.request import Request

REPLACE = "Save again to put yours in its place."


def override(request: Request) -> str:
    item, reason = request.chosen("item", points_possible(request.change.rules)), request.reason()
    if request.value("excuse"):
        overrides.excuse(request.change, request.owner, item, reason)
        return f"{title(item)} is excused."
    overrides.override(request.change, request.owner, item, request.value("points"), reason)
    return f"{title(item)} is set to {request.value('points')}."


def undo_override(request: Request) -> str:
    own = {
        i: e for (owner, i), (e, _) in request.records.overrides.items() if owner == request.owner
    }
    item = request.chosen("item", own)
    overrides.undo_override(request.change, request.owner, item, excusal=own[item].excused)
    return f"{title(item)} goes by the rules again."


def extend(request: Request) -> str:
    item, until = request.chosen("item", request.change.rules.deadlines), request.moment("until")
    decisions.extend(request.change, request.owner, item, until, request.reason(is_needed=False))
    if until is None:
        return f"The extension of the {title(item).lower()} was removed."
    return f"{title(item)} is extended to {request.change.rules.local(until.timestamp())}."


def save_report(change: Transaction, owner: str, form: Mapping[str, str]) -> dict[str, str]:
    """Save each mark that can be read, and the comment. Return what is wrong with the others."""
    edited, errors, read = {}, {}, _read(change, form)
    saved = _saved(change, owner, read)
    other, stored = (saved.edited.who, saved.marks) if saved else ("", {})
    for part, most in change.rules.rubric.items():
        # Someone else may have marked a part since the page was loaded.
        if (text := form.get(f"mark-{part}", "").strip()) == form.get(f"was-{part}"):
            continue
        try:
            new = parse_mark(text, title(part), most) if text else None
        except InputError as error:
            errors[part] = str(error)
            continue
        theirs = f"{stored[part]:g}" if part in stored else ""
        if theirs not in ("", form.get(f"was-{part}", theirs)) and new != stored[part]:
            errors[part] = f"{title(part)}: {other} has since given {theirs}. {REPLACE}"
        else:
            edited[part] = text
    if errors:  # a form that has gone wrong must not unmark the parts that it left out
        edited = {part: text for part, text in edited.items() if f"mark-{part}" in form}
    said, old = _lines(form.get("comment", "")), _lines(form.get("comment-was", ""))
    if said != old and saved and _lines(saved.comment) not in ("", old, said):
        errors["comment"], said = f"Comment: {other} has since written another. {REPLACE}", old
    if edited or said != old:
        decisions.mark(change, owner, edited, None if said == old else said, read)
    return errors


def _lines(text: str) -> str:
    return "\n".join(text.strip().splitlines())


def _saved(change: Transaction, owner: str, read: int | None) -> ReportMarks | None:
    marker = Marker(change.records)
    work = marker.counted(owner, "report") if read is None else change.records.work.get(read)
    return marker.marks_for(work) if work else change.records.reports.get((owner, 0))


def _read(change: Transaction, form: Mapping[str, str]) -> int | None:
    """The marks are for the report that the page showed, whatever has come since."""
    reports = {str(n): n for n, work in change.records.work.items() if work.arrival.box == "report"}
    return (reports | {"": 0}).get(form["read"]) if "read" in form else None


def mark(request: Request) -> str:
    errors = save_report(request.change, request.owner, request.form)
    saved = "The other marks are saved." if errors else "The marks are saved."
    return " ".join([*errors.values(), saved])


def close(request: Request) -> str:
    is_closed = not request.value("undo")
    for item in _items(request):
        request.change.add(events.Closed(item, is_closed))
    return f"{title(request.value('item'))}: {'closed' if is_closed else 'open again'}."


def release(request: Request) -> str:
    is_released = not request.value("undo")
    for item in _items(request):
        request.change.add(events.Released(item, is_released))
    return f"{title(request.value('item'))}: {'released' if is_released else 'withheld'}."


def _items(request: Request) -> list[str]:
    marker = Marker(request.records)
    item = request.chosen("item", [*marker.possible, "lessons"])
    return marker.lesson_items if item == "lessons" else [item]


def award(request: Request) -> str:
    text = decisions.clean_text(request.value("text"), "An award", 200)
    if any(
        (one.team, one.text) == (request.owner, text) for one in request.records.awards.values()
    ):
        raise InputError(f"The team has the award {text} already.")
    request.change.add(events.Awarded(request.owner, text))
    return f"The team was given the award {text}."


def withdraw_award(request: Request) -> str:
    number = request.teams_own(awards := request.records.awards)
    text = awards[number].text
    request.change.add(events.AwardWithdrawn(number))
    return f"The award {text} was withdrawn."
