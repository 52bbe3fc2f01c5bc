//! An entry of `quick`, or the filters of a command line.

use schemars::JsonSchema;
use serde::Deserialize;

/// A set of cells. An empty list leaves its coordinate free.
#[derive(Clone, Debug, Default, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Filter {
    /// Names of instances.
    pub instances: Vec<String>,
    /// Names of solvers.
    pub solvers: Vec<String>,
    /// Targets.
    pub targets: Vec<f64>,
}

impl Filter {
    /// Whether a cell belongs to the set, given the instance's declared name.
    pub fn matches(&self, instance: &str, solver: &str, target: Option<f64>) -> bool {
        let allows = |names: &[String], name| names.is_empty() || names.iter().any(|n| n == name);
        allows(&self.instances, instance)
            && allows(&self.solvers, solver)
            && (self.targets.is_empty() || target.is_some_and(|t| self.targets.contains(&t)))
    }
}
