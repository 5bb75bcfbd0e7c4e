"""Decoders in scikit-learn's style: `fit`, then `predict`."""

from fingerflex_lib.decoders.cohort import Cohort
from fingerflex_lib.decoders.registry import RECIPES, decoder, window_model
from fingerflex_lib.decoders.storage import load_model, save_model

__all__ = ["RECIPES", "Cohort", "decoder", "load_model", "save_model", "window_model"]
