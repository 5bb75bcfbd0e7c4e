"""One decoder a subject, trained, saved and run together."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fingerflex_lib.datasets import Predictions, Subject, describe_source
from fingerflex_lib.datasets.predictions import is_out_of_order, places_among
from fingerflex_lib.decoders.columns import TrainedColumns
from fingerflex_lib.decoders.registry import decoder
from fingerflex_lib.decoders.storage import read_model_file, save_model
from fingerflex_lib.errors import InputError, note
from fingerflex_lib.files import PathLike
from fingerflex_lib.progress import progress

if TYPE_CHECKING:
    from fingerflex_lib.decoders.base import Decoder


@dataclass(frozen=True)
class Cohort:
    """One fitted decoder for each subject, since no two people's electrodes are in the same place.

    Make one with `Cohort.train` or `Cohort.load`. Unlike a bare decoder, it remembers the names of
    the subjects, channels and targets, and matches new data to them.

    Attributes
    ----------
    decoders : list of Decoder
        One for each subject.
    names : list of str, or None
        The subjects' names, in the same order, with any number that a name does not give.
    source : str or None
        What they learnt from: "real data" or "simulated data".
    columns : list of TrainedColumns, or None
        For each decoder, the names of its `channels` and `targets`.

    Examples
    --------
    >>> ecog = np.random.default_rng(0).normal(size=(5000, 4))
    >>> subject = ff.Subject("Ada", train_ecog=ecog, train_glove=ecog[:, :2], test_ecog=ecog[:1000])
    >>> ff.Cohort.train([subject], "baseline").predict([subject])[0].shape
    (1000, 2)
    """

    decoders: "list[Decoder]"
    names: list[str] | None = None
    source: str | None = None
    columns: list[TrainedColumns] | None = None

    @classmethod
    def train(
        cls, subjects: Sequence[Subject], name: str = "baseline", **parameters: Any
    ) -> "Cohort":
        """Fit the named decoder to each subject's `train_ecog` and `train_glove`.

        `name` and `parameters` are as for `ff.decoder`. The sampling rate is each subject's own.
        """
        decoders = []
        for s in progress(subjects, f"Training {name}", unit="subject"):
            ecog, glove = s.require("train_ecog"), s.require("train_glove")
            decoders.append(decoder(name, fs=s.fs, **parameters).fit(ecog, glove))
        columns = [TrainedColumns(s.channel_names, s.targets) for s in subjects]
        return cls(decoders, [s.identity for s in subjects], describe_source(subjects), columns)

    def predict(self, subjects: Sequence[Subject], segment: str = "test") -> Predictions:
        """Predict "test", "hidden" or "train" of each subject, with that subject's own decoder.

        Named channels may come in any order, and those that the decoder never saw are skipped. The
        result has one array (samples, targets) a subject. Its `targets` names the columns, and
        `score` and `save_submission` go by those names.
        """
        if self.source not in (None, describe_source(subjects)):
            note(f"The model learnt from {self.source}, but this is {describe_source(subjects)}.")
        predictions = []
        pairs = list(zip(self._decoders_for(subjects), subjects, strict=True))
        for (fitted, columns), subject in progress(pairs, "Predicting", unit="subject"):
            if abs(fitted.fs / subject.fs - 1) > 0.001:
                raise InputError(
                    f"The model learnt at {fitted.fs:g} Hz, but {subject.name} is at "
                    f"{subject.fs:g} Hz. Give the data's rate (--fs), or train again."
                )
            ecog = columns.ecog_of(subject, segment)
            try:
                predictions.append(columns.arranged(fitted.predict(ecog), subject))
            except InputError as error:
                raise InputError(f"{subject.name}: {error}") from None
        return Predictions(predictions, (subject.identity for subject in subjects))

    def targets_for(self, subjects: Sequence[Subject]) -> list[tuple[str, ...]]:
        """Name the columns that `predict` gives each subject: its own targets, or its decoder's."""
        pairs = zip(self._decoders_for(subjects), subjects, strict=True)
        return [columns.targets_for(subject) for (_, columns), subject in pairs]

    def save(self, path: PathLike) -> Path:
        """Write all the decoders to one .npz file of plain arrays, with all the names."""
        info = {"subjects": self.names, "source": self.source}
        return save_model(path, self.decoders, info | {"columns": [*map(vars, self.columns or ())]})

    @classmethod
    def load(cls, path: PathLike) -> "Cohort":
        """Read a file written by `save`, or by `save_model` from decoders. No code is run."""
        from fingerflex_lib.decoders.base import Decoder

        saved = read_model_file(path)
        decoders = list(saved.model) if isinstance(saved.model, list | tuple) else [saved.model]
        if not all(isinstance(one, Decoder) for one in decoders):
            raise InputError(f"{path} holds a window model, which reads features and not raw ECoG.")
        columns = TrainedColumns.from_saved(saved.info.get("columns"), len(decoders), str(path))
        return cls(decoders, saved.info.get("subjects"), saved.info.get("source"), columns)

    def _decoders_for(self, subjects: Sequence[Subject]) -> list[tuple[Any, TrainedColumns]]:
        columns = self.columns or map(TrainedColumns.of, self.decoders)
        pairs = list(zip(self.decoders, columns, strict=True))
        names = [subject.identity for subject in subjects]
        if places := places_among(self.names or (), names):
            if len(pairs) > 1 and all((s.name, s.number) == ("Subject 1", None) for s in subjects):
                raise InputError(
                    f"The model is for {', '.join(self.names or ())}, and the data does not say "
                    "whose it is. Put that in the name of its file or folder, as in sub1_test.npz."
                )
            return [pairs[place] for place in places]
        trained = ", ".join(self.names) if self.names else f"{len(self.decoders)} subjects"
        if len(subjects) != len(self.decoders) or is_out_of_order(self.names or (), names):
            raise InputError(
                f"The model is for {trained}, but the data holds {', '.join(names)}. "
                "Train on the same subjects."
            )
        if self.names:
            order = ", in that order" if len(names) > 1 else ""
            note(f"The model is for {trained}; it is used for {', '.join(names)}{order}.")
        return pairs
