"""Sums of functions of one coordinate each."""

import math
from dataclasses import dataclass

import numpy as np

from smoothbench.kinds.base import Array, Function, Numbers, shrink


@dataclass(eq=False)
class ElasticNet(Function):
    """The sum of l1 |x| + (l2 / 2) (x - centre)^2."""

    l1: Numbers
    l2: Numbers
    centre: Numbers

    def __call__(self, x: Array) -> float:
        return float(np.sum(self.l1 * np.abs(x) + 0.5 * self.l2 * (x - self.centre) ** 2))

    def prox(self, x: Array, step: float) -> Array:
        return shrink(x + step * self.l2 * self.centre, step * self.l1) / (1 + step * self.l2)

    @property
    def smoothness(self) -> float | None:
        return None if np.any(self.l1) else float(np.max(self.l2))

    def gradient(self, x: Array) -> Array:
        return super().gradient(x) if np.any(self.l1) else self.l2 * (x - self.centre)


@dataclass(eq=False)
class PiecewiseLinear(Function):
    """The sum of max(lower (x - shift), upper (x - shift))."""

    lower: Numbers
    upper: Numbers
    shift: Numbers

    def __call__(self, x: Array) -> float:
        offset = x - self.shift
        return float(np.sum(np.maximum(self.lower * offset, self.upper * offset)))

    def prox_conjugate(self, u: Array, step: float) -> Array:
        return np.clip(u - step * self.shift, self.lower, self.upper)


@dataclass(eq=False)
class DeadZone(Function):
    """The sum of max(lower (x + width), 0, upper (x - width))."""

    lower: Numbers
    upper: Numbers
    width: float

    def __call__(self, x: Array) -> float:
        excess = shrink(x, self.width)
        return float(np.sum(np.maximum(self.lower * excess, self.upper * excess)))

    def prox_conjugate(self, u: Array, step: float) -> Array:
        return np.clip(shrink(u, step * self.width), self.lower, self.upper)


@dataclass(eq=False)
class Interval(Function):
    """0 if lower <= x <= upper, and infinity otherwise."""

    lower: Numbers
    upper: Numbers

    def __call__(self, x: Array) -> float:
        return 0.0 if np.all((self.lower <= x) & (x <= self.upper)) else math.inf

    def prox(self, x: Array, step: float) -> Array:
        return np.clip(x, self.lower, self.upper)


@dataclass(eq=False)
class Power(Function):
    """The sum of |x - shift|^exponent, for an exponent in (1, 2]."""

    exponent: float
    shift: Numbers

    def __call__(self, x: Array) -> float:
        return float(np.sum(np.abs(x - self.shift) ** self.exponent))

    def prox(self, x: Array, step: float) -> Array:
        # Newton's method on r + step p r^(p - 1) = |x - shift|, which is convex in ln r.
        power, offset = self.exponent - 1, x - self.shift
        goal = np.log(np.where(offset == 0, 1.0, np.abs(offset)))
        weight = math.log(step * self.exponent)
        log = np.minimum(goal, (goal - weight) / power)
        for _ in range(50):
            own, slope = np.exp(log - goal), np.exp(weight + power * log - goal)
            change = np.log(own + slope) * (own + slope) / (own + power * slope)
            log -= change
            if change.max() < 1e-9:
                break
        return np.asarray(self.shift + np.sign(offset) * np.exp(log))


@dataclass(eq=False)
class CappedPower(Function):
    """A power, with each term continued by its tangent past |x - shift| = reach."""

    exponent: float
    shift: Numbers
    reach: float

    @property
    def _cap(self) -> float:
        """The slope at the reach."""
        return self.exponent * math.pow(self.reach, self.exponent - 1)

    def __call__(self, x: Array) -> float:
        size = np.abs(x - self.shift)
        within = np.minimum(size, self.reach)
        return float(np.sum(within**self.exponent + self._cap * (size - within)))

    def prox(self, x: Array, step: float) -> Array:
        plain = Power(self.dimension, self.exponent, self.shift).prox(x, step)
        return np.clip(plain, x - step * self._cap, x + step * self._cap)


@dataclass(eq=False)
class Bounded(Function):
    """l1 |x|_1 if lower <= x <= upper, and infinity otherwise. A bound may be None."""

    l1: float
    lower: float | None
    upper: float | None

    def __call__(self, x: Array) -> float:
        inside = np.array_equal(x, np.clip(x, self.lower, self.upper))
        return self.l1 * float(np.abs(x).sum()) if inside else math.inf

    def prox(self, x: Array, step: float) -> Array:
        return np.clip(shrink(x, step * self.l1), self.lower, self.upper)


@dataclass(eq=False)
class Huber(Function):
    """weight times the sum of r^2 / (2 width), or |r| - width / 2 past that; r = x - shift."""

    weight: float
    width: float
    shift: Numbers

    def __call__(self, x: Array) -> float:
        slope = self.gradient(x)
        return float(slope @ (x - self.shift - 0.5 * self.width / self.weight * slope))

    def prox_conjugate(self, u: Array, step: float) -> Array:
        free = (u - step * self.shift) / (1 + step * self.width / self.weight)
        return np.clip(free, -self.weight, self.weight)

    @property
    def smoothness(self) -> float:
        return self.weight / self.width

    def gradient(self, x: Array) -> Array:
        return self.weight * np.clip((x - self.shift) / self.width, -1, 1)


@dataclass(eq=False)
class Logistic(Function):
    """weight times the sum of log(1 + exp(-x))."""

    weight: float

    def __call__(self, x: Array) -> float:
        return self.weight * float(np.logaddexp(0, -x).sum())

    def prox(self, x: Array, step: float) -> Array:
        return _logistic_root(x, step * self.weight)

    def prox_conjugate(self, u: Array, step: float) -> Array:
        return self.gradient(_logistic_root(u / step, self.weight / step))

    @property
    def smoothness(self) -> float:
        return self.weight / 4

    def gradient(self, x: Array) -> Array:
        return -self.weight * _share(x)


def _share(z: Array) -> Array:
    """1 / (1 + exp(z))"""
    return np.asarray(np.exp(-np.logaddexp(0, z)))


def _logistic_root(point: Array, reach: float) -> Array:
    """The z with z - reach / (1 + exp(z)) = point. Newton's method rises to it on z >= 0."""
    mirrored = point < -reach / 2
    point = np.where(mirrored, -point - reach, point)
    most = np.maximum(-point, 0) + math.log1p(reach) + 1
    z = np.maximum(point, np.log(np.maximum(reach / most - 1, 1)))
    for _ in range(50):
        share = _share(z)
        change = (point - z + reach * share) / (1 + reach * share * (1 - share))
        z = z + change
        if np.abs(change).max() < 1e-8:
            break
    return np.where(mirrored, -z, z)
