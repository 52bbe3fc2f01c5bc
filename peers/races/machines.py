"""Hinge + l2 with an intercept, against LIBLINEAR and ReHLine.

Both penalise the intercept, as the weight of a constant feature. The larger that feature, the less
this matters and the slower they are, so its size is tuned.
"""

import warnings
from collections.abc import Callable, Iterator
from functools import partial

import numpy as np
from rehline import ReHLine
from scipy import sparse

from peers.liblinear import Liblinear
from peers.ours import Smoothbench
from peers.races.fit import Fit
from peers.races.tables import Table, dense, news20, real
from peers.races.track import falling, ladder, race
from peers.rows import Comparison
from peers.scoring import Array, SparseMatrix

BIASES = (1.0, 0.3, 3.0)
MOST_PASSES = 2000


def support_vector_machines(ours: Smoothbench) -> Iterator[Comparison]:
    tables: list[tuple[Callable[[], Table], tuple[float, float]]] = [
        (partial(dense, ours, 3000, 3000, 50, classes=True), (1.0, 0.1)),
        (partial(real, ours, "reuters", "reuters.trn"), (1e-3, 1e-4)),
        (partial(news20, ours, drawn=False), (1e-4, 1e-5)),
        (partial(real, ours, "ijcnn1", "ijcnn1.trn", "ijcnn1.tst"), (1e-4, 1e-5)),
    ]
    for make, weights in tables:
        table = make()
        peers = [Liblinear(table.rows, table.labels, bias) for bias in BIASES]
        for l2 in weights:
            cost, fit = 1 / (l2 * len(table.labels)), Fit(table, "hinge", l2=l2, intercept=True)
            forms = [
                ladder(
                    f"LIBLINEAR -s 3 -B {peer.bias:g} -e {{}}",
                    partial(peer.train, 3, cost),
                    falling(1, 1e-5),
                )
                for peer in peers
            ]
            by_rehline = partial(_rehline, _with_ones(table.rows), table.labels, cost)
            forms.append(ladder("ReHLine, tol={}", by_rehline, falling(0.1, 1e-7, 1)))
            task = f"Hinge + l2 ({l2:g}), intercept, {table.name}"
            yield from race(ours, task, fit.arguments(), fit, forms)


def _with_ones(rows: SparseMatrix) -> SparseMatrix:
    ones = np.ones((rows.shape[0], 1))
    return sparse.hstack([rows, ones], "csr") if sparse.issparse(rows) else np.hstack([rows, ones])


def _rehline(rows: SparseMatrix, labels: Array, cost: float, tolerance: float) -> Array:
    slopes, offsets = -labels[None, :], np.ones((1, len(labels)))
    model = ReHLine(C=cost, U=slopes, V=offsets, tol=tolerance, max_iter=MOST_PASSES)
    with warnings.catch_warnings(action="ignore"):
        return np.array(model.fit(rows).coef_)
