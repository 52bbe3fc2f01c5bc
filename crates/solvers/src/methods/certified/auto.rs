//! The choice of methods from a problem's structure, and from what they find as they go.
//!
//! It is a short list. Each method gets its share of the work, and hands over if it cannot take the
//! problem, is stuck, or has used its share up. A share is what the next method is expected to cost,
//! so a wrong first choice at most doubles the time.

use super::linear::{Linear, is_zero, newton_cost, whole_newton_cost};
use super::reductions::{fewer_columns, fewer_rows, through_twin, wild_targets};
use super::{
    coordinate_ascent, descent, multipliers, newton, simplex, single_precision, subspace_admm,
};
use crate::Unsupported;
use crate::methods::gradient::fista;
use crate::methods::primal_dual::{pd, restarted_pdhg};
use crate::search::Search;
use crate::search::attempts::{Attempt, Turn};
use crate::search::ending::Ending;
use smoothbench_problems::Problem;
use smoothbench_smoothers::{EuclideanNorm, NuclearNorm, PiecewiseLinear};

/// First-order steps take about this many passes, where Newton's method is out of reach.
const FIRST_ORDER_PASSES: f64 = 5_000.0;
/// Coordinate ascent goes first when Newton's method would cost more than this many of its steps.
const WORTH_TRYING: f64 = 400.0;
/// Its steps where Newton's method is out of reach.
const MOST_COORDINATE_STEPS: f64 = 20_000.0;
/// Its steps beside an l1 penalty, before working sets get their turn.
const FIRST_COORDINATE_STEPS: f64 = 300.0;
/// The accelerated method is sublinear. After this many steps restarts are the better hope.
const MOST_ACCELERATED_STEPS: u64 = 30_000;
/// ADMM takes tens of steps where the rank is low, and hundreds where it is not.
const MOST_ADMM_STEPS: u64 = 5_000;
/// Gradient steps do not scale the data. After this many, a method that does is the better hope.
const MOST_GRADIENT_STEPS: u64 = 5_000;
/// First-order steps get as long as the method of multipliers usually takes, before it gets a turn.
const FACTORISATIONS: f64 = 200.0;
const MOST_FACTORISATIONS: u64 = 5_000;
/// The simplex method may cost this share of its rival, or this many rounds of Newton's on working sets.
const SIMPLEX_SHARE: f64 = 1.2;
const NEWTON_ROUNDS: f64 = 3.0;
/// Where the support takes most columns, the pivots cost about this many passes for each.
const PASSES_PER_COLUMN: f64 = 2.0;
/// Work of up to this cost, a few milliseconds, is always worth an exact vertex.
const CHEAP: f64 = 2e6;

/// Solves the search's problem.
pub(crate) fn solve(search: &mut Search) -> Turn {
    if let Some(twin) = search.problem.twin() {
        if let Some(ending) = before_twin(search, &twin.problem) {
            return Ok(ending);
        }
        let reason = "the data are centred or orthogonalised first";
        return search
            .attempt([Attempt::new("auto", reason, |search| through_twin::run(search, solve))]);
    }
    let plan = plan(search);
    let ending = search.attempt(plan)?;
    if ending == Ending::Reached && !search.is_exact {
        end_at_vertex(search);
    }
    if ending == Ending::Reached && !search.is_exact {
        wild_targets::polish(search, solve);
    }
    Ok(ending)
}

/// A twin whose penalties have become rows of another kind than its loss is left to slower methods.
/// So the quick ones try the problem as it is.
fn before_twin(search: &mut Search, twin: &Problem) -> Option<Ending> {
    let is_mixed = twin.loss().dimension() > search.problem.loss().dimension()
        && twin.loss().downcast::<PiecewiseLinear>().is_none();
    let linear = is_mixed.then(|| Linear::of(search.problem))??;
    let first = match search.problem.loss().smoothness() {
        Some(_) => by_descent(FIRST_ORDER_PASSES * linear.pass()),
        None => by_newton(search),
    };
    let ending = search.attempt([first]).ok();
    search.highest = None;
    ending.filter(|ending| matches!(ending, Ending::Reached | Ending::Stopped))
}

