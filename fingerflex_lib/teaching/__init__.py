"""What the lessons are made of: data, checked exercises, plots and widgets.

`plots`, `widgets` and `hand` need matplotlib, and are imported by name where they are wanted.
"""

from fingerflex_lib.teaching.checking import check, hint, my_progress, use
from fingerflex_lib.teaching.lesson_data import course_data, report_checkpoint
from fingerflex_lib.teaching.workspace import write_report_template

__all__ = [
    "check",
    "course_data",
    "hint",
    "my_progress",
    "report_checkpoint",
    "use",
    "write_report_template",
]
