//! Labelled rows of features.

use serde::Serialize;
use sprs::CsMatI;

/// Examples with one label each.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    /// The features in CSR form, an example a row.
    pub rows: CsMatI<f64, u32>,
    /// The labels as the file has them.
    pub labels: Vec<f64>,
}

/// A few numbers by which to compare a table with another tool's reading of it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Summary {
    /// The number of examples.
    pub rows: usize,
    /// The number of features.
    pub columns: usize,
    /// The number of feature values other than 0.
    pub nonzeros: usize,
    /// The sum of the labels.
    pub label_sum: f64,
    /// The sum of the feature values.
    pub value_sum: f64,
}

impl Table {
    /// The table's shape and sums.
    pub fn summary(&self) -> Summary {
        Summary {
            rows: self.rows.rows(),
            columns: self.rows.cols(),
            nonzeros: self.rows.data().iter().filter(|&&value| value != 0.0).count(),
            label_sum: compensated_sum(&self.labels),
            value_sum: compensated_sum(self.rows.data()),
        }
    }
}

/// A sum that carries the rounding error of each addition (Knuth's two-sum).
fn compensated_sum(numbers: &[f64]) -> f64 {
    let (mut sum, mut lost) = (0.0_f64, 0.0);
    for &number in numbers {
        let next = sum + number;
        let taken = next - sum;
        lost += (sum - (next - taken)) + (number - taken);
        sum = next;
    }
    if sum.is_finite() { sum + lost } else { sum }
}
