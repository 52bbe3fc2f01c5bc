//! Reads a quantity off a cell, with what is uncertain about it, and compares such values.

use std::fmt;

use smoothbench_experiment::{Quantity, three_digits};
use smoothbench_results::CellRecord;
use smoothbench_trace::Status;

use super::column::{Column, Comparison};
use super::range::Range;
use super::verdict::Verdict;
use crate::quantities;

/// A quantity at a checkpoint, or else at the end.
#[derive(Clone, Copy)]
pub(super) struct Reading<'a> {
    pub(super) quantity: &'a Quantity,
    pub(super) at: Option<u64>,
}

#[derive(Clone, Copy)]
pub(super) struct Value {
    pub(super) range: Range,
    /// The number as measured, if the range is only the uncertainty of F*.
    pub(super) measured: Option<f64>,
    /// The floor of a gap that lies under it.
    pub(super) under: Option<f64>,
}

impl From<Range> for Value {
    fn from(range: Range) -> Self {
        Self { range, measured: None, under: None }
    }
}

impl Reading<'_> {
    pub(super) fn text(self, value: Value) -> String {
        let format = |number| self.quantity.format(number);
        match (value.under, value.measured) {
            (Some(floor), _) => format!("under the floor {}", format(floor)),
            (_, Some(number)) => format(number),
            _ => value.range.describe(format),
        }
    }

    fn is_work(self) -> bool {
        matches!(self.quantity, Quantity::Work(_))
    }
}

impl fmt::Display for Reading<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let label = self.quantity.label();
        match self.at {
            Some(step) => write!(out, "{label} at step {step}"),
            None if self.quantity.varies() => write!(out, "final {label}"),
            None => out.write_str(&label),
        }
    }
}

