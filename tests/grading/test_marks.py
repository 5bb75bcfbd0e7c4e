"""Marks, worked out by hand. Columns are Ada, Bo, Cy, Di and Ed."""

import pytest

from fingerflex_lib.errors import collected_notes
from fingerflex_lib.grading.ledger import decisions, events
from fingerflex_lib.grading.marks import overrides
from fingerflex_lib.grading.marks.points import Marker, compute_marks
from fingerflex_lib.grading.reports.changes import MarkChange, cells_of, changes_since
from tests.grading.terms import ADA, BO, CY, DI, ED, Term

LATE = {"share": 0.1, "floor": 0.5}


@pytest.fixture
def term():
    return Term()


def extend(term, owner, item, until):
    decisions.extend(term.change, owner, item, until and term.records.rules.moment(until))


@pytest.mark.parametrize(
    ("r", "first", "second"),
    [(0.32999, 0, 0), (0.33, 20, 0), (0.3999, 20, 0), (0.40, 20, 5), (0.45, 20, 15), (-0.5, 0, 0)],
)
def test_each_threshold(term, r, first, second):
    term.score("Alpha", r, "day 3")
    term.at("day 20")
    assert term.mark(BO, "checkpoint_1").points == first
    assert term.mark(BO, "checkpoint_2").points == second


def test_a_mark_says_why(term):
    term.score("Alpha", 0.2, "day 2")
    term.score("Ada", 0.32999, "day 3 10:15")
    term.score("Alpha", 0.1, "day 4")
    term.score("Beta", 0.41, "day 13 00:00")
    term.at("day 20")
    assert term.mark(BO, "checkpoint_1").why == (
        "Hand-in 2 scored r = 0.32999, where 0.33 earns 20. "
        "It came on 4 Mar 2030 10:15, by the deadline of 13 Mar 2030 23:59."
    )
    assert term.mark(CY, "checkpoint_1").why == (
        "Hand-in 4 scored r = 0.4100, where 0.33 earns 20. It came on 14 Mar 2030 00:00, "
        "after the deadline of 13 Mar 2030 23:59, and late work earns nothing."
    )
    assert "where 0.4 earns 5, and 0.45 earns 10." in term.mark(CY, "checkpoint_2").why
    assert term.mark(ED, "checkpoint_1").why == "Nothing was handed in."


def test_a_deadline_includes_its_last_second(term):
    term.score("Alpha", 0.5, term.time("day 13 00:00") - 1)
    term.score("Beta", 0.5, term.time("day 13 00:00"), checkpoint="checkpoint_1")
    assert (term.cells("checkpoint_1"), term.cells("checkpoint_2")) == (
        "20 20 0 0 -",
        "15 15 - - -",
    )


def test_the_best_score_counts_and_of_equal_marks_the_one_on_time(term):
    term.score("Alpha", 0.41, "day 10")
    term.score("Alpha", 0.46, "day 20")
    term.score("Alpha", 0.1, "day 11")
    term.score("Beta", 0.5, "day 20")
    term.score("Beta", 0.1, "day 5")
    assert term.cells("checkpoint_2") == "5 5 0 0 -"
    assert term.mark(CY, "checkpoint_2").work.number == 5


def test_a_low_score_is_no_zero_while_there_is_time(term):
    term.score("Alpha", 0.34, "day 10")
    term.score("Beta", 0.34, "day 10", checkpoint="checkpoint_2")
    term.at("day 19 23:59")
    assert term.cells("checkpoint_2") == "- - 0 0 -"
    assert term.mark(ADA, "checkpoint_2").why.endswith("23:59. There is still time.")
    term.add(events.Closed("checkpoint_2"))
    assert term.cells("checkpoint_2") == "0 0 0 0 0"
    assert "still time" not in term.mark(ADA, "checkpoint_2").why
    term.add(events.Closed("checkpoint_2", False))
    term.at("day 20 00:00")
    assert term.cells("checkpoint_2") == "0 0 0 0 -"


