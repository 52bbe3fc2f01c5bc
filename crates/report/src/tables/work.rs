//! Tables of work: a row for each solver, a column for each instance and target.

use smoothbench_experiment::Measure::{Passes, Seconds};
use smoothbench_experiment::Solver;
use smoothbench_results::CellRecord;
use smoothbench_trace::Status;

use super::marks::{OURS, PAPER, PRIMAL_ONLY, cell_marks, explain, solver_entry};
use super::selection::{Column, Selection, allows, reference};
use crate::document::{Entry, Grid};

/// What the entries of a table hold.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Detail {
    /// Iterations and time, with the paper's.
    Full,
    /// The same without deviations, to fit a terminal.
    Brief,
    /// Passes, set-up time and the number of timed runs.
    Cost,
}

impl Selection<'_> {
    pub(super) fn work(&self, detail: Detail) -> Grid {
        let title = self.title();
        let mut grid = Grid {
            title: if detail == Detail::Cost {
                format!("{title}: passes and set-up")
            } else {
                title.to_owned()
            },
            header: vec!["Solver".into(), "Source".into()],
            numeric: self.columns.len(),
            ..Grid::default()
        };
        grid.header.extend(self.columns.iter().map(Column::heading));
        for solver in &self.experiment.solvers {
            if allows(&self.table.solvers, &solver.name) {
                grid.rows.extend(self.rows(solver, detail));
            }
        }
        let meaning = match detail {
            Detail::Full => {
                "Iterations (seconds, mean ± standard deviation; none for a single run)."
            }
            Detail::Brief => "Iterations (mean seconds).",
            Detail::Cost => "Passes over K, backtracking included (set-up seconds; timed runs).",
        };
        grid.notes.push(meaning.to_owned());
        explain(&mut grid, 1);
        grid
    }

    fn rows(&self, solver: &Solver, detail: Detail) -> Vec<Vec<Entry>> {
        let cell = |column: &Column| self.results.cell(column.record, &solver.name, column.target);
        let ours = |column: &Column| match cell(column) {
            Some(cell) => Some(measured(cell, detail)),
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
        if detail != Detail::Cost {
            rows.extend(self.row(PRIMAL_ONLY, primal_only));
            rows.extend(self.row(PAPER, paper));
        }
        if let Some(first) = rows.first_mut() {
            first[0] = solver_entry(solver);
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

fn measured(cell: &CellRecord, detail: Detail) -> Entry {
    let (count, aside) = if detail == Detail::Cost {
        let setup = Seconds.format(cell.setup_seconds);
        (Passes.format(cell.passes), format!("{setup}; {}", cell.repeats))
    } else {
        let deviation = cell.seconds_deviation.filter(|_| detail == Detail::Full);
        (cell.iterations.to_string(), time(cell.seconds, deviation))
    };
    let text = match (cell.status, cell.target, cell.final_gap) {
        (Status::Reached | Status::Budget, None, Some(gap)) if detail != Detail::Cost => {
            format!("gap {gap:.2e} after {count} ({aside})")
        }
        (Status::Reached, ..) | (Status::Budget, None, _) => format!("{count} ({aside})"),
        (Status::Budget, ..) => format!("budget: > {count} ({aside})"),
        (status, ..) => status.to_string(),
    };
    Entry { marks: cell_marks(cell), ..text.into() }
}

/// A mean and its deviation, to the same decimal place unless the deviation would vanish there.
fn time(mean: f64, deviation: Option<f64>) -> String {
    let mean = Seconds.format(mean);
    let Some(deviation) = deviation else { return mean };
    let shared = mean.split_once('.').map_or(0, |(_, digits)| digits.len());
    let needed = if deviation > 0.0 { -deviation.log10().floor() } else { 0.0 };
    format!("{mean} ± {deviation:.*}", shared.max(needed as usize))
}
