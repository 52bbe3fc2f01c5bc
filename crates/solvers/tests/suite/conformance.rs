//! What every registered method must do. A new one is tested with no edit here.
#![allow(unsafe_code)]

use crate::*;
use smoothbench_problems::settings::Values;
use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local!(static ALLOCATIONS: Cell<u64> = const { Cell::new(0) });

struct Counting;

// SAFETY: it only counts, and leaves the work to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

fn problems() -> Vec<(&'static str, Problem)> {
    let (rows, labels) = (table(30, 6), wave(30, 2));
    let signs: Vec<f64> = labels.iter().map(|label| label.signum()).collect();
    let fit = |model: Regression, labels| model.problem(&rows, labels).unwrap();
    vec![
        ("steep", steep()),
        ("two pixels", two_pixels()),
        ("mpc", drawn("mpc", &[])),
        ("qcqp", drawn("qcqp", &[("rows", 10.0.into()), ("ridge", 0.5.into())])),
        ("basis pursuit", drawn("basis-pursuit", &[("length", 12.0.into())])),
        (
            "maxcut",
            drawn(
                "maxcut",
                &[("size", 4.0.into()), ("penalty", "squared".into()), ("eta", 0.5.into())],
            ),
        ),
        ("hinge", fit(Regression::new(Loss::Hinge).l1(0.01), &signs)),
        ("quantile", fit(Regression::new(Loss::Quantile(0.3)).l1(0.01).l2(0.1), &labels)),
        ("l2", fit(Regression::new(Loss::L2).l1(0.1), &labels)),
        ("denoising", Denoising::new(5, 9, 1).problem(&wave(45, 3), 4.0).unwrap()),
        ("decomposition", Decomposition::new(5, 4).lambda(0.6).problem(&wave(20, 4)).unwrap()),
    ]
}

/// Calls `check` for each method on each problem that it accepts. Required settings are set to 1.
fn for_each_pair(check: impl Fn(&str, &Problem, &Solution, Request)) {
    let problems = problems();
    let certificates: Vec<_> =
        problems.iter().map(|(_, problem)| certify(problem, 1e-9).unwrap()).collect();
    for method in methods() {
        let required = method.parameters.iter().filter(|p| p.default.is_none() && !p.optional);
        let mut given: Values = required.map(|p| (p.name.into(), 1.0.into())).collect();
        // CNS needs a long enough first stage, and a pass over these few rows is a handful of steps.
        if method.parameters.iter().any(|p| p.name == "first_passes") {
            given.extend([("first_passes".into(), 200.0.into()), ("gamma".into(), 1.0.into())]);
        }
        // The error of a stochastic subgradient method falls as its step does.
        if method.parameters.iter().any(|p| p.name == "decay") {
            given.insert("step".into(), 0.03.into());
        }
        let settings = method.resolve(&given).unwrap();
        let mut accepted = 0;
        for ((name, problem), certificate) in problems.iter().zip(&certificates) {
            let mut request = Request::new(&method, &settings);
            (request.target, request.solution) = (Some(1e-3), Some(&certificate.point[..]));
            request.max_iterations = 0;
            if run(problem, &request).status != Status::Unsupported {
                accepted += 1;
                check(&format!("{} on {name}", method.name), problem, certificate, request);
            }
        }
        assert!(accepted > 0, "{} accepts none of the test problems", method.name);
    }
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
fn every_method_converges() {
    for_each_pair(|name, problem, certificate, mut request| {
        // Its steps have a small finite sum, so it stalls. Another test shows that.
        if request.method.name == "coupled-printed" {
            return;
        }
        (request.stop_at, request.max_iterations) = (Some(certificate.objective + 1e-3), 500_000);
        let run = run(problem, &request);
        assert_eq!(
            run.status,
            Status::Reached,
            "{name} ended at {}",
            run.objective - certificate.objective
        );
        assert!(run.objective >= certificate.lower_bound - 1e-12, "{name}");
    });
}

#[test]
fn every_method_repeats_from_its_seed() {
    for_each_pair(|name, problem, _, mut request| {
        request.max_iterations = 60;
        let (first, second) = (run(problem, &request), run(problem, &request));
        assert_eq!((first.point, first.passes), (second.point, second.passes), "{name}");
    });
}

#[test]
fn no_method_allocates_in_a_step() {
    if smoothbench_linalg::features().contains(&"lapack".to_owned()) {
        return eprintln!("skipped: the LAPACK back end allocates");
    }
    for_each_pair(|name, problem, _, request| {
        // The first run warms the thread's working memory.
        let [_, none, many] = [1200, 0, 1200].map(|steps| {
            let before = ALLOCATIONS.get();
            time(problem, &request, steps).unwrap();
            ALLOCATIONS.get() - before
        });
        assert_eq!(many, none, "{name}");
    });
}
