//! Chambolle-Pock iterations on TV(x) + (weight / 2) |x - noisy|^2 in single precision.
//!
//! Pixels are multiplied by the weight, and x is kept as its difference from the noisy picture,
//! which is small and so loses less to rounding. Several iterations cross the picture together, each
//! one row behind the last, so that a row is read from memory once for all of them. Threads take
//! bands of rows, and repeat the few rows beside their band on which it depends.

use super::primal_dual::PrimalDualSteps;
use super::row::TotalVariation;
use crate::ImageGradient;
use crate::aligned::prefer_huge_pages;
use crate::simd::vectorised;
use crate::threads::Sharing;
use rayon::prelude::*;

/// The zeros before a line. Lines are multiples of this.
const GUARD: usize = 16;
/// Adding and subtracting this removes numbers whose squares would be subnormal, and slow.
const FLUSH: f32 = 1e-9;
/// The lines of a channel of a row: noisy, x - noisy, and u downward and to the right.
const LINES: usize = 4;

/// The state of the iteration.
pub struct Single {
    grid: ImageGradient,
    weight: f64,
    /// The length of a line, and of a row.
    line: usize,
    pitch: usize,
    memory: Vec<f32>,
    offset: usize,
    /// 1 for each pixel that has a neighbour to its right.
    inner: Vec<f32>,
}

/// What some rows say of the whole picture.
#[derive(Clone, Copy, Debug, Default)]
pub struct Estimate {
    /// F(x)
    pub objective: f64,
    /// The duality gap.
    pub gap: f64,
    /// About the least gap that single precision can reach.
    pub floor: f64,
}

impl TotalVariation {
    /// The iteration from `x` and u = 0.
    pub fn single(&self, (weight, noisy): (f64, &[f64]), x: &[f64]) -> Single {
        let ImageGradient { height, width, channels } = self.grid;
        let line = width.next_multiple_of(GUARD) + GUARD;
        let pitch = LINES * channels * line;
        let mut memory = vec![0.0; height * pitch + GUARD];
        prefer_huge_pages(&mut memory);
        let offset = memory.as_ptr().align_offset(64).min(GUARD);
        let given = noisy.chunks_exact(width).zip(x.chunks_exact(width));
        for (lines, (noisy, x)) in memory[offset..].chunks_exact_mut(LINES * line).zip(given) {
            let (base, change) = lines[GUARD..].split_at_mut(line);
            for ((base, change), (noisy, x)) in base.iter_mut().zip(change).zip(noisy.iter().zip(x))
            {
                (*base, *change) = ((weight * noisy) as f32, (weight * (x - noisy)) as f32);
            }
        }
        let inner = (1..=width).map(|next| f32::from(next < width)).collect();
        Single { grid: self.grid, weight, line, pitch, memory, offset, inner }
    }
}

impl Single {
    /// Takes these iterations. About eight at a time fit in the cache.
    pub fn advance(&mut self, steps: &[PrimalDualSteps]) {
        let (height, pitch, halo) = (self.grid.height, self.pitch, steps.len() + 1);
        let threads =
            if Sharing::of(height * pitch).is_on() { rayon::current_num_threads() } else { 1 };
        let rows = height.div_ceil(threads).max(4 * halo);
        let mut memory = std::mem::take(&mut self.memory);
        let all = &mut memory[self.offset..][..height * pitch];
        let copy =
            |from: usize, to: usize| all[from.min(height) * pitch..to.min(height) * pitch].to_vec();
        let beside =
            |top: usize| [copy(top.saturating_sub(halo), top), copy(top + rows, top + rows + halo)];
        let mut halos = Vec::from_iter((0..height).step_by(rows).map(beside));
        let band = |(own, [above, below]): (&mut [f32], &mut [Vec<f32>; 2])| {
            let parts = [&mut above[..], own, &mut below[..]].into_iter();
            self.cross(
                &mut Vec::from_iter(parts.flat_map(|part| part.chunks_exact_mut(pitch))),
                steps,
            );
        };
        match halos.len() {
            1 => band((all, &mut halos[0])),
            _ => all.par_chunks_mut(rows * pitch).zip(&mut halos).for_each(band),
        }
        self.memory = memory;
    }

