//! Sparse matrices in a sliced layout (SELL-C-sigma; Kreutzer et al., 2014), in both orientations.
//!
//! Rows of similar length are interleaved eight at a time. The inner loop then has eight
//! independent sums and one branch, where compressed rows mispredict a branch in most rows.
#![allow(unsafe_code)]

use crate::Operator;
use crate::threads::Sharing;
use sprs::{CsMatI, CsMatViewI};

const SLICE: usize = 8;
/// Rows are sorted within windows of about this many entries, which are also what threads share.
const WINDOW_ENTRIES: usize = 1 << 16;
const WINDOW_ROWS: usize = 64;

/// A sparse matrix.
#[derive(Debug)]
pub struct Sparse {
    forward: Sliced,
    backward: Sliced,
}

#[derive(Debug)]
struct Sliced {
    rows: usize,
    columns: usize,
    entries: usize,
    windows: Vec<Window>,
}

#[derive(Debug, Default)]
struct Window {
    /// The window's rows, longest first.
    order: Vec<u32>,
    /// The length of the longest row in each slice. Shorter rows are padded with zeros.
    lengths: Vec<u32>,
    indices: Vec<[u32; SLICE]>,
    values: Vec<[f64; SLICE]>,
}

impl Sparse {
    /// The operator of a matrix in either storage order.
    pub fn new(matrix: &CsMatI<f64, u32>) -> Self {
        let other = matrix.to_other_storage();
        let (by_row, by_column) = if matrix.is_csr() { (matrix, &other) } else { (&other, matrix) };
        Self { forward: Sliced::new(by_row.view()), backward: Sliced::new(by_column.view()) }
    }
}

impl Sliced {
    fn new(matrix: CsMatViewI<f64, u32>) -> Self {
        let (rows, columns) = (matrix.outer_dims(), matrix.inner_dims());
        let mut windows = Vec::new();
        let (mut pending, mut entries) = (Vec::new(), 0);
        for (index, row) in matrix.outer_iterator().enumerate() {
            entries += row.nnz() + 1;
            pending.push(row.into_raw_storage());
            let full = entries >= WINDOW_ENTRIES && pending.len() % WINDOW_ROWS == 0;
            if full || index + 1 == rows {
                windows.push(Window::new(&pending, columns));
                pending.clear();
                entries = 0;
            }
        }
        Self { rows, columns, entries: matrix.nnz(), windows }
    }

    fn multiply(&self, x: &[f64], out: &mut [f64]) {
        assert_eq!((x.len(), out.len()), (self.columns, self.rows));
        fn halves(windows: &[Window], x: &[f64], out: &mut [f64], sharing: Sharing) {
            match windows {
                [] => {}
                // SAFETY: `x` has one entry for each column.
                [window] => unsafe { window.multiply(x, out) },
                _ => {
                    let (first, second) = windows.split_at(windows.len() / 2);
                    let (top, bottom) = out.split_at_mut(first.iter().map(|w| w.order.len()).sum());
                    sharing.join(
                        || halves(first, x, top, sharing),
                        || halves(second, x, bottom, sharing),
                    );
                }
            }
        }
        halves(&self.windows, x, out, Sharing::of(self.entries));
    }
}

impl Window {
    fn new(rows: &[(&[u32], &[f64])], columns: usize) -> Self {
        let mut order: Vec<u32> = (0..rows.len() as u32).collect();
        order.sort_by_key(|&row| std::cmp::Reverse(rows[row as usize].0.len()));
        let lengths: Vec<u32> =
            order.iter().step_by(SLICE).map(|&row| rows[row as usize].0.len() as u32).collect();
        let total = lengths.iter().map(|&length| length as usize).sum();
        let (mut indices, mut values) = (vec![[0; SLICE]; total], vec![[0.0; SLICE]; total]);
        let mut start = 0;
        for (slice, &length) in order.chunks(SLICE).zip(&lengths) {
            for (lane, &row) in slice.iter().enumerate() {
                let (row_indices, row_values) = rows[row as usize];
                for (at, (&index, &value)) in row_indices.iter().zip(row_values).enumerate() {
                    assert!((index as usize) < columns, "a sparse index is out of range");
                    indices[start + at][lane] = index;
                    values[start + at][lane] = value;
                }
            }
            start += length as usize;
        }
        Self { order, lengths, indices, values }
    }

    /// # Safety
    /// `x` has as many entries as the `columns` that the window was built with.
    unsafe fn multiply(&self, x: &[f64], out: &mut [f64]) {
        let mut start = 0;
        for (slice, &length) in self.order.chunks(SLICE).zip(&self.lengths) {
            let end = start + length as usize;
            let mut sums = [0.0; SLICE];
            for (indices, values) in self.indices[start..end].iter().zip(&self.values[start..end]) {
                for lane in 0..SLICE {
                    // SAFETY: `new` checked each index. Padding reads entry 0, which exists
                    // because some row of the slice has an entry.
                    sums[lane] += values[lane] * unsafe { x.get_unchecked(indices[lane] as usize) };
                }
            }
            for (&row, sum) in slice.iter().zip(sums) {
                out[row as usize] = sum;
            }
            start = end;
        }
    }
}

impl Operator for Sparse {
    fn rows(&self) -> usize {
        self.forward.rows
    }

    fn columns(&self) -> usize {
        self.forward.columns
    }

    fn apply(&self, x: &[f64], out: &mut [f64]) {
        self.forward.multiply(x, out);
    }

    fn adjoint(&self, u: &[f64], out: &mut [f64]) {
        self.backward.multiply(u, out);
    }

    fn entries(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        let mut first_row = 0;
        for window in &self.forward.windows {
            let mut stored = window.indices.iter().zip(&window.values);
            for (slice, &length) in window.order.chunks(SLICE).zip(&window.lengths) {
                for (indices, values) in stored.by_ref().take(length as usize) {
                    for (lane, &row) in slice.iter().enumerate().filter(|(k, _)| values[*k] != 0.0)
                    {
                        visit(first_row + row as usize, indices[lane] as usize, values[lane]);
                    }
                }
            }
            first_row += window.order.len();
        }
        true
    }
}
