//! One solver on one instance, to one target: the unit of work, of the cache and of the results.

use std::collections::BTreeSet;
use std::path::Path;
use std::sync::{Arc, OnceLock};

use serde_json::json;
use smoothbench_experiment::{Override, Solver, grid};
use smoothbench_files::{Error, digest};
use smoothbench_problems::settings::{Settings, Values};
use smoothbench_results::{SolutionFile, cell_name};
use smoothbench_solvers::{Method, Request};

use crate::Optimum;
use crate::cache::Key;
use crate::catalogue::method_of;
use crate::instances::subject::Subject;

pub struct Cell<'a> {
    pub subject: Arc<Subject<'a>>,
    pub solver: &'a Solver,
    pub target: Option<f64>,
    pub seed: u64,
    pub(crate) method: Method,
    /// The solver's settings and grid on this instance.
    pub(crate) merged: Override,
    pub checkpoints: Vec<u64>,
    /// The winner of its grid on the sample, once that is known.
    pub(crate) sampled: OnceLock<Values>,
    /// Why tuning has failed it, if so. Its solver is then not started again.
    pub(crate) breakdown: OnceLock<String>,
}

impl<'a> Cell<'a> {
    pub fn new(
        subject: Arc<Subject<'a>>,
        solver: &'a Solver,
        target: Option<f64>,
    ) -> Result<Self, Error> {
        let checkpoints = subject.study.experiment.checkpoints(subject.instance);
        Ok(Self {
            seed: digest::seed(&cell_name(&subject.name, &solver.name, target)),
            method: method_of(solver).map_err(Error::Usage)?,
            merged: solver.merged(&subject.instance.name),
            subject,
            solver,
            target,
            checkpoints,
            sampled: OnceLock::new(),
            breakdown: OnceLock::new(),
        })
    }

    pub fn name(&self) -> String {
        cell_name(&self.subject.name, &self.solver.name, self.target)
    }

    /// The solver seed of each of its runs.
    pub fn seeds(&self) -> Vec<u64> {
        let further = 1..self.subject.study.experiment.seeds;
        let further = further.map(|index| digest::seed(&format!("{}#{index}", self.name())));
        [self.seed].into_iter().chain(further).collect()
    }

    pub(crate) fn solution_file(&self, out: &Path) -> SolutionFile {
        let Subject { study, name, .. } = &*self.subject;
        SolutionFile::new(out, &study.experiment, name, &self.solver.name, self.target)
    }

    /// Whether missing its target is an expected result.
    pub(crate) fn may_miss(&self) -> bool {
        self.merged.may_miss == Some(true)
    }

    /// Its name together with its experiment's.
    pub fn label(&self) -> String {
        format!("{} {}", self.subject.study.experiment.name, self.name())
    }

    /// The method's settings with one candidate of the grid.
    pub fn settings(&self, candidate: &Values) -> Settings {
        let values = grid::with(&self.merged.settings, candidate);
        self.method.resolve(&values).expect("validation resolves every candidate")
    }

    /// The run that the experiment asks for. Only an oracle setting is shown the solution.
    pub fn request<'r>(&'r self, settings: &'r Settings, optimum: &'r Optimum) -> Request<'r> {
        let mut request = Request::new(&self.method, settings);
        request.seed = self.seed;
        request.target = self.target;
        request.stop_at = self.target.map(|target| optimum.objective + target);
        request.solution = self.method.needs_solution(settings).then_some(&optimum.point[..]);
        request.max_iterations = self.subject.budget.iterations;
        request.max_passes = self.subject.budget.passes;
        request.max_seconds = self.subject.budget.seconds;
        request.checkpoints = &self.checkpoints;
        request
    }

    /// The cache key of this cell's work, with these settings, of which `detail` tells the rest.
    pub fn key(&self, kind: &'static str, settings: &[Settings], detail: serde_json::Value) -> Key {
        let subject = &self.subject;
        let budget = (subject.budget, &self.checkpoints);
        let question =
            json!([subject.key(), self.name(), self.method.name, self.seed, budget, detail]);
        let sources: BTreeSet<&str> =
            settings.iter().flat_map(|settings| self.method.sources(settings)).collect();
        let sources = sources.into_iter().map(str::as_bytes);
        Key::new(kind, digest::of_json(&question), sources.chain([subject.source.as_bytes()]))
    }

    /// A guess at one run's time. The file's guess is for the finest target, and the work of a
    /// first-order method goes as one over the target.
    pub fn guessed_seconds(&self) -> f64 {
        let ratio = self.subject.instance.finest_target().zip(self.target);
        self.merged.expected_seconds.unwrap_or(1.0)
            * ratio.map_or(1.0, |(finest, own)| finest / own)
    }
}
