//! A stored matrix one row at a time, for coordinate and stochastic methods.

use crate::Operator;
use crate::simd::prefetch;
use sprs::{CsMatI, TriMatI};
use std::borrow::Cow;

/// The processor fetches the rest of a longer row by itself.
const PREFETCHED: usize = 128;

/// The rows of an operator.
pub struct Rows<'a>(Cow<'a, CsMatI<f64, u32>>);

impl<'a> Rows<'a> {
    /// Gives nothing if the operator stores no entries. Only a dense one is copied.
    pub fn new(operator: &'a dyn Operator) -> Option<Self> {
        if let Some(matrix) = operator.compressed_rows() {
            return Some(Self(Cow::Borrowed(matrix)));
        }
        let mut entries = TriMatI::new((operator.rows(), operator.columns()));
        let stored =
            operator.entries(&mut |row, column, value| entries.add_triplet(row, column, value));
        stored.then(|| Self(Cow::Owned(entries.to_csr())))
    }

    /// The columns and the values of a row's entries.
    #[inline(always)]
    pub fn row(&self, row: usize) -> (&[u32], &[f64]) {
        let range = self.0.indptr().outer_inds_sz(row);
        (&self.0.indices()[range.clone()], &self.0.data()[range])
    }

    /// The squared norm of a row.
    pub fn square(&self, row: usize) -> f64 {
        let values = self.row(row).1;
        crate::vector::dot(values, values)
    }

    /// The inner product of a row with `change` of each entry of `x`.
    #[inline(always)]
    pub fn dot(&self, row: usize, x: &[f64], change: impl Fn(f64) -> f64) -> f64 {
        let (indices, values) = self.row(row);
        let ((index_groups, last_indices), (value_groups, last_values)) =
            (indices.as_chunks::<4>(), values.as_chunks::<4>());
        let mut sums = [0.0; 4];
        for (indices, values) in index_groups.iter().zip(value_groups) {
            for lane in 0..4 {
                sums[lane] += values[lane] * change(x[indices[lane] as usize]);
            }
        }
        for (&index, value) in last_indices.iter().zip(last_values) {
            sums[0] += value * change(x[index as usize]);
        }
        (sums[0] + sums[1]) + (sums[2] + sums[3])
    }

    /// out += factor times a row
    #[inline(always)]
    pub fn add_to(&self, row: usize, factor: f64, out: &mut [f64]) {
        let (indices, values) = self.row(row);
        for (&index, value) in indices.iter().zip(values) {
            out[index as usize] += factor * value;
        }
    }

    /// Asks for the start of a row to be brought into the cache. Rows visited in random order are
    /// otherwise a wait on memory each.
    #[inline(always)]
    pub fn prefetch(&self, row: usize) {
        let (indices, values) = self.row(row);
        prefetch(&indices[..indices.len().min(PREFETCHED)]);
        prefetch(&values[..values.len().min(PREFETCHED)]);
    }
}
