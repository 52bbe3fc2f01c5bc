//! f(z) = sum of max(lower (z + width), 0, upper (z - width)), with lower <= 0 <= upper.
//!
//! Its conjugate is width |u|_1 on the box [lower, upper].

use crate::coefficients::Sign;
use crate::smoothing::barrier::boxed::BoxBarrier;
use crate::{Coefficients, Description, Function, InvalidFunction, Moreau, Part, PiecewiseLinear};
use crate::{Smoother, Smoothing, Step};
use smoothbench_linalg::vector::{at_least, clip, shrink};
use smoothbench_linalg::{Operand, map, sum};

/// A sum of functions that are 0 near 0 and linear on either side.
#[derive(Clone, Debug)]
pub struct DeadZone {
    /// The same function with no width.
    slopes: PiecewiseLinear,
    width: f64,
}

impl DeadZone {
    /// Slope `lower` to the left of `-width` and `upper` to the right of `width`.
    ///
    /// # Errors
    /// If a number is not finite or has the wrong sign, or a list has the wrong length.
    pub fn new(
        dimension: usize,
        lower: impl Into<Coefficients>,
        upper: impl Into<Coefficients>,
        width: f64,
    ) -> Result<Self, InvalidFunction> {
        Ok(Self {
            slopes: PiecewiseLinear::new(dimension, lower, upper, 0.0)?,
            width: Sign::NotNegative.check("the width", width)?,
        })
    }

    /// The inputs of either prox.
    fn beside<'a>(
        &'a self,
        step: Step<'a>,
        [point, direction]: [Operand<'a>; 2],
    ) -> [Operand<'a>; 5] {
        let [lower, upper, _] = self.slopes.parts();
        [point, direction, step.weights, lower, upper]
    }
}

impl Function for DeadZone {
    fn dimension(&self) -> usize {
        self.slopes.dimension()
    }

    fn description(&self) -> Option<Description<'_>> {
        let [lower, upper, _] = self.slopes.parts().map(Part::Numbers);
        Some(
            Description::new("dead-zone")
                .with("lower", lower)
                .with("upper", upper)
                .with("width", self.width),
        )
    }

    fn value(&self, z: &[f64]) -> f64 {
        let width = self.width;
        sum(z.len(), self.slopes.beside(z), move |[z, lower, upper, _]| {
            at_least(lower * shrink(z, width), upper * shrink(z, width))
        })
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        let width = self.width;
        map(out, self.slopes.beside(z), move |[z, lower, upper, _]| {
            (if z < -width { lower } else { 0.0 }) + (if z > width { upper } else { 0.0 })
        });
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let (size, width) = (step.size, self.width);
        map(out, self.beside(step, [point, direction]), move |[z, slope, weight, lower, upper]| {
            let (step, moved) = (size * weight, z - size * weight * slope);
            moved - clip(shrink(moved, width), step * lower, step * upper)
        });
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let (size, width) = (step.size, self.width);
        map(out, self.beside(step, [point, direction]), move |[u, z, weight, lower, upper]| {
            clip(shrink(u + size * weight * z, size * weight * width), lower, upper)
        });
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        self.slopes.feasible_scale(u)
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        scale * self.width * sum(u.len(), [u], |[u]| u.abs())
    }

    fn lipschitz(&self) -> f64 {
        self.slopes.lipschitz()
    }

    fn pool_weights(&self, _: &mut [f64]) {}

    fn dual_room(&self, u: &[f64], out: &mut [f64]) {
        self.slopes.dual_room(u, out);
    }

    fn smoother(&self, kind: Smoothing) -> Option<Box<dyn Smoother + '_>> {
        match kind {
            Smoothing::Quadratic => Some(Box::new(Moreau::new(self))),
            Smoothing::Barrier => {
                Some(Box::new(BoxBarrier::new(self, self.slopes.parts(), self.width)))
            }
            _ => None,
        }
    }
}
