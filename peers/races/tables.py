"""The tables of the races: real ones from the manifest, and seeded dense ones."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from scipy import signal, sparse
from sklearn.datasets import dump_svmlight_file
from sklearn.feature_extraction.text import TfidfTransformer

from peers.inputs import SEED, read_table
from peers.ours import Smoothbench
from peers.scoring import Array, SparseMatrix

# Of neighbouring columns.
CORRELATION = 0.6


@dataclass(frozen=True)
class Table:
    name: str
    path: Path
    # A dense array, or compressed rows.
    rows: SparseMatrix
    labels: Array

    def by_columns(self) -> SparseMatrix:
        return self.rows.tocsc() if sparse.issparse(self.rows) else np.asfortranarray(self.rows)


def dense(ours: Smoothbench, count: int, width: int, used: int, classes: bool = False) -> Table:
    """Gaussian columns, of which `used` make the labels, with Student noise of 3 degrees."""
    random = np.random.default_rng(SEED)
    fresh = random.standard_normal((count, width))
    fresh[:, 1:] *= np.sqrt(1 - CORRELATION**2)
    rows = signal.lfilter([1.0], [1.0, -CORRELATION], fresh, axis=1)
    weights = np.zeros(width)
    weights[random.choice(width, used, replace=False)] = random.standard_normal(used)
    labels = rows @ weights + random.standard_t(3, count)
    labels = np.where(labels > 0, 1.0, -1.0) if classes else labels
    path = ours.scratch / "dense.npy"
    np.save(path, np.column_stack([rows, labels]))
    return Table(f"dense {count:,} x {width:,}", path, rows, labels)


def real(ours: Smoothbench, name: str, *sets: str) -> Table:
    """The rows of these sets, one after the other."""
    parts = [read_table(ours.data(each)) for each in sets]
    rows = sparse.vstack([rows for rows, _ in parts], format="csr")
    return _written(ours, name, rows, np.concatenate([labels for _, labels in parts]))


def news20(ours: Smoothbench, drawn: bool) -> Table:
    """Sublinear tf-idf in rows of length 1. The labels are classes 1 to 10 against the rest, or are
    drawn from 50 of the 1,000 most frequent words, with Student noise."""
    counts, classes = read_table(ours.data("news20"))
    rows = TfidfTransformer(sublinear_tf=True).fit_transform(counts).tocsr()
    if not drawn:
        return _written(ours, "news20", rows, np.where(classes <= 10, 1.0, -1.0))
    random, weights = np.random.default_rng(SEED), np.zeros(rows.shape[1])
    frequent = np.argsort(-rows.getnnz(axis=0), kind="stable")[:1000]
    weights[random.choice(frequent, 50, replace=False)] = 10 * random.standard_normal(50)
    labels = rows @ weights + 0.3 * random.standard_t(3, len(classes))
    return _written(ours, "news20, drawn labels", rows, labels)


def _written(ours: Smoothbench, name: str, rows: SparseMatrix, labels: Array) -> Table:
    """Read back, so that both sides have the same digits."""
    path = ours.scratch / "table.libsvm"
    rows.indices, rows.indptr = rows.indices.astype(np.int32), rows.indptr.astype(np.int32)
    dump_svmlight_file(rows, labels, str(path), zero_based=False)
    return Table(name, path, *read_table(path))
