//! A small problem of each shape that a method may meet.

use crate::{Solution, certify};
use smoothbench_linalg::Dense;
use smoothbench_problems::settings::Value;
use smoothbench_problems::{
    Array, Composite, Data, Decomposition, Denoising, Loss, Problem, ProblemError, Regression,
    Term, families,
};
use smoothbench_smoothers::{ElasticNet, PiecewiseLinear};
use std::sync::LazyLock;

type Certified = LazyLock<Vec<(&'static str, Problem, Solution)>>;

pub(super) static NONSMOOTH: Certified = LazyLock::new(|| certified(nonsmooth()));
pub(super) static SMOOTH: Certified = LazyLock::new(|| certified(smooth()));

fn certified(all: Result<Vec<(&str, Problem)>, ProblemError>) -> Vec<(&str, Problem, Solution)> {
    let certified = |(name, problem)| {
        let optimum = certify(&problem, 1e-9).expect("these problems are easy");
        (name, problem, optimum)
    };
    all.expect("these problems are valid").into_iter().map(certified).collect()
}

fn smooth() -> Result<Vec<(&'static str, Problem)>, ProblemError> {
    let matrix = Array::new(&[30, 6], wave(180, 1))?;
    let sum = |loss: Term, other| {
        Composite::new([loss.matrix(matrix.clone()).shift(wave(30, 2)), other]).problem()
    };
    Ok(vec![
        ("lasso", sum(Term::squared(), Term::l1().weight(0.5))?),
        ("logistic", sum(Term::logistic(), Term::group(2).weight(0.1))?),
        ("huber", sum(Term::huber(0.5), Term::between(0.0, f64::INFINITY))?),
    ])
}

fn nonsmooth() -> Result<Vec<(&'static str, Problem)>, ProblemError> {
    let mut entries = sprs::TriMatI::new((30, 6));
    for (at, value) in wave(180, 1).into_iter().enumerate() {
        entries.add_triplet(at / 6, at % 6, value);
    }
    let (rows, labels) = (entries.to_csr(), wave(30, 2));
    let signs: Vec<f64> = labels.iter().map(|label| label.signum()).collect();
    let fit = |model: Regression, labels| model.problem(&rows, labels);
    // x^2 / 2 + |10 x - 10| defeats a step rule that has |K| for |K|^2.
    let steep = Problem::new(
        ElasticNet::new(1, 0.0, 1.0)?,
        PiecewiseLinear::absolute(1, 1.0, 10.0)?,
        Box::new(Dense::from_fn(1, 1, |_, _| 10.0)),
    );
    // |x - (0, 1)|^2 / 2 + |x_2 - x_1| / 4 defeats a method that takes K to be square.
    let two_pixels = Problem::new(
        ElasticNet::squared_distance(1.0, vec![0.0, 1.0])?,
        PiecewiseLinear::absolute(1, 0.25, 0.0)?,
        Box::new(Dense::from_fn(1, 2, |_, column| [-1.0, 1.0][column])),
    );
    let maxcut = [("size", 4.0.into()), ("penalty", "squared".into()), ("eta", 0.5.into())];
    Ok(vec![
        ("steep", steep?),
        ("two pixels", two_pixels?),
        ("mpc", drawn("mpc", &[])?),
        ("qcqp", drawn("qcqp", &[("rows", 10.0.into()), ("ridge", 0.5.into())])?),
        ("basis pursuit", drawn("basis-pursuit", &[("length", 12.0.into())])?),
        ("maxcut", drawn("maxcut", &maxcut)?),
        ("hinge", fit(Regression::new(Loss::Hinge).l1(0.01), &signs)?),
        ("quantile", fit(Regression::new(Loss::Quantile(0.3)).l1(0.01).l2(0.1), &labels)?),
        ("l2", fit(Regression::new(Loss::L2).l1(0.1), &labels)?),
        ("denoising", Denoising::new(5, 9, 1).problem(&wave(45, 3), 4.0)?),
        ("decomposition", Decomposition::new(5, 4).lambda(0.6).problem(&wave(20, 4))?),
    ])
}

/// Numbers in [-1, 1] with no pattern that matters here.
fn wave(length: usize, phase: usize) -> Vec<f64> {
    (0..length).map(|at| ((at * at + 7 * phase * (at + 1)) as f64).sin()).collect()
}

fn drawn(name: &str, given: &[(&str, Value)]) -> Result<Problem, ProblemError> {
    let family = families().into_iter().find(|family| family.name == name).expect("it is built in");
    let given = given.iter().map(|(key, value)| ((*key).to_owned(), value.clone())).collect();
    family.build(&family.resolve(&given).expect("these settings are valid"), Data::None, 1)
}
