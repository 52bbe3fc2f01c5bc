//! A smooth term s(x) = (weight / 2) |Hx - y|^2, stacked into the model.
//!
//! H goes on top of K, and the square in front of f. Methods that do not smooth need nothing more.
//! A smoother leaves the square as it is, so its gradient has the Lipschitz constant
//! weight |H|^2 + alpha |K|^2 / mu.

use crate::{Problem, ProblemError, Smoothness};
use smoothbench_linalg::{Operator, Stacked, memory};
use smoothbench_smoothers::{Blocks, ElasticNet, Function};

/// (weight / 2) |Hx - y|^2
pub struct LeastSquares {
    weight: f64,
    operator: Box<dyn Operator>,
    targets: Vec<f64>,
}

impl LeastSquares {
    /// With H = `operator` and y = `targets`.
    pub fn new(weight: f64, operator: Box<dyn Operator>, targets: Vec<f64>) -> Self {
        Self { weight, operator, targets }
    }
}

impl Problem {
    /// minimise `fit`(x) + `penalty`(x) + `loss`(`operator` x), started at 0.
    ///
    /// # Errors
    /// If the sizes do not fit, the weight or a target is out of range, or memory is short.
    pub fn with_least_squares(
        fit: LeastSquares,
        penalty: impl Function,
        loss: impl Function,
        operator: Box<dyn Operator>,
    ) -> Result<Self, ProblemError> {
        let sizes =
            [fit.operator.rows(), fit.targets.len(), fit.operator.columns(), operator.columns()];
        let mismatch = || {
            let [rows, targets, columns, others] = sizes;
            ProblemError::new(format!(
                "H is {rows} x {columns}, with {targets} targets and {others} columns in K"
            ))
        };
        let bytes = fit.operator.working_memory() + operator.working_memory();
        memory::require(bytes, || "finding the norms of H and K".into())?;
        let smoothness = Smoothness {
            smooth_term: fit.weight * fit.operator.norm().powi(2),
            nonsmooth_norm: operator.norm(),
        };
        let stacked = Stacked::new(fit.operator, operator)
            .filter(|_| sizes[0] == sizes[1])
            .ok_or_else(mismatch)?;
        let loss = Blocks::new()
            .then_smooth(ElasticNet::squared_distance(fit.weight, fit.targets)?)
            .then(loss);
        Ok(Self::new(penalty, loss, Box::new(stacked))?.with_smoothness(smoothness))
    }
}
