//! g(x) = h(x) + (l2 / 2) |x - centre|^2.
//!
//! Its prox is a shorter one of h, and its conjugate is attained at the prox of h / l2 at
//! centre + u / l2.

use crate::coefficients::Sign;
use crate::{Coefficients, Description, Function, InvalidFunction, Part, Step};
use smoothbench_linalg::{Operand, map, sum, update, with_scratch};

/// A function plus a squared distance.
pub struct Ridged {
    inner: Box<dyn Function>,
    l2: f64,
    centre: Coefficients,
}

impl Ridged {
    /// # Errors
    /// If the weight is not positive, a number not finite, or the centre of another length.
    pub fn new(
        inner: Box<dyn Function>,
        l2: f64,
        centre: impl Into<Coefficients>,
    ) -> Result<Self, InvalidFunction> {
        let centre = centre.into().checked("the centre", inner.dimension(), Sign::Any)?;
        Ok(Self { inner, l2: Sign::Positive.check("the l2 weight", l2)?, centre })
    }

    /// out = the minimiser of g(x) + stiffness |x|^2 / 2 - `<pull, x>`, where `pull` is spent.
    fn minimise(&self, stiffness: Operand, pull: &mut [f64], out: &mut [f64]) {
        let l2 = self.l2;
        with_scratch([out.len()], |[steps]| {
            map(steps, [stiffness], move |[stiffness]| 1.0 / (stiffness + l2));
            update(pull, [steps[..].into(), self.centre.operand()], move |pull, [step, centre]| {
                step * (pull + l2 * centre)
            });
            let step = Step { size: 1.0, weights: steps[..].into() };
            self.inner.descend(step, pull[..].into(), Operand::Constant(0.0), out);
        });
    }
}

impl Function for Ridged {
    fn dimension(&self) -> usize {
        self.inner.dimension()
    }

    fn working_memory(&self) -> f64 {
        self.inner.working_memory()
    }

    fn description(&self) -> Option<Description<'_>> {
        let own = Description::new("ridged").with("terms", Part::Functions(vec![&*self.inner]));
        Some(own.with("l2", self.l2).with("centre", &self.centre))
    }

    fn value(&self, x: &[f64]) -> f64 {
        let square = sum(x.len(), [x.into(), self.centre.operand()], |[x, c]| (x - c) * (x - c));
        self.inner.value(x) + 0.5 * self.l2 * square
    }

    fn subgradient(&self, x: &[f64], out: &mut [f64]) {
        self.inner.subgradient(x, out);
        let l2 = self.l2;
        update(out, [x.into(), self.centre.operand()], move |own, [x, c]| own + l2 * (x - c));
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let size = step.size;
        with_scratch([out.len(); 2], |[stiffness, pull]| {
            map(stiffness, [step.weights], move |[weight]| 1.0 / (size * weight));
            map(pull, [point, direction, stiffness[..].into()], |[x, d, stiff]| stiff * x - d);
            self.minimise(stiffness[..].into(), pull, out);
        });
    }

    /// By Moreau's identity.
    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        let size = step.size;
        with_scratch([out.len(); 3], |[steps, pull, x]| {
            step.take(point, 1.0, direction, out);
            pull.copy_from_slice(out);
            map(steps, [step.weights], move |[weight]| size * weight);
            self.minimise(steps[..].into(), pull, x);
            update(out, [&*steps, x], |moved, [step, x]| moved - step * x);
        });
    }

    fn feasible_scale(&self, _: &[f64]) -> f64 {
        1.0
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        with_scratch([u.len(); 2], |[pull, x]| {
            map(pull, [u], move |[u]| scale * u);
            self.minimise(Operand::Constant(0.0), pull, x);
            scale * smoothbench_linalg::vector::dot(u, x) - self.value(x)
        })
    }

    fn lipschitz(&self) -> f64 {
        f64::INFINITY
    }

    fn strong_convexity(&self) -> f64 {
        self.l2 + self.inner.strong_convexity()
    }

    fn pool_weights(&self, weights: &mut [f64]) {
        self.inner.pool_weights(weights);
    }
}
