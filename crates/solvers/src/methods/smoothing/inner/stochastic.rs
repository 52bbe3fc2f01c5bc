//! What the inner methods that take mini-batches share.

use crate::finite_sum::{Batches, FiniteSum};
use crate::parts::*;

pub(super) const NEEDS: Needs = Needs { smoother: Some(Smoothing::Quadratic), ..Needs::NOTHING };

/// L grows as 1 / mu, so a step in its units falls with mu, as the CNS paper has it.
pub(super) fn parameters(step: f64) -> Vec<Parameter> {
    let about = "the step times L, the largest Lipschitz constant of one row's gradient";
    vec![Batches::parameter(), Parameter::new("step", Range::Above(0.0), about).default(step)]
}

pub(super) fn finite_sum(problem: &dyn Smoothed) -> &FiniteSum<'_> {
    problem.finite_sum().expect("the method was built on it")
}
