"""course.toml: the one rulebook for the grader, the site and Gradescope."""

import re
import tomllib
import unicodedata
from collections.abc import Iterator
from datetime import date, datetime
from difflib import get_close_matches
from pathlib import Path
from typing import Annotated, Any, Self
from zoneinfo import ZoneInfo

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    Field,
    NonNegativeFloat,
    SkipValidation,
    ValidationError,
    model_validator,
)

from fingerflex_lib.errors import InputError
from fingerflex_lib.grading.course import sections
from fingerflex_lib.grading.course.deadlines import (
    HIDDEN,
    is_checkpoint,
    is_lesson,
    just_after,
    parse_moment,
    place_in_term,
)
from fingerflex_lib.grading.course.sections import NO_SUCH_KEY, Step
from fingerflex_lib.grading.course.sheets import read_text
from fingerflex_lib.grading.course.syllabus import Part, Syllabus, syllabus_in

FORMAT = 3
USUAL_DEADLINES = {
    "registration": "day 5 23:59",
    "competition": "day 24 22:59",
    "hand_in": "day 24 23:59",
    "report": "day 26 23:59",
}
# A file of format 1 or 2 has these checkpoints, even if it does not list them.
IMPLIED: dict[str, dict[str, Any]] = {
    "deadlines": {"checkpoint_1": "day 12 23:59", "checkpoint_2": "day 19 23:59"},
    "points": {
        "checkpoint_1": [{"r": 0.33, "points": 20}],
        "checkpoint_2": [{"r": 0.40, "points": 5}, {"r": 0.45, "points": 10}],
    },
}


def name_key(name: str) -> str:
    """Reduce a team's name so that spellings that look alike compare equal."""
    return " ".join(unicodedata.normalize("NFKC", name).casefold().split())


def _known_zone(name: str) -> str:
    try:
        ZoneInfo(name)
    except (KeyError, ValueError, OSError):
        raise ValueError(f'{name!r} is not a time zone such as "Europe/Paris"') from None
    return name


def _readable(text: str) -> str:
    parse_moment(text, date(2000, 1, 1), ZoneInfo("UTC"))
    return text


Moment = Annotated[str, BeforeValidator(str), AfterValidator(_readable)]


