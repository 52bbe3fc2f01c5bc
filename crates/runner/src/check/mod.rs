//! `check`: reruns cells without the cache, and compares their iteration counts with a baseline.

mod count;

use std::collections::{HashMap, HashSet};
use std::path::PathBuf;

use smoothbench_experiment::names::STAND_IN_SUFFIX;
use smoothbench_files::{Error, log};
use smoothbench_results::baseline::{self, Row};
use smoothbench_results::{DataKind, cell_name};

use crate::options::Summary;
use crate::{Cache, Cell, Job, Missing, Options, Plan, work_on};
use count::{Count, count};

/// Steps allowed on top of the tolerance, since a short run cannot drift by less than one.
const SLACK: u64 = 2;

/// What to compare with, and how strictly.
#[derive(Clone, Debug)]
pub struct Check {
    /// The file of counts.
    pub baseline: PathBuf,
    /// The fraction by which a count may grow, beside two iterations.
    pub tolerance: f64,
    /// Record the new counts instead of judging them.
    pub bless: bool,
    /// The plan holds only some experiments, so the rows of others are left alone.
    pub partial: bool,
}

/// A cell's count in the baseline, and its count now.
struct Pair<'a> {
    label: String,
    old: Option<&'a Row>,
    new: Option<&'a Count>,
    drift: f64,
}

impl Check {
    /// The default of [`Check::tolerance`].
    pub const TOLERANCE: f64 = 0.02;

    /// A check of all experiments against this file.
    pub fn new(baseline: PathBuf) -> Self {
        Self { baseline, tolerance: Self::TOLERANCE, bless: false, partial: false }
    }

    /// The most steps that pass, for a cell whose counts differ by `drift` between builds.
    fn limit(&self, old: &Row, drift: f64) -> u64 {
        ((old.iterations as f64 * (1.0 + self.tolerance + drift)) as u64).saturating_add(SLACK)
    }

    /// The experiments that the baseline has rows of.
    pub fn experiments(&self) -> Result<HashSet<String>, Error> {
        Ok(self.read()?.into_iter().map(|row| row.experiment).collect())
    }

    fn read(&self) -> Result<Vec<Row>, Error> {
        baseline::read(&self.baseline)?.or(self.bless.then(Vec::new)).ok_or_else(|| {
            let file = self.baseline.display();
            Error::Usage(format!("there is no baseline at {file}: record one with `check --bless`"))
        })
    }

    /// The verdict on one cell; an error fails the check.
    fn judge(&self, pair: &Pair) -> Result<&'static str, String> {
        let limit = |row| self.limit(row, pair.drift);
        match (pair.old, pair.new) {
            (_, Some(Count::Lost(cause))) => Err(format!("lost target: {cause}")),
            (None, Some(Count::Unsupported)) => Ok("unsupported"),
            (_, Some(Count::Reached(_))) if self.bless => Ok("recorded"),
            _ if self.bless => Ok("removed"),
            (Some(_), Some(Count::Unsupported)) => Err("lost target: no longer supported".into()),
            (None, _) => Err("missing from the baseline".into()),
            (_, None) => Err("missing from the quick cells".into()),
            (Some(old), Some(Count::Reached(new))) if new.iterations > limit(old) => {
                Err(format!("regression: the limit is {}", limit(old)))
            }
            (Some(old), Some(Count::Reached(new))) if old.iterations > limit(new) => Ok("improved"),
            _ => Ok("ok"),
        }
    }
}

