//! Quantities known only between bounds, such as the work of a run that missed its target.

use super::verdict::Verdict;

/// A quantity between `low` and `high`, both included.
#[derive(Clone, Copy, Debug)]
pub(super) struct Range {
    pub(super) low: f64,
    pub(super) high: f64,
}

impl Range {
    pub(super) fn exactly(value: f64) -> Self {
        Self { low: value, high: value }
    }

    pub(super) fn above(value: f64) -> Self {
        Self { low: value.next_up(), high: f64::INFINITY }
    }

    /// The quotient of two quantities that are not negative. An undefined one could be anything.
    pub(super) fn over(self, other: Self) -> Self {
        let (low, high) = (self.low / other.high, self.high / other.low);
        Self {
            low: if low.is_nan() { 0.0 } else { low },
            high: if high.is_nan() { f64::INFINITY } else { high },
        }
    }

    pub(super) fn is_below(self, other: Self) -> Verdict {
        decide(self.high < other.low, self.low >= other.high)
    }

    pub(super) fn is_within(self, low: f64, high: f64) -> Verdict {
        decide(low <= self.low && self.high <= high, self.high < low || high < self.low)
    }

    /// As [`Self::is_within`], where a bound may be left out.
    pub(super) fn is_bounded(self, low: Option<f64>, high: Option<f64>) -> Verdict {
        self.is_within(low.unwrap_or(f64::NEG_INFINITY), high.unwrap_or(f64::INFINITY))
    }

    /// What is known of it, as text.
    pub(super) fn describe(self, number: impl Fn(f64) -> String) -> String {
        match (self.low > 0.0, self.high.is_finite()) {
            _ if self.low == f64::INFINITY => "infinite".to_owned(),
            _ if self.low == self.high => number(self.low),
            (true, true) if number(self.low) == number(self.high) => number(self.low),
            (true, true) => format!("{} to {}", number(self.low), number(self.high)),
            (true, false) => format!("over {}", number(self.low)),
            (false, true) => format!("under {}", number(self.high)),
            (false, false) => "unknown".to_owned(),
        }
    }
}

pub(super) fn decide(surely: bool, surely_not: bool) -> Verdict {
    match (surely, surely_not) {
        (true, _) => Verdict::Reproduced,
        (_, true) => Verdict::Differs,
        _ => Verdict::NotComparable,
    }
}
