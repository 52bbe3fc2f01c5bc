//! The barrier-smoothing paper: its lemmas along real runs, and its problems against Clarabel.

use crate::*;
use clarabel::solver::SupportedConeT;
use smoothbench_linalg::factor::symmetric_eigen;
use smoothbench_linalg::vector::{distance, dot, norm};
use smoothbench_smoothers::{Ellipsoid, EuclideanNorm, Function, Smoothing};

type Matrix = Vec<Vec<f64>>;

fn built(name: &str, given: &[(&str, f64)], seed: u64) -> Result<Problem, ProblemError> {
    let family = families().into_iter().find(|family| family.name == name).unwrap();
    let given = given.iter().map(|&(key, value)| (key.to_owned(), value.into())).collect();
    family.build(&family.resolve(&given).unwrap(), Data::None, seed)
}

fn qcqp(seed: u64) -> Problem {
    built("qcqp", &[("rows", 20.0)], seed).unwrap()
}

fn pursuit(seed: u64) -> Problem {
    built("basis-pursuit", &[("length", 40.0), ("nonzeros", 3.0), ("radius", 0.75)], seed).unwrap()
}

/// f(Kx) alone, with 12 rows and 4 columns.
fn fit(loss: impl Function) -> Problem {
    let entries = wave(48, 1);
    let operator = Dense::from_fn(12, 4, |row, column| entries[4 * row + column]);
    Problem::new(ElasticNet::new(4, 0.0, 0.0).unwrap(), loss, Box::new(operator)).unwrap()
}

/// An ellipsoid, a box with and without an l1 term, and a ball.
fn problems() -> [Problem; 4] {
    let quantile = PiecewiseLinear::new(12, -0.2, 0.8, wave(12, 2)).unwrap();
    [qcqp(1), pursuit(1), fit(quantile), fit(EuclideanNorm::new(wave(12, 3)).unwrap())]
}

fn unit(length: usize, at: usize, size: f64) -> Vec<f64> {
    (0..length).map(|k| if k == at { size } else { 0.0 }).collect()
}

fn image(problem: &Problem, x: &[f64]) -> Vec<f64> {
    let mut out = vec![f64::NAN; problem.operator().rows()];
    problem.operator().apply(x, &mut out);
    out
}

/// The rows of K', and -c.
fn equation(problem: &Problem) -> (Matrix, Vec<f64>) {
    let units = (0..problem.start().len()).map(|at| unit(problem.start().len(), at, 1.0));
    units.map(|x| (image(problem, &x), -problem.penalty().value(&x))).unzip()
}

#[test]
fn lemmas_2_1_and_2_3_hold_at_every_iterate() {
    for (problem, sigma) in problems().iter().flat_map(|p| [1.0, 1e-2, 1e-6].map(|s| (p, s))) {
        for step in ["adaptive", "worst-case"] {
            let given = [("smoothing", sigma.into()), ("step", step.into())];
            let trace = steps(problem, "barrier-gradient", &given, 300).trace;
            let [lower, upper, size, local, bound] =
                ["lower_estimate", "upper_estimate", "gradient_norm", "c_a", "c_a_bound"]
                    .map(|name| &trace.series[name]);
            for k in 0..300 {
                let (value, rounding) = (trace.objective[k], 1e-13 * (1.0 + lower[k].abs()));
                let place = format!("{problem:?}, {step}, sigma = {sigma}, step {k}");
                assert!(lower[k] <= value + rounding && value <= upper[k], "{place}");
                let ratio = size[k] / local[k + 1];
                let promised = sigma * (ratio - ratio.ln_1p());
                assert!(lower[k + 1] <= lower[k] - promised + rounding, "{place}");
                assert!(local[k] <= bound[k] * (1.0 + 1e-9), "{place}");
            }
            assert!(lower[300] < lower[0]);
        }
    }
}

