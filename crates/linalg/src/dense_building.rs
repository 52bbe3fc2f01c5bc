//! Dense matrices made from others, and changed in place.

use crate::dense::TILE;
use crate::vector::scale;
use crate::{Dense, Operand, update};

impl Dense {
    /// In the order of [`Self::from_fn`], with room for one more column. `fill` gets the rows from
    /// the last to the first, as zeros, so that their source can shrink while this grows.
    pub(crate) fn from_last_row(
        rows: usize,
        columns: usize,
        mut fill: impl FnMut(usize, &mut [f64]),
    ) -> Self {
        let mut matrix = Self::with_room(rows, columns, 1, columns >= rows);
        let mut tile = vec![0.0; if matrix.lines_are_rows { 0 } else { TILE * columns }];
        for top in (0..rows).step_by(TILE).rev() {
            let (part, stride) = (top..rows.min(top + TILE), matrix.stride);
            if matrix.lines_are_rows {
                part.rev().for_each(|row| fill(row, &mut matrix.memory[row * stride..][..columns]));
                continue;
            }
            tile.fill(0.0);
            part.clone()
                .rev()
                .for_each(|row| fill(row, &mut tile[(row - top) * columns..][..columns]));
            for at in 0..columns {
                let line = &mut matrix.memory[at * stride..][part.clone()];
                line.iter_mut()
                    .zip(tile[at..].iter().step_by(columns))
                    .for_each(|(to, from)| *to = *from);
            }
        }
        matrix
    }

    /// A matrix stored column by column. `fill` gets each column's number and its entries, which are zero.
    #[doc(hidden)]
    pub fn by_columns(
        rows: usize,
        columns: usize,
        mut fill: impl FnMut(usize, &mut [f64]),
    ) -> Self {
        let mut matrix = Self::with_room(rows, columns, 0, false);
        (0..columns).for_each(|at| fill(at, &mut matrix.memory[at * matrix.stride..][..rows]));
        matrix
    }

    /// Writes one column.
    #[doc(hidden)]
    pub fn copy_column(&self, at: usize, out: &mut [f64]) {
        match self.lines_are_rows {
            true => out.iter_mut().enumerate().for_each(|(row, out)| *out = self.line(row)[at]),
            false => out.copy_from_slice(self.line(at)),
        }
    }

    /// The matrix with these columns, stored by rows or by columns.
    pub(crate) fn of_columns(rows: usize, columns: &[&[f64]], by_rows: bool) -> Self {
        if !by_rows {
            return Self::by_columns(rows, columns.len(), |at, out| {
                out.copy_from_slice(columns[at])
            });
        }
        let mut matrix = Self::with_room(rows, columns.len(), 0, true);
        let stride = matrix.stride;
        for top in (0..rows).step_by(TILE) {
            for (at, column) in columns.iter().enumerate() {
                let places = matrix.memory[top * stride + at..].iter_mut().step_by(stride);
                places.zip(&column[top..rows.min(top + TILE)]).for_each(|(to, from)| *to = *from);
            }
        }
        matrix
    }

    /// A copy that is stored row by row.
    pub(crate) fn to_rows(&self) -> Self {
        if self.lines_are_rows {
            return self.clone();
        }
        Self::of_columns(
            self.rows,
            &Vec::from_iter((0..self.columns).map(|at| self.line(at))),
            true,
        )
    }

    /// Some of its rows, followed by `more`, stored in the same order.
    pub(crate) fn of_rows(&self, chosen: &[usize], more: &[Vec<f64>]) -> Self {
        let rows = chosen.len() + more.len();
        if self.lines_are_rows {
            return Self::by_rows(rows, self.columns, |row, out| match chosen.get(row) {
                Some(&own) => out.copy_from_slice(self.line(own)),
                None => out.copy_from_slice(&more[row - chosen.len()]),
            });
        }
        let mut matrix = Self::with_room(rows, self.columns, 0, false);
        for (at, out) in matrix.memory.chunks_exact_mut(matrix.stride).enumerate() {
            let line = self.line(at);
            let entries = chosen.iter().map(|&row| line[row]).chain(more.iter().map(|row| row[at]));
            out.iter_mut().zip(entries).for_each(|(to, from)| *to = from);
        }
        matrix
    }

    /// With a column of ones after the last, in place if there is room.
    pub(crate) fn with_ones(mut self) -> Self {
        let (rows, last) = (self.rows, self.columns);
        let has_room = match self.lines_are_rows {
            true => last < self.stride,
            false => self.memory.len() > last * self.stride,
        };
        if !has_room || self.lines_are_rows != (last + 1 >= rows) {
            return Self::from_fn(
                rows,
                last + 1,
                |row, at| if at < last { self.get(row, at) } else { 1.0 },
            );
        }
        self.columns += 1;
        (0..rows).for_each(|row| self.set(row, last, 1.0));
        self
    }

    pub(crate) fn scale_rows(&mut self, factors: Operand) {
        let (count, length) = self.sides();
        for (at, line) in self.memory.chunks_exact_mut(self.stride.max(1)).take(count).enumerate() {
            match self.lines_are_rows {
                true if factors.at(at) == 1.0 => {}
                true => scale(&mut line[..length], factors.at(at)),
                false => update(&mut line[..length], [factors], |entry, [factor]| factor * entry),
            }
        }
    }
}
