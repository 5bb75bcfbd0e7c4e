"""Finding out at a decoder's check that a hand-in could not save its models."""

import io
import pickle
import tempfile
from contextlib import suppress
from pathlib import Path
from types import FunctionType
from typing import Any

from fingerflex_lib.plain import save_plain

DECODER = ("train_decoder", "predict_decoder")  # the pair that a hand-in calls
HOW_TO_SAVE = (
    "In place of a lambda, or a function or class that is defined inside another, use one whose "
    "def or class is at the margin."
)


class _NamingPickler(pickle.Pickler):
    """A pickle names its functions and classes, but only in a hand-in can my_work be imported."""

    def persistent_id(self, value: Any) -> str | None:
        if not isinstance(value, type | FunctionType):
            return None
        if "<" in value.__qualname__:  # as in <lambda> and <locals>
            raise pickle.PicklingError(f"it holds {value.__qualname__}")
        return value.__qualname__


def why_unsavable(models: list[Any]) -> str:
    """Say why neither a pickle nor plain arrays can hold these, or nothing if one can."""
    try:
        _NamingPickler(io.BytesIO()).dump(models)
    except Exception as error:  # a student's own __getstate__ may raise anything
        with suppress(Exception), tempfile.TemporaryDirectory() as folder:
            save_plain(Path(folder, "model.npz"), models)
            return ""
        return f"A hand-in cannot save this model: {error}. {HOW_TO_SAVE}"
    return ""
