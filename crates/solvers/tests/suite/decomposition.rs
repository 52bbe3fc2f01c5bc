//! Subspace ADMM against the certificate of restarted PDHG, which shares no step with it.

use crate::*;
use smoothbench_linalg::ScaledIdentity;
use smoothbench_smoothers::NuclearNorm;

/// A matrix of this rank, with an outlier in about one entry in ten.
fn corrupted(rows: usize, columns: usize, rank: usize, phase: usize) -> Vec<f64> {
    let outlier = |(draw, size): (f64, f64)| if draw > 0.95 { 10.0 * size } else { 0.0 };
    let [draws, sizes] = [1, 2].map(|own| wave(rows * columns, phase + own));
    let mut matrix: Vec<f64> = draws.into_iter().zip(sizes).map(outlier).collect();
    let (left, right) = (wave(rows * rank, phase + 3), wave(columns * rank, phase + 4));
    for (left, right) in left.chunks(rows).zip(right.chunks(columns)) {
        for (at, entry) in matrix.iter_mut().enumerate() {
            *entry += left[at / columns] * right[at % columns];
        }
    }
    matrix
}

fn reach(problem: &Problem, solver: &str, tolerance: f64, most: u64) -> Solution {
    let mut options = Options::new();
    (options.solver, options.tolerance, options.max_iterations) = (solver, tolerance, Some(most));
    let found = solve(problem, &options).unwrap();
    assert_eq!(found.status, Status::Reached, "{solver} on {problem:?}");
    found
}

fn assert_agrees(problem: &Problem) {
    let ours = reach(problem, "subspace-admm", 1e-7, 2000);
    let other = reach(problem, "restarted-pdhg", 1e-6, 50_000);
    let (lower, upper) =
        (ours.lower_bound.max(other.lower_bound), ours.objective.min(other.objective));
    assert!(lower <= upper * (1.0 + 1e-12), "{problem:?}: {lower} is above {upper}");
}

#[test]
fn it_agrees_with_restarted_pdhg_on_every_shape_and_rank() {
    let shapes = [(40, 40, 2), (70, 30, 2), (30, 70, 3), (26, 26, 26), (1, 9, 1), (9, 1, 1)];
    for (phase, (rows, columns, rank)) in shapes.into_iter().enumerate() {
        let observed = corrupted(rows, columns, rank, phase);
        assert_agrees(&Decomposition::new(rows, columns).problem(&observed).unwrap());
    }
}

#[test]
fn it_takes_any_weight_factor_slopes_and_start() {
    let observed = corrupted(30, 28, 2, 1);
    // A slope of 0 leaves an entry out, as in matrix completion.
    let upper: Vec<f64> = (0..840).map(|at| if at % 11 == 0 { 0.0 } else { 0.2 }).collect();
    let loss = PiecewiseLinear::new(840, -0.3, upper, observed).unwrap();
    let (penalty, operator) =
        (NuclearNorm::new(30, 28, 3.0).unwrap(), ScaledIdentity::new(840, 2.5));
    let problem = Problem::new(penalty, loss, Box::new(operator)).unwrap();
    assert_agrees(&problem.starting_at(wave(840, 5)).unwrap());
}

#[test]
fn an_extreme_lambda_leaves_all_to_one_part() {
    let observed = corrupted(30, 40, 2, 1);
    let nuclear = smoothbench_linalg::spectral::nuclear_norm(&observed, 40);
    let absolute: f64 = observed.iter().map(|entry| entry.abs()).sum();
    for (lambda, optimum) in [(1e-6, 1e-6 * absolute), (1e3, nuclear)] {
        let problem = Decomposition::new(30, 40).lambda(lambda).problem(&observed).unwrap();
        let found = reach(&problem, "subspace-admm", 1e-7, 500);
        assert!((found.objective / optimum - 1.0).abs() <= 2e-7, "{lambda}");
    }
}

#[test]
fn the_scale_changes_nothing_and_checks_are_few() {
    let observed = corrupted(60, 60, 3, 1);
    let at_scale = |scale: f64| {
        let scaled: Vec<f64> = observed.iter().map(|entry| scale * entry).collect();
        reach(&Decomposition::new(60, 60).problem(&scaled).unwrap(), "auto", 1e-6, 100)
    };
    let plain = at_scale(1.0);
    assert!(plain.history.len() <= 6, "{} checks", plain.history.len());
    for scale in [1e-100, 1e-6, 1e6, 1e100] {
        let found = at_scale(scale);
        assert_eq!(found.iterations, plain.iterations, "{scale}");
        assert!((found.objective / scale / plain.objective - 1.0).abs() < 1e-9, "{scale}");
    }
}

#[test]
fn a_constant_matrix_is_its_own_low_rank_part() {
    // Every power step gives parallel vectors, down to their rounding errors.
    let problem = Decomposition::new(50, 60).problem(&[1.0; 3000]).unwrap();
    let found = reach(&problem, "subspace-admm", 1e-9, 200);
    assert!((found.objective - 3000f64.sqrt()).abs() < 1e-7);
}

#[test]
fn a_zero_matrix_stays_zero() {
    let problem = Decomposition::new(30, 30).problem(&[0.0; 900]).unwrap();
    assert_eq!(reach(&problem, "auto", 1e-6, 0).objective, 0.0);
    assert_eq!(steps(&problem, "subspace-admm", &[], 200).point, [0.0; 900]);
}
