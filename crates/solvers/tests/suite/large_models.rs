//! What `auto` does only at some size, against named methods that take the problem whole.

use crate::*;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// This share of the entries is not 0. The labels follow the first three columns.
fn drawn_model(
    model: Regression,
    (rows, columns, share): (usize, usize, f64),
    classes: bool,
) -> Problem {
    let (mut rng, mut entries) =
        (ChaCha8Rng::seed_from_u64(7), sprs::TriMatI::new((rows, columns)));
    let mut label = |row: usize| {
        let mut score = rng.random_range(-0.5..1.0);
        for at in 0..columns {
            if at < 3 || rng.random_bool(share) {
                let value: f64 = rng.random_range(-1.0..1.0);
                entries.add_triplet(row, at, value);
                score += if at < 3 { value } else { 0.0 };
            }
        }
        if classes { f64::signum(score) } else { score }
    };
    let labels = Vec::from_iter((0..rows).map(&mut label));
    model.intercept(true).problem(&entries.to_csr(), &labels).unwrap()
}

fn reach(problem: &Problem, solver: &str, tolerance: f64) -> Solution {
    let mut options = Options::new();
    (options.solver, options.tolerance, options.max_iterations) =
        (solver, tolerance, Some(200_000));
    let found = solve(problem, &options).unwrap();
    assert_eq!(found.status, Status::Reached, "{solver}: {}", found.reason);
    assert_eq!(found.objective, problem.objective(&found.point));
    found
}

#[test]
fn each_way_agrees_with_a_method_that_takes_the_problem_whole() {
    let of = Regression::new;
    let (wide, tall, sparse) = ((60, 1500, 1.0), (30_000, 4, 1.0), (1500, 900, 0.02));
    for (loss, model, shape, twin, said) in [
        (Loss::Quantile(0.9), (0.0, 0.0), tall, "newton", "rows are merged"),
        (Loss::Hinge, (0.0, 1e-4), tall, "newton", "rows are merged"),
        (Loss::Hinge, (2e-3, 0.0), sparse, "newton", "linear program"),
        (Loss::Absolute, (1e-3, 0.0), (12_000, 60, 0.1), "newton", "linear program"),
        (Loss::Absolute, (0.12, 0.0), wide, "newton", "linear program"),
        (Loss::Hinge, (2e-3, 1e-7), sparse, "newton", "few columns"),
        (Loss::Hinge, (0.0, 1e-3), sparse, "newton", "l2 penalty"),
        (Loss::L2, (1.3, 0.0), wide, "newton", "smooth"),
        (Loss::L2, (0.1, 0.0), wide, "newton", "used up its share"),
        (Loss::Squared, (0.01, 0.0), wide, "fista", "smooth"),
        (Loss::Squared, (0.0, 1e-2), wide, "fista", "smooth"),
        (Loss::Logistic, (1e-3, 1e-4), sparse, "fista", "smooth"),
        (Loss::Logistic, (0.0, 0.0), tall, "fista", "smooth"),
        (Loss::Huber(0.05), (1e-3, 0.0), sparse, "fista", "smooth"),
    ] {
        let problem = drawn_model(of(loss).l1(model.0).l2(model.1), shape, loss.classifies());
        let (found, other) = (reach(&problem, "auto", 1e-7), reach(&problem, twin, 1e-6));
        assert!(found.reason.contains(said), "{loss:?} {model:?}: {}", found.reason);
        assert!(found.lower_bound <= other.objective && other.lower_bound <= found.objective);
    }
}

#[test]
fn a_linear_program_ends_at_its_vertex_whatever_the_tolerance() {
    for (l1, shape) in [(0.0, (300, 12, 1.0)), (0.05, (40, 200, 1.0)), (0.0, (20_000, 3, 1.0))] {
        let problem = drawn_model(Regression::new(Loss::Absolute).l1(l1), shape, false);
        assert!(reach(&problem, "auto", 1e-2).relative_gap() < 1e-9, "{shape:?}");
    }
}

#[test]
fn single_precision_takes_the_steps_of_the_named_method_and_hands_over_in_time() {
    for (channels, scale, offset) in
        [(1, 1.0, 0.0), (3, 65535.0, 0.0), (1, 1e30, 0.0), (1, 1.0, 1e6)]
    {
        let pixels =
            Vec::from_iter(wave(23 * 37 * channels, 1).iter().map(|own| scale * own + offset));
        let problem = Denoising::new(23, 37, channels).problem(&pixels, 3.0 / scale).unwrap();
        let tolerance = if offset == 0.0 { 1e-8 } else { 1e-6 };
        let plain = Denoising::new(23, 37, channels).problem(&wave(pixels.len(), 1), 3.0).unwrap();
        let (found, named) =
            (reach(&problem, "auto", tolerance), reach(&plain, "pd-accelerated", tolerance));
        assert!(found.reason.contains("double precision took over"), "{}", found.reason);
        assert!((found.objective / scale / named.objective - 1.0).abs() <= tolerance);
        assert!(
            found.iterations <= 2 * named.iterations + 300,
            "{} {}",
            found.iterations,
            named.iterations
        );
    }
}

#[test]
fn moving_a_dual_point_proves_more_than_scaling_it() {
    // The optimum is at x = 1, where u is 0.5 on the row that is on its kink.
    let column = sprs::CsMatI::new((4, 1), vec![0, 1, 2, 3, 4], vec![0; 4], vec![1.0; 4]);
    let problem =
        Regression::new(Loss::Absolute).l1(0.625).problem(&column, &[1.0, 5.0, 7.0, 9.0]).unwrap();
    let optimum = 4.5 + 0.625;
    let proven = |effort: f64| {
        let query = Query {
            point: &[1.0],
            objective: optimum,
            slack: 1e-12,
            wanted: optimum - 1e-9,
            effort,
        };
        problem.bound(&query, &[0.49, -1.0, -1.0, -1.0], &mut [0.0]).proven()
    };
    assert!(optimum - proven(0.0) > 1e-2);
    assert!((0.0..1e-12).contains(&(optimum - proven(100.0))));
}
