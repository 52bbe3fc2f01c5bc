//! The proximal gradient method: x = prox(x - grad(x) / L).

use super::backtracking::{self, GradientStep};
use crate::parts::{Inner, Needs, Part};
use crate::smoothed::{Point, Smoothed};

pub(in crate::methods) static PART: Part<dyn Inner> = Part {
    name: "gradient",
    sources: &[include_str!("proximal_gradient.rs"), include_str!("backtracking.rs")],
    parameters: backtracking::parameters,
    needs: Needs::NOTHING,
    build: |setup, problem| {
        let point = problem.start();
        let gradient_step = GradientStep::new(setup.settings, point.x.len());
        Ok(Box::new(ProximalGradient { previous: point.clone(), point, gradient_step }))
    },
};

struct ProximalGradient {
    point: Point,
    previous: Point,
    gradient_step: GradientStep,
}

impl Inner for ProximalGradient {
    fn step(&mut self, problem: &mut dyn Smoothed, smoothing: f64) {
        std::mem::swap(&mut self.point, &mut self.previous);
        self.gradient_step.take(problem, smoothing, &self.previous, &mut self.point);
    }

    fn restart(&mut self) {}

    fn point(&self) -> &Point {
        &self.point
    }
}
