//! The tests that a claim can name in an experiment file.

use std::collections::BTreeSet;

use schemars::JsonSchema;
use serde::de::Error;
use serde::{Deserialize, Deserializer};

use super::checks::{Mention, mentions, non_empty};
use crate::{Measure, Quantity};

/// How a claim is checked. An empty list of targets means every target of each instance.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub enum Test {
    /// Each solver of `less` needs less than each of `than`, or than the one in the same position.
    Ordering {
        #[serde(deserialize_with = "non_empty")]
        instances: Vec<String>,
        #[serde(default)]
        targets: Vec<f64>,
        #[serde(default)]
        quantity: Quantity,
        at: Option<u64>,
        #[serde(default)]
        or_tied: bool,
        #[serde(default)]
        equal_time: bool,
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
        quantity: Quantity,
        at: Option<u64>,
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
    /// Each solver's values are within `factor` of the paper's, either way.
    NearPaper {
        #[serde(deserialize_with = "non_empty")]
        instances: Vec<String>,
        #[serde(default)]
        targets: Vec<f64>,
        #[serde(deserialize_with = "non_empty")]
        solvers: Vec<String>,
        #[serde(default)]
        quantity: Quantity,
        from: Option<u64>,
        to: Option<u64>,
        factor: f64,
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
    /// A quantity lies within the bounds.
    Value {
        #[serde(deserialize_with = "non_empty")]
        instances: Vec<String>,
        #[serde(default)]
        targets: Vec<f64>,
        #[serde(deserialize_with = "non_empty")]
        solvers: Vec<String>,
        quantity: Quantity,
        at: Option<u64>,
        at_least: Option<f64>,
        at_most: Option<f64>,
    },
    /// The slope of log quantity against log k, over the checkpoints, lies within the bounds.
    Slope(Decay),
    /// A quantity falls geometrically over the checkpoints.
    Linear(Decay),
    /// The slope of log work against log 1/epsilon, over the targets, lies within the bounds.
    Exponent(Growth),
    /// The work grows as log 1/epsilon over the targets.
    LinearInTargets(Growth),
}

/// A quantity over a range of checkpoints, and the bounds on its slope.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Decay {
    #[serde(deserialize_with = "non_empty")]
    pub instances: Vec<String>,
    #[serde(default)]
    pub targets: Vec<f64>,
    #[serde(deserialize_with = "non_empty")]
    pub solvers: Vec<String>,
    #[serde(default = "gap")]
    pub quantity: Quantity,
    pub from: Option<u64>,
    pub to: Option<u64>,
    pub at_least: Option<f64>,
    pub at_most: Option<f64>,
}

/// The work over some targets, and the bounds on its exponent.
#[derive(Clone, Debug, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Growth {
    #[serde(deserialize_with = "non_empty")]
    pub instances: Vec<String>,
    #[serde(default)]
    pub targets: Vec<f64>,
    #[serde(deserialize_with = "non_empty")]
    pub solvers: Vec<String>,
    #[serde(default)]
    pub measure: Measure,
    pub at_least: Option<f64>,
    pub at_most: Option<f64>,
}

fn gap() -> Quantity {
    Quantity::Gap
}

