//! An experiment file, as typed values. `docs/experiments.md` describes the format.

use crate::{DataKey, Place};
use std::path::PathBuf;

use schemars::JsonSchema;
use serde::Deserialize;

use crate::keys::checkpoints::Checkpoints;
use crate::lock::Lock;
use crate::yaml::document::Document;
use crate::{Budget, Claim, Figure, Filter, Instance, Reference, Solver, Table, Tuning};

/// Instances, solvers, and what to make of their results.
#[derive(Clone, Debug, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Experiment {
    /// The name that results go under, such as `hops/table1`. It comes from the file's path.
    #[serde(skip)]
    pub name: String,
    /// The version of the file format.
    pub version: u32,
    /// The heading of its reports.
    pub title: String,
    /// The citation of the paper that it reproduces.
    pub source: Option<String>,
    /// What it shows.
    pub about: Option<String>,
    /// The limits of every run, unless an instance has its own.
    pub budget: Option<Budget>,
    /// The iterations at which results are stored, unless an instance has its own.
    pub(crate) checkpoints: Option<Checkpoints>,
    /// How many runs of a cell are timed, as far as they fit in 20 seconds.
    #[serde(default = "default_repeats")]
    pub repeats: u32,
    /// How many solver seeds each cell runs with. Its results are their median.
    #[serde(default = "default_seeds")]
    pub seeds: u32,
    /// Tune every grid on a sample of the training rows.
    pub tuning: Option<Tuning>,
    /// The problems to solve.
    #[serde(default)]
    pub instances: Vec<Instance>,
    /// The solvers to compare.
    #[serde(default)]
    pub solvers: Vec<Solver>,
    /// The paper's values.
    #[serde(default)]
    pub reference: Vec<Reference>,
    /// The cells of `reproduce --quick` and `check`: those that match any of the filters.
    #[serde(default)]
    pub quick: Vec<Filter>,
    /// What the paper says about the results.
    #[serde(default)]
    pub claims: Vec<Claim>,
    /// The tables to write.
    #[serde(default)]
    pub tables: Vec<Table>,
    /// The figures to draw.
    #[serde(default)]
    pub figures: Vec<Figure>,
    /// The text to store beside its results.
    #[serde(skip)]
    pub copy: Option<String>,
    /// The solvers, added by earlier runs, whose rows are to go.
    #[serde(skip)]
    pub dismissed: Vec<String>,
    /// The file, to point into.
    #[serde(skip)]
    pub document: Document,
    /// Its tuned settings.
    #[serde(skip)]
    pub lock: Lock,
    /// The folder that its paths start from.
    #[serde(skip)]
    pub folder: PathBuf,
}

fn default_repeats() -> u32 {
    10
}

fn default_seeds() -> u32 {
    1
}

impl Experiment {
    /// The instance declared under this name.
    pub fn instance(&self, name: &str) -> Option<&Instance> {
        self.instances.iter().find(|instance| instance.name == name)
    }

    /// The solver declared under this name.
    pub fn solver(&self, name: &str) -> Option<&Solver> {
        self.solvers.iter().find(|solver| solver.name == name)
    }

    /// The solver whose name is this one, apart from case.
    pub fn solver_like(&self, name: &str) -> Option<&Solver> {
        let name = crate::names::folded(name);
        self.solvers.iter().find(|solver| crate::names::folded(&solver.name) == name)
    }

    /// The paper's values for a cell, given the instance's declared name.
    pub fn reference(
        &self,
        instance: &str,
        solver: &str,
        target: Option<f64>,
    ) -> Option<&Reference> {
        self.reference
            .iter()
            .find(|row| row.instance == instance && row.solver == solver && row.target == target)
    }

    /// The sets and files that its instances name.
    pub fn inputs(&self) -> impl Iterator<Item = DataKey> {
        self.instances.iter().flat_map(|own| own.inputs(&Place::default())).map(|(_, key, _)| key)
    }

    /// Those as paths.
    pub fn files(&self) -> impl Iterator<Item = PathBuf> {
        self.inputs().map(|key| key.in_folder(&self.folder).file)
    }

    /// The limits of an instance's runs.
    pub fn budget_of(&self, instance: &Instance) -> Option<Budget> {
        instance.budget.or(self.budget)
    }

    /// The iterations at which an instance's results are stored, in rising order.
    pub fn checkpoints(&self, instance: &Instance) -> Vec<u64> {
        let budget = self.budget_of(instance).map_or(0, |budget| budget.iterations);
        match instance.checkpoints.as_ref().or(self.checkpoints.as_ref()) {
            Some(checkpoints) => checkpoints.within(budget),
            None if instance.targets.is_empty() => Checkpoints::tenths(budget),
            None => Vec::new(),
        }
    }

    /// The solver and the target of each cell of one instance, in the order of the file.
    pub fn cells_of(&self, instance: &Instance) -> impl Iterator<Item = (&Solver, Option<f64>)> {
        let solvers = self.solvers.iter().filter(|solver| solver.runs_on(&instance.name));
        solvers.flat_map(|solver| instance.cell_targets().into_iter().map(move |own| (solver, own)))
    }
}
