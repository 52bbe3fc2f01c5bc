"""HiGHS on the dual of a linear model, whose rows are as few as the features:

maximise offsets.a   subject to   |matrix' a| <= limits,   least <= a <= 1
"""

from collections.abc import Mapping

import highspy
import numpy as np

from peers.scoring import Array, SparseMatrix

Options = Mapping[str, str | float]


def dual_program(
    matrix: SparseMatrix, offsets: Array, least: float, limits: Array
) -> highspy.HighsLp:
    count, features = matrix.shape
    program = highspy.HighsLp()
    program.num_col_, program.num_row_ = count, features
    program.col_cost_ = -offsets
    program.col_lower_, program.col_upper_ = np.full(count, least), np.ones(count)
    program.row_lower_, program.row_upper_ = -limits, limits
    program.a_matrix_.format_ = highspy.MatrixFormat.kColwise
    program.a_matrix_.start_ = matrix.indptr
    program.a_matrix_.index_ = matrix.indices
    program.a_matrix_.value_ = matrix.data
    return program


def configured(program: highspy.HighsLp, options: Options) -> highspy.Highs:
    """Ready to run, quietly and on one thread."""
    highs = highspy.Highs()
    for name, value in {"output_flag": False, "threads": 1, **options}.items():
        if highs.setOptionValue(name, value) != highspy.HighsStatus.kOk:
            raise ValueError(f"HiGHS refuses the option {name}={value}")
    highs.passModel(program)
    return highs
