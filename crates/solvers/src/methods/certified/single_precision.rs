//! `pd-accelerated` on a picture, in single precision for as long as that narrows the gap.
//!
//! The steps are those of the named method. Points are scored and bounded in double precision.

use crate::methods::primal_dual::pd::{self, Pace};
use crate::search::Search;
use crate::search::attempts::{Attempt, Turn};
use crate::search::ending::Ending;
use crate::solver::Vectors;

use smoothbench_linalg::Aligned;

/// The iterations that cross the picture together.
const BLOCK: usize = 8;
/// The gap is estimated from at least this many rows or pixels, whichever is more.
const SAMPLE: [usize; 2] = [16, 8192];
/// Double precision takes over at this multiple of what single precision can reach.
const MARGIN: f64 = 1.5;
const VECTORS: Vectors = Vectors { primal: 5.0, dual: 1.5 };

pub(super) fn run(search: &mut Search, most: u64) -> Turn {
    let problem = search.problem;
    search.room_for("pd-accelerated", VECTORS, 0.0)?;
    let Some(mut rough) =
        problem.fused().and_then(|own| own.single(problem.penalty(), problem.start()))
    else {
        return search.attempt([Attempt::steps(
            pd::resumed(None),
            most,
            "its steps are in double precision",
        )]);
    };
    search.best.reason = "its steps are in single precision".into();
    let (rows, length) = (problem.shape()[0], problem.start().len());
    let mut stride = (rows / SAMPLE[0]).min(length / SAMPLE[1]).max(1);
    let (mut x, mut u) = (Aligned::zeros(length), Aligned::zeros(problem.loss().dimension()));
    let mut pace = Pace::accelerated(problem);
    let mut steps = vec![pace.first()];
    // What the true gap was to the estimate at the last check, and the narrowest estimate with its step.
    let (mut bias, mut narrowest, mut taken, mut due) = (1.0, (f64::INFINITY, 0), 0, 0);
    loop {
        while steps.len() < BLOCK && !search.is_stopped() {
            steps.push(pace.next());
            search.count();
        }
        rough.advance(&steps);
        steps.clear();
        taken += BLOCK as u64;
        let is_over = taken >= most || search.is_stopped();
        if taken < due && !is_over {
            continue;
        }
        let estimate = rough.estimate(stride);
        let (gap, goal) = (bias * estimate.gap, search.goal_at(estimate.objective));
        if estimate.gap < 0.9 * narrowest.0 {
            narrowest = (estimate.gap, taken);
        }
        let is_spent = !(estimate.gap > MARGIN * estimate.floor && taken < 2 * narrowest.1 + 200);
        // The gap falls about as the cube of the steps, or more slowly.
        due = if search.wants_curve() {
            taken + taken / 4
        } else {
            (taken as f64 * (gap / goal).powf(0.2).min(3.0)) as u64
        };
        if !(gap <= 0.97 * goal || is_spent || is_over || search.wants_curve()) {
            search.show([estimate.objective - gap, estimate.objective]);
            continue;
        }
        rough.write(&mut x, &mut u);
        let objective = search.score(&x);
        search.price_at_best(&u, 0.0);
        if let Some(ending) = search.verdict().or(search.is_stopped().then_some(Ending::Stopped)) {
            return Ok(ending);
        }
        if is_over || !objective.is_finite() {
            return Ok(Ending::Spent);
        }
        if is_spent {
            break;
        }
        // A sample that misses the rows where the gap is cannot be put right by a factor.
        bias = search.gap() / estimate.gap;
        if !(0.3..3.0).contains(&bias) && stride > 1 {
            (bias, stride, narrowest.0) = (1.0, 1, f64::INFINITY);
        }
    }
    drop(rough);
    let reason = format!("double precision took over after {taken} steps");
    // Where single precision could not even begin, its small steps would only hold the method back.
    let state = (search.gap() < 1e-3 * search.best.objective.abs()).then_some((x, u, pace));
    search.attempt([Attempt::steps(pd::resumed(state), most - taken, &reason)])
}
