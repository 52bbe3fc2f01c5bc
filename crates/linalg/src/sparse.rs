//! Sparse matrices: compressed rows, and for many products a sliced copy in each orientation.
//!
//! Both forms add in the same order, and give the same bits. Where the entries of each row are all
//! equal, as with binary features, the products read the pattern alone.

use crate::operator::lanczos_memory;
use crate::sliced::Sliced;
use crate::{Operand, Operator, Rows, update};
use sprs::CsMatI;
use std::sync::OnceLock;

/// A sparse matrix.
#[derive(Clone, Debug)]
pub struct Sparse {
    rows: CsMatI<f64, u32>,
    /// The one value in each row, if there is only one.
    row_values: Option<Vec<f64>>,
    /// The matrix and its transpose, once prepared.
    sliced: OnceLock<[Sliced; 2]>,
}

impl Sparse {
    /// The operator of a matrix in either storage order.
    pub fn new(matrix: CsMatI<f64, u32>) -> Self {
        let rows = matrix.into_csr();
        let only = |values: &[f64]| match values {
            [] => Some(0.0),
            [first, rest @ ..] => rest.iter().all(|value| value == first).then_some(*first),
        };
        let row_values = rows.outer_iterator().map(|row| only(row.data())).collect();
        Self { rows, row_values, sliced: OnceLock::new() }
    }

    /// The rows with a column of ones after the last, unless they would have too many entries.
    pub(crate) fn into_ones(self) -> Option<CsMatI<f64, u32>> {
        let ((rows, last), total) = (self.rows.shape(), self.rows.nnz() + self.rows.rows());
        if total.max(last) >= u32::MAX as usize {
            return None;
        }
        let (mut starts, mut indices, mut values) = self.rows.into_raw_storage();
        indices.reserve_exact(rows);
        values.reserve_exact(rows);
        indices.resize(total, 0);
        values.resize(total, 0.0);
        for row in (0..rows).rev() {
            let (start, end) = (starts[row] as usize, starts[row + 1] as usize);
            indices.copy_within(start..end, start + row);
            values.copy_within(start..end, start + row);
            (indices[end + row], values[end + row]) = (last as u32, 1.0);
            starts[row + 1] += row as u32 + 1;
        }
        Some(CsMatI::new((rows, last + 1), starts, indices, values))
    }

    pub(crate) fn scale_rows(&mut self, factors: Operand) {
        for (at, mut row) in self.rows.outer_iterator_mut().enumerate() {
            let factor = factors.at(at);
            row.map_inplace(|value| factor * value);
        }
        self.row_values
            .iter_mut()
            .for_each(|own| update(own, [factors], |value, [factor]| factor * value));
        self.sliced.take();
    }
}

impl Operator for Sparse {
    fn rows(&self) -> usize {
        self.rows.rows()
    }

    fn columns(&self) -> usize {
        self.rows.cols()
    }

    fn apply(&self, x: &[f64], out: &mut [f64]) {
        assert_eq!((x.len(), out.len()), (self.columns(), self.rows()));
        if let Some([forward, _]) = self.sliced.get() {
            forward.multiply(x, Operand::Constant(1.0), out);
        } else {
            for (row, out) in self.rows.outer_iterator().zip(&mut *out) {
                *out = match self.row_values {
                    Some(_) => row.iter().fold(0.0, |sum, (column, _)| sum + x[column]),
                    None => row.iter().fold(0.0, |sum, (column, value)| sum + value * x[column]),
                };
            }
        }
        if let Some(values) = &self.row_values {
            update(out, [&values[..]], |sum, [value]| sum * value);
        }
    }

    fn adjoint(&self, u: &[f64], out: &mut [f64]) {
        if let Some([_, backward]) = self.sliced.get() {
            let factors = self.row_values.as_deref().map_or(Operand::Constant(1.0), Operand::Each);
            return backward.multiply(u, factors, out);
        }
        assert_eq!((u.len(), out.len()), (self.rows(), self.columns()));
        out.fill(0.0);
        let rows = Rows::of_sparse(&self.rows);
        u.iter().enumerate().for_each(|(row, &weight)| rows.add_to(row, weight, out));
    }

    fn entries(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        for (index, row) in self.rows.outer_iterator().enumerate() {
            row.iter().for_each(|(column, &value)| visit(index, column, value));
        }
        true
    }

    fn apply_sparse(&self, x: &[f64], out: &mut [f64]) {
        if x.iter().all(|&entry| entry == 0.0) { out.fill(0.0) } else { self.apply(x, out) }
    }

    fn column_squares(&self) -> Option<Vec<f64>> {
        let mut squares = vec![0.0; self.columns()];
        let entries = self.rows.indices().iter().zip(self.rows.data());
        entries.for_each(|(&column, value)| squares[column as usize] += value * value);
        Some(squares)
    }

    fn compressed_rows(&self) -> Option<&CsMatI<f64, u32>> {
        Some(&self.rows)
    }

    fn prepare(&self) {
        let sliced =
            |lines: &CsMatI<f64, u32>| Sliced::new(lines.view(), self.row_values.is_none());
        self.sliced.get_or_init(|| [sliced(&self.rows), sliced(&self.rows.to_csc())]);
    }

    fn working_memory(&self) -> f64 {
        let (rows, columns, entries) = (self.rows(), self.columns(), self.rows.nnz());
        let sliced =
            |lines, length| Sliced::memory(lines, length, entries, self.row_values.is_none());
        let by_columns = 12.0 * entries as f64 + 4.0 * columns as f64;
        let prepared = sliced(rows, columns) + by_columns + sliced(columns, rows);
        lanczos_memory(self) + if self.sliced.get().is_some() { 0.0 } else { prepared }
    }
}
