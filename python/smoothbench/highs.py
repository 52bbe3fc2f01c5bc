"""HiGHS as a solver: `command: [python3, -m, smoothbench.highs]`.

It takes the problems that are linear or quadratic programs, and gives one point. The settings are
HiGHS's options, such as `solver: ipm`. Writing the program down is set-up.
"""

import math
from dataclasses import dataclass, field

import numpy as np

from smoothbench import Array, Function, Iterates, Problem, UnsupportedError, kinds, serve

try:
    import highspy
    from scipy import sparse
except ModuleNotFoundError as error:
    error.add_note("this adapter needs: pip install highspy scipy")
    raise


@dataclass
class _Program:
    """Minimise <cost, v> + <curvature, v^2> / 2 with v and each row of Av in bounds.

    x comes first in v. A is kept as blocks, each with its first row and column.
    """

    columns: list[Array] = field(default_factory=list)
    rows: list[Array] = field(default_factory=list)
    blocks: list[tuple[int, int, sparse.coo_matrix]] = field(default_factory=list)

    def variables(
        self,
        count: int,
        cost: kinds.Numbers = 0.0,
        curvature: kinds.Numbers = 0.0,
        lower: kinds.Numbers = -math.inf,
        upper: kinds.Numbers = math.inf,
    ) -> int:
        """Adds variables, and gives the place of the first."""
        return _append(self.columns, count, cost, curvature, lower, upper)

    def require(
        self, terms: dict[int, sparse.spmatrix], lower: kinds.Numbers, upper: kinds.Numbers
    ) -> None:
        """lower <= the sum of each matrix times the variables from its place on <= upper."""
        row = _append(self.rows, next(iter(terms.values())).shape[0], lower, upper)
        self.blocks += [(row, column, sparse.coo_matrix(term)) for column, term in terms.items()]

    def add(self, function: Function, matrix: sparse.csr_matrix) -> None:
        """Adds function(matrix x) to the objective."""
        size = function.dimension
        match function:
            case kinds.Blocks():
                for term, at in function.parts():
                    self.add(term, matrix[at])
            case kinds.Tilted():
                self.add(function.terms[0], matrix)
                self.columns[0][0] += matrix.T @ np.full(size, function.slope)
            case kinds.Interval():
                self.require({0: matrix}, function.lower, function.upper)
            case kinds.Bounded():
                lower = -math.inf if function.lower is None else function.lower
                upper = math.inf if function.upper is None else function.upper
                self.require({0: matrix}, lower, upper)
                self.add(kinds.ElasticNet(size, function.l1, 0.0, 0.0), matrix)
            case kinds.Simplex():
                self.require({0: matrix}, 0.0, math.inf)
                self.require({0: sparse.csr_matrix(matrix.sum(axis=0))}, 1.0, 1.0)
            case kinds.Ridged():
                self.add(function.terms[0], matrix)
                self.add(kinds.ElasticNet(size, 0.0, function.l2, function.centre), matrix)
            case kinds.Moved(terms=[kinds.Maximum()]):
                self._top(matrix, function.weight, function.shift)
            case kinds.Moved(terms=[kinds.InfinityNorm(weight=weight)]):
                shift = np.full(size, function.shift)
                both = sparse.vstack([matrix, -matrix]), np.concatenate([shift, -shift])
                self._top(both[0], function.weight * weight, both[1])
            case kinds.PiecewiseLinear():
                self._kinks(matrix, function.lower, function.upper, function.shift, 0.0)
            case kinds.DeadZone():
                self._kinks(matrix, function.lower, function.upper, 0.0, function.width)
            case kinds.ElasticNet():
                if np.any(function.l1):
                    self._kinks(matrix, -function.l1, function.l1, 0.0, 0.0)
                if np.any(function.l2):
                    offset = self.variables(size, curvature=function.l2)
                    terms = {0: matrix, offset: -sparse.identity(size)}
                    self.require(terms, function.centre, function.centre)
            case kinds.Maximum():
                self._top(matrix, 1.0)
            case kinds.InfinityNorm():
                self._top(sparse.vstack([matrix, -matrix]), function.weight)
            case _:
                raise UnsupportedError(
                    f"HiGHS takes linear and quadratic programs, not {type(function).__name__}"
                )

    def _kinks(
        self,
        matrix: sparse.spmatrix,
        lower: kinds.Numbers,
        upper: kinds.Numbers,
        shift: kinds.Numbers,
        width: float,
    ) -> None:
        size = matrix.shape[0]
        above = self.variables(size, cost=upper, lower=0.0)
        below = self.variables(size, cost=-lower, lower=0.0)
        identity = sparse.identity(size)
        self.require({0: matrix, above: -identity, below: identity}, shift - width, shift + width)

    def _top(self, matrix: sparse.spmatrix, weight: float, shift: kinds.Numbers = 0.0) -> None:
        top = self.variables(1, cost=weight)
        self.require({0: matrix, top: -np.ones((matrix.shape[0], 1))}, -math.inf, shift)

    def model(self) -> highspy.HighsModel:
        model = highspy.HighsModel()
        linear = model.lp_
        cost, curvature, linear.col_lower_, linear.col_upper_ = np.hstack(self.columns)
        linear.col_cost_, linear.num_col_ = cost, cost.size
        bounds = np.hstack([np.empty((2, 0)), *self.rows])
        (linear.row_lower_, linear.row_upper_), linear.num_row_ = bounds, bounds.shape[1]
        matrix = sparse.csc_matrix((bounds.shape[1], cost.size))
        for row, column, block in self.blocks:
            places = block.row + row, block.col + column
            matrix += sparse.csc_matrix((block.data, places), shape=matrix.shape)
        _store(matrix, linear.a_matrix_)
        if curvature.any():
            model.hessian_.dim_ = cost.size
            _store(sparse.diags(curvature).tocsc(), model.hessian_)
        return model


