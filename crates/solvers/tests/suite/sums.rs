//! Composite problems: against Clarabel, against the built-in families, and under every method.

mod model;
mod random;

use crate::*;

/// How many random sums to try. `SMOOTHBENCH_CASES` asks for more.
fn cases(usual: u64) -> u64 {
    std::env::var("SMOOTHBENCH_CASES").map_or(usual, |count| count.parse().unwrap())
}

#[test]
fn every_bound_brackets_clarabels_optimum_and_nearly_every_gap_closes() {
    let (mut solvable, mut open, count) = (0, Vec::new(), cases(300));
    for seed in 0..count {
        let random::Case { sum, model, words } = random::case(seed);
        let mut options = Options::new();
        (options.tolerance, options.threads, options.max_iterations) =
            (1e-7, Some(1), Some(50_000));
        let found = sum.problem().map(|problem| solve(&problem, &options).unwrap());
        let Some((optimum, reach)) = model.minimum() else { continue };
        let slack = 1e-6 * (1.0 + optimum.abs());
        if let Ok(Solution { lower_bound, objective, .. }) = &found {
            let holds = *lower_bound <= optimum + slack && optimum <= objective + slack;
            assert!(holds, "{seed}: {optimum} is not in {lower_bound} to {objective}: {words}");
        }
        // An optimum of 0 has no relative gap, and one that is far out may be at infinity. A
        // logistic loss is within Clarabel's tolerance of its infimum from about 20 on.
        let far = if words.contains("Logistic") { 15.0 } else { 100.0 };
        if reach < far && optimum.abs() > 1e-6 {
            solvable += 1;
            match found {
                Ok(found) if found.objective - found.lower_bound <= slack => {}
                Ok(Solution { lower_bound, objective, .. }) => {
                    open.push(format!(
                        "{seed}: {lower_bound} to {objective}, for {optimum}: {words}"
                    ));
                }
                Err(error) => open.push(format!("{seed}: {error}: {words}")),
            }
        }
    }
    let open = (open.len() as u64, open.join("\n"));
    println!("{solvable} of {count} have a minimum, and {} stay open:\n{}", open.0, open.1);
    assert!(10 * solvable > 7 * count && 100 * open.0 <= solvable, "{}", open.1);
}

#[test]
fn every_method_takes_a_sum_or_refuses_it_and_none_falls_below_the_bound() {
    for seed in 0..cases(60) {
        let random::Case { sum, words, .. } = random::case(seed);
        let Ok(problem) = sum.problem() else { continue };
        let mut options = Options::new();
        (options.threads, options.max_iterations) = (Some(1), Some(2000));
        let best = solve(&problem, &options).unwrap();
        for method in methods() {
            let settings = method.resolve(&conformance::settings(&method)).unwrap();
            let mut request = Request::new(&method, &settings);
            (request.target, request.solution, request.max_iterations) =
                (Some(1e-3), Some(&best.point[..]), 100);
            let Run { status, message, objective, .. } = run(&problem, &request);
            let sound = status == Status::Budget
                && objective >= best.lower_bound - 1e-9 * (1.0 + objective.abs());
            let refused = status == Status::Unsupported && message.is_some();
            assert!(sound || refused, "{} on {seed}: {status} {message:?}: {words}", method.name);
        }
    }
}

#[test]
fn a_sum_with_the_structure_of_a_family_takes_the_same_steps() {
    let (rows, labels) = (table(40, 7), wave(40, 2));
    let signs = Vec::from_iter(labels.iter().map(|label| label.signum()));
    let fit = |loss: Term, labels: &[f64]| {
        let terms = [
            loss.data(rows.clone(), labels.to_vec()).mean(),
            Term::l1().weight(0.01),
            Term::squared().weight(0.1),
        ];
        Composite::new(terms).problem().unwrap()
    };
    let family =
        |loss, labels| Regression::new(loss).l1(0.01).l2(0.1).problem(&rows, labels).unwrap();
    let picture = wave(45, 3);
    let noisy = Array::new(&[5, 9], picture.clone()).unwrap();
    let rof =
        Composite::new([Term::squared().weight(4.0).shift(noisy.clone()), Term::total_variation()]);
    let split = Composite::new([Term::nuclear(), Term::l1().weight(0.6).shift(noisy.clone())]);
    let by_rows = &["pd", "hops-f", "newton", "coordinate-ascent", "cns-na", "fobos"][..];
    for (sum, built_in, names) in [
        (fit(Term::hinge(), &signs), family(Loss::Hinge, &signs), by_rows),
        (fit(Term::l1(), &labels), family(Loss::Absolute, &labels), by_rows),
        (fit(Term::logistic(), &signs), family(Loss::Logistic, &signs), &["pd", "fista"]),
        (fit(Term::huber(0.3), &labels), family(Loss::Huber(0.3), &labels), &["pd", "fista"]),
        (
            rof.start(noisy).problem().unwrap(),
            Denoising::new(5, 9, 1).problem(&picture, 4.0).unwrap(),
            &["pd", "hops-f"],
        ),
        (
            split.problem().unwrap(),
            Decomposition::new(5, 9).lambda(0.6).problem(&picture).unwrap(),
            &["pd", "subspace-admm"],
        ),
    ] {
        assert_eq!(sum.fused().is_some(), built_in.fused().is_some());
        for name in names {
            let given = if *name == "fobos" { &[("step", 0.1.into())][..] } else { &[] };
            let [own, other] =
                [&sum, &built_in].map(|problem| steps(problem, name, given, 8).point);
            assert!(smoothbench_linalg::vector::distance(&own, &other) < 1e-12, "{name}");
        }
    }
}

