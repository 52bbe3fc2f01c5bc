"""A pass of SAGA and of FOBOS over wide sparse rows: against scikit-learn, and as the rows grow.

The problem is mean hinge + l1 |x|_1 + (l2/2) |x|^2, one row at a time. scikit-learn's SAGA has only
the logistic and squared losses, and is given the logistic, which takes an elastic net.
"""

import math
import warnings
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import LogisticRegression, SGDClassifier

from peers.inputs import SEED, read_table, write_text_like
from peers.ours import Cell, Smoothbench
from peers.rows import Comparison, Growth, Timed, require
from peers.scoring import Array, LinearModel, SparseMatrix
from peers.timing import best_time, fastest

L1, L2 = 1e-5, 1e-4
SAGA = {
    "name": "saga",
    "method": "smoothing",
    "settings": {"schedule": "cns", "factor": 1, "inner": "saga", "batch": 1},
}
FOBOS = {"name": "fobos", "settings": {"batch": 1}}
TRAINING_SET, TRAINING_ROWS, LARGE_SET = "rcv1_train.binary", 20_242, "rcv1_test.binary"
# Of the large set. The first has about the rows of the training set.
SHARES = (0.03, 0.3)
PASSES, GROWTH_PASSES = 6, 3
PRECISIONS = (np.float64, np.float32)

Estimator = Any  # a linear classifier of scikit-learn


@dataclass(frozen=True)
class Table:
    rows: SparseMatrix
    labels: Array

    def hinge(self, point: Array) -> float:
        return LinearModel.hinge(self.rows, self.labels, L1, L2).objective(point)

    def logistic(self, l1: float, point: Array) -> float:
        loss = np.logaddexp(0, -self.labels * (self.rows @ point)).mean()
        return float(loss + l1 * np.abs(point).sum() + L2 / 2 * (point @ point))


def against_scikit_learn(ours: Smoothbench) -> Iterator[Comparison]:
    # An experiment reads only the manifest's sets, and this one is known by its shape alone.
    folder = ours.scratch / "synthetic"
    folder.mkdir()
    name = write_text_like(TRAINING_ROWS, folder / TRAINING_SET)
    table = Table(*read_table(folder / TRAINING_SET))
    ours = replace(ours, environment={"SMOOTHBENCH_DATA": str(folder)})

    def our_pass(solver: Mapping[str, object]) -> Timed:
        cell = _iterate(ours, TRAINING_SET, solver, PASSES)
        require(
            not cell.stand_in and cell.values == table.rows.nnz,
            "smoothbench and scikit-learn read different matrices",
        )
        return Timed(f"{solver['name']}; {_progress(cell.start, cell.objective)}", cell.seconds)

    yield Comparison(
        f"A SAGA pass, elastic net, {name}; smoothed hinge for us, logistic loss for the peer",
        _saga(table, L1),
        our_pass(SAGA),
        goal=2,
        beside=_saga(table, 0),
    )
    shuffled, in_order = _sgd(table, shuffle=True), _sgd(table, shuffle=False)
    yield Comparison(
        f"A FOBOS pass, hinge + elastic net, {name}",
        fastest([*shuffled, *in_order]),
        our_pass(FOBOS),
        goal=1,
        beside=fastest(shuffled),
    )


def growth(ours: Smoothbench) -> Iterator[Growth]:
    for solver in (SAGA, FOBOS):
        small, large = (
            _iterate(ours, LARGE_SET, solver, GROWTH_PASSES, sample=share) for share in SHARES
        )
        data = f"a synthetic stand-in for {LARGE_SET}" if small.stand_in else LARGE_SET
        yield Growth(
            f"{solver['name']}, {SHARES[0]:.0%} and {SHARES[1]:.0%} of the rows of {data}",
            round(SHARES[0] * small.values),
            small.seconds,
            round(SHARES[1] * large.values),
            large.seconds,
        )


def _iterate(
    ours: Smoothbench, data: str, solver: Mapping[str, object], passes: int, **more: float
) -> Cell:
    settings = {"loss": "hinge", "l1": L1, "l2": L2, **more}
    instance = {"problem": "risk", "data": data, "seed": SEED, "settings": settings}
    cell = ours.iterate(instance, solver, passes)
    require(
        math.isclose(cell.passes, 1, rel_tol=1e-3),
        f"an iteration of {solver['name']} makes {cell.passes:g} passes",
    )
    return cell


def _saga(table: Table, l1: float) -> Timed:
    model = LogisticRegression(
        solver="saga", C=1 / ((l1 + L2) * len(table.labels)), l1_ratio=l1 / (l1 + L2), tol=0
    )
    name = f"scikit-learn SAGA, logistic, {'elastic net' if l1 else 'l2 only'}"
    objective = partial(table.logistic, l1)
    return fastest(_epoch(name, model, table, objective, each) for each in PRECISIONS)


def _sgd(table: Table, *, shuffle: bool) -> list[Timed]:
    model = SGDClassifier(
        penalty="elasticnet", alpha=L1 + L2, l1_ratio=L1 / (L1 + L2), tol=None, shuffle=shuffle
    )
    name = f"scikit-learn SGDClassifier, {'shuffled' if shuffle else 'rows in order'}"
    return [_epoch(name, model, table, table.hinge, each) for each in PRECISIONS]


def _epoch(
    name: str, model: Estimator, table: Table, objective: Callable[[Array], float], precision: type
) -> Timed:
    """What each further epoch adds to a fit of one, so the checks of the input drop out."""
    rows, name = table.rows.astype(precision), f"{name}, {precision.__name__}"

    def fit(epochs: int) -> Array:
        model.set_params(max_iter=epochs, fit_intercept=False, random_state=SEED)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", ConvergenceWarning)
            model.fit(rows, table.labels)
        require(np.all(model.n_iter_ == epochs).item(), f"{name} stops before epoch {epochs}")
        return np.array(model.coef_[0], dtype=np.float64)

    (short, early), (long, late) = (best_time(partial(fit, epochs)) for epochs in (1, PASSES))
    start, first, last = map(objective, (np.zeros_like(late), early, late))
    require(last < min(start, first), f"{name} takes F from {start} to {first} and then {last}")
    require(long > short, f"{name} takes no longer for {PASSES} epochs than for one")
    return Timed(f"{name}; {_progress(start, last)}", (long - short) / (PASSES - 1))


def _progress(start: float, end: float) -> str:
    return f"F from {start:.3g} to {end:.3g} in {PASSES} passes"
