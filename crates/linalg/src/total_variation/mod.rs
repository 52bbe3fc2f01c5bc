//! Fused kernels for isotropic total variation, TV(x) = the sum over pixels of |(Kx)_pixel|.
//!
//! Each makes one pass over the picture, and Kx stays in registers. The channels of a pixel share
//! one norm. Tests hold the kernels to the plain composition of [`crate::ImageGradient`] and a norm.

mod primal_dual;
mod row;
mod single;

pub use primal_dual::PrimalDualSteps;
pub use row::TotalVariation;
pub use single::{Estimate, Single};

use crate::simd::vectorised;
use crate::vector::at_least;
use crate::{Operator, with_scratch};
use row::{Field, Rows};

impl TotalVariation {
    /// TV(x)
    pub fn value(&self, x: &[f64]) -> f64 {
        self.over_rows(
            x,
            #[inline(always)]
            |_, rows| self.row(rows, Field::None, |square| (0.0, square.sqrt())),
        )
    }

    /// The Huber smoothing of TV with parameter `smoothing`, and its gradient if asked for.
    pub fn huber(&self, smoothing: f64, x: &[f64], gradient: Option<&mut [f64]>) -> f64 {
        let inverse = 1.0 / smoothing;
        let term = move |norm: f64| {
            if norm < smoothing { 0.5 * inverse * norm * norm } else { norm - 0.5 * smoothing }
        };
        let Some(gradient) = gradient else {
            return self.over_rows(
                x,
                #[inline(always)]
                |_, rows| self.row(rows, Field::None, move |square| (0.0, term(square.sqrt()))),
            );
        };
        let length = self.grid.row_length();
        with_scratch([2 * length; 2], |[mut above, mut field]| {
            above.fill(0.0);
            self.over_rows(
                x,
                #[inline(always)]
                |index, rows| {
                    let total = self.row(rows, Field::Set(field), move |square| {
                        let norm = square.sqrt();
                        (1.0 / at_least(norm, smoothing), term(norm))
                    });
                    let out = &mut gradient[index * length..][..length];
                    self.grid.adjoint_row(index, above, field, out);
                    std::mem::swap(&mut above, &mut field);
                    total
                },
            )
        })
    }

    /// The sum of `visit` over the rows of `x`.
    #[inline(always)]
    fn over_rows(&self, x: &[f64], mut visit: impl FnMut(usize, Rows) -> f64) -> f64 {
        assert_eq!(x.len(), self.grid.columns());
        let (length, last) = (self.grid.row_length(), self.grid.height - 1);
        with_scratch([length + 1], |[padded]| {
            padded[..length].copy_from_slice(&x[last * length..]);
            padded[length] = 0.0;
            vectorised(
                #[inline(always)]
                || {
                    let mut total = 0.0;
                    for index in 0..=last {
                        let (row, below) = match index < last {
                            true => (&x[index * length..], &x[(index + 1) * length..]),
                            false => (&*padded, &*padded),
                        };
                        total += visit(index, Rows { row, below });
                    }
                    total
                },
            )
        })
    }
}
