//! The linear system of a Newton step. With H = diag(1 / D) + w w' and a diagonal E >= 0:
//!
//! ```text
//! H du - K dx = a
//! K'du + E dx = b
//! ```
//!
//! One unknown is eliminated, which leaves a dense matrix as large as the shorter side of K.

use crate::prelude::*;
use crate::solver::Vectors;
use smoothbench_linalg::factor::Cholesky;
use smoothbench_linalg::memory::NUMBER;
use smoothbench_linalg::{Gram, map, sum, update, with_scratch};

/// The most rows of the dense matrix, which then takes 290 MB.
pub(crate) const LARGEST: usize = 6000;
/// Up to this many columns du is eliminated whatever the rows, since that form is the more accurate.
const ALWAYS_BY_COLUMNS: usize = 100;
/// Eliminating dx divides by E, which is kept at least this share of the first diagonal of K'DK.
const FLOOR: f64 = 1e-11;

/// Those of the whole method.
const VECTORS: Vectors = Vectors { primal: 32.0, dual: 28.0 };

type Metric<'a> = (&'a [f64], Option<&'a [f64]>);

/// Whether the dense matrix has a row for each column of K, or else for each row.
pub(crate) fn by_columns(rows: usize, columns: usize) -> bool {
    columns <= rows.max(ALWAYS_BY_COLUMNS)
}

pub(super) struct System<'a> {
    setup: Setup<'a>,
    gram: Gram<'a>,
    cholesky: Cholesky,
    /// When dx is eliminated: |K_j|^2, and 1 / E with its floor.
    wide: Option<(Vec<f64>, Vec<f64>)>,
    floor: Option<f64>,
    /// The work of forming and factorising the matrix, and of one solve with the factor, in passes.
    passes: [f64; 2],
}

impl<'a> System<'a> {
    pub(super) fn new(setup: Setup<'a>) -> Result<Self, Unsupported> {
        let (operator, rows, columns) =
            (setup.problem.operator(), setup.rows(), setup.start().len());
        let tall = by_columns(rows, columns);
        let size = if tall { columns } else { rows };
        if size > LARGEST {
            let cause = format!(
                "newton needs a side of at most {LARGEST}, and the matrix is {rows} x {columns}"
            );
            return Err(Unsupported::new(cause));
        }
        let matrices = NUMBER * (size * size) as f64 + Gram::memory(operator, tall);
        setup.room_for("newton", VECTORS, matrices)?;
        let gram = Gram::new(operator, tall)
            .ok_or_else(|| Unsupported::new("newton needs a stored matrix"))?;
        let entries = operator.compressed_rows().map_or(rows * columns, |matrix| matrix.nnz());
        let wide = if tall {
            None
        } else {
            operator.column_squares().map(|squares| (squares.clone(), squares))
        };
        let side = size as f64;
        let multiply_adds = [gram.work() + side.powi(3) / 6.0, side * side];
        let passes = multiply_adds.map(|work| work / (2 * entries.max(1)) as f64);
        Ok(Self { setup, gram, cholesky: Cholesky::new(size), wide, floor: None, passes })
    }

    /// Whether solutions need refining even far from the optimum.
    pub(super) fn is_approximate(&self) -> bool {
        self.wide.is_some()
    }

    pub(super) fn factorise(&mut self, (metric, tail): Metric, curvature: &[f64]) -> bool {
        self.setup.count(self.passes[0]);
        let Self { setup, gram, cholesky, wide, floor, .. } = self;
        let Some((squares, inverse)) = wide else {
            return cholesky.factorise(|matrix| {
                gram.form(metric, matrix);
                add_diagonal(matrix, curvature.iter().copied());
                if let Some(tail) = tail {
                    with_scratch([curvature.len()], |[pulled]| {
                        setup.adjoint(tail, pulled);
                        add_outer(matrix, -metric[0] * damping(metric[0], tail), pulled);
                    });
                }
            });
        };
        let mean = || sum(metric.len(), [metric], |[entry]| entry) / metric.len() as f64;
        let floor = *floor.get_or_insert_with(|| FLOOR * mean());
        map(inverse, [curvature, squares], move |[curvature, square]| {
            let total = curvature + floor * square;
            if total > 0.0 { 1.0 / total } else { 0.0 }
        });
        cholesky.factorise(|matrix| {
            gram.form(inverse, matrix);
            add_diagonal(matrix, metric.iter().map(|entry| 1.0 / entry));
            if let Some(tail) = tail {
                add_outer(matrix, 1.0, tail);
            }
        })
    }

    /// Solves for (du, dx), given (a, b).
    pub(super) fn solve(
        &self,
        metric: Metric,
        (a, b): (&[f64], &[f64]),
        (du, dx): (&mut [f64], &mut [f64]),
    ) {
        self.setup.count(self.passes[1]);
        match &self.wide {
            None => {
                du.copy_from_slice(a);
                divide(metric, du);
                self.setup.adjoint(du, dx);
                update(dx, [b], |pulled, [b]| b - pulled);
                self.cholesky.solve(dx);
                self.setup.apply(dx, du);
                add_scaled(du, 1.0, a);
                divide(metric, du);
            }
            Some((_, inverse)) => {
                map(dx, [b, inverse], |[b, inverse]| b * inverse);
                self.setup.apply(dx, du);
                add_scaled(du, 1.0, a);
                self.cholesky.solve(du);
                self.setup.adjoint(du, dx);
                update(dx, [b, inverse], |pulled, [b, inverse]| (b - pulled) * inverse);
            }
        }
    }

    /// One round of iterative refinement.
    pub(super) fn refine(
        &self,
        metric: Metric,
        curvature: &[f64],
        (a, b): (&[f64], &[f64]),
        (du, dx): (&mut [f64], &mut [f64]),
    ) {
        with_scratch([a.len(), b.len(), a.len(), b.len()], |[left_a, left_b, more_du, more_dx]| {
            if self.wide.is_none() {
                // du was computed from this equation.
                left_a.fill(0.0);
            } else {
                self.setup.apply(dx, left_a);
                update(left_a, [a, du, metric.0], |image, [a, du, metric]| a + image - du / metric);
                if let Some(tail) = metric.1 {
                    add_scaled(left_a, -dot(tail, du), tail);
                }
            }
            self.setup.adjoint(du, left_b);
            update(left_b, [b, curvature, dx], |pulled, [b, curvature, dx]| {
                b - pulled - curvature * dx
            });
            self.solve(metric, (left_a, left_b), (more_du, more_dx));
            add_scaled(du, 1.0, more_du);
            add_scaled(dx, 1.0, more_dx);
        });
    }
}

/// By Sherman and Morrison, the inverse of H is D (I - damping w w').
fn damping(metric: f64, tail: &[f64]) -> f64 {
    metric / (1.0 + metric * dot(tail, tail))
}

/// Multiplies by the inverse of H.
fn divide((metric, tail): Metric, vector: &mut [f64]) {
    if let Some(tail) = tail {
        add_scaled(vector, -damping(metric[0], tail) * dot(tail, vector), tail);
    }
    update(vector, [metric], |entry, [metric]| entry * metric);
}

fn add_diagonal(matrix: &mut [f64], diagonal: impl ExactSizeIterator<Item = f64>) {
    let entries = matrix.iter_mut().step_by(diagonal.len() + 1);
    entries.zip(diagonal).for_each(|(entry, more)| *entry += more);
}

fn add_outer(matrix: &mut [f64], factor: f64, vector: &[f64]) {
    for (row, entry) in matrix.chunks_exact_mut(vector.len()).zip(vector) {
        add_scaled(row, factor * entry, vector);
    }
}
