"""Signals from a file of variables: MATLAB's, NumPy's or a pickle."""

import re
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from fingerflex_lib.arrays import Array, real_array
from fingerflex_lib.datasets.cells import JOIN_TRIALS, split_subjects
from fingerflex_lib.datasets.formats import ArrayFile, explained
from fingerflex_lib.datasets.formats.base import MAX_SUBJECTS, FormatError, Nested, NestedCell
from fingerflex_lib.datasets.formats.pickled import read_npz
from fingerflex_lib.datasets.names import vocabulary as words
from fingerflex_lib.datasets.names.columns import MARKED_BAD, Choice, Column, counting_fault
from fingerflex_lib.datasets.names.vocabulary import SEGMENT_WORDS, SIGNAL_WORDS, meaning_in
from fingerflex_lib.datasets.reading import signals
from fingerflex_lib.datasets.reading.aside import Aside
from fingerflex_lib.datasets.reading.signals import COMPETITION, COURSE, LAB, Signal, Source
from fingerflex_lib.datasets.reading.sorting import sorted_signals
from fingerflex_lib.datasets.reading.stated import ABOUT, Facts, fact_of, leaf_of
from fingerflex_lib.errors import InputError, listed, note

Parts = dict[str, str]  # by variable
# A file is of the first layout whose telltale variables it has.
LAYOUTS: tuple[tuple[str, set[str], dict[str, str]], ...] = (
    (signals.MILLER, {"data", "flex"}, {"data": "ecog", "flex": "glove", "cue": "cue"}),
    (signals.NEUROMATCH, {"v", "dg", "srate"}, {"v": "ecog", "dg": "glove"}),
    (COURSE, {"ecog", "data_glove"}, {"ecog": "ecog", "data_glove": "glove"}),
    (COURSE, {"train_ecog", "train_dg"}, {}),
    *((COMPETITION, {name}, {}) for name in ("train_data", "test_data", "test_dg")),
    *((COURSE, {name}, {}) for name in ("leaderboard_ecog", "leaderboard_dg")),
    *((COURSE, {name}, {}) for name in ("truetest_data", "truetest_dg")),
)
COURSE_SUBJECTS, LONGEST_TRIAL_SAMPLES = 3, 10_000
EXPECTED = (
    "A recording has variables such as train_data or train_ecog, with train_dg; or ecog and glove. "
    "A CSV needs columns named after fingers beside its channels, or the names of its targets "
    "(--targets), or a name such as train_ecog.csv or train_glove.csv."
)
SAVE_FIELDS = (
    " Save the fields that matter on their own. From FieldTrip: ecog = data.trial{1}'; "
    "fs = data.fsample; channel_names = data.label; from EEGLAB: ecog = EEG.data'; fs = EEG.srate; "
    "channel_names = {EEG.chanlocs.labels}; and then: save -v7 mine.mat ecog fs channel_names"
)
MAX_FIELDS = 5000
CONTENT_FIELDS = ("data", "values", "value", "signal", "numericvalue")  # glove.data is the glove
# Miller's files and the cursor task's hold these large structs, which are no finger recordings.
ANATOMY, CURSOR_FILE = ("brain", "cortex"), {"recordings", "sid"}


def variable_sources(path: Path, label: str, choice: Choice) -> list[Source] | Aside:
    """List the signals in a file, or say what it holds instead."""
    file, targets = ArrayFile(path, label), choice.targets
    if file.format == "npz":  # a recording, unlike an entry, may have dicts and lists
        with explained(label):
            file.variables = read_npz(path, file.budget, objects=True)
    shut = _open_structs(file)
    if targets and set(targets) <= set(file.names) and "glove" not in file.names:
        file.variables["glove"] = lambda: np.column_stack([file.read(n).ravel() for n in targets])
        file.variables["target_names"] = partial(np.array, targets)
    family, parts = _layout_of(file)
    if not parts and {"predicted_dg", "eval_dg"} & set(file.names):
        return Aside(file, f"{label} holds predictions, not a recording or its true labels.")
    if not parts:
        reasons = (why + (SAVE_FIELDS if "MATLAB" in why else "") for why in shut.values())
        held = f"{label} holds {listed(file.names) or 'no variables'}, which is not a recording."
        return Aside(file, next(reasons, f"{held} {EXPECTED}"))
    for name in sorted(shut.keys() - parts.keys()):  # a signal will fail when it is read
        note(shut[name])
    if family == LAB and (structs := {words.subject_number(n) for n in parts if "(subject " in n}):
        note(f"The {len(structs)} structs in {label} are read as subjects, and not as trials.")
    return [_source(file, name, family, parts, choice) for name in parts]


