//! Solving with C'DC + E, for some columns C of K and diagonal D and E.

use crate::methods::certified::linear::Linear;
use smoothbench_linalg::factor::Cholesky;
use smoothbench_linalg::{Columns, Gram, Operand};

pub(super) struct Hessian<'a> {
    factor: Cholesky,
    /// If the factor is that of 1 / D + C C' / E, by Woodbury's identity.
    wide: Option<Wide<'a>>,
}

/// The columns, those of C with 1 / E, and the rows.
type Wide<'a> = (&'a Columns<'a>, Vec<(usize, f64)>, usize);

impl<'a> Hessian<'a> {
    pub(super) fn by_columns(
        all: &Columns,
        chosen: Vec<usize>,
        metric: Operand,
        ridge: Vec<f64>,
    ) -> Self {
        let mut factor = Cholesky::new(chosen.len());
        factor.factorise(|matrix| {
            all.gram(&chosen, metric, matrix);
            let diagonal = matrix.iter_mut().step_by(chosen.len() + 1);
            diagonal.zip(ridge).for_each(|(entry, ridge)| *entry = *entry * (1.0 + 1e-13) + ridge);
        });
        Self { factor, wide: None }
    }

    /// An intercept, whose E is 0, gets a share of the least of the others.
    pub(super) fn by_rows(
        (linear, all): (Linear, &'a Columns),
        chosen: Vec<usize>,
        metric: Operand,
        ridge: Vec<f64>,
    ) -> Self {
        let least = ridge.iter().copied().filter(|&own| own > 0.0).fold(f64::MAX, f64::min);
        let inverses = Vec::from_iter(
            chosen.into_iter().zip(ridge).map(|(at, own)| (at, 1.0 / own.max(1e-4 * least))),
        );
        let (rows, mut weights) = (linear.operator.rows(), vec![0.0; linear.norms.len()]);
        inverses.iter().for_each(|&(at, inverse)| weights[at] = inverse);
        let mut factor = Cholesky::new(rows);
        factor.factorise(|matrix| {
            Gram::new(linear.operator, false).expect("K is stored").form(&weights, matrix);
            matrix
                .iter_mut()
                .step_by(rows + 1)
                .enumerate()
                .for_each(|(row, entry)| *entry += 1.0 / metric.at(row));
        });
        Self { factor, wide: Some((all, inverses, rows)) }
    }

    /// Replaces a right-hand side by the solution.
    pub(super) fn solve(&self, vector: &mut [f64]) {
        let Some((all, inverses, rows)) = &self.wide else { return self.factor.solve(vector) };
        let mut image = vec![0.0; *rows];
        inverses
            .iter()
            .zip(&*vector)
            .for_each(|(&(at, inverse), entry)| all.line(at).add_to(inverse * entry, &mut image));
        self.factor.solve(&mut image);
        for (&(at, inverse), entry) in inverses.iter().zip(vector) {
            *entry = inverse * (*entry - all.line(at).dot(&image));
        }
    }
}
