"""Replaces a pickled dual LP by PDLP's time and its multipliers.

It runs apart, since OR-Tools and highspy each carry a HiGHS and cannot share a process.
"""

import pickle
import sys
import time
from pathlib import Path

import numpy as np
from ortools.pdlp import solvers_pb2
from ortools.pdlp.python import pdlp


def main(path: Path) -> None:
    matrix, offsets, least, limits, tolerance, seconds = pickle.loads(path.read_bytes())
    program = pdlp.QuadraticProgram()
    program.objective_vector, program.constraint_matrix = -offsets, matrix.T.tocsc()
    program.constraint_lower_bounds, program.constraint_upper_bounds = -limits, limits
    program.variable_lower_bounds = np.full(len(offsets), least)
    program.variable_upper_bounds = np.ones(len(offsets))
    settings = solvers_pb2.PrimalDualHybridGradientParams(num_threads=1)
    settings.termination_criteria.time_sec_limit = seconds
    criteria = settings.termination_criteria.simple_optimality_criteria
    criteria.eps_optimal_relative = criteria.eps_optimal_absolute = tolerance
    start = time.perf_counter()
    result = pdlp.primal_dual_hybrid_gradient(program, settings)
    path.write_bytes(pickle.dumps((time.perf_counter() - start, -result.dual_solution)))


if __name__ == "__main__":
    main(Path(sys.argv[1]))
