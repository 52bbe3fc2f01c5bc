//! f(z) = sum of max(lower (z - shift), upper (z - shift)), with lower <= 0 <= upper.
//!
//! This is the l1 norm and the absolute, hinge and quantile losses. Its conjugate is
//! `<shift, u>` on the box [lower, upper].

use crate::coefficients::{Sign, beside};
use crate::function::scale_into_box;
use crate::smoothing::{barrier::boxed::BoxBarrier, entropy::LogCosh, huber::Huber};
use crate::{Coefficients, Description, Function, InvalidFunction, Smoother, Smoothing, Step};
use smoothbench_linalg::vector::{at_least, clip};
use smoothbench_linalg::{Operand, map, sum};

/// A sum of functions with one kink each.
#[derive(Clone, Debug)]
pub struct PiecewiseLinear {
    dimension: usize,
    lower: Coefficients,
    upper: Coefficients,
    shift: Coefficients,
}

impl PiecewiseLinear {
    /// Slope `lower` to the left of `shift` and `upper` to its right.
    ///
    /// # Errors
    /// If a number is not finite, a slope has the wrong sign or a list the wrong length.
    pub fn new(
        dimension: usize,
        lower: impl Into<Coefficients>,
        upper: impl Into<Coefficients>,
        shift: impl Into<Coefficients>,
    ) -> Result<Self, InvalidFunction> {
        Ok(Self {
            dimension,
            upper: upper.into().checked("the upper slope", dimension, Sign::NotNegative)?,
            lower: lower.into().checked("the lower slope", dimension, Sign::NotPositive)?,
            shift: shift.into().checked("the shift", dimension, Sign::Any)?,
        })
    }

    /// The sum of weight |z - shift|.
    ///
    /// # Errors
    /// As for [`Self::new`].
    pub fn absolute(
        dimension: usize,
        weight: impl Into<Coefficients>,
        shift: impl Into<Coefficients>,
    ) -> Result<Self, InvalidFunction> {
        let weight = weight.into();
        Self::new(dimension, weight.map(|weight| -weight), weight, shift)
    }

    /// The lower slopes, the upper slopes and the shifts.
    #[doc(hidden)]
    pub fn parts(&self) -> [Operand<'_>; 3] {
        [self.lower.operand(), self.upper.operand(), self.shift.operand()]
    }

    /// `first`, then the parts.
    pub(crate) fn beside<'a>(&'a self, first: &'a [f64]) -> [Operand<'a>; 4] {
        beside(first, self.parts())
    }
}

impl Function for PiecewiseLinear {
    fn dimension(&self) -> usize {
        self.dimension
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(
            Description::new("piecewise-linear")
                .with("lower", &self.lower)
                .with("upper", &self.upper)
                .with("shift", &self.shift),
        )
    }

    fn value(&self, z: &[f64]) -> f64 {
        sum(self.dimension, self.beside(z), |[z, lower, upper, shift]| {
            at_least(lower * (z - shift), upper * (z - shift))
        })
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        map(out, self.beside(z), |[z, lower, upper, shift]| {
            (if z < shift { lower } else { 0.0 }) + (if z > shift { upper } else { 0.0 })
        });
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let ([lower, upper, shift], size) = (self.parts(), step.size);
        let inputs = [point, direction, step.weights, lower, upper, shift];
        map(out, inputs, move |[z, direction, weight, lower, upper, shift]| {
            let step = size * weight;
            let offset = z - step * direction - shift;
            shift + (offset - clip(offset, step * lower, step * upper))
        });
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let ([lower, upper, shift], size) = (self.parts(), step.size);
        let inputs = [point, direction, step.weights, lower, upper, shift];
        map(out, inputs, move |[u, direction, weight, lower, upper, shift]| {
            clip(u + size * weight * (direction - shift), lower, upper)
        });
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        let [lower, upper, _] = self.parts();
        scale_into_box(u, lower, upper)
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        scale * sum(self.dimension, [u.into(), self.shift.operand()], |[u, shift]| u * shift)
    }

    fn targets(&self) -> Option<Operand<'_>> {
        Some(self.shift.operand())
    }

    fn retargeted(&self, targets: Vec<f64>) -> Option<Box<dyn Function>> {
        Some(Box::new(
            Self::new(self.dimension, self.lower.clone(), self.upper.clone(), targets).ok()?,
        ))
    }

    fn lipschitz(&self) -> f64 {
        let slopes = [self.lower.operand(), self.upper.operand()];
        sum(self.dimension, slopes, |[lower, upper]| at_least(lower * lower, upper * upper)).sqrt()
    }

    fn pool_weights(&self, _: &mut [f64]) {}

    fn dual_room(&self, u: &[f64], out: &mut [f64]) {
        map(out, self.beside(u), |[u, lower, upper, _]| (u - lower).min(upper - u).max(0.0));
    }

    fn smoother(&self, kind: Smoothing) -> Option<Box<dyn Smoother + '_>> {
        match kind {
            Smoothing::Quadratic => Some(Box::new(Huber(self, self.parts()))),
            Smoothing::Entropy => Some(Box::new(LogCosh(self.dimension, self.parts()))),
            Smoothing::Barrier => Some(Box::new(BoxBarrier::new(self, self.parts(), 0.0))),
            _ => None,
        }
    }
}
