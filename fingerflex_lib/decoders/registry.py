"""The decoders by name. A module is imported only when its decoder is asked for."""

import importlib
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from fingerflex_lib.errors import InputError

if TYPE_CHECKING:
    from fingerflex_lib.decoders.base import Decoder, WindowModel


@dataclass(frozen=True)
class Recipe:
    """Where a named decoder's two classes live, within this package."""

    module: str
    decoder: str
    window_model: str


RECIPES = {
    "baseline": Recipe("kubanek", "KubanekDecoder", "LinearModel"),
}
# Every class that a saved model may name, and its module. Nothing else is ever built on loading.
SAVABLE = {name: r.module for r in RECIPES.values() for name in (r.decoder, r.window_model)}


def decoder(name: str = "baseline", **parameters: Any) -> "Decoder":
    """Make an unfitted decoder of raw ECoG. `parameters`, such as fs, go to its class."""
    made: Decoder = savable_class(_recipe(name).decoder)(**parameters)
    return made


def window_model(
    name: str, feature_names: Sequence[str] | None = None, **parameters: Any
) -> "WindowModel":
    """Make the part of a decoder that reads tables of (windows, channels, features) at 20 Hz."""
    names = None if feature_names is None else [str(feature) for feature in feature_names]
    made: WindowModel = savable_class(_recipe(name).window_model)(names, **parameters)
    return made


def savable_class(name: str) -> Any:
    """Import one of the classes in SAVABLE."""
    return getattr(importlib.import_module(f"{__package__}.{SAVABLE[name]}"), name)


def _recipe(name: str) -> Recipe:
    if name not in RECIPES:
        raise InputError(f"There is no decoder {name!r}. Choose from {', '.join(RECIPES)}.")
    return RECIPES[name]
