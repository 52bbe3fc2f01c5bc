//! A sparse matrix in slices (SELL-C-sigma; Kreutzer et al., 2014), for repeated products.
//!
//! Rows of similar length are interleaved eight at a time. The inner loop then has eight
//! independent sums and one branch, where compressed rows mispredict a branch in most rows.
//! Columns are taken in blocks, so that an index has 16 bits and a block of x stays in the cache.
//! Each row is still summed from left to right.
#![allow(unsafe_code)]

use crate::threads::Sharing;
use crate::{Operand, map, with_scratch};
use rayon::prelude::*;
use sprs::CsMatViewI;

const SLICE: usize = 8;
/// The columns in a block. The next index is that of a zero, which pads the shorter rows.
const BLOCK: usize = u16::MAX as usize;
/// Rows are sorted by length within windows of this many, which keeps the writes close together.
const WINDOW: usize = 4096;

#[derive(Clone, Debug)]
pub(crate) struct Sliced {
    rows: usize,
    columns: usize,
    blocks: Vec<Block>,
}

#[derive(Clone, Debug, Default)]
struct Block {
    /// The rows that have entries here, each once.
    order: Vec<u32>,
    /// Where each slice begins, and where the last ends.
    starts: Vec<usize>,
    /// Four to a word: the loop is bound by its loads, and this saves three in eight.
    indices: Vec<[u64; 2]>,
    /// Empty if every entry is 1.
    values: Vec<[f64; SLICE]>,
}

/// The output of a product, whose rows the threads write without overlap.
#[derive(Clone, Copy)]
struct Output(*mut f64);

// SAFETY: a row is in one slice of a block, and a slice goes to one thread.
unsafe impl Sync for Output {}

type Line<'a> = (u32, &'a [u32], &'a [f64]);

impl Sliced {
    /// The outer lines of `matrix` as rows. Without `with_values`, every entry is taken as 1.
    pub(crate) fn new(matrix: CsMatViewI<f64, u32>, with_values: bool) -> Self {
        let (rows, columns) = (matrix.outer_dims(), matrix.inner_dims());
        let mut parts: Vec<Vec<Line>> = vec![Vec::new(); columns.div_ceil(BLOCK)];
        for (row, line) in matrix.outer_iterator().enumerate() {
            let (mut indices, mut values) = line.into_raw_storage();
            while let Some(&first) = indices.first() {
                let block = first as usize / BLOCK;
                let count = indices.partition_point(|&index| index as usize / BLOCK == block);
                parts[block].push((row as u32, &indices[..count], &values[..count]));
                (indices, values) = (&indices[count..], &values[count..]);
            }
        }
        let block =
            |(k, lines)| Block::new(lines, k * BLOCK, BLOCK.min(columns - k * BLOCK), with_values);
        Self { rows, columns, blocks: parts.into_iter().enumerate().map(block).collect() }
    }

    /// About the bytes that [`Self::new`] allocates, with a fifth more for the padding.
    pub(crate) fn memory(rows: usize, columns: usize, entries: usize, with_values: bool) -> f64 {
        let lines = rows.saturating_mul(columns.div_ceil(BLOCK)).min(entries);
        let entry = if with_values { 12.0 } else { 4.0 };
        1.2 * entry * entries as f64 + 2.0 * size_of::<Line>() as f64 * lines as f64
    }

