//! From studies to cells. Everything that can be wrong with the input is found here, before a
//! solver takes a step.

use std::collections::BTreeSet;
use std::sync::Arc;

use smoothbench_datasets::Store;
use smoothbench_experiment::{Experiment, Filter, Role, Solver};
use smoothbench_files::{Error, unknown_name};
use smoothbench_results::store::Keyed;
use smoothbench_results::{InstanceRecord, Slice, Study};

use crate::instances::loader::Loader;
use crate::instances::slices;
use crate::instances::subject::Subject;
use crate::{Cache, Cell, Options, Pending};

/// Which cells to work on.
#[derive(Clone, Debug, Default)]
pub struct Selection {
    /// Only the cells that match.
    pub filter: Filter,
    /// Only the cells that each experiment lists under `quick`, and each is timed once.
    pub quick: bool,
}

/// The selected cells of some studies, with their data identified.
pub struct Plan<'a> {
    pub studies: &'a [Study],
    pub cells: Vec<Cell<'a>>,
    /// For each study, its slices, or nothing if no part of it is selected.
    pub slices: Vec<Option<Vec<Slice>>>,
    pub quick: bool,
}

impl<'a> Plan<'a> {
    /// Opens each data set that a selected cell needs, once, and builds the problems, except those
    /// that are large or wait for cross-validation.
    /// Fails if the selection names something unknown or holds no cell, or if a data set is unknown,
    /// malformed or unfit for its problem.
    pub fn new(studies: &'a [Study], selection: &Selection, store: &Store) -> Result<Self, Error> {
        selection.check_names(studies)?;
        let mut loader = Loader::new(store);
        studies.iter().try_for_each(|study| loader.check_names(study))?;

        let mut cells = Vec::new();
        for study in studies {
            let experiment = &study.experiment;
            for (index, instance) in experiment.instances.iter().enumerate() {
                let mut selected = (experiment.cells_of(instance))
                    .filter(|(solver, target)| {
                        selection.holds(experiment, &instance.name, solver, *target)
                    })
                    .peekable();
                if selected.peek().is_none() {
                    continue;
                }
                let subject = Arc::new(loader.build(study, index)?);
                for (solver, target) in selected {
                    let cell = Cell::new(Arc::clone(&subject), solver, target)?;
                    cells.extend((!selection.leaves_stored(&cell)).then_some(cell));
                }
            }
        }
        loader.explain_stand_ins();
        let unfiltered =
            selection.filter.solvers.is_empty() && selection.filter.instances.is_empty();
        let slices = |study: &Study| {
            let selected = cells.iter().any(|cell| cell.subject.belongs_to(study))
                || (unfiltered && study.experiment.solvers.is_empty());
            selected.then(|| slices::all(&study.experiment)).transpose()
        };
        let slices: Vec<_> = studies.iter().map(slices).collect::<Result<_, _>>()?;
        if slices.iter().all(Option::is_none) {
            let advice =
                if selection.quick { "list some under `quick`" } else { "widen the filters" };
            return Err(Error::Usage(format!("no cell is selected: {advice}")));
        }
        Ok(Self { studies, cells, slices, quick: selection.quick })
    }

    /// The state of each cell, in the order of the cells.
    pub fn pending<'p>(&'p self, options: &Options, cache: &Cache) -> Vec<Pending<'p>> {
        let new = |cell: &'p Cell<'p>| {
            Pending::new(cell, self.repeats(&cell.subject.study.experiment), options, cache)
        };
        self.cells.iter().map(new).collect()
    }

    /// How many runs of a cell to time.
    pub fn repeats(&self, experiment: &Experiment) -> u32 {
        if self.quick { 1 } else { experiment.repeats }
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
        solver: &Solver,
        target: Option<f64>,
    ) -> bool {
        let matches = |filter: &Filter| filter.matches(instance, &solver.name, target);
        // An added solver is quick wherever a declared one is.
        let beside = |filter: &Filter| {
            experiment.solvers.iter().any(|own| filter.matches(instance, &own.name, target))
        };
        let quick = || experiment.quick.iter();
        match solver.role {
            Role::Declared => matches(&self.filter) && (!self.quick || quick().any(matches)),
            Role::Added => {
                let filter = Filter { solvers: Vec::new(), ..self.filter.clone() };
                beside(&filter) && (!self.quick || quick().any(beside))
            }
            Role::Remembered => false,
        }
    }

    /// Beside an added solver, a cell that has a stored row runs only if its solver is named.
    fn leaves_stored(&self, cell: &Cell) -> bool {
        let Subject { study, name, .. } = &*cell.subject;
        let current = |row: &Keyed<InstanceRecord>| {
            row.record.name == *name && row.key == cell.subject.identity()
        };
        study.experiment.has_additions()
            && cell.solver.role == Role::Declared
            && self.filter.solvers.is_empty()
            && study.stored.instances.iter().any(current)
            && study.stored.cell(&cell.name()).is_some()
    }

    /// Each name must be declared by at least one of the studies.
    fn check_names(&self, studies: &[Study]) -> Result<(), Error> {
        let experiments = studies.iter().map(|study| &study.experiment);
        let instances = experiments.clone().flat_map(|e| &e.instances).map(|i| &i.name).collect();
        let (remembered, solvers): (Vec<_>, Vec<_>) =
            experiments.flat_map(|e| &e.solvers).partition(|s| s.role == Role::Remembered);
        let solvers: BTreeSet<_> = solvers.iter().map(|s| &s.name).collect();
        let only_stored =
            |name: &&String| self.filter.solvers.contains(name) && !solvers.contains(name);
        if let Some(name) = remembered.iter().map(|s| &s.name).find(only_stored) {
            return Err(Error::Usage(format!("`{name}` was added by --with: give that to run it")));
        }
        let kinds: [(_, _, BTreeSet<&String>); 2] = [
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
