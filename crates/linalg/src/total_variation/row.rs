//! The loop that every total variation kernel shares: one row of Kx and its norms.

use crate::sweep::block;
use crate::{ImageGradient, Operand};

/// A row of the picture and the row below it. `row` is followed by at least one finite number,
/// which lets the last pixel be handled like the others.
#[derive(Clone, Copy)]
pub(super) struct Rows<'a> {
    pub(super) row: &'a [f64],
    pub(super) below: &'a [f64],
}

/// What becomes of the row of Kx.
pub(super) enum Field<'a> {
    /// Only its norms are used.
    None,
    /// It is scaled and stored.
    Set(&'a mut [f64]),
    /// This multiple of it is added to what is stored, and the sum is scaled.
    Add(f64, &'a mut [f64]),
}

/// The kernels for grey or three-colour pictures of one shape.
#[derive(Clone, Debug)]
pub struct TotalVariation {
    pub(super) grid: ImageGradient,
    /// 1 for each pixel of a line that has a neighbour to its right, and 0 for the last.
    inner: Vec<f64>,
}

impl TotalVariation {
    /// The kernels, if the picture has one channel or three.
    pub fn new(grid: ImageGradient) -> Option<Self> {
        let inner = (1..=grid.width).map(|next| f64::from(next < grid.width)).collect();
        matches!(grid.channels, 1 | 3).then_some(Self { grid, inner })
    }

    /// `pixel` turns a squared norm into a scale and a term. Returns the sum of the terms.
    #[inline(always)]
    pub(super) fn row(
        &self,
        rows: Rows,
        field: Field,
        pixel: impl Fn(f64) -> (f64, f64) + Copy,
    ) -> f64 {
        match (self.grid.channels, field) {
            (1, Field::None) => self.lines::<4, 0>(rows, None, &mut [], pixel),
            (_, Field::None) => self.lines::<10, 0>(rows, None, &mut [], pixel),
            (1, Field::Set(field)) => self.lines::<4, 2>(rows, None, field, pixel),
            (_, Field::Set(field)) => self.lines::<10, 6>(rows, None, field, pixel),
            (1, Field::Add(step, field)) => self.lines::<4, 2>(rows, Some(step), field, pixel),
            (_, Field::Add(step, field)) => self.lines::<10, 6>(rows, Some(step), field, pixel),
        }
    }

    /// Each channel reads its line, the line below and the line one pixel on, and writes two lines.
    /// The last input is the mask.
    #[inline(always)]
    fn lines<const I: usize, const O: usize>(
        &self,
        Rows { row, below }: Rows,
        step: Option<f64>,
        field: &mut [f64],
        pixel: impl Fn(f64) -> (f64, f64) + Copy,
    ) -> f64 {
        let (width, channels) = (self.grid.width, I / 3);
        let mut inputs = [Operand::Each(&self.inner); I];
        for channel in 0..channels {
            let start = channel * width;
            inputs[3 * channel] = Operand::Each(&row[start..][..width]);
            inputs[3 * channel + 1] = Operand::Each(&below[start..][..width]);
            inputs[3 * channel + 2] = Operand::Each(&row[start + 1..][..width]);
        }
        let mut lines = field.chunks_exact_mut(width);
        let outputs = std::array::from_fn(|_| lines.next().unwrap_or_default());
        block::<I, O, 1>(
            width,
            inputs,
            outputs,
            #[inline(always)]
            move |given, mut stored| {
                let mut square = 0.0;
                for channel in 0..I / 3 {
                    let (here, at) = (given[3 * channel], 2 * channel);
                    let mut down = given[3 * channel + 1] - here;
                    let mut right = given[I - 1] * (given[3 * channel + 2] - here);
                    if O > 0 {
                        if let Some(step) = step {
                            (down, right) =
                                (stored[at] + step * down, stored[at + 1] + step * right);
                        }
                        (stored[at], stored[at + 1]) = (down, right);
                    }
                    let both = down * down + right * right;
                    square = if channel == 0 { both } else { square + both };
                }
                let (scale, term) = pixel(square);
                for entry in &mut stored {
                    *entry *= scale;
                }
                (stored, [term])
            },
        )[0]
    }
}
