"""Any window model, as a decoder of raw ECoG."""

from collections.abc import Sequence

from sklearn.base import clone

from fingerflex_lib.arrays import Array, FloatArray
from fingerflex_lib.decoders.base import Decoder, WindowModel
from fingerflex_lib.decoders.front_end import FrontEnd
from fingerflex_lib.features import DEFAULT_FEATURES, WindowGrid


class WindowedDecoder(Decoder):
    """The standard front end, a window model, and a spline back to the sampling rate.

    Parameters
    ----------
    model : an unfitted window model
    fs : float
        The sampling rate in Hz.
    features : names of features
        "mean", "line_length", "area", "energy", "crossings", or a band such as "band_65_115".
        Bands above half the sampling rate are left out.
    """

    def __init__(
        self, model: WindowModel, fs: float = 1000.0, features: Sequence[str] = DEFAULT_FEATURES
    ) -> None:
        self.model = model
        self.fs = fs
        self.features = features

    @property
    def grid(self) -> WindowGrid:
        """The front end's windows."""
        return FrontEnd(self.fs).grid

    def _fit(self, ecog: Array, glove: Array) -> None:
        front_end = FrontEnd(self.fs, self.features).fit(ecog)
        model = clone(self.model).set_params(feature_names=front_end.names_)
        self.model_: WindowModel = model.fit(front_end.transform(ecog), self._targets(glove))
        self.front_end_ = front_end

    def _predict(self, ecog: Array) -> FloatArray:
        return self._upsample(self.model_.predict(self.front_end_.transform(ecog)), len(ecog))

    def _targets(self, glove: Array) -> FloatArray:
        return self.grid.decimate(glove)

    def _upsample(self, predictions: FloatArray, n_samples: int) -> FloatArray:
        return self.grid.upsample(predictions, n_samples, edges="nearest")
