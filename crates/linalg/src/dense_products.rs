//! The products of a dense matrix.

use crate::simd::vectorised;
use crate::sweep::{LANES, add_lanes};
use crate::threads::Sharing;
use crate::{Dense, Operator};

/// Lines that one inner loop reads together.
const GROUP: usize = 4;

impl Dense {
    fn multiply(&self, along_lines: bool, input: &[f64], out: &mut [f64]) {
        let (lines, sharing) = (&self.memory[..], Sharing::of(self.memory.len()));
        let parts = if sharing.is_on() { rayon::current_num_threads() } else { 1 };
        let size = out.len().div_ceil(parts).next_multiple_of(LANES);
        let part = |first: usize, out: &mut [f64]| {
            vectorised(
                #[inline(always)]
                || match along_lines {
                    true => dots(&lines[first * self.stride..], self.stride, input, out),
                    false => combine(&lines[first..], self.stride, input, out),
                },
            );
        };
        if sharing.is_on() {
            use rayon::prelude::*;
            out.par_chunks_mut(size).enumerate().for_each(|(k, out)| part(k * size, out));
        } else {
            part(0, out);
        }
    }
}

/// out[k] = <line k, x>
#[inline(always)]
fn dots(lines: &[f64], stride: usize, x: &[f64], out: &mut [f64]) {
    let (groups, rest) = out.as_chunks_mut::<GROUP>();
    let done = groups.len() * GROUP;
    for (k, group) in groups.iter_mut().enumerate() {
        *group = dots_of(&lines[k * GROUP * stride..], stride, x);
    }
    for (k, single) in rest.iter_mut().enumerate() {
        [*single] = dots_of(&lines[(done + k) * stride..], stride, x);
    }
}

#[inline(always)]
#[allow(clippy::needless_range_loop)] // Plain indices are what the vectoriser follows.
fn dots_of<const N: usize>(lines: &[f64], stride: usize, x: &[f64]) -> [f64; N] {
    let (chunks, rest) = x.as_chunks::<LANES>();
    let mut tail = [0.0; LANES];
    for lane in 0..LANES {
        tail[lane] = rest.get(lane).copied().unwrap_or(0.0);
    }
    let mut line: [&[[f64; LANES]]; N] = [&[]; N];
    for k in 0..N {
        line[k] = &lines[k * stride..][..stride].as_chunks().0[..chunks.len()];
    }
    let mut lanes = [[0.0; LANES]; N];
    for at in 0..chunks.len() {
        for k in 0..N {
            for lane in 0..LANES {
                lanes[k][lane] += line[k][at][lane] * chunks[at][lane];
            }
        }
    }
    if !rest.is_empty() {
        for k in 0..N {
            let last = &lines[k * stride + chunks.len() * LANES..][..LANES];
            for lane in 0..LANES {
                lanes[k][lane] += last[lane] * tail[lane];
            }
        }
    }
    // Hiding the lanes from the optimiser keeps it from reordering them inside the loop.
    let lanes = std::hint::black_box(lanes);
    let mut sums = [0.0; N];
    for k in 0..N {
        sums[k] = add_lanes(lanes[k]);
    }
    sums
}

/// out = the sum of weights[k] times line k
#[inline(always)]
fn combine(lines: &[f64], stride: usize, weights: &[f64], out: &mut [f64]) {
    out.fill(0.0);
    let length = out.len();
    let (groups, rest) = weights.as_chunks::<GROUP>();
    for (k, &[p, q, r, s]) in groups.iter().enumerate() {
        let line = |n: usize| &lines[(k * GROUP + n) * stride..][..length];
        let (a, b, c, d) = (line(0), line(1), line(2), line(3));
        for at in 0..length {
            out[at] += (p * a[at] + q * b[at]) + (r * c[at] + s * d[at]);
        }
    }
    for (k, weight) in rest.iter().enumerate() {
        let line = &lines[(groups.len() * GROUP + k) * stride..][..length];
        for (out, entry) in out.iter_mut().zip(line) {
            *out += weight * entry;
        }
    }
}

impl Operator for Dense {
    fn rows(&self) -> usize {
        self.rows
    }

    fn columns(&self) -> usize {
        self.columns
    }

    fn apply(&self, x: &[f64], out: &mut [f64]) {
        assert_eq!((x.len(), out.len()), (self.columns, self.rows));
        self.multiply(self.lines_are_rows, x, out);
    }

    fn adjoint(&self, u: &[f64], out: &mut [f64]) {
        assert_eq!((u.len(), out.len()), (self.rows, self.columns));
        self.multiply(!self.lines_are_rows, u, out);
    }

    fn dense_rows(&self) -> Option<&Dense> {
        self.lines_are_rows.then_some(self)
    }

    fn entries(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        for row in 0..self.rows {
            for column in 0..self.columns {
                visit(row, column, self.get(row, column));
            }
        }
        true
    }
}
