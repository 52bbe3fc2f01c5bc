//! Linear models:
//!
//! ```text
//! minimise loss(Ax, y) + l1 |x|_1 + (l2 / 2) |x|^2
//! ```
//!
//! As in equation 31 of the HOPS paper (Xu, Yan, Lin and Yang, 2016), the factor 1/n of a mean
//! goes into K and leaves the dual variable in a unit box.

use crate::error::require;
use crate::interior::{Domains, Interior};
use crate::random::Draw;
use crate::settings::{Parameter, Range, Settings};
use crate::table::{copy_by_rows, room_for_table, sample, sampled, signs, with_ones};
use crate::{Data, Family, Input, Kind, Problem, ProblemError};
use smoothbench_linalg::{best_storage, sum};
use smoothbench_smoothers::{
    Blocks, ElasticNet, EuclideanNorm, Function, HuberLoss, Logistic, PiecewiseLinear,
};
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
                signs(labels, "a hinge loss", &mut notes)?
                    .iter()
                    .map(|sign| -mean * sign)
                    .collect(),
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
            Loss::Squared => {
                (vec![1.0; count], smooth(ElasticNet::squared_distance(mean, labels.to_vec())?))
            }
            Loss::Huber(width) => {
                (vec![1.0; count], smooth(HuberLoss::new(count, mean, width, labels.to_vec())?))
            }
            Loss::Logistic => {
                (signs(labels, "a logistic loss", &mut notes)?, smooth(Logistic::new(count, mean)?))
            }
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
        // Without a penalty, a smooth loss needs K'u = 0 in every column.
        let mut domains = Domains::of_penalty(Some(0.0));
        match self.loss {
            Loss::Logistic => domains.push(count, -0.5 * mean, Kind::Logistic),
            _ => domains.push(count, 0.0, Kind::Squared),
        }
        let is_bare = self.l1 == 0.0 && self.l2 == 0.0 && loss.smoothness().is_some();
        Ok(Problem::from_boxes(Box::new(penalty), loss, best_storage(matrix))?
            .with_interior(Interior::new(domains).filter(|_| is_bare), "add an l1 or l2 penalty")?
            .with_smooth_blocks()
            .with_notes(notes))
    }
}

fn smooth(loss: impl Function) -> Box<dyn Function> {
    Box::new(Blocks::new().then_smooth(loss))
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
