"""Telling by their names which columns are electrodes, which are targets and which are neither."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets.names import vocabulary
from fingerflex_lib.datasets.names.vocabulary import FINGERS, SECONDS_BY_UNIT, name_key, words_of
from fingerflex_lib.errors import ShapeError, listed

# A role other than the first two is also the reason that a column is left out.
CHANNEL, TARGET = "a channel", "a target"
TIME, RATE, COUNTER, NAMELESS = "the time", "the sampling rate", "a row number", "it has no name"
EVENT, SENSOR, EXCLUDED = "a trigger or event", "not a brain signal", "excluded by you"
SPARE, MARKED_BAD, STRANGER = "not among the targets", "marked bad", "not named like an electrode"
COUNTS, DOES_NOT_COUNT = "it counts the rows", "named like a row number, though it does not count"
BOOKKEEPING = (TIME, RATE, COUNTER, EXCLUDED)  # nobody would miss these among the channels

TIME_WORDS = {"time", "times", "timestamp", "timestamps", "datetime", "elapsed"}
COUNTER_WORDS = {"sample", "samples", "row", "frame", "idx", "counter", "n"}
EVENT_WORD = re.compile(
    r"(cue|stim|stimulus|trigger|trig|trg|ttl|marker|event|label|annotation|comment|note|trial"
    r"|epoch|condition|code)s?|status|sync|photodiode|digital|din|run|block|session|subject|date"
)
SENSOR_WORD = re.compile(
    r"e[ck]g|emg|[hv]?eog|resp|respiration|pulse|pleth|misc|aux|accel|gyro|audio|mic"
)
OTHER_SIGNAL = re.compile(
    r"force|torque|velocity|speed|position|acceleration|angle|wrist|elbow|shoulder|grip|cursor"
    r"|joystick|packets?|battery|temperature|ainp|analog(ue)?"
)
# With a number these may be electrodes: X1, or POS2 in the parieto-occipital sulcus.
MOVEMENT = re.compile(r"v?[xyz]|[xyz]?(vel|pos)[xyz]?")
INPUT_WORDS = {"dc", "ai", "ain", "adc"}  # an amplifier's spare inputs, or a depth electrode
MIDLINE = re.compile(r"(fp|af|f|fc|c|cp|p|po|o|i|n)z(ref)?\b")  # the 10-20 system's have no number
BRAIN_WORDS = {"temporal", "frontal", "parietal", "occipital", "gyrus", "ecog", "electrode", "grid"}
TARGET_WORDS = {"finger", "glove", "dataglove", "dg", "flex", "flexion", "target", "digit"}
FINGER_WORDS = {name: name for name in FINGERS} | {"pinky": "little", "pinkie": "little"}
# These are fingers only beside other fingers: alone, idx is a row number and mid is anything.
SHORT_FINGERS = {
    **dict.fromkeys(("thb", "thmb"), "thumb"),
    **dict.fromkeys(("idx", "ind", "pointer"), "index"),
    **dict.fromkeys(("mid", "mdl"), "middle"),
    "rng": "ring",
    **dict.fromkeys(("lit", "ltl", "pink", "small"), "little"),
}
MIN_FINGERS_IN_A_HAND, MIN_ELECTRODES_TO_DOUBT = 3, 4
NUMBERED_FINGER = re.compile(r"(finger|digit|glove|dg|flex|flexion|d|f|var|col|column|ch|)(\d)")


@dataclass(frozen=True)
class Column:
    """What a file says of one column."""

    number: int  # in the file, from 1
    heading: str = ""
    fault: str = ""  # a reason not to use it as a channel
    volts: float | None = None  # the size of its unit
    flaw: str = ""  # its first cell that is not a number, and where that is


@dataclass(frozen=True)
class Expected:
    """What a trained model looks for in new data. The data need not have its targets."""

    channels: tuple[str, ...] = ()
    targets: tuple[str, ...] = ()
    fs: float | None = None


@dataclass(frozen=True)
class Choice:
    """What the user said of the files. It overrules what their names suggest."""

    targets: tuple[str, ...] = ()
    exclude: tuple[str, ...] = ()
    keep: tuple[str, ...] = ()
    expected: Expected | None = None
    fs: float | None = None
    glove_start: float | None = None

    def role(self, name: str, role: str) -> str:
        """Overrule a column's role, if the user or their model gives it another."""
        for given, names in (TARGET, self.targets), (EXCLUDED, self.exclude), (CHANNEL, self.keep):
            if name_key(name) in map(name_key, names):
                return given
        if self.wants(name) and role != MARKED_BAD:  # it needs no second `keep`, unless gone bad
            return CHANNEL
        learnt = self.expected.targets if self.expected and not self.targets else ()
        # Fingers are known by their names already, and `index` may be a row number here.
        return TARGET if name_key(name) in set(map(name_key, learnt)) - set(FINGERS) else role

    def wants(self, name: str) -> bool:
        """Say whether the user or their model asks for this channel, however odd it looks."""
        learnt = self.expected.channels if self.expected else ()
        return name_key(name) in map(name_key, (*self.keep, *learnt))


