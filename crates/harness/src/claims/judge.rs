//! Turns a test and stored results into comparisons with their outcomes.

use smoothbench_solvers::Status;

use super::kinds::{Test, pairs};
use super::range::Range;
use super::{Evidence, Verdict};
use crate::outputs::Measure;
use crate::{DataKind, Experiment, Instance, InstanceRecord, Results};

/// A verdict with its numbers, or what is missing.
type Comparison = Result<(Verdict, String), String>;

#[derive(Clone, Copy)]
pub(super) struct Judge<'a> {
    pub(super) experiment: &'a Experiment,
    pub(super) results: &'a Results,
}

/// The cells of one instance and target.
#[derive(Clone, Copy)]
struct Column<'a> {
    judge: Judge<'a>,
    declared: &'a str,
    target: Option<f64>,
}

impl<'a> Judge<'a> {
    pub(super) fn evidence(self, test: &'a Test) -> Vec<Evidence> {
        let mut evidence = Vec::new();
        match test {
            Test::Ordering { instances, targets, measure, less, than, pairwise } => {
                for column in self.columns(instances, targets) {
                    evidence.extend(pairs(less, than, *pairwise).map(|(first, second)| {
                        column.state(column.ordering(first, second, *measure))
                    }));
                }
            }
            Test::Ratio { instances, targets, measure, of, to, at_least, at_most } => {
                let bounds = (at_least.unwrap_or(0.0), at_most.unwrap_or(f64::INFINITY));
                for column in self.columns(instances, targets) {
                    let ratio = column.ratio(of, to, *measure);
                    evidence.push(column.state(ratio.map(|(ratio, text)| {
                        (ratio.is_within(bounds.0, bounds.1), format!("{of} / {to} is {text}"))
                    })));
                }
            }
            Test::GrowingSpeedup { instances, measure, of, over, coarse, fine } => {
                for column in instances.iter().map(|name| self.column(name, None)) {
                    evidence.push(column.state(column.growth(of, over, *measure, *coarse, *fine)));
                }
            }
            Test::NearPaper { instances, targets, solvers, factor, or_fewer } => {
                let least = if *or_fewer { 0.0 } else { factor.recip() };
                for column in self.columns(instances, targets) {
                    let near = |name: &String| column.near_paper(name, least, *factor);
                    evidence.extend(solvers.iter().map(|name| column.state(near(name))));
                }
            }
            Test::BeatsPaper { instances, targets, solver } => {
                for column in self.columns(instances, targets) {
                    evidence.push(column.state(column.beats_paper(solver)));
                }
            }
            Test::Optimum { instance, value, tolerance } => {
                let column = self.column(instance, None);
                evidence.push(column.state(column.optimum(*value, *tolerance)));
            }
        }
        evidence.dedup();
        evidence
    }

    fn column(self, declared: &'a str, target: Option<f64>) -> Column<'a> {
        Column { judge: self, declared, target }
    }

    fn columns(self, instances: &'a [String], targets: &[f64]) -> Vec<Column<'a>> {
        let of_instance = |name: &'a String| {
            let targets = match targets {
                [] => self.experiment.instance(name).map_or(vec![None], Instance::cell_targets),
                _ => targets.iter().copied().map(Some).collect(),
            };
            targets.into_iter().map(move |target| self.column(name, target))
        };
        instances.iter().flat_map(of_instance).collect()
    }
}

impl Column<'_> {
    /// The instance itself if its rows are stored, and otherwise its stand-in.
    fn record(&self) -> Result<&InstanceRecord, String> {
        let Results { instances, cells, .. } = self.judge.results;
        let has_rows = |record: &InstanceRecord| cells.iter().any(|c| c.instance == record.name);
        instances
            .iter()
            .filter(|record| record.declared == self.declared)
            .max_by_key(|record| (has_rows(record), record.data != DataKind::StandIn))
            .ok_or_else(|| "not run".to_owned())
    }

    /// Says where a comparison was made. On a stand-in it keeps its numbers and decides nothing.
    fn state(&self, comparison: Comparison) -> Evidence {
        let (mut verdict, text) = comparison.unwrap_or_else(|why| (Verdict::NotComparable, why));
        let mut place = self.declared.to_owned();
        if self.record().is_ok_and(|record| record.data == DataKind::StandIn) {
            verdict = Verdict::NotComparable;
            place += " (stand-in)";
        }
        if let Some(target) = self.target {
            place += &format!(" at {target:e}");
        }
        Evidence { verdict, text: format!("{place}: {text}") }
    }