def _layout_of(file: ArrayFile) -> tuple[str, Parts]:
    """Return the file's family, and its signals' parts by variable."""
    matrices = [name for name in file.names if name != words.SIMULATED_MARK and not fact_of(name)]
    only = file.names if file.format == "npy" else matrices if len(matrices) == 1 else []
    # The data set's name may be a variable's, or that of a file with one matrix in it.
    portal = {name: found[0] for name in file.names if (found := words.portal_part(leaf_of(name)))}
    if portal := portal or {n: f[0] for n in only if (f := words.portal_part(file.path.stem))}:
        return signals.PORTAL, portal
    leaves = {name: leaf_of(name).lower() for name in file.names}
    for family, telltales, kinds in LAYOUTS:
        if telltales <= set(leaves.values()):
            known = words.PART_BY_VARIABLE | {name: f"train_{kind}" for name, kind in kinds.items()}
            return family, {name: known[leaf] for name, leaf in leaves.items() if leaf in known}
    return LAB, _lab_parts(file, only)


def _lab_parts(file: ArrayFile, only: list[str]) -> Parts:
    """A lab names its signals `ecog` and `glove`. That name or the file's gives the segment."""
    _, segment, signal = words.said_by_stem(file.path.stem)
    kinds = {}
    for name in file.names:
        said = set(words.words_of(words.SUBJECT.sub("", leaf_of(name))))
        kind = meaning_in(leaf_of(name), SIGNAL_WORDS)
        if kind and said <= {*SEGMENT_WORDS, *SIGNAL_WORDS, "data"}:
            kinds[name] = kind
        elif leaf_of(name).lower() == "train_cue":
            kinds[name] = "cue"
    if not kinds and signal and only:
        kinds = {only[0]: signal}
    elif "ecog" not in kinds.values():
        plain = [n for n in file.names if _is_named_matrix(file, n)]
        usual = "glove" if signal == "glove" and not kinds else "ecog"
        kinds |= {name: meaning_in(name, SIGNAL_WORDS) or usual for name in plain}
    segment = segment or "train"
    return {name: f"{meaning_in(name, SEGMENT_WORDS) or segment}_{kinds[name]}" for name in kinds}


def _is_named_matrix(file: ArrayFile, variable: str) -> bool:
    """These are a recording only beside their channels' names, as FieldTrip's and EEGLAB's are."""
    if leaf_of(variable).lower() not in ("data", "trial", "signal", "signals", "eeg", "ieeg"):
        return False
    facts = Facts(file.names, file.read, file.label, variable, "train_ecog")
    stated = facts.stated("names") | facts.stated("loose names")
    return any(len(words.texts_in(value) or ()) > 1 for value in stated.values())


def _source(file: ArrayFile, name: str, family: str, parts: Parts, choice: Choice) -> Source:
    owner, segment, _ = words.said_by_stem(file.path.stem)
    portal = words.portal_part(name) or words.portal_part(file.path.stem)
    owner = "" if family == COURSE and isinstance(owner, str) else owner
    is_main = parts[name].endswith("ecog") or not any(p.endswith("ecog") for p in parts.values())
    stated = [one for one in file.names if fact_of(one) or one.endswith(".event.type")]
    only_a_rate = all(fact_of(one) == "rate" and not meaning_in(one, ABOUT) for one in stated)
    whose = words.SUBJECTS_MARK in file.names and words.texts_in(file.read(words.SUBJECTS_MARK))
    facts = Facts(stated, file.read, file.label, name, parts[name], is_main)
    return Source(
        file.path,
        file.label,
        partial(_read, facts, choice),
        parts[name],
        portal[1] if portal else words.subject_number(name) or owner,
        family,
        is_whole=family == LAB and not segment and not meaning_in(name, SEGMENT_WORDS),
        is_simulated=words.SIMULATED_MARK in file.names,
        numbers=tuple(words.numbers_of(whose or ())),
        stands_alone=family != LAB and only_a_rate,
    )


def _read(facts: Facts, choice: Choice, source: Source) -> list[list[Signal]]:
    label, stored = f"{facts.variable} in {source.label}", facts.read(facts.variable)
    values: list[Any] = split_subjects(stored, label)
    if len(values) > 1 and source.part.endswith("ecog"):
        # Nothing in a stack of matrices says whether they are subjects or trials.
        longest = max(max(np.shape(value), default=0) for value in values)
        many_short = longest < LONGEST_TRIAL_SAMPLES and len(values) > COURSE_SUBJECTS
        if many_short and stored.dtype != object:
            raise InputError(
                f"{label} holds {len(values)} arrays of shape {np.shape(values[0])}, which look "
                f"like trials, but a continuous recording is needed. {JOIN_TRIALS}"
            )
        if many_short or stored.dtype != object or source.family == LAB:
            note(f"{label} is read as {len(values)} subjects, and not as trials. {JOIN_TRIALS}")
    subjects = []
    for index, value in enumerate(values):
        own = f"{label} (subject {index + 1})" if len(values) > 1 else label
        whole = Signal(source, source.part, own, _matrix(value, own))
        subjects.append(_described(whole, replace(facts, index=index, count=len(values)), choice))
    return subjects


