"""What the lessons are made of: data, checked exercises, the student's own module, and figures.

`plots`, `widgets` and the other figures need matplotlib, and are imported by name where wanted.
"""

from fingerflex_lib.teaching.declaring import exercise, mistake, task
from fingerflex_lib.teaching.diagrams import diagram
from fingerflex_lib.teaching.lesson_data import course_data, report_checkpoint
from fingerflex_lib.teaching.own_work.checking import check, hint, my_progress, use
from fingerflex_lib.teaching.own_work.experiments import (
    conclude,
    conclude_experiments,
    experiment_table,
    log_experiment,
    run_experiment,
)
from fingerflex_lib.teaching.own_work.hand_in import (
    build_hand_in,
    check_hand_in,
    sample_report,
    write_report_template,
)
from fingerflex_lib.teaching.own_work.loading import finished_work, from_my_work
from fingerflex_lib.teaching.own_work.report import make_report
from fingerflex_lib.teaching.own_work.training import save_models, train_models
from fingerflex_lib.teaching.place import keep_in_drive

__all__ = [
    "build_hand_in",
    "check",
    "check_hand_in",
    "conclude",
    "conclude_experiments",
    "course_data",
    "diagram",
    "exercise",
    "experiment_table",
    "finished_work",
    "from_my_work",
    "hint",
    "keep_in_drive",
    "log_experiment",
    "make_report",
    "mistake",
    "my_progress",
    "report_checkpoint",
    "run_experiment",
    "sample_report",
    "save_models",
    "task",
    "train_models",
    "use",
    "write_report_template",
]
