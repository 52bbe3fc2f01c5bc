//! Regularised risk minimisation with held-out data, as in the experiments of the CNS paper
//! (Zheng, Zhang and Kwok, 2016):
//!
//! ```text
//! minimise the mean over the training rows of loss(a.x, y) + l1 |x|_1 + (l2 / 2) |x|^2
//! ```
//!
//! The rows are divided in this order, by one seeded shuffle. `test_share` of them are held out if
//! there is no test set. Of the rest, `fold` is held out in place of the test set, or only `sample`
//! is kept. So neither cross-validation nor tuning can see a test row.

use super::regression::{Loss, Regression};
use crate::error::require;
use crate::limits::room_for;
use crate::random::Draw;
use crate::settings::{Parameter, Range, Settings};
use crate::table::{self, room_for_table};
use crate::{Data, Family, HeldOut, Input, Problem, ProblemError};
use smoothbench_linalg::Dense;
use smoothbench_linalg::vector::dot;
use smoothbench_smoothers::{ElasticNet, PiecewiseLinear};
use sprs::CsMatI;
use std::sync::Arc;

/// Centring fills in the zeros, so it is refused on data with fewer entries than this share.
const LEAST_DENSITY: f64 = 0.25;

pub(super) fn family() -> Family {
    let about =
        "mean loss + l1 |x|_1 + (l2/2) |x|^2 on a data set, with the error on held-out rows";
    let standardise = "centre the labels and the columns, and scale the columns to variance 1";
    Family::new(
        "risk",
        about,
        concat!(include_str!("risk.rs"), include_str!("regression.rs")),
        build,
    )
    .reading(Input::Table)
    .with(Parameter::new("loss", Range::Choice(&["hinge", "absolute"]), "of one row"))
    .with(Parameter::new("l1", Range::AtLeast(0.0), "the weight of |x|_1").default(0.0))
    .with(Parameter::new("l2", Range::AtLeast(0.0), "the weight of |x|^2/2").default(0.0))
    .with(Parameter::new("standardise", Range::Flag, standardise).default(false))
    .with(
        Parameter::new("test_share", Range::Between(0.0, 1.0), "held out, without a test set")
            .optional(),
    )
    .with(
        Parameter::new("sample", Range::Between(0.0, 1.0), "the share of training rows kept")
            .optional(),
    )
    .with(
        Parameter::new("fold", Range::Count, "the fold of the training rows to hold out")
            .optional(),
    )
    .with(Parameter::new("folds", Range::Count, "how many there are").default(5.0))
}

/// The training rows and the held-out ones. None are held out where the test set serves, or nothing.
fn divide(settings: &Settings, count: usize, seed: u64) -> Result<[Vec<usize>; 2], ProblemError> {
    let share_of = |rows: &[usize], name| {
        settings.optional(name).map(|share| (share * rows.len() as f64).round() as usize)
    };
    let mut training = Draw::new(seed).places(count, count);
    let mut held = training.split_off(count - share_of(&training, "test_share").unwrap_or(0));
    if let Some(kept) = share_of(&training, "sample") {
        training.truncate(kept);
        held.clear();
    }
    if settings.optional("fold").is_some() {
        let (fold, folds, count) =
            (settings.count("fold"), settings.count("folds"), training.len());
        require(fold <= folds && folds <= count, || {
            format!("{count} rows have no fold {fold} of {folds}")
        })?;
        held = training.drain((fold - 1) * count / folds..fold * count / folds).collect();
    }
    require(!training.is_empty(), || format!("none of the {count} rows is left for training"))?;
    training.sort_unstable();
    held.sort_unstable();
    Ok([training, held])
}

fn select(rows: &CsMatI<f64, u32>, labels: &[f64], chosen: &[usize]) -> HeldOut {
    let (rows, labels) = table::select(rows, labels, chosen);
    HeldOut::new(rows, labels)
}

/// A prediction for a raw row a is offset + `<(a - means) factors, x>`.
struct Scaling {
    means: Vec<f64>,
    factors: Vec<f64>,
    offset: f64,
}

impl Scaling {
    fn none(columns: usize) -> Self {
        Self { means: vec![0.0; columns], factors: vec![1.0; columns], offset: 0.0 }
    }

    /// From the chosen rows alone. A constant column becomes 0.
    fn standard(rows: &CsMatI<f64, u32>, labels: &[f64], chosen: &[usize]) -> Self {
        let count = chosen.len() as f64;
        let entries = || chosen.iter().filter_map(|&row| rows.outer_view(row));
        let [mut means, mut squares, mut stored] = [(); 3].map(|()| vec![0.0; rows.cols()]);
        entries().for_each(|row| row.iter().for_each(|(at, value)| means[at] += value / count));
        for row in entries() {
            for (at, value) in row.iter() {
                (squares[at], stored[at]) =
                    (squares[at] + (value - means[at]).powi(2), stored[at] + 1.0);
            }
        }
        let factor = |at: usize| {
            let deviation =
                ((squares[at] + (count - stored[at]) * means[at].powi(2)) / count).sqrt();
            if deviation > 1e-9 * means[at].abs() { 1.0 / deviation } else { 0.0 }
        };
        let factors = (0..rows.cols()).map(factor).collect();
        Self { means, factors, offset: chosen.iter().map(|&row| labels[row] / count).sum() }
    }

