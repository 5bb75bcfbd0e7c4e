"""An assessment of one's own: any checkpoints, lessons with deadlines, and written questions."""

import json
from dataclasses import replace

import pytest
from pydantic import ValidationError

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.bundles.autograder import results_json
from fingerflex_lib.grading.course.items import facts_of, points_possible
from fingerflex_lib.grading.course.syllabus import Part, syllabus_in
from fingerflex_lib.grading.intake.reading import written_answers
from fingerflex_lib.grading.judgement import Judgement
from fingerflex_lib.grading.ledger import events
from fingerflex_lib.grading.ledger.answers import mark_answer
from fingerflex_lib.grading.marks.points import Marker
from fingerflex_lib.leaderboard.board import visible_board
from fingerflex_lib.leaderboard.lateness import of_next_upload
from fingerflex_lib.teaching.authoring.building import for_students
from fingerflex_lib.teaching.authoring.questions import INVITATION
from fingerflex_lib.teaching.authoring.sources import as_pair, read_lesson
from tests.grading.terms import ADA, BO, CY, Term
from tests.helpers import ROOT, write_files

WHY, HOW = Part("why", "lesson_00_questions", 4), Part("how", "lesson_00_questions", 0)
SYLLABUS = replace(syllabus_in(), parts=syllabus_in().parts | {"why": WHY, "how": HOW})
DUE = {"deadlines": {"lesson_00": "day 7"}, "syllabus": SYLLABUS}
TENTH = {"share": 0.1}
THIRD = {
    "deadlines": {"checkpoint_3": "day 22"},
    "points": {"checkpoint_3": [{"r": 0.6, "points": 5}]},
}


def project_items(term):
    return [item for item in points_possible(term.records.rules) if "lesson" not in item]


def test_an_older_file_keeps_the_checkpoints_that_it_left_unsaid():
    term = Term(**THIRD)
    term.score("Alpha", 0.61, "day 20"), term.score("Beta", 0.59, "day 2")
    assert [term.cells(f"checkpoint_{n}") for n in (1, 2, 3)] == [
        "0 0 20 20 -", "0 0 15 15 -", "5 5 - - -",
    ]  # fmt: skip


def test_a_course_may_have_one_checkpoint_or_none():
    assert project_items(Term(format=3, **THIRD)) == [
        "registration",
        "checkpoint_3",
        "hand_in",
        "report",
    ]
    (term := Term(format=3)).score("Alpha", 0.2, "day 2")
    assert project_items(term) == ["registration", "hand_in", "report"]
    assert visible_board(term.records, term.time("day 3"))[0].best == 0.2
    assert term.standings()["Alpha"].leaderboard == 0.2
    assert facts_of(term.records.rules)["checkpoints"] == "This class has no checkpoints."


@pytest.mark.parametrize(
    ("rules", "said"),
    [
        ({"points": THIRD["points"]}, "points.checkpoint_3: it has no deadline"),
        ({"deadlines": THIRD["deadlines"]}, "no steps under"),
        ({"deadlines": {"lesson_3": "day 3"}}, "as in lesson_03"),
        (
            {"deadlines": {"lesson_03": "day 3"}, "lessons": {"counted": [2]}},
            "no lesson that counts",
        ),
        ({"points": {"exercises": {"get_feature": 3}}}, "The nearest is get_features"),
        ({"points": {"checkpoint3": []}}, "no such key"),
        ({"late": {"items": ["lesson_03"]}}, "late.items.lesson_03: it has no deadline"),
    ],
)
def test_half_an_item_is_refused(rules, said):
    with pytest.raises(ValidationError, match=said):
        Term(**rules)


