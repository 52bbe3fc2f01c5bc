//! The entrywise product with an array.

use crate::{Operator, map};

/// (Kx)_i = weight_i x_i
#[derive(Clone, Debug)]
pub struct Mask(Vec<f64>);

impl Mask {
    /// With one weight for each entry.
    pub fn new(weights: Vec<f64>) -> Self {
        Self(weights)
    }
}

impl Operator for Mask {
    fn rows(&self) -> usize {
        self.0.len()
    }

    fn columns(&self) -> usize {
        self.0.len()
    }

    fn apply(&self, x: &[f64], out: &mut [f64]) {
        map(out, [x, &self.0], |[x, weight]| weight * x);
    }

    fn adjoint(&self, u: &[f64], out: &mut [f64]) {
        self.apply(u, out);
    }

    fn norm(&self) -> f64 {
        self.0.iter().fold(0.0, |most, weight| weight.abs().max(most))
    }

    fn spell_out(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        let kept = self.0.iter().enumerate().filter(|(_, weight)| **weight != 0.0);
        kept.for_each(|(at, &weight)| visit(at, at, weight));
        true
    }

    fn magnitudes(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        self.spell_out(visit)
    }

    fn working_memory(&self) -> f64 {
        0.0
    }
}
