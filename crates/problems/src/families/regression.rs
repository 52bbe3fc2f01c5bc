//! Linear models with a nonsmooth loss:
//!
//! ```text
//! minimise loss(Ax, y) + l1 |x|_1 + (l2 / 2) |x|^2
//! ```
//!
//! As in equation 31 of the HOPS paper (Xu, Yan, Lin and Yang, 2016), the factor 1/n of a mean
//! goes into K and leaves the dual variable in a unit box.

use crate::error::require;
use crate::random::Draw;
use crate::settings::{Parameter, Range, Settings};
use crate::table::{copy_by_rows, room_for_table, sample, sampled, with_ones};
use crate::{Data, Family, Input, Problem, ProblemError};
use smoothbench_linalg::{best_storage, sum};
use smoothbench_smoothers::{ElasticNet, EuclideanNorm, Function, PiecewiseLinear};
use sprs::CsMatI;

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
    /// If the data are empty or not finite, a weight or the quantile is out of range, a hinge
    /// loss meets more than two labels, or memory is short.
    pub fn problem(
        &self,
        rows: &CsMatI<f64, u32>,
        labels: &[f64],
    ) -> Result<Problem, ProblemError> {
        let count = labels.len();
        require(count == rows.rows(), || format!("{} rows have {count} labels", rows.rows()))?;
        require(count > 0, || "the data have no rows".into())?;
        let finite = |numbers: &[f64]| sum(numbers.len(), [numbers], |[x]| x * x).is_finite();
        require(finite(rows.data()) && finite(labels), || {
            "the data hold a number that is not finite, or too large to square".into()
        })?;

        room_for_table(rows)?;
        let mean = 1.0 / count as f64;
        let shifts = || labels.iter().map(|label| mean * label).collect::<Vec<_>>();
        let mut notes = Vec::new();
        let (factors, loss): (Vec<f64>, Box<dyn Function>) = match self.loss {
            Loss::Hinge => (
                signs(labels, &mut notes)?.iter().map(|sign| -mean * sign).collect(),
                Box::new(PiecewiseLinear::new(count, 0.0, 1.0, -mean)?),
            ),
            Loss::Absolute => {
                (vec![mean; count], Box::new(PiecewiseLinear::absolute(count, 1.0, shifts())?))
            }
            Loss::Quantile(level) => {
                let inside = 0.0 < level && level < 1.0;
                require(inside, || format!("the quantile must be between 0 and 1, not {level}"))?;
                let loss = PiecewiseLinear::new(count, -level, 1.0 - level, shifts())?;
                (vec![mean; count], Box::new(loss))
            }
            Loss::L2 => (vec![1.0; count], Box::new(EuclideanNorm::new(labels.to_vec())?)),
        };
        let (mut matrix, mut penalty) =
            (copy_by_rows(rows), ElasticNet::new(rows.cols(), self.l1, self.l2)?);
        if self.intercept {
            matrix = with_ones(&matrix)?;
            let weights = |weight| [vec![weight; rows.cols()], vec![0.0]].concat();
            penalty = ElasticNet::new(matrix.cols(), weights(self.l1), weights(self.l2))?;
        }
        for (mut row, factor) in matrix.outer_iterator_mut().zip(factors) {
            row.map_inplace(|value| factor * value);
        }
        Ok(Problem::from_boxes(Box::new(penalty), loss, best_storage(matrix))?.with_notes(notes))
    }
}

/// The labels as -1 and +1.
fn signs(labels: &[f64], notes: &mut Vec<String>) -> Result<Vec<f64>, ProblemError> {
    let least = labels.iter().copied().fold(f64::INFINITY, f64::min);
    let most = labels.iter().copied().fold(f64::NEG_INFINITY, f64::max);
    if let Some(row) = labels.iter().position(|&label| label != least && label != most) {
        return Err(ProblemError::new(format!(
            "a hinge loss takes two labels, but row {} has {} beside {least} and {most}: \
             keep two classes, or use a regression loss",
            row + 1,
            labels[row],
        )));
    }
    if least.abs() == 1.0 && most.abs() == 1.0 {
        return Ok(labels.to_vec());
    }
    require(least < most, || format!("every label is {most}: a hinge loss needs two classes"))?;
    notes.push(format!("label {most} is taken as +1 and label {least} as -1"));
    Ok(labels.iter().map(|&label| if label == most { 1.0 } else { -1.0 }).collect())
}

pub(super) fn family() -> Family {
    let about = "loss(Ax, y) + l1 |x|_1 + (l2/2) |x|^2 on a data set";
    let losses = Range::Choice(&["hinge", "absolute", "quantile", "l2"]);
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
        _ => Loss::L2,
    };
    let model = Regression::new(loss).l1(settings.number("l1")).l2(settings.number("l2"));
    model.intercept(settings.flag("intercept")).problem(rows, labels)
}
