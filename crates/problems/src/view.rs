//! A point, or the data beside it, as something to look at.

/// A picture or a matrix. Its values go row by row, the channels of each pixel together.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct View {
    /// What it shows.
    pub name: &'static str,
    /// Its rows, columns and channels.
    pub shape: [usize; 3],
    /// Whether it is a matrix of either sign, and not a picture from 0 for black to 1 for white.
    pub signed: bool,
    /// Its entries.
    pub values: Vec<f64>,
}
