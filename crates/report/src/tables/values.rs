//! Tables of values along a run and at its end, each row with the paper's beneath.

use smoothbench_experiment::{Quantity, Reference};
use smoothbench_results::CellRecord;
use smoothbench_trace::Status;

use super::marks::{OURS, PAPER, cell_marks, explain, solver_entry};
use super::selection::{Column, Selection, allows, reference};
use crate::document::{Entry, Grid};
use crate::quantities;

const UNDER_FLOOR: &str = "< floor";

/// A column of values: a quantity, at a checkpoint with its place among them, or else at the end.
type Reading<'a> = (&'a Quantity, Option<(usize, u64)>);

impl Selection<'_> {
    /// A table for each instance and target, with a column for each checkpoint.
    pub(super) fn checkpoints(&self) -> Vec<Grid> {
        let quantity = self.table.quantity.as_ref().unwrap_or(&Quantity::RelativeGap);
        let grid = |column: &Column| {
            let steps = self.experiment.checkpoints(column.instance).into_iter().enumerate();
            let readings: Vec<Reading> = steps.map(|at| (quantity, Some(at))).collect();
            let mut grid = self.values(std::slice::from_ref(column), &readings);
            grid.title += &format!(": {}", column.name().text);
            grid.rows.iter_mut().chain([&mut grid.header]).for_each(|row| _ = row.remove(0));
            grid.notes.insert(0, format!("The {} after each number of steps.", quantity.label()));
            grid
        };
        self.columns.iter().map(grid).collect()
    }

    pub(super) fn final_values(&self) -> Grid {
        let readings: Vec<Reading> = self.table.columns.iter().map(|own| (own, None)).collect();
        self.values(&self.columns, &readings)
    }

    fn values(&self, columns: &[Column], readings: &[Reading]) -> Grid {
        let heading = |(quantity, at): &Reading| at.map_or(quantity.label(), |at| at.1.to_string());
        let header = ["Instance", "Solver", "Source"].map(str::to_owned).into_iter();
        let mut grid = Grid {
            title: self.title().to_owned(),
            header: header.chain(readings.iter().map(heading)).map(Entry::from).collect(),
            numeric: readings.len(),
            ..Grid::default()
        };
        let mut floors = Vec::new();
        for column in columns {
            let rows = self.value_rows(column, readings);
            let floored = |index: &usize| rows.iter().any(|row| row[3 + index].text == UNDER_FLOOR);
            for quantity in (0..readings.len()).filter(floored).map(|index| readings[index].0) {
                let (label, name) = (quantity.label(), &column.record.name);
                floors.extend(quantities::floor(quantity, column.record).map(|floor| {
                    format!("{UNDER_FLOOR}: on {name}, a {label} under {floor:.1e} cannot be told from 0.")
                }));
            }
            grid.rows.extend(rows);
        }
        floors.dedup();
        grid.notes = floors;
        explain(&mut grid, 2);
        grid
    }

    fn value_rows(&self, column: &Column, readings: &[Reading]) -> Vec<Vec<Entry>> {
        let row = |name: Entry, source: &str, value: &dyn Fn(&Reading) -> String| {
            let values = readings.iter().map(value).map(Entry::from);
            [Entry::default(), name, source.into()].into_iter().chain(values).collect::<Vec<_>>()
        };
        let mut rows = Vec::new();
        for solver in self.experiment.solvers.iter().filter(|solver| {
            allows(&self.table.solvers, &solver.name) && solver.runs_on(&column.instance.name)
        }) {
            let cell = self.results.cell(column.record, &solver.name, column.target);
            let mut name = solver_entry(solver);
            name.marks.extend(cell.into_iter().flat_map(cell_marks));
            if cell.is_some_and(|cell| cell.status == Status::Budget && cell.target.is_some()) {
                name.text += " (missed the target)";
            }
            rows.push(row(name, OURS, &|reading| {
                cell.map_or("not run".into(), |cell| ours(cell, column, reading))
            }));
            let paper = reference(self.experiment, column.record, &solver.name, column.target);
            if let Some(paper) = paper.filter(|p| readings.iter().any(|r| theirs(p, r).is_some())) {
                let value = |reading: &Reading| theirs(paper, reading).unwrap_or("-".into());
                rows.push(row(Entry::default(), PAPER, &value));
            }
        }
        if let Some(first) = rows.first_mut() {
            first[0] = column.name();
        }
        rows
    }
}

fn ours(cell: &CellRecord, column: &Column, (quantity, at): &Reading) -> String {
    let ran = !matches!(cell.status, Status::Failed | Status::Unsupported);
    match quantities::of(quantity, cell, column.record, at.map(|at| at.1)).filter(|_| ran) {
        Some(value)
            if quantities::floor(quantity, column.record).is_some_and(|floor| value < floor) =>
        {
            UNDER_FLOOR.into()
        }
        Some(value) => quantity.format(value),
        None if matches!(cell.status, Status::Reached | Status::Budget) => "-".into(),
        None => cell.status.to_string(),
    }
}

fn theirs(paper: &Reference, (quantity, at): &Reading) -> Option<String> {
    let value = match at {
        Some((index, _)) => *paper.checkpoints.get(quantity)?.get(*index)?,
        None => paper.last(quantity)?,
    };
    Some(quantity.format(value))
}
