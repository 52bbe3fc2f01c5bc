//! The tuned solvers against their algorithm boxes, written out in plain loops.

mod hops_variants;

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

/// `rule(k)` gives the mu of step k and the extrapolation after it.
fn accelerated(mut rule: impl FnMut(f64) -> (f64, f64)) -> Vec<f64> {
    let (mut x, mut y) = (vec![0.0; COLUMNS], vec![0.0; COLUMNS]);
    for (mu, weight) in (0..40).map(|k| rule(f64::from(k))) {
        let (step, dual) = (
            mu / problem().operator_norm().powi(2),
            clip(residual(&y).iter().map(|r| r / mu).collect()),
        );
        let next = prox(step, mix(1.0, &y, -step, &back(&dual)));
        (y, x) = (mix(1.0 + weight, &next, -weight, &x), next);
    }
    x
}

#[test]
fn tran_dinh_is_as_published() {
    assert_same(
        "tran-dinh",
        &[("initial_smoothing", 2.0.into())],
        &accelerated(|k| (2.0 / (k + 1.0), k / (k + 2.0))),
    );
}

#[test]
fn the_printed_coupling_is_algorithm_1() {
    let (mut mu, mut beta) = (2.0, 1.0f64);
    let expected = accelerated(|_| {
        let next = (1.0 + (1.0 + 4.0 * beta * beta).sqrt()) / 2.0;
        let weight = (beta - 1.0) / next;
        (mu, beta) =
            ((mu / (3.0 * next * next / (beta * beta) - 1.0)).max(0.09 / ROWS as f64), next);
        (mu, weight)
    });
    assert_same(
        "coupled-printed",
        &[("initial_smoothing", 2.0.into()), ("accuracy", 0.09.into())],
        &expected,
    );
}

#[test]
fn admm_is_the_linearised_form() {
    let (rho, mut x, mut z, mut y) = (3.0, vec![0.0; COLUMNS], vec![0.0; ROWS], vec![0.0; ROWS]);
    let (alpha, b) = (1.001 * rho * problem().operator_norm().powi(2), wave(ROWS, 2));
    let image = |x: &[f64]| mix(1.0, &residual(x), 1.0, &b);
    for _ in 0..40 {
        let pull = back(&mix(1.0, &mix(1.0, &image(&x), -1.0, &z), 1.0 / rho, &y));
        x = prox(1.0 / alpha, mix(1.0, &x, -rho / alpha, &pull));
        let offsets = mix(1.0, &residual(&x), 1.0 / rho, &y);
        z = offsets
            .iter()
            .zip(&b)
            .map(|(v, b)| b + v.signum() * (v.abs() - 1.0 / rho).max(0.0))
            .collect();
        y = mix(1.0, &y, rho, &mix(1.0, &image(&x), -1.0, &z));
    }
    assert_same("admm", &[("penalty", rho.into())], &x);
}

#[test]
fn the_subgradient_method_takes_normalised_steps() {
    let sign = |v: &f64| f64::from(*v > 0.0) - f64::from(*v < 0.0);
    let mut x = vec![0.0; COLUMNS];
    for k in 1..=40 {
        let own: Vec<f64> = x.iter().map(|x| L1 * sign(x) + L2 * x).collect();
        let slope = mix(1.0, &back(&residual(&x).iter().map(sign).collect::<Vec<_>>()), 1.0, &own);
        x = mix(1.0, &x, -0.3 / (f64::from(k).sqrt() * distance(&slope, &[0.0; COLUMNS])), &slope);
    }
    assert_same("subgradient", &[("step", 0.3.into())], &x);
}
