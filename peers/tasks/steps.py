"""The time of one primal-dual step, against PyProximal.

Both sides take the same steps from the same start, so they must end at the same objective.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
import pyproximal
from scipy.sparse.linalg import svds

from peers.inputs import SEED, read_picture, read_table
from peers.ours import Smoothbench
from peers.primal_dual import (
    STOCK_GRADIENT,
    STOCK_MATRIX,
    Splitting,
    denoising_forms,
    matrix_operators,
)
from peers.rows import Comparison, Timed, require
from peers.scoring import Array, Denoising, LinearModel, Objective
from peers.timing import fastest, time_steps

# The relative difference allowed between the objectives: each side finds |K| for itself.
AGREEMENT = 1e-6


@dataclass(frozen=True)
class Hinge:
    """The sum of max(0, z + margin), which PyProximal lacks, by its cheapest dual prox."""

    margin: float

    def __call__(self, image: Array) -> float:
        return float(np.maximum(image + self.margin, 0).sum())

    def proxdual(self, dual: Array, step: float) -> Array:
        dual += step * self.margin
        return dual.clip(0.0, 1.0, out=dual)


def total_variation(ours: Smoothbench) -> Iterator[Comparison]:
    problem = Denoising(read_picture(ours.data("cameraman")), 20)
    instance = {"problem": "denoising", "data": "cameraman", "settings": {"lambda": problem.weight}}
    peers, step = race(ours, instance, problem, denoising_forms(problem), 200)
    best, stock = fastest(peers.values()), peers[STOCK_GRADIENT]
    yield Comparison("A TV step, 256 x 256", best, step, goal=12, beside=stock)


def hinge(ours: Smoothbench) -> Iterator[Comparison]:
    rows, labels = read_table(ours.data("w1a"))
    mean = 1 / len(labels)
    problem = LinearModel.hinge(rows, labels, l1=mean)
    matrix = -mean * problem.matrix
    norm = float(svds(matrix, k=1, return_singular_vectors=False, rng=SEED)[0])
    forms = {
        name: Splitting(pyproximal.L1(mean), Hinge(mean), operator, norm, np.zeros(rows.shape[1]))
        for name, operator in matrix_operators(matrix).items()
    }
    instance = {"problem": "regression", "data": "w1a", "settings": {"loss": "hinge", "l1": mean}}
    peers, step = race(ours, instance, problem, forms, 2000)
    best, stock = fastest(peers.values()), peers[STOCK_MATRIX]
    yield Comparison("A hinge + l1 step, w1a", best, step, goal=3, beside=stock)


def race(
    ours: Smoothbench,
    instance: Mapping[str, object],
    problem: Objective,
    forms: Mapping[str, Splitting],
    steps: int,
    agreement: float = AGREEMENT,
) -> tuple[dict[str, Timed], Timed]:
    cell = ours.iterate(instance, {"name": "pd"}, steps)
    our_objective = cell.objective

    def measure(name: str) -> Timed:
        seconds, point = time_steps(forms[name].points, steps)
        objective = problem.objective(point)
        require(
            math.isclose(objective, our_objective, rel_tol=agreement),
            f"after {steps} steps pd is at {our_objective}, and PyProximal ({name}) at {objective}",
        )
        settings = f"PyProximal PrimalDual, {name}; F = {objective:.8g} after {steps} steps"
        return Timed(settings, seconds / steps)

    step = Timed(f"pd; F = {our_objective:.8g}", cell.seconds)
    return {name: measure(name) for name in forms}, step
