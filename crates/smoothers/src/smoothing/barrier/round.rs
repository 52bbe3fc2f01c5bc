//! The barrier -ln(1 - u'Bu) of a ball or an ellipsoid, with nu = 2.
//!
//! The ball has a closed form, and the ellipsoid a scalar equation in the basis where it is a ball.
//! With the slack s = 1 - u'Bu, the inverse Hessian in that basis is
//!
//! ```text
//! s / 2 across the maximiser,    s^2 / (2 (2 - s)) along it
//! ```

use super::{error, log_slack, on_segment, radial_curvature};
use crate::pencil::Pencil;
use crate::{Barrier, Constants, Function, Smoother};
use smoothbench_linalg::vector::{add_scaled, dot, norm, scale};
use smoothbench_linalg::{map, update, with_scratch};

/// nu
const PARAMETER: f64 = 2.0;

pub(crate) struct RoundBarrier<'a> {
    function: &'a dyn Function,
    shift: &'a [f64],
    /// None for the unit ball.
    pencil: Option<&'a Pencil>,
    /// The direction of the last maximiser in the pencil's basis, of length 1 or 0.
    axis: Vec<f64>,
    slack: f64,
}

impl<'a> RoundBarrier<'a> {
    pub(crate) fn new(
        function: &'a dyn Function,
        shift: &'a [f64],
        pencil: Option<&'a Pencil>,
    ) -> Self {
        Self { function, shift, pencil, axis: vec![0.0; shift.len()], slack: 1.0 }
    }

    /// Applies the matrix that `change` is in the pencil's basis.
    fn in_basis(&self, direction: &[f64], out: &mut [f64], change: impl Fn(&mut [f64])) {
        let Some(pencil) = self.pencil else {
            out.copy_from_slice(direction);
            return change(out);
        };
        with_scratch([out.len()], |[inner]| {
            pencil.enter(direction, inner);
            change(inner);
            pencil.leave(inner, out);
        });
    }
}

impl Smoother for RoundBarrier<'_> {
    fn constants(&self) -> Constants {
        Constants { alpha: 0.5 * self.function.lipschitz().powi(2), beta: PARAMETER }
    }

    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64 {
        map(out, [z, self.shift], |[z, shift]| z - shift);
        let value = if let Some(pencil) = self.pencil {
            pencil.enter(out, &mut self.axis);
            let (multiplier, value) = pencil.maximise(0.0, smoothing, &mut self.axis);
            pencil.leave(&self.axis, out);
            self.slack = 2.0 * smoothing / multiplier;
            value
        } else {
            let distance = norm(out);
            let (place, slack) = on_segment(smoothing, distance);
            scale(out, if distance > 0.0 { place / distance } else { 0.0 });
            self.axis.copy_from_slice(out);
            self.slack = slack;
            place * distance
        };
        let length = norm(&self.axis);
        scale(&mut self.axis, if length > 0.0 { 1.0 / length } else { 0.0 });
        value + smoothing * log_slack(self.slack, length * length)
    }

    fn error(&self, smoothing: f64, z: &[f64]) -> f64 {
        error(smoothing * PARAMETER, self.function.value(z))
    }

    fn curvature(&self, direction: &[f64], out: &mut [f64]) {
        self.in_basis(direction, out, |inner| scale(inner, 0.5));
    }

    fn barrier(&self) -> Option<&dyn Barrier> {
        Some(self)
    }
}

impl Barrier for RoundBarrier<'_> {
    fn local_curvature(&self, direction: &[f64], out: &mut [f64]) {
        self.in_basis(direction, out, |inner| {
            let along = dot(inner, &self.axis);
            add_scaled(inner, -along, &self.axis);
            // What rounding leaves along the axis would outweigh the radial term at a tiny slack.
            add_scaled(inner, -dot(inner, &self.axis), &self.axis);
            let (across, radial) = (0.5 * self.slack, along * radial_curvature(self.slack));
            update(inner, [&self.axis[..]], move |rest, [axis]| across * rest + radial * axis);
        });
    }
}
