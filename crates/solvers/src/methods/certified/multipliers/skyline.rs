//! K'WK plus a diagonal, and its Cholesky factor. Each row is kept from its first entry to the
//! diagonal, so a band costs only its width.

use smoothbench_linalg::vector::{add_scaled, dot};
use sprs::CsMat;

/// A pivot below this share of its diagonal entry is rounding, and is raised to it.
const LEAST_PIVOT: f64 = 1e-15;

pub(super) struct Skyline {
    /// For each row, its first column and where that is in `entries`.
    rows: Vec<(usize, usize)>,
    entries: Vec<f64>,
}

impl Skyline {
    pub(super) fn of(matrix: &CsMat<f64>) -> Self {
        let mut rows = Vec::from_iter((0..matrix.cols()).map(|row| (row, 0)));
        for line in matrix.outer_iterator() {
            let columns = line.indices();
            columns.iter().for_each(|&column| rows[column].0 = rows[column].0.min(columns[0]));
        }
        let mut length = 0;
        for (row, (first, place)) in rows.iter_mut().enumerate() {
            (*place, length) = (length, length + row + 1 - *first);
        }
        Self { rows, entries: vec![0.0; length] }
    }

    /// Factorises K'WK + D, for the diagonals W and D.
    pub(super) fn factorise(&mut self, matrix: &CsMat<f64>, weights: &[f64], diagonal: &[f64]) {
        let Self { rows, entries } = self;
        entries.fill(0.0);
        for (line, &weight) in matrix.outer_iterator().zip(weights).filter(|own| *own.1 > 0.0) {
            for (count, (row, value)) in line.iter().enumerate() {
                let ((first, place), factor) = (rows[row], weight * value);
                for (column, other) in line.iter().take(count + 1) {
                    entries[place + column - first] += factor * other;
                }
            }
        }
        for (row, &(first, place)) in rows.iter().enumerate() {
            let (done, rest) = entries.split_at_mut(place);
            for (column, &(other_first, other_place)) in rows[..row].iter().enumerate().skip(first)
            {
                let (other, shared) = (&done[other_place..], first.max(other_first));
                let known = dot(
                    &rest[shared - first..column - first],
                    &other[shared - other_first..column - other_first],
                );
                rest[column - first] = (rest[column - first] - known) / other[column - other_first];
            }
            let (before, whole) = (&rest[..row - first], rest[row - first] + diagonal[row]);
            rest[row - first] = (whole - dot(before, before)).max(LEAST_PIVOT * whole).sqrt();
        }
    }

    /// Replaces a right-hand side by the solution.
    pub(super) fn solve(&self, x: &mut [f64]) {
        let lines = self.rows.iter().enumerate().map(|(row, &(first, place))| {
            (row, first, &self.entries[place..][..row - first], self.entries[place + row - first])
        });
        for (row, first, before, pivot) in lines.clone() {
            x[row] = (x[row] - dot(before, &x[first..row])) / pivot;
        }
        for (row, first, before, pivot) in lines.rev() {
            x[row] /= pivot;
            let value = x[row];
            add_scaled(&mut x[first..row], -value, before);
        }
    }
}

#[test]
fn it_solves_a_system_with_a_ragged_outline() {
    // With W = (1, 2) and D = 1, the matrix has the rows (2, 2, 0), (2, 7, -2) and (0, -2, 3).
    let matrix = CsMat::new((2, 3), vec![0, 2, 4], vec![0, 1, 1, 2], vec![1.0, 2.0, 1.0, -1.0]);
    let (mut skyline, mut x) = (Skyline::of(&matrix), [6.0, 10.0, 5.0]);
    skyline.factorise(&matrix, &[1.0, 2.0], &[1.0; 3]);
    skyline.solve(&mut x);
    assert_eq!(skyline.entries.len(), 5);
    assert!(smoothbench_linalg::vector::distance(&x, &[1.0, 2.0, 3.0]) < 1e-14, "{x:?}");
}
