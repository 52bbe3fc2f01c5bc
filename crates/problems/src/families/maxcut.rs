//! The regularised dual of the MaxCut relaxation, equation 30 of the coupled-smoothing paper:
//!
//! ```text
//! minimise lambda_max(C + diag(y)) - sum(y) + eta R(y),    R = |y|_1 or |y|^2
//! ```
//!
//! C = G'G / |G|^2 for a square Gaussian G, and the start is Gaussian. K puts y on a diagonal.

use crate::error::require;
use crate::limits::{drawn_size, drawn_work};
use crate::random::Draw;
use crate::settings::{Parameter, Range, Settings};
use crate::{Data, Family, Problem, ProblemError};
use smoothbench_linalg::vector::{dot, scale};
use smoothbench_linalg::{Dense, Operator, Sparse};
use smoothbench_smoothers::{ElasticNet, LargestEigenvalue, Tilted};

pub(super) fn family() -> Family {
    let about = "lambda_max(C + diag y) - sum y + eta R(y), for a drawn Wishart matrix C";
    Family::new("maxcut", about, include_str!("maxcut.rs"), build)
        .with(Parameter::new("size", Range::Count, "n").default(100.0))
        .with(Parameter::new("penalty", Range::Choice(&["l1", "squared"]), "R: |y|_1 or |y|^2"))
        .with(Parameter::new("eta", Range::Above(0.0), "its weight"))
}

fn build(settings: &Settings, _: Data, seed: u64) -> Result<Problem, ProblemError> {
    let (size, eta, mut draw) = (settings.count("size"), settings.number("eta"), Draw::new(seed));
    drawn_work([size; 3])?;
    drawn_size(size, size, 7.0)?;
    let penalty = if settings.choice("penalty") == "l1" {
        require(eta >= 1.0, || {
            format!(
                "the l1 penalty needs eta >= 1, not {eta}: below 1 - 1/n the problem is unbounded"
            )
        })?;
        ElasticNet::new(size, eta, 0.0)?
    } else {
        ElasticNet::new(size, 0.0, 2.0 * eta)?
    };
    let columns: Vec<Vec<f64>> = (0..size).map(|_| draw.normals(size)).collect();
    let mut wishart: Vec<f64> =
        columns.iter().flat_map(|a| columns.iter().map(|b| dot(a, b))).collect();
    scale(&mut wishart, Dense::from_fn(size, size, |i, j| columns[j][i]).norm().powi(-2));
    let mut diagonal = sprs::TriMatI::new((size * size, size));
    (0..size).for_each(|at| diagonal.add_triplet(at * size + at, at, 1.0));
    let (loss, operator) = (LargestEigenvalue::new(size, wishart)?, Sparse::new(diagonal.to_csr()));
    Problem::new(Tilted::new(penalty, -1.0)?, loss, Box::new(operator))?
        .starting_at(draw.normals(size))
}
