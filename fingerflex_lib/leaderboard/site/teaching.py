"""Staff's pages on the lessons: marking written answers, and how the class did in the exercises."""

from collections import Counter

from flask import Blueprint, Response, abort, g, render_template, request
from flask.typing import ResponseReturnValue

from fingerflex_lib.errors import InputError, counted
from fingerflex_lib.grading.course.syllabus import Part
from fingerflex_lib.grading.ledger import answers
from fingerflex_lib.grading.reports.exercises import exercises_csv, tallies_of
from fingerflex_lib.leaderboard.report_marking import REPLACE
from fingerflex_lib.leaderboard.site.state import site
from fingerflex_lib.leaderboard.site.wording import as_download, go_to, tell

pages = Blueprint("teaching", __name__, url_prefix="/instructor")
ON_A_PAGE, HARDEST = 20, 5


def _answers(name: str) -> tuple[Part, list[answers.WrittenAnswer]]:
    found = (pair for pair in site().marker().written_answers() if pair[0].name == name)
    return next(found, None) or abort(404, "There is no such question.")


def _unmarked_page(every: list[answers.WrittenAnswer], after: int) -> int | None:
    waiting = [place // ON_A_PAGE + 1 for place, one in enumerate(every) if not one.is_marked]
    return next((page for page in waiting if page > after), next(iter(waiting), None))


@pages.get("/questions")
def questions() -> str:
    return render_template("staff/questions.html", questions=site().marker().written_answers())


@pages.get("/questions/<name>")
def question(name: str, errors: dict[str, tuple[str, str, str]] | None = None) -> str:
    """`errors` has, by each answer's key, what is wrong, and the mark and comment as typed."""
    part, every = _answers(name)
    page = max(1, request.args.get("page", 0, int) or _unmarked_page(every, 0) or 1)
    failed = [one for one in every if one.key in (errors or ())]
    used = Counter((one.mark.comment, one.points) for one in every if one.mark and one.mark.comment)
    return render_template(
        "staff/question.html",
        part=part,
        records=site().records(),
        every=every,
        shown=failed or every[(page - 1) * ON_A_PAGE : page * ON_A_PAGE],
        page=page,
        pages=range(1, (len(every) - 1) // ON_A_PAGE + 2),
        used=used.most_common(),
        errors=errors or {},
        longest=answers.LONGEST_COMMENT,
    )


@pages.post("/questions/<name>")
def save(name: str) -> ResponseReturnValue:
    part, errors, count = _answers(name)[0], {}, 0
    labels = [key.removeprefix("points-") for key in request.form if key.startswith("points-")]
    with site().writing(g.staff, g.now) as change:
        for label in labels:
            typed = request.form[f"points-{label}"], request.form.get(f"comment-{label}", "")
            try:
                count += answers.mark_answer(change, part, label, *typed)
            except InputError as error:
                advice = REPLACE if isinstance(error, answers.ConflictError) else ""
                errors[label.partition(".")[0]] = (f"{error} {advice}", *typed)
    saved = f"{counted(count, 'answer')} saved."
    if errors:
        tell("bad", saved, "These were not.")
        return question(name, errors), 400
    tell("good", saved)
    page = _unmarked_page(_answers(name)[1], request.args.get("page", 0, int))
    return go_to(".question", name=name, page=page) if page else go_to(".questions")


@pages.get("/exercises")
def exercises() -> str:
    tallies = tallies_of(marker := site().marker())
    failed = [one for one in tallies if one.passed < one.tried]
    hardest = sorted(failed, key=lambda one: one.passed - one.tried)[:HARDEST]
    size = len(marker.rows())
    return render_template("staff/exercises.html", tallies=tallies, hardest=hardest, size=size)


@pages.get("/exercises.csv")
def exercises_sheet() -> Response:
    return as_download("exercises", exercises_csv(tallies_of(site().marker())))
