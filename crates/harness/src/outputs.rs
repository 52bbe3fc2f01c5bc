//! The `tables` and `figures` keys of an experiment file, and the terms that they share with claims.

use serde::{Deserialize, Deserializer, Serialize, de::Error};

use crate::record::{CellRecord, STAND_IN_SUFFIX};

/// A name or number that a claim, table or figure uses, and that the experiment must declare.
#[derive(Clone, Debug, PartialEq)]
pub enum Mention {
    /// The name of an instance.
    Instance(String),
    /// The name of a solver.
    Solver(String),
    /// A target of the instances mentioned.
    Target(f64),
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
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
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

/// A table with a row for each solver and a column for each instance and target.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields, default)]
#[non_exhaustive]
pub struct Table {
    /// Its heading; the experiment's title if absent.
    pub title: Option<String>,
    /// The instances to show; all if empty.
    pub instances: Vec<String>,
    /// The solvers to show; all if empty.
    pub solvers: Vec<String>,
    /// The targets to show; all if empty.
    pub targets: Vec<f64>,
}

impl Table {
    /// What the experiment must declare for this table to make sense.
    pub fn mentions(&self) -> Vec<Mention> {
        mentions(&self.instances, &self.solvers, &self.targets)
    }
}

/// A figure of F - F* on one instance, with a curve for each solver.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Figure {
    /// The end of its file name.
    #[serde(deserialize_with = "file_name")]
    pub name: String,
    /// The instance to show.
    pub instance: String,
    /// The horizontal axes, a panel for each.
    #[serde(deserialize_with = "non_empty")]
    pub against: Vec<Measure>,
    /// The scale of the horizontal axes.
    #[serde(default)]
    pub scale: Scale,
    /// The solvers to show; all if empty.
    #[serde(default)]
    pub solvers: Vec<String>,
}

impl Figure {
    /// The figure of every solver on one instance, named `INSTANCE-MEASURE`.
    pub fn standard(instance: &str, against: Measure) -> Self {
        let stem: String = instance.chars().map(|c| if fits_name(c) { c } else { '_' }).collect();
        Self {
            name: format!("{stem}-{}", against.name()),
            instance: instance.to_owned(),
            against: vec![against],
            scale: Scale::Log,
            solvers: Vec::new(),
        }
    }

    /// What the experiment must declare for this figure to make sense.
    pub fn mentions(&self) -> Vec<Mention> {
        mentions(std::slice::from_ref(&self.instance), &self.solvers, &[])
    }
}

/// How values are spaced along an axis.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Scale {
    /// Equal ratios take equal room.
    #[default]
    Log,
    /// Equal differences take equal room.
    Linear,
}

fn fits_name(character: char) -> bool {
    character.is_alphanumeric() || "-_.".contains(character)
}

fn file_name<'de, D: Deserializer<'de>>(deserializer: D) -> Result<String, D::Error> {
    let name = String::deserialize(deserializer)?;
    if name.is_empty() || !name.chars().all(fits_name) {
        return Err(D::Error::custom(format!(
            "the name `{name}` goes into a file name: use letters, digits, `-`, `_` and `.`"
        )));
    }
    if name.ends_with(STAND_IN_SUFFIX) {
        return Err(D::Error::custom(format!(
            "`{name}`: names that end in `{STAND_IN_SUFFIX}` are kept for figures of stand-ins"
        )));
    }
    Ok(name)
}

/// Reads a list that must have an entry.
pub(crate) fn non_empty<'de, D: Deserializer<'de>, T: Deserialize<'de>>(
    deserializer: D,
) -> Result<Vec<T>, D::Error> {
    let list = Vec::deserialize(deserializer)?;
    if list.is_empty() { Err(D::Error::invalid_length(0, &"at least one entry")) } else { Ok(list) }
}
