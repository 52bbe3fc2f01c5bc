//! The barrier-gradient method: Algorithm 1 of Tran-Dinh, Li and Cevher (2014). With H the Hessian
//! of the barrier at the maximiser y, and r the norm of the gradient,
//!
//! ```text
//! c_A = |K' H^-1 K|^(1/2),    step = sigma / (c_A (c_A + r))
//! ```
//!
//! lowers the smoothed objective by at least sigma (r / c_A - ln(1 + r / c_A)) (Lemma 2.3). The
//! worst-case form takes H at the centre, where c_A is largest.
//!
//! The power method, started from its last vector, finds c_A from below. The lemma needs only that
//! c_A is at least the same norm along the gradient, so the estimate is raised to that.

use super::descent::{Iterate, StepRule, with_shared};
use crate::prelude::*;
use smoothbench_linalg::{map, with_scratch};
use smoothbench_smoothers::Barrier;

/// The power method ends when its vector turns by an angle with 1 - cosine below this.
const SETTLED: f64 = 1e-6;
const MOST_POWER_STEPS: usize = 300;

pub(crate) fn method() -> Method {
    let about = "the gradient method under barrier smoothing, with the analytic step";
    let (steps, factors) = (Range::Choice(&["adaptive", "worst-case"]), Range::Within(1.0, 1e12));
    with_shared(Method::new("barrier-gradient", about, include_str!("barrier.rs"), start))
        .with(Parameter::new("step", steps, "from c_A(x), or its upper bound").default("adaptive"))
        .with(
            Parameter::new("bound_factor", factors, "that bound over c_A at the centre")
                .default(1.0),
        )
}

struct Analytic {
    /// The c_A of the last step.
    constant: f64,
    /// Its upper bound.
    bound: f64,
    /// The power method's unit vector, if the step is adaptive.
    leading: Option<Vec<f64>>,
}

fn start(setup: Setup) -> Started {
    let at = Iterate::new(setup, Smoothing::Barrier)?;
    if at.smoother.barrier().is_none() {
        return Err(Unsupported::new(
            "this method needs f to have one barrier, not one for each block",
        ));
    }
    let bound = setup.settings.number("bound_factor") * at.worst_curvature().sqrt();
    let leading = (setup.settings.choice("step") == "adaptive").then(|| {
        let mut vector: Vec<f64> = (1..=at.point.len()).map(|k| (k as f64).powi(2).sin()).collect();
        let length = norm(&vector);
        scale(&mut vector, 1.0 / length);
        vector
    });
    at.descend_by(Analytic { constant: bound, bound, leading })
}

/// c_A^2 from below.
fn power_method(at: &Iterate, barrier: &dyn Barrier, leading: &mut [f64]) -> f64 {
    with_scratch([leading.len()], |[next]| {
        let mut estimate = 0.0;
        for _ in 0..MOST_POWER_STEPS {
            at.sandwich(|image, out| barrier.local_curvature(image, out), leading, next);
            estimate = norm(next);
            if !estimate.is_normal() {
                break;
            }
            let cosine = dot(leading, next) / estimate;
            map(leading, [&*next], move |[entry]| entry / estimate);
            if 1.0 - cosine <= SETTLED {
                break;
            }
        }
        estimate
    })
}

impl StepRule for Analytic {
    fn length(&mut self, at: &Iterate) -> f64 {
        let size = norm(&at.gradient);
        if let Some((leading, barrier)) = self.leading.as_mut().zip(at.smoother.barrier()) {
            let along_gradient = with_scratch([at.image.len()], |[bent]| {
                barrier.local_curvature(&at.gradient_image, bent);
                dot(&at.gradient_image, bent) / (size * size)
            });
            let square = power_method(at, barrier, leading).max(along_gradient);
            self.constant = if square > 0.0 { square.sqrt() } else { self.bound };
        }
        at.smoothing / (self.constant * (self.constant + size))
    }

    /// Theorem 2.1, which starts at the first step.
    fn rate_bound(&self, smoothing: f64, distance: f64, steps: f64) -> f64 {
        4.0 * (self.bound * distance).powi(2) / (smoothing * steps.max(1.0))
    }

    fn observe(&self, record: &mut dyn FnMut(&'static str, f64)) {
        record("c_a", self.constant);
        record("c_a_bound", self.bound);
    }
}
