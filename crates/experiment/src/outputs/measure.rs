//! The measures of work, and the scales of axes.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A way to count the work of a run.
#[derive(
    Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, JsonSchema,
)]
#[serde(rename_all = "kebab-case")]
pub enum Measure {
    /// Steps.
    #[default]
    Iterations,
    /// Passes over K, backtracking included.
    Passes,
    /// Solver time, without set-up.
    Seconds,
}

impl Measure {
    /// The word for it in an experiment file.
    pub fn name(self) -> &'static str {
        match self {
            Self::Iterations => "iterations",
            Self::Passes => "passes",
            Self::Seconds => "seconds",
        }
    }

    /// What a geometric mean adds to each amount, so that the cheapest runs do not decide it.
    pub fn shift(self) -> f64 {
        if self == Self::Seconds { 1e-4 } else { 10.0 }
    }

    /// An amount as text: whole counts, and times to three digits.
    pub fn format(self, amount: f64) -> String {
        if self == Self::Seconds { three_digits(amount) } else { format!("{amount:.0}") }
    }
}

/// A number to three significant digits, or to the nearest unit if it has more.
pub fn three_digits(number: f64) -> String {
    let decimals = if number > 0.0 { (2.0 - number.log10().floor()).clamp(0.0, 9.0) } else { 0.0 };
    format!("{number:.*}", decimals as usize)
}

/// How values are spaced along an axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum Scale {
    /// Equal ratios take equal room.
    #[default]
    Log,
    /// Equal differences take equal room.
    Linear,
}
