"""A whole `pd` step on a dense matrix, against just the two products of a step in NumPy."""

from collections.abc import Callable, Iterator

import numpy as np

from peers.inputs import SEED
from peers.ours import Smoothbench
from peers.rows import Comparison, Timed, require
from peers.scoring import Array
from peers.timing import best_time, fastest

# Rows, columns and the steps of a run.
SIZES = ((100, 100, 5000), (500, 2000, 200))


def steps(ours: Smoothbench) -> Iterator[Comparison]:
    for rows, columns, count in SIZES:
        settings = {"loss": "l1", "eta": 1, "rows": rows, "columns": columns}
        instance = {"problem": "lasso", "seed": SEED, "settings": settings}
        cell = ours.iterate(instance, {"name": "pd"}, count)
        require(cell.passes >= 1, f"a step of pd makes only {2 * cell.passes:g} products")
        matrix = np.random.default_rng(SEED).standard_normal((rows, columns))
        peer = fastest(
            _products(f"NumPy, two `{product.__name__}` products, {order}", product, stored, count)
            for order, stored in (("by rows", matrix), ("by columns", np.asfortranarray(matrix)))
            for product in (np.dot, np.matmul)
        )
        step = Timed(f"pd; F from {cell.start:.4g} to {cell.objective:.4g}", cell.seconds)
        yield Comparison(f"A dense lasso step, {rows} x {columns}", peer, step, goal=1)


def _products(name: str, product: Callable[..., Array], matrix: Array, count: int) -> Timed:
    rows, columns = matrix.shape
    transpose, point, image, slope = matrix.T, np.ones(columns), np.empty(rows), np.empty(columns)

    def run() -> None:
        for _ in range(count):
            product(matrix, point, image)
            product(transpose, image, slope)

    return Timed(name, best_time(run)[0] / count)
