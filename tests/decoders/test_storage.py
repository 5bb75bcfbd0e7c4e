import json
import pickle

import numpy as np
import pytest
from numpy.testing import assert_array_equal
from sklearn.exceptions import NotFittedError

import fingerflex_lib as ff
from tests.helpers import recording


@pytest.fixture
def saved(tmp_path, rng):
    model = ff.decoder(history=2, bands=[(70, 110)]).fit(*recording(rng, 3000))
    return model, ff.save_model(tmp_path / "model", model)


def test_round_trip(saved, rng):
    model, path = saved
    ecog = recording(rng)[0]
    assert ff.load_model(path).get_params() == model.get_params()
    assert_array_equal(ff.load_model(path).predict(ecog), model.predict(ecog))


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        (lambda manifest: manifest.update(version=99), "format 99.*Upgrade"),
        (lambda manifest: manifest["model"].update({"class": "os.system"}), "does not have"),
        (lambda manifest: manifest["model"]["fitted"].update(__class__=1), "damaged"),
        (lambda manifest: manifest.pop("model"), "damaged"),
    ],
)
def test_edited_files_are_refused(saved, tmp_path, edit, message):
    arrays = dict(np.load(saved[1]))
    manifest = json.loads(arrays["manifest"].tobytes())
    edit(manifest)
    arrays["manifest"] = np.frombuffer(json.dumps(manifest).encode(), np.uint8)
    np.savez(tmp_path / "edited.npz", **arrays)
    with pytest.raises(ff.InputError, match=message):
        ff.load_model(tmp_path / "edited.npz")


def test_a_pickle_is_not_a_model(saved):
    model, path = saved
    path.write_bytes(pickle.dumps(model))
    with pytest.raises(ff.InputError, match="not a Fingerflex model"):
        ff.load_model(path)


def test_only_fitted_library_classes_are_saved(tmp_path):
    with pytest.raises(NotFittedError):
        ff.save_model(tmp_path / "a", ff.decoder())
    with pytest.raises(ff.InputError, match=r"np\.savez"):
        ff.save_model(tmp_path / "a", object())
    assert not list(tmp_path.iterdir())