impl Column<'_> {
    /// The cell of a solver that ran.
    fn cell(&self, solver: &str) -> Result<&CellRecord, String> {
        let cell = (self.judge.results.cell(self.record()?, solver, self.target))
            .ok_or_else(|| format!("{solver} was not run"))?;
        match cell.status {
            Status::Reached | Status::Budget | Status::Diverged => Ok(cell),
            Status::Unsupported => Err(format!("{solver} does not support the problem")),
            _ => Err(format!("{solver} failed")),
        }
    }

    /// Work is that needed to reach the target. The true gap may exceed ours by the floor.
    pub(super) fn read(&self, solver: &str, reading: Reading) -> Result<Value, String> {
        let (cell, record) = (self.cell(solver)?, self.record()?);
        let floor = quantities::floor(reading.quantity, record);
        let measured = quantities::of(reading.quantity, cell, record, reading.at);
        let lost = reading.is_work() || (floor.is_some() && measured.is_none());
        if cell.status == Status::Diverged && lost {
            return Ok(Range::exactly(f64::INFINITY).into());
        }
        let value = measured.ok_or_else(|| format!("{solver} has no {reading}"))?;
        Ok(match floor {
            Some(floor) => {
                let under = (value < floor).then_some(floor);
                let low = if under.is_some() { 0.0 } else { value };
                Value { range: Range { low, high: value.max(0.0) + floor }, measured, under }
            }
            None if reading.is_work() && cell.status == Status::Budget && self.target.is_some() => {
                Range::above(value).into()
            }
            None => Value { measured, ..Range::exactly(value).into() },
        })
    }

    pub(super) fn ordering(
        &self,
        [first, second]: [&str; 2],
        [reading, other]: [Reading; 2],
        or_tied: bool,
    ) -> Comparison {
        let values = [self.read(first, reading)?, self.read(second, other)?];
        let [a, b] = values.map(|value| reading.text(value));
        let text = match reading.is_work() {
            true => format!("{first} needs {a} {reading}, {second} {b}"),
            false if reading.at == other.at => {
                format!("the {reading} of {first} is {a}, of {second} {b}")
            }
            false => format!("the {reading} of {first} is {a}, the {other} of {second} {b}"),
        };
        let tied = values.iter().all(|value| value.under.is_some())
            || (values[0].measured.is_some() && values[0].measured == values[1].measured);
        let verdict = values[0].range.is_below(values[1].range);
        Ok((if tied && or_tied { Verdict::Reproduced } else { verdict }, text))
    }

    /// Compares two runs when the shorter ends, each at its last checkpoint by then.
    pub(super) fn ordering_in_time(
        &self,
        solvers: [&str; 2],
        quantity: &Quantity,
        or_tied: bool,
    ) -> Comparison {
        let cells = [self.cell(solvers[0])?, self.cell(solvers[1])?];
        if cells.iter().any(|cell| cell.status == Status::Diverged) {
            return self.ordering(solvers, [Reading { quantity, at: None }; 2], or_tied);
        }
        let end = |cell: &CellRecord| {
            let last = cell.samples.last().and_then(|sample| sample.seconds);
            last.ok_or_else(|| format!("{} has no stored times", cell.solver))
        };
        let time = end(cells[0])?.min(end(cells[1])?);
        let reading = |cell: &CellRecord| {
            let last = cell.samples.iter().rfind(|own| own.seconds.is_some_and(|own| own <= time));
            let last = last.ok_or_else(|| format!("{} has no checkpoint that early", cell.solver));
            last.map(|sample| Reading { quantity, at: Some(sample.iterations) })
        };
        let readings = [reading(cells[0])?, reading(cells[1])?];
        let (verdict, text) = self.ordering(solvers, readings, or_tied)?;
        Ok((verdict, format!("after {} s, {text}", three_digits(time))))
    }

    pub(super) fn ratio(
        &self,
        of: &str,
        to: &str,
        reading: Reading,
    ) -> Result<(Range, String), String> {
        let values = [self.read(of, reading)?, self.read(to, reading)?];
        let [a, b] = values.map(|value| reading.text(value));
        if values.iter().any(|value| value.range.low < 0.0) {
            return Err(format!("no ratio is taken of negative values: {a} and {b}"));
        }
        let ratio = values[0].range.over(values[1].range);
        Ok((ratio, format!("{} ({a} / {b} {reading})", ratio.describe(three_digits))))
    }

    /// The instance's checkpoints in a span, each with its place among them all.
    pub(super) fn checkpoints(&self, [from, to]: [Option<u64>; 2]) -> Vec<(usize, u64)> {
        let experiment = self.judge.experiment;
        let all = experiment.instance(self.declared).map(|own| experiment.checkpoints(own));
        let span = from.unwrap_or(0)..=to.unwrap_or(u64::MAX);
        all.into_iter().flatten().enumerate().filter(|(_, step)| span.contains(step)).collect()
    }

    /// Compares with the paper's values at the checkpoints or, if it has none, at the end.
    /// Of several comparisons, the worst is shown.
    pub(super) fn near_paper(
        &self,
        solver: &str,
        quantity: &Quantity,
        span: [Option<u64>; 2],
        factor: f64,
    ) -> Comparison {
        let (least, most) = (factor.recip(), factor);
        let row = self.judge.experiment.reference(self.declared, solver, self.target);
        let papers: Vec<(Option<u64>, f64)> = match row.and_then(|r| r.checkpoints.get(quantity)) {
            Some(values) => (self.checkpoints(span).into_iter())
                .filter_map(|(index, step)| Some((Some(step), *values.get(index)?)))
                .collect(),
            None => Vec::from_iter(row.and_then(|row| Some((None, row.last(quantity)?)))),
        };
        let mut comparisons = Vec::new();
        for &(at, paper) in &papers {
            let reading = Reading { quantity, at };
            let value = self.read(solver, reading)?;
            let ratio = value.range.over(Range::exactly(paper));
            let (ours, times) = (reading.text(value), ratio.describe(three_digits));
            let ours = match reading.is_work() {
                true => format!("{solver} needs {ours} {reading}"),
                false => format!("the {reading} of {solver} is {ours}"),
            };
            let text = format!("{ours}, {times} times the paper's {}", quantity.format(paper));
            let excess = (ratio.low / most).max(least / ratio.high);
            comparisons.push((ratio.is_within(least, most), excess, text));
        }
        let worst = comparisons.into_iter().max_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let (verdict, _, text) =
            worst.ok_or_else(|| format!("no reference {} for {solver}", quantity.label()))?;
        let among = (papers.len() > 1).then(|| format!(" (the furthest of {})", papers.len()));
        Ok((verdict, text + &among.unwrap_or_default()))
    }
}
