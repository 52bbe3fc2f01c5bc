"""The one judge of accuracy. It takes points, and believes no solver's own objective or status."""

from dataclasses import dataclass
from typing import Any, Protocol, Self

import numpy as np
from numpy.typing import NDArray
from scipy.signal import fftconvolve

from peers.rows import require

Array = NDArray[np.float64]
SparseMatrix = Any  # scipy.sparse.csr_matrix

# The bracket of F* is at most this share of the target.
BRACKET = 0.01
# The relative difference allowed between two sums of the same numbers.
ROUNDING = 1e-11


class Objective(Protocol):
    def objective(self, point: Array) -> float: ...


class Problem(Objective, Protocol):
    def lower_bound(self, dual: Array) -> float:
        """The dual value, once the point has been made feasible."""


@dataclass(frozen=True)
class LinearModel:
    """mean max(least r, r) + l1 |x|_1 + (l2/2) |x|^2, with r = offsets - matrix x."""

    matrix: SparseMatrix
    offsets: Array
    least: float
    l1: float = 0.0
    l2: float = 0.0

    @classmethod
    def hinge(cls, rows: SparseMatrix, labels: Array, l1: float = 0.0, l2: float = 0.0) -> Self:
        signs = np.where(labels == labels.max(), 1.0, -1.0)
        return cls(rows.multiply(signs[:, None]).tocsr(), np.ones(len(labels)), 0.0, l1, l2)

    @classmethod
    def absolute(cls, rows: SparseMatrix, labels: Array, l1: float) -> Self:
        return cls(rows, labels, -1.0, l1)

    def objective(self, point: Array) -> float:
        residual = self.offsets - self.matrix @ point
        loss = np.maximum(self.least * residual, residual).mean()
        return float(loss + self.l1 * np.abs(point).sum() + self.l2 / 2 * (point @ point))

    def lower_bound(self, dual: Array) -> float:
        weights = np.clip(dual, self.least, 1.0) / len(dual)
        slope = np.abs(self.matrix.T @ weights)
        if self.l2 == 0:
            return float(self.offsets @ weights * self.l1 / max(self.l1, slope.max()))
        excess = np.maximum(slope - self.l1, 0.0)
        return float(self.offsets @ weights - excess @ excess / (2 * self.l2))


@dataclass(frozen=True)
class Denoising:
    """Isotropic TV(x) + (weight/2) |x - picture|^2. A dual point is (down, across), flat."""

    picture: Array
    weight: float

    def objective(self, point: Array) -> float:
        image = np.asarray(point, dtype=np.float64).reshape(self.picture.shape)
        return float(_variation(image) + self.weight / 2 * ((image - self.picture) ** 2).sum())

    def lower_bound(self, dual: Array) -> float:
        field = dual.reshape(2, *self.picture.shape)
        down, across = field / np.maximum(1.0, np.sqrt((field**2).sum(axis=0)))
        slope = -np.diff(down[:-1], axis=0, prepend=0, append=0)
        slope -= np.diff(across[:, :-1], axis=1, prepend=0, append=0)
        return float((slope * self.picture).sum() - (slope**2).sum() / (2 * self.weight))


@dataclass(frozen=True)
class Deblurring:
    """|kernel * x - blurred|^2 / 2 + weight TV(x), with x in [0, 1] and zero outside its frame."""

    blurred: Array
    kernel: Array
    weight: float

    def objective(self, point: Array) -> float:
        image = point.reshape(self.blurred.shape)
        require(0 <= image.min() <= image.max() <= 1, "a deblurred picture leaves [0, 1]")
        residual = fftconvolve(image, self.kernel, "same") - self.blurred
        return float((residual**2).sum() / 2 + self.weight * _variation(image))


@dataclass(frozen=True)
class TrendFiltering:
    """|x - signal|^2 / 2 + weight |second differences of x|_1."""

    signal: Array
    weight: float

    def objective(self, point: Array) -> float:
        bends = np.abs(np.diff(point, 2)).sum()
        return float(((point - self.signal) ** 2).sum() / 2 + self.weight * bends)


@dataclass(frozen=True)
class Decomposition:
    """|X|_* + weight |observed - X|_1."""

    observed: Array
    weight: float

    def objective(self, point: Array) -> float:
        low_rank = point.reshape(self.observed.shape)
        sparse = self.observed - low_rank
        return float(np.linalg.norm(low_rank, "nuc") + self.weight * np.abs(sparse).sum())

    def lower_bound(self, dual: Array) -> float:
        boxed = np.clip(dual, -self.weight, self.weight)
        return float((boxed * self.observed).sum() / max(1.0, float(np.linalg.norm(boxed, 2))))


class Target:
    """An accuracy on a problem: F - F* at most `accuracy`, over F* if `relative`."""

    def __init__(
        self, problem: Objective, bracket: tuple[float, float], accuracy: float, *, relative: bool
    ) -> None:
        """`bracket` has the objective of the best point known, and a lower bound."""
        self.problem, self.accuracy = problem, accuracy
        self.optimum, self.bound = bracket
        self.unit = abs(self.optimum) if relative else 1.0
        self.rounding = ROUNDING * abs(self.optimum)

    @classmethod
    def bracketed(
        cls, problem: Problem, reference: tuple[Array, Array], accuracy: float, *, relative: bool
    ) -> Self:
        """From a primal and a dual point, which must be close enough to judge the accuracy."""
        bracket = problem.objective(reference[0]), problem.lower_bound(reference[1])
        target = cls(problem, bracket, accuracy, relative=relative)
        require(
            -target.rounding <= bracket[0] - bracket[1] <= BRACKET * accuracy * target.unit,
            f"the reference puts F* in [{bracket[1]}, {bracket[0]}], which cannot judge "
            f"an accuracy of {accuracy:g}",
        )
        return target

    def tolerance(self) -> float:
        """The accuracy as smoothbench's `--tol`, which is over the objective at the end."""
        gap = self.accuracy * self.unit
        return gap / (abs(self.optimum) + gap)

    def error(self, point: Array) -> float:
        objective = self.problem.objective(point)
        require(
            not objective < self.bound - self.rounding,
            f"an objective of {objective} is below the lower bound {self.bound}",
        )
        return (objective - self.optimum) / self.unit

    def reached(self, point: Array) -> bool:
        return self.error(point) <= self.accuracy

    def check(self, point: Array, who: str) -> float:
        """The error of a point that must have reached the target."""
        error = self.error(point)
        require(error <= self.accuracy, f"{who} is off by {error:.3g}, past {self.accuracy:g}")
        return error

    def check_claims(self, point: Array, objective: float, lower_bound: float) -> None:
        """Holds the numbers that smoothbench prints against its point and the reference."""
        scored = self.problem.objective(point)
        require(
            abs(objective - scored) <= self.rounding,
            f"smoothbench gives the objective {objective}, but its point scores {scored}",
        )
        require(
            lower_bound <= self.optimum + self.rounding,
            f"smoothbench's lower bound {lower_bound} is above a point's value, {self.optimum}",
        )


def _variation(image: Array) -> float:
    down = np.diff(image, axis=0, append=image[-1:])
    across = np.diff(image, axis=1, append=image[:, -1:])
    return float(np.sqrt(down**2 + across**2).sum())
