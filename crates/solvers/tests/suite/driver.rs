//! The driver's stopping, counting and handling of bad solvers.

use crate::*;

/// Halves its distance to 1 at each step, with one product, until `fault` strikes at step 3.
struct Halving<'a>(Setup<'a>, [f64; 1], u32, fn() -> f64);

impl Solver for Halving<'_> {
    fn step(&mut self) {
        self.0.apply(&self.1, &mut [0.0]);
        self.2 += 1;
        self.1[0] = 0.5 * (self.1[0] + 1.0) + if self.2 == 3 { self.3() } else { 0.0 };
    }

    fn point(&self) -> &[f64] {
        &self.1
    }
}

fn drive(method: &Method, change: impl Fn(&mut Request)) -> Run {
    let settings = Settings::default();
    let mut request = Request::new(method, &settings);
    change(&mut request);
    run(&steep(), &request)
}

fn sound() -> Method {
    Method::new("halving", "", "", |setup| Ok(Box::new(Halving(setup, [0.0], 0, || 0.0))))
}

#[test]
fn a_run_stops_at_the_first_step_within_its_target() {
    // F - F* = 9 d + d^2 / 2 with d = 2^-k, which is first below 1e-3 at k = 14.
    let run = drive(&sound(), |request| request.stop_at = Some(0.501));
    assert_eq!((run.status, run.iterations, run.passes), (Status::Reached, 14, 7.0));
    assert_eq!(run.trace.iterations, (0..=14).collect::<Vec<_>>());
    assert_eq!(run.trace.objective[..2], [10.0, 5.125]);
}

#[test]
fn a_long_trace_is_thinned_but_keeps_checkpoints_and_the_end() {
    let run = drive(&sound(), |request| {
        (request.max_iterations, request.checkpoints) = (10_001, &[7777])
    });
    let recorded = &run.trace.iterations;
    assert!(recorded.len() < 200 && recorded.contains(&7777) && recorded.is_sorted());
    assert_eq!((run.status, recorded.last()), (Status::Budget, Some(&10_001)));
}

#[test]
fn a_time_limit_or_the_watcher_ends_an_endless_run() {
    let timed = drive(&sound(), |request| {
        (request.max_iterations, request.max_seconds) = (u64::MAX, Some(1e-3))
    });
    let watched = drive(&sound(), |request| {
        request.max_iterations = u64::MAX;
        request.watch = Some(&|_| false);
    });
    assert_eq!((timed.status, watched.status), (Status::Budget, Status::Budget));
}

#[test]
fn a_bad_solver_ends_with_a_status_and_a_cause() {
    let nan =
        Method::new("nan", "", "", |setup| Ok(Box::new(Halving(setup, [0.0], 0, || f64::NAN))));
    let panics = Method::new("panics", "", "", |setup| {
        Ok(Box::new(Halving(setup, [0.0], 0, || panic!("oops"))))
    });
    let refuses = Method::new("refuses", "", "", |_| Err(Unsupported::new("no smooth term")));
    for (method, status, message) in [
        (nan, Status::Diverged, "F is NaN after 3 steps"),
        (panics, Status::Failed, "the solver panicked: oops"),
        (refuses, Status::Unsupported, "no smooth term"),
    ] {
        let run = drive(&method, |_| ());
        assert_eq!((run.status, run.message.as_deref()), (status, Some(message)));
    }
}

#[test]
fn a_mix_takes_the_settings_of_its_parts_and_no_others() {
    let problem = two_pixels();
    let mixed = [
        ("schedule", "hops".into()),
        ("inner", "dual-averaging".into()),
        ("stage_length", 7.0.into()),
    ];
    assert_eq!(
        steps(&problem, "smoothing", &mixed, 30).point,
        steps(&problem, "hops-d", &mixed[2..], 30).point
    );
    let given = [("schedule".into(), "fixed".into()), ("stage_length".into(), 7.0.into())].into();
    assert_eq!(
        method("smoothing", &[]).0.resolve(&given).unwrap_err().key.as_deref(),
        Some("stage_length")
    );
    let renamed =
        method("hops-f", &[]).0.resolve(&[("inner".into(), "dual-averaging".into())].into());
    assert_eq!(renamed.unwrap_err().key.as_deref(), Some("inner"));
}
