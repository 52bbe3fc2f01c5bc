//! What `solve` picks, when it stops, and what it refuses.

use crate::*;

fn with(problem: &Problem, change: impl FnOnce(&mut Options)) -> Result<Solution, SolveError> {
    let mut options = Options::new();
    change(&mut options);
    solve(problem, &options)
}

/// `count` rows with 12 entries each among `width` columns.
fn sparse(model: Regression, count: usize, width: usize) -> Problem {
    let mut entries = sprs::TriMatI::new((count, width));
    for (at, value) in wave(12 * count, 1).into_iter().enumerate() {
        entries.add_triplet(at / 12, (at * at / 7 + at) % width, value);
    }
    let labels: Vec<f64> = wave(count, 2).iter().map(|label| label.signum()).collect();
    model.problem(&entries.to_csr(), &labels).unwrap()
}

#[test]
fn auto_picks_by_structure_and_size() {
    let hinge = Regression::new(Loss::Hinge);
    for (problem, picked) in [
        (sparse(hinge.l1(1e-3), 500, 40), "simplex"),
        (sparse(Regression::new(Loss::Logistic).l1(1e-3), 500, 40), "coordinate-descent"),
        (sparse(hinge.l2(1e-2), 500, 40), "newton"),
        (sparse(hinge.l2(1e-2), 2000, 9000), "coordinate-ascent"),
        (sparse(hinge.l2(1e-2).intercept(true), 7000, 9000), "coordinate-ascent"),
        (Denoising::new(9, 7, 3).problem(&wave(189, 1), 8.0).unwrap(), "pd-accelerated"),
        (Decomposition::new(6, 8).problem(&wave(48, 1)).unwrap(), "subspace-admm"),
    ] {
        let found = with(&problem, |_| ()).unwrap();
        assert_eq!((found.solver, found.status), (picked, Status::Reached), "{}", found.reason);
    }
}

#[test]
fn an_intercept_alone_finds_the_quantile() {
    let labels = [9.0, 1.0, 4.0, 2.0, 100.0];
    let nothing = sprs::CsMatI::zero((5, 1));
    let problem = Regression::new(Loss::Quantile(0.7))
        .l1(5.0)
        .intercept(true)
        .problem(&nothing, &labels)
        .unwrap();
    for solver in ["newton", "restarted-pdhg"] {
        let found = with(&problem, |options| (options.solver, options.tolerance) = (solver, 1e-10))
            .unwrap();
        let optimum = (0.7 * 91.0 + 0.3 * 20.0) / 5.0;
        assert!((found.point[1] - 9.0).abs() < 1e-6 && found.status == Status::Reached, "{solver}");
        assert!((found.lower_bound - optimum).abs() < 1e-8, "{solver}");
    }
}

#[test]
fn an_optimum_of_zero_is_reached() {
    for labels in [wave(5, 2), vec![0.0; 5]] {
        let problem = Regression::new(Loss::Absolute).problem(&table(5, 9), &labels).unwrap();
        let found = with(&problem, |_| ()).unwrap();
        assert!(found.status == Status::Reached && found.objective <= 1e-12);
    }
}

#[test]
fn an_l1_penalty_gives_exact_zeros() {
    let problem =
        Regression::new(Loss::Absolute).l1(0.05).problem(&table(12, 40), &wave(12, 2)).unwrap();
    // A vertex of this linear program has at most as many non-zero weights as there are rows.
    let found = with(&problem, |options| options.tolerance = 1e-9).unwrap();
    assert!((1..=12).contains(&found.point.iter().filter(|weight| **weight != 0.0).count()));
}

#[test]
fn a_stopped_run_gives_its_best_point_and_a_true_gap() {
    let problem = Denoising::new(30, 30, 1).problem(&wave(900, 1), 0.5).unwrap();
    let optimum = certify(&problem, 1e-7).unwrap().objective;
    let stops: [fn(&mut Options); 4] = [
        |options| options.max_iterations = Some(7),
        |options| options.max_seconds = Some(0.0),
        |options| options.watch = Some(&|_| false),
        |options| (options.tolerance, options.max_iterations) = (1e-300, Some(100)),
    ];
    for stop in stops {
        let found = with(&problem, stop).unwrap();
        assert_eq!(
            (found.status, found.objective),
            (Status::Budget, problem.objective(&found.point))
        );
        assert!(found.lower_bound <= optimum && optimum < found.objective);
    }
}

