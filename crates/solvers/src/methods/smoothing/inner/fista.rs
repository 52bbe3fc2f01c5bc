//! FISTA (Beck and Teboulle, 2009). From y = x and t = 1:
//!
//! ```text
//! x+ = prox(y - grad(y) / L)
//! t+ = (1 + sqrt(1 + 4 t^2)) / 2
//! y  = x+ + (t - 1) / t+ (x+ - x)
//! ```
//!
//! Tran-Dinh (2017) extrapolates by k / (k + 2) at step k = 0, 1, ... instead.

use super::backtracking::{self, GradientStep};
use crate::parts::*;

pub(crate) static PART: Part<dyn Inner> = Part {
    name: "fista",
    source: include_str!("fista.rs"),
    parameters: || {
        let rules = Range::Choice(&["fista", "tran-dinh"]);
        let rule = Parameter::new("momentum", rules, "the rule of extrapolation");
        [backtracking::parameters(), vec![rule.default("fista")]].concat()
    },
    needs: Needs::NOTHING,
    build: |setup, problem| Ok(Box::new(Fista::new(setup.settings, problem))),
};

pub(crate) struct Fista {
    point: Point,
    previous: Point,
    /// y
    ahead: Point,
    /// t, or k + 1 under Tran-Dinh's rule.
    momentum: f64,
    by_count: bool,
    gradient_step: GradientStep,
}

impl Fista {
    pub(crate) fn new(settings: &Settings, problem: &dyn Smoothed) -> Self {
        let point = problem.start();
        let gradient_step = GradientStep::new(settings, point.x.len());
        let by_count = settings.choice("momentum") == "tran-dinh";
        Self {
            by_count,
            previous: point.clone(),
            ahead: point.clone(),
            point,
            momentum: 1.0,
            gradient_step,
        }
    }
}

impl Inner for Fista {
    fn step(&mut self, problem: &mut dyn Smoothed, smoothing: f64) {
        std::mem::swap(&mut self.point, &mut self.previous);
        self.gradient_step.take(problem, smoothing, &self.ahead, &mut self.point);
        let next = match self.by_count {
            true => self.momentum + 1.0,
            false => 0.5 * (1.0 + (1.0 + 4.0 * self.momentum * self.momentum).sqrt()),
        };
        self.ahead.blend(&self.point, (1.0 - self.momentum) / next, &self.previous);
        self.momentum = next;
    }

    fn restart(&mut self) {
        self.ahead.copy_from(&self.point);
        self.momentum = 1.0;
    }

    fn point(&self) -> &Point {
        &self.point
    }
}
