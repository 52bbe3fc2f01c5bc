//! The weighted Gram matrices K'WK and KWK' of a stored operator, for Newton's method.
#![allow(unsafe_code)]

use crate::threads::Sharing;
use crate::{Dense, Operator, map, with_scratch};
use faer::{Accum, MatMut, MatRef, Par};
use rayon::prelude::*;
use sprs::CsMatI;
use std::borrow::Cow;

/// A dense product works on this many rows of the result at a time, over this many lines.
const BLOCK: usize = 96;
const PANEL: usize = 1024;
/// Rows of the result that a sparse inner loop updates together.
const GROUP: usize = 4;

/// The sum over the lines a_i of a matrix, its rows or its columns, of w_i a_i a_i'.
pub struct Gram<'a> {
    size: usize,
    lines: Lines<'a>,
    /// For each row of the result, the multiply-adds up to and including it.
    work: Vec<f64>,
}

enum Lines<'a> {
    Sparse(Cow<'a, CsMatI<f64, u32>>),
    /// Coordinate by coordinate, each across all lines, and this far from the next.
    Dense(Cow<'a, [f64]>, usize),
}

impl<'a> Gram<'a> {
    /// For K'WK if `of_rows`, or else KWK'. Gives nothing if the operator stores no entries.
    pub fn new(operator: &'a dyn Operator, of_rows: bool) -> Option<Self> {
        let shape = (operator.rows(), operator.columns());
        let (count, size) = if of_rows { shape } else { (shape.1, shape.0) };
        let mut work = vec![0.0; size];
        let lines = if let Some(rows) = operator.compressed_rows() {
            let lines = if of_rows { Cow::Borrowed(rows) } else { Cow::Owned(rows.to_csc()) };
            for line in lines.outer_iterator() {
                for (before, &index) in line.indices().iter().enumerate() {
                    work[index as usize] += (line.nnz() - before) as f64;
                }
            }
            Lines::Sparse(lines)
        } else {
            (0..size).for_each(|row| work[row] = (count * (size - row)) as f64);
            if let Some(matrix) = in_order(operator, of_rows) {
                Lines::Dense(Cow::Borrowed(&matrix.memory), matrix.stride)
            } else {
                let mut entries = Vec::new();
                let stored = operator.entries(&mut |row, column, value| {
                    entries.resize(count * size, 0.0);
                    entries[if of_rows { column * count + row } else { row * count + column }] =
                        value;
                });
                stored.then_some(Lines::Dense(entries.into(), count))?
            }
        };
        (1..size).for_each(|row| work[row] += work[row - 1]);
        Some(Self { size, lines, work })
    }

    /// The most bytes that [`Self::new`] and [`Self::form`] allocate.
    pub fn memory(operator: &dyn Operator, of_rows: bool) -> f64 {
        let (rows, columns) = (operator.rows() as f64, operator.columns() as f64);
        match operator.compressed_rows() {
            Some(_) if of_rows => 0.0,
            Some(matrix) => 12.0 * matrix.nnz() as f64 + 4.0 * columns,
            None => {
                let copy = if in_order(operator, of_rows).is_some() { 0.0 } else { rows * columns };
                crate::memory::NUMBER * (copy + (BLOCK * PANEL) as f64)
            }
        }
    }

    /// The multiply-adds in [`Self::form`].
    pub fn work(&self) -> f64 {
        self.work[self.size - 1]
    }

    /// Writes the upper triangle, row by row. What is left below the diagonal means nothing.
    pub fn form(&self, weights: &[f64], out: &mut [f64]) {
        let (size, sharing) = (self.size, Sharing::of(self.work() as usize / 8));
        assert_eq!(out.len(), size * size);
        out.fill(0.0);
        match &self.lines {
            Lines::Sparse(lines) => {
                let parts = if sharing.is_on() { rayon::current_num_threads() } else { 1 };
                self.sparse(lines, weights, (0, out), parts, sharing);
            }
            Lines::Dense(entries, stride) => {
                let block = |(k, out)| dense((entries, size, *stride), weights, k * BLOCK, out);
                match sharing.is_on() {
                    true => out.par_chunks_mut(BLOCK * size).enumerate().for_each(block),
                    false => out.chunks_mut(BLOCK * size).enumerate().for_each(block),
                }
            }
        }
    }

    /// Fills the rows from `first` on. Each entry is summed in the order of the lines, however the
    /// rows are shared out.
    fn sparse(
        &self,
        lines: &CsMatI<f64, u32>,
        weights: &[f64],
        (first, out): (usize, &mut [f64]),
        parts: usize,
        sharing: Sharing,
    ) {
        let (size, end) = (self.size, first + out.len() / self.size);
        if parts > 1 && end > first + 1 {
            let share = (parts / 2) as f64 / parts as f64;
            let goal = self.work[first] + share * (self.work[end - 1] - self.work[first]);
            let cut = self.work.partition_point(|&work| work < goal).clamp(first + 1, end - 1);
            let (top, bottom) = out.split_at_mut((cut - first) * size);
            sharing.join(
                || self.sparse(lines, weights, (first, top), parts / 2, sharing),
                || self.sparse(lines, weights, (cut, bottom), parts - parts / 2, sharing),
            );
            return;
        }
        for (line, &weight) in lines.outer_iterator().zip(weights) {
            let (indices, values) = line.into_raw_storage();
            let below = |row: usize| match row {
                0 => 0,
                _ if row == size => indices.len(),
                _ => indices.partition_point(|&index| (index as usize) < row),
            };
            let (mut at, stop) = (below(first), below(end));
            while at < stop {
                let rest = (&indices[at..], &values[at..]);
                at += match stop - at {
                    1 => add_rows::<1>(rest, weight, (first, size), out),
                    2 => add_rows::<2>(rest, weight, (first, size), out),
                    3 => add_rows::<3>(rest, weight, (first, size), out),
                    _ => add_rows::<GROUP>(rest, weight, (first, size), out),
                };
            }
        }
    }
}

/// Adds the rows of one outer product that belong to the first N entries of a line. Returns N.
#[inline(always)]
fn add_rows<const N: usize>(
    (indices, values): (&[u32], &[f64]),
    weight: f64,
    (first, size): (usize, usize),
    out: &mut [f64],
) -> usize {
    let starts: [usize; N] = std::array::from_fn(|k| (indices[k] as usize - first) * size);
    assert!(starts.iter().all(|start| start + size <= out.len()));
    let factors: [f64; N] = std::array::from_fn(|k| weight * values[k]);
    for (&index, &value) in indices.iter().zip(values) {
        assert!((index as usize) < size);
        for k in 0..N {
            // SAFETY: the two assertions bound the row's start and the index within it.
            unsafe { *out.get_unchecked_mut(starts[k] + index as usize) += factors[k] * value };
        }
    }
    N
}

/// The matrix, if it is dense and needs no copy.
fn in_order(operator: &dyn Operator, of_rows: bool) -> Option<&Dense> {
    operator.dense().filter(|matrix| matrix.lines_are_rows != of_rows)
}

fn dense(
    (entries, size, stride): (&[f64], usize, usize),
    weights: &[f64],
    first: usize,
    out: &mut [f64],
) {
    let rows = out.len() / size;
    let all = MatRef::from_row_major_slice_with_stride(entries, size, weights.len(), stride);
    for (panel, weights) in weights.chunks(PANEL).enumerate() {
        let (start, length) = (panel * PANEL, weights.len());
        with_scratch([rows * length], |[scaled]| {
            for (row, scaled) in scaled.chunks_exact_mut(length).enumerate() {
                let line = &entries[(first + row) * stride + start..][..length];
                map(scaled, [line, weights], |[entry, weight]| entry * weight);
            }
            faer::linalg::matmul::matmul(
                MatMut::from_row_major_slice_mut(out, rows, size).subcols_mut(first, size - first),
                Accum::Add,
                MatRef::from_row_major_slice(scaled, rows, length),
                all.submatrix(first, start, size - first, length).transpose(),
                1.0,
                Par::Seq,
            );
        });
    }
}
