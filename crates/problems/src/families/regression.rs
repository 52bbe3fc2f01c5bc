//! Linear models:
//!
//! ```text
//! minimise loss(Ax, y) + l1 |x|_1 + (l2 / 2) |x|^2
//! ```
//!
//! As in equation 31 of the HOPS paper (Xu, Yan, Lin and Yang, 2016), the factor 1/n of a mean
//! goes into K and leaves the dual variable in a unit box.

use crate::design::{Design, NOT_FINITE};
use crate::error::require;
use crate::interior::{Domains, Interior};
use crate::limits::room_for;
use crate::problem::Names;
use crate::random::Draw;
use crate::settings::{Parameter, Range, Settings};
use crate::table::{copy_by_rows, room_for_table, sample, sampled, signs};
use crate::{Data, Family, Input, Kind, Problem, ProblemError};
use smoothbench_linalg::{Stored, sum};
use smoothbench_smoothers::{
    Blocks, ElasticNet, EuclideanNorm, Function, HuberLoss, Logistic, PiecewiseLinear,
};
use sprs::CsMatI;
use std::sync::Arc;

/// How a prediction p = a.x is scored against its label y.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Loss {
    /// The mean of max(0, 1 - y p). The larger of the two labels is +1.
    Hinge,
    /// The mean of |p - y|.
    Absolute,
    /// The mean of max(Q r, (Q - 1) r), with r = y - p, for this Q in (0, 1).
    Quantile(f64),
    /// The Euclidean norm of all residuals, not squared.
    L2,
    /// The mean of (p - y)^2 / 2.
    Squared,
    /// The mean of log(1 + exp(-y p)). The larger of the two labels is +1.
    Logistic,
    /// The mean of r^2 / (2 W) where |r| <= W, and |r| - W / 2 elsewhere, with r = p - y, for this W > 0.
    Huber(f64),
}

impl Loss {
    /// Whether it takes two classes, and predicts one by the sign of p.
    #[doc(hidden)]
    pub fn classifies(self) -> bool {
        matches!(self, Self::Hinge | Self::Logistic)
    }
}

/// A penalised linear model.
#[derive(Clone, Copy, Debug)]
pub struct Regression {
    loss: Loss,
    l1: f64,
    l2: f64,
    intercept: bool,
}

impl Regression {
    /// The model with no penalty.
    pub fn new(loss: Loss) -> Self {
        Self { loss, l1: 0.0, l2: 0.0, intercept: false }
    }

    /// Adds weight |x|_1.
    #[must_use]
    pub fn l1(self, weight: f64) -> Self {
        Self { l1: weight, ..self }
    }

    /// Adds (weight / 2) |x|^2.
    #[must_use]
    pub fn l2(self, weight: f64) -> Self {
        Self { l2: weight, ..self }
    }

    /// Adds an intercept with no penalty, as the last entry of the point.
    #[must_use]
    pub fn intercept(self, intercept: bool) -> Self {
        Self { intercept, ..self }
    }

    /// The problem of fitting the model to these rows.
    ///
    /// # Errors
    /// If the data are empty or not finite, a weight or the quantile or the width is out of range, a
    /// classifier meets more than two labels, or memory is short.
    pub fn problem(
        &self,
        rows: &CsMatI<f64, u32>,
        labels: &[f64],
    ) -> Result<Problem, ProblemError> {
        room_for_table(rows)?;
        self.models(Stored::best(copy_by_rows(rows)), labels, None)?.problem(self.l1)
    }

    /// The models of these rows with this l1 weight or any larger one. The rows are not copied.
    /// `names` has one for each column.
    ///
    /// # Errors
    /// As [`Self::problem`].
    #[doc(hidden)]
    pub fn models(
        &self,
        mut rows: Stored,
        labels: &[f64],
        names: Option<Arc<Names>>,
    ) -> Result<Models, ProblemError> {
        let (count, columns) = (labels.len(), rows.columns());
        require(count == rows.rows(), || format!("{} rows have {count} labels", rows.rows()))?;
        require(count > 0, || "the data have no rows".into())?;
        require(sum(count, [labels], |[label]| label * label).is_finite(), || NOT_FINITE.into())?;
        room_for(6.0 * (count + columns) as f64, || {
            format!("a model of {count} rows and {columns} columns")
        })?;
        let mean = 1.0 / count as f64;
        let shifts = || labels.iter().map(|label| mean * label).collect::<Vec<_>>();
        let (factor, loss): (f64, Arc<dyn Function>) = match self.loss {
            Loss::Hinge => (-mean, Arc::new(PiecewiseLinear::new(count, 0.0, 1.0, -mean)?)),
            Loss::Absolute => (mean, Arc::new(PiecewiseLinear::absolute(count, 1.0, shifts())?)),
            Loss::Quantile(level) => {
                let inside = 0.0 < level && level < 1.0;
                require(inside, || format!("the quantile must be between 0 and 1, not {level}"))?;
                (mean, Arc::new(PiecewiseLinear::new(count, -level, 1.0 - level, shifts())?))
            }
            Loss::L2 => (1.0, Arc::new(EuclideanNorm::new(labels.to_vec())?)),
            Loss::Squared => (1.0, smooth(ElasticNet::squared_distance(mean, labels.to_vec())?)),
            Loss::Huber(width) => {
                (1.0, smooth(HuberLoss::new(count, mean, width, labels.to_vec())?))
            }
            Loss::Logistic => (1.0, smooth(Logistic::new(count, mean)?)),
        };
        if self.intercept {
            rows = rows
                .with_ones()
                .ok_or_else(|| ProblemError::new("the data have too many entries"))?;
        }
        let mut notes = Vec::new();
        if self.loss.classifies() {
            let name = if self.loss == Loss::Hinge { "a hinge loss" } else { "a logistic loss" };
            rows.scale_rows(signs(labels, name, &mut notes)?[..].into());
        }
        let (least, targets) =
            (self.penalty(columns)?, (!self.loss.classifies()).then_some(labels));
        require(rows.columns() > 0, || format!("the matrix is empty: {count} x 0"))?;
        let design = Design::new(rows, factor, targets, loss, &least)?;
        let name = move |at: usize| match &names {
            _ if at == columns => "(intercept)".into(),
            Some(name) => name(at),
            None => (at + 1).to_string(),
        };
        Ok(Models { least: *self, shape: (count, columns), design, notes, names: Arc::new(name) })
    }

