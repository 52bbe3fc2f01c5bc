"""Low rank plus sparse, against ADMM (the inexact ALM of Lin, Chen and Ma, 2010) and PyProximal.

X = shrink the singular values of O - S + Y/rho by 1/rho
Z = alpha X + (1 - alpha) (O - S)
S = shrink the entries of O - Z + Y/rho by lambda/rho
Y = Y + rho (O - Z - S),   rho = growth rho
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import islice, product

import numpy as np
import pyproximal
from pyproximal.optimization.cls_primal import ADMM

from peers.inputs import SEED
from peers.ours import Smoothbench
from peers.rows import Comparison
from peers.scoring import Array, Decomposition, Target
from peers.timing import fastest, fewest_steps, tuned

SIDE, RANK, CORRUPTED = 100, 10, 0.1
ACCURACY = 1e-6
MOST_STEPS = 500

Shrink = Callable[[Array, float], Array]


def shrink_by_svd(matrix: Array, amount: float) -> Array:
    left, values, right = np.linalg.svd(matrix, full_matrices=False)
    rank = int((values > amount).sum())
    return np.asarray((left[:, :rank] * (values[:rank] - amount)) @ right[:rank])


def shrink_by_gram(matrix: Array, amount: float) -> Array:
    """From the eigenvectors of M'M: quicker, and accurate enough for the values that are kept."""
    squares, vectors = np.linalg.eigh(matrix.T @ matrix)
    kept = squares > amount**2
    right = vectors[:, kept]
    return np.asarray(((matrix @ right) * (1 - amount / np.sqrt(squares[kept]))) @ right.T)


@dataclass(frozen=True)
class Admm:
    penalty: float
    growth: float
    relaxation: float

    def __str__(self) -> str:
        return f"rho = {self.penalty:g}, growth {self.growth:g}, relaxation {self.relaxation:g}"

    def pairs(self, problem: Decomposition, shrink: Shrink) -> Iterator[tuple[Array, Array]]:
        """X and Y. The first step starts from X = 0, which leaves the outliers to S."""
        observed, penalty = problem.observed, self.penalty
        dual = np.clip(penalty * observed, -problem.weight, problem.weight)
        rest = dual / penalty  # O - S
        while True:
            low_rank = shrink(rest + dual / penalty, 1 / penalty)
            relaxed = rest + self.relaxation * (low_rank - rest)
            unclipped = dual + penalty * (observed - relaxed)
            next_dual = np.clip(unclipped, -problem.weight, problem.weight)
            rest, dual = relaxed + (next_dual - dual) / penalty, next_dual
            penalty *= self.growth
            yield low_rank, dual

    def points(self, problem: Decomposition, shrink: Shrink) -> Iterator[Array]:
        return (point for point, _ in self.pairs(problem, shrink))


def decomposition(ours: Smoothbench) -> Iterator[Comparison]:
    problem = _draw()
    path = ours.scratch / "observed.npy"
    np.save(path, problem.observed)
    reference = next(islice(Admm(10, 1, 1).pairs(problem, shrink_by_svd), MOST_STEPS, None))
    target = Target.bracketed(problem, reference, ACCURACY, relative=True)

    settings = product((3, 1, 2, 4, 5, 7, 10, 20), (1.2, 1, 1.1, 1.3, 1.5), (1.2, 1, 1.4, 1.6))
    grid = {str(admm): admm for admm in (Admm(*values) for values in settings)}
    trials = {name: partial(admm.points, problem, shrink_by_gram) for name, admm in grid.items()}
    best = grid[fewest_steps(trials, target, MOST_STEPS)[0]]
    forms = [
        {f"NumPy ADMM, {name}, {best}": partial(best.points, problem, shrink)}
        for name, shrink in (("eigh of M'M", shrink_by_gram), ("SVD", shrink_by_svd))
    ]
    library = {
        f"stock PyProximal ADMM, rho = {penalty}": partial(_pyproximal, problem, penalty)
        for penalty in (20, 5, 10, 14, 30, 50)
    }
    stock = tuned(library, target, MOST_STEPS)
    peer = fastest([stock, *(tuned(methods, target, MOST_STEPS) for methods in forms)])
    our_time = ours.reach(["decompose", path, "--lambda", problem.weight], target)
    task = "Low rank plus sparse, 100 x 100, 1e-6 relative"
    yield Comparison(task, peer, our_time, goal=2, beside=stock)


def _draw() -> Decomposition:
    """As the `low-rank` problem draws it: unit singular values, and standard normal outliers."""
    random = np.random.default_rng(SEED)
    left, right = (np.linalg.qr(random.standard_normal((SIDE, RANK)))[0] for _ in range(2))
    observed = left @ right.T
    places = random.choice(observed.size, round(CORRUPTED * observed.size), replace=False)
    observed.flat[places] += random.standard_normal(len(places))
    return Decomposition(observed, SIDE**-0.5)


def _pyproximal(problem: Decomposition, penalty: float) -> Iterator[Array]:
    sparse = pyproximal.L1(problem.weight, g=problem.observed.ravel())
    nuclear = pyproximal.Nuclear(problem.observed.shape)
    solver = ADMM()
    state = solver.setup(sparse, nuclear, np.zeros(problem.observed.size), 1 / penalty)
    while True:
        state = solver.step(*state)
        yield state[1]
