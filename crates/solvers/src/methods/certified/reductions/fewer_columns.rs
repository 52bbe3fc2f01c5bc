//! Working sets of columns under an l1 penalty, for a method that takes its problem whole.

use crate::Unsupported;
use crate::methods::certified::linear::{Linear, newton_cost};
use crate::search::attempts::{Nested, Turn};
use crate::search::ending::Ending;
use crate::search::{Aim, Search};
use smoothbench_linalg::{Columns, Operand};
use smoothbench_smoothers::ElasticNet;

/// The fewest columns that a round may add.
const LEAST_ADDED: usize = 200;
/// A column is worth having from this share of its l1 weight on.
const NEAR: f64 = 0.7;
/// The relative gap to which a set is solved while columns are still missing.
const ROUGH: f64 = 1e-4;

/// Solves growing sets by Newton's method, from the support of the best point, while the rounds
/// cost at most about `budget`.
pub(crate) fn run(search: &mut Search, mut budget: f64, solve: Nested) -> Turn {
    let refusal = || Unsupported::new("the columns cannot be taken apart");
    let (problem, linear) = (search.problem, Linear::of(search.problem).ok_or_else(refusal)?);
    crate::solver::Vectors { primal: 4.0, dual: 2.0 }.require(
        problem,
        "a working set",
        24.0 * linear.entries,
    )?;
    let mut columns = Columns::new(linear.operator).ok_or_else(refusal)?;
    let (mut x, rows) = (search.best.point.clone(), linear.operator.rows());
    let (mut slope, mut image, mut u) = (vec![0.0; x.len()], vec![0.0; rows], vec![0.0; rows]);
    linear.operator.apply_sparse(&x, &mut image);
    problem.loss().subgradient(&image, &mut u);
    linear.operator.adjoint(&u, &mut slope);
    // Whether the last round, if there was one, went for the whole accuracy.
    let (mut set, mut was_final) = (Vec::new(), None);
    loop {
        // Columns that were in the set stay while they are near, so that no round undoes the last.
        set.retain(|&at: &usize| slope[at].abs() > NEAR * linear.l1.at(at));
        set.extend(linear.in_use(&x));
        set.iter().for_each(|&at| slope[at] = 0.0);
        let used = x.iter().filter(|&&weight| weight != 0.0).count();
        let (wanted, past) = linear.most_wanted(&x, &slope, NEAR, used.max(LEAST_ADDED));
        if was_final == Some(true) && past == 0 {
            return Ok(Ending::Stuck);
        }
        let is_final = was_final.is_some() && past <= used / 10;
        let rough = Aim { relative: ROUGH.max(search.aim.relative), absolute: search.aim.absolute };
        let aim = if is_final { search.aim.times(0.5) } else { rough };
        set.extend(wanted);
        set.sort_unstable();
        set.dedup();
        columns.fetch(&set);
        let cost =
            newton_cost((rows, set.len()), columns.entries(&set) as f64, columns.is_sparse());

        budget -= cost;
        // The last round is still to come.
        if set.is_empty() || budget < if is_final { 0.0 } else { 2.0 * cost } {
            return if was_final.is_some() { Ok(Ending::Spent) } else { Err(refusal()) };
        }
        let each = |weights: Operand| Vec::from_iter(set.iter().map(|&at| weights.at(at)));
        let penalty =
            ElasticNet::new(set.len(), each(linear.l1), each(linear.l2)).map_err(|_| refusal())?;
        let part = problem.with_columns(penalty, columns.matrix(&set, set.len() > rows).into());
        let part = part
            .and_then(|own| own.starting_at(each(x[..].into())))
            .map_err(|cause| Unsupported::new(cause.to_string()))?;
        let mut inner = search.nested(&part, aim)?;
        solve(&mut inner)?;
        search.credit(&inner.best);
        set.iter().zip(&inner.best.point).for_each(|(&at, &weight)| x[at] = weight);
        search.score(&x);
        if let Some(ending) =
            search.review((&x, inner.best.objective), &inner.dual, 0.0, &mut slope)
        {
            return Ok(ending);
        }
        was_final = Some(is_final);
    }
}
