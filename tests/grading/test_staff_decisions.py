"""Whom a team's override or extension reaches. Columns are Ada, Bo, Cy, Di and Ed."""

import pytest

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.ledger import decisions
from fingerflex_lib.grading.ledger.timing import Calendar
from fingerflex_lib.grading.marks import overrides
from tests.grading.terms import ADA, BO, CY, ED, Term


@pytest.fixture
def term():
    return Term()


def move(term, when, student, team):
    term.at(when)
    decisions.move(term.change, student, team)


def extend(term, owner, item, until):
    decisions.extend(term.change, owner, item, term.records.rules.moment(until))


@pytest.mark.parametrize(
    ("betas", "points", "cells"),
    [
        (0.41, "12", "12 12 5 5 12"),
        (0.46, "12", "15 12 15 15 12"),  # Ada earned more with Beta
        (0.1, "3", "3 3 0 0 3"),
        (0.1, "0", "0 0 0 0 0"),
    ],
)
def test_it_reaches_the_authors_and_those_on_the_team_when_it_was_due(term, betas, points, cells):
    term.score("Alpha", 0.41, "day 2")
    move(term, "day 5", ADA, "t2")
    move(term, "day 5", ED, "t1")
    term.score("Beta", betas, "day 6")
    move(term, "day 25", CY, "t1")
    overrides.override(term.change, "t1", "checkpoint_2", points, "")
    assert term.cells("checkpoint_2") == cells


def test_an_excusal_takes_nothing_that_was_earned_with_another_team(term):
    term.rules(points={"checkpoint_2": [{"r": 0.4, "points": 0.5}]})
    term.score("Beta", 0.41, "day 2")
    move(term, "day 5", CY, "t1")
    overrides.excuse(term.change, "t1", "checkpoint_2", "ill")
    assert term.cells("checkpoint_2") == "EX EX 0.5 0.5 -"


@pytest.mark.parametrize(
    ("item", "cells"), [("hand_in", "1 1 - - -"), ("registration", "1 1 5 5 1")]
)
def test_one_who_joins_later_shares_only_what_is_no_teams_work(term, item, cells):
    term.rules(points={"registration": 5})
    move(term, "day 60", ED, "t1")
    overrides.override(term.change, "t1", item, "1", "")
    assert term.cells(item) == cells


@pytest.mark.parametrize("how", ["sent", "on paper", "missing"])
def test_a_reports_override_is_for_those_who_wrote_it(term, how):
    term.at("day 10")
    if how == "sent":
        term.send("Alpha", time="day 10", box="report")
    if how == "on paper":
        decisions.mark(term.change, "t1", {"summary": "1", "method": "1"})
    move(term, "day 15", ED, "t1")
    move(term, "day 60", CY, "t1")
    overrides.override(term.change, "t1", "report", "9", "")
    assert term.cells("report") == ("9 9 - - 9" if how == "missing" else "9 9 - - -")


def test_only_what_was_decided_can_be_undone(term):
    overrides.override(term.change, "t1", "checkpoint_1", "3", "")
    with pytest.raises(InputError, match=r"Ada has no override of .* There is one for Alpha"):
        overrides.undo_override(term.change, ADA, "checkpoint_1")
    with pytest.raises(InputError, match="Alpha has no excusal"):
        overrides.undo_override(term.change, "t1", "checkpoint_1", excusal=True)
    assert term.cells("checkpoint_1") == "3 3 - - -"


def test_a_team_has_the_time_that_all_its_members_have(term):
    def closes(owner):
        return Calendar(term.records).closes("report", owner)

    usual = closes("t1")
    extend(term, ADA, "report", "day 50 11:59")
    assert (closes("t1"), closes(ADA), closes(BO)) == (usual, term.time("day 50 12:00"), usual)
    extend(term, BO, "report", "day 40 11:59")
    assert closes("t1") == term.time("day 40 12:00")


def test_a_lesson_sent_on_the_site_has_the_extension_of_its_senders_team():
    deadlines = {"lesson_00": "day 3", "hand_in": "day 25"}
    term = Term(deadlines=deadlines, extensions={"Di": {"lesson_00": "day 9"}})
    extend(term, "t1", "lesson_00", "day 9")
    for name in ("Ada", "Cy", "Ed"):
        work = term.records.work[term.lesson(name, 1, 1, 1, time="day 8")]
        work.team, work.students = "", list(work.senders)  # as the site records it
        timing = Calendar(term.records).timing(work, "lesson_00", work.senders[0])
        assert timing.is_on_time == (name != "Ed")


def test_marks_are_held_when_another_report_comes_to_count(term):
    term.send("Alpha", time="day 10", box="report")
    decisions.mark(term.change, "t1", {"summary": "5"})
    assert "earlier marks" not in term.mark(ADA, "report").why
    decisions.mark(term.change, "t1", {"method": "13"})
    assert term.cells("report") == "18 18 - - -"
    term.send("Alpha", time="day 11", box="report")
    mark = term.mark(ADA, "report")
    assert mark.held and mark.points is None and "the earlier marks are not for it" in mark.why
