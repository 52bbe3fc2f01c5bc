//! One term of a sum, as its author states it.

use super::array::Array;
use super::kind::Kind;
use sprs::CsMatI;
use std::sync::Arc;

/// weight * function(z), with z = operator x - shift.
///
/// The defaults are 1, the identity and 0. Operators apply in the order in which they are given.
/// Nothing is checked before [`Composite::problem`](super::Composite::problem).
#[derive(Clone, Debug)]
#[must_use]
pub struct Term {
    pub(super) kind: Kind,
    pub(super) weight: f64,
    pub(super) mean: bool,
    pub(super) links: Vec<Link>,
    pub(super) shift: Shift,
}

/// One operator of a term.
#[derive(Clone, Debug)]
pub(super) enum Link {
    Dense(Array),
    Sparse(Arc<CsMatI<f64, u32>>),
    /// Rows that are multiplied by their labels, as +1 and -1.
    Labelled(Arc<CsMatI<f64, u32>>, Array),
    Difference {
        order: usize,
        axis: Option<usize>,
    },
    Convolution(Array),
    Mask(Array),
}

#[derive(Clone, Debug)]
pub(super) enum Shift {
    Constant(f64),
    Given(Array),
    /// The operator times `truth`, spoilt by draws from the seed.
    Observed {
        truth: Array,
        noise: f64,
        outliers: f64,
        seed: u64,
    },
}

impl Term {
    /// A term with this function.
    #[doc(hidden)]
    pub fn of(kind: Kind) -> Self {
        Self { kind, weight: 1.0, mean: false, links: Vec::new(), shift: Shift::Constant(0.0) }
    }

    /// |z|^2 / 2
    pub fn squared() -> Self {
        Self::of(Kind::Squared)
    }

    /// The sum of |z_i|.
    pub fn l1() -> Self {
        Self::of(Kind::L1)
    }

    /// The Euclidean norm.
    pub fn l2() -> Self {
        Self::of(Kind::L2)
    }

    /// The largest |z_i|.
    pub fn linf() -> Self {
        Self::of(Kind::Linf)
    }

    /// The largest entry.
    pub fn max() -> Self {
        Self::of(Kind::Max)
    }

    /// The sum of z^2 / (2 width) where |z| <= width, and |z| - width / 2 elsewhere.
    pub fn huber(width: f64) -> Self {
        Self::of(Kind::Huber(width))
    }

    /// The sum of max(0, 1 - z).
    pub fn hinge() -> Self {
        Self::of(Kind::Hinge)
    }

    /// The sum of log(1 + exp(-z)).
    pub fn logistic() -> Self {
        Self::of(Kind::Logistic)
    }

    /// The sum of max(-level z, (1 - level) z).
    pub fn quantile(level: f64) -> Self {
        Self::of(Kind::Quantile(level))
    }

    /// The sum of the Euclidean norms of each `size` consecutive entries.
    pub fn group(size: usize) -> Self {
        Self::of(Kind::Group(size))
    }

    /// The sum of the singular values of z, which must have the shape of x.
    pub fn nuclear() -> Self {
        Self::of(Kind::Nuclear)
    }

    /// The isotropic total variation of z, which must have the shape of x.
    pub fn total_variation() -> Self {
        Self::of(Kind::TotalVariation)
    }

    /// The constraint lower <= x <= upper, in every entry. One bound may be infinite.
    pub fn between(lower: f64, upper: f64) -> Self {
        Self::of(Kind::Box(lower, upper))
    }

    /// The constraint that no entry of x is negative, and their sum is 1.
    pub fn simplex() -> Self {
        Self::of(Kind::Simplex)
    }

    /// Multiplies the term. A weight of 0 leaves it out.
    pub fn weight(self, weight: f64) -> Self {
        Self { weight, ..self }
    }

    /// Also divides the term by the length of z.
    pub fn mean(self) -> Self {
        Self { mean: true, ..self }
    }

    /// Subtracts these numbers, after the operators.
    pub fn shift(self, shift: impl Into<Array>) -> Self {
        Self { shift: Shift::Given(shift.into()), ..self }
    }

    /// Subtracts this number from every entry.
    #[doc(hidden)]
    pub fn shift_all(self, shift: f64) -> Self {
        Self { shift: Shift::Constant(shift), ..self }
    }

    /// Subtracts what the operators make of `truth`, with normal noise and a share of outliers.
    #[doc(hidden)]
    pub fn observing(self, truth: Array, noise: f64, outliers: f64, seed: u64) -> Self {
        Self { shift: Shift::Observed { truth, noise, outliers, seed }, ..self }
    }

    /// Applies a dense matrix.
    pub fn matrix(self, matrix: Array) -> Self {
        self.then(Link::Dense(matrix))
    }

    /// Applies a sparse matrix.
    pub fn sparse(self, matrix: impl Into<Arc<CsMatI<f64, u32>>>) -> Self {
        self.then(Link::Sparse(matrix.into()))
    }

    /// Applies the rows of a table. Under a hinge or logistic loss they are multiplied by their
    /// labels, the larger as +1 and the other as -1. Otherwise the labels are the shift.
    pub fn data(self, rows: impl Into<Arc<CsMatI<f64, u32>>>, labels: impl Into<Array>) -> Self {
        match self.kind.classifies() {
            true => self.then(Link::Labelled(rows.into(), labels.into())),
            false => self.sparse(rows).shift(labels),
        }
    }

    /// Takes differences of this order along a vector.
    pub fn difference(self, order: usize) -> Self {
        self.then(Link::Difference { order, axis: None })
    }

    /// Takes differences of this order along an axis, counted from 0.
    pub fn difference_along(self, axis: usize, order: usize) -> Self {
        self.then(Link::Difference { order, axis: Some(axis) })
    }

    /// Convolves with a kernel of odd sides. The size stays, and the outside counts as zero.
    pub fn convolution(self, kernel: impl Into<Array>) -> Self {
        self.then(Link::Convolution(kernel.into()))
    }

    /// Multiplies entry by entry.
    pub fn mask(self, mask: impl Into<Array>) -> Self {
        self.then(Link::Mask(mask.into()))
    }

    fn then(mut self, link: Link) -> Self {
        self.links.push(link);
        self
    }

    /// Whether its z is x, but for a shift.
    pub(super) fn is_of_x(&self) -> bool {
        self.links.is_empty() && self.kind != Kind::TotalVariation
    }

    /// Whether its operator is one stored matrix.
    pub(super) fn is_stored(&self) -> bool {
        matches!(&self.links[..], [only] if only.sides().is_some())
            && self.kind != Kind::TotalVariation
    }

    pub(super) fn is_shifted(&self) -> bool {
        !matches!(self.shift, Shift::Constant(0.0))
    }
}

impl Link {
    /// The rows and the columns, if it is a matrix.
    pub(super) fn sides(&self) -> Option<(usize, usize)> {
        match self {
            Self::Dense(matrix) => match *matrix.shape() {
                [rows, columns] => Some((rows, columns)),
                _ => Some((1, matrix.values().len())),
            },
            Self::Sparse(matrix) | Self::Labelled(matrix, _) => Some(matrix.shape()),
            _ => None,
        }
    }
}
