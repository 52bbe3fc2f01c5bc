"""Linear programs with an intercept, against HiGHS, PDLP and quantreg.

HiGHS and PDLP get the dual, and x is the multipliers of its rows:

    maximise offsets.a   subject to   |matrix' a| <= n l1,   signs.a = 0,   least <= a <= 1
"""

import pickle
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Self

import highspy
import numpy as np
from scipy import sparse

from peers.highs import configured, dual_program
from peers.ours import Smoothbench
from peers.races.fit import Fit
from peers.races.tables import Table, dense, news20, real
from peers.races.track import CAP_SECONDS, Form, Trial, falling, ladder, race
from peers.rows import Comparison, MissingDataError
from peers.scoring import Array, SparseMatrix, Target

# The columns that a round of column generation adds.
ADDED = 100


@dataclass(frozen=True)
class Dual:
    # The intercept's column is the last.
    matrix: SparseMatrix
    offsets: Array
    least: float
    limits: Array

    @classmethod
    def of(cls, fit: Fit) -> Self:
        rows, labels = fit.table.rows, fit.table.labels
        matrix = sparse.hstack([sparse.csr_matrix(rows), np.ones((len(labels), 1))], "csr")
        limits = np.append(np.full(rows.shape[1], len(labels) * fit.l1), 0.0)
        if fit.loss == "hinge":
            return cls(matrix.multiply(labels[:, None]).tocsr(), np.ones(len(labels)), 0.0, limits)
        # At the median, the quantile loss is half the absolute one.
        return cls(matrix, labels, -1.0, 2 * limits)


def hinge(ours: Smoothbench) -> Iterator[Comparison]:
    table = real(ours, "reuters", "reuters.trn")
    for l1 in (1e-3, 1e-4):
        yield from _race(ours, "Hinge", Fit(table, "hinge", l1, intercept=True))


def median(ours: Smoothbench) -> Iterator[Comparison]:
    tables: list[tuple[Callable[[], Table], tuple[float, float]]] = [
        (partial(dense, ours, 3000, 3000, 50), (0.04, 0.02)),
        (partial(dense, ours, 200, 20_000, 15), (0.1, 0.07)),
        (partial(news20, ours, drawn=True), (2e-4, 1e-4)),
    ]
    for make, weights in tables:
        table = make()
        for l1 in weights:
            yield from _race(ours, "Median", Fit(table, "quantile", l1, intercept=True))


def _race(ours: Smoothbench, name: str, fit: Fit) -> Iterator[Comparison]:
    dual, is_sparse = Dual.of(fit), sparse.issparse(fit.table.rows)
    columns = dual.matrix.tocsc() if is_sparse else dual.matrix.toarray(order="F")
    generated = partial(_by_column_generation, dual, columns)
    forms = [ladder("HiGHS with column generation, to {}", generated, (1e-2, 1e-3, 1e-7), True)]
    if fit.loss == "hinge":
        whole = partial(
            _by_simplex, dual_program(dual.matrix, dual.offsets, dual.least, dual.limits)
        )
        forms.append(ladder("HiGHS simplex on the dual LP", whole, [0.0]))
    if is_sparse:
        forms.append(Form(partial(_by_pdlp, dual, ours.scratch / "dual.pickle")))
    task = f"{name} + l1 ({fit.l1:g}), intercept, {fit.table.name}"
    yield from race(ours, task, fit.arguments(), fit, forms)


def _simplex(program: highspy.HighsLp) -> highspy.Highs:
    return configured(program, {"solver": "simplex", "presolve": "off", "time_limit": CAP_SECONDS})


def _by_simplex(program: highspy.HighsLp, _: float) -> Array:
    highs = _simplex(program)
    highs.run()
    return -np.array(highs.getSolution().row_dual)


def _by_column_generation(dual: Dual, columns: SparseMatrix, tolerance: float) -> Array:
    """From the intercept alone, with warm starts, until no column is this far past its limit."""
    first = sparse.csr_matrix(columns[:, -1:])
    highs = _simplex(dual_program(first, dual.offsets, dual.least, dual.limits[-1:]))
    chosen = np.array([columns.shape[1] - 1])
    while True:
        highs.run()
        solution = highs.getSolution()
        excess = np.abs(columns.T @ np.array(solution.col_value)) - (1 + tolerance) * dual.limits
        excess[chosen] = 0.0
        new = np.argpartition(-excess, ADDED)[:ADDED]
        new = new[excess[new] > 0]
        if not len(new) or highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
            break
        rows, limits = sparse.csc_matrix(columns[:, new]), dual.limits[new]
        highs.addRows(
            len(new), -limits, limits, rows.nnz, rows.indptr[:-1], rows.indices, rows.data
        )
        chosen = np.append(chosen, new)
    point = np.zeros(columns.shape[1])
    point[chosen] = -np.array(solution.row_dual)
    return point


def _by_pdlp(dual: Dual, path: Path, _: Sequence[Target]) -> Iterator[Trial]:
    for tolerance in falling(1e-2, 1e-8, 1):
        given = dual.matrix, dual.offsets, dual.least, dual.limits, tolerance, CAP_SECONDS
        path.write_bytes(pickle.dumps(given))
        subprocess.run([sys.executable, Path(__file__).with_name("pdlp.py"), path], check=True)
        yield Trial(f"OR-Tools PDLP, eps={tolerance:.0e}", *pickle.loads(path.read_bytes()))


def tall_quantile(ours: Smoothbench) -> Iterator[Comparison]:
    check = ["Rscript", "-e", "library(quantreg)"]
    if not shutil.which("Rscript") or subprocess.run(check, capture_output=True).returncode:
        raise MissingDataError("R with the package quantreg is not installed")
    table = dense(ours, 1_000_000, 10, 10)
    fit, path = Fit(table, "quantile", intercept=True, quantile=0.9), ours.scratch / "columns.f64"
    np.vstack([table.rows.T, np.ones(len(table.labels)), table.labels]).tofile(path)

    def trials(_: Sequence[Target]) -> Iterator[Trial]:
        script = Path(__file__).with_name("quantreg.R")
        command = ["Rscript", str(script), str(path), str(len(table.labels)), str(fit.quantile)]
        printed = subprocess.run(command, capture_output=True, text=True, check=True).stdout
        seconds, *point = map(float, printed.split())
        yield Trial("R quantreg, rq.fit.pfn", seconds, np.array(point))

    task = f"Quantile 0.9, intercept, {table.name}"
    yield from race(ours, task, fit.arguments(), fit, [Form(trials)])
