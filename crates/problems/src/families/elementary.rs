//! Functions of one variable x, for figures that show a function beside its smoothings.

use crate::settings::{Parameter, Range, Settings};
use crate::{Data, Family, Problem, ProblemError};
use smoothbench_linalg::Dense;
use smoothbench_smoothers::{ElasticNet, EuclideanNorm, Function, Maximum, PiecewiseLinear, Power};
use std::sync::Arc;

pub(super) fn family() -> Family {
    let kinds = Range::Choice(&["abs", "norm", "max", "power"]);
    Family::new(
        "elementary",
        "one function of one variable, from x = 1",
        include_str!("elementary.rs"),
        build,
    )
    .with(Parameter::new("function", kinds, "|x|, |(x, height)|_2, max(x, 0) or |x|^exponent"))
    .with(Parameter::new("height", Range::Within(-1e9, 1e9), "of norm").default(0.0))
    .with(Parameter::new("exponent", Range::Within(1.0, 2.0), "of power").default(1.5))
}

fn build(settings: &Settings, _: Data, _: u64) -> Result<Problem, ProblemError> {
    let exponent = settings.number("exponent");
    let loss: Box<dyn Function> = match settings.choice("function") {
        "norm" => Box::new(EuclideanNorm::new(vec![0.0, settings.number("height")])?),
        "max" => Box::new(Maximum::new(2)),
        "power" if exponent > 1.0 => Box::new(Power::new(1, exponent, 0.0)?),
        _ => Box::new(PiecewiseLinear::absolute(1, 1.0, 0.0)?),
    };
    let first = Dense::from_fn(loss.dimension(), 1, |row, _| f64::from(row == 0));
    Problem::from_shared(Arc::new(ElasticNet::new(1, 0.0, 0.0)?), loss.into(), Arc::new(first))?
        .starting_at(vec![1.0])
}
