"""Norms, whose conjugates are 0 on a ball."""

from dataclasses import dataclass

import numpy as np

from smoothbench.kinds.base import Array, Function, onto_ball, onto_simplex


@dataclass(eq=False)
class EuclideanNorm(Function):
    """|x - shift|."""

    shift: Array

    def __call__(self, x: Array) -> float:
        return float(np.linalg.norm(x - self.shift))

    def prox_conjugate(self, u: Array, step: float) -> Array:
        return onto_ball(u - step * self.shift)


@dataclass(eq=False)
class GroupNorm(Function):
    """The sum of the norms along the middle axis of x, in the shape (-1, members, width)."""

    members: int
    width: int

    def _norms(self, x: Array) -> Array:
        groups = x.reshape(-1, self.members, self.width)
        return np.asarray(np.sqrt(np.einsum("bmw,bmw->bw", groups, groups)))

    def __call__(self, x: Array) -> float:
        return float(self._norms(x).sum())

    def prox_conjugate(self, u: Array, step: float) -> Array:
        sizes = np.maximum(self._norms(u), 1.0)[:, None, :]
        return np.ravel(u.reshape(-1, self.members, self.width) / sizes)


@dataclass(eq=False)
class InfinityNorm(Function):
    """weight max |x_i|."""

    weight: float

    def __call__(self, x: Array) -> float:
        return self.weight * float(np.abs(x).max())

    def prox_conjugate(self, u: Array, step: float) -> Array:
        if self.weight == 0:
            return np.zeros_like(u)
        if np.abs(u).sum() <= self.weight:
            return u.copy()
        return np.copysign(self.weight * onto_simplex(np.abs(u) / self.weight), u)


@dataclass(eq=False)
class NuclearNorm(Function):
    """weight times the sum of the singular values of x, in the shape (-1, columns)."""

    columns: int
    weight: float

    def __call__(self, x: Array) -> float:
        return self.weight * float(np.linalg.norm(x.reshape(-1, self.columns), "nuc"))

    def prox(self, x: Array, step: float) -> Array:
        left, values, right = np.linalg.svd(x.reshape(-1, self.columns), full_matrices=False)
        return np.ravel((left * np.maximum(values - step * self.weight, 0.0)) @ right)


@dataclass(eq=False)
class Groups(Function):
    """weight times the sum of the norms of each `size` consecutive entries."""

    size: int
    weight: float

    def __call__(self, x: Array) -> float:
        return self.weight * float(np.linalg.norm(x.reshape(-1, self.size), axis=1).sum())

    def prox_conjugate(self, u: Array, step: float) -> Array:
        groups = u.reshape(-1, self.size)
        norms = np.linalg.norm(groups, axis=1, keepdims=True)
        return np.asarray(groups * (self.weight / np.maximum(norms, self.weight))).ravel()