/// Pivots from a certified point of a linear program to its exact solution, where that is cheap.
fn end_at_vertex(search: &mut Search) {
    let Some(linear) = Linear::of(search.problem)
        .filter(|_| !search.best.is_zero && search.best.solver != simplex::NAME)
    else {
        return;
    };
    let support = linear.in_use(&search.best.point).len() as f64;
    let budget = 2.0 * CHEAP
        + 0.1 * whole_newton_cost(linear.operator).min(FIRST_ORDER_PASSES * linear.pass());
    let pivot =
        linear.pass() * (4.0 * support / linear.norms.len() as f64).min(1.0) + support * support;
    if PASSES_PER_COLUMN * support * pivot < budget
        && simplex::run(search, &|_, _| 2.0 * budget).is_ok()
        && search.is_exact
    {
        search.best.reason += "; pivots ended at an exact vertex";
    }
}

/// The methods of `auto` that `solve` can be asked for, and that are not among those of experiments.
pub(crate) fn named(name: &str, reason: &str) -> Option<Attempt> {
    match name {
        simplex::NAME => Some(Attempt::new(simplex::NAME, reason, |search| {
            simplex::run(search, &|_, _| f64::INFINITY)
        })),
        descent::NAME => {
            Some(Attempt::new(descent::NAME, reason, |search| descent::run(search, f64::INFINITY)))
        }
        _ => None,
    }
}

fn plan(search: &Search) -> Vec<Attempt> {
    let (problem, mut plan) = (search.problem, Vec::new());
    if let Some(wild) = wild_targets::at_start(problem) {
        let reason = "a few wild targets are brought nearer first";
        plan.push(Attempt::new("auto", reason, move |search| {
            wild_targets::run(search, wild, solve)
        }));
    }
    if problem.fused().is_some() && problem.penalty().strong_convexity() > 0.0 {
        let ([.., accelerated], reason) =
            (pd::methods(), "the data term is strongly convex, and the step has a fused kernel");
        let single = |search: &mut Search| single_precision::run(search, MOST_ACCELERATED_STEPS);
        plan.push(Attempt::new(accelerated.name, reason, single));
    }
    if problem.penalty().downcast::<NuclearNorm>().is_some() {
        let (method, reason) = (
            subspace_admm::method(),
            "the penalty is a nuclear norm, and the loss acts on each entry",
        );
        let growing = |search: &mut Search| subspace_admm::growing::run(search, MOST_ADMM_STEPS);
        plan.push(Attempt::new(
            method.name,
            &format!("{reason}; the penalty of ADMM grows"),
            growing,
        ));
        plan.push(Attempt::steps(method, MOST_ADMM_STEPS, reason));
    }
    if let Some(linear) = Linear::of(problem) {
        plan.extend(for_linear_model(search, linear));
    }
    if problem.remedy().is_some() && Linear::of(problem).is_some() {
        plan.push(Attempt::new(descent::NAME, "the loss has no penalty", |search| {
            match search.problem.missing_minimum() {
                Some(cause) => Ok(Ending::Unprovable(cause)),
                None => Err(Unsupported::new("there is a minimum")),
            }
        }));
    }
    if problem.loss().smoothness().is_some() {
        plan.push(Attempt::steps(fista::method(), MOST_GRADIENT_STEPS, "f is smooth"));
    }
    plan.push(by_newton(search));
    let pdhg = |steps| {
        Attempt::steps(restarted_pdhg::method(), steps, "it needs only products and proxes")
    };
    if let Some(cost) = problem.factor_cost() {
        plan.push(pdhg((FACTORISATIONS * cost.steps) as u64));
        plan.push(Attempt::steps(
            multipliers::method(),
            MOST_FACTORISATIONS,
            "a factorisation of K is within reach",
        ));
    }
    plan.push(pdhg(u64::MAX));
    plan
}

