"""benchmark."""

from dataclasses import asdict
from json import dumps
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from fingerflex_lib import __version__
from fingerflex_lib.cli import options
from fingerflex_lib.cli.decoding import OUTPUT
from fingerflex_lib.cli.options import Data, Json, Seed
from fingerflex_lib.decoders import RECIPES
from fingerflex_lib.errors import InputError
from fingerflex_lib.files import write_bytes

if TYPE_CHECKING:
    from fingerflex_lib.benchmark.attempts import KeptAttempts
    from fingerflex_lib.benchmark.results import DataSetResult

REPORT, FIGURE, KEPT = "benchmark.json", "benchmark.png", "benchmark_kept"
Decoders = Annotated[
    list[str] | None,
    typer.Option(
        metavar="NAMES",
        help=f"Some of {', '.join(RECIPES)}, with commas between. Default: all that can run.",
    ),
]


def benchmark(
    data: Data = None,
    decoder: Decoders = None,
    seed: Seed = 0,
    out: Annotated[Path, typer.Option(help="The folder for the results.")] = OUTPUT,
    json: Json = False,
) -> None:
    """Score the decoders on the official split, beside the published results.

    It does Miller's nine patients too. If it is stopped, the same command goes on from there.
    """
    from fingerflex_lib.benchmark.attempts import KeptAttempts, library_versions
    from fingerflex_lib.benchmark.figure import plot_results
    from fingerflex_lib.benchmark.running import choose_decoders
    from fingerflex_lib.benchmark.table import as_text

    if out.expanduser().is_file():
        raise InputError(f"--out must be a folder, but {out} is a file.")
    names, skipped = choose_decoders(options.split_names(decoder))
    for name, reason in skipped.items():
        _say(f"Skipping {name}, which {reason}.")
    kept = KeptAttempts(out.expanduser() / KEPT, seed)
    results = _score(data, names, kept)
    for result in results:
        typer.echo(f"\n{as_text(result)}", err=json)
    report = {
        "data_sets": [asdict(result) for result in results],
        "skipped": skipped,
        "seed": seed,
        "versions": {"fingerflex": __version__, "source": kept.code, **library_versions()},
        "report": str(out / REPORT),
        "figure": str(out / FIGURE),
    }
    write_bytes(out / REPORT, dumps(report, indent=1, allow_nan=False).encode())
    options.save_figure(plot_results(results), out / FIGURE)
    typer.echo(f"\nReport: {out / REPORT}\nFigure: {out / FIGURE}", err=json)
    if json:
        options.print_json(report)


def _score(data: Path | None, names: list[str], kept: "KeptAttempts") -> "list[DataSetResult]":
    from fingerflex_lib.benchmark.recordings import HOW_TO_FETCH, PRACTICE, data_sets
    from fingerflex_lib.benchmark.running import BenchmarkRun

    try:
        with data_sets(data) as found:
            if found[0].family == PRACTICE:
                _say(f"There are no recordings here, so practice data is used. {HOW_TO_FETCH}")
            kept.folder.mkdir(parents=True, exist_ok=True)  # a bad --out should fail at once
            total = len(names) * sum(len(one.readers) for one in found)
            run = BenchmarkRun(names, kept, _say, total)
            return [run.score(one) for one in found]
    except KeyboardInterrupt:
        _say("Stopped. What is finished is kept: run the same command to go on.")
        raise typer.Exit(130) from None


def _say(line: str) -> None:
    typer.echo(line, err=True)
