"""Taking in a student's files, and sending kept ones back."""

import shutil
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import copy_context
from typing import IO, Any, TypeVar

from flask import Response, abort, g, request, send_file
from werkzeug.datastructures import FileStorage

from fingerflex_lib.errors import InputError, collected_notes
from fingerflex_lib.grading.course.items import title
from fingerflex_lib.grading.intake.recognising import Recognition, recognise
from fingerflex_lib.grading.ledger.records import Work
from fingerflex_lib.leaderboard import lateness, submissions
from fingerflex_lib.leaderboard.releases import visible_marker
from fingerflex_lib.leaderboard.site.state import site
from fingerflex_lib.leaderboard.site.wording import tell, when
from fingerflex_lib.scratch import scratch_folder

MOST_FILES = 40
Answer = TypeVar("Answer")


def sender() -> str:
    return str(g.student.email or g.student.name)


@contextmanager
def chosen_files() -> Iterator[list[FileStorage]]:
    """Give the form's files, and explain a refusal on the next page."""
    try:
        yield [file for file in request.files.getlist("file") if file.filename]
    except InputError as error:
        tell("bad", f"Not accepted, and not counted. {error}")


@contextmanager
def _storing() -> Iterator[None]:
    """A file that cannot be written is the server's fault, and not the sender's."""
    try:
        yield
    except InputError as error:
        raise OSError("the upload could not be stored") from error


def _in_turn(work: Callable[..., Answer], *given: Any) -> Answer:
    return site().scorers.submit(copy_context().run, work, *given).result()


def accept_predictions(stream: IO[bytes]) -> dict[str, Any]:
    """Parse, score and record an upload. Its time is when it arrived, not when its turn came."""
    state, files = site(), site().store.files
    state.uploads.count(g.team.id, g.now)
    with scratch_folder(state.incoming()) as scratch, collected_notes() as notes:
        with (path := scratch / "upload").open("wb") as file:
            shutil.copyfileobj(stream, file)
        graded, digest = _in_turn(submissions.evaluate, path, state.labels)
        graded.result.judged_by, graded.result.notes = state.judged_by, [*notes]
        # Asked first so that no refused file is kept, and again once no other upload can intervene.
        before = state.records()
        if not (receipt := submissions.earlier_receipt(before, g.student, digest, g.now)):
            with _storing():
                kept = ["upload.mat", files.keep_file(path)]
                graded.result.key = files.keep_arrays(graded.arrays)
            with state.writing(sender(), g.now) as change:
                receipt = submissions.record(change, g.student, kept, graded.result, digest)
    opening, appears = "Received.", "is on your team's page"
    if receipt.repeated:
        opening = "These predictions were received before, and count once."
    if receipt.shown_at > g.now:
        appears = f"appears at {when(receipt.shown_at)}"
    message = f"{opening} The score {appears}. Submissions left today: {receipt.quota_left}."
    rules = before.rules
    if not receipt.repeated and (late := [i for i in rules.checkpoints if i in rules.late_items]):
        marker = visible_marker(before, g.now)
        for item in late:
            if said := lateness.of_next_upload(marker, item, g.student.id, g.now, "it"):
                message += f" {title(item)}: {said}"
    return vars(receipt) | {"message": message, "notes": notes}


def accept_file(item: str, file: FileStorage) -> None:
    """Store a final hand-in or a report."""
    submissions.require_open(site().records(), item, g.student, g.now)
    kept, seen = _keep(item, g.team.id, [file])
    with site().writing(sender(), g.now) as change:
        number = submissions.add_upload(change, g.student, item, kept[0])
    marker = visible_marker(change.records, g.now)
    late = lateness.of_upload(marker, change.records.work[number], item, g.student.id)
    stored = f"Your {title(item).lower()} is stored."
    if seen.problem:
        nothing = "But it will earn nothing as it is, and so replaces no earlier program."
        tell("bad", stored, nothing, seen.problem)
    else:
        runs = "".join(f"Whether {name} runs is not known yet: see below." for name in seen.files)
        tell("plain" if runs or late else "good", stored, runs, late, *seen.notes)


def accept_lessons(files: Sequence[FileStorage]) -> None:
    kept, seen = _keep("lessons", g.student.id, files)
    with site().writing(sender(), g.now) as change:
        submissions.add_lessons(change, g.student, kept)
    names = ", ".join(seen.files or [name for name, _ in kept])
    tell("good", *seen.notes, f"Your lessons are stored. The grader will mark {names}.")


def _keep(
    item: str, owner: str, files: Sequence[FileStorage]
) -> tuple[list[list[str]], Recognition]:
    state = site()
    submissions.require_room(state.store, state.records(), owner)
    state.uploads.count(owner, g.now)
    names = [submissions.checked_name(item, file.filename or "", file.stream) for file in files]
    if not 0 < len(set(names)) == len(names) <= MOST_FILES:
        raise InputError(f"Choose 1 to {MOST_FILES} files, each with a name of its own.")
    with scratch_folder(state.incoming()) as scratch:
        paths = [scratch / str(index) for index in range(len(files))]
        for file, path in zip(files, paths, strict=True):
            file.save(path)
        named, seen = list(zip(paths, names, strict=True)), Recognition()
        if item != "report":
            disk_mb, checks = state.rules().limits.disk_mb, state.course.catalogue
            seen = _in_turn(recognise, named, disk_mb, scratch, checks)
        submissions.require_right_box(item, seen)
        with _storing():
            return [[name, state.store.files.keep_file(path)] for path, name in named], seen


def send_kept(work: Work | None, index: int = 0) -> Response:
    """Send a stored file as a download, so that no browser shows it as part of this site."""
    if work is None or index >= len(work.arrival.files):
        abort(404, "There is no such file.")
    name, key = work.arrival.files[index]
    name = "".join(filter(str.isprintable, name.rpartition("/")[2]))
    path = site().store.files.path(key)
    return send_file(path, "application/octet-stream", as_attachment=True, download_name=name)
