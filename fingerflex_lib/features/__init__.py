"""Pure functions on arrays: cleaning, the window grid, features, lags and resampling."""

from fingerflex_lib.features.context import lagged, response_matrix
from fingerflex_lib.features.grid import WindowGrid
from fingerflex_lib.features.spectral import KUBANEK_BANDS, kubanek_features

__all__ = ["KUBANEK_BANDS", "WindowGrid", "kubanek_features", "lagged", "response_matrix"]
