"""Pure functions on arrays: cleaning, the window grid, features, context and resampling."""

from fingerflex_lib.features.cleaning import bandpass, detect_mains, notch, rereference
from fingerflex_lib.features.context import lagged, response_matrix
from fingerflex_lib.features.glove import (
    gate,
    movement_states,
    resting_floor,
    resting_level,
    shift,
    undo_glove_delay,
)
from fingerflex_lib.features.grid import WindowGrid
from fingerflex_lib.features.power import POWER_BANDS, band_power, log_band_power
from fingerflex_lib.features.quality import find_bad_channels, find_failures, usual_sizes
from fingerflex_lib.features.selection import (
    correlate,
    correlation_map,
    principal_axes,
    select_channels,
)
from fingerflex_lib.features.shape import area, crossings, energy, line_length
from fingerflex_lib.features.smoothing import smooth, smooth_past
from fingerflex_lib.features.spectral import KUBANEK_BANDS, kubanek_features
from fingerflex_lib.features.tables import DEFAULT_FEATURES, feature_table
from fingerflex_lib.features.taps import tapped

__all__ = [
    "DEFAULT_FEATURES",
    "KUBANEK_BANDS",
    "POWER_BANDS",
    "WindowGrid",
    "area",
    "band_power",
    "bandpass",
    "correlate",
    "correlation_map",
    "crossings",
    "detect_mains",
    "energy",
    "feature_table",
    "find_bad_channels",
    "find_failures",
    "gate",
    "kubanek_features",
    "lagged",
    "line_length",
    "log_band_power",
    "movement_states",
    "notch",
    "principal_axes",
    "rereference",
    "response_matrix",
    "resting_floor",
    "resting_level",
    "select_channels",
    "shift",
    "smooth",
    "smooth_past",
    "tapped",
    "undo_glove_delay",
    "usual_sizes",
]
