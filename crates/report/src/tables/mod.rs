//! The tables of an experiment, and what their kinds share.

pub(crate) mod contest;
mod facts;
mod ranking;
mod slopes;
mod values;
mod work;

use smoothbench_harness::outputs::{Table, TableKind};
use smoothbench_harness::{
    CellRecord, DataKind, Experiment, Instance, InstanceRecord, Reference, Results, Solver,
};

use crate::document::{Block, Entry, Grid};
use work::View;

const MARKS: [(char, &str); 5] = [
    ('n', "not in the paper"),
    ('r', "reconstructed, where the paper leaves a setting open"),
    ('t', "settings tuned for this cell"),
    ('o', "oracle, a setting derived from the solution"),
    ('s', "stand-in, a seeded imitation of data that could not be had; not comparable"),
];

/// The tables for the files: each declared table, and the costs beside one of work.
pub(crate) fn full(experiment: &Experiment, results: &Results) -> Vec<Block> {
    tables(experiment, results, &[View::Full, View::Cost])
}

/// The tables for a terminal.
pub(crate) fn brief(experiment: &Experiment, results: &Results) -> Vec<Block> {
    tables(experiment, results, &[View::Brief])
}

fn tables(experiment: &Experiment, results: &Results, views: &[View]) -> Vec<Block> {
    let standard = [Table::default()];
    let tables = if experiment.tables.is_empty() { &standard } else { &experiment.tables[..] };
    let grids = |table| {
        let layout =
            Layout { experiment, results, table, columns: columns(experiment, results, table) };
        match table.kind {
            TableKind::Methods => vec![layout.methods()],
            TableKind::Data => [layout.data_sets()].into_iter().chain(layout.sizes()).collect(),
            _ if layout.columns.is_empty() => Vec::new(),
            TableKind::Work => views.iter().map(|&view| layout.work(view)).collect(),
            TableKind::Checkpoints => layout.checkpoints(),
            TableKind::Ranking => layout.ranking(views != [View::Brief]),
            TableKind::Slopes => vec![layout.slopes()],
            TableKind::Final => vec![layout.final_values()],
        }
    };
    tables.iter().flat_map(grids).map(Block::Grid).collect()
}

/// The paper's values for a cell. They say nothing about a stand-in.
pub(crate) fn reference<'a>(
    experiment: &'a Experiment,
    record: &InstanceRecord,
    solver: &str,
    target: Option<f64>,
) -> Option<&'a Reference> {
    let row = experiment.reference(&record.declared, solver, target);
    row.filter(|_| record.data != DataKind::StandIn)
}

/// Whether a list of choices allows a value. An empty list allows all.
pub(crate) fn allows<T: PartialEq>(choices: &[T], value: &T) -> bool {
    choices.is_empty() || choices.contains(value)
}

/// The instance's name for readers, which says if it is a stand-in.
pub(crate) fn instance_label(instance: &Instance, record: &InstanceRecord) -> String {
    let suffix = if record.data == DataKind::StandIn { " (stand-in)" } else { "" };
    format!("{}{suffix}", instance.label())
}

/// The stored instances of these names, or all if there is none. Each comes once: as its stand-in
/// where that is preferred or the real one is not stored.
pub(crate) fn shown_instances<'a>(
    experiment: &'a Experiment,
    results: &'a Results,
    names: &[String],
    stand_in: bool,
) -> Vec<(&'a Instance, &'a InstanceRecord)> {
    let pick = |name: &String| {
        let records = results.instances.iter().filter(|record| record.declared == *name);
        let record = records.max_by_key(|own| (own.data == DataKind::StandIn) == stand_in)?;
        Some((experiment.instance(name)?, record))
    };
    let all = experiment.instances.iter().filter(|_| names.is_empty()).map(|own| &own.name);
    names.iter().chain(all).filter_map(pick).collect()
}

struct Column<'a> {
    instance: &'a Instance,
    record: &'a InstanceRecord,
    target: Option<f64>,
}

fn columns<'a>(experiment: &'a Experiment, results: &'a Results, table: &Table) -> Vec<Column<'a>> {
    let mut columns = Vec::new();
    for record in results.instances.iter().filter(|r| allows(&table.instances, &r.declared)) {
        let Some(instance) = experiment.instance(&record.declared) else { continue };
        let targets = instance.cell_targets().into_iter();
        let shown = targets.filter(|target| target.is_none_or(|t| allows(&table.targets, &t)));
        columns.extend(shown.map(|target| Column { instance, record, target }));
    }
    columns
}

impl Column<'_> {
    fn heading(&self) -> Entry {
        Entry {
            text: instance_label(self.instance, self.record),
            marks: marks([
                ('r', !self.instance.reconstructed.is_empty()),
                ('s', self.record.data == DataKind::StandIn),
            ]),
            below: vec![self.target.map_or("fixed budget".into(), |t| format!("ε = {t:e}"))],
        }
    }

    /// The heading on one line.
    fn name(&self) -> Entry {
        let mut entry = Entry { below: Vec::new(), ..self.heading() };
        entry.text.extend(self.target.map(|target| format!(", ε = {target:e}")));
        entry
    }
}

struct Layout<'a> {
    experiment: &'a Experiment,
    results: &'a Results,
    table: &'a Table,
    columns: Vec<Column<'a>>,
}

impl Layout<'_> {
    fn title(&self) -> &str {
        self.table.title.as_ref().unwrap_or(&self.experiment.title)
    }
}

const OURS: &str = "ours";
const PRIMAL_ONLY: &str = "ours, primal only";
const PAPER: &str = "paper";

fn marks(candidates: [(char, bool); 2]) -> Vec<char> {
    candidates.into_iter().filter_map(|(mark, applies)| applies.then_some(mark)).collect()
}

fn solver_entry(solver: &Solver) -> Entry {
    let marks = marks([('n', !solver.in_paper), ('r', !solver.reconstructed.is_empty())]);
    Entry { marks, ..solver.label().into() }
}

fn cell_marks(cell: &CellRecord) -> Vec<char> {
    marks([('t', !cell.tuned.is_empty()), ('o', cell.oracle)])
}

/// Adds notes on the sources and marks that a table uses. With our values alone there is no source
/// to tell, and the column at `source` goes.
fn explain(grid: &mut Grid, source: usize) {
    let sources = [
        (PAPER, "reference values from the paper, with any times from its authors' machine"),
        (PRIMAL_ONLY, "seconds without the dual sequence, which the paper leaves off its clock"),
    ];
    let shown = |name: &str| grid.rows.iter().any(|row| row[source].text == name);
    let sources = sources.iter().filter(|(name, _)| shown(name));
    grid.notes.extend(sources.map(|(name, meaning)| format!("{name}: {meaning}.")));
    explain_marks(grid);
    if grid.rows.iter().all(|row| row[source].text == OURS) {
        grid.rows.iter_mut().chain([&mut grid.header]).for_each(|row| _ = row.remove(source));
    }
}

fn explain_marks(grid: &mut Grid) {
    let entries = || grid.rows.iter().flatten().chain(&grid.header);
    let used = MARKS.iter().filter(|(mark, _)| entries().any(|entry| entry.marks.contains(mark)));
    grid.notes.extend(used.map(|(mark, meaning)| format!("{mark}: {meaning}.")));
}
