"""Which program counts, its rank and its prize, and the flags."""

import numpy as np
import pytest
from scipy import stats

from fingerflex_lib.grading.course.yardsticks import Yardsticks, outline, too_good
from fingerflex_lib.grading.ledger import decisions, events
from fingerflex_lib.leaderboard.board import visible_board
from fingerflex_lib.leaderboard.consequences import Situation, consequences
from tests.grading.terms import ADA, BO, CY, ED, Term

PRIZES = {"prizes": ["gold", "silver"]}
SCORES = {"baseline": {"test": 0.4, "hidden": 0.2}, "reference": {"test": 0.7, "hidden": 0.65}}


@pytest.fixture
def term():
    return Term(points=PRIZES)


def entry(term, team="Alpha"):
    return term.standings()[team].entry.number


def flags(term):
    return {name: one.flags for name, one in term.standings().items() if one.flags}


def curves(r=1.0, seed=0):
    """Predictions that have exactly this r with those for r = 1."""
    first, other = (stats.zscore(np.random.default_rng(n).normal(size=(99, 5))) for n in (99, seed))
    other = stats.zscore(other - first * (other * first).mean(axis=0))
    return {"subject_0": r * first + np.sqrt(1 - r**2) * other, "redraws": np.zeros(3)}


def test_the_last_program_on_time_is_ranked(term):
    term.program("Bo", 0.2, "day 22")
    term.program("Ada", 0.6, "day 21")
    term.program("Ada", 0.5, "day 25 00:05")
    term.lesson("Alpha", 1, 1)
    term.program("Beta", 0.7, "day 26")
    term.program("Beta", 0.6, "day 25")
    term.program("Ed", 0.9, "day 20")
    term.program("Ed", None, "day 21")
    found = term.standings()
    assert [(s.team, s.entry.number, s.rank, s.final.status) for s in found.values()] == [
        ("Alpha", 1, 1, "ok"),
        ("Beta", 6, None, "late"),
        ("Ed", 8, None, "error"),
    ]
    assert found["Beta"].final.message == "It came after the deadline of 25 Mar 2030 23:59."
    assert (found["Alpha"].total, found["Beta"].total, found["Alpha"].points["report"]) == (
        22,
        5,
        None,
    )
    assert not found["Alpha"].rivals
    term.add(events.Accepted(6, ["hand_in"]))
    assert [(s.team, s.rank) for s in term.standings().values()][:2] == [("Beta", 1), ("Alpha", 2)]


def test_a_program_with_no_time_follows_those_seen_before_it(term):
    term.program("Alpha", time="day 20")
    term.program("Alpha")
    assert entry(term) == 2
    term.at("day 2")
    term.program("Alpha", None)
    assert entry(term) == 3
    term.program("Alpha", time="day 19")
    assert entry(term) == 3
    term.program("Alpha", time="day 21")
    assert entry(term) == 5 and not flags(term)


def test_canvas_numbers_give_the_order_and_an_unknown_order_is_flagged(term):
    term.program("ada", canvas_id="101", upload=900)
    term.at("day 3")
    term.program("bo", canvas_id="102", upload=800)
    term.program("Cy", None)
    term.program("Di")
    assert (entry(term), entry(term, "Beta")) == (1, 4)
    assert flags(term) == {
        "Beta": [
            "Hand-in 4 is ranked, but it is not known to be later than 3. "
            "Give their times, or void one."
        ]
    }
    term.program("Bo", time="day 9", upload=5)
    assert entry(term) == 5


def test_who_has_a_standing(term):
    term.lesson("Ada", 1, 1)
    term.program("Ed")
    term.add(events.TeamFormed("t3", "Empty"), events.Awarded("t2", "Persistence"))
    decisions.mark(term.change, "t2", {}, "Well done.")
    decisions.mark(term.change, "t1", {"summary": "1"})
    term.score("Beta", 0.2, "day 3")
    for student in term.records.members_of("t2"):
        decisions.move(term.change, student, "t1")
    decisions.move(term.change, ED, "t1")
    found = term.standings()
    assert [(s.team, len(s.people), s.awards, s.comments) for s in found.values()] == [
        ("Ed", 1, [], []),
        ("Alpha", 5, [], []),
        ("Beta", 0, ["Persistence"], ["Well done."]),
    ]
    assert found["Alpha"].final is None and found["Alpha"].leaderboard is None


