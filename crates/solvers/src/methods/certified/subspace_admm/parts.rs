//! The problem w |X|_* + f(kX), and the first threshold for it.

use crate::Unsupported;
use smoothbench_linalg::{Operand, sum};
use smoothbench_problems::Problem;
use smoothbench_smoothers::{NuclearNorm, PiecewiseLinear};

/// At first a misfit of this many times the median one takes u to the edge of its box.
const FIRST_REACH: f64 = 4.0;

pub(super) struct Parts<'a> {
    pub(super) rows: usize,
    pub(super) columns: usize,
    /// w
    pub(super) weight: f64,
    /// lower, upper and shift
    pub(super) loss: [Operand<'a>; 3],
    /// k
    pub(super) factor: f64,
}

impl<'a> Parts<'a> {
    pub(super) fn of(problem: &'a Problem) -> Result<Self, Unsupported> {
        let refuse = |what: &str| Unsupported::new(format!("subspace-admm needs {what}"));
        let (rows, columns, weight) = (problem.penalty().downcast().map(NuclearNorm::parts))
            .filter(|&(.., weight)| weight > 0.0)
            .ok_or_else(|| refuse("a nuclear norm as the penalty"))?;
        let loss = (problem.loss().downcast().map(PiecewiseLinear::parts))
            .ok_or_else(|| refuse("a piecewise linear loss"))?;
        let factor = (problem.operator().identity_factor())
            .filter(|factor| factor.is_normal())
            .ok_or_else(|| refuse("a multiple of the identity, other than 0, as the operator"))?;
        Ok(Self { rows, columns, weight, loss, factor })
    }
}

/// From the median misfit, which the size of the outliers does not move.
pub(super) fn first_threshold(start: &[f64], loss: [Operand; 3], factor: f64, weight: f64) -> f64 {
    let ([lower, upper, shift], count) = (loss, start.len());
    let misfit = |(at, entry): (usize, &f64)| (entry - shift.at(at) / factor).abs();
    let mut misfits: Vec<f64> = start.iter().enumerate().map(misfit).collect();
    // Entries that are zero but for rounding say nothing about the scale.
    let negligible = 1e-12 * misfits.iter().sum::<f64>() / count as f64;
    misfits.retain(|&misfit| misfit > negligible);
    let slope = sum(count, [lower, upper], |[lower, upper]| upper - lower) / (2 * count) as f64;
    if misfits.is_empty() || slope == 0.0 {
        return 1.0;
    }
    let middle = misfits.len() / 2;
    let median = *misfits.select_nth_unstable_by(middle, f64::total_cmp).1;
    // No entry of a matrix in the unit spectral ball is above 1, however wide the box.
    FIRST_REACH * median / (slope * factor.abs() / weight).min(1.0)
}
