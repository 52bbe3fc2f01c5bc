//! Sparse matrices: compressed rows, and for many products a sliced copy in each orientation.
//!
//! Both forms add in the same order, and give the same bits. Where the entries of each row are all
//! equal, as with binary features, the products read the pattern alone.

use crate::operator::lanczos_memory;
use crate::sliced::Sliced;
use crate::{Operand, Operator, update};
use sprs::CsMatI;
use std::sync::OnceLock;

/// A sparse matrix.
#[derive(Debug)]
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
        for (row, weight) in self.rows.outer_iterator().zip(u).filter(|(_, weight)| **weight != 0.0)
        {
            row.iter().for_each(|(column, value)| out[column] += value * weight);
        }
    }

    fn entries(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        for (index, row) in self.rows.outer_iterator().enumerate() {
            row.iter().for_each(|(column, &value)| visit(index, column, value));
        }
        true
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
