"""PyProximal's PrimalDual (Chambolle and Pock, 2011), with each sensible form of the operator."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pylops
import pyproximal
from pyproximal.optimization.cls_primaldual import PrimalDual
from scipy import sparse

from peers.scoring import Array, Denoising, SparseMatrix

Operator = Any  # pylops.LinearOperator

# The forms that PyLops ships. The others are written here.
STOCK_MATRIX, STOCK_GRADIENT = "stock pylops.MatrixMult", "stock pylops.Gradient"


@dataclass(frozen=True)
class Splitting:
    """penalty(x) + loss(operator x), in PyProximal's terms."""

    penalty: object
    loss: object
    operator: Operator
    norm: float
    start: Array

    def pairs(self, ratio: float = 1.0, convexity: float = 0.0) -> Iterator[tuple[Array, Array]]:
        """Primal and dual points, from sigma/tau = ratio. A convexity gamma accelerates them."""
        primal_step, dual_step = 1 / (self.norm * math.sqrt(ratio)), math.sqrt(ratio) / self.norm
        solver = PrimalDual()
        state = solver.setup(
            self.penalty, self.loss, self.operator, self.start, primal_step, dual_step
        )
        while True:
            # `setup` rounds the steps to single precision, and has no schedule for theta.
            solver.tau, solver.mu = np.float64(primal_step), np.float64(dual_step)
            solver.theta = 1 / math.sqrt(1 + 2 * convexity * primal_step)
            state = solver.step(*state)
            primal_step, dual_step = primal_step * solver.theta, dual_step / solver.theta
            yield state[0], state[2]

    def points(self, ratio: float = 1.0, convexity: float = 0.0) -> Iterator[Array]:
        return (point for point, _ in self.pairs(ratio, convexity))


def matrix_operators(matrix: SparseMatrix) -> dict[str, Operator]:
    """PyLops' own wrapper, and bare products with the transpose made once."""
    operators = {STOCK_MATRIX: pylops.MatrixMult(matrix)}
    for name, stored in (("CSR", matrix.tocsr()), ("CSC", matrix.tocsc())):
        operators[f"hand-written SciPy {name} products"] = pylops.FunctionOperator(
            stored.__matmul__, stored.T.__matmul__, *matrix.shape
        )
    return operators


def denoising_forms(problem: Denoising) -> dict[str, Splitting]:
    height, width = problem.picture.shape
    down = sparse.kron(_differences(height), sparse.identity(width))
    across = sparse.kron(sparse.identity(height), _differences(width))
    matrix = sparse.vstack([down, across]).tocsr()
    matrix.eliminate_zeros()
    operators = {
        STOCK_GRADIENT: pylops.Gradient((height, width), kind="forward"),
        "hand-written gradient by NumPy slices": sliced_gradient(height, width),
        **matrix_operators(matrix),
    }
    norm = 2 * math.hypot(*(math.cos(math.pi / (2 * side)) for side in (height, width)))
    start = problem.picture.ravel()
    penalty, loss = pyproximal.L2(b=start, sigma=problem.weight), pyproximal.L21(ndim=2)
    return {name: Splitting(penalty, loss, form, norm, start) for name, form in operators.items()}


def _differences(size: int) -> SparseMatrix:
    return sparse.diags([np.append(-np.ones(size - 1), 0), np.ones(size - 1)], [0, 1])


def sliced_gradient(height: int, width: int) -> Operator:
    size = height * width

    def forward(point: Array) -> Array:
        field = np.empty(2 * size)
        np.subtract(point[width:], point[:-width], out=field[: size - width])
        np.subtract(point[1:], point[:-1], out=field[size:-1])
        field[size - width : size] = 0
        field[size + width - 1 :: width] = 0
        return field

    def adjoint(field: Array) -> Array:
        """For a field that is zero where `forward` gives zero, as every dual iterate is."""
        down, across = field[:size], field[size:]
        point = -down
        point -= across
        point[width:] += down[:-width]
        point[1:] += across[:-1]
        return point

    return pylops.FunctionOperator(forward, adjoint, 2 * size, size)
