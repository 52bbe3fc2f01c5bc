//! The minimax form of a quadratically constrained quadratic program, equation 17 of Tran-Dinh, Li
//! and Cevher (2014):
//!
//! ```text
//! minimise over x    <c, x> + max over y'By <= 1 of <Ax - b, y> - y'Qy / 2
//! ```
//!
//! A, b, G and H are Gaussian, Q = GG' and B = spread HH' / m + ridge I. Then c = -A'y_0, where y_0
//! is the leading unit eigenvector of B. The minimum is finite only if A'y = -c meets the ellipsoid.

use crate::constrained_dual::{ConstrainedDual, Equation, factorised, inner_products};
use crate::error::require;
use crate::limits::{drawn_size, drawn_work};
use crate::random::Draw;
use crate::settings::{Parameter, Range, Settings};
use crate::{Data, Family, Problem, ProblemError};
use smoothbench_linalg::factor::symmetric_eigen;
use smoothbench_linalg::spectral::spectral_norm;
use smoothbench_linalg::vector::{add_scaled, dot, scale};
use smoothbench_smoothers::{Ellipsoid, Function};

pub(super) fn family() -> Family {
    let about = "<c, x> + max over y'By <= 1 of <Ax - b, y> - y'Qy/2, the dual of a QCQP in y";
    let size = Range::Within(1e-6, 1e6);
    Family::new("qcqp", about, include_str!("qcqp.rs"), build)
        .with(Parameter::new("rows", Range::Count, "m, the length of y").default(100.0))
        .with(Parameter::new("columns", Range::Count, "n, if not 0.3 m").optional())
        .with(Parameter::new("rank", Range::Count, "of Q, if not 0.1 m").optional())
        .with(Parameter::new("norm", size, "|A|").default(1.0))
        .with(Parameter::new("spread", size, "in B = spread HH'/m + ridge I").default(1.0))
        .with(Parameter::new("ridge", size, "in B").default(0.1))
        .with(Parameter::new("start", Range::Choice(&["zero", "gaussian"]), "x_0").default("zero"))
}

fn build(settings: &Settings, _: Data, seed: u64) -> Result<Problem, ProblemError> {
    let (size, mut draw) = (settings.count("rows"), Draw::new(seed));
    drawn_work([size; 3])?;
    drawn_size(size, size, 24.0)?;
    let count = |name, tenths| settings.optional(name).map_or(size * tenths / 10, |n| n as usize);
    let (columns, rank) = (count("columns", 3).max(1), count("rank", 1));
    require(columns < size && rank <= size, || {
        format!("with {size} rows, `columns` ({columns}) must be fewer and `rank` ({rank}) no more")
    })?;
    let mut rows = draw.normals(columns * size);
    let norm = spectral_norm(&rows, size);
    scale(&mut rows, settings.number("norm") / norm);
    let (shift, factor, root) =
        (draw.normals(size), draw.normals(rank * size), draw.normals(size * size));
    let mut shape = inner_products(&root, &root, size);
    scale(&mut shape, settings.number("spread") / size as f64);
    shape.iter_mut().step_by(size + 1).for_each(|entry| *entry += settings.number("ridge"));

    let equation = Equation::through(rows, &leading_eigenvector(&shape, size))?;
    let dual = solve(equation, &shape, &factor, &shift)?;
    let problem = Problem::from_dual(dual, Ellipsoid::new(shape, factor, shift)?)?;
    match settings.choice("start") {
        "gaussian" => problem.starting_at(draw.normals(columns)),
        _ => Ok(problem),
    }
}

/// One to a row, from the smallest eigenvalue up.
fn eigenvectors(matrix: &[f64], size: usize) -> Vec<f64> {
    let mut vectors = vec![0.0; size * size];
    symmetric_eigen(matrix, &mut vec![0.0; size], Some(&mut vectors));
    vectors
}

/// Its largest entry is positive. faer and LAPACK may differ in the sign, and a seed must give one
/// problem under both.
fn leading_eigenvector(matrix: &[f64], size: usize) -> Vec<f64> {
    let mut vector = eigenvectors(matrix, size).split_off((size - 1) * size);
    let largest = vector.iter().copied().max_by(|left, right| left.abs().total_cmp(&right.abs()));
    scale(&mut vector, largest.map_or(1.0, f64::signum));
    vector
}

/// Solves the QCQP. The solutions of the equation are centre + N'w, where the rows of N span the
/// null space of A' and the centre has the least y'By. In w, the QCQP is one more maximum over an
/// ellipsoid.
fn solve(
    equation: Equation,
    shape: &[f64],
    factor: &[f64],
    shift: &[f64],
) -> Result<ConstrainedDual, ProblemError> {
    let (size, columns) = (shift.len(), equation.slope.len());
    let pair = |left: &[f64], right: &[f64]| inner_products(left, right, size);
    let add_rows = |out: &mut [f64], sign: f64, weights: &[f64], rows: &[f64]| {
        weights.iter().zip(rows.chunks(size)).for_each(|(w, row)| add_scaled(out, sign * w, row));
    };
    let tall: Vec<f64> =
        (0..size * columns).map(|at| equation.operator.get(at / columns, at % columns)).collect();
    let mut null = eigenvectors(&inner_products(&tall, &tall, columns), size);
    null.truncate((size - columns) * size);
    let bent = pair(&null, shape);
    let mut section = pair(&bent, &null);

    let mut centre = vec![0.0; size];
    require(equation.project(&mut centre), || "A is too near to rank-deficient".into())?;
    let mut weights = pair(&bent, &centre);
    factorised(&section, size - columns)?.solve(&mut weights);
    add_rows(&mut centre, -1.0, &weights, &null);
    let least = dot(&centre, &pair(shape, &centre));
    require(least < 1.0, || {
        format!(
            "the problem is unbounded below: every y with A'y = -c has y'By >= {least:.4}, outside \
             the ellipsoid. Lower `spread`, `ridge` or `columns`"
        )
    })?;

    scale(&mut section, 1.0 / (1.0 - least));
    let mut slope = shift.to_vec();
    add_rows(&mut slope, 1.0, &pair(factor, &centre), factor);
    let reduced = Ellipsoid::new(section, pair(factor, &null), pair(&null, &slope))?;
    reduced.subgradient(&vec![0.0; size - columns], &mut weights);
    let mut solution = centre.clone();
    add_rows(&mut solution, 1.0, &weights, &null);
    Ok(ConstrainedDual { equation, interior: centre, gauge: least.sqrt(), solution })
}

#[cfg(test)]
mod tests {
    use super::leading_eigenvector;

    #[test]
    fn the_leading_eigenvector_has_its_largest_entry_positive() {
        for [a, b] in [[0.6, 0.8], [-0.6, 0.8], [0.8, 0.6], [0.8, -0.6]] {
            let found = leading_eigenvector(&[1.0 + a * a, a * b, a * b, 1.0 + b * b], 2);
            assert!((found[0] - a).abs() + (found[1] - b).abs() < 1e-14, "{found:?}");
        }
    }
}
