//! The barrier of a box, with f*(u) = `<shift, u>` + width |u|_1 on it. In each coordinate
//!
//! ```text
//! u = middle + half t,    b = -ln(1 - t^2),    nu = 2
//! t = p / (mu + sqrt(mu^2 + p^2)),    p = half (z - shift - s)
//! ```
//!
//! where s = clip(z - shift - mu b'(0), -width, width) is the slope of the l1 term at the maximiser.

use super::{error, log_slack, on_segment, radial_curvature};
use crate::coefficients::{Pieces, beside};
use crate::{Barrier, Constants, Function, Smoother};
use smoothbench_linalg::vector::clip;
use smoothbench_linalg::{map, sum, sweep};

pub(crate) struct BoxBarrier<'a> {
    function: &'a dyn Function,
    /// The box and the shift.
    slopes: Pieces<'a>,
    width: f64,
    /// The diagonal of the inverse Hessian at the last maximiser.
    local: Vec<f64>,
}

impl<'a> BoxBarrier<'a> {
    pub(crate) fn new(function: &'a dyn Function, slopes: Pieces<'a>, width: f64) -> Self {
        let mut local = vec![0.0; function.dimension()];
        map(&mut local, slopes, |[lower, upper, _]| at_centre(lower, upper));
        Self { function, slopes, width, local }
    }

    /// nu
    fn parameter(&self) -> f64 {
        2.0 * self.local.len() as f64
    }
}

/// The inverse Hessian at the middle of a side.
#[inline(always)]
fn at_centre(lower: f64, upper: f64) -> f64 {
    0.125 * (upper - lower) * (upper - lower)
}

/// The maximiser, the inverse Hessian there and the value, in one coordinate.
#[inline(always)]
fn term(smoothing: f64, width: f64, [z, lower, upper, shift]: [f64; 4]) -> ([f64; 2], [f64; 1]) {
    let (half, offset) = (0.5 * (upper - lower), z - shift);
    if half == 0.0 {
        return ([0.0; 2], [0.0]);
    }
    let beyond = offset - smoothing * (1.0 / upper.abs() - 1.0 / lower.abs());
    let (place, slack) = on_segment(smoothing, half * (offset - clip(beyond, -width, width)));
    let inset = half * slack / (1.0 + place.abs());
    let dual = match place {
        _ if beyond.abs() < width => 0.0,
        0.5.. => upper - inset,
        ..-0.5 => lower + inset,
        _ => 0.5 * (lower + upper) + half * place,
    };
    let value = offset * dual - width * dual.abs() + smoothing * log_slack(slack, place * place);
    ([dual, half * half * radial_curvature(slack)], [value])
}

impl Smoother for BoxBarrier<'_> {
    fn constants(&self) -> Constants {
        let [lower, upper, _] = self.slopes;
        let each = (0..self.local.len()).map(|at| at_centre(lower.at(at), upper.at(at)));
        Constants { alpha: each.fold(0.0, f64::max), beta: self.parameter() }
    }

    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64 {
        let (width, outputs) = (self.width, [out, &mut self.local[..]]);
        sweep(z.len(), beside(z, self.slopes), outputs, move |given, _| {
            term(smoothing, width, given)
        })[0]
    }

    fn error(&self, smoothing: f64, z: &[f64]) -> f64 {
        let width = self.width;
        let centre = sum(z.len(), beside(z, self.slopes), move |[z, lower, upper, shift]| {
            0.5 * ((z - shift) * (lower + upper) - width * (lower + upper).abs())
        });
        error(smoothing * self.parameter(), self.function.value(z) - centre)
    }

    fn curvature(&self, direction: &[f64], out: &mut [f64]) {
        map(out, beside(direction, self.slopes), |[entry, lower, upper, _]| {
            entry * at_centre(lower, upper)
        });
    }

    fn barrier(&self) -> Option<&dyn Barrier> {
        Some(self)
    }
}

impl Barrier for BoxBarrier<'_> {
    fn local_curvature(&self, direction: &[f64], out: &mut [f64]) {
        map(out, [direction, &self.local], |[entry, weight]| entry * weight);
    }
}
