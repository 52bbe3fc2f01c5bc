//! The loop that the stochastic subgradient methods share.
//!
//! Step t = 1, 2, ... sees g_t, the subgradient of the loss on one batch. One step of the driver is
//! one pass of such steps.

use crate::finite_sum::{Batches, FiniteSum};
use crate::prelude::*;

/// Adds the settings that the methods share.
pub(super) fn with_shared(method: Method) -> Method {
    let (decays, meaning) =
        (Range::Choice(&["sqrt", "linear"]), "steps of c/sqrt(t), or of c/(l2 t)");
    method
        .with(Batches::parameter())
        .with(Parameter::new("step", Range::Above(0.0), "c").default(1.0))
        .with(Parameter::new("decay", decays, meaning).default("sqrt"))
}

/// What differs between the methods.
pub(super) trait Update {
    /// Takes step t.
    fn step(&mut self, sum: &FiniteSum, batches: &mut Batches, clock: Clock);

    /// Writes the point to report.
    fn report(&mut self, sum: &FiniteSum, out: &mut [f64]);
}

#[derive(Clone, Copy)]
pub(super) struct Clock {
    /// t
    pub(super) count: f64,
    /// c
    pub(super) length: f64,
    /// l2, if steps fall as 1/t.
    pub(super) convexity: Option<f64>,
}

impl Clock {
    /// s_t
    pub(super) fn step(self) -> f64 {
        self.length / self.convexity.map_or(self.count.sqrt(), |l2| l2 * self.count)
    }
}

struct Online<'a, U> {
    sum: FiniteSum<'a>,
    batches: Batches,
    clock: Clock,
    update: U,
    point: Vec<f64>,
}

pub(super) fn start<'a>(setup: Setup<'a>, update: impl Update + 'a) -> Started<'a> {
    let sum = FiniteSum::new(setup)?;
    let convexity = (setup.settings.choice("decay") == "linear").then_some(sum.l2);
    if convexity == Some(0.0) {
        return Err(Unsupported::new("`decay: linear` needs an l2 penalty"));
    }
    let clock = Clock { count: 0.0, length: setup.settings.number("step"), convexity };
    Ok(Box::new(Online {
        sum,
        batches: Batches::new(setup),
        clock,
        update,
        point: setup.start().to_vec(),
    }))
}

impl<U: Update> Solver for Online<'_, U> {
    fn step(&mut self) {
        for _ in 0..self.batches.per_pass() {
            self.clock.count += 1.0;
            self.update.step(&self.sum, &mut self.batches, self.clock);
        }
        self.update.report(&self.sum, &mut self.point);
    }

    fn point(&self) -> &[f64] {
        &self.point
    }

    fn observe(&self, record: &mut dyn FnMut(&'static str, f64)) {
        record("batch_steps", self.clock.count);
    }
}