def test_the_hidden_score_earns_points_once_nobody_can_learn_from_them():
    steps = [{"r": 0.3, "points": 4}, {"r": 0.5, "points": 6}]
    term = Term(points={"hidden": steps}, late={"share": 0.1})
    term.program("Alpha", 0.7, "day 20"), term.program("Alpha", 0.49996, "day 21")
    term.program("Beta", 0.6, "day 25 10:00"), term.program("Ed", None, "day 21")
    term.at("day 27")
    assert term.cells("hidden") == "- - - - -" and "0.49" not in term.mark(ADA, "hidden").why
    term.add(events.Closed("hand_in"))
    assert term.cells("hidden") == "4 4 9 9 -" and "r = 0.49996" in term.mark(ADA, "hidden").why
    term.add(events.Cleared(4))
    assert term.cells("hidden") == "4 4 9 9 0"


def test_a_lesson_has_its_own_points_deadline_and_extensions():
    rules = DUE | {"points": {"exercises": {"to_samples": 3}}}
    term = Term(**rules)
    term.lesson("Ada", 0, 1, time="day 7 23:59"), term.lesson("Ada", 1, 1, time="day 8 00:00")
    late = term.lesson("Bo", 0.5, 1, time="day 9 12:00")
    term.lesson("Cy", 1, 0, marked_late=True)
    assert term.cells("lesson_00") == "1 0 0 - -"
    term.rules(**rules, late={"share": 0.25})
    assert term.cells("lesson_00") == "3 0.5 - - -" and term.mark("p3", "lesson_00").held
    term.add(events.Extended(ADA, "lesson_00", "2030-03-09T12:00+00:00"))
    term.add(events.Accepted(late, ["lesson_00"]))
    assert term.cells("lesson_00") == "4 2.5 - - -"
    term.rules()  # with no deadline, Canvas's word for it means nothing
    assert term.cells("lesson_00") == "2 1.5 1 - -"


@pytest.mark.parametrize(("day", "share", "score"), [(7, 0, 4), (10, 0, 0), (10, 0.25, 2)])
def test_gradescope_goes_by_the_same_points_and_deadline(day, share, score):
    rules = Term(
        **DUE, points={"exercises": {"to_samples": 3}}, late={"share": share}
    ).records.rules
    tried = [
        {"name": n, "credit": 1, "message": "", "outcome": "right", "mistake": None}
        for n in ("to_samples", "channel_ranges")
    ]
    result = Judgement("", score=1, form="lessons", exercises=tried)
    assert (
        results_json(result, {"created_at": f"2030-03-{day:02}T12:00+00:00"}, rules)["score"]
        == score
    )


def write(term, name, time, **written):
    return term.send(name, {"form": "lessons", "score": 0, "written": written}, time)


def labels(term):
    found = {part.name: own for part, own in Marker(term.records).written_answers()}
    return {one.text: one.label for one in found["why"]}


def test_a_mark_belongs_to_the_text_that_was_read():
    term, item = Term(**DUE), WHY.item
    write(term, "Ada", "day 2", why="Up", how="So"), write(term, "Bo", "day 2", why="Up ")
    write(term, "Cy", "day 2", why=""), write(term, "Di", "day 9", why="Late")
    assert term.cells(item) == "- - 0 0 -" and list(labels(term)) == ["Up"]
    assert any("why, in lesson 00, has 1 answer to mark" in line for line in term.attention())
    mark_answer(term.change, WHY, seen := labels(term)["Up"], "3", "Good.")
    assert term.cells(item) == "3 3 0 0 -" and "Comment: Good." in term.mark(BO, item).why
    with pytest.raises(InputError, match="since given it 3"):
        mark_answer(term.change, WHY, seen, "1", "")
    changed = write(term, "Ada", "day 3", why="Down")
    write(term, "Bo", "day 3", why=""), write(term, "Bo", "day 8", why="Copied")
    assert term.cells(item) == "- 3 0 0 -"
    term.add(events.Voided(changed))
    term.rules(**DUE, late={"share": 0.25})
    mark_answer(term.change, WHY, labels(term)["Late"], "4", "")
    assert term.cells(item) == "3 3 0 2 -"
    term.rules(**DUE, points={"exercises": {"why": 2}})
    assert term.mark(ADA, item).held and any("1 answer to mark" in one for one in term.attention())
    term.rules(**DUE, points={"exercises": {"why": 0}})
    assert item not in Marker(term.records).possible


