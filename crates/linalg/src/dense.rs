//! Dense matrices, stored in lines: by default along their longer side, so that every inner loop is long.

use crate::Aligned;
use crate::sweep::LANES;

/// A matrix changes its order this many lines at a time.
pub(crate) const TILE: usize = 16;

/// A dense matrix.
#[derive(Clone, Debug)]
pub struct Dense {
    pub(crate) rows: usize,
    pub(crate) columns: usize,
    /// The lines, each padded to whole cache lines.
    pub(crate) memory: Aligned,
    pub(crate) stride: usize,
    pub(crate) lines_are_rows: bool,
}

impl Dense {
    /// The matrix with `entry(row, column)` in each place, asked for row by row.
    pub fn from_fn(
        rows: usize,
        columns: usize,
        mut entry: impl FnMut(usize, usize) -> f64,
    ) -> Self {
        let mut matrix = Self::with_room(rows, columns, 0, columns >= rows);
        for row in 0..rows {
            for column in 0..columns {
                matrix.set(row, column, entry(row, column));
            }
        }
        matrix
    }

    /// A matrix stored row by row whatever its shape, for methods that visit single rows. `fill`
    /// gets each row's number and its entries, which are zero.
    pub fn by_rows(rows: usize, columns: usize, mut fill: impl FnMut(usize, &mut [f64])) -> Self {
        let mut matrix = Self::with_room(rows, columns, 0, true);
        (0..rows).for_each(|row| fill(row, &mut matrix.memory[row * matrix.stride..][..columns]));
        matrix
    }

    /// Zeros, with room for `spare` more columns.
    pub(crate) fn with_room(
        rows: usize,
        columns: usize,
        spare: usize,
        lines_are_rows: bool,
    ) -> Self {
        let (lines, length) =
            if lines_are_rows { (rows, columns + spare) } else { (columns + spare, rows) };
        let stride = length.next_multiple_of(LANES);
        Self { rows, columns, memory: Aligned::zeros(stride * lines), stride, lines_are_rows }
    }

    /// The number of lines, and their length.
    #[inline(always)]
    pub(crate) fn sides(&self) -> (usize, usize) {
        if self.lines_are_rows { (self.rows, self.columns) } else { (self.columns, self.rows) }
    }

    /// A row or a column, whichever it is stored by.
    #[inline(always)]
    pub(crate) fn line(&self, at: usize) -> &[f64] {
        &self.memory[at * self.stride..][..self.sides().1]
    }

    /// One entry.
    pub fn get(&self, row: usize, column: usize) -> f64 {
        self.memory[self.place(row, column)]
    }

    pub(crate) fn set(&mut self, row: usize, column: usize, value: f64) {
        let place = self.place(row, column);
        self.memory[place] = value;
    }

    fn place(&self, row: usize, column: usize) -> usize {
        assert!(row < self.rows && column < self.columns, "no such entry");
        let (line, at) = if self.lines_are_rows { (row, column) } else { (column, row) };
        line * self.stride + at
    }
}
