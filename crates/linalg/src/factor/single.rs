//! Matrix products in single precision. Matrices are slices, row by row.

use faer::linalg::matmul::triangular::{self, BlockStructure};
use faer::{Accum, MatMut, MatRef, Par};

/// Whether they run in faer's own kernels, at twice the speed of double precision. The workspace does
/// not optimise the others.
pub fn is_fast() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma");
    #[cfg(not(target_arch = "x86_64"))]
    false
}

/// out = left right, where `inner` is the side that they share.
pub fn product(left: &[f32], inner: usize, right: &[f32], out: &mut [f32]) {
    let (rows, columns) = (left.len() / inner, right.len() / inner);
    let (left, right) = (
        MatRef::from_row_major_slice(left, rows, inner),
        MatRef::from_row_major_slice(right, inner, columns),
    );
    let out = MatMut::from_row_major_slice_mut(out, rows, columns);
    faer::linalg::matmul::matmul(out, Accum::Replace, left, right, 1.0, Par::Seq);
}

/// Writes the upper triangle of the transpose of a matrix with `side` columns times itself.
pub fn gram(matrix: &[f32], side: usize, out: &mut [f32]) {
    let (matrix, whole) = (
        MatRef::from_row_major_slice(matrix, matrix.len() / side, side),
        BlockStructure::Rectangular,
    );
    let (out, lower) =
        (MatMut::from_column_major_slice_mut(out, side, side), BlockStructure::TriangularLower);
    triangular::matmul(
        out,
        lower,
        Accum::Replace,
        matrix.transpose(),
        whole,
        matrix,
        whole,
        1.0,
        Par::Seq,
    );
}
