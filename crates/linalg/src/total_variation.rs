//! Fused kernels for isotropic total variation, TV(x) = the sum over pixels of |(Kx)_pixel|.
//!
//! Each makes one pass over the picture and keeps Kx in a row buffer. The channels of a pixel
//! share one norm. Tests hold them to the plain composition of [`ImageGradient`] and a norm.

use crate::simd::vectorised;
use crate::sweep::{LANES, add_lanes};
use crate::threads::Sharing;
use crate::vector::at_least;
use crate::{ImageGradient, Operator, with_scratch};

/// The steps of one primal-dual iteration.
#[derive(Clone, Copy, Debug)]
pub struct PrimalDualSteps {
    /// tau
    pub primal: f64,
    /// sigma
    pub dual: f64,
    /// theta
    pub extrapolation: f64,
}

/// TV(x)
pub fn value(grid: &ImageGradient, x: &[f64]) -> f64 {
    assert_eq!(x.len(), grid.columns());
    with_scratch([2 * grid.row_length(), grid.width], |[field, norms]| {
        vectorised(
            #[inline(always)]
            || {
                let mut total = 0.0;
                for index in 0..grid.height {
                    differences::<false>(grid, grid.row_and_below(x, index), 1.0, field, norms);
                    norms.iter_mut().for_each(|square| *square = square.sqrt());
                    total += row_sum(norms);
                }
                total
            },
        )
    })
}

/// The Huber smoothing of TV with parameter `smoothing`, and its gradient if asked for.
pub fn huber(grid: &ImageGradient, smoothing: f64, x: &[f64], gradient: Option<&mut [f64]>) -> f64 {
    assert_eq!(x.len(), grid.columns());
    let (width, length) = (grid.width, grid.row_length());
    with_scratch([2 * length, 2 * length, width, width], |[mut above, mut field, terms, scales]| {
        let mut gradient = gradient;
        above.fill(0.0);
        vectorised(
            #[inline(always)]
            || {
                let mut total = 0.0;
                for index in 0..grid.height {
                    differences::<false>(grid, grid.row_and_below(x, index), 1.0, field, terms);
                    for (term, scale) in terms.iter_mut().zip(&mut *scales) {
                        let norm = term.sqrt();
                        *scale = 1.0 / at_least(norm, smoothing);
                        let dual_norm = norm * *scale;
                        *term = dual_norm * (norm - 0.5 * smoothing * dual_norm);
                    }
                    total += row_sum(terms);
                    if let Some(gradient) = &mut gradient {
                        scale_lines(field, scales);
                        let out = &mut gradient[index * length..][..length];
                        grid.adjoint_row(index, above, field, out);
                        std::mem::swap(&mut above, &mut field);
                    }
                }
                total
            },
        )
    })
}

/// One Chambolle-Pock iteration, in place, on TV(x) + (weight / 2) |x - noisy|^2:
///
/// ```text
/// x+ = prox(x - tau K'u);   u+ = project(u + sigma K (x+ + theta (x+ - x)))
/// ```
pub fn primal_dual(
    grid: &ImageGradient,
    (weight, noisy): (f64, &[f64]),
    steps: PrimalDualSteps,
    x: &mut [f64],
    u: &mut [f64],
) {
    assert_eq!((x.len(), noisy.len(), u.len()), (grid.columns(), grid.columns(), grid.rows()));
    let sharing = Sharing::of(2 * u.len());
    let bands = if sharing.is_on() { rayon::current_num_threads() } else { 1 };
    let iteration = Iteration { grid, weight, noisy, steps, sharing };
    let length = grid.row_length();
    with_scratch([2 * length, length, length], |[above, first, last]| {
        above.fill(0.0);
        iteration.bands(bands, 0, (x, u), above, (first, last));
        iteration.seam((last, last), &mut u[(grid.height - 1) * 2 * length..]);
    });
}

struct Iteration<'a> {
    grid: &'a ImageGradient,
    weight: f64,
    noisy: &'a [f64],
    steps: PrimalDualSteps,
    sharing: Sharing,
}

