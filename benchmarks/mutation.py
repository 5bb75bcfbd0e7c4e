"""Make one small fault at a time in the marks, the rules and the score, and see if a test fails.

python benchmarks/mutation.py [PART_OF_A_PATH]      (needs fork, so not Windows)

Each fault is made in memory, in a forked process, so no file is touched. Constants and properties
are changed too, which is why this does not use a tool that only swaps whole functions.
"""

import ast
import gc
import importlib
import os
import signal
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from importlib.machinery import SourceFileLoader
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
QUICK = ("marks", "standings", "rulebook", "assessment", "staff_decisions")
MARKS = [f"tests/grading/test_{name}.py" for name in QUICK]
TESTS_OF = {
    "grading/marks/*.py": MARKS,
    "grading/ledger/timing.py": MARKS,
    "grading/course/rules.py": MARKS,
    "grading/course/sections.py": MARKS,
    "grading/course/deadlines.py": MARKS,
    "grading/course/items.py": MARKS,
    "evaluation/*.py": ["tests/evaluation"],
}
SECONDS = 30  # a fault that hangs a test is caught
SWAPS: dict[type, type] = {
    **{ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt},
    **{ast.Eq: ast.NotEq, ast.NotEq: ast.Eq, ast.In: ast.NotIn, ast.NotIn: ast.In},
    **{ast.Is: ast.IsNot, ast.IsNot: ast.Is, ast.And: ast.Or, ast.Or: ast.And},
    **{ast.Add: ast.Sub, ast.Sub: ast.Add, ast.Mult: ast.Div, ast.Div: ast.Mult},
    **{ast.FloorDiv: ast.Mult, ast.BitOr: ast.BitAnd, ast.USub: ast.UAdd},
}
NAMES = {"min": "max", "max": "min", "any": "all", "all": "any"}
# Faults that matter most, as the text before and after. Every one must be caught.
NAMED = [
    ("evaluation/correlation.py", "r.ravel()[list(scored_columns(names))]", "r"),
    ("evaluation/scoring.py", "[2.5, 97.5]", "[10, 90]"),
    ("evaluation/scoring.py", "BLOCK_SECONDS = 4.0", "BLOCK_SECONDS = 0.4"),
    ("grading/marks/ranking.py", "[2.5, 97.5]", "[10, 90]"),
    ("grading/marks/offers.py", "or not rules.points.hand_in_must_run", "or True"),
    ("grading/marks/points.py", "full if is_on_time else 0", "full"),
    (
        "grading/ledger/timing.py",
        "if work.time is not None:",
        "if work.time and item == 'hand_in':",
    ),
]


@dataclass(frozen=True)
class Fault:
    path: Path
    source: str
    label: str
    tests: list[str]


def variants(node: ast.AST) -> Iterator[tuple[str, Any]]:
    """Yield each field of a node that can be made wrong, with its wrong value."""
    match node:
        case ast.Compare(ops=ops):
            for index, op in enumerate(ops):
                yield "ops", [*ops[:index], SWAPS[type(op)](), *ops[index + 1 :]]
        case ast.BinOp() | ast.BoolOp() | ast.UnaryOp() | ast.AugAssign() if type(node.op) in SWAPS:
            yield "op", SWAPS[type(node.op)]()
        case ast.UnaryOp(op=ast.Not()):
            yield "operand", ast.UnaryOp(ast.Not(), node.operand)
        case ast.If() | ast.IfExp():
            yield "test", ast.UnaryOp(ast.Not(), node.test)
        case ast.Constant(value=bool() as value):
            yield "value", not value
        case ast.Constant(value=int() | float() as number):
            yield "value", number + 1 if isinstance(number, int) else number * 2 or 1
        case ast.Name(id=name) if name in NAMES:
            yield "id", NAMES[name]


def running_parts(node: ast.AST) -> Iterator[ast.AST]:
    """Walk a tree, leaving out annotations and the options of decorators."""
    yield node
    for name, value in ast.iter_fields(node):
        if name not in ("annotation", "returns", "decorator_list"):
            for child in value if isinstance(value, list) else [value]:
                yield from running_parts(child) if isinstance(child, ast.AST) else ()


def faults_in(path: Path, tests: list[str]) -> Iterator[Fault]:
    tree = ast.parse(text := path.read_text("utf-8"))
    for node in list(running_parts(tree)):
        for name, wrong in list(variants(node)):
            right, before = getattr(node, name), ast.unparse(node).partition("\n")[0]
            setattr(node, name, wrong)
            after = ast.unparse(node).partition("\n")[0]
            label = f"{path.name}:{getattr(node, 'lineno', 0)}: {before[:70]} -> {after[:70]}"
            yield Fault(path, ast.unparse(tree), label, tests)
            setattr(node, name, right)
    for name, old, new in NAMED:
        if path.as_posix().endswith(name):
            assert old in text, old
            yield Fault(path, text.replace(old, new), f"NAMED {name}: {old} -> {new}", tests)


def is_caught(fault: Fault) -> bool:
    if child := os.fork():
        return os.waitpid(child, 0)[1] != 0
    signal.alarm(SECONDS)
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    usual = SourceFileLoader.get_code

    def get_code(loader: SourceFileLoader, name: str) -> Any:
        is_ours = Path(loader.path) == fault.path
        return compile(fault.source, loader.path, "exec") if is_ours else usual(loader, name)

    SourceFileLoader.get_code = get_code  # type: ignore[assignment, method-assign]
    try:
        quick = ["-x", "--tb=no", "-m", "not slow", "-p", "no:cacheprovider"]
        quick += ["-o", "addopts=--import-mode=importlib"]
        os._exit(importlib.import_module("pytest").main([*quick, *fault.tests]))
    finally:
        os._exit(1)


def warm_up() -> None:
    """Load the libraries once here, and not in every child. The kit itself is then forgotten."""
    sys.path.insert(0, str(ROOT))
    for name in ("tests.conftest", "tests.grading.terms", "tests.evaluation.test_validation"):
        importlib.import_module(name)
    for name in [name for name in sys.modules if name.startswith(("fingerflex_lib", "tests"))]:
        del sys.modules[name]
    gc.freeze()


def main(part: str = "") -> None:
    os.chdir(ROOT)
    os.environ.update(
        OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", PYTEST_DISABLE_PLUGIN_AUTOLOAD="1"
    )
    warm_up()
    for pattern, tests in TESTS_OF.items():
        paths = [
            path for path in sorted(ROOT.glob(f"fingerflex_lib/{pattern}")) if part in str(path)
        ]
        if not paths:
            continue
        assert not is_caught(Fault(ROOT, "", "no fault", tests)), "the tests fail as it is"
        faults = [fault for path in paths for fault in faults_in(path, tests)]
        caught = 0
        for fault in faults:
            if is_caught(fault):
                caught += 1
            else:
                print(f"  survived {fault.label}", flush=True)
        print(
            f"{pattern}: {caught} of {len(faults)} caught, {caught / len(faults):.1%}", flush=True
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
