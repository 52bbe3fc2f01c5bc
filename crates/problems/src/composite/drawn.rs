//! Arrays that come from a seed, so that an experiment needs no files.

use super::array::{Array, length};
use crate::ProblemError;
use crate::error::require;
use crate::limits::{drawn_size, drawn_work};
use crate::random::Draw;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// What the entries of a drawn array are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Pattern {
    /// Standard normal.
    Normal,
    /// Uniform between 0 and 1.
    Uniform,
    /// 1 at `count` places, and 0 elsewhere.
    Ones,
    /// Standard normal at `count` places, and 0 elsewhere.
    Sparse,
    /// Constant, but for `count` standard normal jumps.
    Steps,
    /// Linear, but for `count` kinks.
    Ramps,
    /// A product of two standard normal factors with `count` columns, over the root of that number.
    LowRank,
}

impl Array {
    /// An array of this pattern.
    #[doc(hidden)]
    pub fn drawn(
        pattern: Pattern,
        shape: &[usize],
        count: Option<usize>,
        seed: u64,
    ) -> Result<Self, ProblemError> {
        let (entries, mut draw) = (length(shape).map_err(ProblemError::new)?, Draw::new(seed));
        drawn_size(shape[0], entries / shape[0], 3.0)?;
        let counts = !matches!(pattern, Pattern::Normal | Pattern::Uniform);
        require(counts == count.is_some(), || {
            format!("this pattern {} `count`", if counts { "needs a" } else { "takes no" })
        })?;
        let count = count.unwrap_or(0);
        require(count <= entries, || format!("`count` is {count}, of {entries} entries"))?;
        let mut values = vec![0.0; entries];
        match pattern {
            Pattern::Normal => values = draw.normals(entries),
            Pattern::Uniform => values.fill_with(|| draw.uniform()),
            Pattern::Ones => {
                draw.places(count, entries).into_iter().for_each(|at| values[at] = 1.0)
            }
            Pattern::LowRank => {
                let columns = entries / shape[0];
                require(shape.len() == 2 && count <= shape[0].min(columns), || {
                    format!("no array of the shape {shape:?} has the rank {count}")
                })?;
                drawn_work([count, shape[0], columns])?;
                for _ in 0..count {
                    let right = draw.normals(columns);
                    for row in values.chunks_exact_mut(columns) {
                        let left = draw.normal() / (count as f64).sqrt();
                        smoothbench_linalg::vector::add_scaled(row, left, &right);
                    }
                }
            }
            Pattern::Sparse | Pattern::Steps | Pattern::Ramps => {
                draw.places(count, entries).into_iter().for_each(|at| values[at] = draw.normal());
                let mut accumulate = |factor: f64| {
                    values.iter_mut().fold(0.0, |total, value| {
                        *value = total + factor * *value;
                        *value
                    });
                };
                if pattern != Pattern::Sparse {
                    accumulate(1.0);
                }
                if pattern == Pattern::Ramps {
                    accumulate((count + 1) as f64 / entries as f64);
                }
            }
        }
        Self::new(shape, values)
    }
}

/// Adds normal noise of this deviation, and sets a share of the entries to the least or the largest.
pub(super) fn spoil(values: &mut [f64], noise: f64, outliers: f64, seed: u64) {
    let mut draw = Draw::new(seed);
    let ends = [f64::min, f64::max].map(|end| values.iter().copied().reduce(end).unwrap_or(0.0));
    values.iter_mut().for_each(|value| *value += noise * draw.normal());
    let count = (outliers * values.len() as f64).round() as usize;
    for (turn, at) in draw.places(count, values.len()).into_iter().enumerate() {
        values[at] = ends[turn % 2];
    }
}
