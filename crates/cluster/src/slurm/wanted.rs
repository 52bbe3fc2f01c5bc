//! The tasks that a plan needs: what several cells share is done once, before them.

use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use smoothbench_runner::{CERTIFICATE_SECONDS, Cell, Need, Optimum, Options, Pending, Task};

use super::array::{Stage, Unit};
use crate::identity::Named;

/// A guess at the time that Slurm takes to start a task.
const START_SECONDS: f64 = 1.0;

/// A unit, and the places in the plan of the cells that wait for it.
pub(crate) struct Wanted {
    pub(crate) unit: Unit,
    pub cells: Vec<usize>,
    pub(crate) task: Task,
}

/// The certificates that have been read, by the key of their problem.
#[derive(Default)]
pub(crate) struct Optima(BTreeMap<String, Option<Arc<Optimum>>>);

impl Optima {
    pub(crate) fn recall(&mut self, cell: &Cell, options: &Options) -> Option<Arc<Optimum>> {
        let subject = Some(&*cell.subject).filter(|subject| subject.is_settled())?;
        let read = || Optimum::recall(subject, &options.cache(false)).map(Arc::new);
        self.0.entry(subject.key()).or_insert_with(read).clone()
    }
}

/// The instances to prepare, the shared grids to search, and the cells to run, longest first.
pub(crate) fn wanted(
    distinct: &BTreeSet<usize>,
    pending: &[Pending],
    named: &[Named],
    options: &Options,
) -> Vec<Wanted> {
    let new = |stage, cells: Vec<usize>, label, seconds: f64| {
        let solutions = options.solutions && stage == Stage::Run;
        let unit =
            Unit { stage, cells: cells.iter().map(|&at| named[at].clone()).collect(), solutions };
        Wanted { unit, cells, task: Task { label, seconds: START_SECONDS + seconds, after: None } }
    };
    let (mut groups, mut optima) = (BTreeMap::<String, Vec<usize>>::new(), Optima::default());
    for &index in distinct {
        groups.entry(pending[index].cell.subject.identity()).or_default().push(index);
    }
    let mut ready = |&index: &usize| {
        let cell = pending[index].cell;
        !options.force && cell.is_settled() && optima.recall(cell, options).is_some()
    };
    let prepare = groups.into_values().filter(|group| !group.iter().all(&mut ready)).map(|group| {
        let label = format!("F* of {}", pending[group[0]].cell.subject.name);
        new(Stage::Prepare, group, label, CERTIFICATE_SECONDS)
    });
    let mut searches = BTreeMap::<String, Vec<usize>>::new();
    for &index in distinct {
        let (cell, untuned) = (pending[index].cell, pending[index].need() == Need::TuningAndRun);
        // Under `--force` a cell takes no winner from the cache.
        if untuned && cell.subject.instance.tuning_seed.is_some() && !options.force {
            searches.entry(cell.search_key().question).or_default().push(index);
        }
    }
    let search = searches.into_values().filter(|group| group.len() > 1).map(|group| {
        let work = &pending[group[0]];
        new(
            Stage::Search,
            vec![group[0]],
            format!("the grid of {}", work.cell.name()),
            work.seconds(),
        )
    });
    let open = distinct.iter().filter(|&&index| pending[index].need() != Need::Nothing);
    let mut run: Vec<Wanted> = open
        .map(|&at| new(Stage::Run, vec![at], pending[at].cell.name(), pending[at].seconds()))
        .collect();
    run.sort_by(|one, other| other.task.seconds.total_cmp(&one.task.seconds));
    prepare.chain(search).chain(run).collect()
}
