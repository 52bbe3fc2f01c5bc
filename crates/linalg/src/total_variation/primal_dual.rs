//! One Chambolle-Pock iteration on TV(x) + (weight / 2) |x - noisy|^2, in place:
//!
//! ```text
//! x+ = prox(x - tau K'u);   u+ = project(u + sigma K (x+ + theta (x+ - x)))
//! ```
//!
//! The dual update follows one row behind the primal one. Threads take bands of rows, and the dual
//! row between two bands is updated when both are done.

use super::row::{Field, Rows, TotalVariation};
use crate::simd::vectorised;
use crate::threads::Sharing;
use crate::vector::at_least;
use crate::{Operator, with_scratch};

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

impl TotalVariation {
    /// One Chambolle-Pock iteration on TV(x) + (weight / 2) |x - noisy|^2: the primal step, then
    /// the dual one.
    pub fn primal_dual(
        &self,
        (weight, noisy): (f64, &[f64]),
        steps: PrimalDualSteps,
        x: &mut [f64],
        u: &mut [f64],
    ) {
        let (grid, length) = (&self.grid, self.grid.row_length());
        assert_eq!((x.len(), noisy.len(), u.len()), (grid.columns(), grid.columns(), grid.rows()));
        let sharing = Sharing::of(u.len());
        let bands = if sharing.is_on() { rayon::current_num_threads() } else { 1 };
        let iteration = Iteration { kernels: self, weight, noisy, steps, sharing, length };
        with_scratch([2 * length, length + 1, length + 1], |[above, first, last]| {
            above.fill(0.0);
            iteration.bands(bands, 0, (x, u), above, (first, last));
            iteration.dual_row(last, last, &mut u[(grid.height - 1) * 2 * length..]);
        });
    }
}

struct Iteration<'a> {
    kernels: &'a TotalVariation,
    weight: f64,
    noisy: &'a [f64],
    steps: PrimalDualSteps,
    sharing: Sharing,
    /// The numbers in a row of x. A buffer for an extrapolated row has one more, a zero.
    length: usize,
}

impl Iteration<'_> {
    /// Updates the rows from `top` on, except the last row of u, which waits for the row below.
    /// `above` is the old row of u over them. `first` and `last` receive their extrapolated ends.
    fn bands(
        &self,
        count: usize,
        top: usize,
        (x, u): (&mut [f64], &mut [f64]),
        above: &[f64],
        (first, last): (&mut [f64], &mut [f64]),
    ) {
        let length = self.length;
        let upper_rows = x.len() / length * (count / 2) / count;
        if upper_rows == 0 {
            return self.band(top, (x, u), above, (first, last));
        }
        let (upper_x, lower_x) = x.split_at_mut(upper_rows * length);
        let (upper_u, lower_u) = u.split_at_mut(upper_rows * 2 * length);
        let seam = upper_u.len() - 2 * length;
        with_scratch([2 * length, length + 1, length + 1], |[old, over, under]| {
            old.copy_from_slice(&upper_u[seam..]);
            let (rest, middle) = (count - count / 2, top + upper_rows);
            self.sharing.join(
                || self.bands(count / 2, top, (upper_x, upper_u), above, (first, over)),
                || self.bands(rest, middle, (lower_x, lower_u), old, (under, last)),
            );
            self.dual_row(over, under, &mut upper_u[seam..]);
        });
    }

    fn band(
        &self,
        top: usize,
        (x, u): (&mut [f64], &mut [f64]),
        above: &[f64],
        (first, last): (&mut [f64], &mut [f64]),
    ) {
        let length = self.length;
        with_scratch([length + 1; 2], |[mut previous, mut current]| {
            (previous[length], current[length]) = (0.0, 0.0);
            for (row, x) in x.chunks_exact_mut(length).enumerate() {
                let (done, here) = u.split_at_mut(row * 2 * length);
                let over = &mut done[row.saturating_sub(1) * 2 * length..];
                self.primal_row(top + row, (if row == 0 { above } else { over }, here), x, current);
                if row == 0 {
                    first.copy_from_slice(current);
                } else {
                    self.dual_row(previous, current, over);
                }
                std::mem::swap(&mut previous, &mut current);
            }
            last.copy_from_slice(previous);
        });
    }

    fn primal_row(
        &self,
        index: usize,
        (above, here): (&[f64], &[f64]),
        x: &mut [f64],
        extrapolated: &mut [f64],
    ) {
        let PrimalDualSteps { primal, extrapolation, .. } = self.steps;
        let damping = 1.0 / (1.0 + primal * self.weight);
        let noisy = &self.noisy[index * self.length..][..self.length];
        vectorised(
            #[inline(always)]
            move || {
                self.kernels.grid.adjoint_row(index, above, here, extrapolated);
                for ((x, slot), &noisy) in x.iter_mut().zip(extrapolated).zip(noisy) {
                    let next = noisy + damping * (*x - primal * *slot - noisy);
                    *slot = next + extrapolation * (next - *x);
                    *x = next;
                }
            },
        );
    }

    fn dual_row(&self, row: &[f64], below: &[f64], u: &mut [f64]) {
        let field = Field::Add(self.steps.dual, u);
        let project = |square| (1.0 / at_least(square, 1.0).sqrt(), 0.0);
        vectorised(
            #[inline(always)]
            move || self.kernels.row(Rows { row, below }, field, project),
        );
    }
}
