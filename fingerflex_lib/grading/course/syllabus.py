"""What a course's lessons ask for: exercises, tasks and written questions, by gradebook item."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from fingerflex_lib.teaching import catalogue

QUESTIONS = "_questions"


@dataclass(frozen=True)
class Part:
    """One thing that earns points. Its `points` are the lesson's own figure, if it gives one."""

    name: str
    item: str  # as "lesson_03", "lesson_03_task" or "lesson_03_questions"
    points: float | None
    prompt: str = ""
    model_answer: str = ""
    partners: tuple[str, ...] = ()  # the functions that are judged with this one

    @property
    def lesson(self) -> int:
        return int(self.item.split("_")[1])

    @property
    def is_question(self) -> bool:
        return self.item.endswith(QUESTIONS)


@dataclass(frozen=True)
class Syllabus:
    """The lessons' numbers, and their parts by name, in the course's order."""

    lessons: list[int]
    parts: dict[str, Part]

    @classmethod
    def of(cls, records: catalogue.Records) -> "Syllabus":
        parts = (part for record in records.values() for part in _parts(record))
        return cls([one["lesson"] for one in records.values()], {one.name: one for one in parts})

    @cached_property
    def items(self) -> dict[str, list[Part]]:
        found: dict[str, list[Part]] = {}
        for part in self.parts.values():
            found.setdefault(part.item, []).append(part)
        return found

    def item_of(self, name: str) -> str:
        """Return "" for an exercise that was graded once, and has left the course since."""
        return self.parts[name].item if name in self.parts else ""


def _parts(record: catalogue.Record) -> Iterator[Part]:
    item = f"lesson_{record['lesson']:02}"
    for one in (one for one in record["functions"] if one["name"] == one["together"][-1]):
        own = f"{item}_task" if one["is_task"] else item
        yield Part(one["name"], own, one.get("points"), partners=tuple(one["together"][:-1]))
    for one in record.get("questions", ()):
        yield Part(one["name"], item + QUESTIONS, one["points"], one["prompt"], one["answer"])


def syllabus_in(file: Path | None = None) -> Syllabus:
    """Read a course's own catalogue, or with none, the kit's."""
    return _read(file, file and file.stat().st_mtime_ns)


@lru_cache(maxsize=4)
def _read(file: Path | None, _version: int | None) -> Syllabus:
    return Syllabus.of(catalogue.read_all(file))
