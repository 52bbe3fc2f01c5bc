//! The restarted subgradient method, RSG (Yang and Lin, 2016). With G a bound on the subgradients:
//!
//! ```text
//! s = epsilon_0 / (b G^2)
//! repeat: take t steps x = project(x - s d), with d a subgradient of F
//!         x = the mean of the t points at which d was taken;  s = s / b
//! ```
//!
//! If F - F* >= kappa dist(x, X*), each stage of t >= (b G / kappa)^2 steps divides the bound on the
//! gap by b. The point that is scored is the mean of the stage so far.

use super::plain::{projected_step, subgradient};
use crate::Facts;
use crate::methods::running_mean::RunningMean;
use crate::methods::smoothing::schedules::hops;
use crate::prelude::*;
use smoothbench_linalg::with_scratch;

pub(crate) fn method() -> Method {
    let about = "averaged subgradient steps, whose size falls from stage to stage";
    let bound = "G, if not |K| times the Lipschitz constant of f, plus that of g";
    Method::new("restarted-subgradient", about, include_str!("restarted.rs"), start)
        .with_all((hops::PART.parameters)())
        .by_default("stage_length", 10_000.0)
        .with(Parameter::new("subgradient_bound", Range::Above(0.0), bound).optional())
        .known_for(Facts {
            smooths: false,
            needs_loss_prox: false,
            rate: "O(1/ε²)",
            locally_linear: Some("for a sharp F"),
        })
}

struct Restarted<'a> {
    setup: Setup<'a>,
    point: Vec<f64>,
    mean: RunningMean,
    /// s
    step: f64,
    factor: f64,
    length: usize,
    left: usize,
}

fn start(setup: Setup) -> Started {
    let settings = setup.settings;
    let known = setup.operator_norm() * setup.loss().lipschitz() + setup.penalty().lipschitz();
    let bound = settings.optional("subgradient_bound").unwrap_or(known);
    if !(bound > 0.0 && bound.is_finite()) {
        return Err(Unsupported::new("F has no known Lipschitz constant: set `subgradient_bound`"));
    }
    let (factor, length) = (settings.number("factor"), settings.count("stage_length"));
    Ok(Box::new(Restarted {
        setup,
        point: setup.start().to_vec(),
        mean: RunningMean::uniform(setup.start()),
        step: hops::initial_gap(setup)? / (factor * bound * bound),
        factor,
        length,
        left: length,
    }))
}

impl Solver for Restarted<'_> {
    fn step(&mut self) {
        self.mean.add(&self.point);
        with_scratch([self.point.len()], |[slope]| {
            subgradient(self.setup, &self.point, slope);
            projected_step(self.setup, &mut self.point, self.step, slope);
        });
        self.left -= 1;
        if self.left == 0 {
            self.point.copy_from_slice(&self.mean.point);
            self.mean.restart();
            (self.step, self.left) = (self.step / self.factor, self.length);
        }
    }

    fn point(&self) -> &[f64] {
        &self.mean.point
    }
}
