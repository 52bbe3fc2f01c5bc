//! What the methods for linear models share: the parts of such a problem, and the cost of work on it.

use super::newton::system::{LARGEST, by_columns};
use smoothbench_linalg::{Operand, Operator, stored_entries};
use smoothbench_problems::Problem;
use smoothbench_smoothers::ElasticNet;

/// Rough costs in nanoseconds, which only ever get compared with each other: an entry of a sparse
/// and of a dense product, and a multiplication in a factorisation.
pub(super) const SPARSE_ENTRY: f64 = 0.8;
pub(super) const DENSE_ENTRY: f64 = 0.25;
pub(super) const FACTOR_ENTRY: f64 = 0.06;
/// A Newton solve takes about this many steps, each with this many products, and this cost for a
/// row or a column.
const NEWTON_STEPS: f64 = 18.0;
const NEWTON_PRODUCTS: f64 = 10.0;
const NEWTON_LINE: f64 = 40.0;

/// A problem whose K is one stored matrix, and whose g is an elastic net about 0.
#[derive(Clone, Copy)]
pub(super) struct Linear<'a> {
    pub(super) operator: &'a dyn Operator,
    pub(super) l1: Operand<'a>,
    pub(super) l2: Operand<'a>,
    /// Of each column, and the same without its wild entries.
    pub(super) norms: &'a [f64],
    pub(super) usual: &'a [f64],
    pub(super) entries: f64,
    /// The cost of an entry in a product.
    pub(super) rate: f64,
}

impl<'a> Linear<'a> {
    pub(super) fn of(problem: &'a Problem) -> Option<Self> {
        let operator = problem.operator();
        let entries = stored_entries(operator)? as f64;
        let [l1, l2, centre] = problem.penalty().downcast().map(ElasticNet::parts)?;
        let rate = if operator.dense().is_some() { DENSE_ENTRY } else { SPARSE_ENTRY };
        let [norms, usual] = problem.column_norms().filter(|_| is_zero(centre))?;
        Some(Self { operator, l1, l2, norms, usual, entries, rate })
    }

    /// The cost of a product with K, and of a look at both of its sides.
    pub(super) fn pass(self) -> f64 {
        self.rate * self.entries + 2.0 * (self.operator.rows() + self.norms.len()) as f64
    }

    /// The columns that have no l1 weight, or whose weight in x is not 0.
    pub(super) fn in_use(self, x: &[f64]) -> Vec<usize> {
        (0..x.len())
            .filter(|&at| x[at] != 0.0 || (self.l1.at(at) == 0.0 && self.norms[at] > 0.0))
            .collect()
    }

    /// Of the other columns, up to `most` that are furthest past `share` of their l1 weight, given
    /// K'u. Also how many are past all of it.
    pub(super) fn most_wanted(
        self,
        x: &[f64],
        slope: &[f64],
        share: f64,
        most: usize,
    ) -> (Vec<usize>, usize) {
        let is_wanted = |&at: &usize| {
            slope[at].abs() > share * self.l1.at(at) && x[at] == 0.0 && self.l1.at(at) > 0.0
        };
        let scored = (0..x.len())
            .filter(is_wanted)
            .map(|at| ((slope[at].abs() - self.l1.at(at)) / self.norms[at], at));
        let mut scored = Vec::from_iter(scored);
        let past = scored.iter().filter(|own| own.0 > 0.0).count();

        if scored.len() > most {
            scored.select_nth_unstable_by(most, |a, b| b.0.total_cmp(&a.0).then(a.1.cmp(&b.1)));
            scored.truncate(most);
        }
        let mut chosen = Vec::from_iter(scored.iter().map(|own| own.1));
        chosen.sort_unstable();
        (chosen, past)
    }
}

pub(super) fn is_zero(weights: Operand) -> bool {
    match weights {
        Operand::Constant(weight) => weight == 0.0,
        Operand::Each(weights) => weights.iter().all(|&weight| weight == 0.0),
    }
}

/// The cost of forming and factorising a Gram matrix of this size from lines of equal length.
pub(super) fn gram_cost(size: usize, lines: usize, entries: f64, is_sparse: bool) -> f64 {
    let rate = if is_sparse { SPARSE_ENTRY } else { FACTOR_ENTRY };
    let size = size as f64;
    rate * entries * entries / (2 * lines.max(1)) as f64
        + entries
        + size * size * (2.0 + FACTOR_ENTRY * size / 6.0)
}

/// The cost of a Newton solve on a matrix of this shape.
pub(super) fn newton_cost((rows, columns): (usize, usize), entries: f64, is_sparse: bool) -> f64 {
    let (size, lines) = if by_columns(rows, columns) { (columns, rows) } else { (rows, columns) };
    if size > LARGEST {
        return f64::INFINITY;
    }
    let products = NEWTON_PRODUCTS * entries * DENSE_ENTRY;
    NEWTON_STEPS
        * (gram_cost(size, lines, entries, is_sparse)
            + products
            + NEWTON_LINE * (rows + columns) as f64)
}

/// That on the whole of K, which is infinite unless K stores its entries.
pub(super) fn whole_newton_cost(operator: &dyn Operator) -> f64 {
    let shape = (operator.rows(), operator.columns());
    stored_entries(operator).map_or(f64::INFINITY, |entries| {
        newton_cost(shape, entries as f64, operator.dense().is_none())
    })
}