def _matrix(value: Any, label: str) -> Array:
    value = value[:, np.newaxis] if isinstance(value, np.ndarray) and value.ndim == 1 else value
    array = real_array(value, label, ("samples", "columns"))
    if not array.size:
        raise InputError(f"{label} is empty. Save it again, with one row a sample.")
    is_half = array.dtype.kind == "f" and array.itemsize == 2  # which overflows when squared
    return array.astype(np.float32 if is_half else array.dtype.newbyteorder("="), copy=False)


def _described(whole: Signal, facts: Facts, choice: Choice) -> list[Signal]:
    """Give a bare matrix what its file states."""
    if whole.kind == "cue":
        return [replace(whole, values=whole.values.ravel())]
    (rows, width), names = whole.values.shape, facts.names(whole.values.shape)
    is_hand = whole.kind == "glove" and width == len(words.FINGERS)
    if is_transposed := width != len(names) if names else width > rows and not is_hand:
        note(f"{whole.label} has shape {(rows, width)}; it is read as one column a sample.")
    values = whole.values.T if is_transposed else whole.values
    bad, volts = facts.bad_places(names, values.shape[1], choice), facts.volts(values.shape[1])
    columns = tuple(
        Column(
            i + 1, name, MARKED_BAD if i in bad else counting_fault(name, values[:, i]), volts[i]
        )
        for i, name in enumerate(names or [""] * values.shape[1])
    )
    whole = replace(whole, values=values, columns=columns, names=names)
    return sorted_signals(facts.timed(whole), choice)


def _open_structs(file: ArrayFile) -> dict[str, str]:
    """Replace each struct by its fields, with names like `rec.ecog`. Say why any stays shut."""
    shut = {}
    # Beside signals, a cell is not opened on the chance that it holds structs.
    has_signals = any(re.search(r"(?i)ecog|glove|dg$|_data$", name) for name in file.names)
    for name, one in {} if CURSOR_FILE.issubset(file.names) else [*file.variables.items()]:
        is_spared = name in ANATOMY or (has_signals and isinstance(one, NestedCell))
        if isinstance(one, Nested) and not is_spared:
            spent = file.budget.spent
            try:
                with explained(file.label):
                    fields = _flattened(name, one())
                del file.variables[name]
                file.variables |= {key: partial(np.asarray, field) for key, field in fields.items()}
            except InputError as error:
                file.budget.spent, shut[name] = spent, f"{name} was not looked into: {error}"
    return shut


def _flattened(name: str, value: Array) -> dict[str, Array]:
    """List the arrays within a value. The elements of a struct array are `name(subject 2)`."""
    if len(records := _records(value)) < 2:
        return _fields(name, records[0]) if records else {name: value}
    if not any(meaning_in(field, SIGNAL_WORDS) or field == "flex" for field in records[0]):
        # A list such as EEGLAB's chanlocs gives one cell for each field.
        cells = {key: [record.get(key, np.empty(0)) for record in records] for key in records[0]}
        return {f"{name}.{key}": np.fromiter(cell, object) for key, cell in cells.items()}
    if len(records) > MAX_SUBJECTS:
        raise FormatError(
            f"holds {len(records):,} structs in {name}, which look like trials. "
            "Save the continuous recording, or join the trials end to end."
        )
    each = [_fields(f"{name}(subject {i})", record) for i, record in enumerate(records, start=1)]
    return {key: field for fields in each for key, field in fields.items()}


def _records(value: Array) -> list[dict[str, Array]]:
    """Return the structs in a struct array or in a cell of structs."""
    if value.dtype.names:
        return [{n: np.asarray(item[n]) for n in value.dtype.names} for item in value.flat]
    is_cell = value.dtype == object and value.size <= MAX_FIELDS
    if is_cell and all(isinstance(item, np.ndarray) and item.dtype.names for item in value.flat):
        return [record for item in value.flat for record in _records(item)]
    return []


def _fields(name: str, record: dict[str, Array]) -> dict[str, Array]:
    is_wrapper = meaning_in(name.rpartition(".")[2], SIGNAL_WORDS) or "NumericValue" in record
    found: dict[str, Array] = {}
    for field, value in record.items():
        if not (is_wrapper and field.lower() in CONTENT_FIELDS) or _records(value):
            found |= _flattened(f"{name}.{field}", value)
        elif name not in found or field == "NumericValue":
            found[name] = value
        if len(found) > MAX_FIELDS:
            raise FormatError(f"has over {MAX_FIELDS:,} fields. Save only those that are needed.")
    return found
