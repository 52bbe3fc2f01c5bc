//! HOPS stages that end on a measured test. This is not in the paper.
//!
//! With u the maximiser at x, the part of the duality gap that is due to smoothing is
//!
//! ```text
//! bias = f(Kx) - <Kx, u> + f*(u) = f(Kx) - f_mu(Kx) + mu d f_mu / d mu
//! ```
//!
//! and at the smooth problem's solution it is the whole gap. A stage ends when F_mu has moved by
//! less than a share of the bias over the last half of the stage: more steps at this mu would gain
//! less than a smaller mu will. The test needs no dual sequence and no bound on x, and it has no
//! guarantee. Values come from the smoother alone, so any smoother will do.

use super::hops::{initial_gap, stage_parameters};
use crate::parts::*;

/// Each test comes this many times later in the stage than the last.
const SPACING: f64 = 1.25;
/// So this many tests span the last half of the stage.
const WINDOW: usize = 4;

pub(crate) static PART: Part<dyn Schedule> = Part {
    name: "adaptive",
    source: include_str!("adaptive.rs"),
    parameters: || {
        let share =
            Parameter::new("settled", Range::Above(0.0), "the share of the bias that ends a stage");
        let by_25 = |parameter: Parameter| {
            if parameter.name == "factor" { parameter.default(25.0) } else { parameter }
        };
        stage_parameters().into_iter().map(by_25).chain([share.default(0.2)]).collect()
    },
    needs: Needs::NOTHING,
    build,
};

struct Stages {
    smoothing: f64,
    factor: f64,
    share: f64,
    /// Steps in this stage, and the step of the next test.
    taken: usize,
    due: usize,
    /// F_mu at the last tests of this stage, newest first. Infinite before there are enough.
    values: [f64; WINDOW],
}

fn build(setup: Setup, problem: &dyn Smoothed) -> Result<Box<dyn Schedule>, Unsupported> {
    let (factor, share) = (setup.settings.number("factor"), setup.settings.number("settled"));
    let smoothing = initial_gap(setup)? / (factor * radius_squared(problem)?);
    Ok(Box::new(Stages {
        smoothing,
        factor,
        share,
        taken: 0,
        due: 1,
        values: [f64::INFINITY; WINDOW],
    }))
}

/// `smooth` is f_mu at the point. f is taken as f at a far smaller mu, and the derivative as a
/// difference over a tenth of mu.
fn bias(problem: &mut dyn Smoothed, smoothing: f64, point: &Point, smooth: f64) -> f64 {
    let [exact, near] = [1e-6, 0.9].map(|share| problem.value(share * smoothing, point));
    exact - smooth - 10.0 * (near - smooth)
}

impl Schedule for Stages {
    fn smoothing(&self) -> f64 {
        self.smoothing
    }

    fn reads_point(&self) -> bool {
        self.taken + 1 >= self.due
    }

    fn advance(&mut self, problem: &mut dyn Smoothed, inner: &dyn Inner) -> bool {
        self.taken += 1;
        if self.taken < self.due {
            return false;
        }
        self.due = (self.taken + 1).max((self.taken as f64 * SPACING) as usize);
        let (point, smooth) = (inner.point(), problem.value(self.smoothing, inner.point()));
        self.values.rotate_right(1);
        self.values[0] = smooth + problem.simple(&point.x);
        let [least, most] =
            [f64::min, f64::max].map(|pick| self.values.into_iter().fold(self.values[0], pick));
        let ends = most.is_finite()
            && most - least <= self.share * bias(problem, self.smoothing, point, smooth);
        if ends {
            self.smoothing = (self.smoothing / self.factor).max(LEAST_SMOOTHING);
            (self.taken, self.due, self.values) = (0, 1, [f64::INFINITY; WINDOW]);
        }
        ends
    }
}
