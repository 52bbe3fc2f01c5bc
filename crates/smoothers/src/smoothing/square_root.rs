//! The square-root smoothing of a Euclidean distance, with constants (1, 1):
//!
//! ```text
//! f_mu(z) = sqrt(|z - shift|^2 + mu^2) - mu
//! ```

use crate::{Constants, Function, Smoother};
use smoothbench_linalg::map;

/// Of a distance, with its shift.
pub(crate) struct SquareRoot<'a>(pub(crate) &'a dyn Function, pub(crate) &'a [f64]);

impl Smoother for SquareRoot<'_> {
    fn constants(&self) -> Constants {
        Constants { alpha: 1.0, beta: 1.0 }
    }

    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64 {
        let distance = self.0.value(z);
        let root = distance.hypot(smoothing);
        map(out, [z, self.1], move |[z, shift]| (z - shift) / root);
        distance * (distance / (root + smoothing))
    }
}
