"""Clocks, and the search for a peer's best form."""

import time
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import islice
from typing import TypeVar

from peers.rows import Timed, WrongResultError
from peers.scoring import Array, Target

T = TypeVar("T")
# Starts a first-order method, and gives its point after each step.
Method = Callable[[], Iterator[Array]]

MOST_REPEATS = 15
REPEAT_SECONDS = 1.0


def clocked(job: Callable[[], T]) -> tuple[float, T]:
    start = time.perf_counter()
    result = job()
    return time.perf_counter() - start, result


def best_of(run: Callable[[], tuple[float, T]]) -> tuple[float, T]:
    """The quickest of the runs that start within a second. `run` gives seconds and a result."""
    deadline = time.perf_counter() + REPEAT_SECONDS
    runs = [run()]
    while len(runs) < MOST_REPEATS and time.perf_counter() < deadline:
        runs.append(run())
    return min(runs, key=lambda timed: timed[0])


def best_time(job: Callable[[], T]) -> tuple[float, T]:
    return best_of(lambda: clocked(job))


def time_steps(method: Method, steps: int) -> tuple[float, Array]:
    """The time of exactly these steps, with nothing measured on the way, and their last point."""
    return best_time(lambda: next(islice(method(), steps - 1, None)))


def fewest_steps(methods: Mapping[str, Method], target: Target, limit: int) -> tuple[str, int]:
    """The method that reaches the target first. Each is abandoned once it passes the best."""
    winner = None
    for name, method in methods.items():
        for step, point in enumerate(islice(method(), limit), start=1):
            if target.reached(point):
                winner, limit = (name, step), step - 1
                break
    if winner is None:
        raise WrongResultError(f"none of the peer's {len(methods)} forms reaches the target")
    return winner


def tuned(methods: Mapping[str, Method], target: Target, limit: int) -> Timed:
    """The best of methods whose steps cost the same, timed for just the steps that it needs."""
    name, steps = fewest_steps(methods, target, limit)
    return timed_to(name, methods[name], steps, target)


def timed_to(name: str, method: Method, steps: int, target: Target) -> Timed:
    """The time of these steps, which must reach the target."""
    seconds, point = time_steps(method, steps)
    return Timed(f"{name}, {steps} steps", seconds, target.check(point, name))


def fastest(forms: Iterable[Timed]) -> Timed:
    """The quickest of a peer's forms, with the times of the rest."""
    ranked = sorted(forms, key=lambda form: form.seconds)
    if not ranked:
        raise WrongResultError("no form of the peer reaches the target")
    return replace(ranked[0], slower={form.settings: form.seconds for form in ranked[1:]})
