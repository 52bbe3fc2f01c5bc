//! The error of a linear model on rows that it was not fitted to.

use smoothbench_datasets::Table;
use smoothbench_problems::Loss;

use super::Answer;

pub(crate) struct HeldOut<'a> {
    loss: Loss,
    table: &'a Table,
    /// For a hinge loss, the label that training took as +1.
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
            Some(row) if loss == Loss::Hinge && two_classes => Err(format!(
                "row {} has the label {}, but training has {negative} and {positive}; use the same \
                 two labels in both files",
                row + 1,
                table.labels[row]
            )),
            _ => Ok(Self { loss, table, positive }),
        }
    }

    /// Adds the figures of the model with these weights to `answer`.
    pub(crate) fn score(&self, weights: &[f64], intercept: f64, answer: &mut Answer) {
        let Table { rows, labels } = self.table;
        let predictions: Vec<f64> = (rows.outer_iterator())
            .map(|row| row.iter().map(|(column, value)| value * weights[column]).sum::<f64>())
            .map(|product| product + intercept)
            .collect();
        let mean = |term: &dyn Fn(f64, f64) -> f64| {
            let terms = labels.iter().zip(&predictions).map(|(&label, &guess)| term(label, guess));
            terms.sum::<f64>() / labels.len() as f64
        };
        let rmse = mean(&|label, guess| (label - guess).powi(2)).sqrt();
        let error = match self.loss {
            Loss::Hinge => mean(&|label, guess| ((guess > 0.0) != (label == self.positive)).into()),
            Loss::Absolute => mean(&|label, guess| (label - guess).abs()),
            Loss::Quantile(level) => {
                mean(&|label, guess| (level * (label - guess)).max((level - 1.0) * (label - guess)))
            }
            _ => rmse,
        };
        answer.add("test_rows", labels.len());
        answer.add("test_error", error);
        if self.loss != Loss::Hinge {
            answer.add("test_rmse", rmse);
        }
    }
}