def _append(tables: list[Array], count: int, *lines: kinds.Numbers) -> int:
    first = sum(table.shape[1] for table in tables)
    tables.append(np.array([np.full(count, line, dtype=np.float64) for line in lines]))
    return int(first)


def _store(
    matrix: sparse.csc_matrix, into: highspy.HighsSparseMatrix | highspy.HighsHessian
) -> None:
    into.start_, into.index_, into.value_ = matrix.indptr, matrix.indices, matrix.data


def _solve(problem: Problem, **options: bool | float | str) -> Iterates:
    size, program = problem.start.size, _Program()
    program.variables(size)
    program.add(problem.g, sparse.identity(size, format="csr"))
    program.add(problem.f, sparse.csr_matrix(problem.K.matrix()))
    highs = highspy.Highs()
    defaults = {"output_flag": False, "threads": 1, "random_seed": problem.seed % 2**31}
    for name, value in {**defaults, **options}.items():
        if highs.setOptionValue(name, value) != highspy.HighsStatus.kOk:
            raise ValueError(f"HiGHS refuses the option {name} = {value!r}")
    if highs.passModel(program.model()) == highspy.HighsStatus.kError:
        raise RuntimeError("HiGHS refuses the program")
    return _answer(highs, problem)


def _answer(highs: highspy.Highs, problem: Problem) -> Iterates:
    highs.run()
    solution = highs.getSolution()
    if not solution.value_valid:
        status = highs.modelStatusToString(highs.getModelStatus())
        raise RuntimeError(f"HiGHS ended without a point: {status}")
    point = np.array(solution.col_value[: problem.start.size])
    # HiGHS meets a bound to its tolerance, and the score allows none.
    yield problem.g.prox(point, 1.0) if isinstance(problem.g, kinds.Interval) else point


if __name__ == "__main__":
    serve(_solve)
