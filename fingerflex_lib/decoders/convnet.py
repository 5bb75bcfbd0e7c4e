"""`convnet` and `best`: small networks, alone or blended with the reference."""

from collections.abc import Sequence
from importlib.util import find_spec

import numpy as np

from fingerflex_lib.arrays import FloatArray
from fingerflex_lib.decoders.base import WindowModel
from fingerflex_lib.decoders.guarded import GuardedModel
from fingerflex_lib.decoders.ridge import NEAR, relevance, with_context
from fingerflex_lib.decoders.stacked import StackedModel
from fingerflex_lib.errors import InputError

NETWORK_SHARE = 0.8


def require_torch() -> None:
    """Explain how to get PyTorch, if it is missing."""
    if find_spec("torch") is None:
        raise InputError(
            "The convnet and best decoders need PyTorch, which is not installed. Run "
            "pip install torch (the deep extra), or use the reference decoder, which needs nothing."
        )


class ConvNetModel(GuardedModel):
    """The average of `members` networks, each trained for `steps` on the best `channels`."""

    def __init__(
        self,
        feature_names: Sequence[str] | None = None,
        members: int = 2,
        steps: int = 800,
        channels: int = 16,
        seed: int = 0,
    ) -> None:
        self.feature_names = feature_names
        self.members = members
        self.steps = steps
        self.channels = channels
        self.seed = seed

    def _learn(self, features: FloatArray, targets: FloatArray) -> None:
        require_torch()
        from fingerflex_lib.decoders.network import train

        strength = relevance(with_context(features, NEAR), targets)
        strength = strength.reshape(len(NEAR), *features.shape[1:]).max(axis=0)
        by_channel = np.linalg.norm(strength**2, axis=1) ** 1.5
        self.chosen_ = np.argsort(-by_channel, kind="stable")[: self.channels]
        # Weak channels enter quietly, so the network must have good reason to listen to them.
        gain = by_channel[self.chosen_] / (np.sqrt(np.mean(by_channel[self.chosen_] ** 2)) + 1e-12)
        self.weights_ = [
            train(features[:, self.chosen_], targets, gain, self.steps, 1000 * self.seed + member)
            for member in range(self.members)
        ]

    def _decode(self, features: FloatArray) -> FloatArray:
        require_torch()
        from fingerflex_lib.decoders.network import run

        outputs = [run(weights, features[:, self.chosen_]) for weights in self.weights_]
        return np.asarray(np.mean(outputs, axis=0))


class BlendedModel(WindowModel):
    """Networks and the reference make different mistakes, so a blend of them makes fewer."""

    def __init__(
        self,
        feature_names: Sequence[str] | None = None,
        members: int = 4,
        steps: int = 800,
        seed: int = 0,
    ) -> None:
        self.feature_names = feature_names
        self.members = members
        self.steps = steps
        self.seed = seed

    def _fit(self, features: FloatArray, targets: FloatArray) -> None:
        networks = ConvNetModel(self.feature_names, self.members, self.steps, seed=self.seed)
        self.networks_ = networks.fit(features, targets)
        self.trees_ = StackedModel(self.feature_names, seed=self.seed).fit(features, targets)

    def _predict(self, features: FloatArray) -> FloatArray:
        networks, trees = self.networks_.predict(features), self.trees_.predict(features)
        return NETWORK_SHARE * networks + (1 - NETWORK_SHARE) * trees
