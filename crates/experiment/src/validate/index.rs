//! An experiment's instances and solvers by name, against which every mention of one is checked.

use std::collections::{BTreeSet, HashMap};

use smoothbench_files::unknown_name;

use super::fault::Fault;
use crate::outputs::checks::Mention;
use crate::{Experiment, Instance, Place, Solver};

pub(crate) struct Index<'a> {
    pub experiment: &'a Experiment,
    instances: HashMap<&'a str, &'a Instance>,
    solvers: HashMap<&'a str, &'a Solver>,
    checkpoints: HashMap<&'a str, Vec<u64>>,
}

impl<'a> Index<'a> {
    pub(crate) fn new(experiment: &'a Experiment) -> Self {
        let instances = experiment.instances.iter();
        Self {
            experiment,
            instances: instances.clone().map(|own| (&*own.name, own)).collect(),
            solvers: experiment.solvers.iter().map(|own| (&*own.name, own)).collect(),
            checkpoints: instances.map(|own| (&*own.name, experiment.checkpoints(own))).collect(),
        }
    }

    /// The instances of these names, or all if there is no name.
    pub(crate) fn instances(&self, names: &[impl AsRef<str>]) -> Vec<&'a Instance> {
        chosen(names, &self.instances, &self.experiment.instances)
    }

    /// The solvers of these names, or all if there is no name.
    pub(crate) fn solvers(&self, names: &[impl AsRef<str>]) -> Vec<&'a Solver> {
        chosen(names, &self.solvers, &self.experiment.solvers)
    }

    pub(crate) fn checkpoints(&self, instance: &str) -> &[u64] {
        self.checkpoints.get(instance).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn has_cell(&self, instance: &str, solver: &str, target: Option<f64>) -> bool {
        self.instances.get(instance).is_some_and(|own| own.cell_targets().contains(&target))
            && self.solvers.get(solver).is_some_and(|own| own.runs_on(instance))
    }

    pub(crate) fn instance_is_declared(&self, name: &str, place: &Place) -> Result<(), Fault> {
        if self.instances.contains_key(name) {
            return Ok(());
        }
        let declared = self.experiment.instances.iter().map(|own| &own.name);
        Err((place.clone(), unknown_name("instance", name, declared)))
    }

    /// Requires that the names are declared, that each target is one of a mentioned instance, and
    /// that each checkpoint is one of them all.
    pub(crate) fn declared(&self, mentions: &[Mention], place: &Place) -> Result<(), Fault> {
        let mut named = Vec::new();
        for mention in mentions {
            if let Mention::Instance(name) = mention {
                self.instance_is_declared(name, place)?;
                named.push(name);
            }
        }
        let scope = self.instances(&named);
        let mut found = BTreeSet::new();
        for mention in mentions {
            let cause = match mention {
                Mention::Solver(name) if !self.solvers.contains_key(&**name) => {
                    unknown_name("solver", name, self.experiment.solvers.iter().map(|s| &s.name))
                }
                Mention::Target(target)
                    if found.insert(target.to_bits())
                        && !scope.iter().any(|own| own.targets.contains(target)) =>
                {
                    let names: Vec<&str> = scope.iter().map(|own| &*own.name).collect();
                    format!("{target:e} is not a target of {}", names.join(" or "))
                }
                Mention::Checkpoint(step) => {
                    let mut all = scope.iter().map(|own| (&own.name, self.checkpoints(&own.name)));
                    let Some((name, steps)) = all.find(|own| !own.1.contains(step)) else {
                        continue;
                    };
                    format!("{step} is not a checkpoint of {name}, which has {steps:?}")
                }
                _ => continue,
            };
            return Err((place.clone(), cause));
        }
        Ok(())
    }
}

fn chosen<'a, T>(
    names: &[impl AsRef<str>],
    by_name: &HashMap<&str, &'a T>,
    all: &'a [T],
) -> Vec<&'a T> {
    if names.is_empty() {
        return all.iter().collect();
    }
    let names: BTreeSet<&str> = names.iter().map(AsRef::as_ref).collect();
    names.into_iter().filter_map(|name| by_name.get(name).copied()).collect()
}
