//! Convolution through the Fourier transform, on a grid with enough zeros that nothing wraps round.
//!
//! The kernel is real, so the upper half of the picture goes through as the real part and the lower
//! half as the imaginary part. Where their results overlap, they are added.

use super::taps::{Tap, Taps};
use crate::simd::vectorised;
use crate::with_scratch;
use rustfft::num_complex::Complex64;
use rustfft::{Fft, FftPlanner};
use std::sync::Arc;

/// What one halving of a transform costs for each point, in multiply-adds of the direct way.
const LEVEL: f64 = 9.0;

/// Columns that are gathered together: those of two cache lines.
const BATCH: usize = 8;

pub(super) struct Fourier {
    shape: [usize; 3],
    /// The most rows by which a tap reaches.
    above: usize,
    /// The rows and columns of the grid.
    sides: [usize; 2],
    /// Forward and backward.
    along: [Arc<dyn Fft<f64>>; 2],
    down: [Arc<dyn Fft<f64>>; 2],
    /// The kernel's transform, column by column, over the size of the grid.
    response: Vec<Complex64>,
}

/// The least number from `least` on that has no prime factor above 3.
fn smooth_size(least: usize) -> usize {
    let threes = std::iter::successors(Some(1usize), |&power| (power < least).then(|| 3 * power));
    threes.map(|power| power * least.div_ceil(power).next_power_of_two()).min().unwrap_or(1)
}

fn sides(Taps { shape, reach, .. }: &Taps) -> [usize; 2] {
    [shape[0].div_ceil(2) + 2 * reach[0], shape[1] + reach[1]].map(smooth_size)
}

impl Fourier {
    /// For each output, in multiply-adds.
    pub(super) fn cost(taps: &Taps) -> f64 {
        let points = sides(taps).iter().product::<usize>() as f64;
        LEVEL * (points.log2() + 2.0) * points / (taps.shape[0] * taps.shape[1]) as f64
    }

    pub(super) fn new(taps: &Taps) -> Self {
        let (sides @ [rows, columns], mut planner) = (sides(taps), FftPlanner::new());
        let [down, along] =
            sides.map(|side| [planner.plan_fft_forward(side), planner.plan_fft_inverse(side)]);
        let mut grid = vec![Complex64::ZERO; rows * columns];
        for &Tap { down, right, weight } in &taps.list {
            let place = |offset: isize, side: usize| (-offset).rem_euclid(side as isize) as usize;
            grid[place(down, rows) * columns + place(right, columns)] +=
                weight / (rows * columns) as f64;
        }
        along[0].process(&mut grid);
        let mut response =
            Vec::from_iter((0..grid.len()).map(|at| grid[at % rows * columns + at / rows]));
        down[0].process(&mut response);
        Self { shape: taps.shape, above: taps.reach[0], sides, along, down, response }
    }

    pub(super) fn convolve(&self, mirrored: bool, x: &[f64], out: &mut [f64]) {
        let ([height, width, channels], [rows, columns]) = (self.shape, self.sides);
        let (half, length) = (height.div_ceil(2), width * channels);
        // A stride of an odd number of cache lines spreads a column over the whole cache.
        let (used, stride) = (half + 2 * self.above, columns.next_multiple_of(8) + 4);
        let spare = self.down.iter().chain(&self.along).map(|own| own.get_inplace_scratch_len());
        let lengths = [used * stride, BATCH * rows, spare.max().unwrap_or(0)];
        with_scratch(lengths.map(|count| 2 * count), |buffers| {
            let [grid, batch, spare]: [&mut [Complex64]; 3] = buffers.map(bytemuck::cast_slice_mut);
            for channel in 0..channels {
                let lines = grid[self.above * stride..].chunks_exact_mut(stride);
                for (row, line) in lines.take(half).enumerate() {
                    let pixels = |row: usize| x.get(row * length + channel..(row + 1) * length);
                    pack([row, half + row].map(pixels), channels, &mut line[..columns]);
                    self.along[0].process_with_scratch(&mut line[..columns], spare);
                }
                self.filter_columns(mirrored, grid, stride, batch, spare);
                for (slot, line) in grid.chunks_exact_mut(stride).enumerate() {
                    self.along[1].process_with_scratch(&mut line[..columns], spare);
                    // The real parts of the last slots belong to rows that the lower half began.
                    for (part, row) in [(1, half + slot), (0, slot)] {
                        let Some(row) = row.checked_sub(self.above).filter(|&row| row < height)
                        else {
                            continue;
                        };
                        let is_first = part == 1 || row + self.above < half;
                        let pixels = &mut out[row * length + channel..(row + 1) * length];
                        unpack(line, part, is_first, channels, pixels);
                    }
                }
            }
        });
    }

