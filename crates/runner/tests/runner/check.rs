//! The regression check notices a solver whose code has become worse, with the same settings.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use smoothbench_datasets::{Manifest, Store};
use smoothbench_experiment::Experiment;
use smoothbench_results::Study;
use smoothbench_runner::{Check, Options, Plan, Selection, catalogue};
use smoothbench_solvers::prelude::*;

const EXPERIMENT: &str = "\
version: 1
title: Degraded
budget: {iterations: 100000}
instances:
  - {name: small, problem: low-rank, settings: {rows: 8, columns: 8, rank: 2}, targets: [1e-2]}
solvers: [{name: pd}, {name: own}]
";

static DEGRADED: AtomicBool = AtomicBool::new(false);

/// Primal-dual steps with tau = sigma = 1 / |K|. Degraded, tau is a tenth longer than that and
/// sigma a tenth shorter, which is as valid.
fn start(setup: Setup) -> Started {
    let balance = if DEGRADED.load(Relaxed) { 1.1 } else { 1.0 };
    let (tau, sigma) = (balance / setup.operator_norm(), 1.0 / (balance * setup.operator_norm()));
    let (mut image, mut dual) = (vec![0.0; setup.rows()], vec![0.0; setup.rows()]);
    let (mut ahead, mut moved) = (setup.start().to_vec(), setup.start().to_vec());
    stepping(setup, move |x| {
        setup.apply(&ahead, &mut image);
        scale(&mut image, sigma);
        add_scaled(&mut image, 1.0, &dual);
        setup.loss().prox_conjugate(sigma, &image, &mut dual);
        setup.adjoint(&dual, &mut moved);
        scale(&mut moved, -tau);
        add_scaled(&mut moved, 1.0, x);
        setup.penalty().prox(tau, &moved, &mut ahead);
        for (x, ahead) in x.iter_mut().zip(&mut ahead) {
            (*x, *ahead) = (*ahead, 2.0 * *ahead - *x);
        }
    })
}

#[test]
fn a_degraded_solver_fails_the_check_and_no_other_does() {
    Method::new("own", "primal-dual steps", "", start).register().unwrap();
    let folder = tempfile::tempdir().unwrap();
    let studies = [Study::from(
        Experiment::embedded("own", EXPERIMENT, None, folder.path().join("lock"), &catalogue())
            .unwrap(),
    )];
    let store = Store::new(Manifest::built_in()).offline(true);
    let options = Options { out: folder.path().into(), ..Options::default() };
    let failures = |bless| {
        let mut check = Check::new(folder.path().join("baseline.csv"));
        check.bless = bless;
        let plan = Plan::new(&studies, &Selection::default(), &store).unwrap();
        plan.check(&check, &options).unwrap().failures
    };
    assert_eq!([failures(true), failures(false)], [[""; 0]; 2]);
    DEGRADED.store(true, Relaxed);
    let [failure] = failures(false).try_into().unwrap();
    assert!(failure.starts_with("own small/own/1e-2: regression"), "{failure}");
}
