//! A stored matrix one row at a time, for coordinate and stochastic methods.

use crate::memory::NUMBER;
use crate::simd::prefetch;
use crate::sweep::LANES;
use crate::vector::dot;
use crate::{Dense, Line, Operator};
use sprs::CsMatI;

/// The processor fetches the rest of a longer row by itself.
const PREFETCHED: usize = 128;

/// The rows of an operator.
pub struct Rows<'a>(Storage<'a>);

enum Storage<'a> {
    Sparse(&'a CsMatI<f64, u32>),
    Dense(&'a Dense),
    Copied(Dense),
}

impl<'a> Rows<'a> {
    /// Gives nothing if the operator stores no entries. One that is not stored by rows is copied.
    pub fn new(operator: &'a dyn Operator) -> Option<Self> {
        if let Some(matrix) = operator.compressed_rows() {
            return Some(Self(Storage::Sparse(matrix)));
        }
        if let Some(matrix) = operator.dense_rows() {
            return Some(Self(Storage::Dense(matrix)));
        }
        if let Some(matrix) = operator.dense() {
            return Some(Self(Storage::Copied(matrix.to_rows())));
        }
        let mut copy = None;
        let stored = operator.entries(&mut |row, column, value| {
            let zeros = || Dense::by_rows(operator.rows(), operator.columns(), |_, _| ());
            copy.get_or_insert_with(zeros).set(row, column, value);
        });
        copy.filter(|_| stored).map(|copy| Self(Storage::Copied(copy)))
    }

    pub(crate) fn of_sparse(matrix: &'a CsMatI<f64, u32>) -> Self {
        Self(Storage::Sparse(matrix))
    }

    /// The most bytes that [`Self::new`] allocates.
    pub fn memory(operator: &dyn Operator) -> f64 {
        let is_borrowed = operator.compressed_rows().is_some() || operator.dense_rows().is_some();
        let padded = operator.columns().next_multiple_of(LANES);
        if is_borrowed { 0.0 } else { NUMBER * operator.rows() as f64 * padded as f64 }
    }

    /// Whether rows list their columns.
    pub fn is_sparse(&self) -> bool {
        matches!(self.0, Storage::Sparse(_))
    }

    /// The columns of a row's entries, unless it has them all, and their values.
    #[inline(always)]
    pub fn row(&self, row: usize) -> (Option<&[u32]>, &[f64]) {
        match &self.0 {
            Storage::Sparse(matrix) => {
                let range = matrix.indptr().outer_inds_sz(row);
                (Some(&matrix.indices()[range.clone()]), &matrix.data()[range])
            }
            Storage::Dense(matrix) => (None, matrix.line(row)),
            Storage::Copied(matrix) => (None, matrix.line(row)),
        }
    }

    /// A row.
    #[inline(always)]
    #[allow(unsafe_code)]
    pub fn line(&self, row: usize) -> Line<'_> {
        match (self.row(row), &self.0) {
            // SAFETY: a matrix checks its indices against its shape when it is made.
            ((Some(indices), values), Storage::Sparse(matrix)) => unsafe {
                Line::sparse(indices, values, matrix.inner_dims())
            },
            ((_, values), _) => Line::full(values),
        }
    }

    /// The squared norm of a row.
    pub fn square(&self, row: usize) -> f64 {
        let values = self.row(row).1;
        dot(values, values)
    }

    /// The inner product of a row with `change` of each entry of `x`.
    #[inline(always)]
    pub fn dot(&self, row: usize, x: &[f64], change: impl Fn(f64) -> f64 + Sync + Copy) -> f64 {
        self.line(row).sum(x, move |value, x| value * change(x))
    }

    /// out += factor times a row
    #[inline(always)]
    pub fn add_to(&self, row: usize, factor: f64, out: &mut [f64]) {
        self.line(row).add_to(factor, out);
    }

    /// Asks for the start of a row to be brought into the cache. Rows visited in random order are
    /// otherwise a wait on memory each.
    #[inline(always)]
    pub fn prefetch(&self, row: usize) {
        let (indices, values) = self.row(row);
        let count = values.len().min(PREFETCHED);
        prefetch(indices.map_or(&[], |indices| &indices[..count]));
        prefetch(&values[..count]);
    }
}
