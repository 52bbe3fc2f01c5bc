//! What it would cost to factorise K'WK, from the operators of a sum.

use super::kind::Kind;
use super::term::{Link, Term};
use crate::problem::FactorCost;
use smoothbench_linalg::{Operator, stored_entries};

/// The most multiply-adds of a factorisation, and the most entries of K, that are worth it.
const MOST_WORK: f64 = 5e8;
const MOST_ENTRIES: f64 = 2e7;

impl FactorCost {
    /// For the terms of f with their numbers of rows, and a vector x. None if it is out of reach.
    pub(super) fn of<'a>(
        terms: impl Iterator<Item = (&'a Term, usize)>,
        length: usize,
    ) -> Option<Self> {
        let length = length as f64;
        let (mut entries, mut work, mut band) = (0.0, 0.0, 1.0_f64);
        for (term, rows) in terms {
            let reach = |link: &Link| match link {
                Link::Difference { order, .. } => *order as f64,
                Link::Convolution(kernel) => kernel.values().len() as f64 - 1.0,
                Link::Mask(_) => 0.0,
                _ => length,
            };
            let own = 1.0 + f64::from(term.kind == Kind::TotalVariation);
            let (rows, width) =
                (rows as f64, length.min(own + term.links.iter().map(reach).sum::<f64>()));
            let filled = match &term.links[..] {
                [Link::Sparse(matrix) | Link::Labelled(matrix, _)] => matrix.nnz() as f64 / rows,
                _ => width,
            };
            (entries, work) = (entries + rows * filled, work + rows * filled * filled / 2.0);
            band = band.max(width);
        }
        Self::of_band(length, entries, work, band)
    }

    /// For a stored matrix.
    pub(crate) fn of_matrix(matrix: &dyn Operator) -> Option<Self> {
        let (entries, length) = (stored_entries(matrix)? as f64, matrix.columns() as f64);
        Self::of_band(length, entries, entries * entries / (2 * matrix.rows()) as f64, length)
    }

    fn of_band(length: f64, entries: f64, mut work: f64, band: f64) -> Option<Self> {
        // The factorisation runs in vector instructions, unlike the sums that form the matrix.
        work += length * band * band / 16.0;
        (work <= MOST_WORK && entries + length * band <= MOST_ENTRIES).then(|| Self {
            entries: entries + length * band,
            steps: 20.0 + work / (entries + length),
        })
    }
}
