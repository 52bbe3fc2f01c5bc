//! From studies to cells. Everything that can be wrong with the input is found here, before a
//! solver takes a step.

mod cell;
mod loader;
mod subject;
mod supply;

use std::sync::Arc;

use smoothbench_datasets::Store;

pub(crate) use cell::Cell;
pub(crate) use subject::Subject;
pub(crate) use supply::Part;

use crate::error::unknown_name;
use crate::experiment::{Experiment, Filter};
use crate::{Error, Slice, Study, slice};
use loader::Loader;

/// Which cells to work on.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Selection {
    /// Only the cells that match.
    pub filter: Filter,
    /// Only the cells that each experiment lists under `quick`, and each is timed once.
    pub quick: bool,
}

/// The selected cells of some studies, with their data identified.
pub struct Plan<'a> {
    pub(crate) studies: &'a [Study],
    pub(crate) cells: Vec<Cell<'a>>,
    /// For each study, its slices, or nothing if no part of it is selected.
    pub(crate) slices: Vec<Option<Vec<Slice>>>,
    pub(crate) quick: bool,
}

impl<'a> Plan<'a> {
    /// Opens each data set that a selected cell needs, once, and builds the problems, except those
    /// that are large or wait for cross-validation.
    ///
    /// # Errors
    ///
    /// If the selection names something unknown or holds no cell, or if a data set is unknown,
    /// malformed or unfit for its problem.
    pub fn new(studies: &'a [Study], selection: &Selection, store: &Store) -> Result<Self, Error> {
        selection.check_names(studies)?;
        let mut loader = Loader::new(store);
        studies.iter().try_for_each(|study| loader.check_names(study))?;

        let mut cells = Vec::new();
        for study in studies {
            let experiment = &study.experiment;
            for (index, instance) in experiment.instances.iter().enumerate() {
                let mut selected = experiment
                    .cells()
                    .filter(|(own, solver, target)| {
                        own.name == instance.name
                            && selection.holds(experiment, &own.name, &solver.name, *target)
                    })
                    .peekable();
                if selected.peek().is_none() {
                    continue;
                }
                let subject = Arc::new(loader.build(study, index)?);
                for (_, solver, target) in selected {
                    cells.push(Cell::new(Arc::clone(&subject), solver, target)?);
                }
            }
        }
        let unfiltered =
            selection.filter.solvers.is_empty() && selection.filter.instances.is_empty();
        let slices = |study: &Study| {
            let selected = cells.iter().any(|cell| cell.subject.belongs_to(study))
                || (unfiltered && study.experiment.solvers.is_empty());
            selected.then(|| slice::all(study)).transpose()
        };
        let slices: Vec<_> = studies.iter().map(slices).collect::<Result<_, _>>()?;
        if slices.iter().all(Option::is_none) {
            let advice =
                if selection.quick { "list some under `quick`" } else { "widen the filters" };
            return Err(Error::Usage(format!("no cell is selected: {advice}")));
        }
        Ok(Self { studies, cells, slices, quick: selection.quick })
    }

    /// The cells, in groups that read the same data.
    pub(crate) fn by_supply(&self) -> Vec<Vec<&Cell<'a>>> {
        let mut groups: Vec<Vec<&Cell>> = Vec::new();
        for cell in &self.cells {
            let shares =
                |own: &&mut Vec<&Cell>| Arc::ptr_eq(&own[0].subject.supply, &cell.subject.supply);
            match groups.iter_mut().find(shares) {
                Some(group) => group.push(cell),
                None => groups.push(vec![cell]),
            }
        }
        groups
    }
}

impl Selection {
    fn holds(
        &self,
        experiment: &Experiment,
        instance: &str,
        solver: &str,
        target: Option<f64>,
    ) -> bool {
        let matches = |filter: &Filter| filter.matches(instance, solver, target);
        matches(&self.filter) && (!self.quick || experiment.quick.iter().any(matches))
    }

    /// Each name must be declared by at least one of the studies.
    fn check_names(&self, studies: &[Study]) -> Result<(), Error> {
        let experiments = studies.iter().map(Study::experiment);
        let instances = experiments.clone().flat_map(|e| &e.instances).map(|i| &i.name).collect();
        let solvers = experiments.flat_map(|e| &e.solvers).map(|s| &s.name).collect();
        let kinds: [(_, _, std::collections::BTreeSet<&String>); 2] = [
            ("instance", &self.filter.instances, instances),
            ("solver", &self.filter.solvers, solvers),
        ];
        for (kind, asked, declared) in kinds {
            if let Some(name) = asked.iter().find(|name| !declared.contains(name)) {
                return Err(Error::Usage(unknown_name(kind, name, declared)));
            }
        }
        Ok(())
    }
}