def test_predictions_with_no_time_count_only_where_they_must_have_been_on_time(term):
    term.at("day 12 23:59")
    term.score("Ed", 0.5)
    term.at("day 13 00:00")
    number = term.score("Alpha", 0.5)
    term.score("Beta", 0.5, checkpoint="checkpoint_1")
    assert (term.cells("checkpoint_1"), term.cells("checkpoint_2")) == (
        "0 0 20 20 20",
        "15 15 - - 15",
    )
    assert "no time, and was first seen after the deadline" in term.mark(ADA, "checkpoint_1").why
    assert "no time, and is taken to have met the" in term.mark(CY, "checkpoint_1").why
    assert term.attention() == [
        "Ada; Bo: Hand-in 2 has no time, so it does not count for checkpoint 1. "
        "If it was on time: course accept DIR 2 checkpoint_1 --reason WHY"
    ]
    term.add(events.Cleared(number))
    assert term.attention() == []
    term.add(events.Accepted(number, ["checkpoint_1"], reason="Sent by e-mail."))
    assert term.cells("checkpoint_1") == "20 20 20 20 20"
    assert term.mark(BO, "checkpoint_1").why.endswith(
        "It was accepted as on time by ta on 14 Mar 2030 00:00: Sent by e-mail."
    )
    term.add(events.Accepted(3, ["checkpoint_2"]))
    assert term.cells("checkpoint_2") == "15 15 15 15 15"


def test_untimed_work_that_could_add_nothing_needs_no_attention(term):
    term.score("Alpha", 0.34, "day 2")
    term.at("day 15")
    term.score("Alpha", 0.39)
    term.score("Beta", 0.2)
    term.score("Ed", 0.39)
    overrides.override(term.change, ED, "checkpoint_1", "3", "")
    assert term.attention() == []


@pytest.mark.parametrize(
    ("time", "every", "points", "said"),
    [
        ("day 13 00:00", "day", 18, "1 day late, which costs 2."),
        ("day 13 23:59", "day", 18, "1 day late, which costs 2."),
        ("day 14 00:00", "day", 16, "2 days late, which costs 4."),
        ("day 22 00:00", "day", 10, "10 days late, which costs 10."),
        ("day 13 02:59", "hour", 14, "3 hours late, which costs 6."),
    ],
)
def test_the_late_policy(time, every, points, said):
    term = Term(late=LATE | {"every": every})
    term.score("Alpha", 0.35, time)
    assert term.mark(ADA, "checkpoint_1").points == points
    assert term.mark(ADA, "checkpoint_1").why.endswith(f"13 Mar 2030 23:59: {said}")


def test_a_penalty_is_of_the_full_points_and_the_floor_raises_nobody():
    term = Term(late={"share": 0.111, "floor": 0.5})
    term.score("Alpha", 0.41, "day 20")
    term.score("Beta", 0.46, "day 20")
    term.score("Beta", 0.41, "day 18")
    assert term.cells("checkpoint_2") in ("5 5 13.34 13.34 -", "5 5 13.33 13.33 -")
    term.rules(late={"share": 0.25})
    assert term.cells("checkpoint_2") == "1.25 1.25 11.25 11.25 -"
    term.rules(late={"share": 0.9})
    assert term.cells("checkpoint_2") == "0 0 5 5 -"
    term.rules(late={"share": 0.25, "items": ["hand_in"]})
    assert term.cells("checkpoint_2") == "0 0 5 5 -"


def test_canvas_says_late_but_not_by_how_much(term):
    number = term.program("Alpha", marked_late=True)
    term.score("Beta", 0.1, marked_late=True)
    assert (term.cells("hand_in"), term.cells("checkpoint_1")) == ("0 0 - - -", "- - 0 0 -")
    assert "Canvas marks it late for the deadline of 25 Mar" in term.mark(ADA, "hand_in").why
    term.rules(late=LATE)
    assert (term.cells("hand_in"), term.cells("checkpoint_1")) == ("- - - - -", "- - 0 0 -")
    assert term.attention()[0].startswith("Ada; Bo: Hand-in is held. Hand-in 1 is a program")
    extend(term, ADA, "hand_in", "day 26")
    assert term.cells("hand_in") == "15 - - - -"
    term.add(events.Accepted(number, [], term.time("day 26 09:00")))
    assert term.cells("hand_in") == "15 12 - - -"


