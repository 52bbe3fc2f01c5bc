//! One instance's problem, apart from any cell.

use std::sync::Arc;

use smoothbench_datasets::Store;
use smoothbench_files::{Error, unknown_name};
use smoothbench_problems::Problem;
use smoothbench_results::Study;

use crate::Options;
use crate::instances::loader::Loader;
use crate::tuning::settle::{Missing, Settler};

/// The problem of the instance of this name, as a run would build it. The name may be left out
/// where there is only one instance.
pub fn problem_of(
    study: &Study,
    name: Option<&str>,
    store: &Store,
    options: &Options,
) -> Result<Arc<Problem>, Error> {
    let names = Vec::from_iter(study.experiment.instances.iter().map(|own| &*own.name));
    let index = match name {
        None if names.len() == 1 => Ok(0),
        None if names.is_empty() => Err("the file has no `instances`".into()),
        None => Err(format!("choose with --instance: {}", names.join(", "))),
        Some(name) => (names.iter().position(|own| *own == name))
            .ok_or_else(|| unknown_name("instance", name, &names)),
    };
    let (index, mut loader) = (index.map_err(Error::Usage)?, Loader::new(store));
    loader.check_inputs(&study.experiment, index)?;
    let subject = loader.build(study, index)?;
    Settler::new(std::slice::from_ref(study), options, Missing::Search).cross_validate(&subject)?;
    subject.prepare()?;
    Ok(Arc::clone(subject.problem()))
}
