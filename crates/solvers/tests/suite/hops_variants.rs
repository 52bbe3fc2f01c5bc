//! The guarantees of sections 4.4 to 5.2 of the HOPS paper and of its two baselines, along real runs.

use crate::*;
use smoothbench_linalg::vector::{distance, dot};
use smoothbench_linalg::{Operator, ScaledIdentity};
use smoothbench_smoothers::{Interval, Tilted};

const SIZE: usize = 8;

/// A reflection, with its columns stretched by 1 to 8: its singular values.
fn stretch() -> Box<Dense> {
    let entry = |i, j| (f64::from(i == j) - 2.0 / SIZE as f64) * (j + 1) as f64;
    Box::new(Dense::from_fn(SIZE, SIZE, entry))
}

/// |Kx - K solution|_1, which is at least |x - solution|.
fn sharp_loss(solution: &[f64]) -> PiecewiseLinear {
    let mut shift = vec![0.0; SIZE];
    stretch().apply(solution, &mut shift);
    PiecewiseLinear::absolute(SIZE, 1.0, shift).unwrap()
}

fn zero(size: usize) -> ElasticNet {
    ElasticNet::new(size, 0.0, 0.0).unwrap()
}

fn learning(loss: &str, penalty: &str) -> (Problem, Solution) {
    let problem = drawn("empirical-loss", &[("loss", loss.into()), ("penalty", penalty.into())]);
    let best = certify(&problem, 1e-10).unwrap();
    (problem, best)
}

/// Holds F - F* to `bound(t)` at every step t from 1 on.
fn assert_gaps(run: &Run, optimum: f64, bound: impl Fn(f64) -> f64) {
    for (t, objective) in run.trace.objective.iter().enumerate().skip(1) {
        assert!(objective - optimum <= bound(t as f64), "at step {t}");
    }
}

/// A run that is told its target and takes every step.
fn aimed(problem: &Problem, name: &str, given: &[(&str, Value)], target: f64, steps: u64) -> Trace {
    let ((method, settings), every) = (method(name, given), Vec::from_iter(0..=steps));
    let mut request = Request::new(&method, &settings);
    (request.max_iterations, request.checkpoints, request.target) = (steps, &every, Some(target));
    run(problem, &request).trace
}

#[test]
fn corollary_5_holds_at_every_step() {
    let (problem, best) = learning("hinge", "smooth");
    let Smoothness { smooth_term, nonsmooth_norm, .. } = problem.smoothness();
    for (accuracy, backtracking) in [(1.0, false), (1e-2, false), (1e-2, true)] {
        let given = [("accuracy", accuracy.into()), ("backtracking", backtracking.into())];
        let mu = 2.0 * accuracy / (3.0 * 40.0);
        let reach = (nonsmooth_norm.powi(2) / mu + smooth_term) * dot(&best.point, &best.point);
        let run = steps(&problem, "apg-smooth", &given, 2000);
        assert_gaps(&run, best.objective, |t| mu * 40.0 / 2.0 + 2.0 * reach / (t * t));
    }
}

/// c = 1 for theta = 1, and sqrt(2 / M) for theta = 1/2. M is large enough to set the early stages.
#[test]
fn theorem_6_holds_at_every_stage() {
    let (solution, weight) = (wave(SIZE, 5), 100.0);
    let smooth =
        LeastSquares::new(weight, Box::new(ScaledIdentity::new(SIZE, 1.0)), solution.clone());
    let problem =
        Problem::with_least_squares(smooth, zero(SIZE), sharp_loss(&solution), stretch()).unwrap();
    for (c, theta, epsilon) in [(1.0, 1.0, 1e-9), ((2.0 / weight).sqrt(), 0.5, 1e-3f64)] {
        let given = [
            ("error_constant", c.into()),
            ("error_exponent", theta.into()),
            ("backtracking", false.into()),
        ];
        let trace = aimed(&problem, "hops-smooth", &given, 2.0 * epsilon, 18_000);
        let (mut accuracy, mut end) = (trace.objective[0], 0);
        assert!(3.0 * weight * accuracy > 9.0 * 8.0 * 64.0);
        while accuracy > epsilon {
            accuracy /= 2.0;
            let larger = (3.0 * 8f64.sqrt() * 8.0).max((6.0 * weight * accuracy).sqrt());
            let length = (larger * 2.0 * c / epsilon.powf(1.0 - theta)).ceil() as usize;
            for mu in &trace.series["smoothing"][end..end + length] {
                assert!((mu * 3.0 * 8.0 / (2.0 * accuracy) - 1.0).abs() < 1e-12);
            }
            end += length;
            assert!(trace.objective[end] <= accuracy + epsilon, "at step {end}");
        }
    }
}

#[test]
fn corollary_7_holds_with_the_modulus_of_the_p_norm() {
    let (problem, best) = learning("absolute", "l1");
    let squares = problem.operator().column_squares().unwrap();
    let (column, norm) = (squares.into_iter().fold(0.0, f64::max).sqrt(), problem.operator_norm());
    for (p, backtracking) in [(1.1, false), (1.5, false), (1.5, true), (2.0, false)] {
        let (mu, length) =
            (1e-4, best.point.iter().map(|x| x.abs().powf(p)).sum::<f64>().powf(1.0 / p));
        let reach = (column.powf(2.0 / p - 1.0) * norm.powf(2.0 - 2.0 / p) * length).powi(2) / mu;
        let given =
            [("smoothing", mu.into()), ("norm", p.into()), ("backtracking", backtracking.into())];
        let run = steps(&problem, "apg-p-norm", &given, 1500);
        assert_gaps(&run, best.objective, |t| mu * 20.0 + 2.0 * reach / ((p - 1.0) * t * t));
    }
}

