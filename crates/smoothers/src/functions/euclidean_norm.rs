//! f(z) = |z - shift|. Its conjugate is `<shift, u>` on the unit ball.

use crate::coefficients::Sign;
use crate::function::scale_into;
use crate::smoothing::{barrier::round::RoundBarrier, square_root::SquareRoot};
use crate::{Description, Function, InvalidFunction, Moreau, Smoother, Smoothing, Step};
use smoothbench_linalg::vector::{add_scaled, distance, dot, norm, scale};
use smoothbench_linalg::{Operand, map, update};

/// The Euclidean distance to a point.
#[derive(Clone, Debug)]
pub struct EuclideanNorm {
    shift: Vec<f64>,
}

impl EuclideanNorm {
    /// # Errors
    /// If a number is not finite.
    pub fn new(shift: Vec<f64>) -> Result<Self, InvalidFunction> {
        Sign::Any.check_all("the shift", &shift)?;
        Ok(Self { shift })
    }

    /// The point.
    pub fn shift(&self) -> &[f64] {
        &self.shift
    }
}

impl Function for EuclideanNorm {
    fn dimension(&self) -> usize {
        self.shift.len()
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(Description::new("euclidean-norm").with("shift", self.shift()))
    }

    fn value(&self, z: &[f64]) -> f64 {
        distance(z, &self.shift)
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        let length = self.value(z);
        let factor = if length > 0.0 { 1.0 / length } else { 0.0 };
        map(out, [z, &self.shift], move |[z, shift]| factor * (z - shift));
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, -1.0, direction, out);
        let kept = 1.0 - scale_into(step.uniform(), self.value(out));
        update(out, [&self.shift[..]], move |z, [shift]| shift + kept * (z - shift));
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, 1.0, direction, out);
        add_scaled(out, -step.uniform(), &self.shift);
        scale(out, self.feasible_scale(out));
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        scale_into(1.0, norm(u))
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        scale * dot(u, &self.shift)
    }

    fn targets(&self) -> Option<Operand<'_>> {
        Some(self.shift().into())
    }

    fn retargeted(&self, targets: Vec<f64>) -> Option<Box<dyn Function>> {
        Some(Box::new(Self::new(targets).ok()?))
    }

    fn lipschitz(&self) -> f64 {
        1.0
    }

    /// A point that leaves the ball is scaled back, which keeps K'u = 0.
    fn dual_room(&self, _: &[f64], out: &mut [f64]) {
        out.fill(1.0);
    }

    fn smoother(&self, kind: Smoothing) -> Option<Box<dyn Smoother + '_>> {
        match kind {
            Smoothing::Quadratic => Some(Box::new(Moreau::new(self))),
            Smoothing::SquareRoot => Some(Box::new(SquareRoot(self, &self.shift))),
            Smoothing::Barrier => Some(Box::new(RoundBarrier::new(self, &self.shift, None))),
            _ => None,
        }
    }
}
