//! Nesterov's smoothing of the dual problem: section 5.1 of Xu, Yan, Lin and Yang (2016).
//!
//! ```text
//! minimise over u:  f*(u) - psi_eta(u)
//! psi_eta(u) = min over x of <K'u, x> + g(x) + (eta / 2) |x - x_0|^2
//! ```
//!
//! The minimiser is x_eta(u) = prox of g / eta at x_0 - K'u / eta, and the gradient of psi_eta is
//! K x_eta(u). The theory needs a bounded primal domain, |x - x_0| <= D~. Without one, D~ is a
//! guess at the distance to the solution.

use crate::methods::running_mean::RunningMean;
use crate::prelude::*;
use crate::smoothed::{Point, Smoothed};
use smoothbench_linalg::sum;
use smoothbench_smoothers::Constants;

pub(super) fn parameter() -> Parameter {
    let about = "the square of a bound on |x - x_0|, which scales the dual's smoothing";
    Parameter::new("primal_radius_squared", Range::Above(0.0), about).default(1e3)
}

/// A point's `x` is u here, and its image is K'u.
pub(super) struct Dual<'a> {
    setup: Setup<'a>,
    radius_squared: f64,
    convexity: f64,
    /// x_eta(u) at the last u that was evaluated.
    minimiser: Vec<f64>,
    /// The mean of x_eta(u) over the points at which a gradient was taken, if it is wanted.
    recovery: Option<RunningMean>,
}

impl<'a> Dual<'a> {
    pub(super) fn new(setup: Setup<'a>) -> Self {
        let radius_squared = setup.settings.number("primal_radius_squared");
        let convexity = setup.penalty().strong_convexity();
        Self { setup, radius_squared, convexity, minimiser: setup.start().to_vec(), recovery: None }
    }

    /// The same, which also recovers a primal point.
    pub(super) fn recovering(setup: Setup<'a>) -> Self {
        Self { recovery: Some(RunningMean::rising(setup.start())), ..Self::new(setup) }
    }

    /// The mean of the minimisers if it is kept, and otherwise the last one.
    pub(super) fn recovered(&self) -> &[f64] {
        self.recovery.as_ref().map_or(&self.minimiser, |mean| &mean.point)
    }

    pub(super) fn restart_recovery(&mut self) {
        self.recovery.iter_mut().for_each(RunningMean::restart);
    }
}

impl Smoothed for Dual<'_> {
    fn simple(&self, u: &[f64]) -> f64 {
        self.setup.loss().conjugate_inside(1.0, u)
    }

    fn start(&self) -> Point {
        let mut point = Point::at(&vec![0.0; self.setup.rows()], self.minimiser.len());
        let zero = point.x.clone();
        self.descend(f64::MIN_POSITIVE.sqrt(), &zero, &zero, &mut point);
        point
    }

    fn constants(&self) -> Constants {
        Constants { alpha: self.setup.operator_norm().powi(2), beta: 0.5 * self.radius_squared }
    }

    /// A strongly convex g makes psi smooth of itself.
    fn lipschitz(&self, smoothing: f64) -> f64 {
        self.constants().alpha / (smoothing + self.convexity)
    }

    fn value(&mut self, smoothing: f64, point: &Point) -> f64 {
        let (penalty, centre) = (self.setup.penalty(), self.setup.start());
        let step = (1.0 / smoothing).into();
        penalty.descend(step, centre.into(), point.image[..].into(), &mut self.minimiser);
        let vectors = [&self.minimiser[..], &point.image, centre];
        let rest = sum(centre.len(), vectors, move |[x, image, centre]| {
            x * image + 0.5 * smoothing * (x - centre) * (x - centre)
        });
        -rest - penalty.value(&self.minimiser)
    }

    fn gradient(&mut self, smoothing: f64, point: &Point, out: &mut [f64]) -> f64 {
        let value = self.value(smoothing, point);
        self.recovery.iter_mut().for_each(|mean| mean.add(&self.minimiser));
        self.setup.apply(&self.minimiser, out);
        scale(out, -1.0);
        value
    }

    fn descend(&self, step: f64, from: &[f64], direction: &[f64], out: &mut Point) {
        smoothbench_linalg::with_scratch([from.len()], |[uphill]| {
            smoothbench_linalg::map(uphill, [direction], |[slope]| -slope);
            self.setup.loss().ascend(step.into(), from.into(), uphill[..].into(), &mut out.x);
        });
        self.setup.adjoint(&out.x, &mut out.image);
    }
}
