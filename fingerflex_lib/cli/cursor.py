"""cursor report and cursor simulate."""

from pathlib import Path
from typing import Annotated

import typer

from fingerflex_lib.cli import options
from fingerflex_lib.errors import InputError

app = typer.Typer(help="The closed-loop cursor task.", no_args_is_help=True, rich_markup_mode=None)
Seed = Annotated[int, typer.Option(min=0)]


@app.command()
def report(
    path: Annotated[Path, typer.Argument(help="One patient's .mat file.")],
    out: Annotated[Path, typer.Option(help="The folder for the figures.")] = Path("output"),
    surrogates: Annotated[int, typer.Option(min=19, max=2000)] = 100,
    seed: Seed = 0,
    json: options.Json = False,
) -> None:
    """Summarise performance and cortical coupling, and draw them."""
    from fingerflex_lib.closed_loop import analyse, load_session
    from fingerflex_lib.teaching.cursor_figures import report_figures

    session = load_session(path)
    if not session.trials:
        raise InputError(f"{path} has no finished trial. Check its TargetCode and Feedback states.")
    typer.echo(
        f"Analysing {len(session.trials)} trials of {session.n_channels} channels ...", err=True
    )
    result, written = analyse(session, surrogates, seed), []
    for name, figure in report_figures(result).items():
        written.append(str(target := out / f"{path.stem}_{name}.png"))
        options.save_figure(figure, target)
    text = f"{result}\n\nFigures: {', '.join(written)}"
    options.show(text, result.to_dict() | {"figures": written}, json)


@app.command()
def simulate(
    path: Annotated[Path, typer.Argument(help="A new .mat file.")],
    seed: Seed = 0,
    trials: int = 100,
    side: Annotated[int, typer.Option(help="The grid has this many electrodes a side.")] = 8,
) -> None:
    """Write a simulated patient who learns, with known couplings."""
    from fingerflex_lib.closed_loop import save_session, simulate_session

    if path.exists():
        raise InputError(f"{path} exists, and is left as it is. Choose another name.")
    print(f"Wrote simulated data to {save_session(path, simulate_session(seed, trials, side))}")
