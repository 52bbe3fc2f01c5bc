//! Convolution tap by tap, on strips of the picture that are copied between zeros.

use super::taps::Taps;
use crate::stencil::{Load, weigh};
use crate::with_scratch;

/// The rows of output that one strip gives.
const STRIP: usize = 32;

pub(super) struct Direct {
    /// The numbers in a row, and the zeros on each side of its copy.
    length: usize,
    margin: usize,
    /// The most rows by which a tap reaches.
    above: usize,
    loads: [Vec<Load>; 2],
}

impl Direct {
    pub(super) fn new(taps: &Taps) -> Self {
        let (length, margin) = (taps.shape[1] * taps.shape[2], taps.reach[1] * taps.shape[2]);
        Self { length, margin, above: taps.reach[0], loads: taps.loads(length + 2 * margin) }
    }

    pub(super) fn convolve(&self, mirrored: bool, x: &[f64], out: &mut [f64]) {
        let Self { length, margin, above, .. } = *self;
        let (stride, loads) = (length + 2 * margin, &self.loads[usize::from(mirrored)]);
        with_scratch([(STRIP.min(x.len() / length) + 2 * above) * stride], |[strip]| {
            strip.fill(0.0);
            for (index, out) in out.chunks_mut(STRIP * length).enumerate() {
                for (slot, line) in strip.chunks_exact_mut(stride).enumerate() {
                    let row = (index * STRIP + slot).checked_sub(above);
                    match row.and_then(|row| x.get(row * length..(row + 1) * length)) {
                        Some(row) => line[margin..][..length].copy_from_slice(row),
                        None => line.fill(0.0),
                    }
                }
                for (row, out) in out.chunks_exact_mut(length).enumerate() {
                    weigh(strip, (above + row) * stride + margin, loads, out);
                }
            }
        });
    }
}
