//! The tests that a claim can name in an experiment file.

use serde::{Deserialize, Deserializer, de::Error};

use crate::outputs::{Measure, Mention, mentions, non_empty};

/// How a claim is checked. An empty list of targets means every target of each instance.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub(super) enum Test {
    /// Each solver of `less` needs less than each of `than`, or than the one in the same position.
    Ordering {
        #[serde(deserialize_with = "non_empty")]
        instances: Vec<String>,
        #[serde(default)]
        targets: Vec<f64>,
        #[serde(default)]
        measure: Measure,
        #[serde(deserialize_with = "non_empty")]
        less: Vec<String>,
        #[serde(deserialize_with = "non_empty")]
        than: Vec<String>,
        #[serde(default)]
        pairwise: bool,
    },
    /// The work of `of`, divided by that of `to`, lies within the bounds.
    Ratio {
        #[serde(deserialize_with = "non_empty")]
        instances: Vec<String>,
        #[serde(default)]
        targets: Vec<f64>,
        #[serde(default)]
        measure: Measure,
        of: String,
        to: String,
        at_least: Option<f64>,
        at_most: Option<f64>,
    },
    /// The work of `over`, divided by that of `of`, is larger at the fine target than at the coarse.
    GrowingSpeedup {
        #[serde(deserialize_with = "non_empty")]
        instances: Vec<String>,
        #[serde(default)]
        measure: Measure,
        of: String,
        over: String,
        coarse: f64,
        fine: f64,
    },
    /// Each solver's iterations are within `factor` of the paper's, either way unless `or_fewer`.
    NearPaper {
        #[serde(deserialize_with = "non_empty")]
        instances: Vec<String>,
        #[serde(default)]
        targets: Vec<f64>,
        #[serde(deserialize_with = "non_empty")]
        solvers: Vec<String>,
        factor: f64,
        #[serde(default)]
        or_fewer: bool,
    },
    /// The solver needs fewer iterations than any in the same column of the paper's table.
    BeatsPaper {
        #[serde(deserialize_with = "non_empty")]
        instances: Vec<String>,
        #[serde(default)]
        targets: Vec<f64>,
        solver: String,
    },
    /// F* is within `tolerance` of `value`.
    Optimum { instance: String, value: f64, tolerance: f64 },
}

impl Test {
    /// Reads a map with one key, the kind, and refuses a test that could not fail or not pass.
    pub(super) fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let test: Self = serde_yaml::with::singleton_map::deserialize(deserializer)?;
        test.fault().map_or(Ok(test), |fault| Err(D::Error::custom(fault)))
    }

    fn fault(&self) -> Option<&'static str> {
        let positive = |number: &f64| number.is_finite() && *number > 0.0;
        match self {
            Self::Ordering { less, than, pairwise: true, .. } if less.len() != than.len() => {
                Some("with `pairwise`, `less` and `than` need the same length")
            }
            Self::Ordering { less, than, pairwise, .. }
                if pairs(less, than, *pairwise).any(|(first, second)| first == second) =>
            {
                Some("`less` and `than` compare a solver with itself")
            }
            Self::Ratio { of, to: other, .. } | Self::GrowingSpeedup { of, over: other, .. }
                if of == other =>
            {
                Some("the test compares a solver with itself")
            }
            Self::Ratio { at_least: None, at_most: None, .. } => {
                Some("a ratio needs `at_least`, `at_most` or both")
            }
            Self::Ratio { at_least, at_most, .. }
                if !at_least.iter().chain(at_most).all(positive) =>
            {
                Some("the bounds of a ratio must be positive and finite")
            }
            Self::Ratio { at_least: Some(low), at_most: Some(high), .. } if low > high => {
                Some("`at_least` is above `at_most`")
            }
            Self::GrowingSpeedup { coarse, fine, .. } if !positive(&(coarse - fine)) => {
                Some("`fine` must be a smaller target than `coarse`")
            }
            Self::NearPaper { factor, .. } if !(1.0..f64::INFINITY).contains(factor) => {
                Some("`factor` must be finite and at least 1")
            }
            Self::Optimum { value, tolerance, .. }
                if !(value.is_finite() && positive(tolerance)) =>
            {
                Some("`value` must be finite, and `tolerance` finite and positive")
            }
            _ => None,
        }
    }

    pub(super) fn mentions(&self) -> Vec<Mention> {
        match self {
            Self::Ordering { instances, targets, less, than, .. } => {
                mentions(instances, less.iter().chain(than), targets)
            }
            Self::Ratio { instances, targets, of, to, .. } => {
                mentions(instances, [of, to], targets)
            }
            Self::GrowingSpeedup { instances, of, over, coarse, fine, .. } => {
                mentions(instances, [of, over], &[*coarse, *fine])
            }
            Self::NearPaper { instances, targets, solvers, .. } => {
                mentions(instances, solvers, targets)
            }
            Self::BeatsPaper { instances, targets, solver } => {
                mentions(instances, [solver], targets)
            }
            Self::Optimum { instance, .. } => vec![Mention::Instance(instance.clone())],
        }
    }
}

/// The pairs of solvers that an ordering compares.
pub(super) fn pairs<'a>(
    less: &'a [String],
    than: &'a [String],
    pairwise: bool,
) -> impl Iterator<Item = (&'a String, &'a String)> {
    less.iter().enumerate().flat_map(move |(position, first)| {
        let others = if pairwise { &than[position..=position] } else { than };
        others.iter().map(move |second| (first, second))
    })
}
