//! Primal-dual homotopy smoothing: Algorithm 7 of Xu, Yan, Lin and Yang (2016), under FISTA.
//!
//! ```text
//! epsilon_s = epsilon_0 / b
//! repeat: step on the primal problem with mu  = epsilon_s / D^2
//!         step on the dual problem   with eta = epsilon_s / D~^2
//!         now and then, if F(x) - Phi(u) <= 2 (epsilon_s + epsilon):
//!             restart both;  epsilon_s = epsilon_s / b
//! ```
//!
//! The paper's guarantee is 4 epsilon, so epsilon is a quarter of the target. Phi is minus infinity
//! at most u, so it is taken after scaling u into its domain. The bound used is the best so far,
//! from u or from the primal sequence's maximiser u_mu(x). The paper times primal steps alone: the
//! rest is reported as side time.
//!
//! D^2 is a worst case. Where the true error of smoothing is far below mu D^2 / 2, stages end long
//! before their smooth problem is solved, and `smoothing_scale` above 1 makes up for that.

use super::dual_problem::{self, Dual};
use super::inner::fista::{self, Fista};
use super::schedules::hops;
use crate::method::Rules;
use crate::parts::*;
use crate::primal::Primal;
use std::time::Instant;

pub(crate) fn method() -> Method {
    let about = "homotopy smoothing of both sides, in stages that end on the duality gap";
    Method::new("pd-hops", about, include_str!("pd_hops.rs"), start)
        .with_all(hops::stage_parameters())
        .with(dual_problem::parameter())
        .with(Parameter::new("smoothing_scale", Range::Above(0.0), "multiplies mu").default(1.0))
        .with(
            Parameter::new("check_every", Range::Count, "steps between tests of the gap")
                .default(10.0),
        )
        .with_all((fista::PART.parameters)())
        .ruled_by(Rules { needs_target: |_| true, ..Rules::PLAIN })
}

struct PdHops<'a> {
    setup: Setup<'a>,
    primal: (Primal<'a>, Fista),
    dual: (Dual<'a>, Fista),
    /// D^2 and D~^2
    radii_squared: [f64; 2],
    /// epsilon_s
    stage_accuracy: f64,
    /// epsilon
    accuracy: f64,
    factor: f64,
    check_every: usize,
    taken: usize,
    lower_bound: f64,
    side_seconds: f64,
}

fn start(setup: Setup) -> Started {
    let settings = setup.settings;
    let target = setup.target.ok_or_else(|| Unsupported::new("pd-hops needs a target"))?;
    let (primal, dual) = (Primal::new(setup, Smoothing::Quadratic)?, Dual::new(setup));
    let (primal_method, dual_method) = (Fista::new(settings, &primal), Fista::new(settings, &dual));
    Ok(Box::new(PdHops {
        setup,
        radii_squared: [
            radius_squared(&primal)? / settings.number("smoothing_scale"),
            radius_squared(&dual)?,
        ],
        primal: (primal, primal_method),
        dual: (dual, dual_method),
        stage_accuracy: hops::initial_gap(setup)? / settings.number("factor"),
        accuracy: target / 4.0,
        factor: settings.number("factor"),
        check_every: settings.count("check_every"),
        taken: 0,
        lower_bound: f64::NEG_INFINITY,
        side_seconds: 0.0,
    }))
}

impl PdHops<'_> {
    fn smoothings(&self) -> [f64; 2] {
        self.radii_squared.map(|square| (self.stage_accuracy / square).max(LEAST_SMOOTHING))
    }

    fn gap(&mut self) -> f64 {
        let (point, [smoothing, _]) = (self.primal.1.point(), self.smoothings());
        for dual in [&self.dual.1.point().x, self.primal.0.maximiser(smoothing, point)] {
            self.lower_bound = self.lower_bound.max(self.setup.lower_bound(dual));
        }
        self.setup.objective(&point.x) - self.lower_bound
    }
}

impl Solver for PdHops<'_> {
    fn step(&mut self) {
        let [primal_smoothing, dual_smoothing] = self.smoothings();
        self.primal.1.step(&mut self.primal.0, primal_smoothing);
        let side = Instant::now();
        self.dual.1.step(&mut self.dual.0, dual_smoothing);
        self.taken += 1;
        let due = self.taken.is_multiple_of(self.check_every);
        if due && self.gap() <= 2.0 * (self.stage_accuracy + self.accuracy) {
            self.primal.1.restart();
            self.dual.1.restart();
            self.stage_accuracy /= self.factor;
        }
        self.side_seconds += side.elapsed().as_secs_f64();
    }

    fn point(&self) -> &[f64] {
        &self.primal.1.point().x
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(&self.dual.1.point().x)
    }

    fn observe(&self, record: &mut dyn FnMut(&'static str, f64)) {
        record("smoothing", self.smoothings()[0]);
    }

    fn side_seconds(&self) -> f64 {
        self.side_seconds
    }
}
