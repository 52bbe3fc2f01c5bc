//! What a bound is asked for with, and what comes back.

use smoothbench_linalg::Operator;
use smoothbench_smoothers::Function;

/// What an entry of K'u may miss its equation by, as a share of the sizes of its terms.
pub(crate) const ROUNDING: f64 = 8.0 * f64::EPSILON;

/// g, f and K.
#[derive(Clone, Copy)]
pub(crate) struct Parts<'a> {
    pub(crate) penalty: &'a dyn Function,
    pub(crate) loss: &'a dyn Function,
    pub(crate) operator: &'a dyn Operator,
}

/// A request for a lower bound on F*.
#[derive(Clone, Copy)]
pub struct Query<'a> {
    /// Any point and its objective, which limit how large a solution can be.
    pub point: &'a [f64],
    /// F there.
    pub objective: f64,
    /// An allowance for rounding of up to this is not worth the work of narrowing it.
    pub slack: f64,
    /// The bound that would close the gap.
    pub wanted: f64,
    /// The passes over K that may be spent on reaching that.
    pub effort: f64,
}

/// A lower bound on F*.
#[derive(Clone, Copy, Debug)]
pub struct Bound {
    /// The dual objective as computed.
    pub value: f64,
    /// How much of it may be due to rounding.
    pub rounding: f64,
    /// Whether the query's effort was spent.
    pub took_effort: bool,
}

impl Bound {
    pub(crate) fn new(value: f64, rounding: f64) -> Self {
        let value = if value.is_finite() { value + 0.0 } else { f64::NEG_INFINITY };
        Self {
            value,
            rounding: if rounding.is_nan() { f64::INFINITY } else { rounding },
            took_effort: false,
        }
    }

    /// A bound whose allowance has been made.
    pub fn proving(value: f64) -> Self {
        Self::new(value, 0.0)
    }

    /// What F* is certain to be at least.
    pub fn proven(self) -> f64 {
        self.value - self.rounding
    }

    /// The one that proves more.
    #[must_use]
    pub fn or(self, other: Self) -> Self {
        let better = if other.proven() > self.proven() { other } else { self };
        Self { took_effort: self.took_effort || other.took_effort, ..better }
    }
}

impl Query<'_> {
    /// The most that |K(x - x*)| is taken to be, given the length of a dual point: residuals that
    /// were longer would cost more than the objective.
    pub(crate) fn radius(&self, dual_norm: f64) -> f64 {
        if dual_norm > 0.0 { 4.0 * self.objective.abs() / dual_norm } else { 0.0 }
    }
}
