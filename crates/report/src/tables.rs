//! Tables in the paper's layout: a row for each solver, a column for each instance and target.

use smoothbench_harness::outputs::Measure::{Passes, Seconds};
use smoothbench_harness::outputs::Table;
use smoothbench_harness::{
    CellRecord, DataKind, Experiment, Instance, InstanceRecord, Reference, Results, Solver,
};
use smoothbench_solvers::Status;

use crate::document::{Block, Entry, Grid};

const MARKS: [(char, &str); 5] = [
    ('n', "not in the paper"),
    ('r', "reconstructed, where the paper leaves a setting open"),
    ('t', "settings tuned for this cell"),
    ('o', "oracle, a setting derived from the solution"),
    ('s', "stand-in, a seeded imitation of data that could not be had; not comparable"),
];

/// What the entries of a table hold.
#[derive(Clone, Copy, PartialEq)]
enum View {
    /// Iterations and time, with the paper's.
    Full,
    /// The same without deviations, to fit a terminal.
    Brief,
    /// Passes, set-up time and the number of timed runs.
    Cost,
}

/// The tables for the files: each declared table, and its costs.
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
    let mut blocks = Vec::new();
    for table in tables {
        let layout =
            Layout { experiment, results, table, columns: columns(experiment, results, table) };
        if !layout.columns.is_empty() {
            blocks.extend(views.iter().map(|&view| Block::Grid(layout.grid(view))));
        }
    }
    blocks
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
}

struct Layout<'a> {
    experiment: &'a Experiment,
    results: &'a Results,
    table: &'a Table,
    columns: Vec<Column<'a>>,
}

impl Layout<'_> {
    fn grid(&self, view: View) -> Grid {
        let title = self.table.title.as_ref().unwrap_or(&self.experiment.title);
        let mut grid = Grid {
            title: if view == View::Cost {
                format!("{title}: passes and set-up")
            } else {
                title.clone()
            },
            header: vec!["Solver".into(), "Source".into()],
            numeric: self.columns.len(),
            ..Grid::default()
        };
        grid.header.extend(self.columns.iter().map(Column::heading));
        for solver in &self.experiment.solvers {
            if allows(&self.table.solvers, &solver.name) {
                grid.rows.extend(self.rows(solver, view));
            }
        }
        grid.notes = notes(&grid, view);
        // With our values alone there is no source to tell.
        if grid.rows.iter().all(|row| row[1].text == OURS) {
            grid.rows.iter_mut().chain([&mut grid.header]).for_each(|row| _ = row.remove(1));
        }
        grid
    }

    fn rows(&self, solver: &Solver, view: View) -> Vec<Vec<Entry>> {
        let cell = |column: &Column| {
            let key = (&column.record.name, &solver.name, column.target);
            self.results.cells.iter().find(|c| (&c.instance, &c.solver, c.target) == key)
        };
        let ours = |column: &Column| match cell(column) {
            Some(cell) => Some(measured(cell, view)),
            None => solver.runs_on(&column.instance.name).then(|| "not run".into()),
        };
        let primal_only = |column: &Column| {
            let cell = cell(column).filter(|cell| cell.side_seconds > 0.0)?;
            Some(format!("({})", Seconds.format(cell.seconds - cell.side_seconds)).into())
        };
        let paper = |column: &Column| {
            let row = reference(self.experiment, column.record, &solver.name, column.target)?;
            let iterations = row.iterations.map(|count| count.to_string()).unwrap_or_default();
            let seconds = row.seconds.map(|time| format!(" ({time})")).unwrap_or_default();
            Some((iterations + &seconds).into())
        };
        let mut rows: Vec<_> = self.row(OURS, ours).into_iter().collect();
        if view != View::Cost {
            rows.extend(self.row(PRIMAL_ONLY, primal_only));
            rows.extend(self.row(PAPER, paper));
        }
        if let Some(first) = rows.first_mut() {
            let marks = marks([('n', !solver.in_paper), ('r', !solver.reconstructed.is_empty())]);
            first[0] = Entry { marks, ..solver.label().into() };
        }
        rows
    }

    /// A row with no name, unless all its entries are absent.
    fn row(&self, source: &str, entry: impl Fn(&Column) -> Option<Entry>) -> Option<Vec<Entry>> {
        let entries: Vec<_> = self.columns.iter().map(entry).collect();
        let filled = entries.iter().any(Option::is_some);
        let entries = entries.into_iter().map(|entry| entry.unwrap_or_else(|| "-".into()));
        filled.then(|| [Entry::default(), source.into()].into_iter().chain(entries).collect())
    }
}

const OURS: &str = "ours";
const PRIMAL_ONLY: &str = "ours, primal only";
const PAPER: &str = "paper";

fn marks(candidates: [(char, bool); 2]) -> Vec<char> {
    candidates.into_iter().filter_map(|(mark, applies)| applies.then_some(mark)).collect()
}

fn measured(cell: &CellRecord, view: View) -> Entry {
    let (count, detail) = if view == View::Cost {
        let setup = Seconds.format(cell.setup_seconds);
        (Passes.format(cell.passes), format!("{setup}; {}", cell.repeats))
    } else {
        let deviation = cell.seconds_deviation.filter(|_| view == View::Full);
        (cell.iterations.to_string(), time(cell.seconds, deviation))
    };
    let text = match (cell.status, cell.target, cell.final_gap) {
        (Status::Reached | Status::Budget, None, Some(gap)) if view != View::Cost => {
            format!("gap {gap:.2e} after {count} ({detail})")
        }
        (Status::Reached, ..) | (Status::Budget, None, _) => format!("{count} ({detail})"),
        (Status::Budget, ..) => format!("budget: > {count} ({detail})"),
        (status, ..) => status.to_string(),
    };
    Entry { marks: marks([('t', !cell.tuned.is_empty()), ('o', cell.oracle)]), ..text.into() }
}

/// A mean and its deviation, to the same decimal place unless the deviation would vanish there.
fn time(mean: f64, deviation: Option<f64>) -> String {
    let mean = Seconds.format(mean);
    let Some(deviation) = deviation else { return mean };
    let shared = mean.split_once('.').map_or(0, |(_, digits)| digits.len());
    let needed = if deviation > 0.0 { -deviation.log10().floor() } else { 0.0 };
    format!("{mean} ± {deviation:.*}", shared.max(needed as usize))
}

/// How to read a table: only what it uses is explained.
fn notes(grid: &Grid, view: View) -> Vec<String> {
    let mut notes = vec![
        match view {
            View::Full => "Iterations (seconds, mean ± standard deviation; none for a single run).",
            View::Brief => "Iterations (mean seconds).",
            View::Cost => "Passes over K, backtracking included (set-up seconds; timed runs).",
        }
        .to_owned(),
    ];
    let sources = [
        (PAPER, "reference values from the paper, timed on its authors' machine"),
        (PRIMAL_ONLY, "seconds without the dual sequence, which the paper leaves off its clock"),
    ];
    let shown = sources.iter().filter(|(name, _)| grid.rows.iter().any(|row| row[1].text == *name));
    notes.extend(shown.map(|(name, meaning)| format!("{name}: {meaning}.")));
    let entries = || grid.rows.iter().flatten().chain(&grid.header);
    let used = MARKS.iter().filter(|(mark, _)| entries().any(|entry| entry.marks.contains(mark)));
    notes.extend(used.map(|(mark, meaning)| format!("{mark}: {meaning}.")));
    notes
}
