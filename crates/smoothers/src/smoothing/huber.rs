//! Huber's function: the Moreau envelope of a piecewise linear function, in one pass.
//!
//! With r = z - shift and u = clip(r / mu, lower, upper), each term is u r - (mu / 2) u^2.

use crate::coefficients::{Pieces, beside};
use crate::{Constants, Function, Moreau, Smoother};
use smoothbench_linalg::vector::clip;
use smoothbench_linalg::{sum, sweep};

pub(crate) struct Huber<'a>(pub(crate) &'a dyn Function, pub(crate) Pieces<'a>);

/// The maximiser and the value in one coordinate.
fn term(smoothing: f64) -> impl Fn([f64; 4]) -> (f64, f64) + Copy + Sync {
    let inverse = 1.0 / smoothing;
    #[inline(always)]
    move |[z, lower, upper, shift]| {
        let dual = clip((z - shift) * inverse, lower, upper);
        (dual, dual * (z - shift - 0.5 * smoothing * dual))
    }
}

impl Smoother for Huber<'_> {
    fn constants(&self) -> Constants {
        Moreau::new(self.0).constants()
    }

    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64 {
        let term = term(smoothing);
        sweep(self.0.dimension(), beside(z, self.1), [out], move |given, _| {
            let (dual, value) = term(given);
            ([dual], [value])
        })[0]
    }

    fn value(&mut self, smoothing: f64, z: &[f64]) -> f64 {
        let term = term(smoothing);
        sum(self.0.dimension(), beside(z, self.1), move |given| term(given).1)
    }
}
