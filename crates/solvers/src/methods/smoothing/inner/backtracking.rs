//! The proximal gradient step, with the backtracking of Beck and Teboulle (2009):
//!
//! ```text
//! x = prox(y - grad(y) / L), doubling L until
//! smooth(x) <= smooth(y) + <grad(y), x - y> + (L / 2) |x - y|^2
//! ```
//!
//! L starts at a share of its worst case and is carried from stage to stage. It never passes the
//! worst case, where the inequality is a theorem and is not tested.

use crate::smoothed::{Point, Smoothed};
use smoothbench_linalg::{Aligned, sum};
use smoothbench_problems::settings::{Parameter, Range, Settings};

/// The test forgives this share of the value. Without it, rounding alone would keep doubling L.
pub(super) const ALLOWANCE: f64 = 4.0 * f64::EPSILON;

pub(crate) fn parameters() -> Vec<Parameter> {
    let about = "the first L as a share of the worst case";
    vec![
        Parameter::new("backtracking", Range::Flag, "search for L, or take its worst case")
            .default(true),
        Parameter::new("initial_lipschitz", Range::Within(1e-12, 1.0), about).default(1e-3),
    ]
}

/// Whether doubling L leads on to its worst case. From 0 or NaN it would go on for ever.
pub(super) fn can_double(lipschitz: f64, worst: f64) -> bool {
    0.0 < lipschitz && lipschitz < worst
}

pub(super) struct GradientStep {
    /// The gradient at the point that the last step left from.
    pub(super) gradient: Aligned,
    /// The L that the last step took.
    pub(super) lipschitz: f64,
    backtracking: bool,
    first_share: f64,
}

impl GradientStep {
    pub(super) fn new(settings: &Settings, dimension: usize) -> Self {
        Self {
            gradient: Aligned::zeros(dimension),
            lipschitz: 0.0,
            backtracking: settings.flag("backtracking"),
            first_share: settings.number("initial_lipschitz"),
        }
    }

    pub(super) fn take(
        &mut self,
        problem: &mut dyn Smoothed,
        smoothing: f64,
        from: &Point,
        out: &mut Point,
    ) {
        let worst = problem.lipschitz(smoothing);
        if !self.backtracking {
            self.lipschitz = worst;
        } else if self.lipschitz == 0.0 {
            self.lipschitz = self.first_share * worst;
        }
        let value = problem.gradient(smoothing, from, &mut self.gradient);
        loop {
            problem.descend(1.0 / self.lipschitz, &from.x, &self.gradient, out);
            if !can_double(self.lipschitz, worst) {
                return;
            }
            let half = 0.5 * self.lipschitz;
            let vectors = [&out.x[..], &from.x, &self.gradient];
            let model =
                sum(out.x.len(), vectors, move |[x, y, slope]| (x - y) * (slope + half * (x - y)));
            if problem.value(smoothing, out) <= value + model + ALLOWANCE * value.abs() {
                return;
            }
            self.lipschitz = (2.0 * self.lipschitz).min(worst);
        }
    }
}
