//! The products of a dense matrix.

use crate::simd::vectorised;
use crate::sweep::{LANES, add_lanes};
use crate::threads::Sharing;
use crate::{Dense, Operator, update};

/// Lines that one inner loop reads together.
const GROUP: usize = 4;
/// The most entries other than 0 for which a product picks out their columns.
const MOST_USED: usize = 512;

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
                    false => {
                        out.fill(0.0);
                        combine(&lines[first..], self.stride, input, out);
                    }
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

/// out += the sum of weights[k] times line k
#[inline(always)]
fn combine(lines: &[f64], stride: usize, weights: &[f64], out: &mut [f64]) {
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

    fn dense(&self) -> Option<&Dense> {
        Some(self)
    }

    /// Only zeros are left out of the sums, so the bits are those of `apply`.
    fn apply_sparse(&self, x: &[f64], out: &mut [f64]) {
        let (mut used, mut count) = ([0; MOST_USED], 0);
        for at in (0..x.len()).filter(|&at| x[at] != 0.0) {
            if count == MOST_USED.min(x.len() / 16) {
                return self.apply(x, out);
            }
            used[count] = at;
            count += 1;
        }
        if self.lines_are_rows {
            for (row, out) in out.iter_mut().enumerate() {
                let (line, mut lanes) = (self.line(row), [0.0; LANES]);
                used[..count].iter().for_each(|&at| lanes[at % LANES] += line[at] * x[at]);
                *out = add_lanes(lanes);
            }
            return;
        }
        out.fill(0.0);
        for group in used[..count].chunk_by(|a, b| a / GROUP == b / GROUP) {
            let first = group[0] / GROUP * GROUP;
            let weights = &x[first..x.len().min(first + GROUP)];
            vectorised(
                #[inline(always)]
                || combine(&self.memory[first * self.stride..], self.stride, weights, out),
            );
        }
    }

    /// Each is summed in the order of the rows, as the default does.
    fn column_squares(&self) -> Option<Vec<f64>> {
        let mut squares = vec![0.0; self.columns];
        if self.lines_are_rows {
            (0..self.rows)
                .for_each(|row| update(&mut squares, [self.line(row)], |sum, [a]| sum + a * a));
            return Some(squares);
        }
        for (group, out) in squares.chunks_mut(GROUP).enumerate() {
            let [a, b, c, d] = [0, 1, 2, 3].map(|k| self.line(group * GROUP + k % out.len()));
            let mut sums = [0.0; GROUP];
            for ((a, b), (c, d)) in a.iter().zip(b).zip(c.iter().zip(d)) {
                sums = [sums[0] + a * a, sums[1] + b * b, sums[2] + c * c, sums[3] + d * d];
            }
            out.copy_from_slice(&sums[..out.len()]);
        }
        Some(squares)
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