def test_extensions_for_a_student_a_team_and_in_course_toml(term):
    for name in ("Alpha", "Beta", "Ed"):
        term.program(name, time="day 26 12:00")
    extend(term, ADA, "hand_in", "day 26 12:00")
    extend(term, "t2", "hand_in", "day 26 11:59")
    extend(term, ED, "report", "day 30")
    assert term.cells("hand_in") == "15 0 0 0 0"
    assert "by the extended deadline of 27 Mar 2030 12:00." in term.mark(ADA, "hand_in").why
    extend(term, "t2", "hand_in", "day 27")
    extend(term, ADA, "hand_in", None)
    assert term.cells("hand_in") == "0 0 15 15 0"
    later, sooner = {"hand_in": "day 27"}, {"hand_in": "day 25"}
    term.rules(extensions={"bo@x.edu": later, "Bo": sooner, "Nobody": later, "ed": later})
    assert term.cells("hand_in") == "15 15 15 15 15"
    assert term.attention() == [
        "course.toml has an extension for 'Nobody', but no such team. Check its spelling."
    ]
    decisions.rename(term.change, "t1", "Gamma")
    decisions.move(term.change, ADA, "t2")
    term.rules(extensions={"alpha": later})
    assert term.cells("hand_in") == "15 15 15 15 0"


def test_closing_makes_missing_work_zero_but_waits_for_an_extension(term):
    extend(term, "t1", "hand_in", "day 30")
    term.rules(extensions={"Cy": {"hand_in": "day 28"}})
    term.at("day 28 23:59")
    term.add(events.Closed("hand_in"), events.Closed("lesson_00"), events.Closed("report"))
    assert (term.cells("hand_in"), term.cells("report")) == ("- - - - 0", "0 0 0 0 0")
    assert term.cells("lesson_00") == "0 0 0 0 0"
    assert term.mark(BO, "hand_in").why.endswith("in. It is extended to 31 Mar 2030 23:59.")
    assert term.mark(ED, "hand_in").why.endswith("was closed by ta on 29 Mar 2030 23:59.")
    term.at("day 29 00:00")
    term.program("Ed", time="day 20")
    assert term.cells("hand_in") == "- - 0 0 15"


def test_a_program_that_fails_is_held_for_staff(term):
    term.program("Alpha", None)
    term.program("Beta", 0.0, "day 20")
    term.program("Beta", None, "day 21")
    term.program("Ed", None, status="missing package")
    assert term.cells("hand_in") == "- - - - -"
    assert [term.mark(one, "hand_in").work.number for one in (ADA, CY, ED)] == [1, 3, 4]
    assert "course" not in term.mark(ADA, "hand_in").why  # which students read
    alpha, beta, ed, _ = term.attention()
    assert "Hand-in is held. Hand-in 1 is a program that failed (error)." in alpha
    assert "If it earns the 15 points: course clear DIR 1" in alpha and "grader" not in alpha
    assert "hand-in 2, which ran" in beta and "may be the grader's fault" in ed
    term.rules(points={"hand_in_must_run": True})
    assert term.cells("hand_in") == "0 0 - - -"
    assert "failed (error), and it must run to earn" in term.mark(ADA, "hand_in").why
    term.add(*map(events.Cleared, (1, 3, 4)))
    assert term.cells("hand_in") == "0 0 15 15 -"  # the grader's lack is never a 0
    term.rules()
    assert term.cells("hand_in") == "15 15 15 15 15" and term.attention() == []
    term.add(events.Cleared(3, False), events.Voided(3))
    assert "Hand-in 2 is a program that ran." in term.mark(CY, "hand_in").why


