//! Trend filtering of a fixed signal b: minimise |x - b|^2 / 2 + weight |second differences of x|_1.

use smoothbench::prelude::*;

pub fn family() -> Family {
    let about = "|x - b|^2 / 2 + weight |D x|_1, where D takes second differences";
    Family::new("trend-filter", about, include_str!("trend_filter.rs"), build)
        .with(Parameter::new("length", Range::Count, "of the signal").default(50.0))
        .with(Parameter::new("weight", Range::Above(0.0), "of the differences").default(0.5))
}

fn build(settings: &Settings, _: Data, _seed: u64) -> Result<Problem, ProblemError> {
    let length = settings.count("length");
    if !(3..=10_000).contains(&length) {
        return Err(ProblemError::new("`length` must be from 3 to 10000"));
    }
    let signal = (0..length).map(|at| (at % 2) as f64 + (at / 10) as f64).collect::<Vec<_>>();
    let differences = Dense::from_fn(length - 2, length, |row, column| {
        column.checked_sub(row).and_then(|at| [1.0, -2.0, 1.0].get(at).copied()).unwrap_or(0.0)
    });
    Problem::new(
        ElasticNet::squared_distance(1.0, signal)?,
        PiecewiseLinear::absolute(length - 2, settings.number("weight"), 0.0)?,
        Box::new(differences),
    )
}
