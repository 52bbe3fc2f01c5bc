//! Makes subjects from instances, opening each data set once.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use smoothbench_datasets::Store;
use smoothbench_problems::settings::Values;
use smoothbench_solvers::certify_sources;

use super::subject::{Subject, refusal};
use super::supply::Supply;
use crate::error::unknown_name;
use crate::experiment::Instance;
use crate::load::{Place, family_named};
use crate::optimum::Width;
use crate::outputs::TableKind;
use crate::record::{DataKind, STAND_IN_SUFFIX};
use crate::{Error, Study, digest, log};

pub(super) struct Loader<'a> {
    store: &'a Store,
    /// By the names of the training set and the test set.
    supplies: BTreeMap<Vec<String>, Arc<Supply>>,
}

impl<'a> Loader<'a> {
    pub(super) fn new(store: &'a Store) -> Self {
        Self { store, supplies: BTreeMap::new() }
    }

    /// Requires every data set of the study to be in the manifest, selected or not.
    pub(super) fn check_names(&self, study: &Study) -> Result<(), Error> {
        let known: Vec<&str> =
            self.store.manifest().entries().iter().map(|entry| &*entry.name).collect();
        for (index, instance) in study.experiment.instances.iter().enumerate() {
            for (key, name) in [("data", &instance.data), ("test_data", &instance.test_data)] {
                if let Some(name) = name.as_deref().filter(|name| !known.contains(name)) {
                    let place = Place::top("instances").at(index).at(key);
                    return Err(study
                        .document
                        .error(&place, unknown_name("data set", name, known)));
                }
            }
        }
        let tables = study.experiment.tables.iter().enumerate();
        for (index, table) in tables.filter(|(_, table)| table.kind == TableKind::Data) {
            if let Some(name) = table.names.iter().find(|name| !known.contains(&name.as_str())) {
                let place = Place::top("tables").at(index).at("names");
                return Err(study.document.error(&place, unknown_name("data set", name, known)));
            }
        }
        Ok(())
    }

    /// Makes the instance at `index` of the study real.
    pub(super) fn build<'s>(
        &mut self,
        study: &'s Study,
        index: usize,
    ) -> Result<Subject<'s>, Error> {
        let instance = &study.experiment.instances[index];
        let refuse = |cause: String| refusal(study, instance, &cause);
        let supply = self.supply(instance).map_err(|error| refuse(error.to_string()))?;
        let family = family_named(&instance.problem).map_err(refuse)?;

        let mut name = instance.name.clone();
        let kind = match supply.stand_in() {
            None if instance.data.is_none() => DataKind::Synthetic,
            None => DataKind::Real,
            Some(reason) => {
                name.push_str(STAND_IN_SUFFIX);
                log::warn(format_args!(
                    "STAND-IN DATA for `{}` of {}: {reason}\n  Its results go under `{name}` and \
                     cannot be compared with the paper's. `--strict` makes this an error.",
                    instance.name, study.experiment.name
                ));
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
            budget: study.experiment.budget_of(instance).expect("validation requires a budget"),
            name,
            kind,
            digest: supply.digest(),
            seed: instance.resolved_seed(),
            width: width.expect("validation requires `certify` or a target"),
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

    fn supply(&mut self, instance: &Instance) -> Result<Arc<Supply>, smoothbench_datasets::Error> {
        let names: Vec<String> = instance.data.iter().chain(&instance.test_data).cloned().collect();
        if let Some(known) = self.supplies.get(&names) {
            return Ok(Arc::clone(known));
        }
        let sources = match &names[..] {
            [] => Vec::new(),
            [only] => vec![self.store.open(only)?],
            [training, test, ..] => self.store.open_pair(training, test)?.into(),
        };
        for source in &sources {
            let name = source.name();
            source.notes().iter().for_each(|note| log::say(format_args!("note: {name}: {note}")));
        }
        Ok(Arc::clone(self.supplies.entry(names).or_insert(Arc::new(Supply::new(sources)))))
    }
}
