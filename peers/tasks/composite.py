"""Steps on problems that are posed as sums of terms: against our families, and PyProximal."""

import json
import math
from collections.abc import Iterator, Mapping

import numpy as np
from scipy.signal import fftconvolve

from peers.blurs import STOCK_BLUR, deblurring_forms
from peers.inputs import SEED, read_picture, read_table
from peers.ours import Cell, Smoothbench
from peers.rows import Comparison, Scaling, Timed, require
from peers.scoring import Array, Deblurring, TrendFiltering
from peers.tasks.scaling import Workload, measure
from peers.tasks.steps import AGREEMENT, race
from peers.timing import fastest

Instance = Mapping[str, object]

# A composite step may cost this many of the built-in family's.
MOST_COST = 1.1
SOLVERS: tuple[Mapping[str, object], ...] = ({"name": "pd"}, {"name": "hops-f"})
TURNS = 9
DEBLURRING_STEPS = 40
# Each side only estimates |K|, whose leading singular values lie within 1e-5 of each other.
DEBLURRING_AGREEMENT = 1e-4


def against_families(ours: Smoothbench) -> Iterator[Comparison]:
    mean = 1 / len(read_table(ours.data("w1a"))[1])
    family = {"problem": "regression", "data": "w1a", "settings": {"loss": "hinge", "l1": mean}}
    terms = [{"function": "hinge", "data": "w1a", "mean": True}, {"function": "l1", "weight": mean}]
    yield from _twins(ours, "hinge + l1 step, w1a", family, {"terms": terms}, 2000)

    picture = _saved(ours, "picture", read_picture(ours.data("cameraman")))
    family = {"problem": "denoising", "data": "cameraman", "settings": {"lambda": 20}}
    terms = [
        {"function": "squared", "weight": 20, "shift": picture},
        {"function": "total-variation"},
    ]
    yield from _twins(ours, "TV step, 256 x 256", family, {"terms": terms, "start": picture}, 200)


def deblurring(ours: Smoothbench) -> Iterator[Comparison]:
    kernels = {
        "9 x 9 Gaussian": _gaussian(9),
        "9 x 9 of full rank": _random(9),
        "31 x 31 of full rank": _random(31),
    }
    for name, kernel in kernels.items():
        problem, instance = _blurred(ours, 512, kernel)
        peers, step = race(
            ours,
            instance,
            problem,
            deblurring_forms(problem),
            DEBLURRING_STEPS,
            DEBLURRING_AGREEMENT,
        )
        best, stock = fastest(peers.values()), peers[STOCK_BLUR]
        yield Comparison(f"A deblurring step, 512 x 512, {name}", best, step, goal=5, beside=stock)


def growth(ours: Smoothbench) -> Iterator[Scaling]:
    file = ours.scratch / "composite.yaml"

    def rows(work: Workload, instance: Instance) -> Iterator[Scaling]:
        instances = [{"name": "instance", **instance}]
        file.write_text(json.dumps({"version": 1, "title": "Growth", "instances": instances}))
        return measure(ours, work, thread_counts=(1,))

    for side in (162, 512):
        problem, instance = _blurred(ours, side, _gaussian(9))
        # The point and the three dual planes are read and written, and the picture is read.
        traffic = (2 * 4 + 1) * 8 * side**2
        name = f"Deblurring, {side} x {side}, 9 x 9 Gaussian"
        yield from rows(Workload(name, ["minimise", file], problem, side**2, traffic), instance)

    for length in (100_000, 1_000_000):
        noise = np.random.default_rng(SEED).standard_normal(length)
        trend = TrendFiltering(np.abs(np.arange(length) % 200 - 100) / 10 + 0.3 * noise, 10)
        terms = [
            {"function": "squared", "shift": _saved(ours, "signal", trend.signal)},
            {"function": "l1", "weight": trend.weight, "operator": {"difference": 2}},
        ]
        # The point and the dual are read and written, and the signal is read.
        traffic = (2 * 2 + 1) * 8 * length
        work = Workload(f"Trend filtering, {length:,}", ["minimise", file], trend, length, traffic)
        yield from rows(work, {"problem": "composite", "terms": terms})


def _twins(
    ours: Smoothbench, name: str, family: Instance, posed: Instance, steps: int
) -> Iterator[Comparison]:
    """One problem in both forms, on which a solver must end at the same objective."""

    def timed(form: str, cell: Cell) -> Timed:
        return Timed(f"{form}; F = {cell.objective:.8g} after {steps} steps", cell.seconds)

    for solver in SOLVERS:
        method = str(solver["name"])
        # The two take turns, so that a slow spell of the machine meets both, and the median counts.
        forms = (family, {"problem": "composite", **posed})
        turns = [[ours.iterate(form, solver, steps) for form in forms] for _ in range(TURNS)]
        turns.sort(key=lambda pair: pair[0].seconds / pair[1].seconds)
        built_in, composite = turns[TURNS // 2]
        require(
            math.isclose(built_in.objective, composite.objective, rel_tol=AGREEMENT),
            f"after {steps} steps {method} is at {built_in.objective} on the built-in family, "
            f"and at {composite.objective} on the composite",
        )
        peer = timed(f"Our built-in `{family['problem']}`, {method}", built_in)
        yield Comparison(f"A composite {name}", peer, timed(method, composite), goal=1 / MOST_COST)


def _blurred(ours: Smoothbench, side: int, kernel: Array) -> tuple[Deblurring, Instance]:
    """Tiles of Cameraman, blurred, with noise of deviation 0.01."""
    sharp = np.tile(read_picture(ours.data("cameraman")), (2, 2))[:side, :side]
    noise = 0.01 * np.random.default_rng(SEED).standard_normal(sharp.shape)
    problem = Deblurring(fftconvolve(sharp, kernel, "same") + noise, kernel, 2e-3)
    blur = {"convolution": _saved(ours, "kernel", kernel)}
    terms = [
        {"function": "squared", "operator": blur, "shift": _saved(ours, "seen", problem.blurred)},
        {"function": "total-variation", "weight": problem.weight},
        {"function": "box", "lower": 0, "upper": 1},
    ]
    return problem, {"problem": "composite", "terms": terms}


def _gaussian(side: int) -> Array:
    line = np.exp(-(np.linspace(-2, 2, side) ** 2) / 2)
    return np.outer(line / line.sum(), line / line.sum())


def _random(side: int) -> Array:
    kernel = np.random.default_rng(SEED).random((side, side))
    return kernel / float(kernel.sum())


def _saved(ours: Smoothbench, name: str, array: Array) -> str:
    path = ours.scratch / f"{name}.npy"
    np.save(path, array)
    return str(path)
