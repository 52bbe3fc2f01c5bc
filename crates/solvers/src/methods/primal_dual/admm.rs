//! Linearised ADMM (Beck, 2017, chapter 15) on g(x) + f(z) with z = Kx. From z = y = 0, with
//! alpha = 1.001 rho |K|^2:
//!
//! ```text
//! x = prox of g / alpha at x - (rho / alpha) K'(Kx - z + y / rho)
//! z = prox of f / rho   at Kx + y / rho
//! y = y + rho (Kx - z)
//! ```
//!
//! The last two lines are computed as y+ = prox of rho f* at y + rho Kx, which keeps y feasible.
//! Then rho (Kx - z) + y is 2 y+ - y.

use crate::Facts;
use crate::prelude::*;
use smoothbench_linalg::{sweep, with_scratch};

pub(crate) fn method() -> Method {
    let about = "the linearised alternating direction method of multipliers";
    Method::new("admm", about, include_str!("admm.rs"), start)
        .with(Parameter::new("penalty", Range::Above(0.0), "rho").default(1.0))
        .known_for(Facts {
            smooths: false,
            needs_loss_prox: true,
            rate: "O(1/ε)",
            locally_linear: None,
        })
}

struct Admm<'a> {
    setup: Setup<'a>,
    point: Vec<f64>,
    /// y
    dual: Vec<f64>,
    /// rho (Kx - z) + y
    pressure: Vec<f64>,
    /// rho
    penalty: f64,
}

fn start(setup: Setup) -> Started {
    let (penalty, dual) = (setup.settings.number("penalty"), vec![0.0; setup.rows()]);
    let mut pressure = dual.clone();
    setup.apply(setup.start(), &mut pressure);
    scale(&mut pressure, penalty);
    Ok(Box::new(Admm { setup, point: setup.start().to_vec(), dual, pressure, penalty }))
}

impl Solver for Admm<'_> {
    fn step(&mut self) {
        let Self { setup, point, dual, pressure, penalty } = self;
        with_scratch(
            [point.len(), point.len(), dual.len(), dual.len()],
            |[slope, old, image, next]| {
                setup.adjoint(pressure, slope);
                old.copy_from_slice(point);
                let step = 1.0 / (1.001 * *penalty * setup.operator_norm().powi(2));
                setup.penalty().descend(step.into(), old[..].into(), slope[..].into(), point);
                setup.apply(point, image);
                setup.loss().ascend((*penalty).into(), dual[..].into(), image[..].into(), next);
                sweep(next.len(), [next[..].into()], [dual, pressure], |[new], [old, _]| {
                    ([new, 2.0 * new - old], [])
                });
            },
        );
    }

    fn point(&self) -> &[f64] {
        &self.point
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(&self.dual)
    }
}