#[test]
fn threads_do_not_change_the_result() {
    let picture = Denoising::new(300, 280, 1).problem(&wave(84_000, 1), 9.0).unwrap();
    let model = sparse(Regression::new(Loss::Hinge).l1(1e-3), 30_000, 200);
    for (problem, solver) in [(&picture, "auto"), (&model, "newton"), (&model, "restarted-pdhg")] {
        let [one, three] = [1, 3].map(|threads| {
            let limit = |o: &mut Options| {
                (o.solver, o.threads, o.max_iterations) = (solver, Some(threads), Some(8))
            };
            let found = with(problem, limit).unwrap();
            (found.point, found.objective, found.lower_bound)
        });
        assert!(one == three, "{solver}");
    }
}

#[test]
fn bad_options_are_refused_with_their_cause() {
    let problem = Decomposition::new(2, 2).problem(&[1.0; 4]).unwrap();
    let error = |change: fn(&mut Options)| with(&problem, change).unwrap_err().to_string();
    assert!(error(|options| options.solver = "newtn").starts_with("unknown solver `newtn`"));
    assert!(
        error(|options| options.solver = "newton").starts_with("newton needs an l1 or l2 penalty")
    );
    assert!(error(|options| options.solver = "subgradient").contains("no dual point"));
    assert!(error(|options| options.tolerance = 0.0).contains("tolerance"));
    assert!(error(|options| options.threads = Some(0)).contains("threads"));
}

/// From far away u sits on a corner of its box while x travels, so an epoch moves x alone.
#[test]
fn restarted_pdhg_lengthens_its_primal_step_while_the_dual_stands_still() {
    let problem =
        Regression::new(Loss::Absolute).l1(1e-3).problem(&table(40, 3), &wave(40, 2)).unwrap();
    let kink = PiecewiseLinear::absolute(2, vec![1.0, 1e-6], 0.0).unwrap();
    let operator = Box::new(Dense::from_fn(2, 2, |i, j| f64::from(i == j)));
    let uneven = Problem::new(ElasticNet::new(2, 0.0, 0.0).unwrap(), kink, operator).unwrap();
    for problem in [problem.starting_at(vec![1e6, -1.0, 3.0]), uneven.starting_at(vec![1.0, 1e3])] {
        let limit = |o: &mut Options| (o.solver, o.max_iterations) = ("restarted-pdhg", Some(3000));
        assert_eq!(with(&problem.unwrap(), limit).unwrap().status, Status::Reached);
    }
}

#[test]
fn a_smoothing_method_certifies_by_its_maximiser() {
    let picture = Denoising::new(6, 7, 1).problem(&wave(42, 1), 3.0).unwrap();
    for problem in [picture, sparse(Regression::new(Loss::Hinge).l1(1e-2), 60, 20)] {
        let optimum = certify(&problem, 1e-9).unwrap().objective;
        let found =
            with(&problem, |options| (options.solver, options.tolerance) = ("hops-f", 1e-2))
                .unwrap();
        assert!(
            found.status == Status::Reached && found.lower_bound <= optimum,
            "{}",
            found.reason
        );
    }
}

#[test]
fn a_bound_above_the_objective_is_a_failure_and_no_certificate() {
    /// The identity, with half of its adjoint.
    struct Wrong;
    impl smoothbench_linalg::Operator for Wrong {
        fn rows(&self) -> usize {
            1
        }
        fn columns(&self) -> usize {
            1
        }
        fn apply(&self, x: &[f64], out: &mut [f64]) {
            out[0] = x[0];
        }
        fn adjoint(&self, u: &[f64], out: &mut [f64]) {
            out[0] = 0.5 * u[0];
        }
    }
    let loss = PiecewiseLinear::absolute(1, 1.0, 5.0).unwrap();
    let problem =
        Problem::new(ElasticNet::new(1, 0.0, 1.0).unwrap(), loss, Box::new(Wrong)).unwrap();
    let found = with(&problem, |_| ()).unwrap();
    assert_eq!((found.status, found.lower_bound), (Status::Failed, f64::NEG_INFINITY));
}
