"""A table from pandas gives what its array gives."""

import pytest
from numpy.testing import assert_allclose

import fingerflex_lib as ff
from fingerflex_lib import features

CALLS = {
    "rereference": features.rereference,
    "response_matrix": features.response_matrix,
    "undo_glove_delay": lambda table: features.undo_glove_delay(table, 1000),
    "resting_level": features.resting_level,
    "movement_states": features.movement_states,
    "find_bad_channels": features.find_bad_channels,
    "correlate": lambda table: features.correlate(table, table),
    "principal_axes": lambda table: abs(features.principal_axes(table, 2)[1]),
    "correlation_map": lambda table: features.correlation_map(table, table, ff.WindowGrid(), 1000)[
        1
    ],
    **{name: getattr(features, name) for name in ("area", "energy", "crossings", "line_length")},
    "decimate": ff.WindowGrid().decimate,
}


@pytest.mark.needs("pandas")
@pytest.mark.parametrize("name", CALLS)
def test_a_data_frame_is_taken_as_its_array(name, rng):
    import pandas as pd

    table = rng.normal(size=(1000, 5)) * [1, 1, 1, 9, 1]
    assert_allclose(CALLS[name](pd.DataFrame(table, columns=ff.FINGERS)), CALLS[name](table))