def role_of(name: str) -> str:
    """Say what a column holds, by its name alone."""
    words = words_of(name)
    if not name.strip(" #"):
        return NAMELESS
    # An electrode has a number, so T_1 is no time and Row1_1 is no counter.
    plain = bool(words) and not any(map(str.isdigit, words)) and "'" not in name
    if vocabulary.RATE_NAME.fullmatch(vocabulary.without_units(words)):
        return RATE
    is_unit = len(words) == 1 and SECONDS_BY_UNIT.get(words[0], 2) <= 1  # but H is an electrode
    is_t = plain and "t" in words and set(words) <= {"t", *SECONDS_BY_UNIT}
    if TIME_WORDS & set(words) or (plain and is_unit) or is_t:
        return TIME
    if (plain and words[0] in COUNTER_WORDS) or words[:1] == ["unnamed"]:
        return COUNTER
    if any(map(EVENT_WORD.fullmatch, words)) or re.fullmatch(r"sti\W?\d{3}", name_key(name)):
        return EVENT
    if any(map(SENSOR_WORD.fullmatch, words)) or name_key(name) == "spo2":
        return SENSOR
    is_target = set(words) & {*FINGER_WORDS, *TARGET_WORDS} and not set(words) & BRAIN_WORDS
    return TARGET if is_target else CHANNEL


def roles_of(columns: Sequence[Column], choice: Choice) -> list[str]:
    """Give each column its role, in the light of the others."""
    names = [one.heading for one in columns]
    roles = [role_of(name) for name in names]
    _settle_counters(columns, roles)
    _settle_short_fingers(columns, roles)
    hand = {i for i, name in enumerate(names) if roles[i] == TARGET and not re.search(r"\d", name)}
    fingers = {place: finger for place in hand if (finger := finger_of(names[place]))}
    is_whole = sorted(fingers.values()) == sorted(FINGERS)
    for place, one in enumerate(columns):
        if roles[place] == TARGET and (choice.targets or (is_whole and place not in fingers)):
            roles[place] = SPARE
        elif roles[place] == CHANNEL and one.fault:
            roles[place] = one.fault
    return list(map(choice.role, names, roles))


def _settle_counters(columns: Sequence[Column], roles: list[str]) -> None:
    """Decide whether `index` is a finger: by the other columns, and by its own values."""
    fingers = [finger_of(one.heading) for i, one in enumerate(columns) if roles[i] == TARGET]
    for place, one in enumerate(columns):
        is_spare = fingers == ["index"] or (fingers.count("index") > 1 and place == 0)
        # pandas and R give their row numbers no name.
        if (name_key(one.heading) == "index" and is_spare) or (place, roles[0]) == (0, NAMELESS):
            roles[place] = COUNTER
        if (one.fault, roles[place]) in ((COUNTS, TARGET), (DOES_NOT_COUNT, COUNTER)):
            roles[place] = one.fault


def _settle_short_fingers(columns: Sequence[Column], roles: list[str]) -> None:
    """Abbreviations are fingers where they fill the gaps in a hand."""
    spelt = {finger_of(one.heading) for i, one in enumerate(columns) if roles[i] == TARGET}
    short = {
        place: finger_of(one.heading)
        for place, one in enumerate(columns)
        if _is_short(one.heading) and finger_of(one.heading) not in spelt and one.fault != COUNTS
    }
    if len({*spelt, *short.values()} - {None}) >= MIN_FINGERS_IN_A_HAND:
        for place in short:
            roles[place] = TARGET