#[test]
fn the_power_method_finds_the_local_constant() {
    for (problem, k) in problems().iter().flat_map(|problem| [0, 5, 60].map(|k| (problem, k))) {
        let run = |k| steps(problem, "barrier-gradient", &[("smoothing", 1e-2.into())], k);
        let mut smoother = problem.loss().smoother(Smoothing::Barrier).unwrap();
        let (rows, mut out) = (equation(problem).0, image(problem, problem.start()));
        smoother.gradient(1e-2, &image(problem, &run(k).point), &mut out);
        let (mut matrix, mut values) = (Vec::new(), vec![0.0; rows.len()]);
        for row in &rows {
            smoother.barrier().unwrap().local_curvature(row, &mut out);
            matrix.extend(rows.iter().map(|other| dot(other, &out)));
        }
        symmetric_eigen(&matrix, &mut values, None);
        let found = run(k + 1).trace.series["c_a"][k as usize + 1] / values[rows.len() - 1].sqrt();
        assert!((0.999..1.0 + 1e-9).contains(&found), "{problem:?} at {k}: {found}");
    }
}

#[test]
fn the_first_steps_are_as_by_hand() {
    // For |2x - 4| at 0 and sigma = 3: y = -1/2, r = 1, c_A^2 = 0.9, and its bound is 2.
    let loss = PiecewiseLinear::absolute(1, 1.0, 4.0).unwrap();
    let operator = Box::new(Dense::from_fn(1, 1, |_, _| 2.0));
    let problem = Problem::new(ElasticNet::new(1, 0.0, 0.0).unwrap(), loss, operator).unwrap();
    for (name, (key, value), expected) in [
        ("barrier-gradient", ("step", "adaptive"), 3.0 / (0.9 + 0.9f64.sqrt())),
        ("barrier-gradient", ("step", "worst-case"), 3.0 / (2.0 + 2f64.sqrt())),
        ("proximity-gradient", ("smoother", "quadratic"), 1.5),
    ] {
        let run = steps(&problem, name, &[("smoothing", 3.0.into()), (key, value.into())], 1);
        assert!((run.point[0] - expected).abs() < 1e-14, "{value}");
    }
    // Over y^2 / 4 <= 1 instead, the second prox function gives y = -2 and L = 16 / 3.
    let loss = Ellipsoid::new(vec![0.25], vec![], vec![4.0]).unwrap();
    let operator = Box::new(Dense::from_fn(1, 1, |_, _| 2.0));
    let problem = Problem::new(ElasticNet::new(1, 0.0, 0.0).unwrap(), loss, operator).unwrap();
    let given = [("smoothing", 3.0.into()), ("smoother", "ellipsoidal".into())];
    assert!((steps(&problem, "proximity-gradient", &given, 1).point[0] - 0.75).abs() < 1e-14);
}

#[test]
fn the_rate_bounds_hold_at_every_iterate() {
    for (name, key, value) in [
        ("barrier-gradient", "step", "adaptive"),
        ("barrier-gradient", "step", "worst-case"),
        ("proximity-gradient", "smoother", "quadratic"),
        ("proximity-gradient", "smoother", "ellipsoidal"),
    ] {
        let given = [("smoothing", 0.5.into()), (key, value.into()), ("audit_rate", true.into())];
        let series = steps(&qcqp(2), name, &given, 8000).trace.series;
        let [share, gap] = ["share_of_bound", "smoothed_gap"].map(|name| series[name][8000]);
        assert!((1e-3..1.0).contains(&share) && gap.abs() < 1e-6, "{value}: {share}, {gap}");
    }
}

#[test]
fn the_tolerance_stops_the_method_and_a_penalty_is_refused() {
    let given = [("smoothing", 1e-2.into()), ("tolerance", 1e-3.into())];
    let series = steps(&qcqp(1), "barrier-gradient", &given, 2000).trace.series;
    let first = series["gradient_norm"].iter().position(|&size| size <= 1e-3).unwrap();
    assert_eq!(series["steps"][2000], first as f64);

    let (method, settings) = method("barrier-gradient", &given);
    let refused = run(&steep(), &Request::new(&method, &settings));
    assert!(refused.message.unwrap().contains("g must be linear"));
}

