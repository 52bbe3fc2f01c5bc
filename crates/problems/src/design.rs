//! A stored matrix under a loss, from which problems with different penalties are made.

use crate::bound::Sizes;
use crate::conditioning::folded::Folded;
use crate::conditioning::survey::{Subject, Survey, column_norms};
use crate::conditioning::twin::{Exact, Passage};
use crate::error::require;
use crate::limits::room_for;
use crate::problem::{FactorCost, Twin};
use crate::{Problem, ProblemError};
use smoothbench_linalg::{Operand, Operator, Stored, stored_entries, sum};
use smoothbench_smoothers::{ElasticNet, Function};
use std::sync::Arc;

pub(crate) const NOT_FINITE: &str =
    "the data hold a number that is not finite, or too large to square";

/// f(Kx), where K and the targets of f are a multiple of the user's numbers.
pub(crate) struct Design {
    loss: Arc<dyn Function>,
    operator: Arc<dyn Operator>,
    /// The user's numbers, if they need a change of variables.
    exact: Option<Exact>,
    norms: Vec<f64>,
    /// That of the least penalty.
    survey: Option<Survey>,
}

impl Design {
    /// For `least` and any larger penalty. Only `targets` that are given may be centred.
    pub(crate) fn new(
        mut matrix: Stored,
        factor: f64,
        targets: Option<&[f64]>,
        loss: Arc<dyn Function>,
        least: &ElasticNet,
    ) -> Result<Self, ProblemError> {
        let norms = column_norms(&*matrix, factor).unwrap_or_default();
        require(sum(norms.len(), [&norms[..]], |[norm]| norm).is_finite(), || NOT_FINITE.into())?;
        let survey =
            Survey::of(Subject { matrix: &*matrix, factor, targets, norms: &norms }, least, &*loss);
        let (operator, exact): (Arc<dyn Operator>, _) = if survey.is_sound() {
            matrix.scale_rows(Operand::Constant(factor));
            (Box::<dyn Operator>::from(matrix).into(), None)
        } else {
            let exact = Exact { matrix: Arc::new(matrix), factor, targets: targets.map(Arc::from) };
            (Arc::new(Folded::new(exact.matrix.clone(), factor)), Some(exact))
        };
        Ok(Self { loss, operator, exact, norms, survey: Some(survey) })
    }

    /// Whether a problem needs no change of variables, which may centre its targets if `centres`.
    pub(crate) fn is_sound(problem: &Problem, centres: bool) -> bool {
        let (matrix, norms) =
            (problem.operator(), column_norms(problem.operator(), 1.0).unwrap_or_default());
        let targets = match problem.loss().targets() {
            Some(Operand::Each(all)) if centres => Some(all),
            _ => None,
        };
        Survey::of(
            Subject { matrix, factor: 1.0, targets, norms: &norms },
            problem.penalty(),
            problem.loss(),
        )
        .is_sound()
    }

    /// The columns that others make up, under the least penalty.
    pub(crate) fn dependent(&self) -> Vec<usize> {
        self.survey.iter().flat_map(Survey::dependent).collect()
    }

    /// The problem with this penalty. `finish` completes the one that is solved, which is its twin
    /// if it has one.
    pub(crate) fn problem(
        &mut self,
        penalty: ElasticNet,
        is_least: bool,
        finish: impl FnOnce(Problem) -> Result<Problem, ProblemError>,
    ) -> Result<Problem, ProblemError> {
        let penalty = Arc::new(penalty);
        let problem =
            Problem::from_shared(penalty.clone(), self.loss.clone(), self.operator.clone())?;
        let survey = self.survey.take_if(|_| is_least).unwrap_or_else(|| {
            let subject = match &self.exact {
                Some(Exact { matrix, factor, targets }) => Subject {
                    matrix: &***matrix,
                    factor: *factor,
                    targets: targets.as_deref(),
                    norms: &self.norms,
                },
                None => Subject {
                    matrix: &*self.operator,
                    factor: 1.0,
                    targets: None,
                    norms: &self.norms,
                },
            };
            Survey::of(subject, &*penalty, &*self.loss)
        });
        let Some(exact) = self.exact.clone().filter(|_| !survey.is_sound()) else {
            let sizes = Sizes::new(problem.parts(), self.norms.clone(), &survey);
            return finish(problem.with_sizes(sizes));
        };
        let (rows, columns) = (exact.matrix.rows(), exact.matrix.columns());
        let entries = stored_entries(&**exact.matrix).unwrap_or(0) as f64;
        let each = if exact.matrix.dense().is_some() { 1.0 } else { 5.0 };
        room_for(each * entries + (6 * rows + 13 * columns) as f64, || {
            format!("centring {rows} rows and {columns} columns")
        })?;
        let (passage, (penalty, loss, matrix)) =
            Passage::new(exact, survey, self.norms.clone(), &penalty, &self.loss)?;
        let cost = (matrix.rows() > rows).then(|| FactorCost::of_matrix(&*matrix)).flatten();
        let inner = Problem::from_shared(
            Arc::new(penalty),
            loss,
            Box::<dyn Operator>::from(matrix).into(),
        )?;
        Ok(problem.with_twin(Twin { problem: finish(inner.with_factor_cost(cost))?, passage }))
    }
}
