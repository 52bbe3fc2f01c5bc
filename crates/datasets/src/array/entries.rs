//! The numbers of an array, dense or sparse.

use std::io::Read;

use sha2::{Digest, Sha256};
use sprs::CsMatI;

use crate::npy::{self, Array, Failure};

/// The entries of an array, all finite.
#[derive(Clone, Debug, PartialEq)]
pub enum Entries {
    /// Row by row.
    Dense(Vec<f64>),
    /// A matrix by compressed rows, sorted, with duplicates summed and no stored zero.
    Sparse(CsMatI<f64, u32>),
}

/// A shape and its entries.
pub(super) type Shaped = (Vec<usize>, Entries);

impl Entries {
    pub(super) fn digest(&self, shape: &[usize]) -> String {
        let mut hasher = Sha256::new();
        let mut add = |word: u64| hasher.update(word.to_le_bytes());
        add(shape.len() as u64);
        shape.iter().for_each(|&side| add(side as u64));
        add(matches!(self, Self::Sparse(_)).into());
        match self {
            Self::Dense(values) => values.iter().for_each(|value| add(value.to_bits())),
            Self::Sparse(matrix) => matrix.iter().for_each(|(value, (row, column))| {
                add(u64::from(row) << 32 | u64::from(column));
                add(value.to_bits());
            }),
        }
        hasher.finalize().iter().map(|byte| format!("{byte:02x}")).collect()
    }
}

/// Reads a `.npy` array of up to 3 axes. One number alone is a vector.
pub(super) fn dense(source: impl Read) -> Result<Shaped, Failure> {
    let Array { mut shape, values, .. } = Array::read(source, |shape| match shape.len() {
        4.. => Err(format!("its shape is {shape:?}; save an array with 1 to 3 axes")),
        _ if shape.contains(&0) => Err(npy::wrong_size(shape)),
        _ => Ok(()),
    })?;
    if shape.is_empty() {
        shape.push(1);
    }
    npy::check_finite(&values, &shape)?;
    Ok((shape, Entries::Dense(values)))
}