/// Minimises y'Py / 2 + q'y under the problem's equation, with right - rows y in `cone`.
fn clarabel(
    problem: &Problem,
    (square, cost): (Matrix, Vec<f64>),
    (rows, right): (Matrix, Vec<f64>),
    cone: SupportedConeT<f64>,
) -> (Vec<f64>, f64) {
    let (mut matrix, mut sides) = equation(problem);
    let cones = [SupportedConeT::ZeroConeT(sides.len()), cone];
    matrix.iter_mut().for_each(|row| row.resize(cost.len(), 0.0));
    matrix.extend(rows);
    sides.extend(right);
    let found = conic::minimise((&square, &cost), (&matrix, &sides), &cones, [1e-10, 1e-8]);
    (found.x[..problem.operator().rows()].to_vec(), -found.obj_val)
}

/// The certificate, the family's y*, and the y that barrier smoothing recovers under `solver`.
fn assert_agrees(problem: &Problem, (solution, optimum): (Vec<f64>, f64), solver: &str) {
    let found = certify(problem, 1e-9).unwrap();
    assert!((found.objective - optimum).abs() < 1e-7, "{} is not {optimum}", found.objective);
    let mut reported = f64::NAN;
    problem.measure_dual(&solution, &mut |name, value| {
        if name == "y_distance" {
            reported = value;
        }
    });
    assert!(reported < 1e-4, "y* is {reported} away");

    let mut given = vec![("smoothing", 1e-5.into())];
    given.extend((solver == "apg-f").then(|| ("smoother", "barrier".into())));
    let (method, settings) = method(solver, &given);
    let mut request = Request::new(&method, &settings);
    request.max_iterations = 50_000;
    let (point, mut recovered) = (run(problem, &request).point, solution.clone());
    let mut smoother = problem.loss().smoother(Smoothing::Barrier).unwrap();
    smoother.gradient(1e-5, &image(problem, &point), &mut recovered);
    let recovered = problem.feasible_dual(&recovered).unwrap();
    assert!(distance(&recovered, &solution) < 5e-3, "{}", distance(&recovered, &solution));

    let (rows, sides) = equation(problem);
    for size in [0.0, 0.1, 1e6, 1e200, f64::NAN] {
        let any: Vec<f64> = wave(solution.len(), 5).iter().map(|entry| size * entry).collect();
        let repaired = problem.feasible_dual(&any).unwrap();
        let met: Vec<f64> = rows.iter().map(|row| dot(row, &repaired)).collect();
        assert!(distance(&met, &sides) < 1e-13 * (1.0 + norm(&sides)));
        let allowance = -problem.loss().conjugate(&repaired) - problem.lower_bound(&any);
        assert!((0.0..1e-12).contains(&allowance), "{allowance}");
        assert!(problem.lower_bound(&any) <= optimum);
    }
}

/// The matrix M of the form y'My.
fn polarised(size: usize, form: impl Fn(&[f64]) -> f64) -> Matrix {
    let at = |i: usize, j: usize, sign: f64| {
        let mut y = unit(size, i, 1.0);
        y[j] += sign;
        form(&y)
    };
    (0..size)
        .map(|i| (0..size).map(|j| 0.25 * (at(i, j, 1.0) - at(i, j, -1.0))).collect())
        .collect()
}

