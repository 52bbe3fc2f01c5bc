"""`denoise` on large pictures, against the same method in C, and against its own named form."""

import ctypes
import subprocess
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

import numpy as np
from PIL import Image

from peers.inputs import read_picture, write_noisy
from peers.ours import Smoothbench
from peers.races.track import Form, Trial, accuracy_text, race, targets_of
from peers.rows import Comparison
from peers.scoring import Array, Denoising, Target
from peers.timing import clocked

WEIGHTS = (10, 30)
MOST_STEPS = 5000


def against_c(ours: Smoothbench) -> Iterator[Comparison]:
    kinds = {"float": np.float32, "double": np.float64}
    for weight in WEIGHTS:
        problem, arguments = _posed(ours, 2048, weight)
        forms = [
            Form(partial(_in_c, _compiled(ours, name), kind, problem), is_by_hand=True)
            for name, kind in kinds.items()
        ]
        task = f"TV, lambda {weight}, 2048 x 2048"
        yield from race(ours, task, arguments, problem, forms, tightest=2e-7)


def against_double(ours: Smoothbench) -> Iterator[Comparison]:
    for side in (1024, 2048):
        problem, arguments = _posed(ours, side, WEIGHTS[0])
        for target in targets_of(ours, arguments, problem, 2e-7):
            named = ours.reach([*arguments, "--solver", "pd-accelerated"], target)
            task = f"TV, lambda {WEIGHTS[0]}, {side} x {side}, {accuracy_text(target)} relative"
            yield Comparison(task, named, ours.reach(arguments, target), goal=2.5)


def _posed(ours: Smoothbench, side: int, weight: float) -> tuple[Denoising, list[str]]:
    """Cameraman, enlarged and then made noisy."""
    small = Image.fromarray(read_picture(ours.data("cameraman")).astype(np.float32))
    picture = np.asarray(small.resize((side, side), Image.Resampling.BICUBIC), dtype=np.float64)
    path = ours.scratch / "noisy.png"
    problem = Denoising(write_noisy(picture, path), weight)
    return problem, ["denoise", str(path), "--lambda", str(weight)]


def _compiled(ours: Smoothbench, real: str) -> ctypes.CDLL:
    source, library = Path(__file__).with_name("chambolle_pock.c"), ours.scratch / f"{real}.so"
    flags = ["-O3", "-march=native", "-fno-math-errno", "-fno-trapping-math", "-shared", "-fPIC"]
    if not library.exists():
        command = ["cc", *flags, f"-DREAL={real}", str(source), "-o", str(library), "-lm"]
        subprocess.run(command, check=True)
    return ctypes.CDLL(str(library))


def _in_c(
    library: ctypes.CDLL, kind: type, problem: Denoising, targets: Sequence[Target]
) -> Iterator[Trial]:
    """A trial wherever its error, taken to fall as the fourth power of the steps, may be enough."""
    noisy: Array = problem.picture.astype(kind)
    height, width = noisy.shape
    pace = np.full(2, 8**-0.5)
    state = [pace, noisy, noisy.copy(), *np.zeros((2, height + 1, width), kind)]
    given = [height, width, ctypes.c_double(problem.weight)]
    pointers = [ctypes.c_void_p(array.ctypes.data) for array in state]
    taken, due, seconds, last = 0, 20, 0.0, np.inf
    while taken < MOST_STEPS:
        seconds += clocked(partial(library.steps, due - taken, *given, *pointers))[0]
        taken, point = due, state[2].astype(np.float64)
        yield Trial(f"The same method in C, {noisy.dtype}, {taken} steps", seconds, point)
        error = targets[0].error(point)
        wanted = [target.accuracy for target in targets if target.accuracy < error]
        if not wanted or error >= last:
            return
        due, last = round(taken * max(1.03, (error / wanted[0]) ** 0.25)), error
