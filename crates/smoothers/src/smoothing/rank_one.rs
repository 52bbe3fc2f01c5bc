//! Stochastic smoothing of the largest eigenvalue (d'Aspremont and El Karoui, 2014):
//!
//! ```text
//! f_mu(X) = E max over i = 1..k of lambda_max(X + (mu / n) z_i z_i') - k mu,   z_i ~ N(0, I)
//! ```
//!
//! with k = 3, which gives the constants (3 n, 3). A call returns the mean of two samples, so value
//! and gradient are estimates, and the constants hold for their expectations.
//!
//! X is factorised once. In its eigenvectors' basis z is still Gaussian, and the perturbed top
//! eigenvalue is the root t > max l of (mu / n) sum z_j^2 / (t - l_j) = 1.

use crate::spectrum::Shifted;
use crate::{Constants, Smoother};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rand_distr::StandardNormal;
use smoothbench_linalg::factor::{View, product};
use smoothbench_linalg::vector::{norm, scale};
use smoothbench_linalg::{map, sweep, with_scratch};

/// k
const PERTURBATIONS: usize = 3;
/// q
const SAMPLES: usize = 2;

pub(crate) struct RankOne<'a> {
    matrix: &'a Shifted,
    rng: ChaCha8Rng,
}

impl<'a> RankOne<'a> {
    pub(crate) fn new(matrix: &'a Shifted) -> Self {
        Self { matrix, rng: ChaCha8Rng::seed_from_u64(0) }
    }
}

/// How far `strength` z z' lifts the top eigenvalue. The reciprocal of the sum is concave in the
/// lift, so Newton's method rises to the root from the top term's own lift.
fn lift(values: &[f64], strength: f64, z: &[f64]) -> f64 {
    let top = values[values.len() - 1];
    let mut lift = (strength * z[z.len() - 1].powi(2)).max(f64::MIN_POSITIVE);
    for _ in 0..100 {
        let [total, slope] =
            sweep(z.len(), [z.into(), values.into()], [], move |[z, value], []| {
                let share = lift / (lift + (top - value));
                ([], [z * z * share, z * z * share * share])
            });
        let growth = total * (strength * total / lift - 1.0) / slope;
        lift *= 1.0 + growth.max(0.0);
        if growth < 1e-10 || growth.is_nan() {
            break;
        }
    }
    lift
}

impl Smoother for RankOne<'_> {
    fn constants(&self) -> Constants {
        let count = PERTURBATIONS as f64;
        Constants { alpha: count / (count - 2.0) * self.matrix.size as f64, beta: count }
    }

    fn gradient(&mut self, smoothing: f64, z: &[f64], out: &mut [f64]) -> f64 {
        let size = self.matrix.size;
        let lengths = [size, size * size, size, SAMPLES * size, SAMPLES * size];
        with_scratch(lengths, |[values, vectors, noise, leading, rotated]| {
            self.matrix.shifted(z, out);
            self.matrix.decompose(out, values, Some(vectors));
            let (top, mut lifts) = (values[size - 1], 0.0);
            for leading in leading.chunks_exact_mut(size) {
                let mut best = f64::NEG_INFINITY;
                for draw in 0..PERTURBATIONS {
                    noise.fill_with(|| self.rng.sample(StandardNormal));
                    let lift = lift(values, smoothing / size as f64, noise);
                    if draw == 0 || lift > best {
                        best = lift;
                        map(leading, [&*noise, values], move |[z, value]| {
                            z * lift / (lift + (top - value))
                        });
                    }
                }
                scale(leading, 1.0 / (norm(leading) * (SAMPLES as f64).sqrt()));
                lifts += best;
            }
            product(View::new(leading, SAMPLES, size), View::new(vectors, size, size), rotated);
            let rotated = View::new(rotated, SAMPLES, size);
            product(rotated.transposed(), rotated, out);
            top + lifts / SAMPLES as f64 - PERTURBATIONS as f64 * smoothing
        })
    }

    fn reseed(&mut self, seed: u64) {
        self.rng = ChaCha8Rng::seed_from_u64(seed);
    }
}