#[test]
fn small_qcqps_agree_with_clarabel() {
    for problem in (1..5).map(qcqp) {
        // b, Q and B are read from the conjugate, which uses no decomposition.
        let (loss, size) = (problem.loss(), 20);
        let conjugate =
            |y: &[f64], sign| loss.conjugate_inside(1.0, y) + sign * loss.conjugate_inside(-1.0, y);
        let cost = (0..size).map(|at| 0.5 * conjugate(&unit(size, at, 1.0), -1.0)).collect();
        let shape = polarised(size, |y| {
            let far: Vec<f64> = y.iter().map(|entry| 1e3 * entry).collect();
            if norm(y) == 0.0 { 0.0 } else { (1e3 * loss.feasible_scale(&far)).powi(-2) }
        });
        let (mut values, mut vectors) = (vec![0.0; size], vec![0.0; size * size]);
        symmetric_eigen(&shape.concat(), &mut values, Some(&mut vectors));
        let root = vectors
            .chunks(size)
            .zip(values)
            .map(|(row, value)| row.iter().map(|entry| entry * value.sqrt()).collect());
        let cone = ([vec![0.0; size]].into_iter().chain(root).collect(), unit(size + 1, 0, 1.0));
        let square = polarised(size, |y| conjugate(y, 1.0));
        let found =
            clarabel(&problem, (square, cost), cone, SupportedConeT::SecondOrderConeT(size + 1));
        assert_agrees(&problem, found, "barrier-gradient");
    }
}

#[test]
fn small_basis_pursuits_agree_with_clarabel() {
    for problem in (1..5).map(pursuit) {
        // The variables are y and t, with |y| <= t <= the radius.
        let (size, mut rows, mut right) = (40, Vec::new(), Vec::new());
        for (y, t, side) in [(1.0, -1.0, 0.0), (-1.0, -1.0, 0.0), (0.0, 1.0, 0.75)] {
            rows.extend((0..size).map(|at| [unit(size, at, y), unit(size, at, t)].concat()));
            right.extend(vec![side; size]);
        }
        let objective =
            (vec![vec![0.0; 2 * size]; 2 * size], [vec![0.0; size], vec![1.0; size]].concat());
        let found = clarabel(
            &problem,
            objective,
            (rows, right),
            SupportedConeT::NonnegativeConeT(3 * size),
        );
        assert_agrees(&problem, found, "apg-f");
    }
}

/// With far more measurements than nonzeros the linear program is degenerate.
#[test]
fn the_reference_solution_survives_exact_recovery() {
    let given = [("length", 200.0), ("nonzeros", 2.0), ("measurements", 80.0), ("radius", 10.0)];
    for seed in 0..40 {
        let (problem, mut length) = (built("basis-pursuit", &given, seed).unwrap(), f64::NAN);
        problem.measure_dual(&[0.0; 200], &mut |name, value| {
            if name == "y_distance" {
                length = value;
            }
        });
        // With two nonzeros, |y*|_1 lies between |y*| and sqrt(2) |y*|.
        let ratio = -certify(&problem, 1e-7).unwrap().objective / length;
        assert!((0.9999..1.4143).contains(&ratio), "seed {seed}: {ratio}");
    }
}

#[test]
fn unbounded_and_misshapen_instances_are_refused_with_their_cause() {
    let error = |name, given: &[(&str, f64)]| built(name, given, 1).unwrap_err().to_string();
    let wide = error("qcqp", &[("spread", 100.0), ("ridge", 1.0)]);
    assert!(wide.contains("unbounded below") && wide.contains("outside the ellipsoid"), "{wide}");
    let narrow = error("basis-pursuit", &[("length", 100.0), ("radius", 0.01)]);
    assert!(narrow.contains("unbounded below") && narrow.contains("outside the box"), "{narrow}");
    assert!(error("qcqp", &[("columns", 100.0)]).contains("`columns` (100) must be fewer"));
    assert!(error("qcqp", &[("rows", 1e9)]).contains("past the limit"));
    assert!(error("basis-pursuit", &[("nonzeros", 400.0)]).contains("`measurements` (1200)"));
}

/// Since c = -A'y_0 scales with A, the norm of A only changes the unit of x.
#[test]
fn from_zero_the_norm_of_a_changes_no_value() {
    for name in ["barrier-gradient", "proximity-gradient"] {
        let [small, large] = [0.1, 10.0].map(|size| {
            let problem = built("qcqp", &[("rows", 20.0), ("norm", size)], 1).unwrap();
            steps(&problem, name, &[("smoothing", 1e-2.into())], 100).trace.objective
        });
        assert!(distance(&small, &large) < 1e-8, "{name}");
    }
}
