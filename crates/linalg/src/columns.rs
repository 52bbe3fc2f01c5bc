//! Some columns of a stored matrix, for methods that work on a few of many.

use crate::dense::TILE;
use crate::factor::{View, add_gram};
use crate::{Dense, Gram, Line, Operand, Operator, Sparse, Stored, map, with_scratch};
use sprs::CsMatI;
use std::ops::Range;

/// A dense Gram matrix is summed over this many rows at a time.
const PANEL: usize = 512;

/// The columns that have been fetched so far. A matrix that is stored by columns is not copied.
pub struct Columns<'a> {
    source: Source<'a>,
    height: usize,
    /// For each column, 1 more than its place in `spans`, or 0.
    slots: Vec<u32>,
    /// The batch of each, and its entries in that.
    spans: Vec<(usize, Range<usize>)>,
    /// Rows and values. Those of a dense matrix list no rows.
    batches: Vec<(Vec<u32>, Vec<f64>)>,
}

#[derive(Clone, Copy)]
enum Source<'a> {
    Dense(&'a Dense),
    Sparse(&'a CsMatI<f64, u32>),
    /// All columns are there already.
    Copied {
        is_sparse: bool,
    },
}

impl<'a> Columns<'a> {
    /// Gives nothing unless the operator is one stored matrix.
    pub fn new(matrix: &'a dyn Operator) -> Option<Self> {
        let source =
            matrix.dense().map(Source::Dense).or(matrix.compressed_rows().map(Source::Sparse))?;
        let height = matrix.compressed_rows().map_or(matrix.rows(), |own| own.outer_dims());
        Some(Self {
            source,
            height,
            slots: vec![0; matrix.columns()],
            spans: Vec::new(),
            batches: Vec::new(),
        })
    }

    /// Makes these columns ready, in at most one pass over the matrix.
    pub fn fetch(&mut self, wanted: &[usize]) {
        let mut new = Vec::from_iter(wanted.iter().copied().filter(|&at| self.slots[at] == 0));
        new.sort_unstable();
        new.dedup();
        let (starts, batch) = match self.source {
            _ if new.is_empty() => return,
            Source::Dense(matrix) if matrix.lines_are_rows => gathered(matrix, &new),
            Source::Sparse(matrix) => picked(matrix, &new),
            _ => return,
        };
        for (&at, pair) in new.iter().zip(starts.windows(2)) {
            self.spans.push((self.batches.len(), pair[0]..pair[1]));
            self.slots[at] = self.spans.len() as u32;
        }
        self.batches.push(batch);
    }

    /// These columns, numbered from 0, in some of their rows. Those must be in order.
    pub fn restricted(&self, chosen: &[usize], rows: &[usize]) -> Columns<'static> {
        let is_sparse = self.is_sparse();
        let mut places = vec![u32::MAX; if is_sparse { self.height } else { 0 }];
        (0..).zip(rows).take(places.len()).for_each(|(place, &row)| places[row] = place);
        let (mut kept, mut values, mut spans) = (Vec::new(), Vec::new(), Vec::new());
        for &at in chosen {
            let start = values.len();
            match self.line(at).parts() {
                (None, own) => values.extend(rows.iter().map(|&row| own[row])),
                (Some(indices), own) => {
                    let mut count = start;
                    kept.resize(start + own.len(), 0);
                    values.resize(start + own.len(), 0.0);
                    for (&row, &value) in indices.iter().zip(own) {
                        (kept[count], values[count]) = (places[row as usize], value);
                        count += usize::from(places[row as usize] != u32::MAX);
                    }
                    kept.truncate(count);
                    values.truncate(count);
                }
            }
            spans.push((0, start..values.len()));
        }
        let slots = (1..=chosen.len() as u32).collect();
        Columns {
            source: Source::Copied { is_sparse },
            height: rows.len(),
            slots,
            spans,
            batches: vec![(kept, values)],
        }
    }

    /// # Panics
    /// If the column has not been fetched.
    #[inline]
    #[allow(unsafe_code)]
    pub fn line(&self, column: usize) -> Line<'_> {
        if let Source::Dense(matrix @ Dense { lines_are_rows: false, .. }) = self.source {
            return Line::full(matrix.line(column));
        }
        let (batch, span) = &self.spans[self.slots[column] as usize - 1];
        let (rows, values) = &self.batches[*batch];
        match self.is_sparse() {
            false => Line::full(&values[span.clone()]),
            // SAFETY: the rows were counted off as they were copied, up to the height.
            true => unsafe {
                Line::sparse(&rows[span.clone()], &values[span.clone()], self.height)
            },
        }
    }

    /// Whether the columns list their rows.
    #[inline]
    pub fn is_sparse(&self) -> bool {
        matches!(self.source, Source::Sparse(_) | Source::Copied { is_sparse: true })
    }

    /// The stored entries of these columns.
    pub fn entries(&self, chosen: &[usize]) -> usize {
        chosen.iter().map(|&at| self.line(at).parts().1.len()).sum()
    }

    /// The matrix of these columns, stored row by row if `by_rows` or if it is sparse.
    pub fn matrix(&self, chosen: &[usize], by_rows: bool) -> Stored {
        let lines = Vec::from_iter(chosen.iter().map(|&at| self.line(at)));
        match self.is_sparse() {
            true => Stored::Sparse(Sparse::new(compressed(self.height, &lines))),
            false => {
                let lines = Vec::from_iter(lines.iter().map(|line| line.parts().1));
                Stored::Dense(Dense::of_columns(self.height, &lines, by_rows))
            }
        }
    }

    /// Writes the upper triangle of C'WC, row by row, for these columns C and weights of at least 0.
    pub fn gram(&self, chosen: &[usize], weights: Operand, out: &mut [f64]) {
        if self.is_sparse() {
            let weights = Vec::from_iter((0..self.height).map(|row| weights.at(row)));
            let matrix = self.matrix(chosen, true);
            return Gram::new(&*matrix, true).expect("it is stored").form(&weights, out);
        }
        out.fill(0.0);
        for top in (0..self.height).step_by(PANEL) {
            let rows = top..self.height.min(top + PANEL);
            with_scratch([rows.len(), chosen.len() * rows.len()], |[roots, panel]| {
                map(roots, [weights.part(rows.clone())], |[weight]| weight.sqrt());
                for (&at, scaled) in chosen.iter().zip(panel.chunks_exact_mut(rows.len())) {
                    map(scaled, [&self.line(at).parts().1[rows.clone()], roots], |[a, b]| a * b);
                }
                add_gram(View::new(panel, chosen.len(), rows.len()), out);
            });
        }
    }
}

