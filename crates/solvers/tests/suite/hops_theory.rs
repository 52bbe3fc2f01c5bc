//! The guarantees of the HOPS paper (Xu, Yan, Lin and Yang, 2016), along real runs.

use crate::*;
use smoothbench_linalg::vector::distance;

#[test]
fn corollary_3_holds_at_every_step() {
    let signs: Vec<f64> = wave(60, 2).iter().map(|label| label.signum()).collect();
    for problem in [
        Regression::new(Loss::Hinge).l1(0.01).problem(&table(60, 10), &signs).unwrap(),
        Denoising::new(8, 8, 1).problem(&wave(64, 3), 4.0).unwrap(),
        Decomposition::new(6, 6).lambda(0.5).problem(&wave(36, 4)).unwrap(),
    ] {
        let best = certify(&problem, 1e-10).unwrap();
        let reach = (problem.operator_norm() * distance(&best.point, problem.start())).powi(2);
        for (name, backtracking) in
            [("apg-d", false), ("apg-d", true), ("apg-f", false), ("apg-f", true)]
        {
            for mu in [1e-2, 1e-4] {
                let given = [("smoothing", mu.into()), ("backtracking", backtracking.into())];
                let trace = steps(&problem, name, &given, 2000).trace;
                for (t, objective) in trace.objective.iter().enumerate().skip(1) {
                    let bound = mu * problem.loss().lipschitz().powi(2) / 2.0
                        + 2.0 * reach / (mu * (t * t) as f64);
                    assert!(
                        objective - best.objective <= bound,
                        "{name} at step {t} on {problem:?}"
                    );
                }
            }
        }
    }
}

/// F(x) = |K(x - x*)|_1 >= |x - x*| when K's least singular value is 1, so c = theta = 1.
#[test]
fn theorem_4_holds_at_every_stage() {
    let (size, factor) = (8, 2.0);
    // A reflection, with its columns stretched by 1 to 8.
    let entry = |i: usize, j: usize| (f64::from(i == j) - 2.0 / size as f64) * (j + 1) as f64;
    let solution = wave(size, 5);
    let shift: Vec<f64> =
        (0..size).map(|i| (0..size).map(|j| entry(i, j) * solution[j]).sum()).collect();
    let loss = PiecewiseLinear::absolute(size, 1.0, shift).unwrap();
    let operator = Box::new(Dense::from_fn(size, size, entry));
    let problem = Problem::new(ElasticNet::new(size, 0.0, 0.0).unwrap(), loss, operator).unwrap();

    let length = (2.0 * factor * (size as f64).sqrt() * 8.0).ceil();
    let given = [
        ("stage_length", length.into()),
        ("factor", factor.into()),
        ("backtracking", false.into()),
    ];
    for name in ["hops-d", "hops-f"] {
        let trace = steps(&problem, name, &given, 35 * length as u64).trace;
        for (stage, objective) in trace.objective.iter().step_by(length as usize).enumerate() {
            // With theta = 1 the stage length does not depend on epsilon, which may go to 0.
            assert!(
                *objective <= trace.objective[0] / factor.powi(stage as i32),
                "{name}, stage {stage}"
            );
        }
        let first = trace.objective[0] / (factor * size as f64);
        assert!((trace.series["smoothing"][length as usize] * factor / first - 1.0).abs() < 1e-14);
    }
}
