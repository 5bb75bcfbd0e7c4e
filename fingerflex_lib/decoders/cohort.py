"""One decoder a subject, trained, saved and run together."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fingerflex_lib.arrays import FloatArray
from fingerflex_lib.datasets import Subject, describe_source
from fingerflex_lib.decoders.registry import decoder
from fingerflex_lib.decoders.storage import read_model_file, save_model
from fingerflex_lib.errors import InputError, note
from fingerflex_lib.files import PathLike
from fingerflex_lib.progress import progress

if TYPE_CHECKING:
    from fingerflex_lib.decoders.base import Decoder


@dataclass(frozen=True)
class Cohort:
    """Fitted decoders, with the names of their subjects and the kind of data they learnt from."""

    decoders: "list[Decoder]"
    names: list[str] | None = None
    source: str | None = None

    @classmethod
    def train(
        cls, subjects: Sequence[Subject], name: str = "baseline", **parameters: Any
    ) -> "Cohort":
        """Fit the named decoder to each subject's training data."""
        decoders = [
            decoder(name, fs=s.fs, **parameters).fit(
                s.require("train_ecog"), s.require("train_glove")
            )
            for s in progress(subjects, f"Training {name}", unit="subject")
        ]
        return cls(decoders, [subject.name for subject in subjects], describe_source(subjects))

    def predict(self, subjects: Sequence[Subject], segment: str = "test") -> list[FloatArray]:
        """Predict one segment of each subject, with that subject's own decoder."""
        if self.source not in (None, describe_source(subjects)):
            note(f"The model learnt from {self.source}, but this is {describe_source(subjects)}.")
        predictions = []
        pairs = list(zip(self._decoders_for(subjects), subjects, strict=True))
        for fitted, subject in progress(pairs, "Predicting", unit="subject"):
            if abs(fitted.fs / subject.fs - 1) > 0.001:
                raise InputError(
                    f"The model learnt at {fitted.fs:g} Hz, but {subject.name} is at "
                    f"{subject.fs:g} Hz. Give the data's rate (--fs), or train again."
                )
            ecog = subject.require(f"{segment}_ecog")
            try:
                predictions.append(fitted.predict(ecog))
            except InputError as error:
                raise InputError(f"{subject.name}: {error}") from None
        return predictions

    def save(self, path: PathLike) -> Path:
        """Write all the decoders to one file."""
        return save_model(path, self.decoders, {"subjects": self.names, "source": self.source})

    @classmethod
    def load(cls, path: PathLike) -> "Cohort":
        """Read a file written by `save`, or by `save_model` from decoders."""
        from fingerflex_lib.decoders.base import Decoder

        saved = read_model_file(path)
        decoders = list(saved.model) if isinstance(saved.model, list | tuple) else [saved.model]
        if not all(isinstance(one, Decoder) for one in decoders):
            raise InputError(f"{path} holds a window model, which reads features and not raw ECoG.")
        return cls(decoders, saved.info.get("subjects"), saved.info.get("source"))

    def _decoders_for(self, subjects: Sequence[Subject]) -> "list[Decoder]":
        names = [subject.name for subject in subjects]
        if self.names and set(names) <= set(self.names):
            return [self.decoders[self.names.index(name)] for name in names]
        trained = ", ".join(self.names) if self.names else f"{len(self.decoders)} subjects"
        if len(subjects) != len(self.decoders):
            raise InputError(
                f"The model is for {trained}, but the data holds {', '.join(names)}. "
                "Train on the same subjects."
            )
        if self.names:
            note(f"The model is for {trained}; it is used for {', '.join(names)}, in that order.")
        return self.decoders
