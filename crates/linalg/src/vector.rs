//! The common vector operations, and scalar helpers that vectorise.

use crate::{map, sum, update};

/// The inner product.
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    sum(a.len(), [a, b], |[a, b]| a * b)
}

/// The Euclidean norm.
pub fn norm(a: &[f64]) -> f64 {
    sum(a.len(), [a], |[a]| a * a).sqrt()
}

/// The Euclidean distance.
pub fn distance(a: &[f64], b: &[f64]) -> f64 {
    sum(a.len(), [a, b], |[a, b]| (a - b) * (a - b)).sqrt()
}

/// The largest entry, or `least` if that is larger. NaNs are passed over.
pub fn largest(a: &[f64], least: f64) -> f64 {
    let (chunks, rest) = a.as_chunks::<8>();
    let mut lanes = [least; 8];
    for chunk in chunks {
        lanes.iter_mut().zip(chunk).for_each(|(lane, &entry)| *lane = at_least(*lane, entry));
    }
    lanes.iter().chain(rest).copied().fold(least, at_least)
}

/// out += factor a
pub fn add_scaled(out: &mut [f64], factor: f64, a: &[f64]) {
    update(out, [a], move |out, [a]| out + factor * a);
}

/// out *= factor
pub fn scale(out: &mut [f64], factor: f64) {
    update::<0>(out, [] as [&[f64]; 0], move |out, []| factor * out);
}

/// out = a + weight (b - a)
pub fn blend(out: &mut [f64], a: &[f64], weight: f64, b: &[f64]) {
    map(out, [a, b], move |[a, b]| a + weight * (b - a));
}

/// The larger number, as one instruction. A NaN in `value` is kept.
#[inline(always)]
pub fn at_least(value: f64, lower: f64) -> f64 {
    if lower > value { lower } else { value }
}

/// The nearest number in `[lower, upper]`. A NaN in `value` is kept.
#[inline(always)]
pub fn clip(value: f64, lower: f64, upper: f64) -> f64 {
    let raised = at_least(value, lower);
    if upper < raised { upper } else { raised }
}

/// Soft thresholding: sign(value) max(|value| - threshold, 0).
#[inline(always)]
pub fn shrink(value: f64, threshold: f64) -> f64 {
    value - clip(value, -threshold, threshold)
}
