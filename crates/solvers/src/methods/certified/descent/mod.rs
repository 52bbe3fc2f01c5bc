//! Coordinate descent on working sets, for a smooth or a Euclidean loss and an elastic net.
//!
//! A round adds to the support the columns that the dual point violates most (Massias, Gramfort and
//! Salmon, 2018), and takes proximal Newton steps on that set (Yuan, Ho and Lin, 2012). Each
//! quadratic model is minimised by sweeps over its coordinates, with extrapolation. Once the sweeps
//! have cost as much as a factorisation on the support would, that is taken too.

mod anderson;
mod hessian;
mod model;
mod newton_steps;
mod sweeps;

use super::linear::{Linear, is_zero};
use crate::Unsupported;
use crate::search::Search;
use crate::search::attempts::Turn;
use crate::search::ending::Ending;
use crate::solver::Vectors;
use newton_steps::{Descent, Shape};
use smoothbench_linalg::Columns;

pub(crate) const NAME: &str = "coordinate-descent";
/// A round adds as many columns as are in use, and at least this many, of those that are past this
/// share of their l1 weight.
const LEAST_ADDED: usize = 100;
const NEAR: f64 = 0.8;
/// A pass over a sparse matrix copies this many times as many, from this share on, which saves later ones.
const FETCHED_AHEAD: usize = 20;
const FETCHED_FROM: f64 = 0.6;
/// While as many columns are missing as are in use, a round gets the work of this many sweeps.
const ROUGH_SWEEPS: f64 = 2.0;
/// The rounds in a row that may fail to narrow the gap.
const MOST_IDLE_ROUNDS: u32 = 6;
/// The Euclidean loss has a kink where the fit is exact, which a support of this share of the rows nears.
const CROWDED: f64 = 0.9;
const VECTORS: Vectors = Vectors { primal: 24.0, dual: 7.0 };

/// Descends from the best point so far, at a cost of at most about `budget`.
pub(crate) fn run(search: &mut Search, budget: f64) -> Turn {
    let refusal = || {
        Unsupported::new(
            "coordinate-descent needs a squared, logistic, Huber or l2 loss on a stored matrix",
        )
    };
    let problem = search.problem;
    let shape = Shape::of(problem.loss()).ok_or_else(refusal)?;
    let linear = Linear::of(problem).ok_or_else(refusal)?;
    search.room_for(NAME, VECTORS, 40.0 * linear.entries)?;
    let mut own = Descent::new(search, linear, shape).ok_or_else(refusal)?;
    let mut columns = Columns::new(linear.operator).ok_or_else(refusal)?;
    let (mut slope, mut set) = (vec![0.0; own.x.len()], linear.in_use(&own.x));
    let (mut care, mut narrowest, mut idle, mut fetched) =
        (0.7, f64::INFINITY, 0, Vec::<usize>::new());
    let mut sweeps = if is_zero(linear.l1) { f64::INFINITY } else { ROUGH_SWEEPS };
    loop {
        columns.fetch(&set);
        let work =
            linear.pass().max(sweeps * 2.0 * linear.rate * columns.entries(&set).max(1) as f64);
        let before = own.objective;
        own.minimise(
            search,
            (&columns, &set),
            care * search.goal_at(own.objective),
            budget.min(own.work + work),
        );
        let (known, is_over) = (set, own.work >= budget || search.is_stopped());
        set = linear.in_use(&own.x);
        let most = set.len().max(LEAST_ADDED);
        let is_new = |at: usize, slope: &[f64]| {
            slope[at].abs() > linear.l1.at(at) && known.binary_search(&at).is_err()
        };
        // The columns that have been fetched are quicker to look at than all.
        slope.fill(0.0);
        fetched.iter().for_each(|&at| slope[at] = columns.line(at).dot(&own.dual));
        let is_incomplete = 10 * fetched.iter().filter(|&&at| is_new(at, &slope)).count()
            > set.len()
            && own.objective < before
            && !is_over;
        let effort = if idle > 1 { 100.0 } else { 0.0 };
        if !is_incomplete
            && let Some(ending) =
                search.review((&own.x, own.objective), &own.dual, effort, &mut slope)
        {
            return Ok(ending);
        }
        own.work += if is_incomplete { 1.0 } else { 3.0 } * linear.pass();
        let gap = own.objective - search.highest.map_or(0.0, |bound| bound.value);
        let (wanted, past) = linear.most_wanted(&own.x, &slope, NEAR, most);

        let missing = wanted.iter().filter(|&&at| is_new(at, &slope)).count()
            + past.saturating_sub(wanted.len());
        if missing == 0 {
            care *= 0.3;
        }
        let is_growing = missing > 0 && 2 * set.len() > known.len() && own.objective < before;
        idle = if gap < 0.9 * narrowest || is_growing { 0 } else { idle + 1 };
        narrowest = narrowest.min(gap);
        // A logistic loss may fall toward 0 for ever.
        let is_stuck = idle > MOST_IDLE_ROUNDS
            || own.objective.abs() < 1e-40 * problem.start_objective().abs();
        let is_crowded = matches!(shape, Shape::Euclidean(_))
            && set.len() as f64 > CROWDED * own.dual.len() as f64;
        if is_stuck || own.work >= budget || (is_crowded && budget.is_finite()) {
            search.score(&own.x);
            return Ok(search.verdict().unwrap_or(if is_stuck {
                Ending::Stuck
            } else {
                Ending::Spent
            }));
        }
        if columns.is_sparse() && !wanted.iter().all(|at| fetched.binary_search(at).is_ok()) {
            fetched
                .extend(linear.most_wanted(&own.x, &slope, FETCHED_FROM, FETCHED_AHEAD * most).0);
            fetched.extend(&wanted);
            fetched.sort_unstable();
            fetched.dedup();
            columns.fetch(&fetched);
        }
        // The fewer columns are missing, the more a round is worth.
        sweeps = ROUGH_SWEEPS * (set.len().max(1) as f64 / missing as f64).max(1.0);
        set.extend(wanted);
        set.sort_unstable();
    }
}