impl Plan<'_> {
    /// Counts the steps of every cell and judges them, or records them if all reach their targets.
    /// Fails if the baseline is absent, malformed or unwritable. A regression, a lost target and a cell
    /// that either side lacks are failures in the summary.
    pub fn check(&self, check: &Check, options: &Options) -> Result<Summary, Error> {
        let (mut kept, old) = self.split(check.read()?, check);
        let by_label: HashMap<String, &Row> = old.iter().map(|row| (row.label(), row)).collect();
        let old_row = |cell: &Cell| by_label.get(&cell.label()).copied();
        self.settle(options, Missing::Search)?;
        let cache = Cache::new(&options.out, false);
        let jobs: Vec<Job> = self
            .cells
            .iter()
            .map(|cell| Job { cell, seconds: cell.guessed_seconds(), runs: true })
            .collect();
        let counted = work_on(&jobs, &cache, options.jobs, |index, optimum, meter| {
            let cell = &self.cells[index];
            let winner = cell
                .known_winner(&cache)
                .unwrap_or_else(|| cell.tune_first(optimum, &cache, meter));
            let old = old_row(cell).filter(|_| !check.bless);
            let unrecorded = if check.bless { u64::MAX } else { 0 };
            let limit = old.map_or(unrecorded, |old| check.limit(old, drift(cell)));
            count(cell, &cell.settings(&winner), optimum, old.and_then(|old| old.gap), limit)
        })?;
        let new: Vec<Count> = counted
            .into_iter()
            .map(|done| done.map_or_else(Count::Lost, |(count, _)| count))
            .collect();

        let run = self.cells.iter().zip(&new).map(|(cell, new)| Pair {
            label: cell.label(),
            old: old_row(cell),
            new: Some(new),
            drift: drift(cell),
        });
        let labels: HashSet<String> = self.cells.iter().map(Cell::label).collect();
        let gone = old.iter().filter(|row| !labels.contains(&row.label()));
        let gone =
            gone.map(|row| Pair { label: row.label(), old: Some(row), new: None, drift: 0.0 });
        let pairs: Vec<_> = run.chain(gone).collect();
        let mut summary = compare(&pairs, check);
        if check.bless && summary.failures.is_empty() {
            kept.extend(new.iter().filter_map(reached).cloned());
            baseline::write(&check.baseline, kept)?;
            log::say(format_args!("the counts are in {}", check.baseline.display()));
        } else if check.bless {
            summary.failures.push("the baseline is unchanged, since a cell has no count".into());
        }
        Ok(summary)
    }

    /// Splits the rows into those that this plan cannot check, and those that it must.
    fn split(&self, mut rows: Vec<Row>, check: &Check) -> (Vec<Row>, Vec<Row>) {
        let foreign = |row: &mut Row| {
            self.studies.iter().all(|study| study.experiment.name != row.experiment)
        };
        let mut kept: Vec<Row> = rows.extract_if(.., |row| check.partial && foreign(row)).collect();
        let mut of_other_data = HashMap::new();
        for cell in &self.cells {
            let declared = &cell.subject.instance.name;
            let other = match cell.subject.kind {
                DataKind::Real => format!("{declared}{STAND_IN_SUFFIX}"),
                DataKind::StandIn => declared.clone(),
                DataKind::Synthetic => continue,
            };
            let experiment = &cell.subject.study.experiment.name;
            let label =
                format!("{experiment} {}", cell_name(&other, &cell.solver.name, cell.target));
            of_other_data.insert(label, cell.subject.kind);
        }
        let mut skipped_real = 0;
        for row in rows.extract_if(.., |row| of_other_data.contains_key(&row.label())) {
            skipped_real += usize::from(of_other_data[&row.label()] == DataKind::StandIn);
            kept.push(row);
        }
        if skipped_real > 0 {
            log::warn(format_args!(
                "{skipped_real} rows from real data were skipped, because their data sets are not \
                 here; the rows of the stand-ins take their place"
            ));
        }
        (kept, rows)
    }
}

fn drift(cell: &Cell) -> f64 {
    cell.merged.drift.unwrap_or_default()
}

fn reached(count: &Count) -> Option<&Row> {
    match count {
        Count::Reached(row) => Some(row),
        _ => None,
    }
}

/// The table of old and new counts, and the failures among them.
fn compare(pairs: &[Pair], check: &Check) -> Summary {
    let width = pairs.iter().map(|pair| pair.label.chars().count()).max().unwrap_or_default();
    let line = |label: &str, old: &str, new: &str, verdict: &str| {
        format!("{label:width$}  {old:>9}  {new:>9}  {verdict}\n")
    };
    let steps = |row: Option<&Row>| row.map_or("-".to_owned(), |row| row.iterations.to_string());
    let mut summary = Summary { text: line("cell", "old", "new", "verdict"), failures: Vec::new() };
    for pair @ Pair { label, old, new, .. } in pairs {
        let verdict = check.judge(pair);
        let words = verdict.as_deref().unwrap_or_else(|cause| cause);
        summary.text += &line(label, &steps(*old), &steps(new.and_then(reached)), words);
        summary.failures.extend(verdict.err().map(|cause| format!("{label}: {cause}")));
    }
    summary
}
