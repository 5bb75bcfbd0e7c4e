"""Grading a batch into the ledger. Finished work is not done again, and never undone."""

from collections.abc import Sequence
from dataclasses import replace
from statistics import fmean

from tqdm import tqdm

from fingerflex_lib.errors import InputError, note
from fingerflex_lib.grading.course.folder import Course
from fingerflex_lib.grading.execution.staleness import DATA, Judge, about_stale
from fingerflex_lib.grading.execution.workers import Settings, locally, on_cluster
from fingerflex_lib.grading.intake.entering import enter
from fingerflex_lib.grading.intake.hand_ins import HandIn
from fingerflex_lib.grading.judgement import PROGRAMS, RETRIED, Graded, Judgement
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.opening import open_ledger, staff_name
from fingerflex_lib.grading.ledger.records import Work
from fingerflex_lib.grading.ledger.store import Ledger
from fingerflex_lib.grading.ledger.timing import Calendar
from fingerflex_lib.grading.marks.standings import reported
from fingerflex_lib.grading.reports.summary import headline


def grade_batch(
    hand_ins: Sequence[HandIn],
    settings: Settings,
    *,
    jobs: int = 1,
    scheduler: str | None = None,
    checkpoint: str | None = None,
    again: bool = False,
    reports: bool = False,
) -> list[Judgement]:
    """Enter the hand-ins, grade those that need it, and return a judgement for each, in order."""
    ledger = open_ledger(course := Course(settings.course))
    batch = enter(ledger, hand_ins, settings.limits, "report" if reports else checkpoint)
    rules, work = course.rules(), {one.number: one for one in batch if one.arrival.box != "report"}
    judge = Judge(course, settings.limits, settings.isolations[0])
    stale = {number: why for number, one in work.items() if (why := judge.why_stale(one))}
    if stale and not again:
        note(f"{about_stale(stale)} Each is run again.")
    todo = {
        number: as_kept(one, ledger)
        for number, one in work.items()
        if one.arrival.files or not one.judgement
        if again or number in stale or _needs_a_run(one, settings)
    }
    runs = on_cluster(todo, settings, scheduler) if scheduler else locally(todo, settings, jobs)
    finished, done = runs if todo else iter(()), len(work) - len(todo)
    for number, graded in tqdm(finished, "Grading", len(work), False, initial=done, delay=2):
        result = _verdict(work[number], graded, ledger)
        if (old := work[number].judgement) and not again:
            result = _settled(old, result, stale.get(number, []))
            if number in stale:
                _say_change(work[number], graded.result, result)
        if again or number in stale or not _had_a_fair_try(work[number]):
            result.judged_by = judge.record(result.form, graded.modules)
        is_tested = settings.causality or result.causal is not None
        judged = events.Judged(number, vars(result), dict(settings.limits), is_tested)
        with ledger.writing(rules, staff_name(), "command") as change:
            change.add(judged)
    records = ledger.records(rules)
    calendar = Calendar(records)
    return [reported(records.work[one.number], records, calendar) for one in batch]


def _had_a_fair_try(work: Work) -> bool:
    return bool(work.judgement and work.judgement.status not in RETRIED)


def _needs_a_run(work: Work, settings: Settings) -> bool:
    if not (work.judged and _had_a_fair_try(work)):
        return True
    return settings.causality and not work.judged.causality and work.form in PROGRAMS


def _verdict(work: Work, graded: Graded, ledger: Ledger) -> Judgement:
    if work.arrival.box == "lessons" and graded.result.form not in ("lessons", "unknown"):
        # That box has no quota and no deadline, so it is no way to the project's marks.
        graded.result = Judgement(graded.result.name, "unreadable", message="It is no lesson.")
        graded.arrays = {}
    return replace(graded.result, key=ledger.files.keep_arrays(graded.arrays))


def _settled(old: Judgement, new: Judgement, changed: list[str]) -> Judgement:
    """A lower result may be bad luck, so only staff let it count. But scores need the same data."""
    if old.score is None or new.status == "grader error" or (DATA in changed and not old.exercises):
        return new  # of which the ledger lets no grader error replace a score
    if not changed:  # it was run only for the causality test
        return replace(old, causal=new.causal)
    if new.exercises and old.exercises:
        best = {one["name"]: one for one in old.exercises if one["credit"]}
        for one in new.exercises:
            best[one["name"]] = max(one, best.get(one["name"], one), key=lambda e: e["credit"])
        exercises = sorted(best.values(), key=lambda one: one["lesson"])
        kept = replace(new, exercises=exercises, score=fmean(e["credit"] for e in exercises))
    elif new.form == old.form and new.score is not None and new.score >= old.score:
        return replace(new, causal=old.causal if new.causal is None else new.causal)
    else:
        kept = replace(old, doubts=new.doubts, written=new.written or old.written)
    if headline(kept) == headline(new):
        return kept
    doubt = f"Run again, it gives {headline(new)}. To let that count, grade it with --again."
    return replace(kept, doubts=[*kept.doubts, doubt])


def _say_change(work: Work, new: Judgement, kept: Judgement) -> None:
    assert work.judgement
    named, before = f"Hand-in {work.number} ({work.arrival.name})", headline(work.judgement)
    if headline(kept) != (now := headline(new)):
        note(f"{named} now gives {now}, but keeps {headline(kept)} unless you use --again.")
    elif now != before:
        note(f"{named} was {before}, and now gives {now}.")


def as_kept(work: Work, ledger: Ledger) -> HandIn:
    """Return a hand-in whose files are those that the ledger keeps."""
    arrival = work.arrival
    files = tuple((ledger.files.path(key), name) for name, key in arrival.files)
    if missing := [path for path, _ in files if not path.exists()]:
        raise InputError(f"{missing[0]}, of hand-in {work.number}, is missing. Restore it.")
    return HandIn(arrival.name, files, arrival.canvas_id, number=work.number)


def kept_hand_ins(course: Course, everything: bool, settings: Settings) -> list[HandIn]:
    """List the site's programs and lessons, and whatever is owed a run. Or else list all."""
    ledger, rules = open_ledger(course), course.rules()
    judge = Judge(course, settings.limits, settings.isolations[0])
    found = [
        as_kept(work, ledger)
        for work in ledger.records(rules).work.values()
        if work.arrival.files and work.arrival.box != "report" and not work.void
        if everything
        or work.arrival.box in ("hand_in", "lessons")
        or not _had_a_fair_try(work)
        or judge.why_stale(work)
    ]
    if not found:
        raise InputError(
            "The site has no hand-ins. To grade a folder of them, name it: course grade DIR HANDINS"
        )
    return found
