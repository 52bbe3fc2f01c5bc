//! g(x) = 0 if lower <= x <= upper in every coordinate, and infinity otherwise.
//!
//! Its conjugate is the sum of max(lower u, upper u).

use crate::coefficients::Sign;
use crate::{Coefficients, Description, Function, InvalidFunction, Step};
use smoothbench_linalg::vector::{at_least, clip};
use smoothbench_linalg::{Operand, map, sum};

/// The constraint that x lies in a box.
#[derive(Clone, Debug)]
pub struct Interval {
    dimension: usize,
    lower: Coefficients,
    upper: Coefficients,
}

impl Interval {
    /// # Errors
    /// If a bound is not finite, a list has the wrong length, or the box is empty.
    pub fn new(
        dimension: usize,
        lower: impl Into<Coefficients>,
        upper: impl Into<Coefficients>,
    ) -> Result<Self, InvalidFunction> {
        let lower = lower.into().checked("the lower bound", dimension, Sign::Any)?;
        let upper = upper.into().checked("the upper bound", dimension, Sign::Any)?;
        match (0..dimension).find(|&at| lower.operand().at(at) > upper.operand().at(at)) {
            Some(at) => {
                Err(InvalidFunction(format!("lower bound {} is above its upper bound", at + 1)))
            }
            None => Ok(Self { dimension, lower, upper }),
        }
    }

    fn beside<'a>(&'a self, first: &'a [f64]) -> [Operand<'a>; 3] {
        [first.into(), self.lower.operand(), self.upper.operand()]
    }
}

impl Function for Interval {
    fn dimension(&self) -> usize {
        self.dimension
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(Description::new("interval").with("lower", &self.lower).with("upper", &self.upper))
    }

    fn value(&self, x: &[f64]) -> f64 {
        sum(self.dimension, self.beside(x), |[x, lower, upper]| {
            if lower <= x && x <= upper { 0.0 } else { f64::INFINITY }
        })
    }

    fn subgradient(&self, _: &[f64], out: &mut [f64]) {
        out.fill(0.0);
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let (inputs, size) = (
            [point, direction, step.weights, self.lower.operand(), self.upper.operand()],
            step.size,
        );
        map(out, inputs, move |[x, direction, weight, lower, upper]| {
            clip(x - size * weight * direction, lower, upper)
        });
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let (inputs, size) = (
            [point, direction, step.weights, self.lower.operand(), self.upper.operand()],
            step.size,
        );
        map(out, inputs, move |[u, direction, weight, lower, upper]| {
            let (step, moved) = (size * weight, u + size * weight * direction);
            moved - clip(moved, step * lower, step * upper)
        });
    }

    fn feasible_scale(&self, _: &[f64]) -> f64 {
        1.0
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        scale
            * sum(self.dimension, self.beside(u), |[u, lower, upper]| {
                at_least(lower * u, upper * u)
            })
    }

    fn lipschitz(&self) -> f64 {
        f64::INFINITY
    }

    fn pool_weights(&self, _: &mut [f64]) {}
}
