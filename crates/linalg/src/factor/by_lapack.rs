//! The factorisations by the system's OpenBLAS, held to one thread.
#![allow(unsafe_code)]

use nalgebra::DMatrix;
use nalgebra_lapack::{SVD, SymmetricEigen};

pub(super) const NAME: &str = "lapack";

#[link(name = "openblas")]
unsafe extern "C" {
    safe fn openblas_set_num_threads(count: std::ffi::c_int);
}

fn hold_to_one_thread() {
    static HELD: std::sync::Once = std::sync::Once::new();
    HELD.call_once(|| openblas_set_num_threads(1));
}

/// About the most numbers that either factorisation allocates. Both sets of vectors are square.
pub(super) fn working_numbers(short: f64, long: f64) -> f64 {
    2.0 * long * long + short * long + 7.0 * short * short
}

pub(super) fn singular(
    matrix: &[f64],
    (rows, columns): (usize, usize),
    values: &mut [f64],
    vectors: Option<(&mut [f64], &mut [f64])>,
) -> bool {
    hold_to_one_thread();
    let Some(factors) = SVD::new(DMatrix::from_row_slice(rows, columns, matrix)) else {
        return false;
    };
    values.copy_from_slice(factors.singular_values.as_slice());
    if let Some((left, right)) = vectors {
        left.copy_from_slice(&factors.u.as_slice()[..left.len()]);
        right.copy_from_slice(&factors.vt.transpose().as_slice()[..right.len()]);
    }
    true
}

pub(super) fn eigen(matrix: &[f64], values: &mut [f64], vectors: Option<&mut [f64]>) -> bool {
    hold_to_one_thread();
    let matrix = DMatrix::from_column_slice(values.len(), values.len(), matrix);
    // With vectors even if they are not wanted: nalgebra-lapack 0.28 asks LAPACK for the values
    // alone with an invalid flag.
    let Some(factors) = SymmetricEigen::try_new(matrix) else { return false };
    values.copy_from_slice(factors.eigenvalues.as_slice());
    if let Some(vectors) = vectors {
        vectors.copy_from_slice(factors.eigenvectors.as_slice());
    }
    true
}
