"""One job at each accuracy: our time with its certificate, and that of the peer's best form."""

import math
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from peers.ours import Arguments, Smoothbench
from peers.rows import Comparison, Timed, require
from peers.scoring import Array, Objective, Target
from peers.timing import best_of, clocked

ACCURACIES = (1e-4, 1e-6)
# A form is given up once a run takes this multiple of the best of its kind, or this many seconds.
PATIENCE = 1.2
CAP_SECONDS = 10.0
# Or once two runs in a row of at least this many seconds have been no more accurate than the last.
STALL_SECONDS = 0.2


@dataclass(frozen=True)
class Trial:
    settings: str
    seconds: float
    point: Array
    # Repeats it, and gives the seconds.
    again: Callable[[], float] | None = None


@dataclass(frozen=True)
class Form:
    """A way to run a peer. It gets the targets, and gives ever more accurate trials."""

    trials: Callable[[Sequence[Target]], Iterable[Trial]]
    is_by_hand: bool = False


def ladder(
    name: str, run: Callable[[float], Array], tolerances: Iterable[float], by_hand: bool = False
) -> Form:
    """A peer that takes a tolerance, from the loosest on."""

    def trials(_: Sequence[Target]) -> Iterator[Trial]:
        for tolerance in tolerances:
            once = partial(run, tolerance)
            seconds, point = clocked(once)
            yield Trial(name.format(f"{tolerance:.2g}"), seconds, point, partial(_seconds, once))

    return Form(trials, by_hand)


def falling(first: float, last: float, per_decade: int = 2) -> list[float]:
    count = round(per_decade * math.log10(first / last)) + 1
    return [float(each) for each in np.geomspace(first, last, count)]


def race(
    ours: Smoothbench,
    task: str,
    arguments: Arguments,
    problem: Objective,
    forms: Sequence[Form],
    tightest: float = 1e-8,
) -> Iterator[Comparison]:
    print(f"  {task}", file=sys.stderr)
    targets = targets_of(ours, arguments, problem, tightest)
    # For each target, the trials that reached it and the nearest one, by whether they are by hand.
    reached: list[dict[bool, list[Timed]]] = [{False: [], True: []} for _ in targets]
    nearest: dict[bool, Timed] = {}
    for form in forms:
        left, errors, kind = list(zip(targets, reached, strict=True)), [math.inf], form.is_by_hand
        for trial in form.trials(targets):
            timed = Timed(trial.settings, trial.seconds, targets[0].error(trial.point))
            if kind not in nearest or _error(timed) < 0.9 * _error(nearest[kind]):
                nearest[kind] = replace(timed, finished=False)
            met = [found for target, found in left if _error(timed) <= target.accuracy]
            if met and trial.again and trial.seconds < 1:
                seconds = best_of(partial(_repeat, trial.again))[0]
                timed = replace(timed, seconds=min(trial.seconds, seconds))
            for found in met:
                found[kind].append(timed)
            left = left[len(met) :]
            errors += [_error(timed)] * (trial.seconds > STALL_SECONDS)
            stalls = len(errors) > 3 and min(errors[-2:]) > 0.97 * errors[-3]
            if not left or stalls or trial.seconds > max(_patience(own[kind]) for _, own in left):
                break
    require(bool(nearest), f"{task}: no peer has run")
    for target, found in zip(targets, reached, strict=True):
        best = {kind: _fastest(found[kind]) or nearest[kind] for kind in nearest}
        by_hand = min(best, key=lambda kind: _standing(best[kind]))
        yield Comparison(
            f"{task}, {accuracy_text(target)}",
            best[by_hand],
            ours.reach(arguments, target),
            goal=1,
            beside=best.get(False) if by_hand else None,
            race="by hand" if by_hand else "installed",
        )


def _fastest(found: Sequence[Timed]) -> Timed | None:
    ordered = sorted(found, key=lambda each: each.seconds)
    slower = {other.settings: other.seconds for other in ordered[1:]}
    return replace(ordered[0], slower=slower) if ordered else None


def _standing(timed: Timed) -> tuple[bool, float]:
    return not timed.finished, timed.seconds if timed.finished else _error(timed)


def targets_of(
    ours: Smoothbench, arguments: Arguments, problem: Objective, tightest: float
) -> list[Target]:
    """Errors count from our best point, which can only understate those of a peer."""
    answer = ours.answer([*arguments, "--tol", tightest])
    bracket = problem.objective(np.array(answer["solution"])), answer["lower_bound"]
    return [Target(problem, bracket, accuracy, relative=True) for accuracy in ACCURACIES]


def accuracy_text(target: Target) -> str:
    return f"{target.accuracy:.0e}".replace("e-0", "e-")


def _patience(found: Sequence[Timed]) -> float:
    return min([CAP_SECONDS, *(PATIENCE * timed.seconds for timed in found)])


def _error(timed: Timed) -> float:
    return timed.error if timed.error is not None and math.isfinite(timed.error) else math.inf


def _seconds(job: Callable[[], Array]) -> float:
    return clocked(job)[0]


def _repeat(again: Callable[[], float]) -> tuple[float, None]:
    return again(), None
