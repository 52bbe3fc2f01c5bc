//! Weighted sums of shifted copies of a vector, in one pass over memory.

use crate::simd::vectorised;

/// Outputs that stay in registers while the loads go by.
const BLOCK: usize = 32;

/// Where a source lies from an output, and its weight.
pub(crate) type Load = (isize, f64);

/// Entry j of `row` becomes the weighted sum of the entries of `source` around `first + j`.
pub(crate) fn weigh(source: &[f64], first: usize, loads: &[Load], row: &mut [f64]) {
    let length = row.len();
    vectorised(
        #[inline(always)]
        || {
            if length < BLOCK {
                return (0..length).for_each(|at| [row[at]] = block(source, first + at, loads));
            }
            // The last block may overlap the one before it.
            for index in 0..length.div_ceil(BLOCK) {
                let at = (index * BLOCK).min(length - BLOCK);
                row[at..at + BLOCK].copy_from_slice(&block::<BLOCK>(source, first + at, loads));
            }
        },
    );
}

#[inline(always)]
#[allow(clippy::needless_range_loop)] // Plain indices are what the vectoriser follows.
fn block<const LANES: usize>(source: &[f64], first: usize, loads: &[Load]) -> [f64; LANES] {
    let mut sums = [0.0; LANES];
    for &(offset, weight) in loads {
        let pixels = &source[first.wrapping_add_signed(offset)..][..LANES];
        for lane in 0..LANES {
            sums[lane] += weight * pixels[lane];
        }
    }
    sums
}
