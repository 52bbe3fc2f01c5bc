"""The operator K, which counts its products."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from smoothbench.kinds import Array

__all__ = ["Operator"]

_Product = Callable[[Array], Array]
_Indices = NDArray[np.int64]


@dataclass(frozen=True)
class _Transpose:
    """What `K.T` gives."""

    _product: _Product

    def __matmul__(self, u: Array) -> Array:
        return self._product(u)


class Operator:
    """`K @ x` and `K.T @ u` are half a pass each. `norm` is |K|, or 1 for K = 0."""

    def __init__(
        self,
        shape: tuple[int, int],
        norm: float,
        products: tuple[_Product, _Product],
        matrix: object,
    ) -> None:
        self.shape, self.norm = shape, norm
        self.T = _Transpose(lambda u: self._counted(products[1], u, shape[0]))
        self.passes = 0.0
        self._forward, self._matrix = products[0], matrix
        self._lent = self._vouched = False

    def __matmul__(self, x: Array) -> Array:
        return self._counted(self._forward, x, self.shape[1])

    def _counted(self, product: _Product, vector: Array, length: int) -> Array:
        if vector.shape != (length,):
            raise ValueError(f"this product takes the shape ({length},), not {vector.shape}")
        self.passes += 0.5
        return product(vector)

    def matrix(self) -> Any:  # noqa: ANN401 (SciPy has no types)
        """K itself: a NumPy array, or a SciPy CSR matrix.

        Work on it cannot be seen here. Declare it with `count`, or the passes are reported as
        unknown.
        """
        if self._matrix is None:
            raise ModuleNotFoundError("a sparse K needs SciPy for this: pip install scipy")
        self._lent = True
        return self._matrix

    def count(self, passes: float) -> None:
        """Adds passes that were made on `matrix()`."""
        self.passes += passes
        self._vouched = True

    @property
    def _is_counted(self) -> bool:
        """Whether `passes` covers all work on K."""
        return self._vouched or not self._lent


def dense(matrix: Array, norm: float) -> Operator:
    rows, columns = matrix.shape
    return Operator((rows, columns), norm, (lambda x: matrix @ x, lambda u: u @ matrix), matrix)


def csr(
    shape: tuple[int, int], norm: float, data: Array, indices: _Indices, indptr: _Indices
) -> Operator:
    """With SciPy's products, or without SciPy with slower ones."""
    try:
        from scipy.sparse import csr_matrix
    except ImportError:
        rows = np.repeat(np.arange(shape[0]), np.diff(indptr))

        def product(into: _Indices, source: _Indices, size: int) -> _Product:
            return lambda x: np.bincount(into, data * x[source], size).astype(np.float64)

        products = product(rows, indices, shape[0]), product(indices, rows, shape[1])
        return Operator(shape, norm, products, None)
    matrix = csr_matrix((data, indices, indptr), shape=shape)
    return Operator(shape, norm, (matrix.__matmul__, matrix.T.tocsr().__matmul__), matrix)
