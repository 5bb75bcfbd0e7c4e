"""The names of what a decoder learnt from, by which new data is matched to it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from fingerflex_lib.arrays import Array
from fingerflex_lib.datasets import Subject
from fingerflex_lib.datasets.formats import explained
from fingerflex_lib.datasets.names.columns import arrange_targets, places_of
from fingerflex_lib.datasets.names.vocabulary import name_key
from fingerflex_lib.datasets.predictions import in_order
from fingerflex_lib.errors import InputError, listed, note


@dataclass(frozen=True)
class TrainedColumns:
    """The names of a decoder's inputs and outputs, in its own order. None is unknown."""

    channels: Sequence[str] | None = None
    targets: Sequence[str] | None = None

    @classmethod
    def of(cls, decoder: object) -> "TrainedColumns":
        """Take the names that a decoder remembers, if it was fitted to DataFrames."""
        channels, targets = (
            None if all(map(str.isdigit, names)) else names  # pandas numbers unnamed columns
            for kind in ("feature", "target")
            for names in [tuple(map(str, getattr(decoder, f"{kind}_names_in_", ())))]
        )
        if targets:  # fingers go by the names that `load` gives them
            order, names = arrange_targets(targets)
            targets = tuple(names[order.index(place)] for place in range(len(order)))
        return cls(channels, targets)

    @classmethod
    def from_saved(cls, saved: Any, count: int, label: str) -> "list[TrainedColumns] | None":
        """Rebuild the columns of `count` decoders from a model file's JSON, if it has them."""
        if not saved:
            return None
        with explained(label):
            each = zip(saved, range(count), strict=True)
            pairs = [(one["channels"], one["targets"]) for one, _ in each]
            return [cls(*(names and tuple(map(str, names)) for names in pair)) for pair in pairs]

    def ecog_of(self, subject: Subject, segment: str) -> Array:
        """Return a segment's ECoG, with the decoder's channels in the decoder's order."""
        ecog, names = subject.require(f"{segment}_ecog"), subject.channel_names
        if not self.channels or not names:
            if self.channels or names:
                side = subject.name if self.channels else "the model"
                note(f"The channels of {side} have no names, so they are matched by position.")
            return ecog
        needed = set(map(name_key, self.channels))
        if lost := [f"{n} ({why})" for n, why in subject.left_out.items() if name_key(n) in needed]:
            raise InputError(
                f"The model needs {listed(lost)}, which {subject.name} leaves out. Train again "
                "without it (--exclude), or use it as it is (--keep)."
            )
        places = places_of(self.channels, names, subject.name, "model's channels")
        if spare := [name for name in names if name_key(name) not in needed]:
            note(f"{subject.name}: the model did not learn from {listed(spare)}, so does without.")
        return ecog if places == list(range(len(names))) else ecog[:, places]

    def targets_for(self, subject: Subject) -> tuple[str, ...]:
        """Name the predictions' columns: as the subject does, if it names its targets."""
        return tuple(subject.target_names or self.targets or subject.targets)

    def arranged(self, predicted: Array, subject: Subject) -> tuple[Array, tuple[str, ...]]:
        """Put the decoder's outputs in the order of `targets_for`, and give those names too."""
        names = self.targets_for(subject)
        return in_order(predicted, self.targets, names, "The model"), names
