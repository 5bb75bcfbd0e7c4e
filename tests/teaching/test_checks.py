import ast
import inspect
from functools import cache

import numpy as np
import pytest

import fingerflex_lib as ff
from fingerflex_lib.teaching import check, checking, hint, my_progress, use
from fingerflex_lib.teaching.checking import evaluate
from fingerflex_lib.teaching.exercises import BY_LESSON, EXERCISES
from tests.helpers import ROOT
from tests.teaching.answers import PRELUDE, RIGHT, WRONG


@cache
def defined_in(folder):
    """The exercises' functions, exactly as the lessons have them."""
    scope = {}
    exec(PRELUDE, scope)
    for lesson, exercises in BY_LESSON.items():
        (path,) = (ROOT / folder).glob(f"{lesson:02}_*.py")
        names = [exercise.name for exercise in exercises]
        body = ast.parse(path.read_text(encoding="utf-8")).body
        found = [node for node in body if isinstance(node, ast.FunctionDef) and node.name in names]
        assert [node.name for node in found] == names
        exec(compile(ast.Module(found, []), path, "exec"), scope)
    return scope


def answer(name, expression):
    solution = defined_in("solutions")[name]
    scope = defined_in("solutions") | {"sol": solution}
    exec(f"def {name}{inspect.signature(solution)}: return {expression}", scope)
    return scope[name]


@pytest.mark.parametrize("name", EXERCISES)
def test_the_stub_is_not_attempted(name):
    assert evaluate(defined_in("notebooks")[name]).outcome == "not attempted"


@pytest.mark.parametrize("name", EXERCISES)
def test_two_different_solutions_are_right_on_every_seed(name):
    assert name in RIGHT and name in WRONG, f"add answers for {name} to tests/teaching/answers.py"
    for function in (defined_in("solutions")[name], answer(name, RIGHT[name])):
        for seed in range(12):
            verdict = evaluate(function, seed=seed)
            assert verdict.outcome == "right", verdict.message


@pytest.mark.parametrize(
    ("name", "expression"), [(name, wrong) for name in EXERCISES for wrong in WRONG.get(name, ())]
)
def test_wrong_answers_are_recognised_by_name(name, expression):
    for seed in range(4):
        verdict = evaluate(answer(name, expression), seed=seed)
        assert verdict.outcome in ("wrong", "raised") and verdict.credit < 1
        assert verdict.mistake == WRONG[name][expression], verdict.message


@pytest.mark.parametrize("name", EXERCISES)
def test_every_known_mistake_has_a_wrong_answer_above(name):
    assert {mistake.name for mistake in EXERCISES[name].mistakes} <= set(WRONG[name].values())


@pytest.mark.parametrize("name", EXERCISES)
def test_nonsense_gets_a_verdict_and_never_breaks_the_check(name):
    nonsense = [
        "None",
        "'text'",
        "np.nan",
        "[]",
        "[1, [2, 3]]",
        "[None, None]",
        "np.ones((2, 3, 4, 5))",
    ]
    for expression in [
        *nonsense,
        "{}",
        "print",
        "1 / 0",
        "np.array([None, 1])",
        "1j",
        "[['a', 1]] * 2",
    ]:
        verdict = evaluate(answer(name, expression))
        assert verdict.outcome in ("wrong", "raised") and verdict.message


@pytest.mark.parametrize("name", EXERCISES)
def test_the_stand_in_takes_the_same_arguments_and_does_the_same_job(name):
    exercise, solution = EXERCISES[name], defined_in("solutions")[name]
    stand_in = use(defined_in("notebooks")[name])
    case = exercise.cases(np.random.default_rng(0))[0]
    value = stand_in(**inspect.signature(solution).bind(*case).arguments)
    if name == "get_windowed_feats":  # it is judged with probes, which the stand-in does not call
        assert value.shape == (19, 12)
    else:
        verdict = checking.judge(exercise, [case], [checking.running.run_case(lambda: value, ())])
        assert verdict.outcome == "right"
    assert evaluate(stand_in).outcome == "not attempted"


def test_there_are_enough_exercises_and_their_inputs_are_fresh():
    assert len(EXERCISES) == sum(map(len, BY_LESSON.values())) >= 45
    for exercise in EXERCISES.values():
        assert len({repr(exercise.cases(np.random.default_rng(seed))) for seed in range(9)}) > 1


def test_calling_the_library_is_not_an_answer():
    def count_windows(n_samples, length, step):
        return ff.WindowGrid(length, step).count(n_samples)

    assert evaluate(count_windows).mistake == "the library's version"


def test_an_answer_may_call_the_stand_in_of_an_earlier_exercise():
    function = answer(
        "get_features",
        "np.column_stack([filtered_window.mean(0), *[earlier(filtered_window, fs, "
        "*b) for b in BANDS]])",
    )
    function.__globals__["earlier"] = use(defined_in("notebooks")["band_magnitude"])
    assert evaluate(function).outcome == "right"


def test_an_endless_loop_is_stopped(monkeypatch):
    def take_windows(buffer, length, step):
        while True:
            pass

    monkeypatch.setattr(checking, "TIME_LIMIT_SECONDS", 0.1)
    assert "never end" in evaluate(take_windows).message


def test_hints_come_one_at_a_time_and_progress_follows_the_checks(capsys):
    first, second = EXERCISES["blend"].hints
    hint("blend")
    shown = capsys.readouterr().out
    assert first in shown and second not in shown
    hint(defined_in("notebooks")["blend"])
    assert second in capsys.readouterr().out
    check(defined_in("solutions")["blend"])
    check(answer("best_split", "0"))
    my_progress(9)
    assert "1 of 4 solved" in capsys.readouterr().out


def test_a_students_text_stays_text():
    assert "<script>" not in checking.Message("a", "<script>")._repr_html_()
