//! The exponential and the logarithm as plain arithmetic, which vectorises and gives the same bits
//! on every system. Each is good to a few units in the last place.

use std::f64::consts::LOG2_E;

/// ln 2 in two parts, of which the first has few enough bits to be multiplied exactly.
const LN_2: [f64; 2] = [0.693_147_180_369_123_8, 1.908_214_929_270_587_7e-10];

/// Adding this leaves a small number's nearest integer in the low bits.
const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64;

/// 1 / k!, from k = 13 down.
const TAYLOR: [f64; 14] = {
    let (mut terms, mut k) = ([1.0; 14], 1);
    while k < 14 {
        terms[13 - k] = terms[14 - k] / k as f64;
        k += 1;
    }
    terms
};

/// exp(-|x|), or 0 where that is below 1e-307.
#[inline(always)]
pub fn decay(x: f64) -> f64 {
    let exponent = -x.abs();
    let shifted = exponent * LOG2_E + ROUNDER;
    let halvings = shifted - ROUNDER;
    let rest = (exponent - halvings * LN_2[0]) - halvings * LN_2[1];
    let mut series = 0.0;
    for term in TAYLOR {
        series = series * rest + term;
    }
    let power = f64::from_bits(shifted.to_bits().wrapping_add(1023) << 52);
    if exponent < -707.0 { 0.0 } else { series * power }
}

/// ln(1 + x) for x in [0, 1], as 2 atanh(x / (2 + x)).
#[inline(always)]
pub fn ln_one_plus(x: f64) -> f64 {
    let ratio = x / (2.0 + x);
    let mut series = 0.0;
    for k in (0..17).rev() {
        series = series * (ratio * ratio) + 2.0 / f64::from(2 * k + 1);
    }
    ratio * series
}

#[test]
fn both_agree_with_the_standard_library() {
    for step in 0..20_000 {
        let x = 1e-9 * 1.00136_f64.powi(step);
        assert!((decay(x) / (-x).exp() - 1.0).abs() < 1e-15, "{x}");
        assert!((ln_one_plus(decay(x)) / decay(x).ln_1p() - 1.0).abs() < 1e-15, "{x}");
    }
    assert_eq!([decay(0.0), decay(-1e300), decay(f64::INFINITY)], [1.0, 0.0, 0.0]);
    assert!(decay(f64::NAN).is_nan());
}