    /// out = the matrix times (x times `factors`, entry by entry)
    pub(crate) fn multiply(&self, x: &[f64], factors: Operand, out: &mut [f64]) {
        assert_eq!((x.len(), out.len()), (self.columns, self.rows));
        out.fill(0.0);
        let out = Output(out.as_mut_ptr());
        for (k, (block, x)) in self.blocks.iter().zip(x.chunks(BLOCK)).enumerate() {
            with_scratch([x.len() + 1], |[padded]| {
                let factors = factors.part(k * BLOCK..k * BLOCK + x.len());
                map(&mut padded[..x.len()], [x.into(), factors], |[x, factor]| x * factor);
                padded[x.len()] = 0.0;
                let (padded, slices) = (&*padded, block.starts.len() - 1);
                // SAFETY: `padded` is as long as the block was built for, plus one, `out` has an
                // entry for each row, and each slice is visited once.
                let visit = |slice| unsafe { block.multiply(slice, padded, &out) };
                if Sharing::of(SLICE * block.indices.len()).is_on() {
                    (0..slices).into_par_iter().with_min_len(slices.div_ceil(32)).for_each(visit);
                } else {
                    (0..slices).for_each(visit);
                }
            });
        }
    }
}

#[inline(always)]
fn unpack(words: &[u64; 2]) -> [u16; SLICE] {
    std::array::from_fn(|lane| (words[lane / 4] >> (16 * (lane % 4))) as u16)
}

impl Block {
    fn new(mut lines: Vec<Line>, first: usize, width: usize, with_values: bool) -> Self {
        for window in lines.chunks_mut(WINDOW) {
            window.sort_by_key(|line| std::cmp::Reverse(line.1.len()));
        }
        let mut starts = vec![0];
        for slice in lines.chunks(SLICE) {
            starts.push(starts[starts.len() - 1] + slice[0].1.len());
        }
        let total = starts[starts.len() - 1];
        let mut indices = vec![[width as u16; SLICE]; total];
        let mut values = vec![[0.0; SLICE]; if with_values { total } else { 0 }];
        for (slice, &start) in lines.chunks(SLICE).zip(&starts) {
            for (lane, &(_, line_indices, line_values)) in slice.iter().enumerate() {
                for (slot, &index) in indices[start..].iter_mut().zip(line_indices) {
                    assert!(
                        (first..first + width).contains(&(index as usize)),
                        "a bad sparse index"
                    );
                    slot[lane] = (index as usize - first) as u16;
                }
                for (slot, &value) in values.iter_mut().skip(start).zip(line_values) {
                    slot[lane] = value;
                }
            }
        }
        let pack =
            |four: &[u16]| four.iter().rev().fold(0, |word, &index| word << 16 | u64::from(index));
        let indices = indices.iter().map(|eight| [pack(&eight[..4]), pack(&eight[4..])]).collect();
        Self { order: lines.iter().map(|line| line.0).collect(), starts, indices, values }
    }

    /// Adds one slice's products to its rows.
    ///
    /// # Safety
    /// `x` has one entry more than the block's width. `out` has the matrix's rows, and no other
    /// thread is at this slice.
    #[inline(always)]
    unsafe fn multiply(&self, slice: usize, x: &[f64], out: &Output) {
        let range = self.starts[slice]..self.starts[slice + 1];
        let rows = &self.order[slice * SLICE..self.order.len().min((slice + 1) * SLICE)];
        // SAFETY: `new` checked each index, and rows come from the matrix.
        let (entry, cell) = (
            |at: u16| unsafe { *x.get_unchecked(at as usize) },
            |row: u32| unsafe { out.0.add(row as usize) },
        );
        // A last slice with too few rows repeats one, whose extra sums are dropped.
        let mut sums: [f64; SLICE] =
            std::array::from_fn(|lane| unsafe { *cell(rows[lane.min(rows.len() - 1)]) });
        if self.values.is_empty() {
            for indices in self.indices[range].iter().map(unpack) {
                (0..SLICE).for_each(|lane| sums[lane] += entry(indices[lane]));
            }
        } else {
            for (indices, values) in
                self.indices[range.clone()].iter().map(unpack).zip(&self.values[range])
            {
                (0..SLICE).for_each(|lane| sums[lane] += values[lane] * entry(indices[lane]));
            }
        }
        for (lane, sum) in sums.into_iter().enumerate() {
            if let Some(&row) = rows.get(lane) {
                unsafe { *cell(row) = sum };
            }
        }
    }
}