    /// Transforms each column, multiplies it by the response, and transforms it back. The rows
    /// above and below the picture count as zeros, and get what spreads into them.
    fn filter_columns(
        &self,
        mirrored: bool,
        grid: &mut [Complex64],
        stride: usize,
        batch: &mut [Complex64],
        spare: &mut [Complex64],
    ) {
        let (rows, filled) = (self.sides[0], self.above..self.above + self.shape[0].div_ceil(2));
        let sign = if mirrored { -1.0 } else { 1.0 };
        for (index, response) in self.response.chunks(BATCH * rows).enumerate() {
            let batch = &mut batch[..response.len()];
            for (lane, column) in batch.chunks_exact_mut(rows).enumerate() {
                column[..filled.start].fill(Complex64::ZERO);
                column[filled.end..].fill(Complex64::ZERO);
                let lines = grid[filled.start * stride..].chunks_exact(stride);
                for (to, line) in column[filled.clone()].iter_mut().zip(lines) {
                    *to = line[index * BATCH + lane];
                }
            }
            self.down[0].process_with_scratch(batch, spare);
            vectorised(
                #[inline(always)]
                || {
                    for (entry, factor) in batch.iter_mut().zip(response) {
                        *entry *= Complex64::new(factor.re, sign * factor.im);
                    }
                },
            );
            self.down[1].process_with_scratch(batch, spare);
            for (lane, column) in batch.chunks_exact(rows).enumerate() {
                for (from, line) in column.iter().zip(grid.chunks_exact_mut(stride)) {
                    line[index * BATCH + lane] = *from;
                }
            }
        }
    }
}

/// Fills a line with every `step`th number of two rows, the second of which may be missing.
fn pack([upper, lower]: [Option<&[f64]>; 2], step: usize, line: &mut [Complex64]) {
    line.fill(Complex64::ZERO);
    if let (1, Some(upper), Some(lower)) = (step, upper, lower) {
        let pairs = upper.iter().zip(lower);
        return line.iter_mut().zip(pairs).for_each(|(to, (&re, &im))| *to = Complex64 { re, im });
    }
    let [upper, lower] = [upper, lower].map(|row| row.unwrap_or_default().iter().step_by(step));
    line.iter_mut().zip(upper).for_each(|(to, &re)| to.re = re);
    line.iter_mut().zip(lower).for_each(|(to, &im)| to.im = im);
}

/// Writes or adds the real (0) or the imaginary (1) parts of a line to every `step`th pixel.
fn unpack(line: &[Complex64], part: usize, is_first: bool, step: usize, pixels: &mut [f64]) {
    let parts = bytemuck::cast_slice::<_, [f64; 2]>(line).iter().map(|pair| pair[part & 1]);
    match (is_first, step) {
        (true, 1) => pixels.iter_mut().zip(parts).for_each(|(to, from)| *to = from),
        (true, _) => pixels.iter_mut().step_by(step).zip(parts).for_each(|(to, from)| *to = from),
        (false, _) => pixels.iter_mut().step_by(step).zip(parts).for_each(|(to, from)| *to += from),
    }
}
