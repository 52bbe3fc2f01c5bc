//! The gradient method under Nesterov's smoothing with the step 1 / L, the baseline of Tran-Dinh, Li
//! and Cevher (2014):
//!
//! ```text
//! prox function |y|^2 / 2:    L = |K|^2 / tau
//! prox function y'By / 2:     L = |K' B^-1 K| / tau,    on the ellipsoid y'By <= 1
//! ```

use super::descent::{Iterate, StepRule, with_shared};
use crate::prelude::*;

pub(crate) fn method() -> Method {
    let about = "the gradient method under Nesterov's smoothing, with the step 1/L";
    let (kinds, meaning) = (Range::Choice(&["quadratic", "ellipsoidal"]), "|y|^2/2 or y'By/2");
    with_shared(Method::new("proximity-gradient", about, include_str!("proximity.rs"), start))
        .with(Parameter::new("smoother", kinds, meaning).default("quadratic"))
}

struct Constant {
    /// tau L
    curvature: f64,
}

fn start(setup: Setup) -> Started {
    let kind = Smoothing::named(setup.settings.choice("smoother")).expect("it was checked");
    let at = Iterate::new(setup, kind)?;
    let curvature = at.worst_curvature();
    at.descend_by(Constant { curvature })
}

impl StepRule for Constant {
    fn length(&mut self, at: &Iterate) -> f64 {
        at.smoothing / self.curvature
    }

    /// Equation 4.
    fn rate_bound(&self, smoothing: f64, distance: f64, steps: f64) -> f64 {
        2.0 * self.curvature * distance * distance / (smoothing * (steps + 4.0))
    }
}
