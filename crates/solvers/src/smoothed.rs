//! The smoothed problem that an inner method sees: a smooth part for each mu, and a prox.

use crate::Unsupported;
use crate::finite_sum::FiniteSum;
use smoothbench_linalg::Aligned;
use smoothbench_linalg::vector::blend;
use smoothbench_smoothers::Constants;

/// A point and its image under K. Combining points combines their images, which saves a product.
#[derive(Clone)]
pub(crate) struct Point {
    pub(crate) x: Aligned,
    /// Empty where a fused kernel recomputes it faster than memory delivers it.
    pub(crate) image: Aligned,
}

impl Point {
    /// `x`, with room for an image of this length.
    pub(crate) fn at(x: &[f64], length: usize) -> Self {
        Self { x: x.into(), image: Aligned::zeros(length) }
    }

    /// self = from + weight (toward - from)
    pub(crate) fn blend(&mut self, from: &Self, weight: f64, toward: &Self) {
        blend(&mut self.x, &from.x, weight, &toward.x);
        blend(&mut self.image, &from.image, weight, &toward.image);
    }

    pub(crate) fn copy_from(&mut self, other: &Self) {
        self.x.copy_from_slice(&other.x);
        self.image.copy_from_slice(&other.image);
    }
}

/// minimise smooth_mu(x) + simple(x)
pub(crate) trait Smoothed {
    /// Where to begin.
    fn start(&self) -> Point;

    /// The constants of the smooth part as a function of x.
    fn constants(&self) -> Constants;

    /// A Lipschitz constant of the smooth part's gradient.
    fn lipschitz(&self, smoothing: f64) -> f64;

    /// The simple part.
    fn simple(&self, x: &[f64]) -> f64;

    /// The weight of a term (ridge / 2) |x|^2 that the schedule has added to the simple part.
    fn ridge(&self) -> f64 {
        0.0
    }

    /// The problem as a sum over rows, without the ridge.
    fn finite_sum(&self) -> Result<&FiniteSum<'_>, Unsupported> {
        Err(Unsupported::new("this problem is not a sum over rows"))
    }

    /// The smooth part.
    fn value(&mut self, smoothing: f64, point: &Point) -> f64;

    /// Returns the smooth part and writes its gradient.
    fn gradient(&mut self, smoothing: f64, point: &Point, out: &mut [f64]) -> f64;

    /// out = prox of step simple at (from - step direction)
    fn descend(&self, step: f64, from: &[f64], direction: &[f64], out: &mut Point);
}
