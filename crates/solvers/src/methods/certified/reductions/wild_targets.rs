//! Keeping a few wild targets from loosening a relative gap.
//!
//! Far from its kink a robust loss is linear, so a target there can be brought nearer with no change
//! to the solution. The problem with those targets is solved, and its point is preferred.

use crate::Unsupported;
use crate::search::Search;
use crate::search::attempts::{Nested, Turn};
use crate::search::ending::Ending;
use smoothbench_linalg::vector::clip;
use smoothbench_linalg::{Operand, map, sum, with_scratch};
use smoothbench_problems::Problem;
use smoothbench_smoothers::{Function, PiecewiseLinear};

/// A target is wild this many usual distances from the median target, or from a fit.
const FROM_MEDIAN: f64 = 1e3;
const FROM_FIT: f64 = 50.0;
/// Wild targets matter once the rest of the objective is below this share of it.
const REST: f64 = 0.01;
/// The distance grows by this factor when a target turns out to be within reach of the fit.
const WIDENING: f64 = 1e3;
const MOST_DEPTH: u32 = 8;

/// The targets of a loss that is linear far from each.
fn targets(loss: &dyn Function) -> Option<&[f64]> {
    let is_robust = loss.downcast::<PiecewiseLinear>().is_some()
        || (loss.smoothness().is_some() && loss.lipschitz().is_finite());
    match loss.targets().filter(|_| is_robust)? {
        Operand::Each(all) => Some(all),
        Operand::Constant(_) => None,
    }
}

/// The median over a sample of the rows, of those that `value` gives a number for.
fn usual(rows: usize, value: impl Fn(usize) -> Option<f64>) -> Option<f64> {
    let count = rows.min(255);
    let mut all =
        Vec::from_iter((0..count).filter_map(|k| value((2 * k + 1) * rows / (2 * count))));
    let middle = all.len().checked_sub(1)? / 2;
    Some(*all.select_nth_unstable_by(middle, f64::total_cmp).1)
}

/// Where targets are wild from the start: the median one, and how far from it they are tame.
pub(crate) fn at_start(problem: &Problem) -> Option<[f64; 2]> {
    let all = targets(problem.loss())?;
    let middle = usual(all.len(), |row| Some(all[row]))?;
    let distance = |row: usize| Some((all[row] - middle).abs());
    let spreads = [
        usual(all.len(), distance),
        Some(middle.abs()),
        usual(all.len(), |row| distance(row).filter(|own| *own > 0.0)),
    ];
    let reach = FROM_MEDIAN * spreads.into_iter().flatten().find(|&spread| spread > 0.0)?;
    let [whole, tame] =
        smoothbench_linalg::sweep(all.len(), [all.into()], [], move |[target], []| {
            ([], [(target - middle).abs(), clip((target - middle).abs(), 0.0, reach)])
        });
    (tame < 0.5 * whole).then_some([middle, reach])
}

/// Solves the problem from the start, as [`at_start`] has found it.
pub(crate) fn run(search: &mut Search, [middle, reach]: [f64; 2], solve: Nested) -> Turn {
    tame(search, Operand::Constant(middle), reach, solve)
}

/// Solves again if the best point is certified only by the grace of wild targets.
pub(crate) fn polish(search: &mut Search, solve: Nested) {
    let (problem, loss) = (search.problem, search.problem.loss());
    let Some(all) = targets(loss).filter(|_| search.aim.relative > 0.0 && !search.best.is_zero)
    else {
        return;
    };
    let mut fit = vec![0.0; all.len()];
    problem.operator().apply_sparse(&search.best.point, &mut fit);
    let (objective, of_loss) = (search.best.objective, loss.value(&fit));
    let slopes = loss.lipschitz() * (all.len() as f64).sqrt();
    let spread = usual(all.len(), |row| Some((all[row] - fit[row]).abs())).unwrap_or(0.0);
    let size = usual(all.len(), |row| Some(fit[row].abs())).unwrap_or(0.0);
    let reach = FROM_FIT * spread.max((objective - of_loss) / slopes).max(1e-6 * size);
    let rest = with_scratch([all.len()], |[near]| {
        map(near, [&fit[..], all], move |[fit, target]| target + clip(fit - target, -reach, reach));
        loss.value(near) + (objective - of_loss)
    });
    if reach > 0.0 && rest < REST * objective && search.gap() > search.goal_at(rest / REST) {
        let before = (search.best.solver, std::mem::take(&mut search.best.reason));
        // The point that there is stands if this comes to nothing.
        _ = tame(search, fit[..].into(), reach, solve);
        (search.best.solver, search.best.reason) =
            (before.0, before.1 + "; it was solved again with wild targets brought nearer");
    }
}

fn tame(search: &mut Search, centre: Operand, mut reach: f64, solve: Nested) -> Turn {
    let (problem, refusal) = (search.problem, || Unsupported::new("no target is wild"));
    let all = targets(problem.loss()).filter(|_| search.depth < MOST_DEPTH).ok_or_else(refusal)?;
    crate::solver::Vectors { primal: 2.0, dual: 4.0 }.require(
        problem,
        "taming wild targets",
        0.0,
    )?;
    let mut u = vec![0.0; all.len()];
    loop {
        let near = move |centre: f64, target: f64| clip(target, centre - reach, centre + reach);
        let mut nearer = vec![0.0; all.len()];
        map(&mut nearer, [centre, all.into()], move |[centre, target]| near(centre, target));
        if nearer == all {
            return Err(refusal());
        }
        let loss = problem.loss().retargeted(nearer).ok_or_else(refusal)?;
        let tamed = problem.with_loss(loss).map_err(|cause| Unsupported::new(cause.to_string()))?;
        let mut aim = search.aim.times(0.5);
        aim.relative = aim.relative.min((REST * aim.relative).max(1e-10));
        let mut inner = search.nested(&tamed, aim)?;
        solve(&mut inner)?;
        search.credit(&inner.best);
        // The two problems agree only if each moved target pulls as hard as it did.
        let x = &inner.best.point;
        let has_crossed = with_scratch([all.len(); 2], |[image, pulls]| {
            problem.operator().apply_sparse(x, image);
            problem.loss().subgradient(image, &mut u);
            tamed.loss().subgradient(image, pulls);
            let crossed = sum(
                all.len(),
                [centre, all.into(), u[..].into(), pulls[..].into(), image[..].into()],
                move |[centre, target, own, pull, z]| {
                    let moved = near(centre, target);
                    f64::from(moved != target && (own != pull || (z - moved).abs() < 0.01 * reach))
                },
            );
            smoothbench_linalg::update(
                &mut u,
                [centre, all.into(), inner.dual[..].into()],
                move |own, [centre, target, found]| {
                    if near(centre, target) == target { found } else { own }
                },
            );
            crossed > 0.0
        });
        if has_crossed && !search.is_stopped() {
            reach *= WIDENING;
            continue;
        }
        let objective = problem.objective(x);
        for dual in [&inner.dual, &u] {
            if objective - search.best.lower_bound > search.goal_at(objective) {
                with_scratch([x.len()], |[slope]| search.price((x, objective), dual, 100.0, slope));
            }
        }
        search.is_exact = search.adopt(x);
        let other = if search.is_stopped() { Ending::Stopped } else { Ending::Spent };
        return Ok(search.verdict().unwrap_or(other));
    }
}
