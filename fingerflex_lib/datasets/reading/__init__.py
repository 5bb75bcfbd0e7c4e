"""The second step of loading: each file becomes sources, which give signals when they are read."""

from dataclasses import replace
from pathlib import Path

from fingerflex_lib.datasets.finding.files import TEXT_SUFFIXES, Found
from fingerflex_lib.datasets.formats import CLINICAL, detect_format, explained
from fingerflex_lib.datasets.names.columns import CHANNEL, TARGET, Choice, roles_of
from fingerflex_lib.datasets.names.vocabulary import portal_part, said_by_stem
from fingerflex_lib.datasets.reading.aside import Aside
from fingerflex_lib.datasets.reading.clinical import Recording
from fingerflex_lib.datasets.reading.signals import LAB, PORTAL, Source
from fingerflex_lib.datasets.reading.table import SampleTable
from fingerflex_lib.datasets.reading.variables import variable_sources


def open_files(found: list[Found], choice: Choice) -> tuple[list[Source], list[Aside]]:
    """Return the sources in these files, and the files of variables that have none."""
    sources: list[Source] = []
    asides, continuations = [], set()
    # A clinical file must not stand in the way of a published data set, so those come last.
    for path, label in sorted(found, key=lambda one: _lateness(one[0])):
        if _lateness(path) and any(source.family != LAB for source in sources):
            break
        if path.suffix.lower() == ".nwb" and sources:
            break
        with explained(label):
            if (kind := detect_format(path)) == "table":
                sources += column_sources(SampleTable(path, choice), label)
            elif kind == "mne":
                sources += column_sources(recording := Recording(path, choice), label)
                continuations |= {Path(file).resolve() for file in recording.raw.filenames[1:]}
            elif isinstance(held := variable_sources(path, label, choice), Aside):
                asides.append(held)
            else:
                sources += held
    sources = [source for source in sources if source.path.resolve() not in continuations]
    return [_as_named(source, sources) for source in sources], asides


def column_sources(file: SampleTable | Recording, label: str) -> list[Source]:
    """A file of columns is ECoG with any targets beside it, or only a glove, or no recording."""
    if portal := portal_part(file.path.stem):
        return [Source(file.path, label, file.read, *portal, PORTAL)]
    owner, segment, signal = said_by_stem(file.path.stem)
    is_named, is_clinical = any(one.heading for one in file.columns), isinstance(file, Recording)
    if TARGET in (roles := roles_of(file.columns, file.choice)):
        has_only_bad_channels = is_clinical and any(c.fault for c in file.columns) and not signal
        signal = "ecog" if CHANNEL in roles or has_only_bad_channels else "glove"
    elif is_clinical or file.choice.targets or file.choice.expected or (segment and is_named):
        signal = signal or "ecog"
    source = Source(file.path, label, file.read, f"{segment or 'train'}_{signal}", owner)
    return [replace(source, is_whole=not segment)] if signal else []


def _lateness(path: Path) -> int:
    return 2 if path.suffix.lower() == ".nwb" else path.suffix.lower() in CLINICAL


def _as_named(source: Source, sources: list[Source]) -> Source:
    """A glove's table may have more columns than fingers. Beside the ECoG's file, it is a glove."""
    same = [one for one in sources if (one.owner, one.part) == (source.owner, source.part)]
    gloves = [one for one in same if said_by_stem(one.path.stem)[2] == "glove"]
    has_columns = source.path.suffix.lower() in (*TEXT_SUFFIXES, *CLINICAL)
    if has_columns and source in gloves and gloves != same:
        return replace(source, part=source.part.replace("ecog", "glove"))
    return source