    fn penalty(&self, columns: usize) -> Result<ElasticNet, ProblemError> {
        let plain = ElasticNet::new(columns, self.l1, self.l2)?;
        let weights = |weight: f64| {
            Vec::from_iter((0..=columns).map(|at| if at < columns { weight } else { 0.0 }))
        };
        Ok(if self.intercept {
            ElasticNet::new(columns + 1, weights(self.l1), weights(self.l2))?
        } else {
            plain
        })
    }
}

/// The linear models of one table that differ in their l1 weight.
pub struct Models {
    least: Regression,
    shape: (usize, usize),
    design: Design,
    notes: Vec<String>,
    names: Arc<Names>,
}

impl Models {
    /// The problem with this l1 weight.
    ///
    /// # Errors
    /// If the weight is out of range, the loss has no minimum, or memory is short.
    pub fn problem(&mut self, l1: f64) -> Result<Problem, ProblemError> {
        let (model, (count, columns), is_least) =
            (self.least.l1(l1), self.shape, l1 == self.least.l1);
        let finish = |problem: Problem| {
            // Without a penalty, classes that can be told apart leave no minimum.
            let is_bare = l1 == 0.0 && model.l2 == 0.0 && model.loss == Loss::Logistic;
            let interior = is_bare.then(|| {
                let mut domains = Domains::of_penalty(Some(0.0));
                domains.push(count, -0.5 / count as f64, Kind::Logistic);
                Interior::new(domains).map(Interior::testing_only)
            });
            problem.with_interior(interior.flatten(), "add an l1 or l2 penalty")
        };
        let dependent = if is_least { self.design.dependent() } else { Vec::new() };
        let problem = self.design.problem(model.penalty(columns)?, is_least, finish)?;
        let (problem, mut notes) =
            (problem.with_column_names(Some(self.names.clone())), std::mem::take(&mut self.notes));
        if !dependent.is_empty() && columns < count {
            let named = problem.name_columns(&dependent);
            notes.push(format!(
                "the other columns make up {named} to the last digit, so the weights are not unique"
            ));
        }
        Ok(problem.with_smooth_blocks().with_notes(notes))
    }
}

fn smooth(loss: impl Function) -> Arc<dyn Function> {
    Arc::new(Blocks::new().then_smooth(loss))
}

pub(super) fn family() -> Family {
    let about = "loss(Ax, y) + l1 |x|_1 + (l2/2) |x|^2 on a data set";
    let losses =
        Range::Choice(&["hinge", "absolute", "quantile", "l2", "squared", "logistic", "huber"]);
    Family::new("regression", about, include_str!("regression.rs"), build)
        .reading(Input::Table)
        .with(Parameter::new("loss", losses, "a mean over the rows, except l2, which is |Ax - y|"))
        .with(
            Parameter::new("quantile", Range::Between(0.0, 1.0), "of the quantile loss")
                .default(0.5),
        )
        .with(Parameter::new("l1", Range::AtLeast(0.0), "the weight of |x|_1").default(0.0))
        .with(Parameter::new("l2", Range::AtLeast(0.0), "the weight of |x|^2/2").default(0.0))
        .with(Parameter::new("intercept", Range::Flag, "fit one, with no penalty").default(false))
        .with(Parameter::new("width", Range::Above(0.0), "of the Huber loss, if not 1").optional())
        .with(sample())
}

fn build(settings: &Settings, data: Data, seed: u64) -> Result<Problem, ProblemError> {
    let Data::Table { rows, labels } = data else {
        return Err(ProblemError::new("regression needs a table of data"));
    };
    let part = sampled(settings, rows, labels, &mut Draw::new(seed))?;
    let (rows, labels) = part.as_ref().map_or((rows, labels), |part| (&part.0, &part.1));
    let loss = match settings.choice("loss") {
        "hinge" => Loss::Hinge,
        "absolute" => Loss::Absolute,
        "quantile" => Loss::Quantile(settings.number("quantile")),
        "squared" => Loss::Squared,
        "logistic" => Loss::Logistic,
        "huber" => Loss::Huber(settings.optional("width").unwrap_or(1.0)),
        _ => Loss::L2,
    };
    let model = Regression::new(loss).l1(settings.number("l1")).l2(settings.number("l2"));
    model.intercept(settings.flag("intercept")).problem(rows, labels)
}
