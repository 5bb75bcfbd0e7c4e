"""The tables of course.toml, each with its keys and their defaults."""

from typing import Annotated, Any, Literal

from pydantic import (
    BaseModel,
    ConfigDict,
    Field,
    NonNegativeFloat,
    PositiveFloat,
    PositiveInt,
    model_validator,
)

from fingerflex_lib.grading.course.deadlines import deadline_of, is_checkpoint

NO_SUCH_KEY = "there is no such key; check its spelling and its section"
SECONDS_IN = {"day": 86400, "hour": 3600}
Share = Annotated[float, Field(ge=0, le=1)]


class Section(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False)


class Teams(Section):
    smallest: PositiveInt = 2
    largest: PositiveInt = 3
    email_domains: list[str] = []
    must_register: bool = True


class Step(Section):
    r: Share
    points: NonNegativeFloat


class Points(Section):
    """Any other key is a checkpoint's."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, list[Step]]

    registration: NonNegativeFloat = 5
    hand_in: NonNegativeFloat = 15
    hand_in_must_run: bool = False
    exercise: NonNegativeFloat = 1
    exercises: dict[str, NonNegativeFloat] = {}
    hidden: list[Step] = []
    prizes: list[str] = []

    @model_validator(mode="before")
    @classmethod
    def _only_checkpoints(cls, values: Any) -> Any:
        for key in values if isinstance(values, dict) else ():
            if key not in cls.model_fields and not is_checkpoint(key):
                raise ValueError(f"{key}: {NO_SUCH_KEY}")
        return values


class Late(Section):
    share: Share = 0
    every: Literal["day", "hour"] = "day"
    floor: Share = 0
    items: list[str] | None = None

    def covers(self, item: str) -> bool:
        """Say whether late work for this item can earn anything."""
        is_listed = self.items is None or deadline_of(item) in self.items
        return self.share > 0 and is_listed and item not in ("registration", "competition")

    def periods(self, seconds: float) -> int:
        """Count the days or hours that have begun, from the first instant that is late."""
        return int(seconds // SECONDS_IN[self.every]) + 1

    def penalty(self, points: float, most: float, seconds: float) -> float:
        """Return what is taken off. As in Canvas, shares are of the most that an item can earn."""
        return min(self.share * self.periods(seconds) * most, max(0, points - self.floor * most))


class Lessons(Section):
    shipped: list[int] | None = None
    counted: list[int] | None = None


class Gradescope(Section):
    memory_mb: Annotated[int, Field(ge=768)] = 3072
    minutes: Annotated[float, Field(ge=5)] = 20


class Limits(Section):
    seconds: PositiveFloat = 3600
    memory_mb: PositiveInt = 4096
    processes: PositiveInt = 64
    disk_mb: PositiveInt = 2048
    output_mb: PositiveFloat = 10


class Programs(Section):
    matlab: str = ""


class Board(Section):
    refresh_hours: Annotated[float, Field(ge=0, le=24)] = 6
    rush_hours: NonNegativeFloat = 24
    rush_refresh_hours: Annotated[float, Field(ge=0, le=24)] = 1
    submissions_a_day: PositiveInt = 8
    ladder_step: Share = 0


class Mail(Section):
    server: str
    port: Annotated[int, Field(ge=1, le=65535)] = 587
    user: str = ""
    sender: Annotated[str, Field(pattern=r"^[^\s@]+@[^\s@]+$")]
    site: Annotated[str, Field(pattern=r"^https?://\S+$")]  # a visitor could forge their own Host


class Review(Section):
    similar: float = 0.999
    too_good: float = 0.69
    drop: float = 0.10
