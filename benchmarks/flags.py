"""Do the flags tell the kit's own decoders from honest versions of them?

python benchmarks/flags.py [--seed 7] [--tables FOLDER] [--networks]
"""

import argparse
from collections.abc import Sequence
from pathlib import Path

import numpy as np
from accuracy import read_tables
from honest_decoders import HONEST

import fingerflex_lib as ff
from fingerflex_lib.arrays import Array
from fingerflex_lib.decoders import RECIPES
from fingerflex_lib.grading.course import yardsticks
from fingerflex_lib.grading.course.sections import Review
from fingerflex_lib.grading.marks.flags import SAME_AS


def closest(thinned: Sequence[Array], kit: dict[str, Array]) -> str:
    theirs = yardsticks.outline(thinned)
    likeness = {name: float(np.mean(ours * theirs)) for name, ours in kit.items()}
    name = max(likeness, key=likeness.__getitem__)
    flagged = any(r > SAME_AS[one] for one, r in likeness.items())
    return f"r = {likeness[name]:.5f} with {name}, {'flagged' if flagged else 'not flagged'}"


def on_practice_data(seed: int, networks: bool) -> None:
    subjects = ff.simulate(seed, cache=False)
    scores, outlines = yardsticks.measure(subjects)
    kit = {name: outlines[f"{name}/test"] for name in scores}
    bar, share = yardsticks.too_good(scores), yardsticks.Yardsticks(scores).kept_share
    print(f"Too good: above {bar}. The kit's decoders keep {share:.0%} or more of their score.")

    def report(label: str, test: list[Array], hidden: list[Array]) -> None:
        board, final = (
            ff.score(test, subjects).mean,
            ff.score(hidden, subjects, segment="hidden").mean,
        )
        doubts = ["too good"] * (max(board, final) > bar)
        doubts += ["a drop"] * (board * share - final > Review().drop)
        alike = closest([one[:: yardsticks.THINNING] for one in test], kit)
        print(
            f"{label}: {board:.3f}, then {final:.3f}; {alike}; {doubts or 'no doubt'}", flush=True
        )

    for name, decode in HONEST.items():
        test, hidden = (
            [decode(s.train_ecog, s.train_glove, s.require(part)) for s in subjects]
            for part in ("test_ecog", "hidden_ecog")
        )
        report(f"honest {name}", test, hidden)
    ours = (*yardsticks.QUICK_DECODERS, "best") if networks else yardsticks.QUICK_DECODERS
    for name in ours:
        cohort = ff.Cohort.train(subjects, name, seed=1)
        report(f"our {name}, seed 1", cohort.predict(subjects), cohort.predict(subjects, "hidden"))


def on_real_tables(folder: Path, networks: bool) -> None:
    """Train on the first three quarters of each patient, and predict the rest."""
    tables = read_tables(folder)
    cut = len(tables[0].targets) * 3 // 4

    def predicted(name: str, seed: int) -> list[Array]:
        models = [ff.window_model(name, table.names, seed=seed) for table in tables]
        return [
            model.fit(table.features[:cut], table.targets[:cut]).predict(table.features[cut:])
            for model, table in zip(models, tables, strict=True)
        ]

    names = list(RECIPES if networks else yardsticks.QUICK_DECODERS)
    first = {name: predicted(name, 0) for name in names}
    scores = {
        name: {
            "test": float(
                np.mean([ff.mean_r(p, t.targets[cut:]) for p, t in zip(own, tables, strict=True)])
            )
        }
        for name, own in first.items()
    }
    bar = yardsticks.too_good({name: scores[name] for name in yardsticks.QUICK_DECODERS})
    print(f"Real tables. Too good: above {bar}.")
    kit = {name: yardsticks.outline(own) for name, own in first.items()}
    for name in names:
        alike = closest(predicted(name, 1), kit)
        print(f"our {name}: {scores[name]['test']:.3f}; on seed 1, {alike}", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Try the flags on honest and copied decoders.")
    parser.add_argument("--seed", type=int, default=7)
    parser.add_argument("--tables", type=Path)
    parser.add_argument("--networks", action="store_true", help="also train the networks")
    options = parser.parse_args()
    on_practice_data(options.seed, options.networks)
    if options.tables:
        on_real_tables(options.tables, options.networks)
