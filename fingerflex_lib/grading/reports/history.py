"""The ledger in plain words: what happened, why each mark is what it is, and what changed."""

from collections.abc import Iterator, Sequence

from fingerflex_lib.grading.course.items import title
from fingerflex_lib.grading.course.rules import Rules
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.events import Event, Stamp
from fingerflex_lib.grading.ledger.records import Records, Work
from fingerflex_lib.grading.ledger.replaying import apply, replay
from fingerflex_lib.grading.marks.points import Marker


def told(
    history: Sequence[tuple[Stamp, Event]], rules: Rules
) -> Iterator[tuple[Stamp, str, set[str]]]:
    """Yield each event's stamp, its sentence in the names of the time, and whom it concerns."""
    records = Records(rules)
    said: dict[int, tuple[str, set[str]]] = {}
    for count, (stamp, event) in enumerate(history, start=1):
        if isinstance(event, events.Undone):
            records, (text, concerned) = replay(history[:count], rules), said[event.event]
            text = f"Undone: {text}"
        else:
            concerned = _concerned(event, records)
            apply(records, stamp, event)
            text = _sentence(event, records) + (f" Reason: {event.reason}" if event.reason else "")
            concerned |= _concerned(event, records)
        said[stamp.number] = text, concerned
        yield stamp, text, concerned


def _concerned(event: Event, records: Records) -> set[str]:
    owners = {getattr(event, key, "") for key in ("student", "team", "owner")}
    if work := records.work.get(getattr(event, "number", 0)):
        return owners | {work.team, *work.students}
    known = (owner for owner in owners if owner in records.teams)
    return owners | {one for team in known for one in records.members_of(team)}


def _sentence(event: Event, records: Records) -> str:
    subjects = (getattr(event, key, "") for key in ("student", "owner", "team"))
    subject = next(filter(None, subjects), "")
    who = records.name_of(subject) if subject else ""
    if number := getattr(event, "number", 0):
        return f"Hand-in {number} {_about_work(event, records.work[number], records)}."
    return f"{who}{': ' * bool(who)}{_about_class(event, records)}."


def _about_work(event: Event, work: Work, records: Records) -> str:
    credited = records.names_of(work.students) or "nobody yet"
    match event:
        case events.HandedIn():
            return f"({event.name}) arrived, for {credited}"
        case events.Judged():
            status, score = event.judgement["status"], event.judgement["score"]
            return f"was graded: {status}" + ("" if score is None else f", {score:.4f}")
        case events.Rehearsed():
            return f"was rehearsed: {event.status}"
        case events.Assigned():
            return f"was given to {credited}"
        case events.Voided():
            return "was voided" if event.void else "was restored"
        case events.Accepted() if event.items:
            return f"was accepted as on time for {', '.join(map(title, event.items)).lower()}"
        case events.Accepted():
            return f"came on {records.rules.local(event.time)}" if event.time else "is as it came"
        case events.Cleared():
            return "was cleared of its flags" if event.cleared else "has its flags again"
        case events.WasRead():
            return "is the report that was marked"
    return "was seen again, and its files were kept"


def _about_class(event: Event, records: Records) -> str:
    item = title(getattr(event, "item", ""))
    match event:
        case events.Enrolled():
            return ", ".join(filter(None, [event.status, event.email, event.section]))
        case events.Identified():
            return f"known before as {records.name_of(event.guest)}"
        case events.Joined():
            change = f"joined {records.name_of(event.team)}" if event.team else "left their team"
            since = records.rules.local(event.since) if event.since else "the start"
            return change + f", as from {since}" * event.takes_work
        case events.TeamRenamed():
            return f"renamed from {records.teams[event.team].aliases[-1]}"
        case events.Marked():
            parts = [f"{p} {'unmarked' if n is None else f'{n:g}'}" for p, n in event.marks.items()]
            parts += [f"comment {event.comment!r}"] * (event.comment is not None)
            which = f" (hand-in {event.read})" if event.read else ""
            return f"report{which}: {', '.join(parts) or 'no change'}"
        case events.AnswerMarked():
            given = "unmarked" if event.points is None else f"given {event.points:g}"
            return f"Answer {event.answer} to {event.question} was {given}, with {event.comment!r}"
        case events.Overridden() if event.points is None:
            return f"{item} {'excused' if event.excused else 'goes by the rules again'}"
        case events.Overridden():
            return f"{item} set to {event.points:g}"
        case events.Extended() if event.until:
            until = records.rules.moment(event.until).timestamp()
            return f"{item} extended to {records.rules.local(until)}"
        case events.Extended():
            return f"the extension of {item.lower()} withdrawn"
        case events.Closed():
            return f"{item} was {'closed' if event.closed else 'opened again'}"
        case events.Released():
            return f"{item} was {'released to' if event.released else 'withheld from'} students"
        case events.Withdrawn():
            return "dropped from the class" if event.withdrawn else "back in the class"
        case events.Awarded():
            return f"given the award {event.text}"
        case events.RulesChanged() if event.values != records.rules_seen:
            return "Rules: " + "; ".join(f"{key} = {value}" for key, value in event.values.items())
        case events.Exported():
            return f"The marks were exported, with {sum(map(len, event.marks.values()))} changed"
        case events.Noted():
            return event.text.removesuffix(".")
    return PLAIN[type(event)]


PLAIN: dict[type[Event], str] = {
    events.Unlisted: "no longer on the roster",
    events.Dropped: "left the class, with their row of the roster",
    events.TeamFormed: "the team was made",
    events.TeamDeleted: "the team was deleted",
    events.Registered: "registered on the site",
    events.PointsKept: "The ledger was upgraded",
    events.SiteOpened: "The site was opened",
    events.AwardWithdrawn: "An award was withdrawn",
    events.RulesChanged: "The rules were first read",
}


def why_lines(marker: Marker, owner: str) -> Iterator[str]:
    """Give each of a student's or a team's marks with its reason, and their hand-ins."""
    records, owner = marker.records, marker.records.speaker_for(owner)
    portfolio = marker.portfolios[owner]
    if student := records.students.get(owner):
        facts = [student.email, student.section, student.team and records.name_of(student.team)]
        facts.append("" if records.is_enrolled(student) else "not in the gradebook")
    else:
        facts = [records.name_of(one) for one in records.members_of(owner)]
    yield f"{records.name_of(owner)} ({'; '.join(filter(None, facts)) or 'no details'})"
    for item, mark in marker.marks(owner).items():
        yield f"  {title(item)}: {mark.cell or 'blank'} of {marker.possible[item]:g}. {mark.why}"
    yield from (f"  Comment: {comment}" for comment in marker.comments(owner))
    for work in sorted([*portfolio.work, *portfolio.voided], key=lambda one: one.number):
        yield f"    {work_line(work, records)}"


def work_line(work: Work, records: Records) -> str:
    """Say in one line what a hand-in is, and how and when it came."""
    when = f"on {records.rules.local(work.time)}" if work.time else "with no time"
    status = work.judgement.status if work.judgement else "not graded"
    verdict = "report" if work.arrival.box == "report" else f"{work.form}, {status}"
    score = "" if work.score is None else f", {work.score:.4f}"
    return (
        f"Hand-in {work.number}: {work.arrival.name}, by {work.stamp.route} {when} "
        f"({verdict}{score}{', voided' * bool(work.void)})"
    )
