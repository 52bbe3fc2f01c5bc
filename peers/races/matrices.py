"""`decompose` on a video and on a noisy matrix, against inexact ALM (Lin, Chen and Ma, 2010)."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice

import numpy as np
from pyrpca import rpca_pcp_ialm

from peers.inputs import SEED
from peers.ours import Smoothbench
from peers.races.track import Form, Trial, falling, ladder, race
from peers.rows import Comparison
from peers.scoring import Array, Decomposition, Target
from peers.timing import clocked

# A penalty that has grown by this much has frozen the iterates.
MOST_GROWTH = 1e7


def video(ours: Smoothbench) -> Iterator[Comparison]:
    problem = _posed(np.load(ours.data("escalator")) / 255)
    forms = [Form(partial(_inexact_alm, problem, growth), True) for growth in (1.2, 1.3, 1.15, 1.1)]
    yield from _race(ours, "escalator, 20,800 x 198", problem, forms, tightest=1e-6)


def noisy_matrix(ours: Smoothbench) -> Iterator[Comparison]:
    """Entries of variance 1, of which a tenth have an outlier of up to 10 added."""
    random, side, rank = np.random.default_rng(SEED), 500, 25
    observed = random.standard_normal((side, rank)) @ random.standard_normal((rank, side)) / 5
    observed += (random.random(observed.shape) < 0.1) * random.uniform(-10, 10, observed.shape)
    problem = _posed(observed + 0.01 * random.standard_normal(observed.shape))

    def by_pyrpca(growth: float, tolerance: float) -> Array:
        parts = rpca_pcp_ialm(
            problem.observed, problem.weight, rho=growth, tol=tolerance, verbose=False
        )
        return np.array(parts[0])

    forms = [
        ladder(f"pyrpca, rho={growth}, tol={{}}", partial(by_pyrpca, growth), falling(3e-4, 3e-7))
        for growth in (1.5, 1.2)
    ]
    yield from _race(ours, "500 x 500, rank 25, noise 0.01", problem, forms, tightest=1e-8)


def _posed(observed: Array) -> Decomposition:
    return Decomposition(observed, max(observed.shape) ** -0.5)


def _race(
    ours: Smoothbench, name: str, problem: Decomposition, forms: list[Form], tightest: float
) -> Iterator[Comparison]:
    path = ours.scratch / "observed.npy"
    np.save(path, problem.observed)
    task, arguments = f"Low rank plus sparse, {name}", ["decompose", str(path)]
    yield from race(ours, task, arguments, problem, forms, tightest)


def _inexact_alm(
    problem: Decomposition, growth: float, targets: Sequence[Target]
) -> Iterator[Trial]:
    """Its first point within each target, or else its last. Only its steps are on the clock."""
    steps, seconds, left = _alm_steps(problem, growth), 0.0, list(targets)
    for count in range(1, round(np.log(MOST_GROWTH) / np.log(growth))):
        took, (point, nuclear) = clocked(lambda: next(islice(steps, 1)))
        seconds += took
        name = f"NumPy inexact ALM, eigh of M'M, growth {growth}, {count} steps"
        objective = nuclear + problem.weight * np.abs(problem.observed - point).sum()
        if left and objective <= left[0].optimum * (1 + left[0].accuracy):
            left.pop(0)
            yield Trial(name, seconds, point)
    yield Trial(name, seconds, point)


def _alm_steps(problem: Decomposition, growth: float) -> Iterator[tuple[Array, float]]:
    """The low-rank part and its nuclear norm. The multiplier is kept divided by the penalty."""
    observed, weight = problem.observed, problem.weight
    top = np.sqrt(np.linalg.eigvalsh(observed.T @ observed)[-1])
    step = top / 1.25
    scaled = observed * (step / max(top, np.abs(observed).max() / weight))
    low_rank, work = np.zeros_like(observed), np.empty_like(observed)
    while True:
        # With the sparse part eliminated, the matrix to shrink is X + clip(O - X + Y).
        np.subtract(observed, low_rank, out=work)
        work += scaled
        np.clip(work, -weight * step, weight * step, out=work)
        work += low_rank
        squares, vectors = np.linalg.eigh(work.T @ work)
        kept = squares > step**2
        values, right = np.sqrt(squares[kept]), vectors[:, kept]
        np.matmul(work @ (right * (1 - step / values)), right.T, out=low_rank)
        np.subtract(work, low_rank, out=scaled)
        scaled /= growth
        yield low_rank, float((values - step).sum())
        step /= growth
