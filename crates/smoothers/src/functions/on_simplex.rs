//! g(x) = 0 where no entry is negative and their sum is 1, and infinity elsewhere.
//!
//! Its conjugate is the largest entry.

use crate::simplex::{is_on_simplex, project_on_simplex};
use crate::{Description, Function, Step};
use smoothbench_linalg::vector::{add_scaled, largest};
use smoothbench_linalg::{Operand, map, with_scratch};

/// The constraint that x is a vector of probabilities.
#[derive(Clone, Copy, Debug)]
pub struct OnSimplex(usize);

impl OnSimplex {
    /// # Panics
    /// If the dimension is zero.
    pub fn new(dimension: usize) -> Self {
        assert!(dimension > 0, "an empty vector cannot have the sum 1");
        Self(dimension)
    }
}

impl Function for OnSimplex {
    fn dimension(&self) -> usize {
        self.0
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(Description::new("simplex"))
    }

    fn value(&self, x: &[f64]) -> f64 {
        if is_on_simplex(x) { 0.0 } else { f64::INFINITY }
    }

    fn subgradient(&self, _: &[f64], out: &mut [f64]) {
        out.fill(0.0);
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, -1.0, direction, out);
        project_on_simplex(out);
        // Each entry is rounded as if it were near 1, which adds up over many small ones.
        let total = smoothbench_linalg::sum(self.0, [&*out], |[x]| x);
        smoothbench_linalg::vector::scale(out, 1.0 / total);
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, 1.0, direction, out);
        with_scratch([self.0], |[shares]| {
            let inverse = 1.0 / step.uniform();
            map(shares, [&*out], move |[u]| u * inverse);
            project_on_simplex(shares);
            add_scaled(out, -step.uniform(), shares);
        });
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        f64::from(!u.iter().any(|entry| entry.is_nan()))
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        scale * largest(u, f64::NEG_INFINITY)
    }

    fn lipschitz(&self) -> f64 {
        f64::INFINITY
    }
}
