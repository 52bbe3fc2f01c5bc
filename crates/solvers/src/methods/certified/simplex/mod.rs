//! The simplex method of Barrodale and Roberts (1973), for a piecewise linear loss and an l1 penalty.
//!
//! At a vertex, as many rows are on their kinks as there are weights in the support. A pivot frees
//! one row or one more weight, and follows that edge past every kink to its minimum. Edges are
//! chosen by steepness (Forrest and Goldfarb, 1992), from a working set of columns, and followed
//! in the rows that are near their kinks. Both sets are renewed once the pivots have cost a few times
//! as much as that does.
//!
//! The kinks are first moved a little apart, so that no pivot stands still. That leaves the dual
//! point feasible, and the vertex is then put back on the true kinks.

mod edges;
mod kinks;
mod part;
mod pivots;
mod vertex;

use super::linear::{Linear, is_zero};
use crate::Unsupported;
use crate::search::Search;
use crate::search::attempts::Turn;
use crate::search::ending::Ending;
use crate::solver::Vectors;
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use pivots::Pivot;
use smoothbench_linalg::{Operand, sum};
use smoothbench_smoothers::PiecewiseLinear;
use vertex::{Settled, Vertex};

pub(crate) const NAME: &str = "simplex";
/// How far kinks are moved, as shares of the usual distance to one. A vertex that is not optimal
/// for the true kinks goes on to the next.
const SPREADS: [f64; 4] = [1e-7, 1e-10, 1e-13, 0.0];
/// Rows within this many such moves of their kinks are tied, and a round takes all of them.
const TIED: f64 = 1e3;
/// A round adds as many columns as the support has and this many more, of those that are past this
/// share of their l1 weight.
const LEAST_ADDED: usize = 100;
const NEAR: f64 = 0.7;
/// The times that the edges may be found anew, or the vertex fail its check.
const MOST_SETBACKS: u32 = 6;
/// About the pivots that are still to come, for each weight of the support or that would join it.
const PIVOTS_PER_COLUMN: f64 = 3.0;
/// The largest support, whose edges then take about 150 MB.
const LARGEST: usize = 2500;
const VECTORS: Vectors = Vectors { primal: 4.0, dual: 13.0 };

/// Pivots from the best point so far, while neither what that has cost nor what it is still expected
/// to is above the `budget` for a support of so many columns and entries.
pub(crate) fn run(search: &mut Search, budget: &dyn Fn(usize, f64) -> f64) -> Turn {
    let refusal = || {
        Unsupported::new(
            "simplex needs a piecewise linear loss on a stored matrix, and no l2 penalty",
        )
    };
    let [lower, upper, shift] =
        search.problem.loss().downcast().map(PiecewiseLinear::parts).ok_or_else(refusal)?;
    let linear =
        Linear::of(search.problem).filter(|linear| is_zero(linear.l2)).ok_or_else(refusal)?;
    let (rows, side) =
        (linear.operator.rows(), linear.operator.rows().min(linear.norms.len()).min(LARGEST));
    search.room_for(NAME, VECTORS, 28.0 * linear.entries + 30.0 * (side * side) as f64)?;
    let mut vertex = Vertex::new(linear, [lower, upper], search.best.point.clone());
    let (mut slope, usual) = (vec![0.0; linear.norms.len()], usual_size(shift, rows));
    let (mut level, mut setbacks, mut outcome, mut lowest) = (0, 0, Pivot::Taken, f64::INFINITY);
    let mut moved = moved_apart(shift, rows, SPREADS[0] * usual);
    loop {
        let Settled { objective, wrong } = vertex.settle(moved[..].into(), true);
        // The rows that were left out of the last round have undone its gain.
        if outcome == Pivot::Escaped || (objective > lowest && wrong > 1e-13 * objective) {
            vertex.caution *= 2.0;
        }
        lowest = lowest.min(objective);
        linear.operator.adjoint(&vertex.dual, &mut slope);
        let (support, entries) = vertex.support();

        let (wanted, past) = linear.most_wanted(&vertex.x, &slope, NEAR, support + LEAST_ADDED);
        let descends = |&at: &usize| {
            slope[at].abs() - linear.l1.at(at)
                > 2.0 * vertex.tolerance.of_column(linear.l1.at(at), linear.usual[at])
        };
        let rounding = 1e-14 * vertex.size() * vertex.tolerance.dual_norm;
        let is_optimal =
            outcome == Pivot::Optimal && wrong <= rounding && !wanted.iter().any(descends);
        let is_stuck = setbacks > MOST_SETBACKS;
        let expected =
            vertex.pivot_cost * (PIVOTS_PER_COLUMN * (support + past.min(support + 25)) as f64);
        let is_over = is_stuck
            || vertex.work.max(if is_optimal { 0.0 } else { expected }) >= budget(support, entries)
            || support > LARGEST
            || search.is_stopped();

        if is_optimal || is_over || search.wants_curve() {
            let (before, Settled { objective, wrong }) =
                (vertex.x.clone(), vertex.settle(shift, false));
            vertex.clip_dual();
            let (x, is_exact) =
                (vertex.point(), wrong <= 10.0 * rounding || level + 1 == SPREADS.len());
            let effort = if is_optimal && is_exact { 1e3 } else { 0.0 };
            let ending = search.review((&x, objective), &vertex.dual, effort, &mut slope);
            search.is_exact = is_optimal && is_exact && ending == Some(Ending::Reached);
            match ending {
                Some(Ending::Reached) if !(search.is_exact || search.best.is_zero || is_over) => {}
                Some(ending) => return Ok(ending),
                None if is_over => {
                    search.score(&x);
                    return Ok(if is_stuck { Ending::Stuck } else { Ending::Spent });
                }
                None => {}
            }
            if is_optimal && is_exact {
                (setbacks, vertex.tolerance.share) =
                    (setbacks + 3, (0.03 * vertex.tolerance.share).max(1e-14));
            } else if is_optimal {
                (level, lowest) = (level + 1, f64::INFINITY);
                moved = moved_apart(shift, rows, SPREADS[level] * usual);
            }
            vertex.x = before;
            vertex.settle(moved[..].into(), true);
            linear.operator.adjoint(&vertex.dual, &mut slope);
        }
        let (others, before) = ([linear.in_use(&vertex.x), wanted].concat(), vertex.x.clone());
        let last = std::mem::replace(
            &mut outcome,
            vertex.improve(search, &others, &slope, TIED * SPREADS[level] * usual),
        );
        // Rounds that change nothing and prove nothing would go on for ever.
        setbacks +=
            u32::from(outcome == Pivot::Drifted || (last == Pivot::Optimal && vertex.x == before));
        if outcome == Pivot::Drifted {
            vertex.release();
        }
    }
}

/// The size of an entry of the shift that few wild ones do not move.
fn usual_size(shift: Operand, rows: usize) -> f64 {
    let sample = (0..rows).step_by(rows.div_ceil(101)).map(|row| shift.at(row).abs());
    let mut sizes = Vec::from_iter(sample.filter(|&size| size > 0.0));
    sizes.sort_unstable_by(f64::total_cmp);
    sizes
        .get(sizes.len() / 4)
        .copied()
        .unwrap_or_else(|| sum(rows, [shift], |[shift]| shift.abs()) / rows as f64)
}

/// The shift, with each entry moved at random by up to about `size`.
fn moved_apart(shift: Operand, rows: usize, size: f64) -> Vec<f64> {
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    (0..rows).map(|row| shift.at(row) + size * (f64::from(rng.random::<i32>()) * 5e-10)).collect()
}