def test_late_answers_cost_what_the_student_was_told():
    term = Term(**DUE, points={"exercises": {"how": 1}}, late={"share": 0.1})
    write(term, "Bo", "day 2", why="", how="So")
    told = [
        of_next_upload(Marker(term.records), WHY.item, one, term.time("day 9")) for one in (ADA, BO)
    ]
    assert (
        "costs up to 1 of 5" in told[0]
        and "costs up to 0.8 of 4, and is read only for why" in told[1]
    )
    for name in ("Ada", "Bo"):
        write(term, name, "day 9", why="Up", how="Thus")
    for part, answers in Marker(term.records).written_answers():
        for one in answers:
            mark_answer(term.change, part, one.label, "0" if one.text == "Thus" else "1", "")
    assert term.cells(WHY.item) == "0 1.2 - - -"


def test_two_late_uploads_cost_no_more_than_one():
    term = Term(**DUE, points={"exercises": {"how": 1}}, late={"share": 0.1})
    write(term, "Ada", "day 9", why="Up", how="So")
    write(term, "Bo", "day 9 10:00", why="Up", how=""), write(term, "Bo", "day 9", how="So")
    write(term, "Cy", "day 9", why="Up", how="")
    for part, (answer,) in (pair for pair in Marker(term.records).written_answers() if pair[1]):
        mark_answer(term.change, part, answer.label, "3" if part is WHY else "1", "")
    assert term.cells(WHY.item) == "3 3 2 - -"


def test_unanswered_questions_are_charged_to_the_first_late_upload():
    who = Part("who", WHY.item, 5)
    syllabus = replace(SYLLABUS, parts=SYLLABUS.parts | {"who": who})
    term = Term(**DUE | {"syllabus": syllabus}, points={"exercises": {"how": 1}}, late=TENTH)
    first, second = write(term, "Ada", "day 8", why="Up"), write(term, "Ada", "day 10", how="So")
    mark_answer(term.change, WHY, labels(term)["Up"], "3.25", "")
    assert term.mark(ADA, WHY.item).points is None and "costs" not in term.mark(ADA, WHY.item).why
    (answer,) = next(own for one, own in Marker(term.records).written_answers() if one is HOW)
    mark_answer(term.change, HOW, answer.label, "1", "")
    mark = term.mark(ADA, WHY.item)
    assert mark.points == 3.05  # a day of 4 + 5 points is 0.9, and three days of 1 point are 0.3
    assert f"Hand-in {first}: " in mark.why and f"Hand-in {second}: " in mark.why


def test_an_answer_that_canvas_marks_late_is_held_until_it_has_a_time():
    term = Term(**DUE, points={"exercises": {"how": 1}}, late=TENTH)
    write(term, "Ada", "day 2", how="So")
    late = {"form": "lessons", "score": 0, "written": {"why": "Up"}}
    number = term.send("Ada", late, marked_late=True)
    for part, answers in Marker(term.records).written_answers():
        for one in answers:
            mark_answer(term.change, part, one.label, "1", "")
    assert (mark := term.mark(ADA, WHY.item)).held and mark.points is None
    term.add(events.Accepted(number, ["lesson_00"]))
    assert term.mark(ADA, WHY.item).points == 2


def test_a_copy_with_no_time_holds_the_mark_only_if_it_could_earn_more():
    term = Term(**DUE, late=TENTH)
    term.lesson("Ada", 1, 0, time="day 2"), term.lesson("Ada", 1, 1, marked_late=True)
    term.lesson("Bo", 1, 1, time="day 2"), term.lesson("Bo", 1, 0, marked_late=True)
    term.lesson("Cy", 1, time="day 2")
    assert term.cells("lesson_00") == "- 2 1 - -" and term.mark(ADA, "lesson_00").held
    assert "solves 1 of 2, at 1 each. Not solved: channel_ranges" in term.mark(CY, "lesson_00").why


