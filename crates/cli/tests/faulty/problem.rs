//! A family of problems whose operator panics.

use smoothbench::prelude::*;

pub(crate) fn family() -> Family {
    Family::new("faulty", "panics in a product", include_str!("problem.rs"), build)
}

fn build(_: &Settings, _: Data, _seed: u64) -> Result<Problem, ProblemError> {
    let absolute = || PiecewiseLinear::absolute(1, 1.0, 1.0);
    Problem::new(absolute()?, absolute()?, Box::new(Faulty))
}

struct Faulty;

impl Operator for Faulty {
    fn rows(&self) -> usize {
        1
    }

    fn columns(&self) -> usize {
        1
    }

    fn apply(&self, _: &[f64], _: &mut [f64]) {
        panic!("a bug in its product");
    }

    fn adjoint(&self, dual: &[f64], out: &mut [f64]) {
        self.apply(dual, out);
    }
}
