//! The numbers of a term.

use crate::ProblemError;
use crate::error::require;
use std::sync::Arc;

/// A vector, a matrix, or a picture with channels, row by row. A clone shares the numbers.
#[derive(Clone, Debug, PartialEq)]
pub struct Array {
    shape: Vec<usize>,
    values: Arc<Vec<f64>>,
}

impl Array {
    /// The values in this shape.
    ///
    /// # Errors
    /// If the shape has no axis or more than three, or does not fit the number of values.
    pub fn new(shape: &[usize], values: Vec<f64>) -> Result<Self, ProblemError> {
        require(length(shape) == Ok(values.len()), || {
            format!("{} numbers do not have the shape {shape:?}", values.len())
        })?;
        Ok(Self { shape: shape.to_vec(), values: Arc::new(values) })
    }

    /// The length of each axis.
    pub fn shape(&self) -> &[usize] {
        &self.shape
    }

    /// The numbers, row by row.
    pub fn values(&self) -> &[f64] {
        &self.values
    }

    /// Whether it can stand for an array of this shape: it has that shape, or one of the two is a
    /// vector of the other's length. Axes of length 1 do not count.
    pub(super) fn fits(&self, shape: &[usize]) -> bool {
        let [own, other] = [&self.shape[..], shape].map(squeezed);
        own == other || (own.len().min(other.len()) == 1 && length(shape) == Ok(self.values.len()))
    }
}

impl From<Vec<f64>> for Array {
    fn from(values: Vec<f64>) -> Self {
        Self { shape: vec![values.len()], values: Arc::new(values) }
    }
}

impl<const N: usize> From<[f64; N]> for Array {
    fn from(values: [f64; N]) -> Self {
        values.to_vec().into()
    }
}

/// The most entries of x, and of any array.
const MOST_ENTRIES: usize = 1 << 28;

/// The entries of an array of this shape, or what is wrong with the shape.
pub(super) fn length(shape: &[usize]) -> Result<usize, String> {
    let entries = shape.iter().try_fold(1usize, |entries, side| entries.checked_mul(*side));
    (entries
        .filter(|entries| (1..=3).contains(&shape.len()) && (1..=MOST_ENTRIES).contains(entries)))
    .ok_or_else(|| {
        format!("a shape has 1 to 3 axes and 1 to {MOST_ENTRIES} entries, not {shape:?}")
    })
}

/// The shape without its axes of length 1, of which one is kept if there is no other.
pub(super) fn squeezed(shape: &[usize]) -> Vec<usize> {
    let long = Vec::from_iter(shape.iter().copied().filter(|&side| side != 1));
    if long.is_empty() { vec![1] } else { long }
}

/// The height, the width and the channels. A vector is one row.
pub(super) fn as_picture(shape: &[usize]) -> [usize; 3] {
    match *shape {
        [height, width, channels] => [height, width, channels],
        [height, width] => [height, width, 1],
        _ => [1, shape[0], 1],
    }
}

/// A shape in a message, such as `48 x 64`.
pub(super) fn worded(shape: &[usize]) -> String {
    match shape {
        [length] => format!("a vector of {length}"),
        _ => Vec::from_iter(shape.iter().map(usize::to_string)).join(" x "),
    }
}
