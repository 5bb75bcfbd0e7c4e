"""Where my_work.py lives: beside the lessons, or from Colab, in Google Drive."""

import shutil
import sys
from pathlib import Path

from fingerflex_lib.teaching.messages import show, warn

FILE_NAME, LOG_NAME = "my_work.py", "experiments.json"
DRIVE, DRIVE_FOLDER = Path("/content/drive"), "fingerflex"  # the first cell names these too
# A notebook starts in its own folder. A later %cd must not start a second my_work.py.
_shell = sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None
_chosen = [Path.cwd()] if hasattr(_shell, "kernel") else []


def work_folder() -> Path:
    """Return the folder that holds the student's answers and their log of experiments."""
    return _chosen[0] if _chosen else Path.cwd()


def work_file() -> Path:
    """Return the path of my_work.py, which may not exist yet."""
    return work_folder() / FILE_NAME


def is_temporary() -> bool:
    """Say whether the work is on Colab's own disk, which is wiped when the session ends."""
    return "google.colab" in sys.modules and not work_folder().is_relative_to(DRIVE)


def drive_folder(name: str = DRIVE_FOLDER) -> Path:
    """Return a folder of the student's Google Drive, which may not be connected."""
    return DRIVE / "MyDrive" / name


def keep_in_drive(folder: str = DRIVE_FOLDER) -> None:
    """In Colab, keep your work in this folder of your Google Drive. Elsewhere, do nothing.

    The one call both brings back what earlier lessons kept, and saves what this one will.
    """
    if not is_temporary():
        return
    target = drive_folder(folder)
    try:
        from google.colab import drive  # type: ignore[import-not-found]

        drive.mount(str(DRIVE))
        target.mkdir(parents=True, exist_ok=True)
        remarks = [_carry_over(name, target) for name in (FILE_NAME, LOG_NAME)]
    except Exception as error:  # Colab has its own errors for a refusal, and the lesson must go on
        warn(
            "Google Drive is not connected",
            f"{type(error).__name__}: {error}",
            f"Your work will be lost when this session ends. Run this cell again, or download "
            f"{FILE_NAME} from the Files pane at the end, and upload it for the next lesson.",
        )
        return
    _chosen[:] = [target]
    sys.path.insert(0, str(target))  # so that `import my_work` finds it too
    show("Your work is kept in Google Drive", f"It is in the folder {folder}.", *remarks)


def _carry_over(name: str, target: Path) -> str:
    """Move to Drive what was done before it was connected, and replace nothing there."""
    here, there = work_folder() / name, target / name
    if not here.exists() or (there.exists() and there.read_bytes() == here.read_bytes()):
        return ""
    if not there.exists():
        shutil.copyfile(here, there)
        return ""
    spares = (there.with_stem(f"{there.stem}_from_colab_{number}") for number in range(1, 10_000))
    spare = next(one for one in spares if not one.exists() or one.read_bytes() == here.read_bytes())
    shutil.copyfile(here, spare)
    return (
        f"Drive's {name} is used. This session had another, which is saved as {spare.name}. "
        "Run this lesson's checks again to add its answers."
    )
