//! `solve` under a solver that ends by itself. It is registered, so it has a process of its own.

use smoothbench_problems::Denoising;
use smoothbench_solvers::prelude::*;
use smoothbench_solvers::{Options, solve};

/// Each step moves both pixels by 1/8, and two solve the problem. Step `last` comes to nothing.
struct Walker {
    point: [f64; 2],
    taken: u64,
    last: u64,
    status: Status,
}

impl Solver for Walker {
    fn step(&mut self) {
        assert!(self.ending().is_none(), "a step after the end");
        self.taken += 1;
        if self.ending().is_none() {
            self.point = [self.point[0] + 0.125, self.point[1] - 0.125];
        }
    }

    fn point(&self) -> &[f64] {
        &self.point
    }

    fn dual(&self) -> Option<&[f64]> {
        Some(&[0.0, 0.0, 1.0, 0.0])
    }

    fn ending(&self) -> Option<(Status, String)> {
        (self.taken == self.last).then(|| (self.status, "its own cause".into()))
    }
}

#[test]
fn a_solver_is_stopped_where_it_ends_and_is_not_taken_at_its_word() {
    let problem = Denoising::new(1, 2, 1).problem(&[0.0, 1.0], 4.0).unwrap();
    for (name, last, status, expected) in [
        ("fails", 3, Status::Failed, Some((Status::Failed, 2, 1.0))),
        ("fails-at-once", 0, Status::Failed, Some((Status::Failed, 0, 1.0))),
        ("boasts", 2, Status::Reached, Some((Status::Budget, 1, 0.8125))),
        ("finishes", 3, Status::Budget, Some((Status::Reached, 2, 0.75))),
        ("refuses", 0, Status::Unsupported, None),
    ] {
        let method = Method::new(name, "", "", move |_| {
            Ok(Box::new(Walker { point: [0.0, 1.0], taken: 0, last, status }))
        });
        method.register().unwrap();
        let mut options = Options::new();
        options.solver = name;
        let found = solve(&problem, &options);
        let outcome = found.as_ref().ok().map(|it| (it.status, it.iterations, it.objective));
        assert_eq!(outcome, expected, "{name}");
        let cause = found.map_or_else(|error| error.to_string(), |found| found.reason);
        assert_eq!(cause.contains("its own cause"), name != "finishes", "{cause}");
    }
}
