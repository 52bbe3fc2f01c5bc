//! g(X) = weight times the sum of the singular values of X.
//!
//! Its conjugate is 0 where the largest singular value is at most the weight.

use crate::coefficients::Sign;
use crate::function::scale_into;
use crate::{Description, Function, InvalidFunction, Step};
use smoothbench_linalg::Operand;
use smoothbench_linalg::spectral::{self, map_singular_values};
use smoothbench_linalg::vector::norm;

/// The nuclear norm of a matrix that is stored row by row.
#[derive(Clone, Copy, Debug)]
pub struct NuclearNorm {
    rows: usize,
    columns: usize,
    weight: f64,
}

impl NuclearNorm {
    /// # Errors
    /// If the matrix is empty, or the weight negative or not finite.
    pub fn new(rows: usize, columns: usize, weight: f64) -> Result<Self, InvalidFunction> {
        if rows == 0 || columns == 0 {
            return Err(InvalidFunction(format!("a {rows} x {columns} matrix is empty")));
        }
        if rows.checked_mul(columns).is_none() {
            return Err(InvalidFunction(format!("a {rows} x {columns} matrix is too large")));
        }
        Ok(Self { rows, columns, weight: Sign::NotNegative.check("the weight", weight)? })
    }

    /// The rows, the columns and the weight.
    #[doc(hidden)]
    pub fn parts(&self) -> (usize, usize, f64) {
        (self.rows, self.columns, self.weight)
    }
}

impl Function for NuclearNorm {
    fn dimension(&self) -> usize {
        self.rows * self.columns
    }

    fn working_memory(&self) -> f64 {
        smoothbench_linalg::factor::working_memory(self.rows, self.columns)
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(
            Description::new("nuclear-norm")
                .with("columns", self.columns)
                .with("weight", self.weight),
        )
    }

    fn value(&self, x: &[f64]) -> f64 {
        self.weight * spectral::nuclear_norm(x, self.columns)
    }

    fn subgradient(&self, x: &[f64], out: &mut [f64]) {
        out.copy_from_slice(x);
        let noise = 1e-14 * norm(x);
        map_singular_values(
            out,
            self.columns,
            |value| if value > noise { self.weight } else { 0.0 },
        );
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, -1.0, direction, out);
        spectral::shrink_singular_values(out, self.columns, step.uniform() * self.weight);
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, 1.0, direction, out);
        map_singular_values(out, self.columns, |value| value.min(self.weight));
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        scale_into(self.weight, spectral::spectral_norm(u, self.columns))
    }

    fn conjugate_inside(&self, _: f64, _: &[f64]) -> f64 {
        0.0
    }

    fn lipschitz(&self) -> f64 {
        self.weight * (self.rows.min(self.columns) as f64).sqrt()
    }
}
