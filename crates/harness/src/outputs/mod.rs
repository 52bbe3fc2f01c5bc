//! The `tables` and `figures` keys of an experiment file, and the terms that they share with claims.

mod figure;
mod quantity;
mod schema;
mod table;

use schemars::JsonSchema;
use serde::{Deserialize, Deserializer, Serialize, de::Error};

use crate::record::CellRecord;
pub use figure::{Figure, FigureKind, ReferenceSlope, Smoothing, View};
pub use quantity::Quantity;
pub use table::{Table, TableKind};

/// A name or number that a claim, table or figure uses, and that the experiment must declare.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Mention {
    /// The name of an instance.
    Instance(String),
    /// The name of a solver.
    Solver(String),
    /// A target of the instances mentioned.
    Target(f64),
    /// A checkpoint of every instance mentioned.
    Checkpoint(u64),
    /// The name of a built-in method.
    Method(String),
}

/// The mentions of some instances, solvers and targets, in that order.
pub(crate) fn mentions<'a>(
    instances: &[String],
    solvers: impl IntoIterator<Item = &'a String>,
    targets: &[f64],
) -> Vec<Mention> {
    let instances = instances.iter().cloned().map(Mention::Instance);
    let solvers = solvers.into_iter().cloned().map(Mention::Solver);
    instances.chain(solvers).chain(targets.iter().copied().map(Mention::Target)).collect()
}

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

    /// What a cell spent.
    pub fn of(self, cell: &CellRecord) -> f64 {
        match self {
            Self::Iterations => cell.iterations as f64,
            Self::Passes => cell.passes,
            Self::Seconds => cell.seconds,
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
pub(crate) fn three_digits(number: f64) -> String {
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

/// Refuses the first key that is given and does not apply. Each is (name, given, applies).
fn stray_key(keys: &[(&str, bool, bool)]) -> Option<String> {
    let stray = keys.iter().find(|(_, given, applies)| *given && !applies);
    stray.map(|(name, ..)| format!("`{name}` does not apply to this `kind`"))
}

/// Reads a list that must have an entry.
pub(crate) fn non_empty<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    deserializer: D,
) -> Result<Vec<T>, D::Error> {
    let list = Vec::deserialize(deserializer)?;
    if list.is_empty() { Err(D::Error::invalid_length(0, &"at least one entry")) } else { Ok(list) }
}