def test_a_failed_program_that_is_too_late_to_earn_anything_is_not_held(term):
    term.program("Alpha", None, "day 25")
    assert term.cells("hand_in") == "0 0 - - -" and term.attention() == []
    term.rules(late=LATE)
    assert "If it earns the 13.5 points" in term.attention()[0]
    term.program("Alpha", 0.3, "day 27")
    term.program("Alpha", 0.4, "day 28")
    assert term.cells("hand_in") == "10.5 10.5 - - -"


def test_a_partial_checkpoint_waits_for_predictions_that_are_not_graded(term):
    term.score("Alpha", 0.41, "day 2")
    term.send("Alpha", {"status": "grader error", "form": "predictions"}, "day 3")
    assert (term.cells("checkpoint_1"), term.cells("checkpoint_2")) == ("20 20 - - -", "- - - - -")
    assert not term.mark(ADA, "hand_in").held


def test_what_is_no_program_or_cannot_be_read_earns_nothing(term):
    unreadable = {"status": "unreadable"}
    term.send("Alpha", {"status": "error", "form": "placeholder"})
    term.send("Beta", unreadable, checkpoint="checkpoint_2")
    term.send("Beta", unreadable)
    term.send("Ed", unreadable, box="hand_in")
    term.score("Ed", 0.5, box="hand_in")
    assert (term.cells("hand_in"), term.cells("checkpoint_2")) == ("0 0 - - 0", "- - 0 0 -")
    assert term.cells("checkpoint_1") == "- - - - -"
    assert "1 is not a program." in term.mark(ADA, "hand_in").why
    assert "2 could not be scored (unreadable)." in term.mark(CY, "checkpoint_2").why


@pytest.mark.parametrize(
    ("arrival", "blank"),
    [
        ({}, {"checkpoint_1", "checkpoint_2", "hand_in", "lesson_00"}),
        ({"box": "hand_in"}, {"hand_in"}),
        ({"box": "predictions"}, {"checkpoint_1", "checkpoint_2"}),
        ({"checkpoint": "checkpoint_2"}, {"checkpoint_2"}),
    ],
)
@pytest.mark.parametrize("judgement", [None, {"status": "grader error"}])
def test_work_that_is_not_graded_is_never_a_zero(term, arrival, blank, judgement):
    term.add(
        *map(events.Closed, ("checkpoint_1", "checkpoint_2", "hand_in", "lesson_00", "report"))
    )
    term.program("Beta")
    term.at("day 2")
    term.send("Alpha", judgement, **arrival)
    term.send("Beta", judgement, **arrival)
    assert {item for item, mark in Marker(term.records).marks(BO).items() if mark.held} == blank
    assert term.mark(CY, "hand_in").points == (None if "hand_in" in blank else 15)
    assert term.attention()[0] == "Ada; Bo: Hand-in 2 is not graded yet."


def test_a_voided_hand_in_is_named_in_the_reason(term):
    term.score("Alpha", 0.41, "day 2")
    term.score("Alpha", 0.5, "day 3")
    term.program("Alpha")
    term.add(events.Voided(2, reason="leaked"), events.Voided(3))
    assert (term.cells("checkpoint_2"), term.cells("hand_in")) == ("5 5 - - -", "- - - - -")
    assert term.mark(BO, "checkpoint_2").why.endswith(
        "23:59. Hand-in 2 was voided by ta on 2 Mar 2030 09:00: leaked."
    )
    assert term.mark(BO, "hand_in").why.startswith("Nothing else was handed in. Hand-in 3 was")
    term.add(events.Voided(2, False))
    assert term.cells("checkpoint_2") == "15 15 - - -"


def test_registration_without_a_site_is_being_on_a_team(term):
    decisions.move(term.change, BO, "")
    assert term.cells("registration") == "5 5 5 5 -"
    term.add(events.Closed("registration"), events.TeamDeleted("t2"))
    assert term.cells("registration") == "5 5 0 0 0"


