//! Random numbers that are the same on every platform and in every version of the dependencies.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use sha2::{Digest, Sha256};

pub(super) struct Random(ChaCha8Rng);

impl Random {
    pub(super) fn new(purpose: &str, name: &str) -> Self {
        Self(ChaCha8Rng::from_seed(Sha256::digest(format!("{purpose}/{name}")).into()))
    }

    /// Uniform on [0, 1).
    pub(super) fn uniform(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as f64 / (1_u64 << 53) as f64
    }

    /// Uniform on [low, high).
    pub(super) fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.uniform()
    }

    /// Nearly normal, with mean 0 and variance 1: a sum of four uniform numbers, and never 0.
    pub(super) fn bell(&mut self) -> f64 {
        let bits = self.0.next_u64();
        let sum: u64 = (0..4).map(|part| (bits >> (16 * part)) & 0xffff).sum();
        (sum as f64 - 131_070.5) / 65_536.0 * 3.0_f64.sqrt()
    }

    /// The numbers below `count` in random order (Fisher and Yates).
    pub(super) fn permutation(&mut self, count: usize) -> Vec<u32> {
        let mut order: Vec<u32> = (0..count as u32).collect();
        for last in 1..count {
            order.swap(last, (self.0.next_u64() % (last as u64 + 1)) as usize);
        }
        order
    }
}

/// A nearly geometric rise from 1 at t = 0 to `ratio` at t = 1: (1 + t (ratio^(1/16) - 1))^16.
pub(super) fn geometric_rise(ratio: f64) -> impl Fn(f64) -> f64 {
    let slope = ratio.sqrt().sqrt().sqrt().sqrt() - 1.0;
    move |t| (0..4).fold(1.0 + t * slope, |power, _| power * power)
}
