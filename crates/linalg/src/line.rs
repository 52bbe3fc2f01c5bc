//! One row or column of a stored matrix.
#![allow(unsafe_code)]

use crate::vector::add_scaled;
use crate::{Operand, sum, update};

/// The entries of a row or a column.
#[derive(Clone, Copy)]
pub struct Line<'a> {
    /// None if it has every entry. Each is below `length`.
    indices: Option<&'a [u32]>,
    values: &'a [f64],
    length: usize,
}

impl<'a> Line<'a> {
    /// A line with every entry.
    #[inline(always)]
    pub fn full(values: &'a [f64]) -> Self {
        Self { indices: None, values, length: values.len() }
    }

    /// # Safety
    /// Every index must be below `length`.
    #[inline(always)]
    pub(crate) unsafe fn sparse(indices: &'a [u32], values: &'a [f64], length: usize) -> Self {
        Self { indices: Some(indices), values, length }
    }

    /// The places of its entries, unless it has them all, and their values.
    #[inline(always)]
    pub fn parts(self) -> (Option<&'a [u32]>, &'a [f64]) {
        (self.indices, self.values)
    }

    /// Calls `visit` with the place and the value of each entry.
    #[inline(always)]
    pub fn each(self, mut visit: impl FnMut(usize, f64)) {
        match self.indices {
            None => self.values.iter().enumerate().for_each(|(at, &value)| visit(at, value)),
            Some(indices) => {
                indices.iter().zip(self.values).for_each(|(&at, &value)| visit(at as usize, value));
            }
        }
    }

    /// The sum of `term` of each entry and the entry of `x` in its place.
    #[inline(always)]
    pub fn sum(self, x: &[f64], term: impl Fn(f64, f64) -> f64 + Sync + Copy) -> f64 {
        let Some(indices) = self.indices else {
            return sum(x.len(), [self.values, x], move |[value, x]| term(value, x));
        };
        assert_eq!(x.len(), self.length);
        // SAFETY: every index is below the length.
        let read = |index: u32| unsafe { *x.get_unchecked(index as usize) };
        let ((index_groups, last_indices), (value_groups, last_values)) =
            (indices.as_chunks::<4>(), self.values.as_chunks::<4>());
        let mut sums = [0.0; 4];
        for (indices, values) in index_groups.iter().zip(value_groups) {
            for lane in 0..4 {
                sums[lane] += term(values[lane], read(indices[lane]));
            }
        }
        for (&index, &value) in last_indices.iter().zip(last_values) {
            sums[0] += term(value, read(index));
        }
        (sums[0] + sums[1]) + (sums[2] + sums[3])
    }

    /// The inner product with `x`.
    pub fn dot(self, x: &[f64]) -> f64 {
        self.sum(x, |value, x| value * x)
    }

    /// out += factor times the line
    #[inline(always)]
    pub fn add_to(self, factor: f64, out: &mut [f64]) {
        match self.indices {
            _ if factor == 0.0 => {}
            None => add_scaled(out, factor, self.values),
            Some(indices) => {
                assert_eq!(out.len(), self.length);
                for (&index, value) in indices.iter().zip(self.values) {
                    // SAFETY: every index is below the length.
                    unsafe { *out.get_unchecked_mut(index as usize) += factor * value };
                }
            }
        }
    }

    /// out += factor times the line times `weights`, entry by entry
    pub fn add_weighted(self, factor: f64, weights: Operand, out: &mut [f64]) {
        match (weights, self.indices) {
            (Operand::Constant(weight), _) => self.add_to(factor * weight, out),
            (Operand::Each(weights), None) => {
                update(out, [self.values, weights], move |out, [a, w]| out + factor * a * w);
            }
            (Operand::Each(weights), Some(indices)) => {
                assert_eq!((out.len(), weights.len()), (self.length, self.length));
                for (&index, value) in indices.iter().zip(self.values) {
                    let at = index as usize;
                    // SAFETY: every index is below the length.
                    unsafe {
                        *out.get_unchecked_mut(at) += factor * value * weights.get_unchecked(at)
                    };
                }
            }
        }
    }
}
