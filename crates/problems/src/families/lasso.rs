//! The regression problems of the coupled-smoothing paper, its equation 27, from a Gaussian start:
//!
//! ```text
//! minimise |Bx - b|_p + eta |x|_1,    p = 1 or 2
//! ```
//!
//! A drawn B is Gaussian, with column j + 1 gaining `correlation` times column j, and
//! b = B x + noise for a Gaussian x.

use crate::limits::drawn_size;
use crate::random::Draw;
use crate::settings::{Parameter, Range, Settings};
use crate::table::{room_for_table, sample, sampled};
use crate::{Data, Family, Input, Problem, ProblemError};
use smoothbench_linalg::{Dense, Operator, best_storage};
use smoothbench_smoothers::{ElasticNet, EuclideanNorm, PiecewiseLinear};

pub(super) fn families() -> [Family; 2] {
    let common = |family: Family| {
        family
            .with(Parameter::new("loss", Range::Choice(&["l1", "l2"]), "the norm of the residual"))
            .with(Parameter::new("eta", Range::AtLeast(0.0), "the weight of |x|_1"))
    };
    let source = include_str!("lasso.rs");
    let correlation =
        Parameter::new("correlation", Range::Between(-1.0, 1.0), "of neighbouring columns");
    [
        common(Family::new("lasso", "|Bx - b|_p + eta |x|_1 on Gaussian data", source, drawn))
            .with(Parameter::new("rows", Range::Count, "m").default(100.0))
            .with(Parameter::new("columns", Range::Count, "n").default(100.0))
            .with(correlation.default(0.0))
            .with(
                Parameter::new("noise", Range::AtLeast(0.0), "its standard deviation")
                    .default(0.05),
            ),
        common(Family::new("lasso-data", "|Bx - b|_p + eta |x|_1 on a data set", source, read))
            .reading(Input::Table)
            .with(sample()),
    ]
}

fn drawn(settings: &Settings, _: Data, seed: u64) -> Result<Problem, ProblemError> {
    let (rows, columns, mut draw) =
        (settings.count("rows"), settings.count("columns"), Draw::new(seed));
    drawn_size(rows, columns, 1.0)?;
    let (correlation, noise, mut previous) =
        (settings.number("correlation"), settings.number("noise"), 0.0);
    let matrix = Dense::from_fn(rows, columns, |_, column| {
        previous = draw.normal() + if column > 0 { correlation * previous } else { 0.0 };
        previous
    });
    let mut observed = vec![0.0; rows];
    matrix.apply(&draw.normals(columns), &mut observed);
    observed.iter_mut().for_each(|entry| *entry += noise * draw.normal());
    assemble(settings, Box::new(matrix), observed, draw)
}

fn read(settings: &Settings, data: Data, seed: u64) -> Result<Problem, ProblemError> {
    let Data::Table { rows, labels } = data else {
        return Err(ProblemError::new("lasso-data needs a table of data"));
    };
    let mut draw = Draw::new(seed);
    let part = sampled(settings, rows, labels, &mut draw)?;
    room_for_table(part.as_ref().map_or(rows, |part| &part.0))?;
    let (rows, labels) = part.unwrap_or_else(|| (rows.clone(), labels.to_vec()));
    assemble(settings, best_storage(rows), labels, draw)
}

fn assemble(
    settings: &Settings,
    matrix: Box<dyn Operator>,
    observed: Vec<f64>,
    mut draw: Draw,
) -> Result<Problem, ProblemError> {
    let start = draw.normals(matrix.columns());
    let penalty = ElasticNet::new(start.len(), settings.number("eta"), 0.0)?;
    match settings.choice("loss") {
        "l1" => {
            Problem::new(penalty, PiecewiseLinear::absolute(observed.len(), 1.0, observed)?, matrix)
        }
        _ => Problem::new(penalty, EuclideanNorm::new(observed)?, matrix),
    }?
    .starting_at(start)
}
