//! Nesterov's smoothing of a maximum over the ellipsoid u'Bu <= 1, with u'Bu / 2 as prox function.
//!
//! Its Hessian is at most B^-1 / mu, and beta is 1/2 whatever the ellipsoid's size.

use crate::pencil::Pencil;
use crate::{Constants, Function, Smoother};
use smoothbench_linalg::with_scratch;

/// Of a function, with its shift and its pencil.
pub(crate) struct Ellipsoidal<'a>(
    pub(crate) &'a dyn Function,
    pub(crate) &'a [f64],
    pub(crate) &'a Pencil,
);

impl Smoother for Ellipsoidal<'_> {
    fn constants(&self) -> Constants {
        Constants { alpha: self.0.lipschitz().powi(2), beta: 0.5 }
    }

    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64 {
        self.2.maximise_at(smoothing, z, self.1, Some(out))
    }

    fn curvature(&self, direction: &[f64], out: &mut [f64]) {
        with_scratch([out.len()], |[inner]| {
            self.2.enter(direction, inner);
            self.2.leave(inner, out);
        });
    }
}
