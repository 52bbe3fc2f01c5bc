//! A Cholesky factorisation that survives the nearly singular matrices of interior-point methods.
//!
//! It is by faer under both back ends, since LAPACK's cannot replace a failed pivot.

use crate::simd::vectorised;
use crate::sweep::block;
use crate::update;
use faer::dyn_stack::{MemBuffer, MemStack};
use faer::linalg::cholesky::llt::factor::{self, LltRegularization};
use faer::{MatMut, Par};

/// Added to the diagonal once that is scaled to 1.
const SHIFT: f64 = 2e-15;

/// The factor of a positive semidefinite matrix, in memory that is reused.
pub struct Cholesky {
    /// The upper triangle, row by row.
    triangle: Vec<f64>,
    scales: Vec<f64>,
    memory: MemBuffer,
}

impl Cholesky {
    /// Room for a matrix with this many rows.
    pub fn new(size: usize) -> Self {
        let needed = factor::cholesky_in_place_scratch::<f64>(size, Par::Seq, Default::default());
        Self {
            triangle: vec![0.0; size * size],
            scales: vec![1.0; size],
            memory: MemBuffer::new(needed),
        }
    }

    /// Factorises the matrix whose upper triangle `fill` writes, row by row. A pivot that rounding
    /// has destroyed is made large, so that solutions do not move in its direction. Returns false
    /// if the matrix is not finite.
    pub fn factorise(&mut self, fill: impl FnOnce(&mut [f64])) -> bool {
        let size = self.scales.len();
        fill(&mut self.triangle);
        for (at, scale) in self.scales.iter_mut().enumerate() {
            let diagonal = self.triangle[at * size + at];
            *scale = if diagonal > 0.0 { 1.0 / diagonal.sqrt() } else { 0.0 };
        }
        for (at, row) in self.triangle.chunks_exact_mut(size).enumerate() {
            let own = self.scales[at];
            update(&mut row[at..], [&self.scales[at..]], move |entry, [other]| entry * own * other);
            row[at] += SHIFT;
        }
        let replace = LltRegularization {
            dynamic_regularization_epsilon: 0.5 * SHIFT,
            dynamic_regularization_delta: 1e8,
        };
        let matrix = MatMut::from_column_major_slice_mut(&mut self.triangle, size, size);
        let stack = MemStack::new(&mut self.memory);
        factor::cholesky_in_place(matrix, replace, Par::Seq, stack, Default::default()).is_ok()
    }

    /// Replaces a right-hand side by the solution.
    pub fn solve(&self, vector: &mut [f64]) {
        let rows = || self.triangle.chunks_exact(self.scales.len()).enumerate();
        update(vector, [&self.scales[..]], |entry, [scale]| entry * scale);
        // One dispatch for all rows, which are too short to pay for their own.
        vectorised(
            #[inline(always)]
            || {
                for (at, row) in rows() {
                    let (solved, rest) = (vector[at] / row[at], &row[at + 1..]);
                    vector[at] = solved;
                    let step =
                        move |[entry]: [f64; 1], [old]: [f64; 1]| ([old - solved * entry], []);
                    block(rest.len(), [rest.into()], [&mut vector[at + 1..]], step);
                }
                for (at, row) in rows().rev() {
                    let inputs = [row[at + 1..].into(), vector[at + 1..].into()];
                    let [known] = block(row.len() - at - 1, inputs, [], |[a, b], []| ([], [a * b]));
                    vector[at] = (vector[at] - known) / row[at];
                }
            },
        );
        update(vector, [&self.scales[..]], |entry, [scale]| entry * scale);
    }
}