SOURCE = """\
# %% [markdown] question="first"
# Why?
# BEGIN SOLUTION
# Because.
# END SOLUTION

# %% [markdown] question="second" points=2
# How?

# %% [markdown]
# ## The lesson's next words

# %%
x = 1
"""


def text(source, kind="markdown"):
    return {"cell_type": kind, "source": source}


@pytest.mark.parametrize(
    "answer",
    [
        lambda cells: cells[1].update(source=cells[1]["source"] + "\nMine."),
        lambda cells: cells[1].update(source="Mine.\n" + cells[1]["source"]),
        lambda cells: cells[1].update(source="Mine."),
        lambda cells: cells[1].update(source="Mine.", cell_type="raw"),
        lambda cells: cells.insert(2, text("Mine.")),
        lambda cells: cells.insert(2, text("# Mine.", "code")),
        lambda cells: cells[0].update(source=cells.pop(1) and cells[0]["source"] + "\nMine."),
        lambda cells: cells.pop(0) and cells[0].update(source=cells[0]["source"] + " Mine."),
    ],
)
def test_an_answer_is_found_wherever_a_student_puts_it(tmp_path, answer):
    source = write_files(tmp_path, {"20_a.py": SOURCE}) / "20_a.py"
    pair = as_pair(for_students(read_lesson(source), tmp_path, {"second.points": "2"}))
    assert "Because" not in pair[".ipynb"] and "worth 2" in pair[".py"]
    cells = [
        text("".join(c["source"]), c["cell_type"]) for c in json.loads(pair[".ipynb"])["cells"]
    ]
    answer(cells)
    write_files(tmp_path, {"a.ipynb": json.dumps({"cells": cells}), "a.py": pair[".py"]})
    assert written_answers(tmp_path.glob("a.*")) == {"first": "Mine.", "second": ""}


def test_no_sentence_of_a_students_is_taken_for_the_lessons(tmp_path):
    source = write_files(tmp_path, {"20_a.py": SOURCE}) / "20_a.py"
    script = as_pair(for_students(read_lesson(source), tmp_path, {"second.points": "2"}))[".py"]
    words = "The peak is a z-score. It is worth 3."
    write_files(tmp_path, {"a.py": script.replace(INVITATION, words)})
    assert written_answers([tmp_path / "a.py"]) == {"first": words, "second": words}


def test_an_old_copy_in_the_history_is_not_the_answer(tmp_path):
    def holding(words):
        return json.dumps({"cells": [text(f"<!-- answer to why: -->{words}")]})

    copies = {"a.ipynb": "New.", "b.ipynb": "", "c.ipynb": "Other.", "history/a/1.ipynb": "Old."}
    write_files(tmp_path, {name: holding(words) for name, words in copies.items()})
    found = written_answers(tmp_path.rglob("*.ipynb"))["why"]
    assert found == "New.\n\n[Another copy of the lesson has:]\nOther."


def test_an_untouched_lesson_has_no_answer(tmp_path):
    lesson = SOURCE.replace("next words\n", "next words\n#\n# ![A wave](diagrams/a.png)\n")
    source = write_files(tmp_path, {"20_a.py": lesson, "diagrams/a.png": "png"}) / "20_a.py"
    pair = as_pair(for_students(read_lesson(source), tmp_path, {}))
    write_files(tmp_path, {f"a{suffix}": content for suffix, content in pair.items()})
    found = written_answers([*tmp_path.glob("a.*"), *ROOT.glob("notebooks/[0-9]*")])
    assert len(found) > 12 and {name for name, words in found.items() if words} == set()
