//! The proximal gradient method: x = prox(x - grad(x) / L).

use super::backtracking::{self, GradientStep};
use crate::parts::*;

pub(crate) static PART: Part<dyn Inner> = Part {
    name: "gradient",
    source: include_str!("proximal_gradient.rs"),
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
