//! Certified optima on real data, against values from HiGHS, Clarabel and a separate TV solver.

use crate::*;
use smoothbench_datasets::{Content, Store};
use std::io::Write;

/// The real set, or nothing after saying that the test is skipped.
pub(crate) fn real(name: &str) -> Option<Content> {
    let store = Store::from_env().offline(true);
    if store.locate(name).is_some() {
        return Some(store.strict(true).load(name).unwrap().content);
    }
    assert!(std::env::var_os("SMOOTHBENCH_REQUIRE_DATA").is_none(), "{name} is missing");
    // The test runner would swallow `eprintln!`.
    let notice = format!("SKIPPED: a test needs {name}; run `make data`\n");
    std::io::stderr().write_all(notice.as_bytes()).unwrap();
    None
}

#[test]
fn the_optimum_of_w1a_is_certified() {
    let Some(Content::Table(w1a)) = real("w1a") else { return };
    let problem =
        Regression::new(Loss::Hinge).l1(1.0 / 2477.0).problem(&w1a.rows, &w1a.labels).unwrap();
    let found = certify(&problem, 1e-10).unwrap();
    assert!((found.objective - 0.155_665_139_417).abs() < 2e-10);
    assert!(found.lower_bound <= 0.155_665_139_417_5);
    assert!((problem.operator_norm() - 0.031_693_464_9).abs() < 1e-10);
}

#[test]
fn the_optimum_of_the_clean_picture_is_certified() {
    let Some(Content::Picture(picture)) = real("cameraman") else { return };
    let problem = Denoising::new(256, 256, 1).problem(&picture.pixels, 20.0).unwrap();
    let found = certify(&problem, 2e-7).unwrap();
    assert!((found.objective / 2_263.654_244_8 - 1.0).abs() < 2e-10, "{}", found.objective);
    assert!(found.lower_bound <= 2_263.654_244_9);
}
