//! The part of the results that one comparison reads.

use smoothbench_experiment::Experiment;
use smoothbench_results::{DataKind, InstanceRecord, Results};

use super::verdict::Verdict;

/// A verdict with its numbers, or what is missing.
pub(super) type Comparison = Result<(Verdict, String), String>;

#[derive(Clone, Copy)]
pub(super) struct Judge<'a> {
    pub(super) experiment: &'a Experiment,
    pub(super) results: &'a Results,
}

/// The cells of one instance and target.
#[derive(Clone, Copy)]
pub(super) struct Column<'a> {
    pub(super) judge: Judge<'a>,
    pub(super) declared: &'a str,
    pub(super) target: Option<f64>,
}

impl Column<'_> {
    /// The instance itself if its rows are stored, and otherwise its stand-in.
    pub(super) fn record(&self) -> Result<&InstanceRecord, String> {
        let Results { instances, cells, .. } = self.judge.results;
        let has_rows = |record: &InstanceRecord| cells.iter().any(|c| c.instance == record.name);
        instances
            .iter()
            .filter(|record| record.declared == self.declared)
            .max_by_key(|record| (has_rows(record), record.data != DataKind::StandIn))
            .ok_or_else(|| "not run".to_owned())
    }
}
