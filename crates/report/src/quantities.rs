//! Reads quantities off the records of runs.

use smoothbench_experiment::Quantity;
use smoothbench_results::{CellRecord, InstanceRecord};
use smoothbench_trace::Trace;

/// A quantity at a checkpoint, or else at the end of the run, if that is stored and finite.
pub(crate) fn of(
    quantity: &Quantity,
    cell: &CellRecord,
    record: &InstanceRecord,
    at: Option<u64>,
) -> Option<f64> {
    let step = at.unwrap_or(cell.iterations);
    let sample = cell.samples.iter().find(|sample| sample.iterations == step);
    let value = match quantity {
        Quantity::Work(measure) => cell.work(*measure),
        Quantity::PassesPerStep => cell.passes / cell.iterations as f64,
        Quantity::SecondsPerStep => cell.seconds / cell.iterations as f64,
        Quantity::Optimum => record.optimum,
        Quantity::Series(name) => observed(sample?.series.get(name)?),
        _ if at.is_none() => of_gap(quantity, cell.final_gap?, record),
        _ => of_gap(quantity, sample?.gap, record),
    };
    value.is_finite().then_some(value)
}

/// A quantity at each point of a cell's trace.
pub(crate) fn along(
    quantity: &Quantity,
    cell: &CellRecord,
    record: &InstanceRecord,
) -> Option<Vec<f64>> {
    along_trace(quantity, cell.trace.as_ref()?, record)
}

/// A quantity at each point of a trace, such as an edge of a cell's band.
pub(crate) fn along_trace(
    quantity: &Quantity,
    trace: &Trace,
    record: &InstanceRecord,
) -> Option<Vec<f64>> {
    let value = |objective: &f64| of_gap(quantity, objective - record.optimum, record);
    match quantity {
        Quantity::Series(name) => Some(trace.series.get(name)?.iter().map(observed).collect()),
        _ => quantity.varies().then(|| trace.objective.iter().map(value).collect()),
    }
}

/// For a gap, the size under which the certificate of F* cannot tell it from 0.
pub(crate) fn floor(quantity: &Quantity, record: &InstanceRecord) -> Option<f64> {
    matches!(quantity, Quantity::Gap | Quantity::RelativeGap)
        .then(|| of_gap(quantity, record.floor(), record))
}

fn of_gap(quantity: &Quantity, gap: f64, record: &InstanceRecord) -> f64 {
    match quantity {
        Quantity::Objective => record.optimum + gap,
        Quantity::RelativeGap => gap / record.optimum.abs(),
        _ => gap,
    }
}

/// A value of a series. A trace holds the largest number in place of one that was not finite.
fn observed(value: &f64) -> f64 {
    if *value == f64::MAX { f64::NAN } else { *value }
}
