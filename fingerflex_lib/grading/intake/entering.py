"""Keeping hand-ins' files, and entering their arrival in the ledger."""

import hashlib
from collections.abc import Iterator, Sequence
from pathlib import Path, PurePosixPath
from typing import Any

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course.deadlines import is_checkpoint
from fingerflex_lib.grading.course.sections import Limits
from fingerflex_lib.grading.course.syllabus import Syllabus
from fingerflex_lib.grading.intake.hand_ins import HandIn, digest_of, plain_files
from fingerflex_lib.grading.intake.unpacking import Unpacker
from fingerflex_lib.grading.judgement import Judgement
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.opening import changing
from fingerflex_lib.grading.ledger.receiving import receive
from fingerflex_lib.grading.ledger.records import Work
from fingerflex_lib.grading.ledger.store import Ledger, Transaction
from fingerflex_lib.grading.ledger.version_1 import OLD_DIGEST
from fingerflex_lib.progress import progress

Delivery = tuple[events.HandedIn, Judgement | None]  # it is judged already if no file is to run


def enter(
    ledger: Ledger, hand_ins: Sequence[HandIn], limits: Limits, item: str | None
) -> list[Work]:
    """Return each hand-in's work in the ledger. Those that are new are entered, all or none.

    `item` is the checkpoint that they are for, or "report", or None.
    """
    fresh = [one for one in hand_ins if not one.number]
    kept = [_keep(one, ledger, limits, item) for one in progress(fresh, "Storing", "hand-in")]
    with changing(ledger) as change:
        syllabus = change.rules.syllabus
        earlier = [delivery for one in fresh for delivery in _scored_on_gradescope(one, syllabus)]
        _recognise_old_results(change, [arrival for arrival, _ in kept], limits)
        _receive(change, earlier)
        new = iter(_receive(change, kept))
        return [change.records.work[one.number] if one.number else next(new) for one in hand_ins]


def _receive(change: Transaction, deliveries: list[Delivery]) -> list[Work]:
    found = receive(change, [arrival for arrival, _ in deliveries])
    for work, (_, judgement) in zip(found, deliveries, strict=True):
        if judgement and not work.judgement:
            change.add(events.Judged(work.number, vars(judgement)))
    return found


def _keep(one: HandIn, ledger: Ledger, limits: Limits, item: str | None) -> Delivery:
    files, refusal = [], None
    try:
        found, budget = list(plain_files(one)), Unpacker(Path(), limits.disk_mb)
        try:
            for path, name in found:
                budget.count(path.stat().st_size, len(PurePosixPath(name).parts))
        except InputError as error:
            found, refusal = [], Judgement(one.name, "unreadable", message=str(error))
        files = [[name, ledger.files.keep_file(path)] for path, name in found]
    except OSError as error:
        raise InputError(f"{error.filename} cannot be read ({error.strerror}).") from None
    # A lone file is named after its sender, so its name is no part of what it is.
    is_lone = len(files) == 1 and one.files[0][0].is_file()
    named = [[PurePosixPath(files[0][0]).suffix, files[0][1]]] if is_lone else files
    arrival = events.HandedIn(
        0,
        one.name,
        files,
        digest_of(named),
        time=one.time,
        marked_late=one.marked_late,
        box="report" if item == "report" else "",
        checkpoint=item if is_checkpoint(item or "") else None,
        canvas_id=one.canvas_id,
        upload=one.upload,
        submitters=list(one.submitters),
        source=one.source,
    )
    return arrival, refusal


def _scored_on_gradescope(one: HandIn, syllabus: Syllabus) -> Iterator[Delivery]:
    """The export has only the last files, but a checkpoint goes by the best score."""

    def scored(score: float, form: str, exercises: list[dict[str, Any]], **when: Any) -> Delivery:
        digest = hashlib.sha256(f"Gradescope {score!r} {exercises!r}".encode()).hexdigest()
        arrival = events.HandedIn(0, one.name, [], digest, submitters=list(one.submitters), **when)
        said = "It was scored on Gradescope, whose export does not have its files."
        return arrival, Judgement(one.name, "ok", score, said, form, exercises=exercises)

    if not (carried := one.earlier):
        return
    for time, r in carried.known:
        yield scored(r, "predictions", [], time=time)
    for item, r in (one for one in carried.least.items() if is_checkpoint(one[0])):
        yield scored(r, "predictions", [], checkpoint=item)
    exercises: list[dict[str, Any]] = [
        {"name": name, "credit": credit, "mistake": None, "message": ""}
        | {"lesson": syllabus.parts[name].lesson, "outcome": "right" if credit == 1 else "wrong"}
        for name, credit in carried.credits.items()
        if name in syllabus.parts
    ]
    if exercises:
        yield scored(sum(one["credit"] for one in exercises) / len(exercises), "lessons", exercises)


def _recognise_old_results(
    change: Transaction, arrivals: list[events.HandedIn], limits: Limits
) -> None:
    """The first format kept no files, only a hash of these facts. It still tells the same work."""
    unkept = {w.arrival.digest: w for w in change.records.work.values() if not w.arrival.files}
    for arrival in arrivals if unkept else ():
        digest = digest_of(arrival.files)
        for causality in (False, True):
            facts = arrival.name, digest, dict(limits), causality, arrival.checkpoint
            key = hashlib.sha256(ascii(facts).encode()).hexdigest()[:24]
            if work := unkept.pop(OLD_DIGEST + key, None):
                change.add(events.FilesKept(work.number, arrival.files, arrival.digest))
