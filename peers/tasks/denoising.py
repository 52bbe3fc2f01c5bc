"""TV denoising of Cameraman with noise, to an absolute gap, against scikit-image and PyProximal."""

import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import islice

import numpy as np
from skimage.restoration import denoise_tv_chambolle

from peers.inputs import read_picture, write_noisy
from peers.ours import Smoothbench
from peers.primal_dual import STOCK_GRADIENT, Splitting, denoising_forms
from peers.rows import Comparison, Timed
from peers.scoring import BRACKET, Array, Denoising, Target
from peers.timing import clocked, fewest_steps, timed_to

WEIGHT = 20
COARSE, FINE = 1e-2, 1e-4
MOST_STEPS = 20_000
# The longest run of scikit-image.
CAP_SECONDS = 10.0


def noisy_cameraman(ours: Smoothbench) -> Iterator[Comparison]:
    path = ours.scratch / "noisy.png"
    problem = Denoising(write_noisy(read_picture(ours.data("cameraman")), path), WEIGHT)
    forms = denoising_forms(problem)
    # Every form gives the same points, so a short run picks the quickest.
    operator, splitting = min(
        forms.items(),
        key=lambda form: min(clocked(partial(_warm_up, form[1]))[0] for _ in range(3)),
    )
    reference = _reference(problem, splitting)
    arguments = ["denoise", str(path), "--lambda", str(WEIGHT)]

    coarse = Target.bracketed(problem, reference, COARSE, relative=False)
    peer = _chambolle(problem, coarse)
    yield Comparison("TV, noisy Cameraman, gap 1e-2", peer, ours.reach(arguments, coarse), goal=50)

    fine = Target.bracketed(problem, reference, FINE, relative=False)
    # The ratio of the steps, and the convexity that accelerates them.
    grid: dict[str, tuple[float, float]] = {
        f"accelerated with gamma = {share} lambda, first sigma/tau = {ratio:g}": (
            ratio,
            share * WEIGHT,
        )
        for share in (0.5, 0.35, 0.7, 1)
        for ratio in (100, 1e4)
    } | {f"sigma/tau = {ratio:g}": (ratio, 0) for ratio in (1e5, 1e6)}
    trials = {name: partial(splitting.points, *values) for name, values in grid.items()}
    best, steps = fewest_steps(trials, fine, MOST_STEPS)
    peer, stock = (
        timed_to(
            f"PyProximal PrimalDual, {form}, {best}",
            partial(forms[form].points, *grid[best]),
            steps,
            fine,
        )
        for form in (operator, STOCK_GRADIENT)
    )
    our_time = ours.reach(arguments, fine)
    yield Comparison("TV, noisy Cameraman, gap 1e-4", peer, our_time, goal=12, beside=stock)


def _warm_up(splitting: Splitting) -> Array:
    return next(islice(splitting.points(), 20, None))


def _reference(problem: Denoising, splitting: Splitting) -> tuple[Array, Array]:
    for point, dual in islice(splitting.pairs(convexity=0.35 * WEIGHT), 0, MOST_STEPS, 100):
        if problem.objective(point) - problem.lower_bound(dual) <= BRACKET * FINE:
            break
    return point, dual


def _chambolle(problem: Denoising, target: Target) -> Timed:
    """Single precision is quicker. Double is tried only if that falls short."""
    single = _chambolle_in(problem.picture.astype(np.float32), target)
    if single.finished:
        return single
    double = _chambolle_in(problem.picture, target)
    return double if double.finished else min(single, double, key=lambda run: run.error or 0.0)


def _chambolle_in(picture: np.ndarray, target: Target) -> Timed:
    """It cannot be watched or resumed, so its steps are found by secants on log-log axes."""
    runs: list[tuple[int, float, Timed]] = []
    denoise = partial(denoise_tv_chambolle, picture, 1 / WEIGHT, eps=0)
    steps, slope = 500, -1.5
    for _ in range(5):
        seconds, point = clocked(partial(denoise, max_num_iter=steps))
        error = target.error(point)
        settings = f"scikit-image denoise_tv_chambolle, {picture.dtype}, {steps} steps"
        if runs:
            slope = min(-0.5, math.log(error / runs[-1][1]) / math.log(steps / runs[-1][0]))
        runs.append((steps, error, Timed(settings, seconds, error, error <= target.accuracy)))
        if 0.95 <= error / target.accuracy <= 1:
            break
        needed = steps * (0.98 * target.accuracy / error) ** (1 / slope)
        affordable = steps * CAP_SECONDS / seconds
        if needed > affordable and seconds > 0.8 * CAP_SECONDS:
            break
        steps = math.ceil(min(needed, affordable))
    finished = {steps: timed for steps, _, timed in runs if timed.finished}
    if not finished:
        return runs[-1][2]
    steps = min(finished)
    again, _ = clocked(partial(denoise, max_num_iter=steps))
    return replace(finished[steps], seconds=min(finished[steps].seconds, again))
