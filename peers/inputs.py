"""Reads and writes the files that both sides work on."""

from pathlib import Path

import numpy as np
from PIL import Image
from scipy import sparse
from sklearn.datasets import dump_svmlight_file, load_svmlight_file
from sklearn.preprocessing import normalize

from peers.scoring import Array, SparseMatrix

# Of every random input.
SEED = 0


def read_table(path: Path) -> tuple[SparseMatrix, Array]:
    rows, labels = load_svmlight_file(str(path), zero_based=False)
    rows.indices, rows.indptr = rows.indices.astype(np.int32), rows.indptr.astype(np.int32)
    return rows, labels


def write_text_like(count: int, path: Path) -> str:
    """Writes a table as wide and as sparse as rcv1, and gives its name for a row of the results.

    Words follow Zipf's law, rows are tf-idf of length 1, and labels come from a noisy linear rule.
    """
    width, draws = 47_236, 78  # repeated words leave about 74 a row
    random = np.random.default_rng(SEED)
    frequency = 1 / (np.arange(width) + 10)
    frequency = random.permutation(frequency / frequency.sum())
    words = random.choice(width, count * draws, p=frequency)
    places = (np.repeat(np.arange(count), draws), words)
    rows = normalize(sparse.csr_matrix((-np.log(frequency[words]), places), (count, width)))
    scores = rows @ random.standard_normal(width) + 0.3 * random.standard_normal(count)
    labels = np.where(scores > np.median(scores), 1, -1)
    dump_svmlight_file(rows, labels, str(path), zero_based=False)
    return f"synthetic {count:,} x {width:,} with {rows.nnz / count:.0f} a row"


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
