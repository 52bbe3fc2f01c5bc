//! The feasibility problems of section 4.3 of the HOPS paper (Xu, Yan, Lin and Yang, 2016):
//!
//! ```text
//! polyhedron:  minimise |(B_1 x - b_1)_+| + |B_2 x - b_2|
//! cone:        minimise dist(Ex - e, C)
//! ```
//!
//! The matrices are Gaussian, and the right sides are set at a Gaussian point. Its slack is a
//! random point of the cone's boundary, plus `margin` times the cone's identity. So a positive
//! margin gives a strictly feasible system with F* = 0, and a negative one may leave no solution.

use crate::limits::{drawn_size, drawn_work};
use crate::random::Draw;
use crate::settings::{Parameter, Range, Settings};
use crate::{Data, Family, Problem, ProblemError};
use smoothbench_linalg::vector::norm;
use smoothbench_linalg::{Dense, Operator};
use smoothbench_smoothers::{
    Blocks, Cone, ConeDistance, ElasticNet, EuclideanNorm, Function, Interval,
};

pub(super) fn families() -> [Family; 2] {
    let count =
        |name, about, default: f64| Parameter::new(name, Range::Count, about).default(default);
    let family = |name, about, build| {
        let margin = "how deep a planted point lies inside; below 0 it lies outside";
        Family::new(name, about, include_str!("feasibility.rs"), build)
            .with(count("columns", "the length of x", 10.0))
            .with(Parameter::new("margin", Range::Within(-1e9, 1e9), margin).default(1e-3))
            .with(Parameter::new("bound", Range::Above(0.0), "on each |x_i|").optional())
    };
    let cones = Range::Choice(&["orthant", "second-order", "semidefinite"]);
    [
        family("polyhedron", "a point with B_1 x <= b_1 and B_2 x = b_2", polyhedron)
            .with(count("inequalities", "the rows of B_1", 40.0))
            .with(count("equations", "the rows of B_2", 4.0)),
        family("cone", "a point with Ex - e in a product of cones", cone)
            .with(Parameter::new("cone", cones, "their kind"))
            .with(count("cones", "their number", 10.0))
            .with(count("size", "the length of each, or its rows if it holds matrices", 4.0)),
    ]
}

/// K holds -B_1 above B_2.
fn polyhedron(settings: &Settings, _: Data, seed: u64) -> Result<Problem, ProblemError> {
    let (inequalities, mut draw) = (settings.count("inequalities"), Draw::new(seed));
    let (rows, columns) = (inequalities + settings.count("equations"), settings.count("columns"));
    drawn_size(rows, columns, 1.0)?;
    let matrix = Dense::from_fn(rows, columns, |_, _| draw.normal());
    let mut sides = planted(&matrix, &mut draw);
    let equations = EuclideanNorm::new(sides.split_off(inequalities))?;
    let inequalities = with_slack(Cone::Orthant, sides, settings, &mut draw)?;
    assemble(settings, Blocks::new().then(inequalities).then(equations), matrix)
}

fn cone(settings: &Settings, _: Data, seed: u64) -> Result<Problem, ProblemError> {
    let (size, columns) = (settings.count("size"), settings.count("columns"));
    let cone = match settings.choice("cone") {
        "orthant" => Cone::Orthant,
        "second-order" => Cone::SecondOrder(size),
        _ => Cone::Semidefinite(size),
    };
    let rows = settings.count("cones").saturating_mul(cone.block().max(size));
    if let Cone::Semidefinite(_) = cone {
        drawn_work([size; 3])?;
    }
    drawn_size(rows, columns, 2.0)?;
    let mut draw = Draw::new(seed);
    let entries = draw.normals(rows * columns);
    let matrix =
        Dense::from_fn(rows, columns, |row, column| entries[twin(cone, row) * columns + column]);
    let sides = planted(&matrix, &mut draw);
    assemble(settings, with_slack(cone, sides, settings, &mut draw)?, matrix)
}

/// The row whose numbers this row repeats, so that matrices are symmetric.
fn twin(cone: Cone, row: usize) -> usize {
    let Cone::Semidefinite(size) = cone else { return row };
    let within = row % cone.block();
    row.min(row - within + within % size * size + within / size)
}

/// The image of a Gaussian point.
fn planted(matrix: &Dense, draw: &mut Draw) -> Vec<f64> {
    let mut image = vec![0.0; matrix.rows()];
    matrix.apply(&draw.normals(matrix.columns()), &mut image);
    image
}

/// The distance to the cone, shifted so that `image` has its slack.
fn with_slack(
    cone: Cone,
    mut image: Vec<f64>,
    settings: &Settings,
    draw: &mut Draw,
) -> Result<ConeDistance, ProblemError> {
    let margin = settings.number("margin");
    for block in image.chunks_exact_mut(cone.block()) {
        let slack = match cone {
            Cone::SecondOrder(length) => {
                let rest = draw.normals(length - 1);
                [vec![norm(&rest) + margin], rest].concat()
            }
            Cone::Semidefinite(size) => {
                let v = draw.normals(size);
                let entry = |i: usize, j: usize| v[i] * v[j] + margin * f64::from(i == j);
                (0..block.len()).map(|at| entry(at / size, at % size)).collect()
            }
            _ => vec![draw.normal().max(0.0) + margin],
        };
        block.iter_mut().zip(slack).for_each(|(entry, slack)| *entry -= slack);
    }
    Ok(ConeDistance::new(cone, image)?)
}

fn assemble(
    settings: &Settings,
    loss: impl Function,
    matrix: Dense,
) -> Result<Problem, ProblemError> {
    let (columns, matrix) = (matrix.columns(), Box::new(matrix));
    match settings.optional("bound") {
        Some(bound) => Problem::new(Interval::new(columns, -bound, bound)?, loss, matrix),
        None => Problem::new(ElasticNet::new(columns, 0.0, 0.0)?, loss, matrix),
    }
}
