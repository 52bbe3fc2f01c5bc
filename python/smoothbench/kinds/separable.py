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
