"""course export, status, why and log: reading the ledger."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import asdict, replace
from pathlib import Path
from typing import Annotated

import typer

from fingerflex_lib.cli import options
from fingerflex_lib.cli.options import Folder, Json, open_course
from fingerflex_lib.errors import collected_notes
from fingerflex_lib.grading.course.folder import Course
from fingerflex_lib.grading.course.syllabus import Syllabus
from fingerflex_lib.grading.execution.staleness import about_stale, stale_hand_ins
from fingerflex_lib.grading.judgement import RETRIED, Judgement
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.directory import Directory
from fingerflex_lib.grading.ledger.opening import changing, current_records, open_ledger, staff_name
from fingerflex_lib.grading.ledger.records import Records
from fingerflex_lib.grading.marks.attention import needs_attention
from fingerflex_lib.grading.marks.points import Marker
from fingerflex_lib.grading.marks.ranking import standings_in
from fingerflex_lib.grading.marks.standings import Standing
from fingerflex_lib.grading.reports.changes import Cells, cells_of, change_lines, changes_since
from fingerflex_lib.grading.reports.feedback import write_results
from fingerflex_lib.grading.reports.history import told, why_lines
from fingerflex_lib.grading.reports.summary import cause, headline, printable
from fingerflex_lib.leaderboard.publishing import is_out_of_date

WHO_HELP = "A team or a student: a name, an address or a Canvas ID."


def say(lines: Iterable[str]) -> None:
    for line in lines:
        print(printable(line))


def export(folder: Folder = Path(), json: Json = False) -> None:
    """Write the gradebook, the ranking and the feedback, and list each mark that has changed."""
    records = current_records(course := open_course(folder))
    attention = attention_in(course, records, write_results(course, records))
    changes = changes_since(records.exported, records)
    if json:
        named = [asdict(replace(one, student=records.name_of(one.student))) for one in changes]
        options.print_json({"changes": named, "attention": attention})
    else:
        say(change_lines(changes, records))
        since = " since the last export" if records.exported else ", in this first export"
        print(f"Marks changed{since}: {len(changes)}.", flush=True)
        say_what_next(folder, records, attention)
    # Last, so that a run that is cut short lists the same changes again.
    if changes:
        exported: Cells = {}
        for one in changes:
            exported.setdefault(one.student, {})[one.item] = [one.new, one.why]
        with collected_notes(), changing(open_ledger(course)) as change:
            change.add(events.Exported(exported))


def status(folder: Folder = Path(), json: Json = False) -> None:
    """List what waits for you: hand-ins that match nobody, marks that are held, and flags."""
    records = current_records(course := open_course(folder))
    standings = standings_in(open_ledger(course), records)
    flags = {one.team: one.flags for one in standings if one.flags}
    attention = attention_in(course, records, standings)
    if json:
        options.print_json({"waiting": waiting_in(records), "attention": attention, "flags": flags})
        return
    flagged = [f"{team}: {flag}" for team, own in flags.items() for flag in own]
    say([*attention, *flagged] or ["Nothing waits for you."])


def why(
    folder: Folder, who: Annotated[str, typer.Argument(help=WHO_HELP)], json: Json = False
) -> None:
    """Explain each of a student's or a team's marks, and list their hand-ins."""
    records = quiet_records(open_course(folder))
    marker, owner = Marker(records), Directory(records).owner(who)
    if not json:
        say(why_lines(marker, owner))
        return
    marks = {
        item: {"points": mark.points, "excused": mark.excused, "why": mark.why}
        | {"hand_in": mark.work and mark.work.number, "possible": marker.possible[item]}
        for item, mark in marker.marks(records.speaker_for(owner)).items()
    }
    options.print_json({"name": records.name_of(owner), "marks": marks})


def log(
    folder: Folder = Path(), who: Annotated[str | None, typer.Argument(help=WHO_HELP)] = None
) -> None:
    """Print what has happened, to the class or to one student or team: when, by whom, and how."""
    records = quiet_records(course := open_course(folder))
    owner, rules = who and Directory(records).owner(who), records.rules
    say(
        f"{rules.local(stamp.time)}  {stamp.who} ({stamp.route})  {text}"
        for stamp, text, concerned in told(open_ledger(course).history(), rules)
        if not owner or owner in concerned
    )


def quiet_records(course: Course) -> Records:
    """Notes on the course's files are left to grade, export and status."""
    open_ledger(course)  # but an upgrade is always announced
    with collected_notes():
        return current_records(course)


def attention_in(course: Course, records: Records, standings: list[Standing]) -> list[str]:
    published = about_publication(open_ledger(course).setting("published") or "", standings)
    return [*needs_attention(Marker(records)), *_about_stale(course, records), *published]


def about_publication(published: str, standings: list[Standing]) -> list[str]:
    if is_out_of_date(published, standings):
        return ["The final ranking has changed since it was published. Publish it again."]
    return []


def _about_stale(course: Course, records: Records) -> list[str]:
    stale = stale_hand_ins(course, records)
    return [f"{about_stale(stale)} To run them again: course grade DIR"] if stale else []


def waiting_in(records: Records) -> list[dict[str, object]]:
    return [{"number": work.number, "name": work.arrival.name} for work in records.waiting_work()]


def say_results(results: list[Judgement], flagged: int, records: Records) -> None:
    voided = {number: "It is voided. " for number, work in records.work.items() if work.void}
    for one in results:
        outcome = f"{headline(one)}. {voided.get(one.number, '')}{cause(one)}"
        say([f"{one.number:>4}  {one.name:<30} {outcome}".rstrip()])
    statuses = Counter(one.status for one in results).most_common()
    counts = ", ".join(f"{n} {status}" for status, n in statuses)
    print(f"\n{counts}. Teams flagged for review: {flagged}.")
    if any(result.status in RETRIED[1:] for result in results):
        print("Supply what is missing, or name a MATLAB in course.toml. Those are then run again.")


def say_changes(before: Records, after: Records) -> None:
    """Count the new marks, and explain each one that has replaced another."""
    changes = changes_since(cells_of(before), after)
    say(change_lines(replaced := [one for one in changes if one.old], after))
    print(f"Marks: {len(changes) - len(replaced)} new, and {len(replaced)} changed.")


def note_release(course: Course, earlier: Syllabus, is_update: bool) -> None:
    """Let the site tell students of an update, and say what the new lessons do to the marks."""
    with open_ledger(course).writing(course.rules(), staff_name(), "command") as change:
        if is_update:
            change.set("updated", str(change.now))
            change.add(events.Noted("The students' files were released again."))
        after = change.records
    if after.work:
        rules_before = after.rules.model_copy(update={"syllabus": earlier})
        say_changes(replace(after, rules=rules_before), after)
        say(_about_stale(course, after))


def say_what_next(folder: Path, records: Records, attention: list[str]) -> None:
    """Print what waits for staff, and where the results are."""
    if attention:
        say(["", "Waiting for you:", *(f"  {text}" for text in attention), ""])
    if not records.has_class_list and records.work:
        print("There is no roster, so each hand-in's name is a row of the gradebook.")
    print(f"Ranking and feedback: {folder / 'results' / 'index.html'}")
    print(f"Every mark, to read: {folder / 'results' / 'gradebook.csv'}")
    print(f"A file an item, to import into Canvas: {folder / 'results' / 'canvas'}")
