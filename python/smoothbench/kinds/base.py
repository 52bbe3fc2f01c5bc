"""What every function offers, and the kinds that are made of others."""

try:
    import numpy as np
except ModuleNotFoundError as error:
    error.add_note("smoothbench's helper needs NumPy: pip install numpy")
    raise

from collections.abc import Iterator
from dataclasses import dataclass

from numpy.typing import NDArray

__all__ = ["Array", "Blocks", "Function", "Moved", "Numbers", "Ridged", "Tilted"]

Array = NDArray[np.float64]
Numbers = float | Array
"""One number for all coordinates, or one for each."""


@dataclass(eq=False)
class Function:
    """A closed convex function. A kind defines one prox or both: Moreau's identity gives the other.

    No method changes its argument.
    """

    dimension: int

    def __call__(self, x: Array) -> float:
        """The value at x."""
        raise NotImplementedError

    def prox(self, x: Array, step: float) -> Array:
        """The y that minimises step f(y) + |y - x|^2 / 2."""
        return x - step * self.prox_conjugate(x / step, 1 / step)

    def prox_conjugate(self, u: Array, step: float) -> Array:
        """The same for the conjugate f*."""
        return u - step * self.prox(u / step, 1 / step)

    @property
    def smoothness(self) -> float | None:
        """The Lipschitz constant of the gradient, or None if it is not known to be smooth."""
        return None

    def gradient(self, x: Array) -> Array:
        """The gradient at x, if it is smooth."""
        raise ValueError(f"this {type(self).__name__} is not smooth, so it has no gradient")


@dataclass(eq=False)
class Blocks(Function):
    """The sum of the terms, each on its own run of coordinates."""

    terms: list[Function]

    def parts(self) -> Iterator[tuple[Function, slice]]:
        """Each term with its coordinates."""
        start = 0
        for term in self.terms:
            yield term, slice(start, start + term.dimension)
            start += term.dimension

    def __call__(self, x: Array) -> float:
        return sum(term(x[at]) for term, at in self.parts())

    def prox(self, x: Array, step: float) -> Array:
        return np.concatenate([term.prox(x[at], step) for term, at in self.parts()])

    def prox_conjugate(self, u: Array, step: float) -> Array:
        return np.concatenate([term.prox_conjugate(u[at], step) for term, at in self.parts()])

    @property
    def smoothness(self) -> float | None:
        known = [term.smoothness for term in self.terms if term.smoothness is not None]
        return max(known) if len(known) == len(self.terms) else None

    def gradient(self, x: Array) -> Array:
        return np.concatenate([term.gradient(x[at]) for term, at in self.parts()])


@dataclass(eq=False)
class Tilted(Function):
    """Its one term, plus <slope, x>."""

    terms: list[Function]
    slope: Numbers

    def __call__(self, x: Array) -> float:
        return self.terms[0](x) + float(np.sum(self.slope * x))

    def prox(self, x: Array, step: float) -> Array:
        return self.terms[0].prox(x - step * self.slope, step)


@dataclass(eq=False)
class Moved(Function):
    """weight times its one term at x - shift."""

    terms: list[Function]
    weight: float
    shift: Numbers

    def __call__(self, x: Array) -> float:
        return self.weight * self.terms[0](x - self.shift)

    def prox(self, x: Array, step: float) -> Array:
        return self.shift + self.terms[0].prox(x - self.shift, step * self.weight)

    def prox_conjugate(self, u: Array, step: float) -> Array:
        unit = (u - step * self.shift) / self.weight
        return self.weight * self.terms[0].prox_conjugate(unit, step / self.weight)

    @property
    def smoothness(self) -> float | None:
        inner = self.terms[0].smoothness
        return None if inner is None else self.weight * inner

    def gradient(self, x: Array) -> Array:
        return self.weight * self.terms[0].gradient(x - self.shift)


@dataclass(eq=False)
class Ridged(Function):
    """Its one term, plus (l2 / 2) |x - centre|^2."""

    terms: list[Function]
    l2: float
    centre: Numbers

    def __call__(self, x: Array) -> float:
        return self.terms[0](x) + 0.5 * self.l2 * float(np.sum((x - self.centre) ** 2))

    def prox(self, x: Array, step: float) -> Array:
        damping = 1 / (1 + step * self.l2)
        return self.terms[0].prox(damping * (x + step * self.l2 * self.centre), damping * step)


def shrink(x: Array, threshold: Numbers) -> Array:
    """Moves each entry towards 0 by the threshold."""
    return x - np.clip(x, -threshold, threshold)


def onto_ball(x: Array) -> Array:
    """The nearest point of the unit ball."""
    return x / max(float(np.linalg.norm(x)), 1.0)


def onto_simplex(x: Array) -> Array:
    """The nearest point whose entries are not negative and sum to 1."""
    x = x - x.max()
    level = np.max((np.cumsum(np.sort(x)[::-1]) - 1) / np.arange(1, x.size + 1))
    return np.asarray(np.maximum(x - level, 0.0))
