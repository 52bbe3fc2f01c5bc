//! The discrete gradient of a picture: forward differences, zero past the last row and column.

use crate::simd::vectorised;
use crate::{Operator, with_scratch};

/// The gradient of a picture with one or more channels.
///
/// A picture is stored row by row, and each row channel by channel. Its gradient has two lines of
/// `width` numbers for each such line: the differences downward, then those to the right.
#[derive(Clone, Copy, Debug)]
pub struct ImageGradient {
    pub(crate) height: usize,
    pub(crate) width: usize,
    pub(crate) channels: usize,
}

impl ImageGradient {
    /// # Panics
    /// If a size is zero.
    pub fn new(height: usize, width: usize, channels: usize) -> Self {
        assert!(height > 0 && width > 0 && channels > 0, "a picture cannot be empty");
        Self { height, width, channels }
    }

    /// The numbers in one row of the picture.
    #[inline(always)]
    pub(crate) fn row_length(&self) -> usize {
        self.width * self.channels
    }

    /// Row `index` of `x`, and the row below it. The last row is its own neighbour.
    #[inline(always)]
    fn row_and_below<'a>(&self, x: &'a [f64], index: usize) -> (&'a [f64], &'a [f64]) {
        let length = self.row_length();
        let below = (index + 1).min(self.height - 1);
        (&x[index * length..][..length], &x[below * length..][..length])
    }

    /// One row of K'u, from that row of u and the one above it.
    #[inline(always)]
    pub(crate) fn adjoint_row(&self, index: usize, above: &[f64], here: &[f64], out: &mut [f64]) {
        let width = self.width;
        // The first row has nothing above it, and K never fills the last row's downward line.
        let from_above = if index > 0 { 1.0 } else { 0.0 };
        let from_here = if index + 1 < self.height { 1.0 } else { 0.0 };
        for channel in 0..self.channels {
            let out = &mut out[channel * width..][..width];
            let up = &above[2 * channel * width..][..width];
            let (down, right) = here[2 * channel * width..][..2 * width].split_at(width);
            // Whole lines first, so that the loop has no remainder; then the two ends.
            let left = &here[(2 * channel + 1) * width - 1..][..width];
            let right = &right[..width];
            for j in 0..width {
                out[j] = (from_above * up[j] - from_here * down[j]) + (left[j] - right[j]);
            }
            for j in [0, width - 1] {
                let left = if j > 0 { left[j] } else { 0.0 };
                let right = if j + 1 < width { right[j] } else { 0.0 };
                out[j] = (from_above * up[j] - from_here * down[j]) + (left - right);
            }
        }
    }
}

impl Operator for ImageGradient {
    fn rows(&self) -> usize {
        2 * self.columns()
    }

    fn columns(&self) -> usize {
        self.height * self.row_length()
    }

    fn apply(&self, x: &[f64], out: &mut [f64]) {
        assert_eq!((x.len(), out.len()), (self.columns(), self.rows()));
        let width = self.width;
        vectorised(
            #[inline(always)]
            || {
                for (index, out) in out.chunks_exact_mut(2 * self.row_length()).enumerate() {
                    let (row, below) = self.row_and_below(x, index);
                    for (channel, out) in out.chunks_exact_mut(2 * width).enumerate() {
                        let line = &row[channel * width..][..width];
                        let below = &below[channel * width..][..width];
                        let (down, right) = out.split_at_mut(width);
                        for j in 0..width {
                            down[j] = below[j] - line[j];
                        }
                        for (right, pair) in right.iter_mut().zip(line.windows(2)) {
                            *right = pair[1] - pair[0];
                        }
                        right[width - 1] = 0.0;
                    }
                }
            },
        );
    }

    fn adjoint(&self, u: &[f64], out: &mut [f64]) {
        assert_eq!((u.len(), out.len()), (self.rows(), self.columns()));
        let length = 2 * self.row_length();
        vectorised(
            #[inline(always)]
            || {
                for (index, out) in out.chunks_exact_mut(self.row_length()).enumerate() {
                    let above = &u[index.saturating_sub(1) * length..][..length];
                    self.adjoint_row(index, above, &u[index * length..][..length], out);
                }
            },
        );
    }

    fn add_adjoint(&self, u: &[f64], out: &mut [f64]) {
        assert_eq!((u.len(), out.len()), (self.rows(), self.columns()));
        let length = 2 * self.row_length();
        with_scratch([self.row_length()], |[row]| {
            vectorised(
                #[inline(always)]
                || {
                    for (index, out) in out.chunks_exact_mut(row.len()).enumerate() {
                        let above = &u[index.saturating_sub(1) * length..][..length];
                        self.adjoint_row(index, above, &u[index * length..][..length], row);
                        out.iter_mut().zip(&*row).for_each(|(to, from)| *to += from);
                    }
                },
            );
        });
    }

    fn spell_out(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        for pixel in 0..self.columns() {
            let (line, place) = (pixel / self.width, pixel % self.width);
            let (down, below) = (2 * line * self.width + place, pixel + self.row_length());
            if below < self.columns() {
                visit(down, pixel, -1.0);
                visit(down, below, 1.0);
            }
            if place + 1 < self.width {
                visit(down + self.width, pixel, -1.0);
                visit(down + self.width, pixel + 1, 1.0);
            }
        }
        true
    }

    /// Exact: a path of n points has the largest Laplacian eigenvalue 2 + 2 cos(pi / n).
    fn norm(&self) -> f64 {
        let path = |points: usize| 2.0 + 2.0 * (std::f64::consts::PI / points as f64).cos();
        (path(self.height) + path(self.width)).sqrt()
    }

    fn working_memory(&self) -> f64 {
        0.0
    }
}
