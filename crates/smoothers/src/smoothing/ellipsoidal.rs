//! Nesterov's smoothing of a maximum over the ellipsoid u'Bu <= 1, with u'Bu / 2 as prox function.
//!
//! Its Hessian is at most B^-1 / mu, and beta is 1/2 whatever the ellipsoid's size.

use crate::{Constants, Ellipsoid, Function, Smoother};
use smoothbench_linalg::with_scratch;

pub(crate) struct Ellipsoidal<'a>(pub(crate) &'a Ellipsoid);

impl Smoother for Ellipsoidal<'_> {
    fn constants(&self) -> Constants {
        Constants { alpha: self.0.lipschitz().powi(2), beta: 0.5 }
    }

    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64 {
        self.0.maximise(smoothing, z, Some(out))
    }

    fn curvature(&self, direction: &[f64], out: &mut [f64]) {
        with_scratch([out.len()], |[inner]| {
            self.0.pencil.enter(direction, inner);
            self.0.pencil.leave(inner, out);
        });
    }
}
