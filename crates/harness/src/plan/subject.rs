//! An instance made real: its data loaded and its problem built.

use std::collections::btree_map::{BTreeMap, Entry};

use serde_json::json;
use smoothbench_datasets::{Content, Dataset, Store};
use smoothbench_problems::{Data, Problem};
use smoothbench_solvers::certify_sources;

use crate::error::unknown_name;
use crate::experiment::{Budget, Instance};
use crate::load::{Place, family_named};
use crate::optimum::Width;
use crate::outputs::TableKind;
use crate::record::{DataKind, STAND_IN_SUFFIX};
use crate::{Error, Study, digest, log};

/// What the cells of one instance share.
pub(crate) struct Subject<'a> {
    pub(crate) study: &'a Study,
    pub(crate) instance: &'a Instance,
    /// The name that results go under.
    pub(crate) name: String,
    pub(crate) kind: DataKind,
    pub(crate) digest: Option<String>,
    pub(crate) seed: u64,
    pub(crate) budget: Budget,
    /// The width asked of the certificate.
    pub(crate) width: Width,
    pub(crate) problem: Problem,
    /// The digest of the problem with its defaults filled in, for the cache.
    pub(crate) key: String,
    /// The digest of the source of its family and of its certificate.
    pub(crate) source: String,
}

impl Subject<'_> {
    /// The digest of the problem as the file declares it, for what outlives an edit of the code.
    pub(crate) fn identity(&self) -> String {
        self.instance.identity(self.digest.as_deref())
    }

    pub(crate) fn belongs_to(&self, study: &Study) -> bool {
        std::ptr::eq(self.study, study)
    }
}

impl Instance {
    pub(crate) fn resolved_seed(&self) -> u64 {
        self.seed.unwrap_or_else(|| digest::seed(&self.name))
    }

    /// The digest of the declaration, on the data set of this digest.
    pub(crate) fn identity(&self, data: Option<&str>) -> String {
        digest::of_json(&json!([
            self.problem,
            self.settings,
            self.resolved_seed(),
            self.data,
            data
        ]))
    }
}

/// Builds subjects, reading each data set once.
pub(super) struct Loader<'a> {
    store: &'a Store,
    loaded: BTreeMap<String, Dataset>,
}

impl<'a> Loader<'a> {
    pub(super) fn new(store: &'a Store) -> Self {
        Self { store, loaded: BTreeMap::new() }
    }

    /// Requires every data set of the study to be in the manifest, selected or not.
    pub(super) fn check_names(&self, study: &Study) -> Result<(), Error> {
        let known: Vec<&str> =
            self.store.manifest().entries().iter().map(|entry| &*entry.name).collect();
        for (index, instance) in study.experiment.instances.iter().enumerate() {
            if let Some(name) = instance.data.as_deref().filter(|name| !known.contains(name)) {
                let place = Place::top("instances").at(index).at("data");
                return Err(study.document.error(&place, unknown_name("data set", name, known)));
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

    /// Builds the instance at `index` of the study.
    pub(super) fn build<'s>(
        &mut self,
        study: &'s Study,
        index: usize,
    ) -> Result<Subject<'s>, Error> {
        let instance = &study.experiment.instances[index];
        let place = Place::top("instances").at(index);
        let refuse = |cause: String| {
            study
                .document
                .error(&place.at("data"), format!("instance `{}`: {cause}", instance.name))
        };
        let dataset =
            instance.data.as_deref().map(|name| self.load(name)).transpose().map_err(refuse)?;
        let family = family_named(&instance.problem).map_err(refuse)?;
        let settings = family.resolve(&instance.settings).map_err(|error| refuse(error.message))?;
        let seed = instance.resolved_seed();
        let problem = family.build(&settings, dataset.map_or(Data::None, borrow), seed);
        let problem = problem.map_err(|error| refuse(error.to_string()))?;

        let mut name = instance.name.clone();
        let kind = match dataset.map(|dataset| &dataset.stand_in) {
            None => DataKind::Synthetic,
            Some(None) => DataKind::Real,
            Some(Some(reason)) => {
                name.push_str(STAND_IN_SUFFIX);
                log::warn(format_args!(
                    "STAND-IN DATA for `{}` of {}: {reason}\n  Its results go under `{name}` and \
                     cannot be compared with the paper's. `--strict` makes this an error.",
                    instance.name, study.experiment.name
                ));
                DataKind::StandIn
            }
        };
        let digest = dataset.map(|dataset| dataset.digest.clone());
        let width = instance.certify.or(instance.widest_certificate()).map(Width::Absolute);
        let width = width.or(instance.certify_relative.map(Width::Relative));
        let width = width.expect("validation requires `certify` or a target");
        Ok(Subject {
            study,
            instance,
            key: digest::of_json(&json!([family.name, settings.values(), seed, digest, width])),
            source: digest::of_parts(
                certify_sources().into_iter().chain([family.source]).map(str::as_bytes),
            ),
            budget: study.experiment.budget_of(instance).expect("validation requires a budget"),
            name,
            kind,
            digest,
            seed,
            width,
            problem,
        })
    }

    fn load(&mut self, name: &str) -> Result<&Dataset, String> {
        Ok(match self.loaded.entry(name.to_owned()) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => {
                let dataset = self.store.load(name).map_err(|error| error.to_string())?;
                dataset
                    .notes
                    .iter()
                    .for_each(|note| log::say(format_args!("note: {name}: {note}")));
                entry.insert(dataset)
            }
        })
    }
}

fn borrow(dataset: &Dataset) -> Data<'_> {
    match &dataset.content {
        Content::Table(table) => Data::Table { rows: &table.rows, labels: &table.labels },
        Content::Picture(picture) => Data::Picture {
            height: picture.height,
            width: picture.width,
            channels: picture.channels,
            pixels: &picture.pixels,
        },
    }
}