    /// The work that a solver needs to reach the target.
    fn work(&self, solver: &str, measure: Measure) -> Result<Range, String> {
        let instance = &self.record()?.name;
        let cell = (self.judge.results.cells.iter())
            .find(|c| c.instance == *instance && c.solver == solver && c.target == self.target)
            .ok_or_else(|| format!("{solver} was not run"))?;
        match cell.status {
            Status::Reached => Ok(Range::exactly(measure.of(cell))),
            Status::Budget if self.target.is_none() => Ok(Range::exactly(measure.of(cell))),
            Status::Budget => Ok(Range::above(measure.of(cell))),
            Status::Diverged => Ok(Range::exactly(f64::INFINITY)),
            Status::Unsupported => Err(format!("{solver} does not support the problem")),
            _ => Err(format!("{solver} failed")),
        }
    }

    fn ordering(&self, first: &str, second: &str, measure: Measure) -> Comparison {
        let works = [self.work(first, measure)?, self.work(second, measure)?];
        let [a, b] = works.map(|work| amount(work, measure));
        let text = format!("{first} needs {a} {}, {second} {b}", measure.name());
        Ok((works[0].is_below(works[1]), text))
    }

    fn ratio(&self, of: &str, to: &str, measure: Measure) -> Result<(Range, String), String> {
        let works = [self.work(of, measure)?, self.work(to, measure)?];
        let [a, b] = works.map(|work| amount(work, measure));
        let ratio = works[0].over(works[1]);
        Ok((ratio, format!("{} ({a} / {b} {})", factor(ratio), measure.name())))
    }

    fn growth(&self, of: &str, over: &str, measure: Measure, coarse: f64, fine: f64) -> Comparison {
        let at = |target| Self { target: Some(target), ..*self }.ratio(over, of, measure);
        let ((before, first), (after, second)) = (at(coarse)?, at(fine)?);
        let text = format!("{over} / {of} is {first} at {coarse:e} and {second} at {fine:e}");
        Ok((before.is_below(after), text))
    }

    fn near_paper(&self, solver: &str, least: f64, most: f64) -> Comparison {
        let work = self.work(solver, Measure::Iterations)?;
        let paper = (self.judge.experiment.reference(self.declared, solver, self.target))
            .and_then(|row| row.iterations)
            .ok_or_else(|| format!("no reference count for {solver}"))?;
        let ratio = work.over(Range::exactly(paper as f64));
        let (ours, times) = (amount(work, Measure::Iterations), factor(ratio));
        let text = format!("{solver} needs {ours} iterations, {times} times the paper's {paper}");
        Ok((ratio.is_within(least, most), text))
    }

    fn beats_paper(&self, solver: &str) -> Comparison {
        let work = self.work(solver, Measure::Iterations)?;
        let (best, name) = (self.judge.experiment.reference.iter())
            .filter(|row| row.instance == self.declared && row.target == self.target)
            .filter_map(|row| Some((row.iterations?, &row.solver)))
            .min()
            .ok_or("no reference counts")?;
        let ours = amount(work, Measure::Iterations);
        let text = format!("{solver} needs {ours} iterations, the paper's best {best} ({name})");
        Ok((work.is_below(Range::exactly(best as f64)), text))
    }

    /// The whole certificate must lie within the tolerance, or outside it.
    fn optimum(&self, value: f64, tolerance: f64) -> Comparison {
        let &InstanceRecord { optimum, lower_bound, .. } = self.record()?;
        let certified = Range { low: lower_bound.min(optimum), high: optimum };
        let (distance, width) = ((optimum - value).abs(), optimum - certified.low);
        let text =
            format!("F* is {optimum}, certified to {width:.1e} and {distance:.1e} from {value}");
        Ok((certified.is_within(value - tolerance, value + tolerance), text))
    }
}

fn amount(work: Range, measure: Measure) -> String {
    work.describe(|value| measure.format(value))
}

fn factor(ratio: Range) -> String {
    ratio.describe(crate::outputs::three_digits)
}