def test_registration_on_a_site_goes_by_its_deadline(term):
    term.add(events.SiteOpened())
    assert term.cells("registration") == "- - - - -" and term.mark("t1", "registration").cell == ""
    term.add(events.Registered("t1", term.time("day 6 00:00") - 1))
    term.add(events.Registered("t2", term.time("day 6 00:00")))
    decisions.move(term.change, CY, "t1")
    decisions.move(term.change, BO, "t2")
    decisions.move(term.change, ED, "t1")
    assert term.cells("registration") == "5 5 0 0 5"
    assert term.mark(DI, "registration").why == (
        "Registered on 7 Mar 2030 00:00, after the deadline of 6 Mar 2030 23:59."
    )
    assert "23:59, by the deadline" in term.mark("t1", "registration").why
    decisions.form_team(term.change, "Solo", [DI], None, "")
    assert term.cells("registration") == "5 5 0 5 5"
    decisions.move(term.change, DI, "t2")
    assert term.cells("registration") == "5 5 0 0 5"
    extend(term, "t2", "registration", "day 7")
    assert term.cells("registration") == "5 5 5 5 5"


def test_the_best_copy_of_a_lesson_counts_for_whoever_sent_it(term):
    term.lesson("Ada", 1, 1)
    term.lesson("Ada", 0, 0, 1)
    term.lesson("Beta", 1, 1 / 3)
    term.lesson("Cy", 0, 0)
    term.rules(points={"exercise": 2})
    assert (term.cells("lesson_00"), term.cells("lesson_06_task")) == (
        "4 - 2.67 2.67 -",
        "2 - - - -",
    )
    assert (
        term.mark(CY, "lesson_00").why
        == "Hand-in 3 solves 1.33 of 2, at 2 each. Not solved: channel_ranges."
    )
    assert term.mark("t1", "lesson_00").points is None and term.mark("t2", "lesson_00").points


def test_which_lessons_count(term):
    def lessons():
        return {item: n for item, n in Marker(term.records).possible.items() if "lesson" in item}

    term.lesson("Ada", 1, 1)
    term.add(events.Voided(term.lesson("Bo", 1, 1, 1)))
    overrides.excuse(term.change, ED, "lesson_03", "ill")
    assert lessons() == {"lesson_00": 2, "lesson_03": 4}
    term.rules(lessons={"counted": [6]}, points={"exercise": 0.5})
    assert lessons() == {"lesson_06": 2, "lesson_06_task": 0.5}
    term.rules(lessons={"shipped": [0, 1]})
    assert lessons() == {"lesson_00": 2}
    term.rules(lessons={"counted": []})
    assert lessons() == {}


def test_a_report_is_held_until_every_part_is_marked_within_its_maximum(term):
    decisions.mark(term.change, ADA, {"summary": "4,125"}, "Good.")
    decisions.mark(term.change, "t2", {}, "Not read yet.")
    assert term.attention() == ["Ada; Bo: Report is held. Method is not marked yet."]
    decisions.move(term.change, BO, "t2")
    decisions.mark(term.change, "t1", {"method": "15"})
    decisions.mark(term.change, "t2", {"summary": "0", "method": "0"})
    assert term.cells("report") == "19.12 19.12 0 0 -"
    assert term.mark(BO, "report").why == "Summary 4.125 of 5; Method 15 of 15."
    term.rules(rubric={"summary": 5, "method": 10})
    assert term.cells("report") == "- 0 0 0 -"
    assert term.attention() == ["Ada: Report is held. Method is marked 15, above its 10."]


def test_a_report_on_the_site_waits_for_its_marks_and_can_be_late(term):
    term.add(events.Closed("report"))
    term.rules(late=LATE)
    term.send("Alpha", time="day 28", box="report")
    term.send("Alpha", time="day 29", box="report")
    assert term.cells("report") == "- - 0 0 0" and term.attention() == []
    assert term.mark(ADA, "report").why == "Hand-in 2 is not marked yet."
    decisions.move(term.change, ADA, "t2")
    term.send("Beta", time="day 20", box="report")
    decisions.mark(term.change, "t1", {"summary": "5", "method": "13"})
    decisions.mark(term.change, ED, {"summary": "5", "method": "13"})
    assert term.cells("report") == "- 12 - - 18"  # Ada's is now Beta's report
    assert term.mark(BO, "report").why.endswith("3 days late, which costs 6.")
    term.rules()
    assert term.cells("report") == "- 0 - - 18"
    assert term.attention()[0].endswith("course accept DIR 2 report --reason WHY")
    term.add(events.Accepted(2, ["report"]))
    assert term.cells("report") == "18 18 - - 18" and term.attention() == []


