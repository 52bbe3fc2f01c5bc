//! Differences of any order along one axis of an array, as NumPy's `diff` takes them.

use crate::Operator;
use crate::operator::lanczos_norm;
use crate::stencil::{Load, weigh};

/// From this length on, 2^order is the norm to five digits, which is all that Lanczos would find.
const LONG: usize = 2000;

/// (Kx)_i = the sum over j of (-1)^(k - j) C(k, j) x_(i + j)
#[derive(Clone, Debug)]
pub struct Difference {
    /// The array is `slabs` x `length` x `stride`, and the axis is the middle one.
    slabs: usize,
    length: usize,
    stride: usize,
    weights: Vec<f64>,
    /// The same with their offsets, for K and for its adjoint.
    loads: [Vec<Load>; 2],
}

impl Difference {
    /// # Panics
    /// Unless the axis exists and is longer than `order`.
    pub fn new(shape: &[usize], axis: usize, order: usize) -> Self {
        assert!(shape[axis] > order, "the axis is too short");
        let mut weights = vec![1.0];
        for _ in 0..order {
            let padded = [&[0.0], &weights[..], &[0.0]].concat();
            weights = padded.windows(2).map(|pair| pair[0] - pair[1]).collect();
        }
        let (slabs, stride) = (shape[..axis].iter().product(), shape[axis + 1..].iter().product());
        let loads = [1, -1].map(|sign| {
            (0..).map(|j| sign * j * stride as isize).zip(weights.iter().copied()).collect()
        });
        Self { slabs, length: shape[axis], stride, weights, loads }
    }

    /// The entries of one slab of x, and of Kx.
    fn runs(&self) -> [usize; 2] {
        [self.length, self.length + 1 - self.weights.len()].map(|count| count * self.stride)
    }
}

impl Operator for Difference {
    fn rows(&self) -> usize {
        self.slabs * self.runs()[1]
    }

    fn columns(&self) -> usize {
        self.slabs * self.runs()[0]
    }

    fn apply(&self, x: &[f64], out: &mut [f64]) {
        assert_eq!((x.len(), out.len()), (self.columns(), self.rows()));
        let [long, short] = self.runs();
        for (x, out) in x.chunks_exact(long).zip(out.chunks_exact_mut(short)) {
            weigh(x, 0, &self.loads[0], out);
        }
    }

    fn adjoint(&self, u: &[f64], out: &mut [f64]) {
        assert_eq!((u.len(), out.len()), (self.rows(), self.columns()));
        let ([long, short], order) = (self.runs(), self.weights.len() - 1);
        let count = self.length - order;
        for (u, out) in u.chunks_exact(short).zip(out.chunks_exact_mut(long)) {
            // Near either end, a place is in fewer differences.
            let mut place = 0;
            while place < self.length {
                let end = if (order..count).contains(&place) { count } else { place + 1 };
                let loads = &self.loads[1][(place + 1).saturating_sub(count)..=place.min(order)];
                weigh(
                    u,
                    place * self.stride,
                    loads,
                    &mut out[place * self.stride..end * self.stride],
                );
                place = end;
            }
        }
    }

    /// That of one line.
    fn norm(&self) -> f64 {
        if self.length >= LONG {
            return self.weights.iter().map(|weight| weight.abs()).sum();
        }
        lanczos_norm(&Self::new(&[self.length], 0, self.weights.len() - 1))
    }

    fn spell_out(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        let [long, short] = self.runs();
        for row in 0..self.rows() {
            for (j, &weight) in self.weights.iter().enumerate() {
                visit(row, row / short * long + row % short + j * self.stride, weight);
            }
        }
        true
    }

    fn magnitudes(&self, visit: &mut dyn FnMut(usize, usize, f64)) -> bool {
        self.spell_out(visit)
    }
}
