//! The `tables` key of an experiment file.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::Deserialize;

use super::checks::{Mention, mentions, stray_key};
use crate::{Measure, Quantity};

/// What a table holds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum TableKind {
    /// Iterations and time, with a column for each instance and target.
    #[default]
    Work,
    /// One quantity at the checkpoints: a table for each instance.
    Checkpoints,
    /// Some quantities at the end of each run.
    Final,
    /// The fitted slope of log gap against log steps, beside the theory's.
    Slopes,
    /// The solvers in order of the shifted geometric mean of their work, overall and by family.
    Ranking,
    /// What is known of some methods.
    Methods,
    /// What the manifest says of some data sets.
    Data,
}

/// A table of results or of facts.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields, default)]
pub struct Table {
    /// What it holds.
    pub kind: TableKind,
    /// Its heading; the experiment's title if absent.
    pub title: Option<String>,
    /// The instances to show; all if empty.
    pub instances: Vec<String>,
    /// The solvers to show; all if empty.
    pub solvers: Vec<String>,
    /// The targets to show; all if empty.
    pub targets: Vec<f64>,
    /// What to show at the checkpoints; the relative gap if absent.
    pub quantity: Option<Quantity>,
    /// The final values to show.
    pub columns: Vec<Quantity>,
    /// The methods or data sets to describe.
    pub names: Vec<String>,
    /// The first step of a fit.
    pub from: Option<u64>,
    /// The slope that theory gives each solver.
    pub theory: BTreeMap<String, f64>,
    /// The work by which to rank; passes if absent.
    pub measure: Option<Measure>,
    /// The place in each instance's `targets`, from 1, that a ranking takes; all if absent.
    #[schemars(range(min = 1))]
    pub level: Option<usize>,
    /// What a ranking charges for a target not reached, in budgets; 2 if absent.
    #[schemars(range(min = 1))]
    pub penalty: Option<f64>,
}

impl Table {
    /// The default of [`Table::penalty`].
    pub const PENALTY: f64 = 2.0;

    /// What the experiment must declare for this table to make sense.
    pub(crate) fn mentions(&self) -> Vec<Mention> {
        let mut mentions =
            mentions(&self.instances, self.solvers.iter().chain(self.theory.keys()), &self.targets);
        if self.kind == TableKind::Methods {
            mentions.extend(self.names.iter().cloned().map(Mention::Method));
        }
        mentions
    }

    /// Whether it needs no run.
    pub(crate) fn is_of_facts(&self) -> bool {
        matches!(self.kind, TableKind::Methods | TableKind::Data)
    }

    /// What is wrong with its keys, if anything.
    pub fn fault(&self) -> Option<String> {
        let (facts, ranking) = (self.is_of_facts(), self.kind == TableKind::Ranking);
        let cause = match self.kind {
            _ if facts && self.names.is_empty() => Some("this kind of table needs `names`"),
            TableKind::Final if self.columns.is_empty() => Some("final values need `columns`"),
            _ if self.quantity.as_ref().is_some_and(|quantity| !quantity.varies()) => {
                Some("only the objective, a gap or a series has values at checkpoints")
            }
            _ if self.penalty.is_some_and(|penalty| !(1.0..=1e6).contains(&penalty)) => {
                Some("`penalty` must be from 1 to 1,000,000")
            }
            _ if self.level.is_some() && !self.targets.is_empty() => {
                Some("give `level` or `targets`, not both")
            }
            _ => None,
        };
        cause.map(str::to_owned).or(stray_key(&[
            ("instances", !self.instances.is_empty(), !facts),
            ("solvers", !self.solvers.is_empty(), !facts),
            ("targets", !self.targets.is_empty(), !facts),
            ("quantity", self.quantity.is_some(), self.kind == TableKind::Checkpoints),
            ("columns", !self.columns.is_empty(), self.kind == TableKind::Final),
            ("from", self.from.is_some(), self.kind == TableKind::Slopes),
            ("theory", !self.theory.is_empty(), self.kind == TableKind::Slopes),
            ("measure", self.measure.is_some(), ranking),
            ("level", self.level.is_some(), ranking),
            ("penalty", self.penalty.is_some(), ranking),
            ("names", !self.names.is_empty(), facts),
        ]))
    }
}
