"""Score the named decoders on real patients.

python benchmarks/accuracy.py --tables FOLDER        four blocked folds on sub1.npz .. sub3.npz
python benchmarks/accuracy.py --competition FOLDER   the official split, beside published scores
"""

import argparse
import os
import time
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

import fingerflex_lib as ff
from fingerflex_lib.arrays import Array
from fingerflex_lib.decoders import RECIPES

# Second-hand, from later papers' tables.
PUBLISHED = (
    ("Flamary and Rakotomamonjy", 0.42, ""),
    ("Liang and Bougrain (the winner)", 0.46, ""),
    ("Xie et al. 2018", 0.52, "five fingers"),
    ("Yao, Zhu and Shoaran 2022", 0.54, "five fingers"),
    ("FingerFlex 2022", 0.67, "epoch chosen on the test set; 0.60 when reproduced without that"),
    ("DTCNet 2025", 0.69, "no validation split; reproduced at 0.52 and 0.68"),
)
BURST_WINDOWS, BURST_SIZE = 400, 800  # 20 s, at 800 times the usual size


@dataclass(frozen=True)
class Table:
    features: Array
    targets: Array
    names: list[str]


def read_tables(folder: Path) -> list[Table]:
    files = [np.load(folder / f"sub{number}.npz") for number in (1, 2, 3)]
    return [Table(f["features"], f["targets"], f["feature_names"].tolist()) for f in files]


def validate(name: str, table: Table, seed: int = 0) -> tuple[float, float, float]:
    """Return r of the joined out-of-fold predictions, what a burst costs, and seconds a fit.

    The burst hits the most informative channel, for 20 s of every 50 s fold.
    """
    clean, damaged = np.zeros((2, *table.targets.shape))
    scales_with_voltage = np.array(table.names) != "crossings"
    seconds = []
    for train, test in ff.BlockedFolds().split(table.features):
        start = time.perf_counter()
        model = ff.window_model(name, table.names, seed=seed)
        model.fit(table.features[train], table.targets[train])
        seconds.append(time.perf_counter() - start)
        features = table.features[test]
        clean[test] = model.predict(features)
        channel = ff.features.select_channels(table.features[train], table.targets[train], 1)[0]
        features[300 : 300 + BURST_WINDOWS, channel, scales_with_voltage] *= BURST_SIZE
        damaged[test] = model.predict(features)
    r = ff.mean_r(clean, table.targets)
    return r, r - ff.mean_r(damaged, table.targets), float(np.mean(seconds))


def mislabelled(table: Table) -> Table:
    """Shuffle the labels in 4 s blocks. They still look like movement, but not this brain's."""
    blocks = np.array_split(table.targets, len(table.targets) // 80)
    order = np.random.default_rng(0).permutation(len(blocks))
    return replace(table, targets=np.concatenate([blocks[index] for index in order]))


def on_tables(folder: Path, names: Sequence[str], seed: int, shuffled: bool) -> None:
    tables = [mislabelled(t) if shuffled else t for t in read_tables(folder)]
    print(f"Real tables{', shuffled labels' * shuffled}: four blocked folds, seed {seed}")
    print("decoder     patient 1      2      3    mean   burst costs (mean, worst)   s a fit")
    for name in names:
        r, cost, seconds = np.transpose([validate(name, table, seed) for table in tables])
        print(
            f"{name:<14}{r[0]:7.3f}{r[1]:7.3f}{r[2]:7.3f}{r.mean():8.3f}"
            f"{cost.mean():18.3f}{cost.max():8.3f}{seconds.mean():12.1f}",
            flush=True,
        )


def on_competition(path: Path, names: Sequence[str], seed: int) -> None:
    subjects = ff.load(path)
    sizes = [(s.require("train_ecog").shape, len(s.require("test_glove"))) for s in subjects]
    official = sizes == [((400_000, channels), 200_000) for channels in (62, 48, 64)]
    official = official and not any(subject.simulated for subject in subjects)
    print("The official split" if official else "NOT the competition's files; no comparison holds")
    for name in names:
        result = ff.score(ff.Cohort.train(subjects, name, seed=seed).predict(subjects), subjects)
        print(f"{name:<33}{result.mean:.2f}  {result.source}, {result.by_subject.round(2)}")
    for method, r, remark in PUBLISHED if official else ():
        print(f"{method:<33}{r:.2f}  published. {remark}")


def main(arguments: Sequence[str] | None = None) -> None:
    parser = argparse.ArgumentParser(description="Score the named decoders on real patients.")
    real = os.environ.get("FINGERFLEX_REAL_DATA")
    parser.add_argument("--tables", type=Path, default=Path(real, "tables") if real else None)
    parser.add_argument("--competition", type=Path, help="the six files, or their zip")
    parser.add_argument("--decoders", nargs="+", choices=list(RECIPES), default=list(RECIPES))
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--shuffled", action="store_true", help="a control: should score 0")
    options = parser.parse_args(arguments)
    try:
        if options.competition:
            on_competition(options.competition, options.decoders, options.seed)
        elif options.tables:
            on_tables(options.tables, options.decoders, options.seed, options.shuffled)
        else:
            parser.error("give --tables or --competition, or set FINGERFLEX_REAL_DATA")
    except (ff.InputError, FileNotFoundError) as error:
        raise SystemExit(str(error)) from None


if __name__ == "__main__":
    main()