def test_a_team_of_one_has_its_members_work_and_deadlines(term):
    term.program("Ed", time="day 26")
    term.score("Ed", 0.35, "day 3")
    decisions.form_team(term.change, "Solo", [ED], None, "")
    decisions.extend(term.change, ED, "hand_in", term.records.rules.moment("day 27"))
    found = term.standings()
    assert list(found) == ["Solo", "Alpha", "Beta"] and found["Solo"].total == 40


def test_a_team_that_has_changed_since_its_program_is_flagged(term):
    term.program("Alpha")
    decisions.move(term.change, ADA, "t2")
    assert flags(term) == {
        "Alpha": [
            "The team has changed since hand-in 1, whose rank and any prize are those of Ada; Bo."
        ]
    }


def test_a_group_on_no_team_is_ranked_once(term):
    decisions.move(term.change, BO, "")
    term.program("x", submitters=[{"email": "ed@x.edu"}, {"email": "bo@x.edu"}])
    assert [(s.team, s.rank) for s in term.standings().values() if s.entry] == [("Ed", 1)]
    assert term.cells("hand_in") == "- 15 - - 15"


def test_the_leaderboard_score_is_the_best_before_the_competition_ends(term):
    for r, time in ((0.3, "day 2"), (0.5, "day 24 22:59"), (0.4, "day 4"), (0.7, "day 24 23:00")):
        term.score("Alpha", r, time)
    term.score("Alpha", 0.65, "day 13", checkpoint="checkpoint_1")
    term.score("Alpha", 0.66, "day 5", box="hand_in")
    term.rules(points={"checkpoint_1": [{"r": 0.3, "points": 20}]})
    standing = term.standings()["Alpha"]
    assert standing.leaderboard == 0.65
    assert [r.status for r in standing.results.values()] == ["ok"] * 3 + ["late"] * 2 + ["ok"]
    assert list(standing.results[1].details["checkpoints"].values()) == [True, False, False]
    assert (standing.results[6].site_team, standing.results[1].site_team) == ("1", "")
    term.at("day 15")
    term.score("Beta", 0.5)
    assert term.standings()["Beta"].results[7].notes == [
        "It has no time, so it does not count for checkpoint 1."
    ]
    assert standing.results[1].notes == []


def test_ties_share_a_rank_and_a_prize_and_close_scores_share_a_range(term):
    spread = np.linspace(-1, 1, 2001)  # 95% of it is within 0.95
    decisions.form_team(term.change, "Gamma", [BO], None, "")
    decisions.form_team(term.change, "Delta", [CY], None, "")
    redraws = {
        "Alpha": 0.6,
        "Beta": 0.6,
        "Ed": 0.506 + spread / 10,
        "Gamma": 0.3,
        "Delta": 0.204 + spread / 10,
    }
    for name, values in redraws.items():
        arrays = curves(0, len(term.records.work)) | {"redraws": values + 0 * spread}
        term.program(name, round(float(np.mean(values)), 3), arrays=arrays)
    assert [(s.team, s.rank, s.could_be, s.prize) for s in term.standings().values()] == [
        ("Alpha", 1, (1, 3), "gold"),
        ("Beta", 1, (1, 3), "gold"),
        ("Ed", 3, (1, 3), ""),
        ("Gamma", 4, (4, 4), ""),
        ("Delta", 5, (5, 5), ""),
    ]


def test_a_prize_passes_on_from_a_team_that_has_left_the_class(term):
    for name, r in (("Alpha", 0.6), ("Beta", 0.5), ("Ed", 0.4)):
        term.program(name, r)
    term.add(events.Dropped(ADA))
    assert [s.prize for s in term.standings().values()] == ["gold", "silver", ""]
    term.add(events.Withdrawn(BO))
    assert [s.prize for s in term.standings().values()] == ["", "gold", "silver"]


def test_a_team_is_not_ranked_on_an_old_program_while_a_newer_one_waits(term):
    term.program("Alpha", 0.6, "day 20")
    term.send("Alpha", time="day 21", box="hand_in")
    alpha = term.standings()["Alpha"]
    assert (alpha.entry.number, alpha.rank, alpha.is_pending) == (2, None, True)
    assert term.attention() == ["Ada; Bo: Hand-in 2 is not graded yet."]


