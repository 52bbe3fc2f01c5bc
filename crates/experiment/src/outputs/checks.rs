//! What claims, tables and figures use to check their keys.

use serde::de::Error;
use serde::{Deserialize, Deserializer};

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

/// Refuses the first key that is given and does not apply. Each is (name, given, applies).
pub(crate) fn stray_key(keys: &[(&str, bool, bool)]) -> Option<String> {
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
