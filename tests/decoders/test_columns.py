"""The names that a model file keeps for its decoders."""

import pytest

import fingerflex_lib as ff
from fingerflex_lib.decoders.columns import TrainedColumns


@pytest.mark.parametrize("count", [1, 3])
def test_saved_columns_must_be_as_many_as_the_decoders(count):
    saved = [{"channels": ["a"], "targets": None}] * 2
    assert TrainedColumns.from_saved(saved, 2, "m.npz") == [TrainedColumns(("a",))] * 2
    with pytest.raises(ff.InputError, match=r"m\.npz"):
        TrainedColumns.from_saved(saved, count, "m.npz")