    /// The iterations on these rows, as if they were the whole picture.
    fn cross(&self, rows: &mut [&mut [f32]], steps: &[PrimalDualSteps]) {
        let length = self.grid.channels * self.line;
        // The last extrapolated row of each iteration, and room for the next.
        let (mut last, mut next) = (vec![vec![0.0; length]; steps.len()], vec![0.0; length]);
        let (zeros, mut scales) = (vec![0.0; self.pitch], vec![0.0; self.grid.width]);
        for front in 0..rows.len() + steps.len() {
            for (lag, (step, last)) in steps.iter().zip(&mut last).enumerate().take(front + 1) {
                let Some((done, rest)) = rows.split_at_mut_checked(front - lag) else { continue };
                let dual = (step.dual / self.weight) as f32;
                vectorised(
                    #[inline(always)]
                    || match (done.last_mut(), rest.first_mut()) {
                        (None, Some(here)) => self.primal(step, &zeros, here, &mut next),
                        (Some(above), Some(here)) => {
                            self.primal(step, above, here, &mut next);
                            self.dual(dual, (above, last), Some((here, &next)), &mut scales);
                        }
                        (Some(above), None) => self.dual(dual, (above, last), None, &mut scales),
                        (None, None) => {}
                    },
                );
                std::mem::swap(last, &mut next);
            }
        }
    }

    #[inline(always)]
    fn primal(
        &self,
        step: &PrimalDualSteps,
        above: &[f32],
        here: &mut [f32],
        extrapolated: &mut [f32],
    ) {
        let (line, width, tau) = (self.line, self.grid.width, step.primal * self.weight);
        let factors = [tau / (1.0 + tau), step.extrapolation].map(|factor| factor as f32);
        for (channel, lines) in here.chunks_exact_mut(LINES * line).enumerate() {
            let (change, u) = lines[line + GUARD..].split_at_mut(line);
            let up = &above[(LINES * channel + 2) * line + GUARD..];
            let out = &mut extrapolated[channel * line..];
            descend(factors, up, u, &u[line - 1..], &mut change[..width], out);
        }
    }

    /// Each row comes with its extrapolated x - noisy. The last row has none below it.
    #[inline(always)]
    fn dual(
        &self,
        step: f32,
        (row, ahead): (&mut [f32], &[f32]),
        below: Option<(&[f32], &[f32])>,
        scales: &mut [f32],
    ) {
        let (line, last) = (self.line, self.grid.channels - 1);
        for (channel, lines) in row.chunks_exact_mut(LINES * line).enumerate() {
            let (noisy, u) = lines[GUARD..].split_at_mut(2 * line);
            let (here, (down, right)) = ([&*noisy, &ahead[channel * line..]], u.split_at_mut(line));
            let under = below.map_or(here, |(row, ahead)| {
                [&row[LINES * channel * line + GUARD..], &ahead[channel * line..]]
            });
            let given = [here[0], here[1], under[0], under[1], &self.inner];
            match (channel == 0, channel == last) {
                (true, true) => ascend::<true, true>(step, given, down, right, scales),
                (true, false) => ascend::<true, false>(step, given, down, right, scales),
                (false, false) => ascend::<false, false>(step, given, down, right, scales),
                (false, true) => ascend::<false, true>(step, given, down, right, scales),
            }
        }
        for lines in row.chunks_exact_mut(LINES * line).take(last) {
            for u in lines[2 * line..].chunks_exact_mut(line) {
                u[GUARD..].iter_mut().zip(&*scales).for_each(|(u, scale)| *u *= scale);
            }
        }
    }

    /// One of the lines of a channel of a row, from its first pixel on.
    fn pixels(&self, row: usize, channel: usize, which: usize) -> &[f32] {
        let start = self.offset + row * self.pitch + (LINES * channel + which) * self.line + GUARD;
        &self.memory[start..][..self.grid.width]
    }

    /// From every `stride`-th row.
    pub fn estimate(&self, stride: usize) -> Estimate {
        let ImageGradient { height, width, channels } = self.grid;
        let (mut total, mut squares, mut count) = (Estimate::default(), vec![0.0; width], 0.0);
        for row in (stride.min(height) / 2..height).step_by(stride) {
            squares.fill(0.0);
            for channel in 0..channels {
                let [noisy, change, down, right] =
                    [0, 1, 2, 3].map(|k| self.pixels(row, channel, k));
                let under = [0, 1].map(|k| self.pixels((row + 1).min(height - 1), channel, k));
                let up = self.pixels(row.saturating_sub(1), channel, 2);
                for at in 0..width {
                    let (next, wide) = ((at + 1).min(width - 1), f64::from);
                    let rise = |a: f32, b: f32| wide(a - noisy[at]) + wide(b - change[at]);
                    let slopes =
                        [rise(under[0][at], under[1][at]), rise(noisy[next], change[next])];
                    let inflow = if row > 0 { up[at] } else { 0.0 }
                        + if at > 0 { right[at - 1] } else { 0.0 };
                    let (own, misfit) =
                        (wide(change[at]), wide(change[at] + (inflow - down[at] - right[at])));
                    squares[at] += slopes[0] * slopes[0] + slopes[1] * slopes[1];
                    total.objective += 0.5 * own * own;
                    total.gap += 0.5 * misfit * misfit
                        - wide(down[at]) * slopes[0]
                        - wide(right[at]) * slopes[1];
                    let lost = wide(f32::EPSILON * noisy[at]);
                    total.floor += wide(f32::EPSILON) * own.abs() + lost * lost;
                }
            }
            let variation: f64 = squares.iter().map(|square| square.sqrt()).sum();
            total.objective += variation;
            total.gap += variation;
            count += 1.0;
        }
        let factor = height as f64 / (count * self.weight);
        let floor = total.floor + f64::from(f32::EPSILON) * total.objective;
        Estimate {
            objective: factor * total.objective,
            gap: factor * total.gap,
            floor: factor * floor,
        }
    }

