//! The accelerated proximal gradient method with dual averaging: Algorithm 1 of Xu, Yan, Lin and
//! Yang (2016), after Nesterov (2005) and Tseng (2008). From z = x = x_0, for k = 0, 1, ...:
//!
//! ```text
//! y = (1 - theta) x + theta z                    theta = 2 / (k + 2)
//! V += grad(y) / alpha;  Gamma += 1 / alpha      alpha = 2 / (k + 1)
//! x = prox of g / L       at y - grad(y) / L
//! z = prox of Gamma g / L at x_0 - V / L
//! ```
//!
//! Gamma is (k + 1)(k + 2) / 4, so V / Gamma is a running mean with the weight theta.

use super::backtracking::{self, GradientStep};
use crate::parts::*;
use smoothbench_linalg::{Aligned, update};

pub(crate) static PART: Part<dyn Inner> = Part {
    name: "dual-averaging",
    source: include_str!("dual_averaging.rs"),
    parameters: backtracking::parameters,
    needs: Needs::NOTHING,
    build: |setup, problem| {
        let point = problem.start();
        Ok(Box::new(DualAveraging {
            gradient_step: GradientStep::new(setup.settings, point.x.len()),
            mean_gradient: Aligned::zeros(point.x.len()),
            anchor: point.x.clone(),
            averaged: point.clone(),
            query: point.clone(),
            point,
            taken: 0.0,
        }))
    },
};

struct DualAveraging {
    /// x
    point: Point,
    /// y
    query: Point,
    /// z
    averaged: Point,
    /// x_0
    anchor: Aligned,
    /// V / Gamma
    mean_gradient: Aligned,
    /// k
    taken: f64,
    gradient_step: GradientStep,
}

impl Inner for DualAveraging {
    fn step(&mut self, problem: &mut dyn Smoothed, smoothing: f64) {
        let weight = 2.0 / (self.taken + 2.0);
        self.query.blend(&self.point, weight, &self.averaged);
        self.gradient_step.take(problem, smoothing, &self.query, &mut self.point);
        update(&mut self.mean_gradient, [&self.gradient_step.gradient[..]], move |mean, [new]| {
            mean + weight * (new - mean)
        });
        let total = 0.25 * (self.taken + 1.0) * (self.taken + 2.0);
        let step = total / self.gradient_step.lipschitz;
        problem.descend(step, &self.anchor, &self.mean_gradient, &mut self.averaged);
        self.taken += 1.0;
    }

    fn restart(&mut self) {
        self.anchor.copy_from_slice(&self.point.x);
        self.averaged.copy_from(&self.point);
        self.mean_gradient.fill(0.0);
        self.taken = 0.0;
    }

    fn point(&self) -> &Point {
        &self.point
    }
}
