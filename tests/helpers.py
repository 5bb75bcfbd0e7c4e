"""Ways of writing files that do not go through the library."""

from pathlib import Path

import hdf5storage
import numpy as np
from scipy.io import savemat

ROOT = Path(__file__).resolve().parents[1]


def cell(arrays, shape=(-1, 1)):
    result = np.empty(len(arrays), dtype=object)
    for index, array in enumerate(arrays):
        result[index] = array
    return result.reshape(shape)


def save_v73(path, variables):
    hdf5storage.savemat(str(path), variables, store_python_metadata=False, truncate_existing=True)


MAT_WRITERS = {
    "v5": savemat,
    "v7": lambda path, variables: savemat(path, variables, do_compression=True),
    "v7.3": save_v73,
}


def recording(rng, samples=300, channels=4, dtype=np.int16):
    return rng.integers(0, 100, (samples, channels)).astype(dtype), rng.normal(size=(samples, 5))
