//! A matrix as a low-rank part plus a sparse one, equation 37 of the HOPS paper:
//!
//! ```text
//! minimise |X|_* + lambda |O - X|_1
//! ```
//!
//! As in its equation 38, K is -lambda times the identity and the dual variable is in a unit box.

use crate::error::{require, require_positive};
use crate::limits::{drawn_size, drawn_work, room_for};
use crate::random::Draw;
use crate::settings::{Parameter, Range, Settings};
use crate::{Data, Family, Problem, ProblemError, View};
use smoothbench_linalg::ScaledIdentity;
use smoothbench_linalg::vector::add_scaled;
use smoothbench_smoothers::{NuclearNorm, PiecewiseLinear};

/// The split of matrices of one shape. The solution is the low-rank part, row by row.
#[derive(Clone, Copy, Debug)]
pub struct Decomposition {
    rows: usize,
    columns: usize,
    lambda: f64,
}

impl Decomposition {
    /// For matrices of this shape, with lambda = 1 / sqrt(the longer side).
    pub fn new(rows: usize, columns: usize) -> Self {
        Self { rows, columns, lambda: 1.0 / (rows.max(columns) as f64).sqrt() }
    }

    /// Sets the weight of the sparse part.
    #[must_use]
    pub fn lambda(self, lambda: f64) -> Self {
        Self { lambda, ..self }
    }

    /// The problem of splitting `observed`, given row by row.
    ///
    /// # Errors
    /// If the matrix is empty, not finite or of another shape, lambda is not positive, or memory is
    /// short.
    pub fn problem(&self, observed: &[f64]) -> Result<Problem, ProblemError> {
        let (Self { rows, columns, lambda }, size) = (*self, observed.len());
        let fits = rows.checked_mul(columns) == Some(size);
        require(fits, || format!("{size} numbers do not make a {rows} x {columns} matrix"))?;
        let penalty = NuclearNorm::new(rows, columns, 1.0)?;
        require_positive(lambda)?;
        room_for(2.0 * size as f64, || format!("splitting a {rows} x {columns} matrix"))?;
        let shift: Vec<f64> = observed.iter().map(|entry| -lambda * entry).collect();
        let loss = PiecewiseLinear::absolute(size, 1.0, shift)?;
        let problem = Problem::new(penalty, loss, Box::new(ScaledIdentity::new(size, -lambda)))?;
        let (matrix, shape) = (observed.to_vec(), [rows, columns, 1]);
        Ok(problem.with_shape(&[rows, columns]).with_views(move |x| {
            let sparse = matrix.iter().zip(x).map(|(entry, low_rank)| entry - low_rank).collect();
            let parts = [("matrix", matrix.clone()), ("low-rank", x.to_vec()), ("sparse", sparse)];
            parts.map(|(name, values)| View { name, shape, signed: true, values }).into()
        }))
    }
}

pub(super) fn family() -> Family {
    let about = "|X|_* + lambda |O - X|_1, where O is a drawn low-rank matrix, partly corrupted";
    let share = Range::Within(0.0, 1.0);
    Family::new("low-rank", about, include_str!("low_rank.rs"), build)
        .with(Parameter::new("rows", Range::Count, "m").default(100.0))
        .with(Parameter::new("columns", Range::Count, "n").default(100.0))
        .with(Parameter::new("rank", Range::Count, "k, with every singular value 1").default(10.0))
        .with(Parameter::new("corrupted", share, "the share of entries with noise").default(0.1))
        .with(Parameter::new("noise", Range::AtLeast(0.0), "its standard deviation").default(1.0))
        .with(Parameter::new("lambda", Range::Above(0.0), "if not max(m, n)^(-1/2)").optional())
}

fn build(settings: &Settings, _: Data, seed: u64) -> Result<Problem, ProblemError> {
    let [rows, columns, rank] = ["rows", "columns", "rank"].map(|name| settings.count(name));
    require(rank <= rows.min(columns), || format!("no {rows} x {columns} matrix has rank {rank}"))?;
    drawn_work([rank, rows, columns])?;
    drawn_size(rows, columns, 4.0)?;
    let mut draw = Draw::new(seed);
    let mut observed = vec![0.0; rows * columns];
    for (left, right) in draw.orthonormal(rank, rows).iter().zip(draw.orthonormal(rank, columns)) {
        for (row, &weight) in observed.chunks_exact_mut(columns).zip(left) {
            add_scaled(row, weight, &right);
        }
    }
    let corrupted = (settings.number("corrupted") * observed.len() as f64).round() as usize;
    for place in draw.places(corrupted, observed.len()) {
        observed[place] += settings.number("noise") * draw.normal();
    }
    let model = Decomposition::new(rows, columns);
    settings.optional("lambda").map_or(model, |lambda| model.lambda(lambda)).problem(&observed)
}
