"""Hinge + l2 on wide sparse data, against LIBLINEAR's dual coordinate descent."""

from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
from scipy.sparse.linalg import svds

from peers.inputs import SEED, read_table, write_text_like
from peers.liblinear import Liblinear
from peers.ours import Smoothbench
from peers.rows import Comparison, Timed, WrongResultError
from peers.scoring import BRACKET, Array, LinearModel, Target
from peers.timing import best_time

L2 = 1e-4
ACCURACY = 1e-4
MOST_DUAL_STEPS = 10_000


def reuters(ours: Smoothbench) -> Iterator[Comparison]:
    name = "rcv1_vw_variant_train1000"
    yield _compare(ours, name, ours.data(name))


def synthetic(ours: Smoothbench) -> Iterator[Comparison]:
    path = ours.scratch / "wide.libsvm"
    yield _compare(ours, write_text_like(20_000, path), path)


def _compare(ours: Smoothbench, name: str, path: Path) -> Comparison:
    rows, labels = read_table(path)
    problem = LinearModel.hinge(rows, labels, l2=L2)
    train = partial(Liblinear(rows, labels).train, 3, 1 / (L2 * len(labels)))
    best = train(1e-8)
    reference = best, _dual(problem, problem.objective(best))
    target = Target.bracketed(problem, reference, ACCURACY, relative=True)
    tolerances = (float(f"{10 ** (-step / 8):.2g}") for step in range(49))
    loosest = next((each for each in tolerances if target.reached(train(each))), None)
    if loosest is None:
        raise WrongResultError("LIBLINEAR reaches the target at no tolerance")
    seconds, point = best_time(partial(train, loosest))
    peer = Timed(f"LIBLINEAR -s 3 -e {loosest}", seconds, target.check(point, "LIBLINEAR"))
    our_time = ours.reach(["solve", path, "--loss", "hinge", "--l2", L2], target)
    return Comparison(f"Hinge + l2 ({L2:g}), {name}, 1e-4 relative", peer, our_time, goal=1)


def _dual(problem: LinearModel, optimum: float) -> Array:
    """A dual point for the bracket of F*, by restarted FISTA: LIBLINEAR returns none."""
    matrix, count = problem.matrix, len(problem.offsets)
    curvature = svds(matrix, k=1, return_singular_vectors=False, rng=SEED)[0] ** 2
    dual = ahead = np.zeros(count)
    age = 0
    for step in range(MOST_DUAL_STEPS):
        ascent = problem.l2 * count - matrix @ (matrix.T @ ahead)
        previous, dual = dual, np.clip(ahead + ascent / curvature, 0, 1)
        age = 0 if (dual - ahead) @ (dual - previous) < 0 else age + 1
        ahead = dual + age / (age + 3) * (dual - previous)
        if step % 20 == 0 and problem.lower_bound(dual) > optimum * (1 - BRACKET * ACCURACY):
            break
    return dual
