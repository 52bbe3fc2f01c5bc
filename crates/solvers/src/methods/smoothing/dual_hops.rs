//! Smoothing of the dual problem: Algorithms 5 and 6 of Xu, Yan, Lin and Yang (2016).
//!
//! ```text
//! dual-apg:   dual averaging on Phi_eta, with eta = epsilon / D~^2
//! dual-hops:  eta = epsilon_0 / (b D~^2)
//!             repeat: take t such steps from the last u;  eta = eta / b
//! ```
//!
//! The paper outputs u alone, whose value is the series `lower_bound`. The point that is scored is
//! Nesterov's (2005): the mean of a stage's minimisers x_eta(w_k), with the weights k + 1.
//!
//! Stages of one length close the dual gap but not the primal one, because x_eta(u) magnifies the
//! error of u by 1 / eta. So the last stage, the first with eta <= epsilon / D~^2, does not end.

use super::dual_problem::{self, Dual};
use super::inner::dual_averaging;
use super::schedules::{fixed, hops};
use crate::method::Rules;
use crate::parts::*;

pub(crate) fn methods() -> [Method; 2] {
    let method = |name, about, schedule: &Part<dyn Schedule>, start: fn(Setup) -> Started| {
        Method::new(name, about, include_str!("dual_hops.rs"), start)
            .with_all((schedule.parameters)())
            .with(dual_problem::parameter())
            .with_all((dual_averaging::PART.parameters)())
    };
    [
        method("dual-apg", "Nesterov's smoothing of the dual problem", &fixed::PART, |setup| {
            start(setup, &fixed::PART)
        })
        .ruled_by(Rules { needs_target: fixed::PART.needs.target, ..Rules::PLAIN }),
        method("dual-hops", "homotopy smoothing of the dual problem", &hops::PART, |setup| {
            start(setup, &hops::PART)
        })
        .ruled_by(Rules { needs_target: |_| true, ..Rules::PLAIN }),
    ]
}

struct DualSmoothing<'a> {
    setup: Setup<'a>,
    problem: Dual<'a>,
    schedule: Box<dyn Schedule>,
    inner: Box<dyn Inner>,
    /// epsilon / D~^2
    last_smoothing: f64,
}

fn start<'a>(setup: Setup<'a>, schedule: &Part<dyn Schedule>) -> Started<'a> {
    let problem = Dual::recovering(setup);
    Ok(Box::new(DualSmoothing {
        setup,
        schedule: (schedule.build)(setup, &problem)?,
        inner: (dual_averaging::PART.build)(setup, &problem)?,
        last_smoothing: setup.target.unwrap_or(0.0) / radius_squared(&problem)?,
        problem,
    }))
}

impl Solver for DualSmoothing<'_> {
    fn step(&mut self) {
        let smoothing = self.schedule.smoothing();
        self.inner.step(&mut self.problem, smoothing);
        if smoothing > self.last_smoothing && self.schedule.advance(&mut self.problem, &*self.inner)
        {
            self.inner.restart();
            self.problem.restart_recovery();
        }
    }

    fn point(&self) -> &[f64] {
        self.problem.recovered()
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(&self.inner.point().x)
    }

    fn observe(&self, record: &mut dyn FnMut(&'static str, f64)) {
        record("smoothing", self.schedule.smoothing());
        // No step needs it, so it is not counted. With no finite bound, the least number is one.
        record("lower_bound", self.setup.problem.dual_value(&self.inner.point().x).max(f64::MIN));
    }
}
