//! Convolution with a kernel of odd sides: the result has the size of the picture, which is zero
//! outside. This is SciPy's `convolve2d(x, kernel, "same")`, on each channel.
//!
//! A kernel of rank one takes two thin passes, a small one is applied tap by tap, and a large one
//! goes through the Fourier transform.

mod direct;
mod fourier;
mod separable;
mod taps;

use crate::operator::lanczos_memory;
use crate::{Operator, memory::NUMBER};
use direct::Direct;
use fourier::Fourier;
use separable::Separable;
use taps::{Tap, Taps};

/// A convolution of pictures of one shape, whose pixels keep their channels together.
pub struct Convolution {
    taps: Taps,
    way: Way,
}

enum Way {
    Direct(Direct),
    Separable(Separable),
    Fourier(Fourier),
}

impl Convolution {
    /// For the height, width and channels in `shape`. The kernel goes row by row.
    ///
    /// # Panics
    /// If a side of the kernel is even.
    pub fn new(shape: [usize; 3], kernel: &[f64], kernel_width: usize) -> Self {
        let kernel_height = kernel.len() / kernel_width;
        assert!(kernel_height % 2 == 1 && kernel_width % 2 == 1, "the sides must be odd");
        let taps = Taps::new(shape, kernel, kernel_width);
        let (cost, way) = match Separable::new(shape, kernel, kernel_width) {
            Some(thin) => (thin.cost(), Way::Separable(thin)),
            None => (taps.list.len() as f64, Way::Direct(Direct::new(&taps))),
        };
        let way = if Fourier::cost(&taps) < cost { Way::Fourier(Fourier::new(&taps)) } else { way };
        Self { taps, way }
    }

    /// `direct`, `separable` or `fourier`.
    pub fn way(&self) -> &'static str {
        match self.way {
            Way::Direct(_) => "direct",
            Way::Separable(_) => "separable",
            Way::Fourier(_) => "fourier",
        }
    }

    /// The adjoint is the convolution with the `mirrored` kernel.
    fn convolve(&self, mirrored: bool, x: &[f64], out: &mut [f64]) {
        assert_eq!((x.len(), out.len()), (self.rows(), self.rows()));
        match &self.way {
            Way::Direct(direct) => direct.convolve(mirrored, x, out),
            Way::Separable(thin) => thin.convolve(mirrored, x, out),
            Way::Fourier(fourier) => fourier.convolve(mirrored, x, out),
        }
    }
}

impl Operator for Convolution {
    fn rows(&self) -> usize {
        self.taps.shape.iter().product()
    }

    fn columns(&self) -> usize {
        self.rows()
    }

    fn apply(&self, x: &[f64], out: &mut [f64]) {
        self.convolve(false, x, out);
    }

    fn adjoint(&self, u: &[f64], out: &mut [f64]) {
        self.convolve(true, u, out);
    }

    fn spell_out(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        let [height, width, channels] = self.taps.shape;
        for at in 0..self.rows() {
            let (i, j) = (at / channels / width, at / channels % width);
            for &Tap { down, right, weight } in &self.taps.list {
                let (i, j) = (i.wrapping_add_signed(down), j.wrapping_add_signed(right));
                if i < height && j < width {
                    visit(at, (i * width + j) * channels + at % channels, weight);
                }
            }
        }
        true
    }

    /// The sum of a row, on the diagonal.
    fn magnitudes(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        let total = self.taps.list.iter().map(|tap| tap.weight.abs()).sum();
        (0..self.rows()).for_each(|at| visit(at, at, total));
        true
    }

    fn working_memory(&self) -> f64 {
        lanczos_memory(self) + 6.0 * NUMBER * self.rows() as f64
    }
}
