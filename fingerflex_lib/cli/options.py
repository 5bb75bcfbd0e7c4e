"""Options that several commands share."""

import json
from collections.abc import Collection
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from fingerflex_lib.datasets import Subject, default_subjects, load
from fingerflex_lib.datasets.loading import MissingPartError
from fingerflex_lib.decoders import RECIPES
from fingerflex_lib.errors import InputError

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
Fs = Annotated[float | None, typer.Option(help="The sampling rate in Hz, if the files omit it.")]
Year = Annotated[
    int | None, typer.Option(help="Cut the competition's data as the course did: 2016 or 2019.")
]
Seed = Annotated[int, typer.Option(min=0, max=2**31, help="For decoders that draw random numbers.")]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]


def subjects_from(
    data: Path | None, fs: float | None, year: int | None, parts: Collection[str] | None = None
) -> list[Subject]:
    """Load what the user named, or the default data."""
    if data is not None:
        return load(data, fs=fs, year=year, parts=parts)
    if fs is not None or year is not None:
        raise InputError("--fs and --year describe your own files. Name those with --data.")
    return default_subjects(parts)


def segment_from(
    data: Path | None, fs: float | None, year: int | None, segment: Segment | None, signal: str
) -> tuple[list[Subject], str]:
    """Load one signal of one segment. Unless told, take the test segment, or else the hidden."""
    chosen = segment or Segment.test
    try:
        return subjects_from(data, fs, year, [f"{chosen}_{signal}"]), str(chosen)
    except MissingPartError as error:
        if segment is None and f"hidden_{signal}" in error.held:
            return segment_from(data, fs, year, Segment.hidden, signal)
        raise


def print_json(value: dict[str, Any]) -> None:
    """Print one object on standard output."""
    print(json.dumps(value, allow_nan=False))


def open_course(folder: Path) -> "Course":
    from fingerflex_lib.grading.course.folder import Course

    return Course.open(folder)
