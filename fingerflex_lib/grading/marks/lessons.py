"""A student's mark for a lesson's exercises, its task, or its written questions."""

from fingerflex_lib.grading.course.syllabus import QUESTIONS, Part
from fingerflex_lib.grading.ledger.answers import mark_of
from fingerflex_lib.grading.ledger.counting import Counting
from fingerflex_lib.grading.ledger.records import Work
from fingerflex_lib.grading.marks.mark import Mark
from fingerflex_lib.grading.marks.offers import offer_of, punctuality


def mark(counting: Counting, owner: str, item: str, tried: list[Work]) -> Mark:
    """Mark an item that some of the owner's hand-ins are for."""
    parts = counting.rules.syllabus.items[item]
    return (_questions if item.endswith(QUESTIONS) else _exercises)(counting, owner, parts, tried)


def _exercises(counting: Counting, owner: str, parts: list[Part], tried: list[Work]) -> Mark:
    """The copy that earns most counts, after any penalty."""
    rules, calendar, item = counting.rules, counting.calendar, parts[0].item
    worth = {one.name: rules.worth(one) for one in parts}
    offers = []
    for work in tried:
        credits = work.credits
        earned = round(sum(credits.get(name, 0) * most for name, most in worth.items()), 2)
        solved = sum(credits.get(name, 0) for name in worth)
        offers.append((offer_of(calendar, work, item, owner, earned, sum(worth.values())), solved))
    # One that only lacks its time may be worth all that it earned.
    best, solved = max(
        offers,
        key=lambda o: (
            o[0].earned if o[0].is_unsettled else o[0].points,
            o[0].timing.is_on_time and o[0].points > 0,
            o[1],
        ),
    )
    each = ", ".join(f"{most:g} for {name}" for name, most in worth.items())
    each = each if len({*worth.values()}) > 1 else f"{worth[parts[0].name]:g} each"
    why = f"Hand-in {best.work.number} solves {round(solved, 2):g} of {len(parts)}, at {each}."
    credits = best.work.credits
    if missing := [(*one.partners, one.name) for one in parts if credits.get(one.name, 0) < 1]:
        why += f" Not solved: {', '.join(map(' with '.join, missing))}."
    if other := next((w for w in tried if any(w.credits.get(m[-1]) == 1 for m in missing)), None):
        why += f" Hand-in {other.number} solves some of that, but only one hand-in counts."
    why = f"{why} {punctuality(best, calendar)}".strip()
    return Mark(None if best.is_unsettled else best.points, why, best.work, best.is_unsettled)


def _questions(counting: Counting, owner: str, parts: list[Part], tried: list[Work]) -> Mark:
    """Each hand-in with answers that count pays for its own lateness, once."""
    rules, calendar, item = counting.rules, counting.calendar, parts[0].item
    marks = [_question(counting, owner, one) for one in parts if rules.worth(one)]
    read = {one.work.number: one.work for one in marks if one.work}
    said, offers = [one.why for one in marks], []
    for work in read.values():
        earned = sum(one.points or 0 for one in marks if one.work is work)
        most = sum(map(rules.worth, charged_to(counting, owner, parts, work)))
        offers.append(offer_of(calendar, work, item, owner, earned, most))
    is_marked = all(one.points is not None for one in marks)
    for offer in (one for one in offers if is_marked and not one.timing.is_on_time):
        said.append(f"Hand-in {offer.work.number}: {punctuality(offer, calendar)}")
    is_held = any(one.held for one in marks) or any(one.is_unsettled for one in offers)
    total = round(sum(one.points for one in offers), 2) if is_marked and not is_held else None
    return Mark(total, " ".join(said), next(iter(read.values()), tried[-1]), is_held)


def charged_to(counting: Counting, owner: str, parts: list[Part], work: Work) -> list[Part]:
    """List the questions of whose points a late hand-in's penalty is a share.

    Those are its own, and for the first that is late, the unanswered. So none is charged twice.
    """
    read = [counting.answering(owner, one) for one in parts]
    late = (w for w in read if w and not counting.calendar.is_on_time(w, parts[0].item, owner))
    is_first = work is min(late, key=lambda one: (one.moment, one.number), default=None)
    return [
        one for one, own in zip(parts, read, strict=True) if own is work or (is_first and not own)
    ]


def _question(counting: Counting, owner: str, question: Part) -> Mark:
    """Return what one answer earns if it is on time."""
    name, most, item = question.name, counting.rules.worth(question), question.item
    if (work := counting.answering(owner, question)) is None:
        return Mark(0, f"{name}: not answered, 0 of {most:g}.")
    if not counting.calendar.can_earn(work, item, owner):
        return Mark(0, f"{name}: 0 of {most:g}, in hand-in {work.number}.", work)
    given = mark_of(counting.records, name, work.written[name])
    if given is None or given.points is None:
        return Mark(None, f"{name}: the answer in hand-in {work.number} is not marked yet.", work)
    if given.points > most:
        return Mark(None, f"{name}: it is marked {given.points:g}, above its {most:g}.", work, True)
    comment = f" Comment: {given.comment}" if given.comment else ""
    why = f"{name}: {given.points:g} of {most:g}, in hand-in {work.number}.{comment}"
    return Mark(given.points, why, work)
