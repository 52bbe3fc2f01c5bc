//! The seeded draws from which synthetic instances are made.

use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;
use smoothbench_linalg::vector::{add_scaled, dot, norm, scale};

/// A stream of random numbers that is the same on every platform.
pub(crate) struct Draw(ChaCha8Rng);

impl Draw {
    pub(crate) fn new(seed: u64) -> Self {
        Self(ChaCha8Rng::seed_from_u64(seed))
    }

    pub(crate) fn normal(&mut self) -> f64 {
        self.0.sample(StandardNormal)
    }

    pub(crate) fn uniform(&mut self) -> f64 {
        self.0.random()
    }

    pub(crate) fn normals(&mut self, count: usize) -> Vec<f64> {
        (0..count).map(|_| self.normal()).collect()
    }

    /// `count` distinct numbers below `limit`.
    pub(crate) fn places(&mut self, count: usize, limit: usize) -> Vec<usize> {
        let mut all: Vec<usize> = (0..limit).collect();
        for at in 0..count {
            all.swap(at, self.0.random_range(at as u64..limit as u64) as usize);
        }
        all.truncate(count);
        all
    }

    /// Gaussian vectors made orthonormal by two rounds of Gram-Schmidt.
    pub(crate) fn orthonormal(&mut self, count: usize, length: usize) -> Vec<Vec<f64>> {
        let mut basis: Vec<Vec<f64>> = Vec::new();
        for _ in 0..count {
            let mut vector = self.normals(length);
            for earlier in basis.iter().chain(&basis) {
                let overlap = dot(&vector, earlier);
                add_scaled(&mut vector, -overlap, earlier);
            }
            let factor = 1.0 / norm(&vector);
            scale(&mut vector, factor);
            basis.push(vector);
        }
        basis
    }
}