def test_overrides_and_excusals(term):
    term.score("Alpha", 0.41, "day 2")
    overrides.excuse(term.change, BO, "checkpoint_2", "ill")
    overrides.override(term.change, "t1", "checkpoint_2", "15", "our fault")
    overrides.override(term.change, ED, "checkpoint_2", "7.5", "by hand")
    decisions.move(term.change, CY, "t1")
    assert term.cells("checkpoint_2") == "15 EX - - 7.5"
    assert term.mark(ADA, "checkpoint_2").why == (
        "Set by ta on 2 Mar 2030 09:00: our fault. The rules give 5."
    )
    assert term.mark(ED, "checkpoint_2").why.endswith("The rules give a blank.")
    assert term.mark(BO, "checkpoint_2").why == "Excused by ta on 2 Mar 2030 09:00: ill."
    assert term.mark("t1", "checkpoint_2").points == 15
    term.rules(points={"checkpoint_2": [{"r": 0.4, "points": 7.5}]})
    assert term.cells("checkpoint_2") == "- EX - - 7.5" and term.mark(ADA, "checkpoint_2").held
    term.rules()
    overrides.undo_override(term.change, "t1", "checkpoint_2")
    overrides.override(term.change, ADA, "checkpoint_2", "0", "copied")
    assert term.cells("checkpoint_2") == "0 EX - - 7.5" and term.attention() == []
    term.score("Alpha", 0.46, "day 3")
    overrides.override(term.change, CY, "checkpoint_1", "20", "")
    term.score("Ed", 0.41, "day 3")
    assert term.attention() == ["Ada: Checkpoint 2 is set to 0, but later work earns 15."]


def test_work_stays_with_those_who_were_on_the_team(term):
    term.score("Ada", 0.35, "day 3")
    term.at("day 5")
    decisions.move(term.change, ADA, "t2")
    term.at("day 9")
    term.score("Ada", 0.41, "day 4")  # graded after the move, and sent before it
    term.score("Ada", 0.46, "day 6")
    assert (term.cells("checkpoint_1"), term.cells("checkpoint_2")) == (
        "20 20 20 20 -",
        "15 5 15 15 -",
    )
    decisions.move(term.change, ED, "t1", term.time("day 3 23:59") + 1)
    assert term.cells("checkpoint_2") == "15 5 15 15 5"
    decisions.move(term.change, DI, "t1", events.START)
    assert term.cells("checkpoint_2") == "15 5 15 5 5"
    decisions.assign(term.change, term.records.work[3], ["t1"], "")
    assert term.cells("checkpoint_2") == "5 15 - 15 15"


@pytest.mark.parametrize("order", [1, -1])
def test_a_dated_move_leaves_what_was_due_before_it_in_either_order(term, order):
    term.at("day 30")
    steps = [
        lambda: term.score("Ada", 0.35, checkpoint="checkpoint_1"),
        lambda: decisions.mark(term.change, "t1", {"summary": "1", "method": "1"}),
        lambda: decisions.move(term.change, BO, "t2", term.time("day 27")),
    ]
    for step in steps[::order]:
        step()
    assert (term.cells("checkpoint_1"), term.cells("report")) == ("20 20 - - -", "2 2 - - -")


def test_a_corrected_time_decides_who_shares_the_work(term):
    term.at("day 5")
    decisions.move(term.change, ADA, "t2")
    work = term.records.work[term.program("Ada")]
    decisions.accept(term.change, work, [], term.time("day 4"), "")
    assert term.cells("hand_in") == "15 15 - - -"
    assert term.program("Ada", time="day 4", digest=work.arrival.digest) == work.number
    decisions.accept(term.change, work, [], None, "")
    assert term.cells("hand_in") == "15 - 15 15 -"