impl Iteration<'_> {
    /// Updates the rows from `top` on, except the last row of u, which waits for the row below.
    /// `above` is the old row of u over them. `ends` receives their first and last extrapolated row.
    fn bands(
        &self,
        count: usize,
        top: usize,
        (x, u): (&mut [f64], &mut [f64]),
        above: &[f64],
        (first, last): (&mut [f64], &mut [f64]),
    ) {
        let length = self.grid.row_length();
        let upper_rows = x.len() / length * (count / 2) / count;
        if upper_rows == 0 {
            return self.band(top, (x, u), above, (first, last));
        }
        let (upper_x, lower_x) = x.split_at_mut(upper_rows * length);
        let (upper_u, lower_u) = u.split_at_mut(upper_rows * 2 * length);
        let seam = upper_u.len() - 2 * length;
        with_scratch([2 * length, length, length], |[old, over, under]| {
            old.copy_from_slice(&upper_u[seam..]);
            let (rest, middle) = (count - count / 2, top + upper_rows);
            self.sharing.join(
                || self.bands(count / 2, top, (upper_x, upper_u), above, (first, over)),
                || self.bands(rest, middle, (lower_x, lower_u), old, (under, last)),
            );
            self.seam((over, under), &mut upper_u[seam..]);
        });
    }

    fn band(
        &self,
        top: usize,
        (x, u): (&mut [f64], &mut [f64]),
        above: &[f64],
        (first, last): (&mut [f64], &mut [f64]),
    ) {
        let length = self.grid.row_length();
        with_scratch([length, length, self.grid.width], |[mut previous, mut current, scales]| {
            vectorised(
                #[inline(always)]
                || {
                    for (row, x) in x.chunks_exact_mut(length).enumerate() {
                        let (done, here) = u.split_at_mut(row * 2 * length);
                        let over = &mut done[row.saturating_sub(1) * 2 * length..];
                        let old = if row == 0 { above } else { &*over };
                        self.grid.adjoint_row(top + row, old, &here[..2 * length], current);
                        self.primal_row(&self.noisy[(top + row) * length..][..length], x, current);
                        if row == 0 {
                            first.copy_from_slice(current);
                        } else {
                            self.dual_row((previous, current), over, scales);
                        }
                        std::mem::swap(&mut previous, &mut current);
                    }
                    last.copy_from_slice(previous);
                },
            );
        });
    }

    fn seam(&self, rows: (&[f64], &[f64]), u: &mut [f64]) {
        with_scratch([self.grid.width], |[scales]| self.dual_row(rows, u, scales));
    }

    /// `buffer` comes with a row of K'u, and leaves with the extrapolated row.
    #[inline(always)]
    fn primal_row(&self, noisy: &[f64], x: &mut [f64], buffer: &mut [f64]) {
        let PrimalDualSteps { primal, extrapolation, .. } = self.steps;
        let damping = 1.0 / (1.0 + primal * self.weight);
        for ((x, buffer), &noisy) in x.iter_mut().zip(buffer).zip(noisy) {
            let next = noisy + damping * (*x - primal * *buffer - noisy);
            *buffer = next + extrapolation * (next - *x);
            *x = next;
        }
    }

    #[inline(always)]
    fn dual_row(&self, rows: (&[f64], &[f64]), u: &mut [f64], scales: &mut [f64]) {
        differences::<true>(self.grid, rows, self.steps.dual, u, scales);
        scales.iter_mut().for_each(|square| *square = 1.0 / at_least(*square, 1.0).sqrt());
        scale_lines(u, scales);
    }
}

/// Sets `field` to a row of Kx, or adds `step` times that row to it, and `squares` to the squared
/// norm of the result at each pixel.
#[inline(always)]
fn differences<const ADD: bool>(
    grid: &ImageGradient,
    (row, below): (&[f64], &[f64]),
    step: f64,
    field: &mut [f64],
    squares: &mut [f64],
) {
    let width = grid.width;
    squares.fill(0.0);
    for (channel, field) in field.chunks_exact_mut(2 * width).enumerate() {
        let (down, right) = field.split_at_mut(width);
        let (line, below) = (&row[channel * width..][..width], &below[channel * width..][..width]);
        // Whole vectors up to the last one, which is read from a copy with its end repeated.
        let whole = (width - 1) / LANES * LANES;
        let mut next = [line[width - 1]; LANES];
        for (next, &value) in next.iter_mut().zip(&line[whole + 1..]) {
            *next = value;
        }
        for (start, end, next) in [(0, whole, &line[1..]), (whole, width, &next[..])] {
            let lines = [&line[start..end], &below[start..end], &next[..end - start]];
            let outputs = [&mut down[start..end], &mut right[start..end], &mut squares[start..end]];
            differences_of::<ADD>(lines, step, outputs);
        }
    }
}

#[inline(always)]
fn differences_of<const ADD: bool>(
    [line, below, next]: [&[f64]; 3],
    step: f64,
    [down, right, squares]: [&mut [f64]; 3],
) {
    for j in 0..line.len() {
        let (mut vertical, mut horizontal) = (below[j] - line[j], next[j] - line[j]);
        if ADD {
            (vertical, horizontal) = (down[j] + step * vertical, right[j] + step * horizontal);
        }
        (down[j], right[j]) = (vertical, horizontal);
        squares[j] += vertical * vertical + horizontal * horizontal;
    }
}

#[inline(always)]
fn scale_lines(field: &mut [f64], scales: &[f64]) {
    for line in field.chunks_exact_mut(scales.len()) {
        line.iter_mut().zip(scales).for_each(|(entry, scale)| *entry *= scale);
    }
}

#[inline(always)]
fn row_sum(terms: &[f64]) -> f64 {
    let (chunks, rest) = terms.as_chunks::<LANES>();
    let mut lanes = [0.0; LANES];
    for chunk in chunks {
        lanes.iter_mut().zip(chunk).for_each(|(lane, term)| *lane += term);
    }
    add_lanes(std::hint::black_box(lanes)) + rest.iter().sum::<f64>()
}
