//! The choice between dense and sparse storage.

use crate::memory::NUMBER;
use crate::{Dense, Operator, Sparse};
use sprs::CsMatI;

/// From this share of entries on, dense products are the faster.
const DENSE_FROM: f64 = 0.25;

/// The operator of a matrix, stored dense or sparse, whichever multiplies faster.
pub fn best_storage(matrix: CsMatI<f64, u32>) -> Box<dyn Operator> {
    if matrix.density() < DENSE_FROM || matrix.nnz() == 0 {
        return Box::new(Sparse::new(matrix));
    }
    let mut dense = Dense::from_fn(matrix.rows(), matrix.cols(), |_, _| 0.0);
    for (&value, (row, column)) in &matrix {
        dense.set(row as usize, column as usize, value);
    }
    Box::new(dense)
}

/// The bytes that [`best_storage`] allocates for a matrix with this many stored entries.
pub fn best_storage_memory(rows: usize, columns: usize, entries: usize) -> f64 {
    let (rows, places) = (rows as f64, rows as f64 * columns as f64);
    NUMBER * if entries as f64 >= DENSE_FROM * places { places } else { 2.0 * rows }
}
