"""LIBLINEAR, on data that have been converted for it."""

import ctypes

import numpy as np
from liblinear import liblinearutil
from scipy import sparse

from peers.scoring import Array, SparseMatrix


class Liblinear:
    def __init__(self, rows: SparseMatrix, labels: Array, bias: float = -1) -> None:
        """A `bias` above 0 is the constant feature that carries an intercept."""
        signs = np.where(labels == labels.max(), 1.0, -1.0)
        self.width, self.bias = rows.shape[1], bias
        self.problem = liblinearutil.problem(signs, sparse.csr_matrix(rows), bias)

    def train(self, solver: int, cost: float, tolerance: float) -> Array:
        """The weights, and then the intercept if there is one."""
        ctypes.CDLL(None).srand(1)  # it shuffles with rand(), and every repeat must do the same
        settings = f"-s {solver} -c {cost} -e {tolerance} -B {self.bias} -q"
        model = liblinearutil.train(self.problem, settings)
        weights = np.ctypeslib.as_array(model.w, (self.width + (self.bias > 0),))
        point = float(model.get_labels()[0]) * weights
        point[self.width :] *= self.bias
        return np.asarray(point)
