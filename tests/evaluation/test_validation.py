import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose
from sklearn.linear_model import Ridge
from sklearn.model_selection import GridSearchCV, cross_val_predict

import fingerflex_lib as ff
from fingerflex_lib.features import shift


@given(st.integers(100, 400), st.integers(2, 9), st.integers(0, 20))
def test_folds_cover_every_row_once_and_keep_their_distance(rows, n_splits, gap):
    folds = list(ff.BlockedFolds(n_splits, gap).split(range(rows)))
    assert np.concatenate([test for _, test in folds]).tolist() == list(range(rows))
    for train, test in folds:
        assert np.abs(train[:, np.newaxis] - test).min() == gap + 1


def test_scikit_learn_accepts_the_folds_and_our_models(rng):
    x = rng.normal(size=(300, 4, 2))
    y = shift(x[:, :, 0], 2) @ rng.normal(size=(4, 5))
    flat = x.reshape(300, -1)
    wanted = cross_val_predict(Ridge(), flat, y, cv=ff.BlockedFolds())
    assert_allclose(ff.out_of_fold(Ridge(), flat, y), wanted)
    search = GridSearchCV(ff.window_model("baseline"), {"history": [1, 3]}, cv=ff.BlockedFolds())
    assert search.fit(x, y).best_params_ == {"history": 3}


@pytest.mark.parametrize("ahead", [0, 1, 37])
def test_the_causality_test_measures_the_lookahead(rng, ahead):
    result = ff.check_causality(lambda x: shift(x, -ahead), rng.normal(size=(1000, 2)))
    assert (result.lookahead, bool(result)) == (ahead, ahead == 0)


def test_randomness_is_not_mistaken_for_looking_ahead(rng):
    with pytest.raises(ff.InputError, match="Seed"):
        ff.check_causality(lambda x: rng.normal(size=x.shape), np.ones((50, 1)))
