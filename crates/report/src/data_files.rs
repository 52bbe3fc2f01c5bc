//! The data files, `summary.csv` and `traces.parquet`.

use std::collections::BTreeSet;

use smoothbench_experiment::Experiment;
use smoothbench_results::{CellRecord, InstanceRecord, Results};
use smoothbench_trace::Trace;

use crate::columns::{self, Rows};
use crate::spelling;

/// Of both formats. A new column at the end does not raise it.
const VERSION: u64 = 1;

fn cells(results: &Results) -> impl Iterator<Item = (&CellRecord, &InstanceRecord)> {
    results.cells.iter().filter_map(|cell| {
        Some((cell, results.instances.iter().find(|record| record.name == cell.instance)?))
    })
}

/// Keeps a spreadsheet from running a name as a formula. Empty text is an empty field.
fn inert(text: &str) -> Option<String> {
    (!text.is_empty()).then(|| smoothbench_files::formula::quoted(text))
}

/// A row for each cell.
pub(crate) fn summary(experiment: &Experiment, results: &Results) -> csv::Result<Vec<u8>> {
    let rows = Rows(cells(results).collect());
    let paper = |&(cell, instance): &(&CellRecord, &InstanceRecord)| {
        crate::tables::reference(experiment, instance, &cell.solver, cell.target)
    };
    columns::csv(&[
        rows.text("instance", &|(cell, _)| inert(&cell.instance)),
        rows.text("solver", &|(cell, _)| inert(&cell.solver)),
        rows.real("target", &|(cell, _)| cell.target),
        rows.count("iterations", &|(cell, _)| Some(cell.iterations)),
        rows.real("passes", &|(cell, _)| Some(cell.passes)),
        rows.real("seconds", &|(cell, _)| Some(cell.seconds)),
        rows.real("final_gap", &|(cell, _)| cell.final_gap),
        rows.real("optimum", &|(_, instance)| Some(instance.optimum)),
        rows.text("status", &|(cell, _)| Some(cell.status.to_string())),
        rows.text("data", &|(_, instance)| Some(spelling(&instance.data))),
        rows.real("lower_bound", &|(_, instance)| Some(instance.lower_bound)),
        rows.real("seconds_deviation", &|(cell, _)| cell.seconds_deviation),
        rows.real("setup_seconds", &|(cell, _)| Some(cell.setup_seconds)),
        rows.real("side_seconds", &|(cell, _)| Some(cell.side_seconds)),
        rows.count("repeats", &|(cell, _)| Some(cell.repeats.into())),
        rows.count("paper_iterations", &|row| paper(row)?.iterations),
        rows.real("paper_seconds", &|row| paper(row)?.seconds),
        rows.text("tuned", &|(cell, _)| inert(&crate::notes::tuned_values(cell))),
        rows.text("oracle", &|(cell, _)| Some(cell.oracle.to_string())),
        rows.count("seed", &|(cell, _)| Some(cell.seed)),
        rows.text("message", &|(cell, _)| inert(cell.message.as_ref()?)),
        rows.count("version", &|_| Some(VERSION)),
    ])
}

/// A row for each point of each trace at hand.
pub(crate) fn traces(results: &Results) -> parquet::errors::Result<Vec<u8>> {
    struct Point<'a> {
        cell: &'a CellRecord,
        instance: &'a InstanceRecord,
        trace: &'a Trace,
        index: usize,
    }
    let mut rows = Rows(Vec::new());
    let mut series = BTreeSet::new();
    for (cell, instance) in cells(results) {
        let Some(trace) = &cell.trace else { continue };
        series.extend(trace.series.keys());
        let indices = 0..trace.iterations.len();
        rows.0.extend(indices.map(|index| Point { cell, instance, trace, index }));
    }
    let objective = |point: &Point| point.trace.objective.get(point.index).copied();
    let mut columns = vec![
        rows.text("instance", &|point| Some(point.cell.instance.clone())),
        rows.text("solver", &|point| Some(point.cell.solver.clone())),
        rows.real("target", &|point| point.cell.target),
        rows.count("iterations", &|point| point.trace.iterations.get(point.index).copied()),
        rows.real("passes", &|point| point.trace.passes.get(point.index).copied()),
        rows.real("seconds", &|point| point.trace.seconds.get(point.index).copied()),
        rows.real("objective", &objective),
        rows.real("gap", &|point| Some(objective(point)? - point.instance.optimum)),
        rows.count("version", &|_| Some(VERSION)),
    ];
    for name in series {
        let value = |point: &Point| point.trace.series.get(name)?.get(point.index).copied();
        columns.push(rows.real(&format!("series_{name}"), &value));
    }
    columns::parquet(&columns)
}
