//! One vectorised pass over several vectors, from a formula for a single coordinate.
//!
//! Sums run in eight interleaved lanes within a block, and pairwise between blocks.
#![allow(unsafe_code)]

use crate::simd::vectorised;
use crate::threads::Sharing;
use std::array::from_fn;

pub(crate) const LANES: usize = 8;
const BLOCK: usize = 1 << 13;

/// A vector that a kernel reads: a slice, or one number that stands for all its entries.
#[derive(Clone, Copy, Debug)]
pub enum Operand<'a> {
    /// The same number in every coordinate.
    Constant(f64),
    /// One number for each coordinate.
    Each(&'a [f64]),
}

impl<'a> From<&'a [f64]> for Operand<'a> {
    fn from(values: &'a [f64]) -> Self {
        Self::Each(values)
    }
}

impl Operand<'_> {
    /// The number in one coordinate.
    #[inline(always)]
    pub fn at(self, index: usize) -> f64 {
        match self {
            Self::Constant(value) => value,
            Self::Each(values) => values[index],
        }
    }

    /// Asks for one coordinate to be brought into the cache.
    #[doc(hidden)]
    #[inline(always)]
    pub fn prefetch(self, index: usize) {
        if let Self::Each(values) = self {
            crate::simd::prefetch(&values[index..=index]);
        }
    }

    /// Some consecutive coordinates.
    #[must_use]
    pub fn part(self, range: std::ops::Range<usize>) -> Self {
        match self {
            Self::Constant(_) => self,
            Self::Each(values) => Self::Each(&values[range]),
        }
    }
}

/// For each of `length` coordinates, gives `formula` the inputs and the outputs' old values. It
/// returns the outputs' new values and one term of each sum.
///
/// # Panics
/// If a slice has another length.
#[inline]
pub fn sweep<const I: usize, const O: usize, const S: usize>(
    length: usize,
    inputs: [Operand; I],
    outputs: [&mut [f64]; O],
    formula: impl Fn([f64; I], [f64; O]) -> ([f64; O], [f64; S]) + Sync + Copy,
) -> [f64; S] {
    check_lengths(length, &inputs, &outputs);
    split(length, inputs, outputs, &formula, Sharing::of(length))
}

#[inline(always)]
fn check_lengths(length: usize, inputs: &[Operand], outputs: &[&mut [f64]]) {
    for input in inputs {
        if let Operand::Each(values) = input {
            assert_eq!(values.len(), length, "an input has the wrong length");
        }
    }
    for output in outputs {
        assert_eq!(output.len(), length, "an output has the wrong length");
    }
}

fn split<const I: usize, const O: usize, const S: usize>(
    length: usize,
    inputs: [Operand; I],
    outputs: [&mut [f64]; O],
    formula: &(impl Fn([f64; I], [f64; O]) -> ([f64; O], [f64; S]) + Sync + Copy),
    sharing: Sharing,
) -> [f64; S] {
    if length <= BLOCK {
        return vectorised(
            #[inline(always)]
            || block(length, inputs, outputs, *formula),
        );
    }
    let middle = (length / 2).next_multiple_of(LANES);
    let mut tails = outputs;
    let heads = from_fn(|k| {
        let (head, tail) = std::mem::take(&mut tails[k]).split_at_mut(middle);
        tails[k] = tail;
        head
    });
    let (first, second) = sharing.join(
        || split(middle, inputs.map(|v| v.part(0..middle)), heads, formula, sharing),
        || split(length - middle, inputs.map(|v| v.part(middle..length)), tails, formula, sharing),
    );
    from_fn(|k| first[k] + second[k])
}

