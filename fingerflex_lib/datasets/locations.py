"""Where downloads and practice data live."""

import os
from pathlib import Path

from platformdirs import user_data_path

CACHE_NAME = "practice_cache"
FOLDER_TITLE = b"# Fingerflex data"


def data_folder() -> Path:
    """Return $FINGERFLEX_DATA, or the kit's nearest `data` folder, or one in the user's home."""
    if chosen := os.environ.get("FINGERFLEX_DATA"):
        return Path(chosen).expanduser()
    checkout = Path(__file__).resolve().parents[2]
    for parent in (Path.cwd(), *Path.cwd().parents, checkout):
        if _is_ours(parent / "data"):
            return parent / "data"
    return user_data_path("fingerflex", appauthor=False)


def _is_ours(folder: Path) -> bool:
    # Many projects have a folder called data; the title of its README marks ours.
    try:
        return (folder / "README.md").read_bytes().startswith(FOLDER_TITLE)
    except OSError:
        return False
