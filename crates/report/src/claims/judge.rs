//! Turns a test and stored results into comparisons with their outcomes.

use smoothbench_experiment::{Claim, Experiment, Instance, Measure, Quantity, Test};
use smoothbench_results::{DataKind, InstanceRecord, Results};

use super::column::{Column, Comparison, Judge};
use super::range::Range;
use super::values::Reading;
use super::verdict::{Evidence, Finding, Verdict};

/// Runs the claim's test on stored results.
pub fn judge(claim: &Claim, experiment: &Experiment, results: &Results) -> Finding {
    let evidence = Judge { experiment, results }.evidence(&claim.test);
    let verdict = evidence.iter().map(|e| e.verdict).max().unwrap_or(Verdict::NotComparable);
    Finding {
        name: claim.name.clone(),
        says: claim.says.clone(),
        ours: claim.ours,
        verdict,
        cause: claim.cause.clone().filter(|_| verdict == Verdict::Differs),
        evidence,
    }
}

impl<'a> Judge<'a> {
    pub(super) fn evidence(self, test: &'a Test) -> Vec<Evidence> {
        let mut evidence = Vec::new();
        match test {
            Test::Ordering {
                instances,
                targets,
                quantity,
                at,
                or_tied,
                equal_time,
                less,
                than,
                pairwise,
            } => {
                let reading = Reading { quantity, at: *at };
                for column in self.columns(instances, targets) {
                    evidence.extend(pairs(less, than, *pairwise).map(|(first, second)| {
                        column.state(match equal_time {
                            true => column.ordering_in_time([first, second], quantity, *or_tied),
                            false => column.ordering([first, second], [reading; 2], *or_tied),
                        })
                    }));
                }
            }
            Test::Ratio { instances, targets, quantity, at, of, to, at_least, at_most } => {
                for column in self.columns(instances, targets) {
                    let ratio = column.ratio(of, to, Reading { quantity, at: *at });
                    evidence.push(column.state(ratio.map(|(ratio, text)| {
                        (ratio.is_bounded(*at_least, *at_most), format!("{of} / {to} is {text}"))
                    })));
                }
            }
            Test::Value { instances, targets, solvers, quantity, at, at_least, at_most } => {
                let reading = Reading { quantity, at: *at };
                evidence = each(self.columns(instances, targets), solvers, |column, solver| {
                    let value = column.read(solver, reading)?;
                    let text = format!("the {reading} of {solver} is {}", reading.text(value));
                    Ok((value.range.is_bounded(*at_least, *at_most), text))
                });
            }
            Test::Slope(decay) | Test::Linear(decay) => {
                let judge = if let Test::Slope(_) = test { Column::slope } else { Column::linear };
                let columns = self.columns(&decay.instances, &decay.targets);
                evidence = each(columns, &decay.solvers, |c, solver| judge(c, solver, decay));
            }
            Test::Exponent(growth) | Test::LinearInTargets(growth) => {
                let judge = if let Test::Exponent(_) = test {
                    Column::exponent
                } else {
                    Column::logarithmic
                };
                let columns = growth.instances.iter().map(|name| self.column(name, None)).collect();
                evidence = each(columns, &growth.solvers, |c, solver| judge(c, solver, growth));
            }
            Test::GrowingSpeedup { instances, measure, of, over, coarse, fine } => {
                for column in instances.iter().map(|name| self.column(name, None)) {
                    evidence.push(column.state(column.growth(of, over, *measure, *coarse, *fine)));
                }
            }
            Test::NearPaper { instances, targets, solvers, quantity, from, to, factor } => {
                evidence = each(self.columns(instances, targets), solvers, |column, solver| {
                    column.near_paper(solver, quantity, [*from, *to], *factor)
                });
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

    fn growth(&self, of: &str, over: &str, measure: Measure, coarse: f64, fine: f64) -> Comparison {
        let reading = Reading { quantity: &Quantity::Work(measure), at: None };
        let at = |target| Self { target: Some(target), ..*self }.ratio(over, of, reading);
        let ((before, first), (after, second)) = (at(coarse)?, at(fine)?);
        let text = format!("{over} / {of} is {first} at {coarse:e} and {second} at {fine:e}");
        Ok((before.is_below(after), text))
    }

    fn beats_paper(&self, solver: &str) -> Comparison {
        let reading = Reading { quantity: &Quantity::default(), at: None };
        let work = self.read(solver, reading)?;
        let (best, name) = (self.judge.experiment.reference.iter())
            .filter(|row| row.instance == self.declared && row.target == self.target)
            .filter_map(|row| Some((row.iterations?, &row.solver)))
            .min()
            .ok_or("no reference counts")?;
        let ours = reading.text(work);
        let text = format!("{solver} needs {ours} iterations, the paper's best {best} ({name})");
        Ok((work.range.is_below(Range::exactly(best as f64)), text))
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

/// The evidence on each solver in each column.
fn each<'a>(
    columns: Vec<Column<'a>>,
    solvers: &[String],
    compare: impl Fn(&Column<'a>, &str) -> Comparison,
) -> Vec<Evidence> {
    let pairs = columns.iter().flat_map(|column| solvers.iter().map(move |name| (column, name)));
    pairs.map(|(column, solver)| column.state(compare(column, solver))).collect()
}

/// The pairs of solvers that an ordering compares.
fn pairs<'a>(
    less: &'a [String],
    than: &'a [String],
    pairwise: bool,
) -> impl Iterator<Item = (&'a String, &'a String)> {
    less.iter().enumerate().flat_map(move |(position, first)| {
        let others = if pairwise { &than[position..=position] } else { than };
        others.iter().map(move |second| (first, second))
    })
}
