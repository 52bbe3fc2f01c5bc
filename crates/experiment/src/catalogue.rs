//! The methods and problem families of a build, as far as checking a file needs them. This crate is
//! given them, so that an edit of a solver does not rebuild it.

use std::sync::Arc;

use smoothbench_files::unknown_name;
use smoothbench_problems::Family;
use smoothbench_problems::settings::{Parameter, SettingsError, Values};

use crate::Solver;

pub struct Catalogue {
    pub methods: Vec<KnownMethod>,
    pub families: Vec<Family>,
    /// Checks a solver that has a `command`.
    pub program: fn(&Solver) -> Result<KnownMethod, String>,
}

type Answer = Result<bool, SettingsError>;

#[derive(Clone)]
pub struct KnownMethod {
    pub name: &'static str,
    pub about: &'static str,
    pub parameters: Vec<Parameter>,
    /// Checks some settings, and tells whether it must then know the target in advance.
    pub needs_target: Arc<dyn Fn(&Values) -> Answer>,
}

impl Catalogue {
    pub fn family(&self, name: &str) -> Result<&Family, String> {
        named("problem", name, &self.families, |family| family.name)
    }

    pub fn method(&self, name: &str) -> Result<&KnownMethod, String> {
        named("solver", name, &self.methods, |method| method.name)
    }

    pub(crate) fn method_of(&self, solver: &Solver) -> Result<KnownMethod, String> {
        match solver.command {
            Some(_) => (self.program)(solver),
            None => self.method(solver.method()).cloned(),
        }
    }
}

/// The one of `all` that has this name, or else what to say of that `kind` of thing.
pub fn named<'a, T>(
    kind: &str,
    name: &str,
    all: &'a [T],
    name_of: fn(&T) -> &str,
) -> Result<&'a T, String> {
    let found = all.iter().find(|own| name_of(own) == name);
    found.ok_or_else(|| unknown_name(kind, name, all.iter().map(name_of)))
}