fn for_linear_model(search: &Search, linear: Linear) -> Vec<Attempt> {
    let (problem, mut plan) = (search.problem, Vec::new());
    let (newton, first_order) =
        (whole_newton_cost(linear.operator), FIRST_ORDER_PASSES * linear.pass());
    let (has_l1, has_l2) = (!is_zero(linear.l1), !is_zero(linear.l2));
    let (rival, mut ascent) = (if newton.is_finite() { newton } else { first_order }, None);
    if problem.loss().downcast::<PiecewiseLinear>().is_some() {
        if fewer_rows::applies(problem) {
            let reason = "most rows are merged, since a sample shows their side";
            plan.push(Attempt::new("auto", reason, |search| fewer_rows::run(search, solve)));
        }
        let steps = (newton / (4.0 * linear.pass())).min(MOST_COORDINATE_STEPS);
        if has_l2 && steps > WORTH_TRYING && newton > 5.0 * CHEAP {
            let reason = "there is an l2 penalty, and a Newton solve would cost many passes";
            ascent = Some(move |most: f64| {
                Attempt::steps(coordinate_ascent::method(), steps.min(most) as u64, reason)
            });
            plan.extend(
                ascent.map(|attempt| attempt(if has_l1 { FIRST_COORDINATE_STEPS } else { steps })),
            );
        }
        let side = linear.norms.len().min(linear.operator.rows()) as f64;
        if !has_l2 && (newton > PASSES_PER_COLUMN * side * linear.pass() || newton < 10.0 * CHEAP) {
            let reason =
                "it is a linear program, whose pivots are cheap while the support is small";
            let (shape, is_sparse) =
                ((linear.operator.rows(), linear.norms.len()), linear.operator.dense().is_none());
            // Newton's method on working sets takes a few rounds, on about twice the support.
            let budget = move |support: usize, entries: f64| {
                let columns = (2 * support + 200).min(shape.1);
                let entries = if is_sparse { 2.0 * entries } else { (shape.0 * columns) as f64 };
                CHEAP
                    + (SIMPLEX_SHARE * rival)
                        .min(NEWTON_ROUNDS * newton_cost((shape.0, columns), entries, is_sparse))
            };
            plan.push(Attempt::new(simplex::NAME, reason, move |search| {
                simplex::run(search, &budget)
            }));
        }
    } else {
        let is_wide = linear.norms.len() > linear.operator.rows();
        let budget = match problem.loss().downcast::<EuclideanNorm>() {
            Some(_) => rival,
            // Gradient steps stay among the combinations of the rows, which helps a wide ridge.
            None if has_l2 && !has_l1 && is_wide => {
                0.2 * first_order + if newton.is_finite() { newton } else { 0.0 }
            }
            None if is_wide => first_order,
            None => 10.0 * first_order,
        };
        plan.push(by_descent(budget));
    }
    if has_l1 && problem.loss().smoothness().is_none() && rival > 10.0 * CHEAP {
        let reason = "the l1 penalty leaves few columns to work on";
        let newton = |search: &mut Search| search.attempt([by_newton(search)]);
        plan.push(Attempt::new(newton::method().name, reason, move |search| {
            fewer_columns::run(search, rival, newton)
        }));
    }
    plan.extend(ascent.filter(|_| has_l1).map(|attempt| attempt(f64::INFINITY)));
    plan
}

fn by_descent(budget: f64) -> Attempt {
    let reason = "the loss is smooth away from an exact fit, and the penalty acts on each weight";
    Attempt::new(descent::NAME, reason, move |search| descent::run(search, CHEAP.max(budget)))
}

fn by_newton(search: &Search) -> Attempt {
    let (rows, columns) = (search.problem.operator().rows(), search.problem.operator().columns());
    let reason = format!("one side of the {rows} x {columns} matrix is short enough to factorise");
    Attempt::steps(newton::method(), u64::MAX, &reason)
}
