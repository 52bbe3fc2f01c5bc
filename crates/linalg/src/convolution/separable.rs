//! Convolution with a kernel of rank one: down the columns into one line, and then along it.

use super::taps::Taps;
use crate::stencil::{Load, weigh};
use crate::with_scratch;

pub(super) struct Separable {
    /// The numbers in a row, and the zeros on each side of the line.
    length: usize,
    margin: usize,
    down: [Vec<Load>; 2],
    along: [Vec<Load>; 2],
}

impl Separable {
    /// None unless the kernel is a product, up to rounding.
    pub(super) fn new(shape: [usize; 3], kernel: &[f64], width: usize) -> Option<Self> {
        let length = shape[1] * shape[2];
        let (column, row) = rank_one(kernel, width)?;
        let [down, along] = [Taps::new(shape, &column, 1), Taps::new(shape, &row, width)];
        let margin = (along.reach[1] * shape[2]).next_multiple_of(8);
        Some(Self { length, margin, down: down.loads(length), along: along.loads(length) })
    }

    /// For each output, in multiply-adds.
    pub(super) fn cost(&self) -> f64 {
        (self.down[0].len() + self.along[0].len()) as f64
    }

    pub(super) fn convolve(&self, mirrored: bool, x: &[f64], out: &mut [f64]) {
        let [down, along] = [&self.down, &self.along].map(|both| &both[usize::from(mirrored)][..]);
        with_scratch([self.length + 2 * self.margin], |[line]| {
            line.fill(0.0);
            for (row, out) in out.chunks_exact_mut(self.length).enumerate() {
                let first = row * self.length;
                let before = |end: usize| {
                    down.partition_point(|load| load.0 < end as isize - first as isize)
                };
                let inside = &down[before(0)..before(x.len())];
                weigh(x, first, inside, &mut line[self.margin..][..self.length]);
                weigh(line, self.margin, along, out);
            }
        });
    }
}

/// The column and the row whose product is the kernel up to rounding, if there are such.
fn rank_one(kernel: &[f64], width: usize) -> Option<(Vec<f64>, Vec<f64>)> {
    let top = (0..kernel.len()).max_by(|&a, &b| kernel[a].abs().total_cmp(&kernel[b].abs()))?;
    let column =
        Vec::from_iter(kernel[top % width..].iter().step_by(width).map(|k| k / kernel[top]));
    let row = kernel[top - top % width..][..width].to_vec();
    let agrees = |(at, entry): (usize, &f64)| {
        (column[at / width] * row[at % width] - entry).abs()
            <= 8.0 * f64::EPSILON * kernel[top].abs()
    };
    kernel.iter().enumerate().all(agrees).then_some((column, row))
}
