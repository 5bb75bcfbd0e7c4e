"""The larger pieces of work: the two decoders to assemble, and one open task in lessons 06-11."""

from fingerflex_lib.teaching.tasks import assembly, open_ended
from fingerflex_lib.teaching.tasks.task import Task

__all__ = ["TASKS", "Task"]

TASKS: dict[str, Task] = {
    task.name: task
    for task in sorted((*open_ended.TASKS, *assembly.TASKS), key=lambda task: task.lesson)
}
