"""The decoders by name. A module is imported only when one of its classes is asked for."""

import importlib
import inspect
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fingerflex_lib.errors import InputError

if TYPE_CHECKING:
    from fingerflex_lib.decoders.base import Decoder, WindowModel


@dataclass(frozen=True)
class Recipe:
    """The classes behind a decoder's name."""

    window_model: str
    decoder: str = "WindowedDecoder"


RECIPES = {
    "baseline": Recipe("LinearModel", "KubanekDecoder"),
    "ridge": Recipe("RidgeModel"),
    "reference": Recipe("StackedModel"),
    "causal": Recipe("CausalModel", "CausalDecoder"),
    "convnet": Recipe("ConvNetModel"),
    "best": Recipe("BlendedModel"),
}
# Every class that a saved model may name, and its module. Nothing else is ever built on loading.
SAVABLE = {
    "BlendedModel": "convnet",
    "CausalDecoder": "causal",
    "CausalModel": "causal",
    "ConvNetModel": "convnet",
    "Forest": "forest",
    "FrontEnd": "front_end",
    "GatedModel": "gating",
    "KubanekDecoder": "kubanek",
    "LinearModel": "kubanek",
    "RelevanceRidge": "ridge",
    "RidgeModel": "ridge",
    "StackedModel": "stacked",
    "Whitener": "whitening",
    "WindowedDecoder": "windowed",
}

# A class's copy of the kit comes without the ready-made decoders.
SAVABLE = {name: file for name, file in SAVABLE.items() if Path(__file__).with_stem(file).exists()}
RECIPES = {name: recipe for name, recipe in RECIPES.items() if recipe.window_model in SAVABLE}


def decoder(name: str = "baseline", *, seed: int = 0, **parameters: Any) -> "Decoder":
    """Make an unfitted decoder of raw ECoG.

    `parameters`, such as fs, go to the decoder's class, and any others to its window model.
    """
    kind = savable_class(_recipe(name).decoder)
    accepted = inspect.signature(kind).parameters
    if "model" in accepted:
        others = {key: parameters.pop(key) for key in list(parameters) if key not in accepted}
        parameters["model"] = window_model(name, seed=seed, **others)
    made: Decoder = kind(**parameters)
    return made


def window_model(
    name: str, feature_names: Sequence[str] | None = None, *, seed: int = 0, **parameters: Any
) -> "WindowModel":
    """Make the part of a decoder that reads tables of (windows, channels, features) at 20 Hz."""
    kind = savable_class(_recipe(name).window_model)
    if "seed" in inspect.signature(kind).parameters:  # the linear models draw no random numbers
        parameters["seed"] = seed
    names = None if feature_names is None else [str(feature) for feature in feature_names]
    made: WindowModel = kind(names, **parameters)
    return made


def savable_class(name: str) -> Any:
    """Import one of the classes in SAVABLE."""
    return getattr(importlib.import_module(f"{__package__}.{SAVABLE[name]}"), name)


def _recipe(name: str) -> Recipe:
    if name not in RECIPES:
        raise InputError(f"There is no decoder {name!r}. Choose from {', '.join(RECIPES)}.")
    return RECIPES[name]
