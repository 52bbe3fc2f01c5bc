//! A named method: its settings, and how to start it on a problem.

use crate::solver::Vectors;
use crate::sources::with_helpers;
use crate::{Setup, Solver, Unsupported};
use smoothbench_problems::settings::{Parameter, Settings, SettingsError, Value, Values};
use std::sync::Arc;

/// A solver that is ready for its first step, or why the method cannot take the problem.
pub type Started<'a> = Result<Box<dyn Solver + 'a>, Unsupported>;
type Start = Arc<dyn for<'a> Fn(Setup<'a>) -> Started<'a> + Send + Sync>;

/// A recipe for solvers, as an experiment file names it.
#[derive(Clone)]
#[non_exhaustive]
pub struct Method {
    /// Its name in an experiment file.
    pub name: &'static str,
    /// What it is, in a line.
    pub about: &'static str,
    /// Its settings.
    pub parameters: Vec<Parameter>,
    /// What the literature says of it, for tables that compare methods.
    pub facts: Option<Facts>,
    source: &'static str,
    pub(crate) start: Start,
    pub(crate) rules: Rules,
}

impl std::fmt::Debug for Method {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.debug_struct("Method").field("name", &self.name).finish_non_exhaustive()
    }
}

/// What the literature says of a method. None of it is measured.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Facts {
    /// Whether it smooths f.
    pub smooths: bool,
    /// Whether it needs the prox of f, or a smoothing in closed form.
    pub needs_loss_prox: bool,
    /// Its worst-case steps to a gap of epsilon.
    pub rate: &'static str,
    /// When it converges linearly near the solution, if it is said to.
    pub locally_linear: Option<&'static str>,
}

/// What depends on a method's settings.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Rules {
    pub(crate) resolve: fn(&[Parameter], &Values) -> Result<Settings, SettingsError>,
    pub(crate) needs_target: fn(&Settings) -> bool,
    pub(crate) needs_solution: fn(&Settings) -> bool,
    /// The text of the files that its settings choose: a schedule and an inner method.
    pub(crate) parts: fn(&Settings) -> Vec<&'static str>,
}

impl Rules {
    pub(crate) const PLAIN: Self = Self {
        resolve: Settings::resolve,
        needs_target: |_| false,
        needs_solution: |_| false,
        parts: |_| Vec::new(),
    };
}

impl Method {
    /// A method with no settings. `source` is the text of its file: cached results are recomputed
    /// when that changes.
    ///
    /// It is unsupported where there is no memory for 16 vectors like x and 14 like Kx. A `start` that
    /// allocates more should first ask [`require`](smoothbench_linalg::memory::require).
    pub fn new(
        name: &'static str,
        about: &'static str,
        source: &'static str,
        start: impl for<'a> Fn(Setup<'a>) -> Started<'a> + Send + Sync + 'static,
    ) -> Self {
        Self::unchecked(name, about, source, move |setup| {
            setup.room_for(name, Vectors::USUAL, 0.0)?;
            start(setup)
        })
    }

    /// As [`Self::new`], for a `start` that asks for its own memory.
    pub(crate) fn unchecked(
        name: &'static str,
        about: &'static str,
        source: &'static str,
        start: impl for<'a> Fn(Setup<'a>) -> Started<'a> + Send + Sync + 'static,
    ) -> Self {
        Self {
            name,
            about,
            parameters: Vec::new(),
            facts: None,
            source,
            start: Arc::new(start),
            rules: Rules::PLAIN,
        }
    }

    /// The same method with one more setting.
    #[must_use]
    pub fn with(mut self, parameter: Parameter) -> Self {
        self.parameters.push(parameter);
        self
    }

    /// The same method with its own check of a user's settings, in place of [`Settings::resolve`].
    #[doc(hidden)]
    #[must_use]
    pub fn resolved_by(
        mut self,
        resolve: fn(&[Parameter], &Values) -> Result<Settings, SettingsError>,
    ) -> Self {
        self.rules.resolve = resolve;
        self
    }

    pub(crate) fn with_all(self, parameters: impl IntoIterator<Item = Parameter>) -> Self {
        parameters.into_iter().fold(self, Self::with)
    }

    pub(crate) fn known_for(self, facts: Facts) -> Self {
        Self { facts: Some(facts), ..self }
    }

    /// Changes the default of a setting that it has.
    pub(crate) fn by_default(mut self, name: &str, value: impl Into<Value>) -> Self {
        let parameter = self.parameters.iter_mut().find(|parameter| parameter.name == name);
        parameter.expect("the method has this setting").default = Some(value.into());
        self
    }

    pub(crate) fn ruled_by(self, rules: Rules) -> Self {
        Self { rules, ..self }
    }

    /// Checks a user's settings and fills in the defaults.
    ///
    /// # Errors
    /// If a setting is unknown, missing or out of range, or they make no sense together.
    pub fn resolve(&self, given: &Values) -> Result<Settings, SettingsError> {
        (self.rules.resolve)(&self.parameters, given)
    }

    /// Whether it must be told the target in advance.
    pub fn needs_target(&self, settings: &Settings) -> bool {
        (self.rules.needs_target)(settings)
    }

    /// Whether a setting is an oracle: one derived from the solution.
    pub fn needs_solution(&self, settings: &Settings) -> bool {
        (self.rules.needs_solution)(settings)
    }

    /// The source that it runs with these settings, beyond what all methods share.
    #[doc(hidden)]
    pub fn sources(&self, settings: &Settings) -> Vec<&'static str> {
        with_helpers([vec![self.source], (self.rules.parts)(settings)].concat())
    }
}
