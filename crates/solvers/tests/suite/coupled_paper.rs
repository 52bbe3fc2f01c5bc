//! The problems and the rule of the coupled-smoothing paper.

use crate::*;

/// The values are from CVXPY with Clarabel, on the same draws. Its MPC model was written with the
/// states as variables, and discretised by SciPy.
#[test]
fn optima_agree_with_cvxpy() {
    let lasso = |loss: &str| {
        let shape = [("rows", 20.0.into()), ("columns", 12.0.into()), ("correlation", 0.5.into())];
        drawn("lasso", &[&shape[..], &[("loss", loss.into()), ("eta", 1.0.into())]].concat())
    };
    let maxcut = |penalty: &str, eta: f64| {
        drawn("maxcut", &[("size", 8.0.into()), ("penalty", penalty.into()), ("eta", eta.into())])
    };
    for (problem, optimum) in [
        (lasso("l1"), 10.851_716_493_5),
        (lasso("l2"), 10.545_422_667_7),
        (maxcut("squared", 0.5), -2.104_661_325_7),
        (maxcut("l1", 1.0), 1.0),
        (drawn("fault-diagnosis", &[("samples", 200.0.into())]), 0.591_424_536_6),
        (drawn("mpc", &[]), 3.643_346_049_8),
        (drawn("mpc", &[("lambda", 2.0.into())]), 9.113_884_938_2),
    ] {
        let found = certify(&problem, 1e-9).unwrap();
        assert!((found.objective - optimum).abs() < 3e-9, "{} for {optimum}", found.objective);
        assert!(found.lower_bound < optimum + 1e-9, "{} for {optimum}", found.lower_bound);
    }
}

#[test]
fn the_diagnosis_finds_the_three_faults_and_no_other() {
    let series = steps(&drawn("fault-diagnosis", &[]), "restarted-pdhg", &[], 3000).trace.series;
    assert!(series["false_alarms"][0] > 10.0, "the random start flags many waves");
    assert_eq!((series["faults_found"][3000], series["false_alarms"][3000]), (3.0, 0.0));
}

#[test]
fn a_least_squares_term_adds_its_own_constant_to_the_step() {
    let found = drawn("mpc", &[]).smoothness();
    assert!((found.smooth_term - 0.619_675).abs() < 1e-6);
    // The differences of five steps from a fixed start have the norm 2 cos(pi / 11).
    assert!(
        (found.nonsmooth_norm - 0.1f64.sqrt() * 2.0 * (std::f64::consts::PI / 11.0).cos()).abs()
            < 1e-10
    );
}

#[test]
fn the_reconstructed_rule_converges_where_the_printed_one_stalls() {
    let problem = drawn("lasso", &[("loss", "l1".into()), ("eta", 5.0.into())]);
    let best = certify(&problem, 1e-9).unwrap();
    let [coupled, printed, tran_dinh] = ["coupled", "coupled-printed", "tran-dinh"].map(|name| {
        let (method, settings) = method(name, &[]);
        let mut request = Request::new(&method, &settings);
        assert_eq!(run(&problem, &request).status, Status::Unsupported, "{name} needs its oracle");
        (request.solution, request.max_iterations) = (Some(&best.point[..]), 4000);
        run(&problem, &request).objective / best.objective - 1.0
    });
    assert!(
        5.0 * coupled < tran_dinh && tran_dinh < 1e-3 && printed > 1.0,
        "{coupled} {tran_dinh} {printed}"
    );
}

#[test]
fn senseless_mixes_are_refused_by_name() {
    let refusal = |given: &[(&str, &str)]| {
        let given = given.iter().map(|&(key, value)| (key.to_owned(), value.into())).collect();
        method("smoothing", &[]).0.resolve(&given).unwrap_err().to_string()
    };
    assert!(
        refusal(&[("schedule", "coupled"), ("inner", "dual-averaging")])
            .contains("needs the inner method `fista`")
    );
    assert!(refusal(&[("smoother", "rank-one")]).contains("`rank-one` gives random values"));
}
