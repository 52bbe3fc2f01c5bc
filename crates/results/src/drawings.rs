//! What figures show beside the curves of runs.

use serde::{Deserialize, Serialize};
use smoothbench_experiment::Smoothing;

/// One curve of a figure of the kind `slice`.
#[derive(Clone, Debug, PartialEq)]
pub struct Slice {
    /// The figure's name.
    pub figure: String,
    /// The instance's name.
    pub instance: String,
    /// The smoothing; none for the objective itself.
    pub smoothing: Option<Smoothing>,
    /// The coordinate and the value.
    pub points: Vec<(f64, f64)>,
}

/// A picture or a matrix, in 8 bits.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    /// What it shows.
    pub name: String,
    /// Its rows, its columns, and its channels: 1 or 3.
    pub shape: [usize; 3],
    /// It keeps one row and one column in this many.
    pub stride: usize,
    /// For a matrix, the size of its largest entry. Level 0 is minus that, 127 is 0 and 254 is that.
    pub largest: Option<f64>,
    /// Row by row, the channels of each pixel together.
    pub levels: Vec<u8>,
}
