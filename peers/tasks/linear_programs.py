"""Hinge and absolute losses with an l1 penalty, against linear programming."""

import math
import warnings
from collections.abc import Callable, Iterator, Sequence
from functools import partial

import highspy
import numpy as np
from sklearn.exceptions import ConvergenceWarning
from sklearn.linear_model import QuantileRegressor

from peers.highs import Options, configured, dual_program
from peers.inputs import read_table
from peers.ours import Smoothbench
from peers.rows import Comparison, Timed
from peers.scoring import Array, LinearModel, Target
from peers.timing import best_time, clocked, fastest

ACCURACY = 1e-8
# A form is stopped at this multiple of the best time so far.
PATIENCE = 1.2

# Takes options and a time limit. Gives the point, or None if it did not finish.
Solver = Callable[[Options, float], Array | None]


def hinge(name: str, ours: Smoothbench) -> Iterator[Comparison]:
    path = ours.data(name)
    rows, labels = read_table(path)
    problem = LinearModel.hinge(rows, labels, l1=1 / len(labels))
    target, highs = _against_highs(problem)
    our_time = ours.reach(["solve", path, "--loss", "hinge", "--l1", problem.l1], target)
    yield Comparison(f"Hinge + l1, {name}, 1e-8 relative", highs, our_time, goal=3)


def median(ours: Smoothbench) -> Iterator[Comparison]:
    path = ours.data("cpusmall_scale")
    problem = LinearModel.absolute(*read_table(path), l1=1e-3)
    target, highs = _against_highs(problem)
    forms: list[Sequence[Options]] = [
        [{"solver": solver, "presolve": presolve}]
        for solver in ("highs-ipm", "highs-ds")
        for presolve in (False, True)
    ]
    solve = partial(_quantile_regressor, problem)
    regressor = fastest(_race("scikit-learn QuantileRegressor", solve, forms, target))
    our_time = ours.reach(["solve", path, "--loss", "absolute", "--l1", problem.l1], target)
    task = "Median regression + l1, cpusmall_scale, 1e-8 relative"
    yield Comparison(task, regressor, our_time, goal=20)
    yield Comparison(task, highs, our_time, goal=3)


def _against_highs(problem: LinearModel) -> tuple[Target, Timed]:
    count, features = problem.matrix.shape
    limits = np.full(features, count * problem.l1)
    program = dual_program(problem.matrix, problem.offsets, problem.least, limits)
    vertex = _run_highs(program, {"solver": "ipm", "run_crossover": "on"}).getSolution()
    reference = -np.array(vertex.row_dual), np.array(vertex.col_value)
    target = Target.bracketed(problem, reference, ACCURACY, relative=True)

    def solve(options: Options, limit: float) -> Array | None:
        highs = _run_highs(program, {**options, "time_limit": limit})
        stopped = highs.getModelStatus() == highspy.HighsModelStatus.kTimeLimit
        return None if stopped else -np.array(highs.getSolution().row_dual)

    forms: list[Sequence[Options]] = []
    for presolve in ("off", "on"):
        forms.append([{"solver": "simplex", "presolve": presolve}])
        interior = {"solver": "ipm", "run_crossover": "off", "presolve": presolve}
        forms.append([{**interior, "ipm_optimality_tolerance": 10.0**-k} for k in range(8, 12)])
    return target, fastest(_race("HiGHS on the dual LP", solve, forms, target))


def _race(
    peer: str, solve: Solver, forms: Sequence[Sequence[Options]], target: Target
) -> Iterator[Timed]:
    """Times each form at the first of its tolerances that reaches the target."""
    limit = math.inf
    for tolerances in forms:
        for options in tolerances:
            seconds, point = clocked(partial(solve, options, limit))
            if point is None:
                break
            if target.reached(point):
                if seconds < 1:
                    seconds = min(seconds, best_time(partial(solve, options, math.inf))[0])
                limit = min(limit, PATIENCE * seconds)
                settings = ", ".join(f"{key}={value}" for key, value in options.items())
                yield Timed(f"{peer}, {settings}", seconds, target.error(point))
                break


def _run_highs(program: highspy.HighsLp, options: Options) -> highspy.Highs:
    highs = configured(program, options)
    highs.run()
    return highs


def _quantile_regressor(problem: LinearModel, options: Options, limit: float) -> Array | None:
    # Its loss at the median is half the absolute loss.
    model = QuantileRegressor(
        alpha=problem.l1 / 2,
        fit_intercept=False,
        solver=options["solver"],
        solver_options={"presolve": options["presolve"], "time_limit": limit},
    )
    with warnings.catch_warnings():
        warnings.simplefilter("error", ConvergenceWarning)
        try:
            return np.array(model.fit(problem.matrix, problem.offsets).coef_)
        except ConvergenceWarning:
            return None
