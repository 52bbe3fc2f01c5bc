"""The tasks, in the order of the table. A new one is a function that yields rows, named here."""

from collections.abc import Callable, Iterable
from functools import partial

from peers.ours import Smoothbench
from peers.races import machines, matrices, pictures, programs, smooth
from peers.rows import Row
from peers.tasks import (
    composite,
    denoising,
    dense,
    linear_programs,
    low_rank,
    passes,
    reading,
    scaling,
    steps,
    wide,
)

Task = Callable[[Smoothbench], Iterable[Row]]

# Each takes minutes, so they run only when they are asked for.
LONG: dict[str, Task] = {
    "race-median": programs.median,
    "race-svm": machines.support_vector_machines,
    "race-video": matrices.video,
    "race-denoise": pictures.against_c,
    "denoise-large": pictures.against_double,
}

TASKS: dict[str, Task] = {
    "race-sqrt-lasso": smooth.square_root_lasso,
    "race-lasso": smooth.lasso,
    "race-logistic": smooth.logistic,
    "race-hinge": programs.hinge,
    "race-quantile": programs.tall_quantile,
    "race-matrix": matrices.noisy_matrix,
    **LONG,
    "step-tv": steps.total_variation,
    "step-w1a": steps.hinge,
    "step-dense": dense.steps,
    "step-composite": composite.against_families,
    "step-deblurring": composite.deblurring,
    "passes": passes.against_scikit_learn,
    "hinge-w1a": partial(linear_programs.hinge, "w1a"),
    "hinge-w8a": partial(linear_programs.hinge, "w8a"),
    "median": linear_programs.median,
    "denoise": denoising.noisy_cameraman,
    "low-rank": low_rank.decomposition,
    "wide-reuters": wide.reuters,
    "wide-synthetic": wide.synthetic,
    "read": reading.w8a,
    "scaling-sparse": scaling.sparse_rows,
    "scaling-tv": scaling.pictures,
    "scaling-composite": composite.growth,
    "scaling-passes": passes.growth,
}