class Rules(BaseModel):
    """Everything in course.toml, and what the lessons that students were given ask for."""

    model_config = sections.Section.model_config

    format: int = 2  # for a file that does not say
    name: str = "Decoding finger movement"
    start: date
    time_zone: Annotated[str, AfterValidator(_known_zone)]
    teams: sections.Teams = sections.Teams()
    deadlines: dict[str, Moment] = {}
    extensions: dict[str, dict[str, Moment]] = {}
    points: sections.Points = sections.Points.model_validate({})
    late: sections.Late = sections.Late()
    lessons: sections.Lessons = sections.Lessons()
    rubric: dict[str, NonNegativeFloat] = {}
    gradescope: sections.Gradescope = sections.Gradescope()
    limits: sections.Limits = sections.Limits()
    programs: sections.Programs = sections.Programs()
    leaderboard: sections.Board = sections.Board()
    mail: sections.Mail | None = None
    review: sections.Review = sections.Review()
    syllabus: SkipValidation[Syllabus] = Field(default_factory=syllabus_in, exclude=True)

    @model_validator(mode="before")
    @classmethod
    def _with_what_is_implied(cls, values: dict[str, Any]) -> dict[str, Any]:
        values = {"deadlines": {}, "points": {}} | values
        for key, implied in IMPLIED.items() if values.get("format", 2) in (1, 2) else ():
            values[key] = implied | values[key] if isinstance(values[key], dict) else values[key]
        if isinstance(values["deadlines"], dict):
            stated = USUAL_DEADLINES | values["deadlines"]
            values["deadlines"] = {item: stated[item] for item in sorted(stated, key=place_in_term)}
        return values

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if faults := [*self._faults(), *self._faults_of_lessons()]:
            raise ValueError("; ".join(faults))
        return self

    def _faults(self) -> Iterator[str]:
        if self.teams.smallest > self.teams.largest:
            yield "teams.smallest: it is larger than teams.largest"
        for item in self.deadlines:
            if is_checkpoint(item) and item not in self.points.__pydantic_extra__:
                yield f"deadlines.{item}: it has no steps under [points]"
            elif not (item in USUAL_DEADLINES or is_checkpoint(item) or is_lesson(item)):
                yield f"deadlines.{item}: {NO_SUCH_KEY}"
            elif self.deadline(item).date() < self.start:
                yield f"deadlines.{item}: it is before the start, {self.start}"
        named = {"points": [*self.points.__pydantic_extra__], "late.items": self.late.items or []}
        named |= {f"extensions.{team}": [*own] for team, own in self.extensions.items()}
        for key, items in named.items():
            yield from (f"{key}.{i}: it has no deadline" for i in items if i not in self.deadlines)
        for item in {"registration", "competition"} & {*named["late.items"]}:
            yield f"late.items: a late policy cannot cover the {item}"

    def _faults_of_lessons(self) -> Iterator[str]:
        new = "A new one is known only to `course release`, until that has succeeded"
        for key, numbers in self.lessons:
            for number in sorted(set(numbers or ()) - set(self.syllabus.lessons)):
                yield f"lessons.{key}: there is no lesson {number}. {new}"
        for number in sorted(set(self.counted_lessons) - set(self.shipped_lessons)):
            yield f"lessons.counted: lesson {number} is not in lessons.shipped"
        counted = [f"lesson_{number:02}" for number in self.counted_lessons]
        for item in (one for one in self.deadlines if is_lesson(one) and one not in counted):
            yield f"deadlines.{item}: no lesson that counts is called that, as in lesson_03. {new}"
        for name in (one for one in self.points.exercises if one not in self.syllabus.parts):
            near = get_close_matches(name, self.syllabus.parts, 1, 0.8)
            advice = f"The nearest is {near[0]}" if near else new
            yield f"points.exercises.{name}: no exercise, task or question is called that. {advice}"

    @property
    def checkpoints(self) -> list[str]:
        return [item for item in self.deadlines if item in self.points.__pydantic_extra__]

    @property
    def late_items(self) -> list[str]:
        return list(filter(self.late.covers, self.deadlines))

    @property
    def shipped_lessons(self) -> list[int]:
        return self.syllabus.lessons if self.lessons.shipped is None else self.lessons.shipped

    @property
    def counted_lessons(self) -> list[int]:
        return self.shipped_lessons if self.lessons.counted is None else self.lessons.counted

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.time_zone)

    def moment(self, text: str) -> datetime:
        """Read a time in the course's own terms."""
        return parse_moment(text, self.start, self.zone)

    def deadline(self, item: str, team: str = "") -> datetime:
        """Return a deadline, or the team's own if it has an extension."""
        texts = [self.deadlines[item]]
        for name, extended in self.extensions.items():
            if name_key(name) == name_key(team) and item in extended:
                texts.append(extended[item])
        return max(map(self.moment, texts))

    def closes(self, item: str, team: str = "") -> float:
        """Return the first instant that is too late, in seconds since 1970."""
        return just_after(self.deadline(item, team))

    def extended(self, team: str, item: str, until: str) -> "Rules":
        """Return these rules with one more extension."""
        later = max(self.deadline(item, team), self.moment(until)).isoformat()
        extensions = self.extensions | {team: self.extensions.get(team, {}) | {item: later}}
        return self.model_copy(update={"extensions": extensions})

    def steps(self, checkpoint: str) -> list[Step]:
        """Return the steps of a checkpoint, or of the hidden score."""
        points = self.points
        return points.hidden if checkpoint == HIDDEN else points.__pydantic_extra__[checkpoint]

    def worth(self, part: Part) -> float:
        """Return the points of an exercise, a task or a question."""
        usual = self.points.exercise if part.points is None else part.points
        return self.points.exercises.get(part.name, usual)

    def thresholds(self) -> dict[str, float]:
        """Name each step as a printed score does, with the r that it needs."""
        named = {}
        for checkpoint in self.checkpoints:
            levels, name = sorted(s.r for s in self.steps(checkpoint)), checkpoint.replace("_", " ")
            for number, r in enumerate(levels, start=1):
                step = "first step" if number == 1 else f"step {number}"
                named[name if number == len(levels) else f"{name}, {step}"] = r
        return named

    def local(self, seconds: float) -> str:
        """Write a time in the course's zone."""
        moment = datetime.fromtimestamp(seconds, self.zone)
        return f"{moment.day} {moment:%b %Y %H:%M}"

    def checkpoint_points(self, checkpoint: str, best: float | None) -> float:
        """Return what a best score earns."""
        return sum(s.points for s in self.steps(checkpoint) if best is not None and best >= s.r)


def read_rules(path: Path, syllabus: Syllabus | None = None) -> Rules:
    """Read course.toml, reporting each mistake by its key."""
    text = read_text(path)
    try:
        values = tomllib.loads(text)
        if isinstance(values.get("format"), int) and values["format"] > FORMAT:
            raise InputError(f"{path} is in format {values['format']}. Upgrade Fingerflex.")
        return Rules.model_validate(values | {"syllabus": syllabus or syllabus_in()})
    except tomllib.TOMLDecodeError as error:
        number = re.search(r"line (\d+)", str(error))
        line = text.split("\n")[int(number[1]) - 1].strip() if number else ""
        raise InputError(
            f"{path} is not valid TOML: {error}: {line!r}. Text needs straight quotes, and "
            "numbers a decimal point."
        ) from None
    except ValidationError as error:
        raise InputError(f"{path}: {'; '.join(map(_explain, error.errors()))}.") from None


def _explain(error: Any) -> str:
    key = ".".join(map(str, error["loc"]))
    if error["type"] == "extra_forbidden":
        return f"{key}: {NO_SUCH_KEY}"
    if error["type"] == "value_error":
        said = str(error["ctx"]["error"])
        return f"{key}{'.' if NO_SUCH_KEY in said else ': '}{said}" if key else said
    found = "" if error["type"] == "missing" else f", but it is {error['input']!r}"
    return f"{key}: {error['msg'][0].lower()}{error['msg'][1:]}{found}"
