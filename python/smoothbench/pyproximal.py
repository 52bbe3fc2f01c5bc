"""PyProximal's primal-dual method as a solver: `command: [python3, -m, smoothbench.pyproximal]`.

The settings are `step_ratio` (sigma/tau) and `theta`. The proxes are PyProximal's own where it has
the function, and otherwise the helper's.
"""

import math

import numpy as np

from smoothbench import Array, Function, Iterates, Problem, kinds, serve

try:
    import pylops
    import pyproximal
    from pyproximal.optimization.cls_primaldual import PrimalDual
except ModuleNotFoundError as error:
    error.add_note("this adapter needs: pip install pyproximal")
    raise


class _Borrowed(pyproximal.ProxOperator):  # type: ignore[misc]
    def __init__(self, function: Function) -> None:
        super().__init__()
        self.function = function

    def __call__(self, x: Array) -> float:
        return self.function(x)

    def prox(self, x: Array, tau: float) -> Array:
        return self.function.prox(x, tau)

    def proxdual(self, x: Array, tau: float) -> Array:
        return self.function.prox_conjugate(x, tau)


def _prox_operator(function: Function) -> pyproximal.ProxOperator:
    """The function in PyProximal's terms."""
    size = function.dimension
    match function:
        case kinds.ElasticNet(l1=weight) if not np.any(function.l2):
            return pyproximal.L1(sigma=weight)
        case kinds.ElasticNet(l2=float(weight)) if not np.any(function.l1):
            return pyproximal.L2(b=np.full(size, function.centre), sigma=weight)
        case kinds.PiecewiseLinear() if np.all(function.lower == -function.upper):
            return pyproximal.L1(sigma=function.upper, g=np.full(size, function.shift))
        case kinds.Interval():
            return pyproximal.Box(function.lower, function.upper)
        case kinds.NuclearNorm():
            return pyproximal.Nuclear((size // function.columns, function.columns), function.weight)
    return _Borrowed(function)


def _solve(problem: Problem, step_ratio: float = 1.0, theta: float = 1.0) -> Iterates:
    operator, balance = problem.K, math.sqrt(step_ratio)
    products = pylops.FunctionOperator(operator.__matmul__, operator.T.__matmul__, *operator.shape)
    steps = np.float64(1 / (operator.norm * balance)), np.float64(balance / operator.norm)
    penalty, loss, method = _prox_operator(problem.g), _prox_operator(problem.f), PrimalDual()
    state = method.setup(penalty, loss, products, problem.start, *steps, theta=theta)
    # `setup` rounds the steps to single precision.
    method.tau, method.mu = steps

    def points(state: tuple[Array, Array, Array]) -> Iterates:
        while True:
            state = method.step(*state)
            yield state[0]

    return points(state)


if __name__ == "__main__":
    serve(_solve)