/// A sweep on one thread, for callers that are already vectorised.
#[inline(always)]
#[allow(clippy::needless_range_loop)] // Plain indices are what the vectoriser follows.
pub(crate) fn block<const I: usize, const O: usize, const S: usize>(
    length: usize,
    inputs: [Operand; I],
    mut outputs: [&mut [f64]; O],
    formula: impl Fn([f64; I], [f64; O]) -> ([f64; O], [f64; S]),
) -> [f64; S] {
    check_lengths(length, &inputs, &outputs);
    // A constant is read from eight copies of itself with its offset masked to zero, which keeps
    // branches out of the loop.
    let copies =
        inputs.map(|v| if let Operand::Constant(c) = v { [c; LANES] } else { [0.0; LANES] });
    let sources: [(*const f64, usize); I] = from_fn(|k| match inputs[k] {
        Operand::Constant(_) => (copies[k].as_ptr(), 0),
        Operand::Each(values) => (values.as_ptr(), usize::MAX),
    });
    let sinks: [*mut f64; O] = from_fn(|k| outputs[k].as_mut_ptr());
    let whole = length - length % LANES;
    let mut lanes = [[0.0; LANES]; S];
    let mut at = 0;
    while at < whole {
        let mut read = [[0.0; LANES]; I];
        let mut written = [[0.0; LANES]; O];
        for k in 0..I {
            // SAFETY: at + LANES <= length, and a constant's offset is 0.
            read[k] = unsafe { sources[k].0.add(at & sources[k].1).cast::<[f64; LANES]>().read() };
        }
        for k in 0..O {
            // SAFETY: at + LANES <= length.
            written[k] = unsafe { sinks[k].add(at).cast::<[f64; LANES]>().read() };
        }
        macro_rules! each_lane {
            ($($lane:literal)*) => {$({
                let (mut given, mut old) = ([0.0; I], [0.0; O]);
                for k in 0..I {
                    given[k] = read[k][$lane];
                }
                for k in 0..O {
                    old[k] = written[k][$lane];
                }
                let (new, terms) = formula(given, old);
                for k in 0..O {
                    written[k][$lane] = new[k];
                }
                for k in 0..S {
                    lanes[k][$lane] += terms[k];
                }
            })*};
        }
        each_lane!(0 1 2 3 4 5 6 7);
        for k in 0..O {
            // SAFETY: at + LANES <= length, and `outputs` is borrowed mutably.
            unsafe { sinks[k].add(at).cast::<[f64; LANES]>().write(written[k]) };
        }
        at += LANES;
        // The body is vectorised as it stands. This keeps the optimiser from vectorising the loop
        // as well, across iterations, with gathers.
        std::hint::black_box(());
    }
    let mut sums = if S == 0 { [0.0; S] } else { std::hint::black_box(lanes).map(add_lanes) };
    for at in whole..length {
        let (new, terms) = formula(inputs.map(|v| v.at(at)), from_fn(|k| outputs[k][at]));
        for k in 0..O {
            outputs[k][at] = new[k];
        }
        for k in 0..S {
            sums[k] += terms[k];
        }
    }
    sums
}

#[inline(always)]
pub(crate) fn add_lanes(v: [f64; LANES]) -> f64 {
    ((v[0] + v[4]) + (v[2] + v[6])) + ((v[1] + v[5]) + (v[3] + v[7]))
}

/// Sets each coordinate of `out` to `formula` of the inputs.
#[inline]
pub fn map<'a, const I: usize>(
    out: &mut [f64],
    inputs: [impl Into<Operand<'a>>; I],
    formula: impl Fn([f64; I]) -> f64 + Sync + Copy,
) {
    update(out, inputs, move |_, given| formula(given));
}

/// Sets each coordinate of `out` to `formula` of its old value and the inputs.
#[inline]
pub fn update<'a, const I: usize>(
    out: &mut [f64],
    inputs: [impl Into<Operand<'a>>; I],
    formula: impl Fn(f64, [f64; I]) -> f64 + Sync + Copy,
) {
    sweep(
        out.len(),
        inputs.map(Into::into),
        [out],
        #[inline(always)]
        move |given, [old]| ([formula(old, given)], []),
    );
}

/// The sum of `formula` over `length` coordinates.
#[inline]
pub fn sum<'a, const I: usize>(
    length: usize,
    inputs: [impl Into<Operand<'a>>; I],
    formula: impl Fn([f64; I]) -> f64 + Sync + Copy,
) -> f64 {
    sweep(
        length,
        inputs.map(Into::into),
        [],
        #[inline(always)]
        move |given, []| ([], [formula(given)]),
    )[0]
}
