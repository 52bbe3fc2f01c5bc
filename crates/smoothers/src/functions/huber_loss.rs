//! f(z) = weight times the sum of r^2 / (2 width) where |r| <= width, and |r| - width / 2 elsewhere,
//! with r = z - shift. Its conjugate is `<shift, u>` + width |u|^2 / (2 weight) on [-weight, weight].

use crate::coefficients::Sign;
use crate::function::scale_into_box;
use crate::{Coefficients, Description, Function, InvalidFunction, Step};
use smoothbench_linalg::vector::clip;
use smoothbench_linalg::{Operand, map, sum};

/// Huber's loss: a square near 0, and an absolute value away from it.
#[derive(Clone, Debug)]
pub struct HuberLoss {
    dimension: usize,
    weight: f64,
    width: f64,
    shift: Coefficients,
}

impl HuberLoss {
    /// # Errors
    /// If the weight or the width is not positive, a number not finite, or a list of another length.
    pub fn new(
        dimension: usize,
        weight: f64,
        width: f64,
        shift: impl Into<Coefficients>,
    ) -> Result<Self, InvalidFunction> {
        Ok(Self {
            dimension,
            weight: Sign::Positive.check("the weight", weight)?,
            width: Sign::Positive.check("the width", width)?,
            shift: shift.into().checked("the shift", dimension, Sign::Any)?,
        })
    }
}

impl Function for HuberLoss {
    fn dimension(&self) -> usize {
        self.dimension
    }

    fn description(&self) -> Option<Description<'_>> {
        let own = Description::new("huber").with("weight", self.weight).with("width", self.width);
        Some(own.with("shift", &self.shift))
    }

    fn value(&self, z: &[f64]) -> f64 {
        let (width, inverse) = (self.width, 1.0 / self.width);
        self.weight
            * sum(self.dimension, [z.into(), self.shift.operand()], move |[z, shift]| {
                let slope = clip((z - shift) * inverse, -1.0, 1.0);
                slope * (z - shift - 0.5 * width * slope)
            })
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        let (weight, inverse) = (self.weight, 1.0 / self.width);
        map(out, [z.into(), self.shift.operand()], move |[z, shift]| {
            weight * clip((z - shift) * inverse, -1.0, 1.0)
        });
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let (weight, width, size) = (self.weight, self.width, step.size);
        map(
            out,
            [point, direction, step.weights, self.shift.operand()],
            move |[z, d, w, shift]| {
                let (moved, reach) = (z - size * w * d, size * w * weight);
                moved - reach * clip((moved - shift) / (width + reach), -1.0, 1.0)
            },
        );
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let (weight, curvature, size) = (self.weight, self.width / self.weight, step.size);
        map(
            out,
            [point, direction, step.weights, self.shift.operand()],
            move |[u, d, w, shift]| {
                clip((u + size * w * (d - shift)) / (1.0 + size * w * curvature), -weight, weight)
            },
        );
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        scale_into_box(u, Operand::Constant(-self.weight), Operand::Constant(self.weight))
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        let half = 0.5 * scale * self.width / self.weight;
        scale
            * sum(self.dimension, [u.into(), self.shift.operand()], move |[u, b]| {
                u * (b + half * u)
            })
    }

    fn second_derivatives(&self, z: &[f64], out: &mut [f64]) -> bool {
        let (width, inside) = (self.width, self.weight / self.width);
        map(out, [z.into(), self.shift.operand()], move |[z, shift]| {
            if (z - shift).abs() <= width { inside } else { 0.0 }
        });
        true
    }

    fn targets(&self) -> Option<Operand<'_>> {
        Some(self.shift.operand())
    }

    fn retargeted(&self, targets: Vec<f64>) -> Option<Box<dyn Function>> {
        Some(Box::new(Self::new(self.dimension, self.weight, self.width, targets).ok()?))
    }

    fn lipschitz(&self) -> f64 {
        self.weight * (self.dimension as f64).sqrt()
    }

    fn smoothness(&self) -> Option<f64> {
        Some(self.weight / self.width)
    }

    fn pool_weights(&self, _: &mut [f64]) {}

    fn dual_room(&self, u: &[f64], out: &mut [f64]) {
        let weight = self.weight;
        map(out, [u], move |[u]| (weight - u.abs()).max(0.0));
    }
}