/// Where each column starts, and the rows and the values of all.
type Batch = (Vec<usize>, (Vec<u32>, Vec<f64>));

/// Some columns of a matrix that is stored by rows.
fn gathered(matrix: &Dense, columns: &[usize]) -> Batch {
    let (rows, mut values) = (matrix.rows, crate::zeros(matrix.rows * columns.len()));
    for top in (0..rows).step_by(TILE) {
        for (&at, line) in columns.iter().zip(values.chunks_exact_mut(rows)) {
            let entries = matrix.memory[top * matrix.stride + at..].iter().step_by(matrix.stride);
            line[top..rows.min(top + TILE)]
                .iter_mut()
                .zip(entries)
                .for_each(|(to, from)| *to = *from);
        }
    }
    ((0..=columns.len()).map(|at| at * rows).collect(), (Vec::new(), values))
}

fn picked(matrix: &CsMatI<f64, u32>, columns: &[usize]) -> Batch {
    let (ends, indices, values) = (matrix.proper_indptr(), matrix.indices(), matrix.data());
    let places = match columns == [matrix.cols() - 1] {
        // An intercept alone needs no search.
        true => {
            let lasts = ends.windows(2).filter(|pair| pair[0] < pair[1]).map(|pair| pair[1] - 1);
            lasts.filter(|&place| indices[place as usize] as usize == columns[0]).collect()
        }
        false => places_of(indices, columns, matrix.cols()),
    };
    let (mut slots, mut starts) = (vec![0u32; matrix.cols()], vec![0; columns.len() + 2]);
    (0..).zip(columns).for_each(|(slot, &at)| slots[at] = slot);
    let owners =
        Vec::from_iter(places.iter().map(|&place| slots[indices[place as usize] as usize]));
    owners.iter().for_each(|&slot| starts[slot as usize + 2] += 1);
    (2..starts.len()).for_each(|slot| starts[slot] += starts[slot - 1]);
    let (mut rows, mut copies, mut row) = (vec![0; places.len()], crate::zeros(places.len()), 0);
    for (&place, &slot) in places.iter().zip(&owners) {
        while ends[row + 1] <= place {
            row += 1;
        }
        let next = &mut starts[slot as usize + 1];
        (rows[*next], copies[*next]) = (row as u32, values[place as usize]);
        *next += 1;
    }
    (starts, (rows, copies))
}

/// The places of the indices that are among `columns`.
fn places_of(indices: &[u32], columns: &[usize], width: usize) -> Vec<u32> {
    let mut is_wanted = vec![0u8; width];
    columns.iter().for_each(|&at| is_wanted[at] = 1);
    let mut places = Vec::new();
    for (first, chunk) in indices.chunks(64).enumerate().map(|(at, chunk)| (64 * at as u32, chunk))
    {
        let mut found = chunk
            .iter()
            .rev()
            .fold(0u64, |found, &at| 2 * found + u64::from(is_wanted[at as usize]));
        while found != 0 {
            places.push(first + found.trailing_zeros());
            found &= found - 1;
        }
    }
    places
}

/// The matrix with these columns, in compressed rows. It stores no zero.
fn compressed(rows: usize, columns: &[Line]) -> CsMatI<f64, u32> {
    let mut starts = vec![0u32; rows + 2];
    columns
        .iter()
        .for_each(|line| line.each(|row, value| starts[row + 2] += u32::from(value != 0.0)));
    (2..starts.len()).for_each(|row| starts[row] += starts[row - 1]);
    let count = starts[rows + 1] as usize;
    let (mut indices, mut values) = (vec![0; count], vec![0.0; count]);
    for (index, line) in (0..).zip(columns) {
        line.each(|row, value| {
            if value != 0.0 {
                let place = starts[row + 1] as usize;
                (indices[place], values[place]) = (index, value);
                starts[row + 1] += 1;
            }
        });
    }
    starts.pop();
    CsMatI::new((rows, columns.len()), starts, indices, values)
}
