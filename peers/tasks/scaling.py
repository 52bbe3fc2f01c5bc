"""How the time of a `pd` step and the memory grow with the input, on one thread and on two."""

import json
import math
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial

import numpy as np
from scipy import sparse
from scipy.linalg.blas import daxpy

from peers.inputs import read_picture, read_table, write_noisy
from peers.ours import Arguments, Smoothbench, failure
from peers.rows import Scaling, require
from peers.scoring import ROUNDING, Denoising, LinearModel, Objective
from peers.timing import best_time

REPEATS = 2
# The time limit of a short run, and what a long one gets beyond the time that it took.
SHORT_SECONDS, EXTRA_SECONDS = 0.4, 0.8
# A child's peak counts the memory of the process that forks it, so a bare Python does that.
LAUNCHER = """
import os, sys
_, status, usage = os.wait4(os.spawnv(os.P_NOWAIT, sys.argv[1], sys.argv[1:]), 0)
print("\\n", usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024), file=sys.stderr)
sys.exit(os.waitstatus_to_exitcode(status))
"""


@dataclass(frozen=True)
class Workload:
    name: str
    arguments: Arguments
    problem: Objective
    entries: int
    step_bytes: int


def sparse_rows(ours: Smoothbench) -> Iterator[Scaling]:
    original = ours.data("w8a")
    rows, labels = read_table(original)
    for copies in (1, 10):
        path = ours.scratch / "copies.libsvm"
        path.write_bytes(original.read_bytes() * copies)
        stacked = sparse.vstack([rows] * copies)
        problem = LinearModel.hinge(stacked, np.tile(labels, copies), l1=1 / len(labels))
        arguments: Arguments = ["solve", path, "--loss", "hinge", "--l1", problem.l1]
        # Each row of w8a holds one value, so a product reads that and a 16-bit index for each
        # non-zero. There are two products, and the dual is read and written.
        traffic = 2 * (2 * stacked.nnz + 8 * stacked.shape[0]) + 2 * 8 * stacked.shape[0]
        name = f"Hinge + l1, w8a x {copies}"
        yield from measure(ours, Workload(name, arguments, problem, stacked.nnz, traffic))


def pictures(ours: Smoothbench) -> Iterator[Scaling]:
    tiles = np.tile(read_picture(ours.data("cameraman")), (8, 8))
    for side in (256, 648, 2048):
        path = ours.scratch / "tiles.png"
        problem = Denoising(write_noisy(tiles[:side, :side], path), 20)
        arguments: Arguments = ["denoise", path, "--lambda", problem.weight]
        # The point and the two dual planes are read and written, and the picture is read.
        traffic = (2 * 3 + 1) * 8 * side**2
        name = f"TV, {side} x {side}"
        yield from measure(ours, Workload(name, arguments, problem, side**2, traffic))


def measure(
    ours: Smoothbench, work: Workload, thread_counts: Sequence[int] = (1, 2)
) -> Iterator[Scaling]:
    """A step's time comes from what a long run adds to a short one, so set-up drops out."""
    for threads in thread_counts:
        short = _best_run(ours, work, threads, SHORT_SECONDS)
        long = _best_run(ours, work, threads, short.seconds + EXTRA_SECONDS)
        require(long.steps > short.steps, f"{work.name}: a longer run takes no more steps")
        step = (long.seconds - short.seconds) / (long.steps - short.steps)
        yield Scaling(
            work.name, work.entries, threads, step, long.peak_bytes, work.step_bytes, _bandwidth()
        )


@dataclass(frozen=True)
class Run:
    seconds: float
    steps: int
    peak_bytes: int


def _best_run(ours: Smoothbench, work: Workload, threads: int, limit: float) -> Run:
    runs = (_run(ours, work, threads, limit) for _ in range(REPEATS))
    return max(runs, key=lambda run: run.steps / run.seconds)


def _run(ours: Smoothbench, work: Workload, threads: int, limit: float) -> Run:
    budget: Arguments = ["--solver", "pd", "--tol", 1e-15, "--time-limit", limit]
    done = ours.call(
        [*work.arguments, *budget, "--threads", threads, "--json"],
        launcher=[sys.executable, "-I", "-S", "-c", LAUNCHER],
    )
    # It exits with 1, since the time limit ends the run short of the tolerance.
    require(done.returncode == 1 and bool(done.stdout), failure(work.arguments, done))
    answer = json.loads(done.stdout)
    require(answer["status"] == "budget", f"{work.name}: pd ends with {answer['status']}")
    scored = work.problem.objective(np.array(answer["solution"]))
    require(
        math.isclose(scored, answer["objective"], rel_tol=ROUNDING),
        f"{work.name}: the objective is {answer['objective']}, but the point scores {scored}",
    )
    return Run(answer["seconds"], answer["iterations"], int(done.stderr.split()[-1]))


@cache
def _bandwidth() -> float:
    """Bytes a second of y += a x, which reads two arrays of 256 MiB and writes one of them."""
    source, total = np.ones(1 << 25), np.ones(1 << 25)
    seconds, _ = best_time(partial(daxpy, source, total, a=0.5))
    return 3 * source.nbytes / seconds
