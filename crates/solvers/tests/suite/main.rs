//! The solvers against hand values, naive twins, theorems and real data.

mod against_clarabel;
mod barrier_paper;
mod conditioning;
mod conformance;
mod conic;
mod coupled_paper;
mod decomposition;
mod driver;
mod extremes;
mod hops_applications;
mod hops_theory;
mod hops_variants;
mod large_models;
mod real_data;
mod solve;
mod sources;
mod stochastic;
mod sums;
mod twins;

use smoothbench_linalg::Dense;
use smoothbench_problems::settings::{Settings, Value};
use smoothbench_problems::*;
use smoothbench_smoothers::{ElasticNet, PiecewiseLinear};
use smoothbench_solvers::*;

/// Numbers in [-1, 1] with no pattern that matters here.
fn wave(length: usize, phase: usize) -> Vec<f64> {
    (0..length).map(|at| ((at * at + 7 * phase * (at + 1)) as f64).sin()).collect()
}

fn table(rows: usize, columns: usize) -> sprs::CsMatI<f64, u32> {
    let mut entries = sprs::TriMatI::new((rows, columns));
    for (at, value) in wave(rows * columns, 1).into_iter().enumerate() {
        entries.add_triplet(at / columns, at % columns, value);
    }
    entries.to_csr()
}

fn method(name: &str, given: &[(&str, Value)]) -> (Method, Settings) {
    let method = methods().into_iter().find(|method| method.name == name).unwrap();
    let given = given.iter().map(|(key, value)| (key.to_string(), value.clone())).collect();
    let settings = method.resolve(&given).unwrap();
    (method, settings)
}

/// An instance of a family that reads no data.
fn drawn(name: &str, given: &[(&str, Value)]) -> Problem {
    let family = families().into_iter().find(|family| family.name == name).unwrap();
    let given = given.iter().map(|(key, value)| (key.to_string(), value.clone())).collect();
    family.build(&family.resolve(&given).unwrap(), Data::None, 1).unwrap()
}

/// A run of exactly `steps` steps, each of them in the trace.
fn steps(problem: &Problem, name: &str, given: &[(&str, Value)], steps: u64) -> Run {
    let (method, settings) = method(name, given);
    let every: Vec<u64> = (0..=steps).collect();
    let mut request = Request::new(&method, &settings);
    (request.max_iterations, request.checkpoints) = (steps, &every);
    let run = run(problem, &request);
    assert_eq!(run.status, Status::Budget, "{name}: {:?}", run.message);
    run
}

/// min x^2 / 2 + |10 x - 10| has x = 1 and F = 0.5. A step rule with |K| for |K|^2 fails on it.
fn steep() -> Problem {
    let loss = PiecewiseLinear::absolute(1, 1.0, 10.0).unwrap();
    let operator = Dense::from_fn(1, 1, |_, _| 10.0);
    Problem::new(ElasticNet::new(1, 0.0, 1.0).unwrap(), loss, Box::new(operator)).unwrap()
}

/// min |x - (0, 1)|^2 / 2 + |x_2 - x_1| / 4 has x = (1/4, 3/4) and F = 0.1875.
fn two_pixels() -> Problem {
    let fidelity = ElasticNet::squared_distance(1.0, vec![0.0, 1.0]).unwrap();
    let operator = Dense::from_fn(1, 2, |_, column| [-1.0, 1.0][column]);
    Problem::new(fidelity, PiecewiseLinear::absolute(1, 0.25, 0.0).unwrap(), Box::new(operator))
        .unwrap()
}
