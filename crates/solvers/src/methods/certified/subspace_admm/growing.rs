//! The ADMM of the parent module with a penalty that grows, as in the inexact augmented Lagrangian
//! method of Lin, Chen and Ma (2010), and that is let down again for the sake of the bound.
//!
//! A small threshold t brings X to the optimum, and a large one brings V into the box. So t falls until
//! the residuals are in balance. If X is then good enough long before V is, t rises until V is too,
//! and the method goes back to where it was.

use super::panels::State;
use super::parts::{Parts, first_threshold};
use crate::Unsupported;
use crate::search::Search;
use crate::search::attempts::Turn;
use crate::search::ending::Ending;
use crate::solver::Vectors;
use smoothbench_linalg::vector::clip;
use smoothbench_linalg::zeros;

/// The dual residual is held near a multiple of the primal one, from the first of these to the second.
/// It grows with the size of X over that of the sparse part, by which the primal one is flattered.
const BALANCE: [f64; 2] = [8.0, 800.0];
/// After this many steps it grows with them too.
const EARLY_STEPS: f64 = 30.0;
/// alpha goes from the first to the second, by `CROWDING` times the share of entries in the sparse part.
const RELAXATION: [f64; 2] = [1.15, 1.65];
const CROWDING: f64 = 0.7;
/// The least and the greatest factor on t in a step. After `FREE_STEPS` the changes fade as 1 / steps^2.
const CHANGE: [f64; 2] = [1.0 / 1.5, 1.3];
const FREE_STEPS: f64 = 200.0;
/// The factor on t in a step of a rise, which ends this many steps after its last gain.
const RISE: f64 = 2.1;
const PATIENCE: u64 = 3;
/// The guess at what bringing V back into the ball costs, until a check has shown it.
const FIRST_PRICE: f64 = 0.5;
/// F is taken to be as far from its limit as it fell in three steps, times the steps over this.
const SETTLING: f64 = 10.0;
/// The share of the goal that this may take when a rise begins.
const SETTLED: f64 = 0.7;
/// The error that a step may have, as a share of the gap.
const ERROR_SHARE: f64 = 0.1;
const VECTORS: Vectors = Vectors { primal: 7.0, dual: 0.0 };

/// A rise of t.
struct Rise {
    /// The state to go back to, and the objective there.
    from: (Vec<f64>, f64),
    objective: f64,
    /// The highest estimate of the bound, and the step at which it last gained.
    highest: (f64, u64),
}

pub(crate) fn run(search: &mut Search, most: u64) -> Turn {
    let (problem, accuracy) = (search.problem, search.goal() / search.best.objective.abs());
    let parts @ Parts { weight, loss, factor, .. } = Parts::of(problem)?;
    search.room_for("subspace-admm", VECTORS, 0.0)?;
    let state =
        State::new(&parts, first_threshold(problem.start(), loss, factor, weight), accuracy);
    let mut state =
        state.ok_or_else(|| Unsupported::new("the slopes of the loss differ between entries"))?;
    if search.best.objective == 0.0 {
        search.price_zero();
    }
    if let Some(ending) = search.verdict() {
        return Ok(ending);
    }
    let [mut x, mut u, mut slope] = [(); 3].map(|()| zeros(problem.start().len()));
    // What bringing V back into the ball costs, for each unit of its error.
    let (mut price, mut change, mut rested, mut error) = (FIRST_PRICE, 1.0, 0, 0.0);
    let (mut last_gap, mut relaxation) = (0.0, RELAXATION[0]);
    let (mut past, mut rise, mut writes) = (Vec::<[f64; 2]>::new(), None::<Rise>, false);
    for taken in 1..=most {
        search.count();
        let is_stopped = search.is_stopped();
        let is_due = taken == most || is_stopped || (search.wants_curve() && taken % 4 == 1);
        let ends_rise = rise.as_ref().is_some_and(|own| taken > own.highest.1 + PATIENCE);
        writes |= is_due || ends_rise;
        let found = state.step(
            [state.threshold * change, relaxation],
            error,
            writes.then_some([&mut x, &mut u]),
        );
        let (objective, dual_value) = (weight * found.objective, weight * found.dual_value);
        if !objective.is_finite() {
            break;
        }
        let hoped = dual_value * (1.0 - price * found.dual_error);
        let least = objective.min(rise.as_ref().map_or(search.best.objective, |own| own.objective));
        let (gap, goal) = (least - hoped.max(search.best.lower_bound), search.goal_at(least));

        search.show([least - gap, least]);
        error = ERROR_SHARE * gap / least;
        relaxation = (RELAXATION[0] + CROWDING * found.crowding).min(RELAXATION[1]);
        if writes && (gap <= goal || is_due || ends_rise) {
            if least - search.best.lower_bound > goal {
                let real = search.price((&x, objective), &u, 0.0, &mut slope).value;
                price = ((1.0 - real / dual_value) / found.dual_error).clamp(0.01, 10.0).max(0.01);
            }
            if objective - search.best.lower_bound <= goal || is_due {
                search.score(&x);
            }
            if let Some(ending) = search.verdict().or(is_stopped.then_some(Ending::Stopped)) {
                return Ok(ending);
            }
        }
        // The gap is expected to fall as it just has.
        writes = gap * (gap / std::mem::replace(&mut last_gap, gap)).min(1.0).powf(1.5) <= goal;

        if let Some(own) =
            rise.take_if(|own| ends_rise || own.objective - search.best.lower_bound <= goal)
        {
            state.restore(own.from);
            (change, rested) = (1.0, taken + taken / 2);
        } else if let Some(own) = &mut rise {
            if hoped > own.highest.0 + 0.03 * (least - own.highest.0) {
                own.highest = (hoped, taken);
            }
        } else {
            let balance =
                (BALANCE[0] + found.range * (taken as f64 / EARLY_STEPS).max(1.0)).min(BALANCE[1]);
            change = clip((found.imbalance / balance).powf(0.3).max(0.0), CHANGE[0], CHANGE[1])
                .powf((FREE_STEPS / taken as f64).min(1.0).powi(2));
            if let [.., [_, wider], [before, _], _, _] = past[..] {
                // F nears its limit as a power of the steps, and the gap would take over a dozen more.
                let is_settled = (before - objective).abs() * (taken as f64 / SETTLING).max(1.0)
                    < SETTLED * goal;
                if is_settled && gap * (gap / wider).powi(3) > goal && taken >= rested {
                    (rise, change) = (
                        Some(Rise { from: state.saved(), objective, highest: (hoped, taken) }),
                        RISE,
                    );
                }
            }
            past.push([objective, gap]);
        }
    }
    Ok(Ending::Spent)
}
