//! The projected subgradient method with normalised steps (Nemirovski and Yudin, 1983).
//! For k = 1, 2, ..., with d a subgradient of F:
//!
//! ```text
//! x = project(x - (c / sqrt(k)) d / |d|)
//! ```
//!
//! The last iterate is reported, so the objective does not fall at every step.

use crate::Facts;
use crate::prelude::*;
use smoothbench_linalg::with_scratch;

pub(crate) fn method() -> Method {
    let about = "the subgradient method with steps of length c/sqrt(k)";
    Method::new("subgradient", about, include_str!("plain.rs"), start)
        .with(Parameter::new("step", Range::Above(0.0), "c").default(1.0))
        .known_for(Facts {
            smooths: false,
            needs_loss_prox: false,
            rate: "O(1/ε²)",
            locally_linear: None,
        })
}

fn start(setup: Setup) -> Started {
    // c and k
    let (length, mut taken) = (setup.settings.number("step"), 0.0_f64);
    stepping(setup, move |point| {
        taken += 1.0;
        with_scratch([point.len()], |[slope]| {
            subgradient(setup, point, slope);
            let size = norm(slope);
            if size != 0.0 {
                projected_step(setup, point, length / (taken.sqrt() * size), slope);
            }
        });
    })
}

/// Writes a subgradient of F at `point`.
pub(super) fn subgradient(setup: Setup, point: &[f64], out: &mut [f64]) {
    with_scratch([setup.rows(), setup.rows(), point.len()], |[image, dual, own]| {
        setup.apply(point, image);
        setup.loss().subgradient(image, dual);
        setup.adjoint(dual, out);
        setup.penalty().subgradient(point, own);
        add_scaled(out, 1.0, own);
    });
}

/// point = the projection of point - step direction on the domain of g, which is a prox with a
/// vanishing step. `direction` is overwritten.
pub(super) fn projected_step(setup: Setup, point: &mut [f64], step: f64, direction: &mut [f64]) {
    smoothbench_linalg::update(direction, [&*point], move |direction, [x]| x - step * direction);
    setup.penalty().prox(1e-150, direction, point);
}
