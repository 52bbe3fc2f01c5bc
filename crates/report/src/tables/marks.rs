//! The marks and sources of a table's entries, and the notes that explain them.

use smoothbench_experiment::Solver;
use smoothbench_results::CellRecord;

use crate::document::{Entry, Grid};

const MARKS: [(char, &str); 5] = [
    ('n', "not in the paper"),
    ('r', "reconstructed, where the paper leaves a setting open"),
    ('t', "settings tuned for this cell"),
    ('o', "oracle, a setting derived from the solution"),
    ('s', "stand-in, a seeded imitation of data that could not be had; not comparable"),
];

pub(super) const OURS: &str = "ours";
pub(super) const PRIMAL_ONLY: &str = "ours, primal only";
pub(super) const PAPER: &str = "paper";

pub(super) fn marks(candidates: [(char, bool); 2]) -> Vec<char> {
    candidates.into_iter().filter_map(|(mark, applies)| applies.then_some(mark)).collect()
}

pub(super) fn solver_entry(solver: &Solver) -> Entry {
    let marks = marks([('n', !solver.in_paper), ('r', !solver.reconstructed.is_empty())]);
    Entry { marks, ..solver.label().into() }
}

pub(super) fn cell_marks(cell: &CellRecord) -> Vec<char> {
    marks([('t', !cell.tuned.is_empty()), ('o', cell.oracle)])
}

/// Adds notes on the sources and marks that a table uses. With our values alone there is no source
/// to tell, and the column at `source` goes.
pub(super) fn explain(grid: &mut Grid, source: usize) {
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

pub(super) fn explain_marks(grid: &mut Grid) {
    let entries = || grid.rows.iter().flatten().chain(&grid.header);
    let used = MARKS.iter().filter(|(mark, _)| entries().any(|entry| entry.marks.contains(mark)));
    grid.notes.extend(used.map(|(mark, meaning)| format!("{mark}: {meaning}.")));
}
