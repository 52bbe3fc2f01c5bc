//! A sparse matrix, gathered entry by entry in any order.

use sprs::CsMatI;

use crate::memory;
use crate::npy::MOST_ENTRIES;

const LONGEST_SIDE: usize = 100_000_000;

pub(super) struct Triplets {
    pub(super) rows: usize,
    pub(super) columns: usize,
    entries: Vec<(u32, u32, f64)>,
}

impl Triplets {
    pub(super) fn new(rows: usize, columns: usize) -> Result<Self, String> {
        if [rows, columns].iter().any(|side| !(1..=LONGEST_SIDE).contains(side)) {
            return Err(format!("it is {rows} x {columns}; use sides of 1 to {LONGEST_SIDE}"));
        }
        Ok(Self { rows, columns, entries: Vec::new() })
    }

    /// Adds to the entry with these indices, counted from 0.
    pub(super) fn add(&mut self, row: usize, column: usize, value: f64) -> Result<(), String> {
        let Self { rows, columns, entries } = self;
        if row >= *rows || column >= *columns {
            return Err(format!("entry [{row}, {column}] is outside its {rows} x {columns} shape"));
        }
        if !value.is_finite() {
            return Err(format!("entry [{row}, {column}] is {value}; make every entry finite"));
        }
        if value != 0.0 {
            if entries.len() as u64 == MOST_ENTRIES {
                return Err(format!("it passes the limit of {MOST_ENTRIES} stored entries"));
            }
            entries.try_reserve(1).map_err(|_| memory::SHORTAGE)?;
            entries.push((row as u32, column as u32, value));
        }
        Ok(())
    }

    /// Sums the duplicates. A message counts indices from `base`, as the file does.
    pub(super) fn into_matrix(self, base: u32) -> Result<CsMatI<f64, u32>, String> {
        let Self { rows, columns, mut entries } = self;
        // With the value in the key, a sum does not depend on the order in the file.
        entries.sort_unstable_by_key(|&(row, column, value)| (row, column, value.to_bits()));
        let mut starts = memory::filled(rows + 1, |_| 0_u32)?;
        let (mut indices, mut values) =
            (memory::room(entries.len())?, memory::room(entries.len())?);
        for same in entries.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            let ((row, column, _), sum) = (same[0], same.iter().map(|entry| entry.2).sum::<f64>());
            if !sum.is_finite() {
                let place = [row + base, column + base];
                return Err(format!("the duplicates of entry {place:?} sum to {sum}; scale them"));
            }
            if sum != 0.0 {
                starts[row as usize + 1] += 1;
                indices.push(column);
                values.push(sum);
            }
        }
        (0..rows).for_each(|row| starts[row + 1] += starts[row]);
        CsMatI::try_new((rows, columns), starts, indices, values)
            .map_err(|fault| fault.3.to_string())
    }
}
