//! The error of a linear model on rows that it was not fitted to.

use std::path::Path;

use smoothbench_datasets::{Table, encode_npy};
use smoothbench_problems::Loss;

use super::Answer;
use crate::Error;

pub(crate) struct HeldOut<'a> {
    loss: Loss,
    table: &'a Table,
    /// For a classifier, the labels that training took as -1 and as +1.
    negative: f64,
    positive: f64,
}

impl<'a> HeldOut<'a> {
    /// Fails if a classifier is to be tested on a label that training did not have.
    pub(crate) fn new(loss: Loss, training: &[f64], table: &'a Table) -> Result<Self, String> {
        let labels = || training.iter().copied();
        let (least, most) = (labels().fold(f64::MAX, f64::min), labels().fold(f64::MIN, f64::max));
        let signed = least.abs() == 1.0 && most.abs() == 1.0;
        let (negative, positive) = if signed { (-1.0, 1.0) } else { (least, most) };
        let is_other = |&label: &f64| label != negative && label != positive;
        // Training with another number of classes is refused when the problem is built.
        let two_classes = negative < positive && !training.iter().any(is_other);
        match table.labels.iter().position(is_other) {
            Some(row) if loss.classifies() && two_classes => Err(format!(
                "row {} has the label {}, but training has {negative} and {positive}; use the same \
                 two labels in both files",
                row + 1,
                table.labels[row]
            )),
            _ => Ok(Self { loss, table, negative, positive }),
        }
    }

    /// a.x for each row.
    pub(crate) fn scores(&self, weights: &[f64], intercept: f64) -> Vec<f64> {
        (self.table.rows.outer_iterator())
            .map(|row| row.iter().map(|(column, value)| value * weights[column]).sum::<f64>())
            .map(|product| product + intercept)
            .collect()
    }

    /// The file of predictions. A classifier predicts a label, and its CSV has the score too.
    pub(crate) fn encode(&self, path: &Path, scores: &[f64]) -> Result<Vec<u8>, Error> {
        let predict = |&score: &f64| match self.loss.classifies() {
            true if score > 0.0 => self.positive,
            true => self.negative,
            false => score,
        };
        let predictions = Vec::from_iter(scores.iter().map(predict));
        let delimiter = match path.extension().unwrap_or_default().to_ascii_lowercase().to_str() {
            Some("npy") => return Ok(encode_npy(&predictions, &[scores.len()])?),
            Some("tsv") => "\t",
            _ => ",",
        };
        let columns =
            1 + usize::from(self.loss.classifies()) + usize::from(self.loss == Loss::Logistic);
        let mut text = ["prediction", "score", "probability"][..columns].join(delimiter) + "\n";
        for (prediction, score) in predictions.iter().zip(scores) {
            let fields =
                [*prediction, *score, 1.0 / (1.0 + (-score).exp())].map(|own| format!("{own:?}"));
            text += &(fields[..columns].join(delimiter) + "\n");
        }
        Ok(text.into_bytes())
    }

    /// Adds the figures of the model that gave these scores to `answer`.
    pub(crate) fn report(&self, scores: &[f64], answer: &mut Answer) {
        let labels = &self.table.labels;
        let mean = |term: &dyn Fn(f64, f64) -> f64| {
            let terms = labels.iter().zip(scores).map(|(&label, &guess)| term(label, guess));
            terms.sum::<f64>() / labels.len() as f64
        };
        let rmse = mean(&|label, guess| (label - guess).powi(2)).sqrt();
        let error = match self.loss {
            Loss::Huber(width) => mean(&|label, guess| {
                let slope = ((label - guess) / width).clamp(-1.0, 1.0);
                slope * (label - guess - 0.5 * width * slope)
            }),
            Loss::Hinge | Loss::Logistic => {
                mean(&|label, guess| ((guess > 0.0) != (label == self.positive)).into())
            }
            Loss::Absolute => mean(&|label, guess| (label - guess).abs()),
            Loss::Quantile(level) => {
                mean(&|label, guess| (level * (label - guess)).max((level - 1.0) * (label - guess)))
            }
            _ => rmse,
        };
        answer.add("test_rows", labels.len());
        answer.add("test_error", error);
        if !self.loss.classifies() {
            answer.add("test_rmse", rmse);
        }
    }
}
