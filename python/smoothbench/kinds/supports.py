"""Maxima over a simplex, a spectraplex, part of a cone, or an ellipsoid."""

import math
from dataclasses import dataclass

import numpy as np

from smoothbench.kinds.base import Array, Function, onto_ball, onto_simplex


@dataclass(eq=False)
class Maximum(Function):
    """The largest entry."""

    def __call__(self, x: Array) -> float:
        return float(x.max())

    def prox_conjugate(self, u: Array, step: float) -> Array:
        return onto_simplex(u)


@dataclass(eq=False)
class LargestEigenvalue(Function):
    """The largest eigenvalue of the symmetric part of offset + x, as a square matrix."""

    offset: Array

    def _symmetric(self, x: Array) -> Array:
        matrix = x.reshape(math.isqrt(self.dimension), -1)
        return 0.5 * (matrix + matrix.T)

    def __call__(self, x: Array) -> float:
        return float(np.linalg.eigvalsh(self._symmetric(x + self.offset))[-1])

    def prox_conjugate(self, u: Array, step: float) -> Array:
        values, vectors = np.linalg.eigh(self._symmetric(u + step * self.offset))
        return np.ravel((vectors * onto_simplex(values)) @ vectors.T)


@dataclass(eq=False)
class ConeDistance(Function):
    """The distance from x - shift to a product of cones, each on `block` coordinates."""

    cone: str
    block: int
    shift: Array

    def _onto_polar(self, x: Array) -> Array:
        if self.cone == "orthant":
            return np.minimum(x, 0.0)
        if self.cone == "second-order":
            blocks = x.reshape(-1, self.block)
            height, rest = blocks[:, :1], blocks[:, 1:]
            radius = np.linalg.norm(rest, axis=1, keepdims=True)
            depth = np.maximum(0.5 * (radius - height), 0.0)
            edge = np.hstack([-depth, depth * rest / np.where(radius > 0, radius, 1.0)])
            return np.ravel(np.where(radius <= -height, blocks, edge))
        size = math.isqrt(self.block)
        matrices = x.reshape(-1, size, size)
        values, vectors = np.linalg.eigh(0.5 * (matrices + matrices.swapaxes(1, 2)))
        positive = (vectors * np.maximum(values, 0.0)[:, None, :]) @ vectors.swapaxes(1, 2)
        return np.ravel(matrices - positive)

    def __call__(self, x: Array) -> float:
        return float(np.linalg.norm(self._onto_polar(x - self.shift)))

    def prox_conjugate(self, u: Array, step: float) -> Array:
        return onto_ball(self._onto_polar(u - step * self.shift))


@dataclass(eq=False)
class Ellipsoid(Function):
    """The maximum of <x - shift, u> - |Gu|^2 / 2 over u'Bu <= 1.

    `shape` is B and `factor` is G, each row by row.
    """

    shape: Array
    factor: Array
    shift: Array

    def __post_init__(self) -> None:
        size = self.dimension
        factor = self.factor.reshape(-1, size)
        self._form = factor.T @ factor
        self._whitening = np.linalg.inv(np.linalg.cholesky(self.shape.reshape(size, size)))
        self._plain = self._pencil(self._form)
        self._step, self._stepped = math.nan, self._plain

    def _pencil(self, form: Array) -> tuple[Array, Array]:
        """A basis in which B is the identity and `form` is diagonal, with that diagonal."""
        values, vectors = np.linalg.eigh(self._whitening @ form @ self._whitening.T)
        return np.maximum(values, 0.0), self._whitening.T @ vectors

    def __call__(self, x: Array) -> float:
        values, basis = self._plain
        slope = (x - self.shift) @ basis
        best = _best_in_ball(values, slope)
        return float(best @ (slope - 0.5 * values * best))

    def prox_conjugate(self, u: Array, step: float) -> Array:
        if step != self._step:
            form = step * self._form + np.eye(self.dimension)
            self._step, self._stepped = step, self._pencil(form)
        values, basis = self._stepped
        return basis @ _best_in_ball(values, (u - step * self.shift) @ basis)


def _best_in_ball(curvatures: Array, slope: Array) -> Array:
    """Maximises <slope, v> - sum(curvatures v^2) / 2 over |v| <= 1.

    Newton's method on 1 / |v| = 1 rises to the multiplier of the constraint from below.
    """
    curvatures = np.where(slope == 0, 1.0, curvatures)
    multiplier = max(float(np.max(np.abs(slope) - curvatures)), 0.0)
    for _ in range(100):
        best = slope / (curvatures + multiplier)
        length = float(np.linalg.norm(best))
        if length <= 1 + 1e-14:
            break
        multiplier += (length - 1) * length**2 / float(np.sum(best**2 / (curvatures + multiplier)))
    return onto_ball(best)


@dataclass(eq=False)
class Simplex(Function):
    """0 if no entry is negative and their sum is 1, and infinity otherwise."""

    def __call__(self, x: Array) -> float:
        return 0.0 if x.min() >= -1e-12 and abs(x.sum() - 1) <= 1e-12 else float("inf")

    def prox(self, x: Array, step: float) -> Array:
        return onto_simplex(x)