def test_the_kits_own_program_takes_no_prize_until_it_is_cleared(term):
    term.program("Alpha", 0.6, kits_own=["the ready-made best decoder", "the bundle's template"])
    term.program("Beta", 0.5)
    term.program("Ed", 0.4)
    term.lesson("Cy", 1, 1, kits_own=["the published solution of lesson 00"])
    assert [(s.rank, s.prize) for s in term.standings().values()] == [
        (1, ""),
        (2, "gold"),
        (3, "silver"),
    ]
    assert flags(term) == {
        "Alpha": [
            "Hand-in 1 is the kit's own work: it has the ready-made best decoder; the bundle's "
            "template. It takes no prize until staff clear it."
        ],
        "Beta": [
            "Hand-in 4 (Cy) is the kit's own work: it has the published solution of lesson 00."
        ],
    }
    assert term.cells("hand_in") == "- - 15 15 15"
    term.add(events.Cleared(1))
    assert term.cells("hand_in") == "15 15 15 15 15"
    assert [s.prize for s in term.standings().values()] == ["gold", "silver", ""]
    assert list(flags(term)) == ["Beta"]


@pytest.mark.parametrize(
    ("decoder", "r", "is_flagged"),
    [
        *((name, r, r > 0.99999) for name in ("baseline", "ridge") for r in (0.9999, 0.999999)),
        *((name, r, r > 0.95) for name in ("causal", "reference", "best") for r in (0.945, 0.955)),
    ],
)
def test_the_kits_own_predictions_are_known(term, decoder, r, is_flagged):
    ours = outline([curves()["subject_0"]])
    term.yardsticks = Yardsticks(outlines={f"{decoder}/test": ours, f"{decoder}/hidden": -ours})
    term.score("Alpha", 0.35, "day 2", arrays=curves(r))
    term.score("Alpha", 0.39, "day 15")
    term.program("Beta", arrays=curves(r))
    term.program("Ed", arrays=curves(-r))
    said = f"is the kit's own work: it has the predictions of the ready-made {decoder} decoder."
    is_barred = is_flagged and decoder != "baseline"
    assert sorted(flags(term)) == ["Alpha"] * is_flagged + ["Ed"] * is_barred
    assert all(said in found[0] for found in flags(term).values())
    assert term.standings()["Ed"].is_barred == is_barred


def test_too_good_and_a_drop_go_by_the_kits_own_decoders(term):
    term.yardsticks = Yardsticks(SCORES)
    term.rules(review={"too_good": too_good(SCORES)})
    for name, board, hidden in (("Alpha", 0.9, 0.36), ("Beta", 0.901, 0.34), ("Ed", 0.2, 0.91)):
        term.score(name, board, "day 2")
        term.program(name, hidden)
    assert flags(term) == {
        "Ed": ["Hand-in 6 scores 0.910. A score above 0.9 is beyond what is known to be possible."],
        "Beta": [
            "Hand-in 3 scores 0.901. A score above 0.9 is beyond what is known to be possible.",
            "The score fell from 0.901 on the leaderboard to 0.340 in hand-in 4. "
            "The kit's decoders keep 50% or more.",
        ],
    }
    term.program("Alpha", None, "day 20")
    term.add(*map(events.Cleared, (3, 4, 6)))
    assert not flags(term)


def test_the_yardsticks(term):
    def scores(test, hidden):
        return {"a": {"test": test, "hidden": hidden}}

    assert [too_good(scores(r, 0.1)) for r in (0.2, 0.613, 0.85)] == [0.69, 0.81, 0.99]
    assert too_good({"best": {"test": 0.8}}) == 0.85
    shares = [Yardsticks(scores(*pair)).kept_share for pair in ((0.1, 0), (0.4, 0.5), (0.11, -0.1))]
    assert shares == [1, 1, 0]
    bars = []
    for layout, written in ((1, 0.69), (1, 0.5), (2, 0.69)):
        term.rules(format=layout, review={"too_good": written})
        bars.append(Yardsticks(SCORES).bar(term.records.rules))
    assert bars == [0.9, 0.5, 0.69]


