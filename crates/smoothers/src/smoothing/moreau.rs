//! The Moreau envelope, which is also Nesterov's smoothing with a quadratic prox function:
//!
//! ```text
//! f_mu(z) = min over x of f(x) + |x - z|^2 / (2 mu) = max over u of <z, u> - f*(u) - (mu / 2) |u|^2
//! ```
//!
//! It is computed from the second form. The first divides a rounding error by mu.

use crate::{Constants, Function, Moreau, Smoother};
use smoothbench_linalg::{Operand, sum};

impl<'a, F: Function + ?Sized> Moreau<'a, F> {
    /// The envelope of `function`.
    pub fn new(function: &'a F) -> Self {
        Self(function)
    }

    /// The prox of `step` times f_mu: a share step / (step + mu) of the way to a longer prox of f.
    pub fn prox(&self, smoothing: f64, step: f64, point: &[f64], out: &mut [f64]) {
        self.0.prox(step + smoothing, point, out);
        let share = step / (step + smoothing);
        smoothbench_linalg::update(out, [point], move |far, [near]| near + share * (far - near));
    }
}

impl<F: Function + ?Sized> Smoother for Moreau<'_, F> {
    fn constants(&self) -> Constants {
        Constants { alpha: 1.0, beta: 0.5 * self.0.lipschitz().powi(2) }
    }

    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64 {
        self.0.ascend((1.0 / smoothing).into(), Operand::Constant(0.0), z.into(), out);
        let paired = sum(z.len(), [z, out], move |[z, u]| u * (z - 0.5 * smoothing * u));
        paired - self.0.conjugate_inside(1.0, out)
    }
}