/// On |x - 1| every p-norm is the same, but z moves only p - 1 times as far.
#[test]
fn corollary_7_fails_as_printed() {
    let (mu, loss) = (1e-4, PiecewiseLinear::absolute(1, 1.0, 1.0).unwrap());
    let problem = Problem::new(zero(1), loss, Box::new(ScaledIdentity::new(1, 1.0))).unwrap();
    let given = [("smoothing", mu.into()), ("norm", 1.1.into()), ("backtracking", false.into())];
    let gap = steps(&problem, "apg-p-norm", &given, 500).objective;
    assert!(gap > 2.0 * (mu / 2.0 + 2.0 / (mu * 500.0 * 500.0)));
}

/// Over |x_i| <= 1 and with the slope -K'u*, Phi* - Phi(u) >= |K'(u - u*)|_1 / 2, so c = 2.
#[test]
fn theorem_10_holds_at_every_stage() {
    let [x, u] = [5, 6].map(|phase| Vec::from_iter(wave(SIZE, phase).iter().map(|v| 0.5 * v)));
    let mut slope = vec![0.0; SIZE];
    stretch().adjoint(&Vec::from_iter(u.iter().map(|u| -u)), &mut slope);
    let optimum = dot(&slope, &x);
    let penalty = Tilted::new(Interval::new(SIZE, -1.0, 1.0).unwrap(), slope).unwrap();
    let problem = Problem::new(penalty, sharp_loss(&x), stretch()).unwrap();
    let (first, length) =
        (optimum - problem.lower_bound(&[0.0; SIZE]), (64.0 * 8f64.sqrt()).ceil());
    let given = [
        ("stage_length", length.into()),
        ("initial_gap", first.into()),
        ("primal_radius_squared", 8.0.into()),
        ("backtracking", false.into()),
    ];
    let trace = aimed(&problem, "dual-hops", &given, 1e-12, 30 * length as u64);
    for (stage, value) in trace.series["lower_bound"].iter().step_by(length as usize).enumerate() {
        let allowed = first / 2f64.powi(stage as i32) + 1e-13;
        assert!((-1e-13..=allowed).contains(&(optimum - value)), "stage {stage}");
    }
}

/// The invariant, and `bound(k)` on the duality gap, at every step.
fn assert_excessive(
    problem: &Problem,
    name: &str,
    given: &[(&str, Value)],
    bound: impl Fn(f64) -> f64,
) {
    let trace = steps(problem, name, given, 3000).trace;
    for (k, objective) in trace.objective.iter().enumerate() {
        assert!(trace.series["excess"][k] >= -1e-13, "{name} at step {k}");
        let gap = objective - trace.series["lower_bound"][k];
        assert!((0.0..=bound(k as f64)).contains(&gap), "{name} at step {k}");
    }
}

#[test]
fn the_gap_stays_excessive_and_within_its_bound() {
    // D_1 = 10 / 8 and D_2 = 1.
    let problem = drawn("polyhedron", &[("bound", 0.5.into())]);
    let (given, norm) = ([("primal_radius_squared", 2.5.into())], problem.operator_norm());
    assert_excessive(&problem, "excessive-gap", &given, |k| {
        4.0 * norm * 1.25f64.sqrt() / (k + 1.0)
    });

    // sigma = 0.1 and D_2 = 20.
    let (problem, _) = learning("hinge", "squared");
    let reach = 4.0 * problem.operator_norm().powi(2) / 0.1 * 20.0;
    assert_excessive(&problem, "excessive-gap-strong", &[], |k| reach / ((k + 1.0) * (k + 2.0)));
}

/// kappa = 1 and G^2 = 64 * 8, so t = 2048.
#[test]
fn restarted_subgradients_halve_the_gap_at_every_stage() {
    let problem = Problem::new(zero(SIZE), sharp_loss(&wave(SIZE, 5)), stretch()).unwrap();
    let run =
        steps(&problem, "restarted-subgradient", &[("stage_length", 2048.0.into())], 20 * 2048);
    for (stage, objective) in run.trace.objective.iter().step_by(2048).enumerate() {
        assert!(*objective <= run.trace.objective[0] / 2f64.powi(stage as i32), "stage {stage}");
    }
    assert!(distance(&run.point, &wave(SIZE, 5)) < 1e-4);
}

#[test]
fn a_missing_piece_is_named() {
    for (name, problem, piece) in [
        ("hops-smooth", steep(), "no smooth term"),
        ("hops-p-norm", steep(), "zero or an l1 norm"),
        ("restarted-subgradient", steep(), "`subgradient_bound`"),
        ("excessive-gap", drawn("mpc", &[]), "bounded dual domain"),
        ("excessive-gap-strong", drawn("polyhedron", &[]), "strongly convex"),
    ] {
        let (method, settings) = method(name, &[]);
        let run = run(&problem, &Request::new(&method, &settings));
        assert!(
            run.status == Status::Unsupported && run.message.unwrap().contains(piece),
            "{name}"
        );
    }
}
