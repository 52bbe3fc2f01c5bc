//! The fast path: a well-formed `index:value` pair, read without first finding where it ends.
//!
//! Whatever is declined here goes to [`crate::token`], which defines the format. Digits are read
//! eight bytes at a time (Lemire, "Number parsing at a gigabyte per second", 2021), so that the
//! length of an index costs no branch.

use crate::token::ends_token;

const EACH_BYTE: u64 = 0x0101_0101_0101_0101;

/// The pair that starts `text`, and its length in bytes.
#[inline(always)]
pub(crate) fn pair(text: &[u8]) -> Option<(u32, f64, usize)> {
    let window: &[u8; 16] = text.first_chunk()?;
    let (index, digits) = leading_integer(u64::from_le_bytes(*window.first_chunk()?))?;
    if window[digits] != b':' {
        return None;
    }
    let start = digits + 1;
    if window[start].is_ascii_digit() && ends_token(window[start + 1]) {
        return Some((index, f64::from(window[start] - b'0'), start + 1));
    }
    let (value, length) = fast_float2::parse_partial::<f64, _>(&text[start..]).ok()?;
    let end = start + length;
    (value.is_finite() && ends_token(*text.get(end)?)).then_some((index, value, end))
}

/// The value and the count of the one to seven digits that start `word`.
#[inline(always)]
fn leading_integer(word: u64) -> Option<(u32, usize)> {
    let values = word ^ (0x30 * EACH_BYTE);
    let above_nine = (values.wrapping_add(0x76 * EACH_BYTE) | values) & (0x80 * EACH_BYTE);
    let digits = above_nine.trailing_zeros() as usize / 8;
    if !(1..8).contains(&digits) {
        return None;
    }
    // Pad with leading zeros, then join neighbours: digits to pairs, to fours, to all eight.
    let ones = values << (64 - 8 * digits);
    let pairs = (ones.wrapping_mul((10 << 8) + 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul((100 << 16) + 1) >> 16) & 0x0000_ffff_0000_ffff;
    Some(((fours.wrapping_mul((10_000 << 32) + 1) >> 32) as u32, digits))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use crate::token;

    proptest! {
        #![proptest_config(ProptestConfig {
            cases: 5000,
            rng_seed: RngSeed::Fixed(1),
            failure_persistence: None,
            ..ProptestConfig::default()
        })]

        #[test]
        fn reads_every_short_index(index in "[0-9]{1,7}", value in -20..20) {
            let token = format!("{index}:{value}");
            let expected = (index.parse().unwrap(), f64::from(value), token.len());
            prop_assert_eq!(super::pair(format!("{token:24}").as_bytes()), Some(expected));
        }

        #[test]
        fn accepts_only_what_the_plain_path_accepts(
            token in "[0-9]{0,9}[/;é]?:[-+]?[0-9]{0,3}[.e,:_]?[0-9]{0,3}(nan|inf)?"
        ) {
            if let Some((index, value, length)) = super::pair(format!("{token:48}").as_bytes()) {
                prop_assert_eq!(length, token.len());
                let plain = token::pair(token.as_bytes(), u32::MAX).ok();
                prop_assert_eq!(plain, Some(Some((index, value))));
            }
        }
    }
}
