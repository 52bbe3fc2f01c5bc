//! An instance made real: its data identified, its settings chosen and its problem built.

use std::sync::{Arc, OnceLock};

use serde_json::json;
use smoothbench_experiment::lock::Entry;
use smoothbench_experiment::{Budget, Instance, Place, grid};
use smoothbench_files::{Error, digest};
use smoothbench_problems::settings::Values;
use smoothbench_problems::{Family, Problem};
use smoothbench_results::{DataKind, Study};

use super::supply::{Part, Supply};
use super::width::Width;

/// What the cells of one instance share.
pub struct Subject<'a> {
    pub study: &'a Study,
    pub instance: &'a Instance,
    /// The name that results go under.
    pub name: String,
    pub kind: DataKind,
    pub digest: Option<String>,
    pub seed: u64,
    pub(crate) budget: Budget,
    /// The width asked of the certificate.
    pub(crate) width: Width,
    /// The digest of the source of its family and of its certificate.
    pub source: String,
    pub(crate) supply: Arc<Supply>,
    pub(crate) family: Family,
    /// The settings that cross-validation chose; empty if there is none.
    pub chosen: OnceLock<Values>,
    pub problem: OnceLock<Arc<Problem>>,
}

impl Subject<'_> {
    /// The digest of the problem as the file declares it, for what outlives an edit of the code.
    pub fn identity(&self) -> String {
        self.instance.identity(self.digest.as_deref())
    }

    /// The same together with the chosen settings.
    pub(crate) fn settled_identity(&self) -> String {
        match self.instance.cross_validate {
            Some(_) => digest::of_json(&json!([self.identity(), self.chosen()])),
            None => self.identity(),
        }
    }

    /// The digest of the problem with its defaults filled in, for the cache.
    pub fn key(&self) -> String {
        let settings = self.resolved(&Values::new());
        digest::of_json(&json!([self.family.name, settings, self.seed, self.digest, self.width]))
    }

    /// The same problem from another seed, not yet built.
    pub(crate) fn redrawn(&self, seed: u64) -> Self {
        Self {
            seed,
            name: self.name.clone(),
            digest: self.digest.clone(),
            source: self.source.clone(),
            supply: Arc::clone(&self.supply),
            family: self.family.clone(),
            chosen: self.chosen.clone(),
            problem: OnceLock::new(),
            ..*self
        }
    }

    /// An entry of the lock file that has no winner yet.
    pub fn entry(&self, solver: &str, target: Option<f64>, key: String) -> Entry {
        let (instance, solver, data) = (self.name.clone(), solver.to_owned(), self.digest.clone());
        Entry { instance, solver, target, data, key, ..Entry::default() }
    }

    pub fn belongs_to(&self, study: &Study) -> bool {
        std::ptr::eq(self.study, study)
    }

    pub fn is_settled(&self) -> bool {
        self.chosen.get().is_some()
    }

    pub(crate) fn choose(&self, settings: Values) {
        self.chosen.get_or_init(|| settings);
    }

    pub fn chosen(&self) -> Values {
        self.chosen.get().cloned().unwrap_or_default()
    }

    fn given(&self, changes: &Values) -> Values {
        grid::with(&grid::with(&self.instance.settings, &self.chosen()), changes)
    }

    fn resolved(&self, changes: &Values) -> Option<Values> {
        self.family.resolve(&self.given(changes)).ok().map(|settings| settings.values().clone())
    }

    /// Builds a variant of the problem, with some settings changed.
    pub(crate) fn build(&self, changes: &Values, part: Part) -> Result<Problem, String> {
        let settings = self.family.resolve(&self.given(changes)).map_err(|error| error.message)?;
        self.supply.lend(part, self.seed, |data| {
            self.family.build(&settings, data, self.seed).map_err(|error| error.to_string())
        })
    }

    /// As [`Self::build`], once for all the subjects that ask for the same.
    pub(crate) fn shared(&self, changes: &Values, part: Part) -> Result<Arc<Problem>, Error> {
        let key = json!([self.family.name, self.resolved(changes), self.seed, part == Part::Whole]);
        let problem = self.supply.problem(digest::of_json(&key), || self.build(changes, part));
        problem.map_err(|cause| self.refuse(&cause))
    }

    /// Builds the problem itself.
    pub(crate) fn prepare(&self) -> Result<(), Error> {
        let problem = self.shared(&Values::new(), Part::Whole)?;
        self.problem.get_or_init(|| problem);
        Ok(())
    }

    pub fn problem(&self) -> &Arc<Problem> {
        self.problem.get().expect("a problem is prepared before any work on it")
    }

    pub(crate) fn refuse(&self, cause: &str) -> Error {
        refusal(self.study, self.instance, cause)
    }
}

/// An error at the instance's `data`.
pub(crate) fn refusal(study: &Study, instance: &Instance, cause: &str) -> Error {
    let index = study.experiment.instances.iter().position(|own| own.name == instance.name);
    let place = Place::top("instances")
        .at(index.unwrap_or_default())
        .at(if instance.terms.is_empty() { "data" } else { "terms" });
    study.experiment.document.error(&place, format!("instance `{}`: {cause}", instance.name))
}
