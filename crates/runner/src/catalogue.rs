//! The methods and problem families of this build, by name.

use std::sync::Arc;

use smoothbench_experiment::{Catalogue, KnownMethod, Solver, named};
use smoothbench_problems::{Family, families};
use smoothbench_programs::Program;
use smoothbench_solvers::{Method, methods};

/// What experiment files are checked against.
pub fn catalogue() -> Catalogue {
    let methods = methods().into_iter().map(known).collect();
    Catalogue { methods, families: families(), program: |solver| method_of(solver).map(known) }
}

fn known(method: Method) -> KnownMethod {
    KnownMethod {
        name: method.name,
        about: method.about,
        parameters: method.parameters.clone(),
        needs_target: Arc::new(move |given| Ok(method.needs_target(&method.resolve(given)?))),
    }
}

pub(crate) fn family_named(name: &str) -> Result<Family, String> {
    named("problem", name, &families(), |family| family.name).cloned()
}

/// What a solver runs: a registered method, or a program.
pub(crate) fn method_of(solver: &Solver) -> Result<Method, String> {
    let Some(words) = solver.command.clone() else {
        return named("solver", solver.method(), &methods(), |method| method.name).cloned();
    };
    let program = match solver.method {
        Some(_) => Err("give `command` or `method`, not both".into()),
        None => Program::new(words, &solver.folder, &solver.depends_on, solver.timeout),
    };
    program
        .map(smoothbench_programs::method)
        .map_err(|cause| format!("solver `{}`: {cause}", solver.name))
}
