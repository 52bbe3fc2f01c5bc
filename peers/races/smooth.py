"""The lasso, its square root and l1-logistic regression, against skglm, celer and LIBLINEAR."""

import warnings
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import celer
import numpy as np
import skglm
from scipy import sparse
from skglm.experimental import SqrtLasso

from peers.liblinear import Liblinear
from peers.ours import Smoothbench
from peers.races.fit import Fit
from peers.races.tables import Table, dense, news20, real
from peers.races.track import Form, falling, ladder, race
from peers.rows import Comparison
from peers.scoring import Array, SparseMatrix

MOST_SCALINGS = 100


def square_root_lasso(ours: Smoothbench) -> Iterator[Comparison]:
    tables: list[tuple[Callable[[], Table], tuple[float, float]]] = [
        (partial(dense, ours, 3000, 3000, 50), (0.15, 0.05)),
        (partial(dense, ours, 200, 20_000, 15), (0.5, 0.4)),
        (partial(news20, ours, drawn=True), (0.1, 0.03)),
    ]
    for make, shares in tables:
        table = make()
        columns, labels = table.by_columns(), table.labels
        for share in shares:
            l1 = share * _steepest(table) / float(np.linalg.norm(labels))
            scaled = partial(_scaled_lasso, columns, labels, l1)
            forms = [ladder("celer as a scaled lasso, tol={}", scaled, falling(0.1, 1e-9), True)]
            if not sparse.issparse(columns):
                model = partial(SqrtLasso, l1, fit_intercept=False)
                forms.insert(0, _estimator("skglm SqrtLasso", model, columns, labels, l1))
            yield from _race(ours, "l2 loss", share, Fit(table, "l2", l1), forms)


def lasso(ours: Smoothbench) -> Iterator[Comparison]:
    for table, shares in _tables(ours, classes=False):
        columns, labels = table.by_columns(), table.labels
        for share in shares:
            l1 = share * _steepest(table) / len(labels)
            models = {"skglm Lasso": (skglm.Lasso, l1), "celer Lasso": (celer.Lasso, 1.0)}
            forms = [
                _estimator(name, partial(model, l1, fit_intercept=False), columns, labels, unit)
                for name, (model, unit) in models.items()
            ]
            yield from _race(ours, "Lasso", share, Fit(table, "squared", l1), forms)


def logistic(ours: Smoothbench) -> Iterator[Comparison]:
    for table, shares in _tables(ours, classes=True):
        columns, labels = table.by_columns(), table.labels
        liblinear = Liblinear(table.rows, labels)
        for share in shares:
            l1 = share * _steepest(table) / (2 * len(labels))
            cost = 1 / (l1 * len(labels))
            by_skglm = partial(skglm.SparseLogisticRegression, l1, fit_intercept=False)
            by_celer = partial(celer.LogisticRegression, cost)
            forms = [
                ladder("LIBLINEAR -s 6 -e {}", partial(liblinear.train, 6, cost), falling(1, 1e-8)),
                _estimator("skglm SparseLogisticRegression", by_skglm, columns, labels, l1),
                _estimator("celer LogisticRegression", by_celer, columns, labels, 1.0),
            ]
            yield from _race(ours, "Logistic", share, Fit(table, "logistic", l1), forms)


def _tables(ours: Smoothbench, classes: bool) -> Iterator[tuple[Table, tuple[float, float]]]:
    yield dense(ours, 500, 20_000, 30, classes), (0.2, 0.02)
    yield real(ours, "rcv1sub", "rcv1sub_train.binary"), (0.1, 0.01)


def _steepest(table: Table) -> float:
    return float(np.abs(table.rows.T @ table.labels).max())


def _race(
    ours: Smoothbench, name: str, share: float, fit: Fit, forms: list[Form]
) -> Iterator[Comparison]:
    task = f"{name} + l1 ({share:g} of its largest), {fit.table.name}"
    yield from race(ours, task, fit.arguments(), fit, forms)


def _estimator(
    name: str, model: Callable[..., Any], columns: SparseMatrix, labels: Array, unit: float
) -> Form:
    """`unit` is the scale of its tolerance."""

    def fit(tolerance: float) -> Array:
        with warnings.catch_warnings(action="ignore"):
            return np.ravel(model(tol=tolerance).fit(columns, labels).coef_)

    # Its first call compiles it.
    fit(0.3 * unit)
    return ladder(name + ", tol={}", fit, falling(0.3 * unit, 1e-9 * unit))


def _scaled_lasso(columns: SparseMatrix, labels: Array, l1: float, tolerance: float) -> Array:
    """Warm lassos, each with its weight in proportion to the residual of the last."""
    model = celer.Lasso(fit_intercept=False, tol=tolerance, warm_start=True)
    size = float(np.linalg.norm(labels))
    for _ in range(MOST_SCALINGS):
        model.alpha = l1 * size / len(labels)
        with warnings.catch_warnings(action="ignore"):
            weights = model.fit(columns, labels).coef_
        used = np.flatnonzero(weights)
        last, size = size, float(np.linalg.norm(labels - columns[:, used] @ weights[used]))
        if (1 - size / last) ** 2 <= tolerance:
            break
    return np.array(weights)
