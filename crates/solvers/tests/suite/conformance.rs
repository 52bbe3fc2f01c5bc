//! What every registered method must do. A new one is tested with no edit here.

use crate::*;
use smoothbench_problems::settings::Values;
use smoothbench_solvers::conformance::{CountingAllocator, violations};
use smoothbench_solvers::prelude::stepping;
use std::sync::atomic::{AtomicU64, Ordering};

#[path = "../../template/my_solver.rs"]
mod template;

#[global_allocator]
static ALLOCATOR: CountingAllocator = CountingAllocator;

/// Required settings are set to 1.
pub(crate) fn settings(method: &Method) -> Values {
    let has = |name| method.parameters.iter().any(|parameter| parameter.name == name);
    let required = method.parameters.iter().filter(|p| p.default.is_none() && !p.optional);
    let mut given: Values = required.map(|p| (p.name.into(), 1.0.into())).collect();
    // CNS needs a long enough first stage, and a pass over these few rows is a handful of steps.
    if has("first_passes") && has("gamma") {
        given.extend([("first_passes".into(), 200.0.into()), ("gamma".into(), 1.0.into())]);
    }
    // The error of a stochastic subgradient method falls as its step does.
    if ["fobos", "rda", "poly-sgd"].contains(&method.name) {
        given.insert("step".into(), 0.03.into());
    }
    given
}

#[test]
fn certificates_bracket_the_hand_values() {
    for (problem, optimum, solution) in
        [(steep(), 0.5, &[1.0][..]), (two_pixels(), 0.1875, &[0.25, 0.75])]
    {
        let found = certify(&problem, 1e-12).unwrap();
        assert!(found.lower_bound <= optimum + 1e-15 && optimum <= found.objective + 1e-15);
        assert!(found.objective - found.lower_bound <= 1e-12);
        assert!(smoothbench_linalg::vector::distance(&found.point, solution) < 1e-5);
    }
}

#[test]
fn primal_dual_methods_find_the_hand_solutions() {
    for name in ["pd", "pd-accelerated", "admm", "restarted-pdhg", "excessive-gap-strong"] {
        for (problem, solution) in [(steep(), &[1.0][..]), (two_pixels(), &[0.25, 0.75])] {
            let found = steps(&problem, name, &[], 3000).point;
            assert!(
                smoothbench_linalg::vector::distance(&found, solution) < 1e-3,
                "{name}: {found:?}"
            );
        }
    }
}

#[test]
fn every_method_converges_repeats_and_allocates_nothing() {
    let all = methods().into_iter().chain([template::method()]);
    let found = all.flat_map(|method| violations(&method, &settings(&method)));
    // Its steps have a small finite sum, so it stalls. Another test shows that.
    let stalls =
        |line: &String| line.starts_with("coupled-printed ") && line.contains("the gap is");
    assert_eq!(found.filter(|line| !stalls(line)).collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn each_rule_catches_a_method_that_breaks_it() {
    static CALLS: AtomicU64 = AtomicU64::new(0);
    fn start(setup: Setup) -> Started {
        if setup.rows() > 1 {
            return Err(Unsupported::new("one row is enough"));
        }
        let wrong = 5.0 + CALLS.fetch_add(1, Ordering::Relaxed) as f64;
        stepping(setup, move |x| x.copy_from_slice(&std::hint::black_box(vec![wrong; x.len()])))
    }
    let found = violations(&Method::new("bad", "", "", start), &Values::new()).join("\n");
    assert!(found.contains("bad on steep does not converge"), "{found}");
    assert!(found.contains("bad on steep does not repeat"), "{found}");
    let lapack = smoothbench_linalg::features().contains(&"lapack".to_owned());
    assert!(lapack || found.contains("bad on steep allocates 1200 times"), "{found}");
}

#[test]
fn no_two_methods_share_a_name() {
    let mut names: Vec<_> = methods().iter().map(|method| method.name).collect();
    names.sort_unstable();
    assert_eq!(names.windows(2).find(|pair| pair[0] == pair[1]), None);
    assert!(Method::new("pd", "", "", |setup| stepping(setup, |_| ())).register().is_err());
}
