//! Dense factorisations, on one thread: by faer, or by LAPACK under the feature `lapack`.
//!
//! Matrices are slices, row by row. A factorisation of a matrix with a NaN or an infinity, or one
//! that does not converge, fills its results with NaN, which a solver's driver reports as
//! divergence. The LAPACK back end allocates in each call.

#[cfg(not(feature = "lapack"))]
mod by_faer;
#[cfg(feature = "lapack")]
mod by_lapack;
mod cholesky;
pub mod single;

pub use cholesky::Cholesky;

#[cfg(not(feature = "lapack"))]
use by_faer as back_end;
#[cfg(feature = "lapack")]
use by_lapack as back_end;
use faer::linalg::matmul::triangular::{self, BlockStructure};
use faer::{Accum, MatMut, MatRef, Par};

pub(crate) const BACK_END: &str = back_end::NAME;

/// A borrowed matrix.
#[derive(Clone, Copy, Debug)]
pub struct View<'a>(MatRef<'a, f64>);

impl<'a> View<'a> {
    /// The matrix stored row by row in `entries`.
    pub fn new(entries: &'a [f64], rows: usize, columns: usize) -> Self {
        Self(MatRef::from_row_major_slice(entries, rows, columns))
    }

    /// Its transpose.
    #[must_use]
    pub fn transposed(self) -> Self {
        Self(self.0.transpose())
    }
}

/// out = left right
pub fn product(left: View, right: View, out: &mut [f64]) {
    let out = MatMut::from_row_major_slice_mut(out, left.0.nrows(), right.0.ncols());
    faer::linalg::matmul::matmul(out, Accum::Replace, left.0, right.0, 1.0, Par::Seq);
}

/// Adds the upper triangle of `matrix` times its transpose to that of `out`.
pub fn add_gram(matrix: View, out: &mut [f64]) {
    let (side, whole) = (matrix.0.nrows(), BlockStructure::Rectangular);
    let (out, lower) =
        (MatMut::from_column_major_slice_mut(out, side, side), BlockStructure::TriangularLower);
    triangular::matmul(
        out,
        lower,
        Accum::Add,
        matrix.0,
        whole,
        matrix.0.transpose(),
        whole,
        1.0,
        Par::Seq,
    );
}

/// Copies the upper triangle of a square matrix into the lower one.
pub fn mirror(matrix: &mut [f64], side: usize) {
    (0..side)
        .for_each(|row| (0..row).for_each(|at| matrix[row * side + at] = matrix[at * side + row]));
}

/// The singular values of a matrix with `columns` columns, largest first. `vectors`, if given,
/// receives the left and the right singular vectors, one to a row.
pub fn singular(
    matrix: &[f64],
    columns: usize,
    values: &mut [f64],
    mut vectors: Option<(&mut [f64], &mut [f64])>,
) {
    let shape = (matrix.len() / columns, columns);
    assert_eq!(values.len(), shape.0.min(shape.1));
    let lent = vectors.as_mut().map(|(left, right)| (&mut **left, &mut **right));
    if !(all_finite(matrix) && back_end::singular(matrix, shape, values, lent)) {
        values.fill(f64::NAN);
        if let Some((left, right)) = vectors {
            left.fill(f64::NAN);
            right.fill(f64::NAN);
        }
    }
}

/// The eigenvalues of a symmetric matrix, smallest first. `vectors`, if given, receives the
/// eigenvectors, one to a row.
pub fn symmetric_eigen(matrix: &[f64], values: &mut [f64], mut vectors: Option<&mut [f64]>) {
    assert_eq!(matrix.len(), values.len() * values.len());
    if !(all_finite(matrix) && back_end::eigen(matrix, values, vectors.as_deref_mut())) {
        values.fill(f64::NAN);
        if let Some(vectors) = vectors {
            vectors.fill(f64::NAN);
        }
    }
}

/// About the most bytes that work on the spectrum of a matrix of this shape takes: the
/// factorisation's own, and the factors and products of its callers.
pub fn working_memory(rows: usize, columns: usize) -> f64 {
    let (short, long) = (rows.min(columns) as f64, rows.max(columns) as f64);
    let callers = 2.0 * short * long + 3.0 * short * short;
    crate::memory::NUMBER * (back_end::working_numbers(short, long) + callers)
}

fn all_finite(matrix: &[f64]) -> bool {
    crate::sum(matrix.len(), [matrix], |[entry]| 0.0 * entry) == 0.0
}
