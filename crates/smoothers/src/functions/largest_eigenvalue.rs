//! f(Z) = the largest eigenvalue of C + Z, of which only the symmetric part counts.
//!
//! Its conjugate is -`<C, U>` on the spectraplex: the positive semidefinite matrices of trace 1.

use crate::coefficients::Sign;
use crate::function::{ROUNDING, descend_by_ascent};
use crate::simplex::{is_on_simplex, mark_top, project_on_simplex};
use crate::smoothing::{RankOne, SpectralLogSumExp};
use crate::{Description, Function, InvalidFunction, Moreau, Smoother, Smoothing, Step};
use smoothbench_linalg::factor::{View, product, symmetric_eigen, working_memory};
use smoothbench_linalg::vector::{add_scaled, distance, dot, scale};
use smoothbench_linalg::{Operand, with_scratch};

/// The largest eigenvalue of a shifted matrix, which is stored row by row.
#[derive(Clone, Debug)]
pub struct LargestEigenvalue {
    pub(crate) size: usize,
    offset: Vec<f64>,
}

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
        Ok(Self { size, offset })
    }

    /// out = C + z
    pub(crate) fn shifted(&self, z: &[f64], out: &mut [f64]) {
        out.copy_from_slice(z);
        add_scaled(out, 1.0, &self.offset);
    }

    /// Makes `matrix` symmetric, and gives its eigenvalues and, if asked, its eigenvectors.
    pub(crate) fn decompose(
        &self,
        matrix: &mut [f64],
        values: &mut [f64],
        vectors: Option<&mut [f64]>,
    ) {
        for (i, j) in (0..self.size).flat_map(|i| (0..i).map(move |j| (i, j))) {
            let mean = 0.5 * (matrix[i * self.size + j] + matrix[j * self.size + i]);
            (matrix[i * self.size + j], matrix[j * self.size + i]) = (mean, mean);
        }
        symmetric_eigen(matrix, values, vectors);
    }

    /// Replaces the eigenvalues of `matrix` by what `change` makes of them, which must be rising
    /// and not negative.
    pub(crate) fn map_eigenvalues<R>(
        &self,
        matrix: &mut [f64],
        change: impl FnOnce(&mut [f64]) -> R,
    ) -> R {
        let size = self.size;
        with_scratch([size, size * size], |[values, vectors]| {
            self.decompose(matrix, values, Some(vectors));
            let result = change(values);
            // Weights this small are lost in the sum, and would slow it down as subnormal numbers.
            let dropped = values.partition_point(|&weight| weight < 1e-30);
            let kept = &mut vectors[dropped * size..];
            kept.chunks_exact_mut(size)
                .zip(&values[dropped..])
                .for_each(|(row, weight)| scale(row, weight.sqrt()));
            let kept = View::new(kept, size - dropped, size);
            product(kept.transposed(), kept, matrix);
            result
        })
    }
}

impl Function for LargestEigenvalue {
    fn dimension(&self) -> usize {
        self.offset.len()
    }

    fn working_memory(&self) -> f64 {
        working_memory(self.size, self.size)
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(Description::new("largest-eigenvalue").with("offset", &self.offset[..]))
    }

    fn value(&self, z: &[f64]) -> f64 {
        with_scratch([z.len(), self.size], |[matrix, values]| {
            self.shifted(z, matrix);
            self.decompose(matrix, values, None);
            values[self.size - 1]
        })
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        self.shifted(z, out);
        self.map_eigenvalues(out, mark_top);
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        descend_by_ascent(self, step, point, direction, out);
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, 1.0, direction, out);
        add_scaled(out, step.uniform(), &self.offset);
        self.map_eigenvalues(out, project_on_simplex);
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        with_scratch([u.len(), self.size], |[matrix, values]| {
            matrix.copy_from_slice(u);
            self.decompose(matrix, values, None);
            f64::from(distance(matrix, u) <= ROUNDING && is_on_simplex(values))
        })
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        if scale == 1.0 { -dot(&self.offset, u) } else { f64::INFINITY }
    }

    fn lipschitz(&self) -> f64 {
        1.0
    }

    fn smoother(&self, kind: Smoothing) -> Option<Box<dyn Smoother + '_>> {
        match kind {
            Smoothing::Quadratic => Some(Box::new(Moreau::new(self))),
            Smoothing::Entropy => Some(Box::new(SpectralLogSumExp(self))),
            Smoothing::RankOne => Some(Box::new(RankOne::new(self))),
            _ => None,
        }
    }
}
