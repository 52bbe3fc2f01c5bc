//! f(z) = weight h(z - shift). Its conjugate is `<shift, u>` + weight h*(u / weight).

use crate::coefficients::Sign;
use crate::{
    Coefficients, Constants, Description, Function, InvalidFunction, Part, Smoother, Smoothing,
    Step,
};
use smoothbench_linalg::vector::scale;
use smoothbench_linalg::{Operand, map, sum, update, with_scratch};

/// A function with a weight and a shift.
pub struct Moved {
    inner: Box<dyn Function>,
    weight: f64,
    shift: Coefficients,
}

impl Moved {
    /// # Errors
    /// If the weight is not positive, a number not finite, or the shift of another length.
    pub fn new(
        inner: Box<dyn Function>,
        weight: f64,
        shift: impl Into<Coefficients>,
    ) -> Result<Self, InvalidFunction> {
        let shift = shift.into().checked("the shift", inner.dimension(), Sign::Any)?;
        Ok(Self { inner, weight: Sign::Positive.check("the weight", weight)?, shift })
    }

    /// Lends `job` z - shift.
    fn centred<R>(&self, z: Operand, job: impl FnOnce(&[f64]) -> R) -> R {
        if let (Operand::Each(z), Coefficients::Constant(0.0)) = (z, &self.shift) {
            return job(z);
        }
        with_scratch([self.dimension()], |[centred]| {
            map(centred, [z, self.shift.operand()], |[z, shift]| z - shift);
            job(centred)
        })
    }

    /// Lends `job` u / weight.
    fn unweighted<R>(&self, u: Operand, job: impl FnOnce(&[f64]) -> R) -> R {
        let inverse = 1.0 / self.weight;
        with_scratch([self.dimension()], |[unit]| {
            map(unit, [u], move |[u]| u * inverse);
            job(unit)
        })
    }
}

impl Function for Moved {
    fn dimension(&self) -> usize {
        self.inner.dimension()
    }

    fn working_memory(&self) -> f64 {
        self.inner.working_memory()
    }

    fn description(&self) -> Option<Description<'_>> {
        let own = Description::new("moved").with("terms", Part::Functions(vec![&*self.inner]));
        Some(own.with("weight", self.weight).with("shift", &self.shift))
    }

    fn value(&self, z: &[f64]) -> f64 {
        self.weight * self.centred(z.into(), |z| self.inner.value(z))
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        self.centred(z.into(), |z| self.inner.subgradient(z, out));
        scale(out, self.weight);
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, -1.0, direction, out);
        with_scratch([out.len()], |[centred]| {
            map(centred, [out[..].into(), self.shift.operand()], |[z, shift]| z - shift);
            let step = Step { size: step.size * self.weight, ..step };
            self.inner.descend(step, centred[..].into(), Operand::Constant(0.0), out);
        });
        update(out, [self.shift.operand()], |z, [shift]| z + shift);
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        self.centred(direction, |toward| {
            self.inner.ascend_weighted(self.weight, step, point, toward.into(), out)
        });
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        self.unweighted(u.into(), |u| self.inner.feasible_scale(u))
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        scale * sum(u.len(), [u.into(), self.shift.operand()], |[u, shift]| u * shift)
            + self.weight * self.unweighted(u.into(), |u| self.inner.conjugate_inside(scale, u))
    }

    fn second_derivatives(&self, z: &[f64], out: &mut [f64]) -> bool {
        let is_known = self.centred(z.into(), |z| self.inner.second_derivatives(z, out));
        scale(out, self.weight);
        is_known
    }

    fn lipschitz(&self) -> f64 {
        self.weight * self.inner.lipschitz()
    }

    fn smoothness(&self) -> Option<f64> {
        Some(self.weight * self.inner.smoothness()?)
    }

    fn pool_weights(&self, weights: &mut [f64]) {
        self.inner.pool_weights(weights);
    }

    fn dual_room(&self, u: &[f64], out: &mut [f64]) {
        self.unweighted(u.into(), |u| self.inner.dual_room(u, out));
    }

    fn smoother(&self, kind: Smoothing) -> Option<Box<dyn Smoother + '_>> {
        Some(Box::new(MovedSmoother(self, self.inner.smoother(kind)?)))
    }
}

/// weight h_(weight mu)(z - shift), which for a quadratic smoothing is the envelope of f itself.
struct MovedSmoother<'a>(&'a Moved, Box<dyn Smoother + 'a>);

impl Smoother for MovedSmoother<'_> {
    fn constants(&self) -> Constants {
        let inner = self.1.constants();
        Constants { beta: self.0.weight.powi(2) * inner.beta, ..inner }
    }

    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64 {
        let weight = self.0.weight;
        let value = self.0.centred(z.into(), |z| self.1.gradient(weight * smoothing, z, out));
        scale(out, weight);
        weight * value
    }

    fn error(&self, smoothing: f64, z: &[f64]) -> f64 {
        self.0.weight * self.0.centred(z.into(), |z| self.1.error(self.0.weight * smoothing, z))
    }
}