#[test]
fn the_fused_kernels_agree_with_the_parts_at_any_weight_and_in_colour() {
    for shape in [&[5, 9][..], &[4, 6, 3], &[11]] {
        let noisy = Array::new(shape, wave(shape.iter().product(), 3)).unwrap();
        for fit in [Term::squared(), Term::l1()] {
            let sum =
                Composite::new([fit.shift(noisy.clone()), Term::total_variation().weight(0.3)]);
            let (fused, plain) = (sum.problem().unwrap(), sum.problem().unwrap().unfused());
            assert!(fused.fused().is_some());
            for name in ["pd", "hops-f"] {
                let [own, other] = [&fused, &plain].map(|problem| steps(problem, name, &[], 20));
                assert!(
                    smoothbench_linalg::vector::distance(&own.point, &other.point) < 1e-10,
                    "{name}"
                );
                assert!((own.objective - other.objective).abs() < 1e-10, "{name}");
            }
        }
    }
}

#[test]
fn fista_keeps_its_theorems_bound_and_restarts_make_it_linear() {
    let fit = Term::squared().data(table(30, 20), wave(30, 2));
    let problem = Composite::new([fit, Term::l1().weight(0.1)]).problem().unwrap();
    let best = certify(&problem, 1e-12).unwrap();
    let reach = smoothbench_linalg::vector::norm(&best.point).powi(2);
    let gaps = |given: &[(&str, Value)]| {
        let run = steps(&problem, "fista", given, 400);
        Vec::from_iter(run.trace.objective.iter().map(|objective| objective - best.lower_bound))
    };
    // Theorem 4.4 of Beck and Teboulle, where L is at most its worst case.
    let plain = gaps(&[("restart", false.into())]);
    for (k, gap) in plain.iter().enumerate().skip(1) {
        assert!(
            *gap <= 2.0 * problem.operator_norm().powi(2) * reach / ((k + 1) as f64).powi(2),
            "{k}"
        );
    }
    let needed = |gaps: &[f64]| gaps.iter().rposition(|gap| *gap > 1e-10).unwrap();
    assert!(2 * needed(&gaps(&[])) < needed(&plain));
    let (fista, settings) = method("fista", &[]);
    assert_eq!(run(&steep(), &Request::new(&fista, &settings)).status, Status::Unsupported);
}

#[test]
fn a_sum_without_a_minimum_is_refused_with_a_remedy() {
    let falling = Term::max().matrix(Array::new(&[2, 2], vec![1.0, 2.0, 3.0, 1.0]).unwrap());
    let error = Composite::new([falling.clone()]).problem().unwrap_err().to_string();
    assert!(error.contains("add a `box`"), "{error}");
    // Two classes that a line parts have no best logistic model.
    let parted = Regression::new(Loss::Logistic).problem(&table(2, 2), &[1.0, -1.0]).unwrap_err();
    assert!(parted.to_string().contains("add an l1 or l2 penalty"), "{parted}");
    // With both entries at -1, the rows give -3 and -4.
    let boxed = Composite::new([falling, Term::between(-1.0, 1.0)]).problem().unwrap();
    assert!((certify(&boxed, 1e-9).unwrap().lower_bound + 3.0).abs() < 2e-9);
}

#[test]
fn ill_conditioned_sums_are_certified_through_a_factorisation() {
    // The best uniform fit of t^6 by lower powers is off by 2^-5 at the extremes of Chebyshev's
    // polynomial, which this grid has. Scaling t scales the columns and leaves the fit.
    let grid = Vec::from_iter((0..=60).map(|k| (f64::from(k) * std::f64::consts::PI / 60.0).cos()));
    let powers = grid.iter().flat_map(|t| (0..6).map(move |k| (30.0 * (t + 2.0)).powi(k)));
    let fit = Term::linf().matrix(Array::new(&[61, 6], powers.collect()).unwrap());
    let fit = fit.shift(Vec::from_iter(grid.iter().map(|t| t.powi(6))));
    let best = certify(&Composite::new([fit]).problem().unwrap(), 1e-8).unwrap();
    assert!((best.lower_bound - 1.0 / 32.0).abs() < 2e-8, "{}", best.lower_bound);
    assert!(best.iterations < 20_000, "{}", best.iterations);

    // Under a heavy enough penalty, a trend is the least-squares line. That of k^2 on 0..n is off
    // by n (n^2 - 1) (n^2 - 4) / 180 in squares.
    let signal = Vec::from_iter((0..500).map(|k| f64::from(k * k) / 25e4));
    let terms = [Term::squared().shift(signal), Term::l1().weight(5e3).difference(2)];
    let best = certify(&Composite::new(terms).problem().unwrap(), 1e-6).unwrap();
    let wanted = 500.0 * (25e4 - 1.0) * (25e4 - 4.0) / 180.0 / 25e4 / 25e4 / 2.0;
    assert!((best.lower_bound - wanted).abs() < 2e-6, "{}", best.lower_bound);
    assert_eq!(best.solver, "multipliers");
}
