"""course serve, course backup and submit."""

import shutil
import time
from importlib.util import find_spec
from pathlib import Path
from typing import Annotated

import typer

from fingerflex_lib.cli import options
from fingerflex_lib.cli.options import Folder, open_course
from fingerflex_lib.errors import InputError


def serve(
    folder: Folder,
    port: Annotated[int, typer.Option(min=1, max=65535)] = 8000,
    host: Annotated[str, typer.Option(help="The address to listen on.")] = "127.0.0.1",
    behind_proxy: Annotated[
        bool, typer.Option("--behind-proxy", help="An HTTPS proxy on this machine is in front.")
    ] = False,
    new_secret: Annotated[
        bool, typer.Option("--new-secret", help="Replace the instructor's secret.")
    ] = False,
    book: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Also serve a class's edition of the book.")
    ] = None,
) -> None:
    """Run the class's leaderboard site."""
    if not (find_spec("flask") and find_spec("waitress")):
        raise InputError("The site needs the server extra. Run: pip install flask waitress")
    from fingerflex_lib.grading.execution.sandbox import choose_isolation
    from fingerflex_lib.grading.ledger.opening import current_records
    from fingerflex_lib.leaderboard import rehearsing
    from fingerflex_lib.leaderboard.site import create_app, instructor_secret, make_server

    before = current_records(course := open_course(folder))
    try:
        rehearses = bool(choose_isolation())
    except InputError:
        rehearses = False
        print("There is no sandbox here, so uploads are not rehearsed. That needs Linux.")
    app = create_app(course, https=behind_proxy, book=book, rehearses=rehearses)
    state = app.extensions["site"]
    waiting = len({one.team for one in before.students.values() if not one.registered_with} - {""})
    if waiting and state.records().registers_on_site:
        print(
            f"{waiting} of the roster's teams earn no registration points until they register. "
            "To let the roster be enough, set must_register = false under [teams] in course.toml."
        )
    server = make_server(app, host, port, behind_proxy=behind_proxy)
    # Only now is it certain that no other server is running, so these drafts are a killed one's.
    shutil.rmtree(state.incoming(), ignore_errors=True)
    if rehearses:
        rehearsing.start(course)
    if secret := instructor_secret(state.store, time.time(), reset=new_secret):
        print(f"The instructor's secret, shown only this once: {secret}")
    print(
        f"The leaderboard is at http://{host}:{port}, and your pages at /instructor. "
        "Ctrl-C stops it.",
        flush=True,
    )
    server.run()


def backup(folder: Folder, target: Annotated[Path, typer.Argument(help="A new folder.")]) -> None:
    """Copy a course safely, even while its site runs. To restore, use the copy."""
    from fingerflex_lib.grading.ledger.opening import back_up

    back_up(open_course(folder), target)
    print(f"Copied the course to {target}")


def submit(
    predictions: Annotated[Path, typer.Argument(help="A file of predictions.")],
    server: Annotated[str | None, typer.Option(help="Default: $FINGERFLEX_SERVER.")] = None,
    json: options.Json = False,
) -> None:
    """Send predictions to your class's leaderboard. It asks for your secret."""
    from fingerflex_lib.leaderboard.client import send

    receipt = send(predictions, server, None)
    options.show(receipt["message"], receipt, json)