@pytest.mark.parametrize(
    ("time", "source", "upload", "points"),
    [
        ("day 13", "in", 0, 0),
        ("day 15", "in", 0, 20),
        ("day 13", "b", 0, 20),
        ("day 15", "b", 7, 0),
    ],
)
def test_times_that_come_later_are_the_same_uploads_only_if_they_can_be(
    term, time, source, upload, points
):
    term.at("day 14")
    same = {"digest": "same", "checkpoint": "checkpoint_1", "upload": upload}
    term.score("Alpha", 0.35, source="in", **same)
    with collected_notes():
        term.score("Alpha", 0.35, time, source=source, **same)
    assert term.mark(BO, "checkpoint_1").points == points


@pytest.mark.parametrize(("sender", "losers"), [("Ed", "Ada; Bo"), ("Ada", "Ed")])
def test_staff_are_told_when_a_late_joiner_and_their_team_do_not_share(term, sender, losers):
    term.score(sender, 0.1, "day 2")
    term.score(sender, 0.35, "day 3")
    term.score("Cy", 0.5, "day 3")
    term.at("day 5")
    decisions.move(term.change, ED, "t1")
    (said,) = term.attention()
    assert said.startswith(
        f"Ed joined Alpha after hand-in 2 came, so it does not count for {losers}."
    )
    term.add(events.Cleared(2))
    decisions.move(term.change, BO, "t2")  # an ordinary change of team is no doubt
    assert term.attention() == []


def test_why_a_hand_in_waits(term):
    term.add(events.TeamRenamed("t2", "Ada"), events.TeamRenamed("t2", "Beta"))
    term.send("Ada", {})
    term.send("x", {}, submitters=[{"email": "ada@x.edu"}, {"email": "cy@x.edu"}])
    term.send("y", {}, submitters=[{"email": "who@x.edu"}])
    assert [text.partition(".")[0] for text in term.attention()] == [
        "Hand-in 1 (Ada) could be by Ada or Beta",
        "Hand-in 2 (x) has submitters from different teams",
        "Hand-in 3 (y) matches nobody",
    ]


def test_a_site_takes_no_registration_away_if_it_came_too_late_or_the_rules_say_so(term):
    term.add(events.SiteOpened(in_time=False), events.TeamFormed("t3", "Late", on_site=True))
    term.add(events.Joined(ED, "t3", 1), events.Registered("t3", term.time("day 9")))
    assert term.cells("registration") == "5 5 5 5 0"
    term.add(events.SiteOpened())
    assert term.cells("registration") == "- - - - 0"
    term.rules(teams={"must_register": False})
    assert term.cells("registration") == "5 5 5 5 0"


def test_a_report_that_canvas_marks_late_needs_its_time():
    term = Term(late=LATE)
    term.send("Ed", box="report", marked_late=True)
    decisions.mark(term.change, ED, {"summary": "5", "method": "13"})
    assert term.mark(ED, "report").held and term.cells("report") == "- - - - -"


def test_only_those_who_are_enrolled_are_rows(term):
    term.score("Zed", 0.5, "day 2")
    term.add(events.Enrolled("p6", "unlisted", "Typo", "typo@x.edu"), events.Dropped(BO))
    assert term.attention() == [
        "Hand-in 1 (Zed) matches nobody. Give it an owner: course assign DIR 1 WHO"
    ]
    term.add(events.Joined("p6", "t1", 0), events.Voided(1))
    term.send("x", {}, submitters=[{"email": "ed@x.edu"}, {"email": "who@x.edu"}])
    term.send("y", {}, submitters=[{"email": "ed@x.edu"}])
    assert list(compute_marks(term.records)) == [ADA, CY, DI, ED]
    assert term.attention() == [
        "Typo (typo@x.edu) is in Alpha, but not on the roster, and so has no row.",
        "Hand-in 2 (x) has a submitter who is not known.",
    ]


