//! A matrix in dense or in sparse storage, whichever multiplies faster.

use crate::memory::NUMBER;
use crate::{Dense, Operand, Operator, Sparse};
use sprs::CsMatI;
use std::ops::Deref;

/// From this share of entries on, dense products are the faster.
const DENSE_FROM: f64 = 0.25;
/// A matrix that changes its storage gives back its memory this many times on the way.
const STAGES: usize = 16;

/// A matrix that is an operator, and can be changed in place before it is used as one.
#[derive(Clone, Debug)]
pub enum Stored {
    /// With every entry.
    Dense(Dense),
    /// In compressed rows.
    Sparse(Sparse),
}

impl Deref for Stored {
    type Target = dyn Operator;

    fn deref(&self) -> &Self::Target {
        match self {
            Self::Dense(matrix) => matrix,
            Self::Sparse(matrix) => matrix,
        }
    }
}

impl From<Stored> for Box<dyn Operator> {
    fn from(matrix: Stored) -> Self {
        match matrix {
            Stored::Dense(matrix) => Box::new(matrix),
            Stored::Sparse(matrix) => Box::new(matrix),
        }
    }
}

impl Stored {
    /// Whether a matrix with this many entries is stored dense.
    pub fn is_dense((rows, columns): (usize, usize), entries: usize) -> bool {
        entries > 0 && entries as f64 / (rows as f64 * columns as f64) >= DENSE_FROM
    }

    /// The matrix in the faster storage.
    pub fn best(matrix: CsMatI<f64, u32>) -> Self {
        let (rows, columns) = matrix.shape();
        if !Self::is_dense((rows, columns), matrix.nnz()) {
            return Self::Sparse(Sparse::new(matrix));
        }
        let (starts, mut indices, mut values) = matrix.into_csr().into_raw_storage();
        Self::Dense(Dense::from_last_row(rows, columns, |row, out| {
            let start = starts[row] as usize;
            indices
                .drain(start..)
                .zip(values.drain(start..))
                .for_each(|(at, a)| out[at as usize] = a);
            if row % rows.div_ceil(STAGES) == 0 {
                indices.shrink_to_fit();
                values.shrink_to_fit();
            }
        }))
    }

    /// The dense matrix of some columns of a grid, which is `width` wide and comes row by row.
    pub fn of_grid(mut grid: Vec<f64>, width: usize, columns: &[usize]) -> Self {
        let rows = grid.len() / width;
        Self::Dense(Dense::from_last_row(rows, columns.len(), |row, out| {
            out.iter_mut().zip(columns).for_each(|(out, at)| *out = grid[row * width + at] + 0.0);
            if row % rows.div_ceil(STAGES) == 0 {
                grid.truncate(row * width);
                grid.shrink_to_fit();
            }
        }))
    }

    /// The matrix with a column of ones after the last. None if it would have too many entries.
    pub fn with_ones(self) -> Option<Self> {
        match self {
            Self::Dense(matrix) => Some(Self::Dense(matrix.with_ones())),
            Self::Sparse(matrix) => matrix.into_ones().map(Self::best),
        }
    }

    /// Multiplies each row by its factor.
    pub fn scale_rows(&mut self, factors: Operand) {
        match self {
            _ if matches!(factors, Operand::Constant(1.0)) => {}
            Self::Dense(matrix) => matrix.scale_rows(factors),
            Self::Sparse(matrix) => matrix.scale_rows(factors),
        }
    }

    /// The matrix of some rows of a stored operator, followed by the rows `more`.
    pub fn of_rows(operator: &dyn Operator, chosen: &[usize], more: &[Vec<f64>]) -> Option<Self> {
        let shape = (chosen.len() + more.len(), operator.columns());
        if let Some(matrix) = operator.dense() {
            return Some(Self::Dense(matrix.of_rows(chosen, more)));
        }
        let matrix = operator.compressed_rows()?;
        let (mut starts, mut indices, mut values) = (vec![0], Vec::new(), Vec::new());
        for row in chosen.iter().filter_map(|&row| matrix.outer_view(row)) {
            indices.extend_from_slice(row.indices());
            values.extend_from_slice(row.data());
            starts.push(indices.len() as u32);
        }
        for row in more {
            indices.extend((0..).zip(row).filter(|own| *own.1 != 0.0).map(|own: (u32, _)| own.0));
            values.extend(row.iter().filter(|value| **value != 0.0));
            starts.push(indices.len() as u32);
        }
        Some(Self::Sparse(Sparse::new(CsMatI::new(shape, starts, indices, values))))
    }
}

/// The operator of a matrix, stored dense or sparse, whichever multiplies faster.
pub fn best_storage(matrix: CsMatI<f64, u32>) -> Box<dyn Operator> {
    Stored::best(matrix).into()
}

/// The bytes that [`best_storage`] allocates for a matrix with this many stored entries.
pub fn best_storage_memory(rows: usize, columns: usize, entries: usize) -> f64 {
    let is_dense = Stored::is_dense((rows, columns), entries);
    NUMBER * rows as f64 * if is_dense { columns as f64 + 1.0 } else { 2.0 }
}

/// The number of entries that an operator stores, if it is one stored matrix.
pub fn stored_entries(operator: &dyn Operator) -> Option<usize> {
    let all = operator.dense().map(|_| operator.rows() * operator.columns());
    all.or(operator.compressed_rows().map(|matrix| matrix.nnz()))
}
