//! g(x) + `<c, x>`. Its conjugate is g*(u - c).

use crate::coefficients::Sign;
use crate::{Coefficients, Description, Function, InvalidFunction, Part, Step};
use smoothbench_linalg::{Operand, map, sum, update, with_scratch};

/// A function plus a linear term.
#[derive(Clone, Debug)]
pub struct Tilted<F> {
    function: F,
    slope: Coefficients,
}

impl<F: Function> Tilted<F> {
    /// `function` plus `<slope, x>`.
    ///
    /// # Errors
    /// If the slope is not finite or of the wrong length.
    pub fn new(function: F, slope: impl Into<Coefficients>) -> Result<Self, InvalidFunction> {
        Ok(Self {
            slope: slope.into().checked("the slope", function.dimension(), Sign::Any)?,
            function,
        })
    }

    /// Lends `job` the vector factor values + sign c.
    fn with_sum<R>(
        &self,
        (factor, values): (f64, Operand),
        sign: f64,
        job: impl FnOnce(&[f64]) -> R,
    ) -> R {
        with_scratch([self.dimension()], |[total]| {
            map(total, [values, self.slope.operand()], move |[value, slope]| {
                factor * value + sign * slope
            });
            job(total)
        })
    }
}

impl<F: Function> Function for Tilted<F> {
    fn dimension(&self) -> usize {
        self.function.dimension()
    }

    fn working_memory(&self) -> f64 {
        self.function.working_memory()
    }

    fn description(&self) -> Option<Description<'_>> {
        let terms = Part::Functions(vec![&self.function]);
        Some(Description::new("tilted").with("terms", terms).with("slope", &self.slope))
    }

    fn value(&self, x: &[f64]) -> f64 {
        self.function.value(x)
            + sum(x.len(), [x.into(), self.slope.operand()], |[x, slope]| x * slope)
    }

    fn subgradient(&self, x: &[f64], out: &mut [f64]) {
        self.function.subgradient(x, out);
        update(out, [self.slope.operand()], |own, [slope]| own + slope);
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        self.with_sum((1.0, direction), 1.0, |direction| {
            self.function.descend(step, point, direction.into(), out)
        });
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        self.with_sum((1.0, point), -1.0, |point| {
            self.function.ascend(step, point.into(), direction, out)
        });
        update(out, [self.slope.operand()], |own, [slope]| own + slope);
    }

    /// The domain need not hold 0, so only u itself is tried.
    fn feasible_scale(&self, u: &[f64]) -> f64 {
        f64::from(self.conjugate_inside(1.0, u).is_finite())
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        self.with_sum((scale, u.into()), -1.0, |u| self.function.conjugate(u))
    }

    fn lipschitz(&self) -> f64 {
        self.function.lipschitz()
            + sum(self.dimension(), [self.slope.operand()], |[slope]| slope * slope).sqrt()
    }

    fn strong_convexity(&self) -> f64 {
        self.function.strong_convexity()
    }

    fn pool_weights(&self, weights: &mut [f64]) {
        self.function.pool_weights(weights);
    }
}
