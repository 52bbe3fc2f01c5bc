"""The program's side of the protocol."""

import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import BinaryIO

import numpy as np

from smoothbench.kinds import Array
from smoothbench.linear import Operator
from smoothbench.problem import VERSION, Problem, UnsupportedError

__all__ = ["Iterates", "serve"]

Iterates = Iterator[Array]


def serve(solver: Callable[..., Iterable[Array]]) -> None:
    """Calls `solver(problem, **settings)`, and sends each point that it yields as one step.

    The call is set-up. Only the time and the products spent in yielding count as steps. From here
    on, whatever is printed goes to standard error.
    """
    folder = os.environ.get("SMOOTHBENCH_PROBLEM")
    if folder is None:
        sys.exit("smoothbench starts this solver: smoothbench run EXPERIMENT --with FILE.py")
    with os.fdopen(os.dup(1), "wb") as out:
        os.dup2(2, 1)
        sys.stdout.flush()
        sys.stdout = sys.stderr
        _say(out, f"smoothbench {VERSION}")
        try:
            problem = Problem.load(Path(folder))
            points = solver(problem, **problem.settings)
            if isinstance(points, np.ndarray) or not isinstance(points, Iterable):
                raise TypeError("a solver must yield its points, not return one")
            _say(out, "ready")
            _answer(iter(points), problem.K, out)
        except UnsupportedError as cause:
            _say(out, " ".join(["unsupported", *str(cause).split()])[:1000])


def _answer(points: Iterates, operator: Operator, out: BinaryIO) -> None:
    for _ in sys.stdin.buffer:
        operator.passes, begun = 0.0, time.perf_counter()
        try:
            point = next(points)
        except StopIteration:
            _say(out, "done")
            return
        seconds = time.perf_counter() - begun
        if np.asarray(point).dtype.kind not in "fiu":
            raise TypeError(f"a solver must yield arrays of real numbers, not {point!r:.80}")
        numbers = np.asarray(point, dtype="<f8")
        passes = operator.passes if operator._is_counted else "-"
        _say(out, f"binary {seconds} {passes} {numbers.size}", numbers.tobytes())


def _say(out: BinaryIO, line: str, payload: bytes = b"") -> None:
    out.write(f"{line}\n".encode() + payload)
    out.flush()
