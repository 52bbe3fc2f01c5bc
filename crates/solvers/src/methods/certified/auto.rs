//! The choice of a solver from a problem's structure and size.
//!
//! It is a short list. Each solver gets its share of steps, and hands over if it cannot take the
//! problem, is stuck, or has used them up.

use super::newton::system::{LARGEST, by_columns};
use super::{coordinate_ascent, multipliers, newton, subspace_admm};
use crate::Method;
use crate::methods::gradient::fista;
use crate::methods::primal_dual::{pd, restarted_pdhg};
use smoothbench_linalg::Operator;
use smoothbench_problems::Problem;
use smoothbench_smoothers::NuclearNorm;

/// Rough costs in nanoseconds, which only ever get compared with each other.
const SPARSE_MULTIPLY_ADD: f64 = 0.4;
const DENSE_MULTIPLY_ADD: f64 = 0.04;
const COORDINATE_STEP_PER_ENTRY: f64 = 1.5;
const NEWTON_STEPS: f64 = 20.0;
/// Coordinate ascent goes first when Newton's method would cost more than this many of its steps.
const WORTH_TRYING: f64 = 500.0;
/// Its steps where Newton's method is out of reach.
const MOST_COORDINATE_STEPS: f64 = 20_000.0;
/// The accelerated method is sublinear. After this many steps restarts are the better hope.
const MOST_ACCELERATED_STEPS: u64 = 30_000;
/// ADMM takes tens of steps where the rank is low, and hundreds where it is not.
const MOST_ADMM_STEPS: u64 = 5_000;

/// Gradient steps do not scale the data. After this many, a method that does is the better hope.
const MOST_GRADIENT_STEPS: u64 = 5_000;

/// First-order steps get as long as the method of multipliers usually takes, before it gets a turn.
const FACTORISATIONS: f64 = 200.0;
const MOST_FACTORISATIONS: u64 = 5_000;

/// One entry of the list.
pub(crate) struct Attempt {
    pub(crate) method: Method,
    pub(crate) steps: u64,
    pub(crate) reason: String,
}

pub(crate) fn plan(problem: &Problem) -> Vec<Attempt> {
    let operator = problem.operator();
    let (rows, columns) = (operator.rows(), operator.columns());
    let attempt =
        |method, steps, reason: &str| Attempt { method, steps, reason: reason.to_owned() };
    let mut plan = Vec::new();
    if problem.penalty().strong_convexity() > 0.0 {
        if problem.fused().is_some() {
            let [.., accelerated] = pd::methods();
            let reason = "the data term is strongly convex, and the step has a fused kernel";
            plan.push(attempt(accelerated, MOST_ACCELERATED_STEPS, reason));
        }
        let steps = newton_cost(operator).min(MOST_COORDINATE_STEPS);
        if steps > WORTH_TRYING {
            let reason = "there is an l2 penalty, and a Newton step would cost many passes";
            plan.push(attempt(coordinate_ascent::method(), steps as u64, reason));
        }
    }
    if problem.penalty().downcast::<NuclearNorm>().is_some() {
        let reason = "the penalty is a nuclear norm, and the loss acts on each entry";
        plan.push(attempt(subspace_admm::method(), MOST_ADMM_STEPS, reason));
    }
    if problem.loss().smoothness().is_some() {
        plan.push(attempt(fista::method(), MOST_GRADIENT_STEPS, "f is smooth"));
    }
    let reason = format!("one side of the {rows} x {columns} matrix is short enough to factorise");
    plan.push(attempt(newton::method(), u64::MAX, &reason));
    let pdhg =
        |steps| attempt(restarted_pdhg::method(), steps, "it needs only products and proxes");
    if let Some(cost) = problem.factor_cost() {
        plan.push(pdhg((FACTORISATIONS * cost.steps) as u64));
        let reason = "a factorisation of K is within reach";
        plan.push(attempt(multipliers::method(), MOST_FACTORISATIONS, reason));
    }
    plan.push(pdhg(u64::MAX));
    plan
}

/// The cost of a Newton solve, in steps of coordinate ascent. Lines are taken to be of equal length.
fn newton_cost(operator: &dyn Operator) -> f64 {
    let (rows, columns) = (operator.rows(), operator.columns());
    let (size, lines) = if by_columns(rows, columns) { (columns, rows) } else { (rows, columns) };
    if size > LARGEST {
        return f64::INFINITY;
    }
    let (entries, rate) = match operator.compressed_rows() {
        Some(matrix) => (matrix.nnz().max(1) as f64, SPARSE_MULTIPLY_ADD),
        None => ((rows * columns) as f64, DENSE_MULTIPLY_ADD),
    };
    let step =
        rate * entries * entries / lines as f64 + DENSE_MULTIPLY_ADD * (size as f64).powi(3) / 3.0;
    NEWTON_STEPS * step / (COORDINATE_STEP_PER_ENTRY * entries)
}
