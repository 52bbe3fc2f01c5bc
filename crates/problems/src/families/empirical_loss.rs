//! The learning problems of sections 4.3 and 4.4 of the HOPS paper (Xu, Yan, Lin and Yang, 2016):
//!
//! ```text
//! empirical-loss:  minimise the mean of loss(a_i.x, y_i) + weight r(x)
//! lp-regression:   minimise the sum of |a_i.x - y_i|^p
//! ```
//!
//! A is Gaussian, and y = Ax + noise for a Gaussian x of length near 1; a hinge loss takes the signs.
//! The penalty `smooth` is |Hx|^2 / 2 for a square Gaussian H, and is used through its gradient.
//!
//! The dual domain of |r|^p is unbounded, which leaves the paper's D undefined. Each term is therefore
//! continued by its tangent past the value F(0). That changes F at no point as good as the start,
//! and so neither F* nor the solutions.

use crate::limits::drawn_size;
use crate::random::Draw;
use crate::settings::{Parameter, Range, Settings};
use crate::{Data, Family, LeastSquares, Problem, ProblemError};
use smoothbench_linalg::Dense;
use smoothbench_linalg::vector::dot;
use smoothbench_smoothers::{CappedPower, ElasticNet, InfinityNorm, PiecewiseLinear};

pub(super) fn families() -> [Family; 2] {
    let family = |name, about, build| {
        let noise = Parameter::new("noise", Range::AtLeast(0.0), "the labels' standard deviation");
        Family::new(name, about, include_str!("empirical_loss.rs"), build)
            .with(Parameter::new("rows", Range::Count, "the examples").default(40.0))
            .with(Parameter::new("columns", Range::Count, "the features").default(10.0))
            .with(noise.default(0.5))
    };
    let penalties = Range::Choice(&["l-infinity", "l1", "squared", "smooth"]);
    [
        family("empirical-loss", "a mean loss plus a penalty, on Gaussian data", penalised)
            .with(Parameter::new("loss", Range::Choice(&["hinge", "absolute"]), "of one example"))
            .with(Parameter::new("penalty", penalties, "max |x_i|, |x|_1, |x|^2/2 or |Hx|^2/2"))
            .with(Parameter::new("weight", Range::AtLeast(0.0), "of the penalty").default(0.1)),
        family("lp-regression", "|Ax - y|_p^p on Gaussian data", lp_regression)
            .with(Parameter::new("exponent", Range::Between(1.0, 2.0), "p").default(1.5)),
    ]
}

/// The rows of A, and y.
fn examples(
    settings: &Settings,
    draw: &mut Draw,
) -> Result<(Vec<Vec<f64>>, Vec<f64>), ProblemError> {
    let (count, columns) = (settings.count("rows"), settings.count("columns"));
    drawn_size(count, columns, 2.0)?;
    let rows: Vec<_> = (0..count).map(|_| draw.normals(columns)).collect();
    let (truth, noise) = (draw.normals(columns), settings.number("noise"));
    let label = |row: &Vec<f64>| dot(row, &truth) / (columns as f64).sqrt() + noise * draw.normal();
    let labels = rows.iter().map(label).collect();
    Ok((rows, labels))
}

/// The factor 1/n goes into K, as in the paper's equation 31.
fn penalised(settings: &Settings, _: Data, seed: u64) -> Result<Problem, ProblemError> {
    let mut draw = Draw::new(seed);
    let (rows, labels) = examples(settings, &mut draw)?;
    let (count, columns, weight) = (rows.len(), rows[0].len(), settings.number("weight"));
    let (mean, is_hinge) = (1.0 / count as f64, settings.choice("loss") == "hinge");
    let matrix = Box::new(Dense::from_fn(count, columns, |i, j| {
        mean * rows[i][j] * if is_hinge { -labels[i].signum() } else { 1.0 }
    }));
    let shifts: Vec<f64> = labels.iter().map(|label| mean * label).collect();
    let loss = match is_hinge {
        true => PiecewiseLinear::new(count, 0.0, 1.0, -mean)?,
        false => PiecewiseLinear::absolute(count, 1.0, shifts)?,
    };
    match settings.choice("penalty") {
        "l-infinity" => Problem::new(InfinityNorm::new(columns, weight)?, loss, matrix),
        "l1" => Problem::new(ElasticNet::new(columns, weight, 0.0)?, loss, matrix),
        "squared" => Problem::new(ElasticNet::new(columns, 0.0, weight)?, loss, matrix),
        _ => {
            drawn_size(columns, columns, 1.0)?;
            let mixing = Box::new(Dense::from_fn(columns, columns, |_, _| draw.normal()));
            let smooth = LeastSquares::new(weight, mixing, vec![0.0; columns]);
            Problem::with_least_squares(smooth, ElasticNet::new(columns, 0.0, 0.0)?, loss, matrix)
        }
    }
}

fn lp_regression(settings: &Settings, _: Data, seed: u64) -> Result<Problem, ProblemError> {
    let (rows, labels) = examples(settings, &mut Draw::new(seed))?;
    let (count, columns, exponent) = (rows.len(), rows[0].len(), settings.number("exponent"));
    let at_start: f64 = labels.iter().map(|label| label.abs().powf(exponent)).sum();
    let loss = CappedPower::new(count, exponent, labels, at_start.powf(exponent.recip()))?;
    let matrix = Dense::from_fn(count, columns, |i, j| rows[i][j]);
    Problem::new(ElasticNet::new(columns, 0.0, 0.0)?, loss, Box::new(matrix))
}
