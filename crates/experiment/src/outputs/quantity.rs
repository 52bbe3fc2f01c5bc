//! What a table, figure or claim can read off a run.

use std::borrow::Cow;
use std::fmt;

use schemars::{JsonSchema, Schema, SchemaGenerator, json_schema};
use serde::de::Error;
use serde::{Deserialize, Deserializer};
use smoothbench_files::unknown_name;

use crate::{Measure, three_digits};

const SERIES: &str = "series.";
const NAMED: [(&str, Quantity); 9] = [
    ("iterations", Quantity::Work(Measure::Iterations)),
    ("passes", Quantity::Work(Measure::Passes)),
    ("seconds", Quantity::Work(Measure::Seconds)),
    ("passes-per-step", Quantity::PassesPerStep),
    ("seconds-per-step", Quantity::SecondsPerStep),
    ("objective", Quantity::Objective),
    ("optimum", Quantity::Optimum),
    ("gap", Quantity::Gap),
    ("relative-gap", Quantity::RelativeGap),
];

/// A number that describes a run.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Quantity {
    /// What the whole run spent.
    Work(Measure),
    /// Passes over K, divided by the steps.
    PassesPerStep,
    /// Solver time, divided by the steps.
    SecondsPerStep,
    /// F
    Objective,
    /// F*
    Optimum,
    /// F - F*
    Gap,
    /// (F - F*) / |F*|
    RelativeGap,
    /// What the solver or the problem reports under this name.
    Series(String),
}

impl Quantity {
    /// Whether it has a value at each iteration, and not only one for the run.
    pub fn varies(&self) -> bool {
        matches!(self, Self::Objective | Self::Gap | Self::RelativeGap | Self::Series(_))
    }

    /// Its name for readers.
    pub fn label(&self) -> String {
        match self {
            Self::Series(name) => name.replace('_', " "),
            _ => self.to_string().replace('-', " "),
        }
    }

    /// A value as text, to the digits that suit the quantity.
    pub fn format(&self, value: f64) -> String {
        match self {
            Self::Work(measure) => measure.format(value),
            Self::Objective | Self::Optimum => {
                format!("{value:.7e}").parse().unwrap_or(value).to_string()
            }
            Self::Gap | Self::RelativeGap => format!("{value:.2e}"),
            _ if value.fract() == 0.0 && value.abs() < 1e6 => value.to_string(),
            _ if (0.01..1e4).contains(&value) => three_digits(value),
            _ => format!("{value:.2e}"),
        }
    }
}

impl Default for Quantity {
    fn default() -> Self {
        Self::Work(Measure::Iterations)
    }
}

impl fmt::Display for Quantity {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Series(name) => write!(out, "{SERIES}{name}"),
            _ => NAMED.iter().filter(|named| named.1 == *self).try_for_each(|n| out.write_str(n.0)),
        }
    }
}

impl<'de> Deserialize<'de> for Quantity {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        if let Some(name) = text.strip_prefix(SERIES).filter(|name| !name.is_empty()) {
            return Ok(Self::Series(name.to_owned()));
        }
        NAMED.into_iter().find(|named| named.0 == text).map(|named| named.1).ok_or_else(|| {
            let names = NAMED.map(|named| named.0).into_iter().chain(["series.NAME"]);
            D::Error::custom(unknown_name("quantity", &text, names))
        })
    }
}

impl JsonSchema for Quantity {
    fn schema_name() -> Cow<'static, str> {
        "Quantity".into()
    }

    fn json_schema(_: &mut SchemaGenerator) -> Schema {
        json_schema!({
            "description": "A number that describes a run, or `series.NAME`.",
            "type": "string",
            "anyOf": [{ "enum": NAMED.map(|named| named.0) }, { "pattern": r"^series\..+" }],
        })
    }
}
