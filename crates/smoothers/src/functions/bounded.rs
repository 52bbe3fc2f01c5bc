//! g(x) = l1 |x|_1 where lower <= x <= upper in every coordinate, and infinity elsewhere.
//!
//! Its conjugate is the sum of the largest u x - l1 |x|, which lies at a bound or at 0. An open side
//! needs u <= l1, or u >= -l1.

use crate::coefficients::Sign;
use crate::function::scale_into;
use crate::{Description, Function, InvalidFunction, Step};
use smoothbench_linalg::vector::{at_least, clip, shrink};
use smoothbench_linalg::{Operand, map, sum};

/// An average of feasible points may miss a bound by this share of the bounds' size.
const ROUNDING: f64 = 8.0 * f64::EPSILON;

/// An l1 penalty, which may be 0, on a box that may be open on either side.
#[derive(Clone, Copy, Debug)]
pub struct Bounded {
    dimension: usize,
    l1: f64,
    lower: f64,
    upper: f64,
}

impl Bounded {
    /// # Errors
    /// If the weight is negative or not finite, or the box is empty.
    pub fn new(dimension: usize, l1: f64, lower: f64, upper: f64) -> Result<Self, InvalidFunction> {
        if !(lower <= upper && lower < f64::INFINITY && upper > f64::NEG_INFINITY) {
            return Err(InvalidFunction(format!("no number lies between {lower} and {upper}")));
        }
        Ok(Self { dimension, l1: Sign::NotNegative.check("the l1 weight", l1)?, lower, upper })
    }

    /// The feasible number nearest to 0, and the bounds, with that number for an open side.
    fn corners(&self) -> [f64; 3] {
        let nearest = clip(0.0, self.lower, self.upper);
        [nearest, self.lower, self.upper].map(|x| if x.is_finite() { x } else { nearest })
    }
}

impl Function for Bounded {
    fn dimension(&self) -> usize {
        self.dimension
    }

    fn description(&self) -> Option<Description<'_>> {
        let own = Description::new("bounded").with("l1", self.l1);
        Some(own.with("lower", self.lower).with("upper", self.upper))
    }

    fn value(&self, x: &[f64]) -> f64 {
        let slack = ROUNDING * self.corners().iter().fold(0.0, |most, x| x.abs().max(most));
        let (l1, lower, upper) = (self.l1, self.lower - slack, self.upper + slack);
        sum(self.dimension, [x], move |[x]| {
            if lower <= x && x <= upper { l1 * x.abs() } else { f64::INFINITY }
        })
    }

    fn subgradient(&self, x: &[f64], out: &mut [f64]) {
        let l1 = self.l1;
        map(out, [x], move |[x]| if x == 0.0 { 0.0 } else { l1.copysign(x) });
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let (Self { l1, lower, upper, .. }, size) = (*self, step.size);
        map(out, [point, direction, step.weights], move |[x, direction, weight]| {
            clip(shrink(x - size * weight * direction, size * weight * l1), lower, upper)
        });
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let (Self { l1, lower, upper, .. }, size) = (*self, step.size);
        map(out, [point, direction, step.weights], move |[u, direction, weight]| {
            let (step, moved) = (size * weight, u + size * weight * direction);
            // In this order the result is exactly l1 or -l1 wherever an open side asks for that.
            clip(clip(moved, -l1, l1), moved - step * upper, moved - step * lower)
        });
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        let [below, above] = [self.lower, self.upper].map(f64::is_infinite);
        let pressing =
            u.iter().filter(|&&u| (above && u > 0.0) || (below && u < 0.0) || u.is_nan());
        pressing.map(|u| scale_into(self.l1, u.abs())).fold(1.0, f64::min)
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        let (l1, corners) = (self.l1, self.corners());
        sum(self.dimension, [u], move |[u]| {
            let gain = |x: f64| scale * u * x - l1 * x.abs();
            at_least(gain(corners[0]), at_least(gain(corners[1]), gain(corners[2])))
        })
    }

    fn lipschitz(&self) -> f64 {
        f64::INFINITY
    }

    fn pool_weights(&self, _: &mut [f64]) {}
}
