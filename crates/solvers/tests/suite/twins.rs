//! The tuned solvers against their algorithm boxes, written out in plain loops.

use crate::*;
use smoothbench_linalg::vector::distance;

const ROWS: usize = 9;
const COLUMNS: usize = 4;
const L1: f64 = 0.2;
const L2: f64 = 0.5;
const MU: f64 = 0.05;

/// |Ax - b|_1 + L1 |x|_1 + (L2 / 2) |x|^2
fn problem() -> Problem {
    let entries = wave(ROWS * COLUMNS, 1);
    let operator = Dense::from_fn(ROWS, COLUMNS, |i, j| entries[i * COLUMNS + j]);
    let loss = PiecewiseLinear::absolute(ROWS, 1.0, wave(ROWS, 2)).unwrap();
    Problem::new(ElasticNet::new(COLUMNS, L1, L2).unwrap(), loss, Box::new(operator)).unwrap()
}

fn residual(x: &[f64]) -> Vec<f64> {
    let (a, b) = (wave(ROWS * COLUMNS, 1), wave(ROWS, 2));
    (0..ROWS).map(|i| (0..COLUMNS).map(|j| a[i * COLUMNS + j] * x[j]).sum::<f64>() - b[i]).collect()
}

fn back(u: &[f64]) -> Vec<f64> {
    let a = wave(ROWS * COLUMNS, 1);
    (0..COLUMNS).map(|j| (0..ROWS).map(|i| a[i * COLUMNS + j] * u[i]).sum()).collect()
}

fn mix(p: f64, a: &[f64], q: f64, b: &[f64]) -> Vec<f64> {
    a.iter().zip(b).map(|(a, b)| p * a + q * b).collect()
}

fn clip(u: Vec<f64>) -> Vec<f64> {
    u.iter().map(|u| u.clamp(-1.0, 1.0)).collect()
}

fn prox(step: f64, v: Vec<f64>) -> Vec<f64> {
    v.iter().map(|v| v.signum() * (v.abs() - step * L1).max(0.0) / (1.0 + step * L2)).collect()
}

fn gradient(x: &[f64]) -> Vec<f64> {
    back(&clip(residual(x).iter().map(|r| r / MU).collect()))
}

fn assert_same(name: &str, given: &[(&str, Value)], expected: &[f64]) {
    assert!(distance(&steps(&problem(), name, given, 40).point, expected) < 1e-12, "{name}");
}

fn fixed_step() -> (f64, [(&'static str, Value); 2]) {
    (
        MU / problem().operator_norm().powi(2),
        [("smoothing", MU.into()), ("backtracking", false.into())],
    )
}

#[test]
fn apg_d_is_algorithm_1() {
    let (step, given) = fixed_step();
    let [mut x, mut z, mut sum] = [(); 3].map(|()| vec![0.0; COLUMNS]);
    let mut total = 0.0;
    for k in (0..40).map(f64::from) {
        let (theta, alpha) = (2.0 / (k + 2.0), 2.0 / (k + 1.0));
        let y = mix(1.0 - theta, &x, theta, &z);
        (sum, total) = (mix(1.0, &sum, 1.0 / alpha, &gradient(&y)), total + 1.0 / alpha);
        z = prox(total * step, mix(0.0, &y, -step, &sum));
        x = prox(step, mix(1.0, &y, -step, &gradient(&y)));
    }
    assert_same("apg-d", &given, &x);
}

#[test]
fn apg_f_is_fista() {
    let (step, given) = fixed_step();
    let (mut x, mut y, mut t) = (vec![0.0; COLUMNS], vec![0.0; COLUMNS], 1.0f64);
    for _ in 0..40 {
        let next = prox(step, mix(1.0, &y, -step, &gradient(&y)));
        let later = (1.0 + (1.0 + 4.0 * t * t).sqrt()) / 2.0;
        y = mix(1.0 + (t - 1.0) / later, &next, -(t - 1.0) / later, &x);
        (x, t) = (next, later);
    }
    assert_same("apg-f", &given, &x);
}

#[test]
fn pd_is_chambolle_pock() {
    for (name, gamma) in [("pd", 0.0), ("pd-accelerated", 0.5 * L2)] {
        let norm = problem().operator_norm();
        let (mut tau, mut sigma) = (1.0 / (3.0 * norm), 3.0 / norm);
        let (mut x, mut ahead, mut u) = (vec![0.0; COLUMNS], vec![0.0; COLUMNS], vec![0.0; ROWS]);
        for _ in 0..40 {
            u = clip(mix(1.0, &u, sigma, &residual(&ahead)));
            let next = prox(tau, mix(1.0, &x, -tau, &back(&u)));
            let theta = 1.0 / (1.0 + 2.0 * gamma * tau).sqrt();
            (tau, sigma) = (tau * theta, sigma / theta);
            (ahead, x) = (mix(1.0 + theta, &next, -theta, &x), next);
        }
        assert_same(name, &[("step_ratio", 9.0.into())], &x);
    }
}

#[test]
fn backtracking_is_counted() {
    let searched = steps(&problem(), "apg-f", &[("smoothing", MU.into())], 40);
    assert_eq!(steps(&problem(), "apg-f", &fixed_step().1, 40).passes, 40.0);
    // From a thousandth of the worst case, L can double ten times at most.
    assert!(40.0 < searched.passes && searched.passes <= 45.0);
}
