"""A table from pandas gives what its array gives."""

import numpy as np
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
    "kubanek_features": lambda table: features.kubanek_features(table, ff.WindowGrid(), 1000),
    "feature_table": lambda table: features.feature_table(table, ff.WindowGrid(), 1000),
    "detect_mains": lambda table: features.detect_mains(table, 1000),
    "decimate": ff.WindowGrid().decimate,
}


@pytest.mark.needs("pandas")
@pytest.mark.parametrize("name", CALLS)
def test_a_data_frame_is_taken_as_its_array(name, rng):
    import pandas as pd

    table = rng.normal(size=(1000, 5)) * [1, 1, 1, 9, 1]
    assert_allclose(CALLS[name](pd.DataFrame(table, columns=ff.FINGERS)), CALLS[name](table))


@pytest.mark.parametrize("name", CALLS)
def test_a_single_column_gives_its_result_or_the_shape_that_is_needed(name, rng):
    column = rng.normal(size=1000)
    try:
        found = CALLS[name](column)
    except ff.InputError as error:
        assert "(1000,), but (" in str(error)
    else:
        is_a_window = name in features.shape.SHAPE_FEATURES
        expected = CALLS[name](column[np.newaxis] if is_a_window else column[:, np.newaxis])
        assert_allclose(np.ravel(found), np.ravel(expected))


def test_a_single_target_is_gated_row_by_row():
    assert_allclose(features.gate(np.array([3.0, 3.0]), np.array([1, 0.25]), -1.0), [3, 0])


@pytest.mark.needs("pandas")
def test_levels_and_gates_from_pandas_go_by_their_fingers_names():
    import pandas as pd

    predictions = pd.DataFrame({"thumb": [3.0, -2.0], "index": [5.0, 0.0]})
    moving = pd.DataFrame({"index": [0.0, 1.0], "thumb": [1.0, 0.5]})
    rest = pd.Series({"index": 1.0, "thumb": 0.0})
    assert_allclose(features.gate(predictions, moving, rest), [[3, 1], [-1, 0]])
    assert_allclose(features.gate(predictions, moving["index"], rest), [[0, 1], [-2, 0]])
    assert_allclose(features.resting_floor(predictions, rest), [[3, 5], [0, 1]])


def test_other_usual_forms_of_input(rng):
    table = rng.normal(size=(100, 4))
    masked = features.rereference(table, exclude=np.array([False, False, True, False]))
    assert_allclose(masked, table - table[:, [0, 1, 3]].mean(axis=1, keepdims=True))
    assert features.select_channels(table, -table[:, [2]], 1).tolist() == [2]
    assert features.tapped(np.arange(3.0), [(0, 0), (0, 1)]).tolist() == [[0, 0], [1, 0], [2, 1]]
