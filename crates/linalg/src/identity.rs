//! A multiple of the identity.

use crate::{Operator, map};

/// x -> factor x
#[derive(Clone, Copy, Debug)]
pub struct ScaledIdentity {
    dimension: usize,
    factor: f64,
}

impl ScaledIdentity {
    /// `factor` times the identity on vectors of this length.
    pub fn new(dimension: usize, factor: f64) -> Self {
        Self { dimension, factor }
    }
}

impl Operator for ScaledIdentity {
    fn rows(&self) -> usize {
        self.dimension
    }

    fn columns(&self) -> usize {
        self.dimension
    }

    fn apply(&self, x: &[f64], out: &mut [f64]) {
        let factor = self.factor;
        map(out, [x], move |[x]| factor * x);
    }

    fn adjoint(&self, u: &[f64], out: &mut [f64]) {
        self.apply(u, out);
    }

    fn norm(&self) -> f64 {
        self.factor.abs()
    }

    fn working_memory(&self) -> f64 {
        0.0
    }

    fn identity_factor(&self) -> Option<f64> {
        Some(self.factor)
    }
}