impl Test {
    /// Reads a map with one key, the kind, and refuses a test that could not fail or not pass.
    pub fn read<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let test: Self = serde_yaml::with::singleton_map::deserialize(deserializer)?;
        test.fault().map_or(Ok(test), |fault| Err(D::Error::custom(fault)))
    }

    fn fault(&self) -> Option<&'static str> {
        let positive = |number: &f64| number.is_finite() && *number > 0.0;
        match self {
            Self::Ordering { less, than, pairwise: true, .. } if less.len() != than.len() => {
                Some("with `pairwise`, `less` and `than` need the same length")
            }
            Self::Ordering { less, than, pairwise, .. } if meets_itself(less, than, *pairwise) => {
                Some("`less` and `than` compare a solver with itself")
            }
            Self::Ordering { equal_time: true, quantity, at, .. }
                if at.is_some() || !quantity.varies() =>
            {
                Some("`equal_time` takes no `at`, and compares the objective, a gap or a series")
            }
            Self::Ratio { of, to: other, .. } | Self::GrowingSpeedup { of, over: other, .. }
                if of == other =>
            {
                Some("the test compares a solver with itself")
            }
            Self::Ratio { at_least, at_most, .. }
                if !at_least.iter().chain(at_most).all(positive) =>
            {
                Some("the bounds of a ratio must be positive and finite")
            }
            Self::Ordering { quantity, at: Some(_), .. }
            | Self::Ratio { quantity, at: Some(_), .. }
            | Self::Value { quantity, at: Some(_), .. }
            | Self::NearPaper { quantity, from: Some(_), .. }
            | Self::NearPaper { quantity, to: Some(_), .. }
            | Self::Slope(Decay { quantity, .. })
            | Self::Linear(Decay { quantity, .. })
                if !quantity.varies() =>
            {
                Some("only the objective, a gap or a series has values at checkpoints")
            }
            Self::NearPaper { from: Some(from), to: Some(to), .. }
            | Self::Slope(Decay { from: Some(from), to: Some(to), .. })
            | Self::Linear(Decay { from: Some(from), to: Some(to), .. })
                if from > to =>
            {
                Some("`from` is after `to`")
            }
            Self::Ratio { at_least, at_most, .. }
            | Self::Value { at_least, at_most, .. }
            | Self::Slope(Decay { at_least, at_most, .. })
            | Self::Exponent(Growth { at_least, at_most, .. }) => match (at_least, at_most) {
                (None, None) => Some("the test needs `at_least`, `at_most` or both"),
                (Some(low), Some(high)) if low > high => Some("`at_least` is above `at_most`"),
                _ if at_least.iter().chain(at_most).all(|bound| bound.is_finite()) => None,
                _ => Some("the bounds must be finite"),
            },
            Self::Linear(Decay { at_least, at_most, .. })
            | Self::LinearInTargets(Growth { at_least, at_most, .. }) => {
                at_least.or(*at_most).map(|_| "a test of linear convergence takes no bounds")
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

    pub(crate) fn mentions(&self) -> Vec<Mention> {
        let mut mentioned = match self {
            Self::Ordering { instances, targets, less, than, .. } => {
                mentions(instances, less.iter().chain(than), targets)
            }
            Self::Ratio { instances, targets, of, to, .. } => {
                mentions(instances, [of, to], targets)
            }
            Self::GrowingSpeedup { instances, of, over, coarse, fine, .. } => {
                mentions(instances, [of, over], &[*coarse, *fine])
            }
            Self::NearPaper { instances, targets, solvers, .. }
            | Self::Value { instances, targets, solvers, .. }
            | Self::Slope(Decay { instances, targets, solvers, .. })
            | Self::Linear(Decay { instances, targets, solvers, .. })
            | Self::Exponent(Growth { instances, targets, solvers, .. })
            | Self::LinearInTargets(Growth { instances, targets, solvers, .. }) => {
                mentions(instances, solvers, targets)
            }
            Self::BeatsPaper { instances, targets, solver } => {
                mentions(instances, [solver], targets)
            }
            Self::Optimum { instance, .. } => vec![Mention::Instance(instance.clone())],
        };
        if let Self::Ordering { at, .. } | Self::Ratio { at, .. } | Self::Value { at, .. } = self {
            mentioned.extend(at.map(Mention::Checkpoint));
        }
        mentioned
    }
}

fn meets_itself(less: &[String], than: &[String], pairwise: bool) -> bool {
    if pairwise {
        return less.iter().zip(than).any(|(first, second)| first == second);
    }
    !BTreeSet::from_iter(less).is_disjoint(&BTreeSet::from_iter(than))
}
