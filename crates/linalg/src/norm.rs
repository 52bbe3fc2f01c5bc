//! The largest eigenvalue of a positive semidefinite map, by the Lanczos method.

use crate::update;
use crate::vector::{dot, norm, scale};

const MOST_STEPS: usize = 500;

/// Up to this dimension a second start is tried.
const FEW: usize = 32;

/// The largest eigenvalue of the positive semidefinite map `multiply(x, out)`. The estimate rises
/// toward it, and stops when three steps running add less than `tolerance` of it.
pub fn largest_eigenvalue(
    dimension: usize,
    tolerance: f64,
    mut multiply: impl FnMut(&[f64], &mut [f64]),
) -> f64 {
    // Fixed starts with no pattern that structured data could be orthogonal to. The third differences
    // of the first are whole numbers, so a few of its entries can be.
    let first = from_start(dimension, tolerance, &mut multiply, |i| {
        (i * i * 0.618_033_988_749_895).fract() - 0.4
    });
    if dimension > FEW {
        return first;
    }
    let second = from_start(dimension, tolerance, &mut multiply, |i| (i * i).sin());
    if second > first * (1.0 + (100.0 * tolerance).max(1e-6)) { second } else { first }
}

fn from_start(
    dimension: usize,
    tolerance: f64,
    multiply: &mut dyn FnMut(&[f64], &mut [f64]),
    start: fn(f64) -> f64,
) -> f64 {
    let mut current: Vec<f64> = (1..=dimension).map(|i| start(i as f64)).collect();
    let length = norm(&current);
    scale(&mut current, 1.0 / length);
    let (mut previous, mut next) = (vec![0.0; dimension], vec![0.0; dimension]);
    let mut tridiagonal = Vec::new();
    let (mut coupling, mut estimate, mut settled) = (0.0, 0.0, 0);
    while tridiagonal.len() < MOST_STEPS && settled < 3 {
        multiply(&current, &mut next);
        let diagonal = dot(&current, &next);
        tridiagonal.push((diagonal, coupling));
        let better = top_of_tridiagonal(&tridiagonal, estimate);
        settled = if better - estimate <= tolerance * better { settled + 1 } else { 0 };
        estimate = better;
        update(&mut next, [&current[..], &previous], move |w, [v, p]| {
            w - diagonal * v - coupling * p
        });
        coupling = norm(&next);
        if coupling <= 1e-14 * estimate || !coupling.is_finite() {
            break;
        }
        scale(&mut next, 1.0 / coupling);
        (previous, current, next) = (current, next, previous);
    }
    estimate
}

/// Bisection on the signs of the pivots. Each row is its diagonal and its link to the row above.
fn top_of_tridiagonal(rows: &[(f64, f64)], mut lower: f64) -> f64 {
    let widest = rows.iter().map(|row| row.1).fold(0.0, f64::max);
    let mut upper = rows.iter().map(|row| row.0).fold(lower, f64::max) + 2.0 * widest;
    for _ in 0..60 {
        let middle = 0.5 * (lower + upper);
        let mut pivot = 1.0;
        let above_all = rows.iter().all(|&(diagonal, link)| {
            pivot = middle - diagonal - link * (link / pivot);
            pivot > 0.0
        });
        *(if above_all { &mut upper } else { &mut lower }) = middle;
    }
    upper
}