def strangers(names: Sequence[str]) -> list[str]:
    """List the names of other signals, if there are numbered electrodes beside them."""
    found = [name for name in names if _is_other_signal(name)]
    electrodes = [name for name in names if _is_electrode(name) and name not in found]
    return found if len(electrodes) > 1 else []


def doubtful(names: Sequence[str]) -> list[str]:
    """List the few names that are unlike the rest, but might be electrodes all the same."""
    odd = [name for name in names if not _is_electrode(name) or INPUT_WORDS & set(words_of(name))]
    return odd if len(names) - len(odd) >= max(MIN_ELECTRODES_TO_DOUBT, len(odd)) else []


def _is_electrode(name: str) -> bool:
    is_cortical = MIDLINE.search(name_key(name)) or BRAIN_WORDS & set(words_of(name))
    return bool(is_cortical or re.search(r"\d", name))


def _is_other_signal(name: str) -> bool:
    words = words_of(name)
    if any(map(OTHER_SIGNAL.fullmatch, words)):
        return not BRAIN_WORDS & set(words)
    return not _is_electrode(name) and any(map(MOVEMENT.fullmatch, words))


def counting_fault(name: str, values: Array) -> str:
    """Say whether the first values under a row number's name plainly count, or plainly do not."""
    start = values[:50][np.isfinite(values[:50])].astype(float)
    if name_key(name) not in ("index", *COUNTER_WORDS) or len(start) < 20:
        return ""
    if (start % 1).any():
        return DOES_NOT_COUNT
    # A table that was filtered skips some numbers, and one that was thinned has a longer step.
    steps = np.diff(start)
    return COUNTS if steps.min() > 0 and (np.median(steps) == 1 or not np.ptp(steps)) else ""


def places_of(wanted: Sequence[str], names: Sequence[str], label: str, kind: str) -> list[int]:
    """Find each wanted name among `names`, or say which are missing."""
    keys = [name_key(name) for name in names]
    if missing := [name for name in wanted if name_key(name) not in keys]:
        raise ShapeError(
            f"{label} lacks the {kind} {listed(missing)}. It has {listed(list(names), 20)}. "
            "They are matched by name, so give them the same names throughout."
        )
    return [keys.index(name_key(name)) for name in wanted]


def finger_of(name: str) -> str | None:
    """Return the finger that a name mentions."""
    known = SHORT_FINGERS if _is_short(name) else FINGER_WORDS
    return next((known[word] for word in words_of(name) if word in known), None)


def _is_short(name: str) -> bool:
    words = set(words_of(name))
    return bool(words & set(SHORT_FINGERS)) and words <= {*SHORT_FINGERS, *TARGET_WORDS}


def arrange_targets(names: Sequence[str]) -> tuple[list[int], tuple[str, ...]]:
    """Return the targets' order and names: fingers go thumb first, and others stay as they are."""
    fingers = [finger_of(name) for name in names]
    if len(names) < MIN_FINGERS_IN_A_HAND and any(map(_is_short, names)):
        fingers = [None]
    numbered = [NUMBERED_FINGER.fullmatch("".join(words_of(name))) for name in names]
    numbers = [int(match[2]) for match in numbered if match]
    if len(names) == len(FINGERS) and sorted(numbers) in ([0, 1, 2, 3, 4], [1, 2, 3, 4, 5]):
        fingers = [FINGERS[number - min(numbers)] for number in numbers]
    if None in fingers or len(set(fingers)) < len(fingers):
        return list(range(len(names))), distinct(names)
    present = tuple(finger for finger in FINGERS if finger in fingers)
    return [fingers.index(finger) for finger in present], present


def as_a_hand(names: Sequence[str]) -> tuple[list[int], tuple[str, ...]]:
    """Give the order that puts five fingers thumb first, however spelt. Others have no order."""
    order, arranged = arrange_targets(names)
    return (order, FINGERS) if arranged == FINGERS else ([], tuple(names))


def distinct(names: Sequence[str]) -> tuple[str, ...]:
    """Number the repeats of a name, so that they are matched in the order in which they come."""
    seen: Counter[str] = Counter()
    result = []
    for name in names:
        seen[key := name_key(name)] += 1
        result.append(name if seen[key] == 1 else f"{name} #{seen[key]}")
    return tuple(result)
