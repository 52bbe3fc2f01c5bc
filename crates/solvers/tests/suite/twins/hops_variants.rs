//! The boxes of the HOPS paper's sections 4.4 to 5.2 and of its two baselines, on the same data.

use super::*;
use smoothbench_linalg::ScaledIdentity;

fn parts() -> (PiecewiseLinear, Box<Dense>) {
    let entries = wave(ROWS * COLUMNS, 1);
    let operator = Dense::from_fn(ROWS, COLUMNS, |i, j| entries[i * COLUMNS + j]);
    (PiecewiseLinear::absolute(ROWS, 1.0, wave(ROWS, 2)).unwrap(), Box::new(operator))
}

fn times(factor: f64, vector: &[f64]) -> Vec<f64> {
    mix(factor, vector, 0.0, vector)
}

/// Algorithm 1 from `start`, where `nearest(c, x, v)` minimises `<v, z>` + g(z) + (c / 2) |z - x|^2.
fn algorithm_1(
    start: &[f64],
    (length, lipschitz, modulus): (i32, f64, f64),
    mut gradient: impl FnMut(&[f64]) -> Vec<f64>,
    nearest: impl Fn(f64, &[f64], &[f64]) -> Vec<f64>,
) -> Vec<f64> {
    let (mut x, mut z, mut sum, mut total) =
        (start.to_vec(), start.to_vec(), times(0.0, start), 0.0);
    for k in (0..length).map(f64::from) {
        let y = mix(k / (k + 2.0), &x, 2.0 / (k + 2.0), &z);
        let slope = gradient(&y);
        (sum, total) = (mix(1.0, &sum, (k + 1.0) / 2.0, &slope), total + (k + 1.0) / 2.0);
        z = nearest(lipschitz / (modulus * total), start, &times(1.0 / total, &sum));
        x = nearest(lipschitz, &y, &slope);
    }
    x
}

#[test]
fn hops_smooth_is_algorithms_3_and_4() {
    let smooth =
        LeastSquares::new(L2, Box::new(ScaledIdentity::new(COLUMNS, 1.0)), vec![0.0; COLUMNS]);
    let ((loss, operator), zero) = (parts(), ElasticNet::new(COLUMNS, 0.0, 0.0).unwrap());
    let stacked = Problem::with_least_squares(smooth, zero, loss, operator).unwrap();
    let mut x = vec![0.0; COLUMNS];
    for stage in 1..=4 {
        let mu = 2.0 * 5.0 / (3.0 * 2f64.powi(stage) * ROWS as f64);
        let both = |y: &[f64]| mix(1.0, &back(&clip(times(1.0 / mu, &residual(y)))), L2, y);
        let lipschitz = problem().operator_norm().powi(2) / mu + L2;
        x = algorithm_1(&x, (10, lipschitz, 1.0), both, |c, x, v| mix(1.0, x, -1.0 / c, v));
    }
    let given =
        [("stage_length", 10.0.into()), ("initial_gap", 5.0.into()), fixed_step().1[1].clone()];
    assert!(distance(&steps(&stacked, "hops-smooth", &given, 40).point, &x) < 1e-10);
}

/// The prox in a p-norm, by exact minimisation along one coordinate after another.
fn nearest_in_norm(p: f64, c: f64, x: &[f64], v: &[f64]) -> Vec<f64> {
    let mut z = x.to_vec();
    for at in (0..COLUMNS).cycle().take(40 * COLUMNS) {
        let (mut low, mut high) = (-1e3, 1e3);
        for _ in 0..64 {
            z[at] = 0.5 * (low + high);
            let total: f64 = z.iter().zip(x).map(|(z, x)| (z - x).abs().powf(p)).sum();
            let pull = total.powf(2.0 / p - 1.0) * (z[at] - x[at]).abs().powf(p - 1.0);
            let slope = v[at] + L1.copysign(z[at]) + c * pull.copysign(z[at] - x[at]);
            *(if slope > 0.0 { &mut high } else { &mut low }) = z[at];
        }
    }
    z
}

#[test]
fn apg_p_norm_is_algorithm_1_in_that_norm() {
    let ((loss, operator), p) = (parts(), 1.4);
    let length = |j| (0..ROWS).map(|i| operator.get(i, j).powi(2)).sum::<f64>().sqrt();
    let column = (0..COLUMNS).map(length).fold(0.0, f64::max);
    let norm = column.powf(2.0 / p - 1.0) * problem().operator_norm().powf(2.0 - 2.0 / p);
    let sparse = Problem::new(ElasticNet::new(COLUMNS, L1, 0.0).unwrap(), loss, operator).unwrap();
    let nearest = |c, x: &[f64], v: &[f64]| nearest_in_norm(p, c, x, v);
    let x = algorithm_1(&[0.0; COLUMNS], (40, norm * norm / MU, p - 1.0), gradient, nearest);
    let given = [&fixed_step().1[..], &[("norm", p.into())]].concat();
    assert!(distance(&steps(&sparse, "apg-p-norm", &given, 40).point, &x) < 1e-10);
}

