//! f(z) = weight times the sum of ln(1 + exp(-z)).
//!
//! With p = -u / weight in [0, 1], its conjugate is weight times the sum of p ln p + (1 - p) ln(1 - p).

use crate::coefficients::Sign;
use crate::function::scale_into_box;
use crate::{Description, Function, InvalidFunction, Step};
use smoothbench_linalg::elementary::{decay, ln_one_plus};
use smoothbench_linalg::vector::{at_least, clip};
use smoothbench_linalg::{Operand, map, sum, sweep, update, with_scratch};

/// The logistic loss of some margins.
#[derive(Clone, Copy, Debug)]
pub struct Logistic {
    dimension: usize,
    weight: f64,
}

impl Logistic {
    /// # Errors
    /// If the weight is not positive and finite.
    pub fn new(dimension: usize, weight: f64) -> Result<Self, InvalidFunction> {
        Ok(Self { dimension, weight: Sign::Positive.check("the weight", weight)? })
    }
}

/// p = 1 / (1 + exp(z))
#[inline(always)]
fn share(z: f64) -> f64 {
    let small = decay(z);
    (if z > 0.0 { small } else { 1.0 }) / (1.0 + small)
}

/// At most ln x, by less than 0.06, for x >= 1. The bits of a number are nearly its logarithm.
#[inline(always)]
fn rough_ln(x: f64) -> f64 {
    const WHOLE: f64 = (1u64 << 52) as f64;
    let bits = f64::from_bits(x.to_bits() >> 12 | WHOLE.to_bits()) - WHOLE;
    (bits / (1u64 << 40) as f64 - 1023.0) * std::f64::consts::LN_2
}

/// Replaces each point by the z with z - reach p(z) = point, which both proxes need.
fn solve(points: &mut [f64], reaches: &[f64]) {
    with_scratch([points.len(); 2], |[roots, sides]| {
        // By symmetry z >= 0. The left side is concave there, so Newton's method rises to the root.
        sweep(
            roots.len(),
            [points[..].into(), reaches.into()],
            [roots, sides],
            #[inline(always)]
            |[point, reach], _| {
                let side = at_least(point, -point - reach);
                // z - side is at most this, which bounds p from above and so z from below.
                let most = at_least(-side, 0.0) + rough_ln(1.0 + reach) + 1.0;
                ([at_least(side, rough_ln(at_least(reach / most - 1.0, 1.0))), side], [])
            },
        );
        for _ in 0..50 {
            let [moved] = sweep(
                roots.len(),
                [sides[..].into(), reaches.into()],
                [roots],
                #[inline(always)]
                |[side, reach], [z]| {
                    let p = share(z);
                    let step = (side - z + reach * p) / (1.0 + reach * p * (1.0 - p));
                    ([z + step], [step * step])
                },
            );
            // The error that is left is below half the square of a step.
            if moved < 1e-16 || moved.is_nan() {
                break;
            }
        }
        update(points, [&*roots, sides], |point, [z, side]| if side == point { z } else { -z });
    });
}

impl Function for Logistic {
    fn dimension(&self) -> usize {
        self.dimension
    }

    fn description(&self) -> Option<Description<'_>> {
        Some(Description::new("logistic").with("weight", self.weight))
    }

    fn value(&self, z: &[f64]) -> f64 {
        self.weight
            * sum(
                self.dimension,
                [z],
                #[inline(always)]
                |[z]| at_least(-z, 0.0) + ln_one_plus(decay(z)),
            )
    }

    fn subgradient(&self, z: &[f64], out: &mut [f64]) {
        let weight = self.weight;
        map(
            out,
            [z],
            #[inline(always)]
            move |[z]| -weight * share(z),
        );
    }

    fn descend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, -1.0, direction, out);
        let reach = step.size * self.weight;
        with_scratch([out.len()], |[reaches]| {
            map(reaches, [step.weights], move |[weight]| reach * weight);
            solve(out, reaches);
        });
    }

    fn ascend(&self, step: Step, point: Operand, direction: Operand, out: &mut [f64]) {
        step.take(point, 1.0, direction, out);
        let (size, weight) = (step.size, self.weight);
        with_scratch([out.len(); 2], |[points, reaches]| {
            map(points, [out[..].into(), step.weights], move |[u, own]| u / (size * own));
            map(reaches, [step.weights], move |[own]| weight / (size * own));
            solve(points, reaches);
            self.subgradient(points, out);
        });
    }

    fn feasible_scale(&self, u: &[f64]) -> f64 {
        scale_into_box(u, Operand::Constant(-self.weight), Operand::Constant(0.0))
    }

    fn conjugate_inside(&self, scale: f64, u: &[f64]) -> f64 {
        let entropy = |u: &f64| {
            let p = clip(-scale * u / self.weight, 0.0, 1.0);
            if p == 0.0 || p == 1.0 { 0.0 } else { p * p.ln() + (1.0 - p) * (-p).ln_1p() }
        };
        // In parts, so that the rounding of the sum does not grow with its length.
        self.weight * u.chunks(256).map(|part| part.iter().map(entropy).sum::<f64>()).sum::<f64>()
    }

    fn second_derivatives(&self, z: &[f64], out: &mut [f64]) -> bool {
        let weight = self.weight;
        map(
            out,
            [z],
            #[inline(always)]
            move |[z]| {
                let small = decay(z);
                weight * small / ((1.0 + small) * (1.0 + small))
            },
        );
        true
    }

    fn lipschitz(&self) -> f64 {
        self.weight * (self.dimension as f64).sqrt()
    }

    fn smoothness(&self) -> Option<f64> {
        Some(0.25 * self.weight)
    }

    fn pool_weights(&self, _: &mut [f64]) {}

    fn dual_room(&self, u: &[f64], out: &mut [f64]) {
        let weight = self.weight;
        map(out, [u], move |[u]| (-u).min(weight + u).max(0.0));
    }
}
