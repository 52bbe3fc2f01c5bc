//! Solving the twin of a badly conditioned linear model, and rounding its weights for the user.

use crate::Unsupported;
use crate::search::Search;
use crate::search::attempts::{Nested, Turn};
use crate::search::ending::Ending;
use smoothbench_problems::{Bound, Twin};

/// The share of the gap that is left for rounding the weights.
const ROUNDING_SHARE: f64 = 0.5;

pub(crate) fn run(search: &mut Search, solve: Nested) -> Turn {
    let Twin { problem, passage } =
        search.problem.twin().ok_or_else(|| Unsupported::new("there is no twin"))?;
    // Targets that the model fits to their last digit leave the twin only rounding to fit.
    search.score(&passage.back(problem.start(), None));
    if let Some(ending) = search.verdict().filter(|_| search.best.is_zero || search.gap() == 0.0) {
        return Ok(ending);
    }
    let mut inner = search.nested(problem, search.aim.times(1.0 - ROUNDING_SHARE))?;
    // The two have the same objective.
    inner.shown = search.shown;
    if search.problem.start().iter().any(|&weight| weight != 0.0) {
        inner.score(&passage.forward(search.problem.start()));
    }
    let ending = solve(&mut inner)?;
    search.credit(&inner.best);
    search.best.history.append(&mut inner.best.history);
    if passage.unresolved.is_empty() {
        search.take_bound(Bound::proving(inner.best.lower_bound));
    }
    search.is_exact = inner.is_exact;
    let z = &inner.best.point;
    let mut x = passage.back(z, Some(&inner.dual));
    let is_faithful =
        |search: &Search| search.best.objective - inner.best.objective <= 1e-3 * search.goal();
    if !(search.adopt(&x) && is_faithful(search)) {
        passage.refine(&mut x, z);
        search.score(&x);
    }
    if search.gap() > search.goal() {
        x = passage.back(z, None);
        search.score(&x);
        passage.refine(&mut x, z);
        search.score(&x);
    }
    // The twin has had every method, so nothing is left to hand over to.
    Ok(search.verdict().unwrap_or_else(|| match ending {
        Ending::Reached if !passage.unresolved.is_empty() => Ending::Unprovable(format!(
"too little is left of {} beside the others: leave a column out", search.problem.name_columns(&passage.unresolved))),
Ending::Reached => Ending::Unprovable(format!(
            "it cannot hold the weights of {} finely enough: centre the data, or leave a column out",
            search.problem.name_columns(&passage.coarsest(&search.best.point))
        )),
        other => other,
    }))
}