def test_a_late_mark_that_an_extension_hides_is_flagged(term):
    for name in ("Alpha", "Beta"):
        term.program(name, marked_late=True)
    term.lesson("Alpha", 1, 1, marked_late=True)
    term.program("Ed", time="day 2", marked_late=True)
    term.rules(extensions={"Alpha": {"hand_in": "day 30"}})
    assert flags(term) == {
        "Alpha": ["Canvas marks hand-in 1 late, and it was accepted. Check its time."]
    }
    term.add(events.Accepted(1, ["hand_in"]))
    assert not flags(term)


def test_lookalikes_are_flagged_unless_they_are_honest_baselines(term):
    for name, student in (("Gamma", ADA), ("Delta", CY)):
        decisions.form_team(term.change, name, [student], None, "")
    for name, r in (("Alpha", 1), ("Beta", 0.9995), ("Delta", 1), ("Ed", 0.998), ("Gamma", 1)):
        term.score(name, 0.3, "day 2", arrays=curves(r, len(term.records.work)))
    term.program("Ed", arrays=curves())
    same = "predictions are nearly the same as those of"
    assert flags(term)["Beta"] == [f"Hand-in 2's {same} Alpha, Delta, Gamma."]
    term.score("Ed", 0.31, "day 2", arrays=curves())
    term.add(events.Cleared(2))
    assert flags(term)["Alpha"] == [f"Hand-in 1's {same} Beta, Delta, Ed and 1 more."]
    assert "Beta" not in flags(term)
    for r, count in ((0.89, 4), (0.91, 0), (1, 4)):
        term.yardsticks = Yardsticks(
            outlines={"baseline/test": outline([curves(r, 7)["subject_0"]])}
        )
        assert sum(same in found[-1] for found in flags(term).values()) == count


def lesson_with(term, name, outcome="right", **sizes):
    """Hand in answers of these sizes, which are the same code whoever hands them in."""
    exercises = [{"name": one, "lesson": 0, "credit": 1, "outcome": outcome} for one in sizes]
    answers = {f"{one} digest": size for one, size in sizes.items()}
    return term.send(
        name, {"form": "lessons", "score": 1, "exercises": exercises, "answers": answers}
    )


@pytest.mark.parametrize(
    ("sizes", "named"),
    [
        ({"to_samples": 59}, None),
        ({"to_samples": 60}, "to_samples"),
        ({"to_samples": 30, "channel_ranges": 30}, "channel_ranges, to_samples"),
    ],
)
def test_the_same_answers_are_flagged_if_they_are_long_enough(term, sizes, named):
    lesson_with(term, "Ada", **sizes), lesson_with(term, "Cy", **sizes)
    said = f"Hand-in 1 (Ada) has the same code as hand-in 2 (Cy), for {named}."
    assert term.standings()["Alpha"].flags == ([said] if named else [])


def test_no_copy_is_made_of_ones_own_work_of_a_voided_one_or_of_a_stub(term):
    lesson_with(term, "Ada", to_samples=99), lesson_with(term, "Ada", to_samples=99)
    term.add(events.Voided(lesson_with(term, "Cy", to_samples=99)))
    lesson_with(term, "Ed", "not attempted", to_samples=99)
    assert [flag for one in term.standings().values() for flag in one.flags] == []


def test_staff_see_the_leaderboards_score_though_it_was_late_for_its_checkpoint(term):
    closes = term.records.rules.closes("checkpoint_1")
    term.score("Alpha", 0.1, closes - 600, checkpoint="checkpoint_1")
    term.score("Alpha", 0.4, closes + 600, checkpoint="checkpoint_1")
    term.score("Alpha", 0.6, "day 99", checkpoint="checkpoint_1")
    (line,) = visible_board(term.records, term.time("day 100"))
    assert term.standings()["Alpha"].leaderboard == line.best == 0.4


def test_a_team_that_makes_room_is_named_if_a_prize_is_at_stake():
    term = Term(points={"prizes": ["A mug"]})
    for name, r in (("Alpha", 0.5), ("Beta", 0.4), ("Ed", 0.3)):
        term.program(name, r)
    before = Situation.of(term.records, 0)
    term.add(events.Voided(1))
    said = consequences(before, Situation.of(term.records, 0), term.records)
    assert [one.partition(" in the final")[0] for one in said] == [
        "Alpha goes from rank 1 (r = 0.500) to unranked",
        "Beta goes from rank 2 (r = 0.400) to rank 1 (r = 0.400)",
    ]
