//! The dual of F(x) = `<c, x>` + f(Kx), which is a constrained problem in its own right:
//!
//! ```text
//! maximise -f*(u)    subject to K'u = -c and u in U, the domain of f*
//! ```
//!
//! No scaling of a point meets the equation. So it is projected on it, and then mixed with a
//! solution from the interior of U until it is in U. That interior point also proves F bounded below.

use crate::ProblemError;
use crate::error::require;
use smoothbench_linalg::factor::{Cholesky, View, product};
use smoothbench_linalg::vector::{add_scaled, distance, norm};
use smoothbench_linalg::{Dense, Operator, update, with_scratch};
use smoothbench_smoothers::Function;

/// K'u + c counts as 0 below this share of |K|_F |u| + |c|.
const ROUNDING: f64 = 16.0 * f64::EPSILON;
const MOST_PROJECTIONS: usize = 4;

/// The equation K'u = -c, for a K of full column rank.
pub(crate) struct Equation {
    /// K', row by row.
    pub(crate) rows: Vec<f64>,
    /// c
    pub(crate) slope: Vec<f64>,
    /// K
    pub(crate) operator: Dense,
    frobenius: f64,
    /// Of K'K.
    gram: Cholesky,
}

/// LR', for matrices of `length` columns.
pub(crate) fn inner_products(left: &[f64], right: &[f64], length: usize) -> Vec<f64> {
    let [left_count, right_count] = [left, right].map(|rows| rows.len() / length);
    let mut out = vec![0.0; left_count * right_count];
    let right = View::new(right, right_count, length).transposed();
    product(View::new(left, left_count, length), right, &mut out);
    out
}

/// The factor of a symmetric matrix with `size` rows.
pub(crate) fn factorised(matrix: &[f64], size: usize) -> Result<Cholesky, ProblemError> {
    let mut factor = Cholesky::new(size);
    let finite = factor.factorise(|out| out.copy_from_slice(matrix));
    require(finite, || "the data overflow: scale them down".into())?;
    Ok(factor)
}

pub(crate) fn transposed(rows: &[f64], length: usize) -> Dense {
    Dense::from_fn(length, rows.len() / length, |row, column| rows[column * length + row])
}

impl Equation {
    /// The equation with these rows of K' that `solution` satisfies.
    pub(crate) fn through(rows: Vec<f64>, solution: &[f64]) -> Result<Self, ProblemError> {
        let length = solution.len();
        let slope: Vec<f64> = inner_products(&rows, solution, length).iter().map(|b| -b).collect();
        let gram = factorised(&inner_products(&rows, &rows, length), slope.len())?;
        Ok(Self { operator: transposed(&rows, length), frobenius: norm(&rows), rows, slope, gram })
    }

    /// out = K'u + c
    pub(crate) fn residual(&self, u: &[f64], out: &mut [f64]) {
        self.operator.adjoint(u, out);
        add_scaled(out, 1.0, &self.slope);
    }

    /// Moves `u` to the nearest solution. Returns whether it then is one, up to rounding.
    pub(crate) fn project(&self, u: &mut [f64]) -> bool {
        with_scratch([self.slope.len(), u.len()], |[residual, change]| {
            for _ in 0..MOST_PROJECTIONS {
                self.residual(u, residual);
                let allowed = ROUNDING * (self.frobenius * norm(u) + norm(&self.slope));
                if norm(residual) <= allowed && allowed.is_finite() {
                    return true;
                }
                self.gram.solve(residual);
                self.operator.apply(residual, change);
                add_scaled(u, -1.0, change);
            }
            false
        })
    }
}

/// What a family knows about its dual.
pub(crate) struct ConstrainedDual {
    pub(crate) equation: Equation,
    /// A solution of the equation in the interior of U.
    pub(crate) interior: Vec<f64>,
    /// The least t, below 1, for which that point is in t U.
    pub(crate) gauge: f64,
    /// u*, for measures only.
    pub(crate) solution: Vec<f64>,
}

impl ConstrainedDual {
    /// Makes `u` feasible. The gauge is convex, which says how much of the interior point is enough.
    pub(crate) fn repair(&self, loss: &dyn Function, u: &mut [f64]) {
        if !self.equation.project(u) {
            return u.copy_from_slice(&self.interior);
        }
        let kept = (1.0 - self.gauge) / (1.0 / loss.feasible_scale(u) - self.gauge);
        update(u, [&self.interior[..]], move |u, [inner]| inner + kept * (u - inner));
    }

    /// The dual objective of `u` once that is repaired, and its length then.
    pub(crate) fn lower_bound(&self, loss: &dyn Function, u: &[f64]) -> [f64; 2] {
        with_scratch([u.len()], |[moved]| {
            moved.copy_from_slice(u);
            self.repair(loss, moved);
            [-loss.conjugate_inside(1.0, moved), norm(moved)]
        })
    }

    pub(crate) fn measure(&self, u: &[f64], record: &mut dyn FnMut(&'static str, f64)) {
        let distance = distance(u, &self.solution);
        record("y_distance", distance);
        record("y_relative_error", distance / norm(&self.solution));
        with_scratch([self.equation.slope.len()], |[residual]| {
            self.equation.residual(u, residual);
            record("y_residual", norm(residual));
        });
    }
}
