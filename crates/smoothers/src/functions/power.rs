//! f(z) = the sum of |z - shift|^p, for p in (1, 2].
//!
//! Its conjugate is `<shift, u>` plus the sum of (p - 1) (|u| / p)^(p / (p - 1)).

use crate::coefficients::Sign;
use crate::{Coefficients, Description, Function, InvalidFunction, Step};
use smoothbench_linalg::{Operand, map, sum};

/// The p-th power of an lp distance.
#[derive(Clone, Debug)]
pub struct Power {
    dimension: usize,
    exponent: f64,
    shift: Coefficients,
}

impl Power {
    /// # Errors
    /// If the exponent is outside (1, 2], or the shift is not finite or of the wrong length.
    pub fn new(
        dimension: usize,
        exponent: f64,
        shift: impl Into<Coefficients>,
    ) -> Result<Self, InvalidFunction> {
        if !(exponent > 1.0 && exponent <= 2.0) {
            return Err(InvalidFunction(format!(
                "the exponent must be above 1 and at most 2, not {exponent}"
            )));
        }
        Ok(Self {
            dimension,
            exponent,
            shift: shift.into().checked("the shift", dimension, Sign::Any)?,
        })
    }
}

/// The r with r + step f'(r) = level, and f'(r). In s = ln |r| the equation is convex and nearly
/// linear, so Newton's method falls to the root from above in a few steps.
fn balance(p: f64, step: f64, level: f64) -> (f64, f64) {
    if level == 0.0 {
        return (0.0, 0.0);
    }
    let (goal, weight) = (level.abs().ln(), (step * p).ln());
    let mut log = goal.min((goal - weight) / (p - 1.0));
    for _ in 0..50 {
        let (own, slope) = ((log - goal).exp(), (weight + (p - 1.0) * log - goal).exp());
        let change = (own + slope).ln() * (own + slope) / (own + (p - 1.0) * slope);
        log -= change;
        if change < 1e-9 || change.is_nan() {
            break;
        }
    }
    (log.exp().copysign(level), (p * ((p - 1.0) * log).exp()).copysign(level))
}

impl Function for Power {
    fn dimension(&self) -> usize {
        self.dimension
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(Description::new("power").with("exponent", self.exponent).with("shift", &self.shift))
    }

    fn value(&self, z: &[f64]) -> f64 {
        let p = self.exponent;
        sum(self.dimension, [z.into(), self.shift.operand()], move |[z, shift]| {
            (z - shift).abs().powf(p)
        })
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        let p = self.exponent;
        map(out, [z.into(), self.shift.operand()], move |[z, shift]| {
            (p * (z - shift).abs().powf(p - 1.0)).copysign(z - shift)
        });
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let (p, size) = (self.exponent, step.size);
        map(
            out,
            [point, direction, step.weights, self.shift.operand()],
            move |[z, direction, weight, shift]| {
                shift + balance(p, size * weight, z - size * weight * direction - shift).0
            },
        );
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let (p, size) = (self.exponent, step.size);
        map(
            out,
            [point, direction, step.weights, self.shift.operand()],
            move |[u, direction, weight, shift]| {
                balance(p, 1.0 / (size * weight), u / (size * weight) + direction - shift).1
            },
        );
    }

    fn feasible_scale(&self, _: &[f64]) -> f64 {
        1.0
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        let p = self.exponent;
        sum(self.dimension, [u.into(), self.shift.operand()], move |[u, shift]| {
            scale * u * shift + (p - 1.0) * (scale * u.abs() / p).powf(p / (p - 1.0))
        })
    }

    fn lipschitz(&self) -> f64 {
        f64::INFINITY
    }

    fn pool_weights(&self, _: &mut [f64]) {}

    fn dual_room(&self, _: &[f64], out: &mut [f64]) {
        out.fill(1.0);
    }
}
