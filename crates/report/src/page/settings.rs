//! What was run, and by which build on which machine.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Display;

use smoothbench_experiment::{Measure, Quantity};
use smoothbench_results::{CellRecord, InstanceRecord};

use super::section::Section;
use crate::document::html::{escape, html};
use crate::document::{Block, Entry, Grid};
use crate::notes;

impl Section<'_> {
    /// The line under each table and figure.
    pub(super) fn footer(&self) -> String {
        if self.results.cells.is_empty() {
            return String::new();
        }
        let builds = || self.results.cells.iter().map(|cell| &cell.provenance);
        let commits = builds().map(|build| build.commit.as_deref().unwrap_or("unknown"));
        let commits = BTreeSet::from_iter(commits.map(|commit| format!("commit {commit}")));
        let processors = BTreeSet::from_iter(builds().map(|build| build.processor.clone()));
        format!(
            "<footer><a href=\"#{}:settings\">Settings and provenance</a> {}</footer>",
            self.id(),
            escape(&Vec::from_iter(commits.into_iter().chain(processors)).join(", ")),
        )
    }

    pub(super) fn settings(&self) -> String {
        let Self { experiment, results, .. } = self;
        if results.cells.is_empty() {
            return String::new();
        }
        let fold = |summary: &str, blocks: &[Block]| {
            format!("<details><summary>{summary}</summary>{}</details>\n", html(blocks))
        };
        format!(
            "<div class=\"card settings\">{}{}{}</div>\n",
            html(&[Block::Grid(self.instances())]),
            fold("Optima, reconstructions and provenance", &notes::all(experiment, results)),
            fold("Every cell, with its settings", &[Block::Grid(self.cells())]),
        )
    }

    fn instances(&self) -> Grid {
        let row = |record: &InstanceRecord| {
            let instance = self.experiment.instance(&record.declared)?;
            let mut settings = instance.settings.clone();
            settings.extend(record.chosen.clone());
            let kind = crate::spelling(&record.data);
            let set = instance.data_name().or(record.sets.first().map(|set| &*set.name));
            let data = set.map_or(kind.clone(), |set| format!("{set} ({kind})"));
            let budget = instance.budget.or(self.experiment.budget).map(|budget| {
                let limits = [Some(budget.iterations as f64), budget.passes, budget.seconds];
                let limits = limits.into_iter().zip(["iterations", "passes", "seconds"]);
                let limits = limits.filter_map(|(limit, unit)| Some(format!("{} {unit}", limit?)));
                limits.collect::<Vec<_>>().join(", ")
            });
            let (name, problem) = (record.name.clone(), instance.problem.clone());
            let row = [name, problem, data, listed(&settings, &[]), budget.unwrap_or_default()];
            Some(row.map(Entry::from).into())
        };
        Grid {
            title: "Instances".into(),
            header: ["Instance", "Problem", "Data", "Settings", "Budget"].map(Entry::from).into(),
            rows: self.results.instances.iter().filter_map(row).collect(),
            ..Grid::default()
        }
    }

    fn cells(&self) -> Grid {
        let row = |cell: &CellRecord| {
            let solver = self.experiment.solver(&cell.solver);
            let method = solver.and_then(|own| own.command.as_ref().map(|words| words.join(" ")));
            let method = method.or_else(|| solver?.method.clone());
            let row = [
                cell.instance.clone(),
                cell.solver.clone(),
                cell.target.map(|target| format!("{target:e}")).unwrap_or_default(),
                method.map(|own| own + ": ").unwrap_or_default()
                    + &listed(&cell.settings, &cell.tuned),
                cell.provenance.commit.clone().unwrap_or_default(),
                cell.status.to_string(),
                cell.iterations.to_string(),
                cell.passes.to_string(),
                Measure::Seconds.format(cell.seconds),
                cell.final_gap.map(|gap| Quantity::Gap.format(gap)).unwrap_or_default(),
            ];
            row.map(Entry::from).into()
        };
        let header = "Instance,Solver,Target,Settings,Commit,Status,Iterations,Passes,Seconds,Gap";
        Grid {
            title: "Cells".into(),
            header: header.split(',').map(Entry::from).collect(),
            rows: self.results.cells.iter().map(row).collect(),
            numeric: 4,
            ..Grid::default()
        }
    }
}

fn listed(settings: &BTreeMap<String, impl Display>, tuned: &[String]) -> String {
    let one = |(name, value): (&String, _)| {
        format!("{name} = {value}{}", if tuned.contains(name) { " (tuned)" } else { "" })
    };
    settings.iter().map(one).collect::<Vec<_>>().join(", ")
}
