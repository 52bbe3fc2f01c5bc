//! f(z) = the largest entry of z. Its conjugate is 0 on the simplex.

use crate::function::descend_by_ascent;
use crate::simplex::{is_on_simplex, mark_top, project_on_simplex};
use crate::smoothing::entropy::LogSumExp;
use crate::{Description, Function, Moreau, Smoother, Smoothing, Step};
use smoothbench_linalg::Operand;
use smoothbench_linalg::vector::largest;

/// The largest entry.
#[derive(Clone, Copy, Debug)]
pub struct Maximum(usize);

impl Maximum {
    /// # Panics
    /// If the dimension is zero.
    pub fn new(dimension: usize) -> Self {
        assert!(dimension > 0, "an empty vector has no largest entry");
        Self(dimension)
    }
}

impl Function for Maximum {
    fn dimension(&self) -> usize {
        self.0
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(Description::new("maximum"))
    }

    fn value(&self, z: &[f64]) -> f64 {
        if z.iter().any(|entry| entry.is_nan()) { f64::NAN } else { largest(z, f64::NEG_INFINITY) }
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        out.copy_from_slice(z);
        mark_top(out);
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        descend_by_ascent(self, step, point, direction, out);
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, 1.0, direction, out);
        project_on_simplex(out);
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        f64::from(is_on_simplex(u))
    }

    fn conjugate_inside(&self, scale: f64, _: &[f64]) -> f64 {
        if scale == 1.0 { 0.0 } else { f64::INFINITY }
    }

    fn lipschitz(&self) -> f64 {
        1.0
    }

    fn smoother(&self, kind: Smoothing) -> Option<Box<dyn Smoother + '_>> {
        match kind {
            Smoothing::Quadratic => Some(Box::new(Moreau::new(self))),
            Smoothing::Entropy => Some(Box::new(LogSumExp(self.0))),
            _ => None,
        }
    }
}