    /// The absolute loss on the scaled rows, which are stored by rows for stochastic methods.
    fn problem(
        &self,
        settings: &Settings,
        rows: &CsMatI<f64, u32>,
        labels: &[f64],
        chosen: &[usize],
    ) -> Result<Problem, ProblemError> {
        let mean = 1.0 / chosen.len() as f64;
        let (count, columns) = (chosen.len(), rows.cols());
        // Rows are padded to whole cache lines.
        room_for(count as f64 * (columns + 8) as f64, || {
            format!("a standardised {count} x {columns} table")
        })?;
        let matrix = Dense::by_rows(count, columns, |row, out| {
            rows.outer_view(chosen[row])
                .iter()
                .flat_map(|row| row.iter())
                .for_each(|(at, &value)| out[at] = value);
            out.iter_mut().enumerate().for_each(|(at, value)| {
                *value = mean * self.factors[at] * (*value - self.means[at])
            });
        });
        let shifts: Vec<f64> =
            chosen.iter().map(|&row| mean * (labels[row] - self.offset)).collect();
        let penalty = ElasticNet::new(rows.cols(), settings.number("l1"), settings.number("l2"))?;
        Problem::new(
            penalty,
            PiecewiseLinear::absolute(chosen.len(), 1.0, shifts)?,
            Box::new(matrix),
        )
    }

    /// The mean of `error` of a prediction and a label.
    fn score(&self, held: &HeldOut, x: &[f64], error: impl Fn(f64, f64) -> f64) -> f64 {
        let weights: Vec<f64> = x.iter().zip(&self.factors).map(|(x, factor)| x * factor).collect();
        let offset = self.offset - dot(&weights, &self.means);
        // Columns that training never saw have no weight.
        let weight = |at: usize| weights.get(at).copied().unwrap_or(0.0);
        let predictions = held
            .rows
            .outer_iterator()
            .map(|row| row.iter().fold(offset, |sum, (at, value)| sum + value * weight(at)));
        predictions.zip(&held.labels).map(|(p, &y)| error(p, y)).sum::<f64>()
            / held.labels.len() as f64
    }
}

fn build(settings: &Settings, data: Data, seed: u64) -> Result<Problem, ProblemError> {
    let (rows, labels, test) = match data {
        Data::Table { rows, labels } => (rows, labels, None),
        Data::Split { rows, labels, test } => (rows, labels, Some(test)),
        _ => return Err(ProblemError::new("risk needs a table of data")),
    };
    let whole = |rows: &CsMatI<f64, u32>, labels: &[f64]| {
        rows.is_csr() && rows.rows() == labels.len() && !labels.is_empty()
    };
    require(
        whole(rows, labels) && test.is_none_or(|test| whole(&test.rows, &test.labels)),
        || "the data must be stored by rows, with a label for each and at least one".into(),
    )?;
    let twice = test.is_some() && settings.optional("test_share").is_some();
    require(!twice, || "`test_share` is for data without a test set".into())?;
    room_for_table(rows)?;
    let [training, held] = divide(settings, labels.len(), seed)?;
    let held = match held.is_empty() {
        false => Some(Arc::new(select(rows, labels, &held))),
        true => test.filter(|_| settings.optional("sample").is_none()).cloned(),
    };

    let is_hinge = settings.choice("loss") == "hinge";
    let (problem, scaling) = if settings.flag("standardise") {
        let dense = rows.density() >= LEAST_DENSITY;
        require(dense && !is_hinge, || {
            "`standardise` is for dense data under the absolute loss".into()
        })?;
        let scaling = Scaling::standard(rows, labels, &training);
        (scaling.problem(settings, rows, labels, &training)?, scaling)
    } else {
        let kept = select(rows, labels, &training);
        let model = Regression::new(if is_hinge { Loss::Hinge } else { Loss::Absolute });
        let model = model.l1(settings.number("l1")).l2(settings.number("l2"));
        (model.problem(&kept.rows, &kept.labels)?, Scaling::none(rows.cols()))
    };
    let [negative, positive] =
        [f64::min, f64::max].map(|pick| labels.iter().copied().fold(labels[0], pick));
    if let Some(other) = held
        .iter()
        .flat_map(|held| &held.labels)
        .find(|&&y| is_hinge && y != negative && y != positive)
    {
        return Err(ProblemError::new(format!(
            "a held-out row has the label {other}, not {negative} or {positive}"
        )));
    }
    Ok(problem.measuring(move |x, record| {
        record(
            "nonzeros",
            x.iter().filter(|&&weight| weight != 0.0).count() as f64 / x.len() as f64,
        );
        let error = |p: f64, y: f64| {
            if is_hinge { f64::from((p > 0.0) != (y == positive)) } else { (p - y).abs() }
        };
        if let Some(held) = &held {
            record("test_error", scaling.score(held, x, error));
        }
    }))
}
