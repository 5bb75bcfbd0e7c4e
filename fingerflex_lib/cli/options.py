"""Options that several commands share."""

import json
from collections.abc import Callable, Collection
from dataclasses import dataclass
from enum import StrEnum
from functools import wraps
from inspect import Signature, signature
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from fingerflex_lib.datasets import Subject, default_subjects
from fingerflex_lib.datasets.joining.loading import MissingPartError, load_chosen
from fingerflex_lib.datasets.names.columns import Choice, Expected
from fingerflex_lib.decoders import RECIPES, decoder
from fingerflex_lib.errors import InputError, collected_notes, note
from fingerflex_lib.files import atomic_write

if TYPE_CHECKING:
    from fingerflex_lib.grading.course.folder import Course


class Segment(StrEnum):
    train = "train"
    test = "test"
    hidden = "hidden"


Folder = Annotated[Path, typer.Argument(metavar="DIR", help="The course's folder.")]
Data = Annotated[
    Path | None,
    typer.Option(help="A file, folder or zip. Default: the data folder, or else practice data."),
]
DecoderName = Annotated[str, typer.Option(metavar="NAME", help=f"One of {', '.join(RECIPES)}.")]
Seed = Annotated[int, typer.Option(min=0, max=2**31, help="For decoders that draw random numbers.")]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]
Names = list[str] | None


def _names(meaning: str) -> Any:
    return typer.Option(metavar="NAMES", help=meaning)


@dataclass(frozen=True)
class LoadOptions:
    """How the user said that the files are to be read."""

    fs: Annotated[
        float | None, typer.Option(help="The sampling rate in Hz, if the files omit it.")
    ] = None
    year: Annotated[
        int | None, typer.Option(help="Cut the competition's data as the course did: 2016 or 2019.")
    ] = None
    targets: Annotated[Names, _names("Columns or channels to decode, with commas between.")] = None
    exclude: Annotated[Names, _names("Channels to leave out; by number if unnamed.")] = None
    keep: Annotated[Names, _names("Channels to use although they would be left out.")] = None
    glove_start: Annotated[
        float | None, typer.Option(help="The seconds from the ECoG's first sample to the glove's.")
    ] = None
    expected: Expected | None = None

    def subjects(self, data: Path | None, parts: Collection[str] | None = None) -> list[Subject]:
        """Load what the user named, or the default data."""
        if data is None:
            flags = vars(self) | {"expected": None}
            if given := [name for name, value in flags.items() if value is not None]:
                flag = given[0].replace("_", "-")
                raise InputError(f"--{flag} describes your own files. Name those with --data.")
            return default_subjects(parts)
        targets, exclude, keep = map(split_names, (self.targets, self.exclude, self.keep))
        choice = Choice(targets, exclude, keep, self.expected, self.fs, self.glove_start)
        return load_chosen(data, choice, self.year, parts)

    def segment(
        self, data: Path | None, segment: Segment | None, signal: str
    ) -> tuple[list[Subject], str]:
        """Load one signal of one segment: unless told, the test segment, or else the hidden.

        A lab's recording that names no segment is taken whole.
        """
        chosen = segment or Segment.test
        notes: list[str] = []
        try:
            with collected_notes() as notes:  # a second reading would make them all again
                return self.subjects(data, [f"{chosen}_{signal}"]), str(chosen)
        except MissingPartError as error:
            if segment is not None:
                raise
            notes.clear()
            return self.segment(data, _only_segment(error, signal), signal)
        finally:
            for message in notes:
                note(message)


def reads_recordings(command: Callable[..., None]) -> Callable[..., None]:
    """Offer each of the `LoadOptions` as an option, and pass them as the first argument."""
    own = list(signature(command).parameters.values())[1:]
    shared = [one for one in signature(LoadOptions).parameters.values() if one.name != "expected"]

    @wraps(command)
    def run(**given: Any) -> None:
        command(LoadOptions(**{one.name: given.pop(one.name) for one in shared}), **given)

    vars(run)["__signature__"] = Signature(own + shared)  # from which Typer makes the options
    return run


def _only_segment(error: MissingPartError, signal: str) -> Segment:
    if f"hidden_{signal}" in error.held:
        return Segment.hidden
    if f"train_{signal}" not in error.held:
        raise error
    if not error.whole:
        raise InputError(f"{error} To use what it holds, add --segment train.") from None
    return Segment.train


def require_decoder(name: str) -> None:
    """Refuse a misspelt name before the data is read, without loading scikit-learn for it."""
    if name not in RECIPES:
        decoder(name)


def split_names(given: list[str] | None) -> tuple[str, ...]:
    names = [name.strip() for names in given or () for name in names.split(",")]
    return tuple(dict.fromkeys(filter(None, names)))


def print_json(value: dict[str, Any]) -> None:
    """Print one object on standard output."""
    print(json.dumps(value, allow_nan=False))


def show(text: object, value: dict[str, Any], as_json: bool) -> None:
    """Print a result for a person to read, or with --json, for a program."""
    if as_json:
        print_json(value)
    else:
        print(text)


def save_figure(figure: Any, path: Path) -> None:
    with atomic_write(path) as stream:
        figure.savefig(stream, format="png", dpi=110)


def open_course(folder: Path) -> "Course":
    from fingerflex_lib.grading.course.folder import Course
    from fingerflex_lib.grading.ledger.opening import clear_leftovers

    clear_leftovers(course := Course.open(folder))
    return course