    /// Writes x and u in double precision, with u brought back into its balls.
    pub fn write(&self, x: &mut [f64], u: &mut [f64]) {
        let (ImageGradient { width, channels, .. }, inverse) = (self.grid, 1.0 / self.weight);
        let mut scales = vec![0.0; width];
        let rows =
            x.chunks_exact_mut(channels * width).zip(u.chunks_exact_mut(2 * channels * width));
        for (row, (x, u)) in rows.enumerate() {
            vectorised(
                #[inline(always)]
                || {
                    for (channel, x) in x.chunks_exact_mut(width).enumerate() {
                        let both =
                            self.pixels(row, channel, 0).iter().zip(self.pixels(row, channel, 1));
                        for (x, (&noisy, &change)) in x.iter_mut().zip(both) {
                            *x = inverse * (f64::from(noisy) + f64::from(change));
                        }
                    }
                    let line =
                        |k: usize| self.pixels(row, k / 2, 2 + k % 2).iter().map(|&u| f64::from(u));
                    scales.fill(0.0);
                    for k in 0..2 * channels {
                        scales.iter_mut().zip(line(k)).for_each(|(square, u)| *square += u * u);
                    }
                    // One that is on its sphere but for rounding is put on it, to first order.
                    for scale in &mut scales {
                        *scale = if *scale > 1.0 - 1e-6 { 1.5 - 0.5 * *scale } else { 1.0 };
                    }
                    for (k, out) in u.chunks_exact_mut(width).enumerate() {
                        out.iter_mut()
                            .zip(line(k).zip(&scales))
                            .for_each(|(out, (u, scale))| *out = u * scale);
                    }
                },
            );
        }
    }
}

/// The primal step on one line. `right` starts one pixel early.
#[inline(always)]
fn descend(
    [pull, theta]: [f32; 2],
    up: &[f32],
    down: &[f32],
    right: &[f32],
    change: &mut [f32],
    out: &mut [f32],
) {
    let width = change.len();
    let (up, down, out) = (&up[..width], &down[..width], &mut out[..width]);
    let (left, right) = (&right[..width], &right[1..][..width]);
    for at in 0..width {
        let step = pull * (((down[at] - up[at]) + (right[at] - left[at])) - change[at]);
        let step = (step + FLUSH) - FLUSH;
        change[at] += step;
        out[at] = change[at] + theta * step;
    }
}

/// The dual step on one channel. `scales` gathers the squared norms, until the last channel turns
/// them into the factors that project u, and applies them to itself.
#[inline(always)]
fn ascend<const FIRST: bool, const LAST: bool>(
    step: f32,
    given: [&[f32]; 5],
    down: &mut [f32],
    right: &mut [f32],
    scales: &mut [f32],
) {
    let width = scales.len();
    let (noisy_next, ahead_next) = (&given[0][1..][..width], &given[1][1..][..width]);
    let (noisy, ahead, inner) = (&given[0][..width], &given[1][..width], &given[4][..width]);
    let (noisy_under, ahead_under) = (&given[2][..width], &given[3][..width]);
    let (down, right) = (&mut down[..width], &mut right[..width]);
    for at in 0..width {
        let a = down[at] + step * ((noisy_under[at] - noisy[at]) + (ahead_under[at] - ahead[at]));
        let b = right[at]
            + step * inner[at] * ((noisy_next[at] - noisy[at]) + (ahead_next[at] - ahead[at]));
        let square = if FIRST { a * a + b * b } else { scales[at] + (a * a + b * b) };
        let scale = if LAST { 1.0 / (if square > 1.0 { square } else { 1.0 }).sqrt() } else { 1.0 };
        (down[at], right[at]) = (a * scale, b * scale);
        if !(FIRST && LAST) {
            scales[at] = if LAST { scale } else { square };
        }
    }
}
