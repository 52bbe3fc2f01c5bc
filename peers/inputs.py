"""Reads and writes the files that both sides work on."""

from pathlib import Path

import numpy as np
from PIL import Image
from sklearn.datasets import load_svmlight_file

from peers.scoring import Array, SparseMatrix

# Of every random input.
SEED = 0


def read_table(path: Path) -> tuple[SparseMatrix, Array]:
    rows, labels = load_svmlight_file(str(path), zero_based=False)
    rows.indices, rows.indptr = rows.indices.astype(np.int32), rows.indptr.astype(np.int32)
    return rows, labels


def read_picture(path: Path) -> Array:
    """A grey picture of 8 bits, in [0, 1]."""
    with Image.open(path) as image:
        return np.asarray(image.convert("L"), dtype=np.float64) / 255


def write_noisy(picture: Array, path: Path) -> Array:
    """Adds noise of deviation 0.05, and gives the pixels as the 16-bit PNG holds them."""
    noisy = picture + 0.05 * np.random.default_rng(SEED).standard_normal(picture.shape)
    levels = np.round(np.clip(noisy, 0, 1) * 65535).astype(np.uint16)
    Image.fromarray(levels).save(path, compress_level=1)
    return levels.astype(np.float64) / 65535
