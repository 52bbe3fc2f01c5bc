//! f(Z) = the largest eigenvalue of C + Z, of which only the symmetric part counts.
//!
//! Its conjugate is -`<C, U>` on the spectraplex: the positive semidefinite matrices of trace 1.

use crate::coefficients::Sign;
use crate::function::{ROUNDING, descend_by_ascent};
use crate::simplex::{is_on_simplex, mark_top, project_on_simplex};
use crate::smoothing::{entropy::SpectralLogSumExp, rank_one::RankOne};
use crate::spectrum::Shifted;
use crate::{Description, Function, InvalidFunction, Moreau, Smoother, Smoothing, Step};
use smoothbench_linalg::factor::working_memory;
use smoothbench_linalg::vector::{add_scaled, distance, dot};
use smoothbench_linalg::{Operand, with_scratch};

/// The largest eigenvalue of a shifted matrix, which is stored row by row.
#[derive(Clone, Debug)]
pub struct LargestEigenvalue(Shifted);

impl LargestEigenvalue {
    /// For C = `offset`, which has `size` rows and as many columns.
    ///
    /// # Errors
    /// If it is empty, of another size or not finite.
    pub fn new(size: usize, offset: Vec<f64>) -> Result<Self, InvalidFunction> {
        if size == 0 {
            return Err(InvalidFunction("an empty matrix has no eigenvalue".into()));
        }
        if size.checked_mul(size) != Some(offset.len()) {
            let given = offset.len();
            return Err(InvalidFunction(format!(
                "the matrix has {given} entries, not {size} x {size}"
            )));
        }
        Sign::Any.check_all("the matrix", &offset)?;
        Ok(Self(Shifted { size, offset }))
    }
}

impl Function for LargestEigenvalue {
    fn dimension(&self) -> usize {
        self.0.offset.len()
    }

    fn working_memory(&self) -> f64 {
        working_memory(self.0.size, self.0.size)
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(Description::new("largest-eigenvalue").with("offset", &self.0.offset[..]))
    }

    fn value(&self, z: &[f64]) -> f64 {
        with_scratch([z.len(), self.0.size], |[matrix, values]| {
            self.0.shifted(z, matrix);
            self.0.decompose(matrix, values, None);
            values[self.0.size - 1]
        })
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        self.0.shifted(z, out);
        self.0.map_eigenvalues(out, mark_top);
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        descend_by_ascent(self, step, point, direction, out);
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, 1.0, direction, out);
        add_scaled(out, step.uniform(), &self.0.offset);
        self.0.map_eigenvalues(out, project_on_simplex);
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        with_scratch([u.len(), self.0.size], |[matrix, values]| {
            matrix.copy_from_slice(u);
            self.0.decompose(matrix, values, None);
            f64::from(distance(matrix, u) <= ROUNDING && is_on_simplex(values))
        })
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        if scale == 1.0 { -dot(&self.0.offset, u) } else { f64::INFINITY }
    }

    fn lipschitz(&self) -> f64 {
        1.0
    }

    fn smoother(&self, kind: Smoothing) -> Option<Box<dyn Smoother + '_>> {
        match kind {
            Smoothing::Quadratic => Some(Box::new(Moreau::new(self))),
            Smoothing::Entropy => Some(Box::new(SpectralLogSumExp(&self.0))),
            Smoothing::RankOne => Some(Box::new(RankOne::new(&self.0))),
            _ => None,
        }
    }
}