def test_with_no_class_list_names_stand_for_the_class():
    term = Term(listed=False)
    with collected_notes():
        term.score("alfa", 0.5, "day 2", digest="same")
        term.score("alpha", 0.5, "day 2", digest="same")
    term.program("Alpha")
    overrides.excuse(term.change, "p2", "report", "ill")
    assert list(compute_marks(term.records)) == ["p2"] and term.cells("hand_in") == "15"
    assert term.attention() == []
    term.add(events.Enrolled("p3", "listed", "Ada"))
    assert list(compute_marks(term.records)) == ["p3"]
    assert "report for 'alpha' dates from before the class list" in term.attention()[-1]


def test_changes_name_each_cell_with_its_cause(term):
    term.lesson("Ed", 1, 1)
    before = cells_of(term.records)
    term.score("Beta", 0.35, "day 2")
    term.add(events.Dropped(ADA), events.Voided(1))
    found = changes_since(before, term.records)
    assert [(c.student, c.item, c.old, c.new, c.why[:16], c.old_why[:7]) for c in found] == [
        (ADA, "registration", "5", "", "No longer in the", "Put on "),
        (CY, "checkpoint_1", "", "20", "Hand-in 2 scored", "Nothing"),
        (DI, "checkpoint_1", "", "20", "Hand-in 2 scored", "Nothing"),
        (ED, "lesson_00", "2", "", "The item no long", "Hand-in"),
    ]


@pytest.mark.parametrize(
    ("old", "new", "gain"), [("5", "7.25", 2.25), ("5", "", -5), ("EX", "3", 3), ("", "EX", 0)]
)
def test_a_change_counts_a_blank_and_an_excusal_as_no_points(old, new, gain):
    assert MarkChange(ADA, "report", old, new, "", "").gain == gain


def test_every_kind_of_item_names_its_own_voided_hand_in(term):
    sent = {
        "lesson_00": term.lesson("Ada", 1, 1),
        "report": term.send("Alpha", box="report", team="t1", students=[ADA, BO]),
        "hand_in": term.send("Alpha", box="hand_in", team="t1", students=[ADA, BO]),  # not graded
        "checkpoint_1": term.score("Alpha", 0.41, "day 2"),
    }
    term.lesson("Cy", 1, 1)
    term.add(*map(events.Voided, sent.values()))
    for item, number in sent.items():
        why = term.mark(ADA, item).why
        assert why.count("was voided") == 1 and f"Hand-in {number} was voided" in why
    assert "voided" not in term.mark(ADA, "registration").why + term.mark(CY, "lesson_00").why


def test_late_predictions_displace_none_that_earn_as_much(term):
    term.rules(late=LATE)
    first = term.score("Alpha", 0.34, "day 13 09:00")
    term.score("Alpha", 0.39, "day 13 10:00")
    mark = term.mark(BO, "checkpoint_1")
    assert (mark.points, mark.work.number) == (18, first)


def test_a_pair_that_is_not_solved_is_named_whole(term):
    term.send("Ada", {"form": "lessons", "exercises": [{"name": "predict_model", "credit": 0}]})
    item = "lesson_09_task"
    assert "Not solved: train_model with predict_model, " in term.mark(ADA, item).why


def test_a_lesson_on_time_is_cited_before_a_late_one_that_earns_as_much(term):
    term.rules(late=LATE | {"floor": 1}, deadlines={"lesson_00": "day 3 23:59"})
    term.lesson("Ada", 1, 1, time="day 5")
    on_time = term.lesson("Ada", 1, 1, time="day 2")
    assert term.mark(ADA, "lesson_00").work.number == on_time


def test_a_lesson_that_is_split_over_hand_ins_says_that_only_one_counts(term):
    term.lesson("Ada", 1, 0)
    assert "only one" not in term.mark(ADA, "lesson_00").why
    term.lesson("Ada", 0, 1)
    mark = term.mark(ADA, "lesson_00")
    assert mark.points == 1 and "Hand-in 2 solves some of that, but only one" in mark.why