/// The minimiser of `<A'u, x>` + g(x) + (eta / 2) |x|^2.
fn minimiser(eta: f64, u: &[f64]) -> Vec<f64> {
    back(u).iter().map(|v| -v.signum() * (v.abs() - L1).max(0.0) / (eta + L2)).collect()
}

#[test]
fn dual_smoothing_is_algorithms_5_and_6() {
    let stages = vec![("stage_length", 10.0.into()), ("initial_gap", 4.0.into())];
    for (name, mut given, etas) in [
        ("dual-apg", vec![("accuracy", 2.0.into())], &[1.0][..]),
        ("dual-hops", stages, &[1.0, 0.5, 0.25, 0.125]),
    ] {
        let (mut u, mut mean, length) = (vec![0.0; ROWS], vec![], 40 / etas.len() as i32);
        for &eta in etas {
            let mut seen = Vec::new();
            let downhill = |w: &[f64]| {
                seen.push(minimiser(eta, w));
                times(-1.0, &residual(&minimiser(eta, w)))
            };
            let lipschitz = problem().operator_norm().powi(2) / (eta + L2);
            let nearest = |c: f64, u: &[f64], v: &[f64]| clip(mix(1.0, u, -1.0 / c, v));
            u = algorithm_1(&u, (length, lipschitz, 1.0), downhill, nearest);
            let weights = (1..).map(|k| f64::from(2 * k) / f64::from(length * (length + 1)));
            mean = weights.zip(seen).fold(vec![0.0; COLUMNS], |sum, (w, x)| mix(1.0, &sum, w, &x));
        }
        given.extend([("primal_radius_squared", 2.0.into()), ("backtracking", false.into())]);
        assert_same(name, &given, &mean);
    }
}

#[test]
fn excessive_gap_is_as_published() {
    let (norm, ratio) = (problem().operator_norm(), (ROWS as f64 / 4.0).sqrt());
    let maximiser = |mu: f64, x: &[f64]| clip(times(1.0 / mu, &residual(x)));
    let descend = |mu: f64, x: &[f64]| {
        prox(mu / (norm * norm), mix(1.0, x, -mu / (norm * norm), &back(&maximiser(mu, x))))
    };
    let ascend = |eta, step, u: &[f64]| clip(mix(1.0, u, step, &residual(&minimiser(eta, u))));
    let (origin, centre) = ([0.0; COLUMNS], [0.0; ROWS]);
    for strong in [false, true] {
        let (mut eta, mut mu) = (2.0 * norm * ratio, norm / ratio);
        let (mut x, mut u) = (descend(mu, &origin), maximiser(mu, &origin));
        if strong {
            (eta, mu) = (0.0, 2.0 * norm * norm / L2);
            (x, u) = (minimiser(0.0, &centre), ascend(0.0, L2 / (norm * norm), &centre));
        }
        for k in 0..40 {
            let t = 2.0 / f64::from(k + 3);
            if k % 2 == 0 && !strong {
                let p = mix(1.0 - t, &x, t, &minimiser(eta, &u));
                (u, x) = (mix(1.0 - t, &u, t, &maximiser(mu, &p)), descend(mu, &p));
                eta *= 1.0 - t;
            } else {
                let q = mix(1.0 - t, &u, t, &maximiser(mu, &x));
                x = mix(1.0 - t, &x, t, &minimiser(eta, &q));
                u = ascend(eta, if strong { L2 } else { eta } / (norm * norm), &q);
                mu *= 1.0 - t;
            }
        }
        match strong {
            true => assert_same("excessive-gap-strong", &[], &x),
            false => assert_same("excessive-gap", &[("primal_radius_squared", 4.0.into())], &x),
        }
    }
}

#[test]
fn restarted_subgradient_averages_each_stage() {
    let signs =
        |v: &[f64]| Vec::from_iter(v.iter().map(|v| f64::from(*v > 0.0) - f64::from(*v < 0.0)));
    let mut mean = vec![0.0; COLUMNS];
    for stage in 1..=4 {
        let mut x = std::mem::replace(&mut mean, vec![0.0; COLUMNS]);
        for _ in 0..10 {
            mean = mix(1.0, &mean, 0.1, &x);
            let slope = mix(1.0, &back(&signs(&residual(&x))), 1.0, &mix(L1, &signs(&x), L2, &x));
            x = mix(1.0, &x, -5.0 / (2f64.powi(stage) * 49.0), &slope);
        }
    }
    let given = [("stage_length", 10.0), ("initial_gap", 5.0), ("subgradient_bound", 7.0)];
    assert_same("restarted-subgradient", &given.map(|(key, value)| (key, value.into())), &mean);
}
