//! The gradient method on `<c, x>` + f_mu(Kx) at a fixed mu, as Tran-Dinh, Li and Cevher (2014)
//! compare it under two kinds of smoothing. The methods differ in their step length alone:
//!
//! ```text
//! y = the maximiser in f_mu(Kx);   d = K'y + c;   stop if |d| <= tolerance;   x = x - step d
//! ```

use super::rate::{Audit, minimise};
use crate::method::Rules;
use crate::prelude::*;
use crate::primal::smoother_of;
use smoothbench_linalg::{largest_eigenvalue, with_scratch};
use smoothbench_smoothers::{ElasticNet, Tilted};

/// Adds what both methods share.
pub(super) fn with_shared(method: Method) -> Method {
    let about = "record the smoothed gap beside its proven bound, off the clock";
    let optional = |name, about| Parameter::new(name, Range::Above(0.0), about).optional();
    method
        .with(optional("smoothing", "mu, if not the target/(2 beta)"))
        .with(optional("tolerance", "stop at this gradient norm"))
        .with(Parameter::new("audit_rate", Range::Flag, about).default(false))
        .ruled_by(Rules {
            needs_target: |settings| settings.optional("smoothing").is_none(),
            ..Rules::PLAIN
        })
}

/// How far a method goes along the gradient.
pub(super) trait StepRule {
    /// The step from this iterate.
    fn length(&mut self, at: &Iterate) -> f64;

    /// The proven bound on the smoothed gap after `steps`, from a start at `distance` of a minimiser.
    fn rate_bound(&self, smoothing: f64, distance: f64, steps: f64) -> f64;

    /// Reports numbers of its own.
    fn observe(&self, _record: &mut dyn FnMut(&'static str, f64)) {}
}

/// x, and the smoothed objective there.
pub(super) struct Iterate<'a> {
    setup: Setup<'a>,
    kind: Smoothing,
    pub(super) smoother: Box<dyn Smoother + 'a>,
    pub(super) smoothing: f64,
    /// c
    slope: Vec<f64>,
    pub(super) point: Vec<f64>,
    /// Kx, tracked by linearity.
    pub(super) image: Vec<f64>,
    /// y
    dual: Vec<f64>,
    /// d
    pub(super) gradient: Vec<f64>,
    /// Kd
    pub(super) gradient_image: Vec<f64>,
    value: f64,
}

/// c, if g(x) = `<c, x>`.
fn linear_slope(setup: Setup) -> Result<Vec<f64>, Unsupported> {
    let (penalty, origin) = (setup.penalty(), vec![0.0; setup.start().len()]);
    let mut slope = origin.clone();
    penalty.subgradient(&origin, &mut slope);
    let is_net = penalty.downcast::<Tilted<ElasticNet>>().is_some()
        || penalty.downcast::<ElasticNet>().is_some();
    // A weight of the net would add to the Lipschitz constant.
    match is_net && penalty.lipschitz() <= norm(&slope) {
        true => Ok(slope),
        false => Err(Unsupported::new(
            "this method takes no prox, so g must be linear: use `smoothing` with the same smoother",
        )),
    }
}

impl<'a> Iterate<'a> {
    pub(super) fn new(setup: Setup<'a>, kind: Smoothing) -> Result<Self, Unsupported> {
        let (slope, smoother) = (linear_slope(setup)?, smoother_of(setup.problem, kind)?);
        let from_target = setup.target.map(|target| target / (2.0 * smoother.constants().beta));
        let smoothing = (setup.settings.optional("smoothing").or(from_target))
            .filter(|smoothing| smoothing.is_normal())
            .ok_or_else(|| {
                Unsupported::new("this method needs a `smoothing`, or a target and a Lipschitz f")
            })?;
        let zeros = vec![0.0; setup.rows()];
        let mut start = Self {
            setup,
            kind,
            smoother,
            smoothing,
            gradient: slope.clone(),
            slope,
            point: setup.start().to_vec(),
            image: zeros.clone(),
            dual: zeros.clone(),
            gradient_image: zeros,
            value: 0.0,
        };
        setup.apply(&start.point, &mut start.image);
        start.evaluate();
        Ok(start)
    }

    fn evaluate(&mut self) {
        let smoothed = self.smoother.gradient(self.smoothing, &self.image, &mut self.dual);
        self.value = smoothed + dot(&self.slope, &self.point);
        self.setup.adjoint(&self.dual, &mut self.gradient);
        add_scaled(&mut self.gradient, 1.0, &self.slope);
        self.setup.apply(&self.gradient, &mut self.gradient_image);
    }

    /// out = K'MKx, where `middle` multiplies by M.
    pub(super) fn sandwich(&self, middle: impl Fn(&[f64], &mut [f64]), x: &[f64], out: &mut [f64]) {
        with_scratch([self.image.len(); 2], |[image, bent]| {
            self.setup.apply(x, image);
            middle(image, bent);
            self.setup.adjoint(bent, out);
        });
    }

    /// |K'MK| for the M that bounds mu times the Hessian of f_mu everywhere, or 1 if that is 0.
    pub(super) fn worst_curvature(&self) -> f64 {
        let middle = |image: &[f64], out: &mut [f64]| self.smoother.curvature(image, out);
        let found =
            largest_eigenvalue(self.point.len(), 1e-11, |x, out| self.sandwich(middle, x, out));
        if found > 0.0 { found } else { 1.0 }
    }

    pub(super) fn descend_by(self, rule: impl StepRule + 'a) -> Started<'a> {
        let settings = self.setup.settings;
        let tolerance = settings.optional("tolerance").unwrap_or(0.0);
        let audit = settings.flag("audit_rate").then(Audit::default);
        Ok(Box::new(Gradient { at: self, rule, tolerance, taken: 0.0, audit }))
    }
}

struct Gradient<'a, Rule> {
    at: Iterate<'a>,
    rule: Rule,
    tolerance: f64,
    /// The steps before it stopped.
    taken: f64,
    audit: Option<Audit>,
}

impl<Rule> Gradient<'_, Rule> {
    fn has_stopped(&self) -> bool {
        norm(&self.at.gradient) <= self.tolerance
    }
}

impl<Rule: StepRule> Solver for Gradient<'_, Rule> {
    fn step(&mut self) {
        if self.has_stopped() {
            return;
        }
        let (length, at) = (self.rule.length(&self.at), &mut self.at);
        add_scaled(&mut at.point, -length, &at.gradient);
        add_scaled(&mut at.image, -length, &at.gradient_image);
        at.evaluate();
        self.taken += 1.0;
    }

    fn point(&self) -> &[f64] {
        &self.at.point
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(&self.at.dual)
    }

    fn observe(&self, record: &mut dyn FnMut(&'static str, f64)) {
        let at = &self.at;
        let width = at.smoother.error(at.smoothing, &at.image);
        record("steps", self.taken);
        record("gradient_norm", norm(&at.gradient));
        record("lower_estimate", at.value);
        record("upper_estimate", at.value + width);
        record("estimate_width", width);
        self.rule.observe(record);
        if let Some(audit) = &self.audit {
            let bound = |distance| self.rule.rate_bound(at.smoothing, distance, self.taken);
            let minimum = || minimise(at.setup, at.kind, at.smoothing, &at.slope);
            audit.observe(at.value, minimum, bound, record);
        }
    }

    fn outlook(&self) -> Outlook {
        if self.has_stopped() { Outlook::Stuck } else { Outlook::Unknown }
    }
}
