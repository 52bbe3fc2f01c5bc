//! Makes subjects from instances, opening each data set once.

use super::terms::Terms;
use smoothbench_experiment::{Budget, Experiment};
use std::collections::BTreeSet;
use std::sync::{Arc, OnceLock};

use smoothbench_datasets::{Source, Store};
use smoothbench_experiment::names::STAND_IN_SUFFIX;
use smoothbench_experiment::{DataKey, Place, TableKind};
use smoothbench_files::{Error, digest, log, unknown_name};
use smoothbench_problems::Input;
use smoothbench_problems::settings::Values;
use smoothbench_results::{DataKind, Study};
use smoothbench_solvers::certify_sources;

use super::set::Set;
use super::subject::{Subject, refusal};
use super::supply::Supply;
use super::width::Width;
use crate::catalogue::family_named;

pub(crate) struct Loader<'a> {
    store: &'a Store,
    /// By the training set and the test set, and the kind of input that they are read as.
    supplies: Vec<(Vec<DataKey>, Input, Arc<Supply>)>,
    /// The sets for which it has taken a stand-in.
    replaced: BTreeSet<String>,
}

impl<'a> Loader<'a> {
    pub(crate) fn new(store: &'a Store) -> Self {
        Self { store, supplies: Vec::new(), replaced: BTreeSet::new() }
    }

    /// Says what the stand-ins mean, if there were any, and how to do without them.
    pub(crate) fn explain_stand_ins(&self) {
        if !self.replaced.is_empty() {
            log::say(format_args!(
                "note: results on a stand-in go under `INSTANCE{STAND_IN_SUFFIX}` and cannot be \
                 compared with the paper's.\n  For the real sets, run `smoothbench data fetch` or \
                 name their folder in SMOOTHBENCH_DATA. `--strict` makes a stand-in an error."
            ));
        }
    }

    /// Requires every data set of the study to be in the manifest or on disk, selected or not.
    pub(crate) fn check_names(&self, study: &Study) -> Result<(), Error> {
        (0..study.experiment.instances.len())
            .try_for_each(|index| self.check_inputs(&study.experiment, index))?;
        let known = self.known();
        let tables = study.experiment.tables.iter().enumerate();
        for (index, table) in tables.filter(|(_, table)| table.kind == TableKind::Data) {
            if let Some(name) = table.names.iter().find(|name| !known.contains(&name.as_str())) {
                let place = Place::top("tables").at(index).at("names");
                return Err(study
                    .experiment
                    .document
                    .error(&place, unknown_name("data set", name, known)));
            }
        }
        Ok(())
    }

    fn known(&self) -> Vec<&str> {
        self.store.manifest().entries().iter().map(|entry| &*entry.name).collect()
    }

    /// The same for the instance at `index` alone.
    pub(crate) fn check_inputs(&self, experiment: &Experiment, index: usize) -> Result<(), Error> {
        for (place, key, is_set) in
            experiment.instances[index].inputs(&Place::top("instances").at(index))
        {
            let DataKey::File(own) = self.resolve(experiment, &key) else { continue };
            let missing = format!("there is no file {}", own.file.display());
            let cause = match key.name().filter(|name| is_set || !name.contains('.')) {
                _ if own.file.is_file() => continue,
                Some(name) => {
                    format!("{missing}, and: {}", unknown_name("data set", name, self.known()))
                }
                None => missing,
            };
            return Err(experiment.document.error(&place, cause));
        }
        Ok(())
    }

    /// Makes the instance at `index` of the study real.
    pub(crate) fn build<'s>(
        &mut self,
        study: &'s Study,
        index: usize,
    ) -> Result<Subject<'s>, Error> {
        let instance = &study.experiment.instances[index];
        let refuse = |cause: String| refusal(study, instance, &cause);
        let family = family_named(&instance.problem).map_err(refuse)?;
        let keys = instance.data.iter().chain(&instance.test_data);
        let keys = keys.map(|key| self.resolve(&study.experiment, key)).collect();
        let supply = match family.input() {
            Input::Terms => Arc::new(Supply::new(vec![Set::Terms(Box::new(Terms::open(
                &study.experiment,
                index,
                self.store,
            )?))])),
            input => self.supply(keys, input).map_err(|error| refuse(error.to_string()))?,
        };

        let mut name = instance.name.clone();
        let kind = match supply.stand_in() {
            None if supply.is_generated() => DataKind::Synthetic,
            None => DataKind::Real,
            Some((set, reason)) => {
                name.push_str(STAND_IN_SUFFIX);

                if self.replaced.insert(set.to_owned()) {
                    log::warn(format_args!("STAND-IN DATA for `{set}`: {reason}"));
                }
                DataKind::StandIn
            }
        };
        let width = instance.certify.or(instance.widest_certificate()).map(Width::Absolute);
        let width = width.or(instance.certify_relative.map(Width::Relative));
        let subject = Subject {
            study,
            instance,
            source: digest::of_parts(
                certify_sources().into_iter().chain([family.source]).map(str::as_bytes),
            ),
            // Only an instance without cells may lack a budget or a width.
            budget: (study.experiment.budget_of(instance)).unwrap_or(Budget {
                iterations: 0,
                passes: None,
                seconds: None,
            }),
            name,
            kind,
            digest: supply.digest(),
            seed: instance.resolved_seed(),
            width: width.unwrap_or(Width::Relative(0.0)),
            family,
            supply,
            chosen: OnceLock::new(),
            problem: OnceLock::new(),
        };
        if instance.cross_validate.is_none() {
            subject.choose(Values::new());
            if !subject.supply.is_large() {
                subject.prepare()?;
            }
        }
        Ok(subject)
    }

    /// A name of the manifest stays one. Any other is a file.
    fn resolve(&self, experiment: &Experiment, key: &DataKey) -> DataKey {
        let own = key.in_folder(&experiment.folder);
        if key.name().is_some_and(|name| self.store.manifest().claims(name, &own.file)) {
            key.clone()
        } else {
            DataKey::File(own)
        }
    }

    fn supply(
        &mut self,
        keys: Vec<DataKey>,
        input: Input,
    ) -> Result<Arc<Supply>, Box<dyn std::error::Error>> {
        if let Some(known) = self.supplies.iter().find(|own| own.0 == keys && own.1 == input) {
            return Ok(Arc::clone(&known.2));
        }
        let listed = |sources: Vec<Source>| {
            let notes = sources.iter().flat_map(|source| {
                source.notes().iter().map(|note| format!("{}: {note}", source.name()))
            });
            let notes: Vec<String> = notes.collect();
            (sources.into_iter().map(Box::new).map(Set::Listed).collect(), notes)
        };
        let (sets, notes) = match &keys[..] {
            [] => listed(Vec::new()),
            [DataKey::Name(only)] => listed(vec![self.store.open(only)?]),
            [DataKey::Name(training), DataKey::Name(test)] => {
                listed(self.store.open_pair(training, test)?.into())
            }
            [DataKey::File(only)] => Set::read(input, only, None)?,
            [DataKey::File(training), DataKey::File(test)] => {
                Set::read(input, training, Some(test))?
            }
            _ => return Err("`data` and `test_data` must both be files, or both be sets".into()),
        };
        notes.iter().for_each(|note| log::say(format_args!("note: {note}")));
        let supply = Arc::new(Supply::new(sets));
        self.supplies.push((keys, input, Arc::clone(&supply)));
        Ok(supply)
    }
}
