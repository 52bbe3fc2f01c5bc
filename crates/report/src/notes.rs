//! What a reader needs beside a table to trust it: F*, tuned values, reconstructions, provenance.

use smoothbench_experiment::Instance;
use std::collections::BTreeSet;

use smoothbench_experiment::Experiment;
use smoothbench_results::{CellRecord, Provenance, Results};
use smoothbench_trace::Status;

use crate::document::{Block, Entry, Grid};
use crate::spelling;

/// More tuned cells than this are not listed.
const MOST_TUNED: usize = 200;

pub(crate) fn all(experiment: &Experiment, results: &Results) -> Vec<Block> {
    let tuned = results.cells.iter().filter(|cell| !cell.tuned.is_empty());
    let tuned = tuned.map(|cell| format!("{}: {}", place(cell), tuned_values(cell)));
    let mut tuned: Vec<_> = tuned.collect();
    if tuned.len() > MOST_TUNED {
        tuned = vec![format!("{} cells: see the column `tuned` of summary.csv.", tuned.len())];
    }
    let instances = experiment.instances.iter().map(|i| (i.label(), &i.reconstructed));
    let solvers = experiment.solvers.iter().map(|s| (s.label(), &s.reconstructed));
    let reconstructions = (instances.chain(solvers))
        .flat_map(|(label, notes)| notes.iter().map(move |note| format!("{label}: {note}")));
    let chosen = results.instances.iter().flat_map(|record| {
        record.chosen.iter().map(|(key, value)| format!("{}: {key} = {value}", record.name))
    });
    let seeds = experiment.seeds;
    let blocks = [
        (seeds > 1)
            .then(|| Block::Paragraph(format!("Each value is the median of {seeds} seeds."))),
        objectives(experiment, results),
        (!results.instances.is_empty()).then(|| Block::Grid(optima(results))),
        troubles(results, true),
        caveats(results),
        list("Reconstructions", reconstructions),
        list("Cross-validated values", chosen),
        list("Tuned values", tuned.into_iter()),
        list("Provenance", provenance(results)),
    ];
    blocks.into_iter().flatten().collect()
}

/// What is minimised. Instances that differ only in their draw share a line.
fn objectives(experiment: &Experiment, results: &Results) -> Option<Block> {
    let is_stored =
        |own: &&Instance| results.instances.iter().any(|record| record.declared == own.name);
    let stored = experiment.instances.iter().filter(is_stored);
    let all = Vec::from_iter(
        stored.filter_map(|own| Some((own.label(), results.formulas.get(&own.name)?))),
    );
    let line = |group: &[(&str, &String)]| {
        format!("{}: {}", Vec::from_iter(group.iter().map(|own| own.0)).join(", "), group[0].1)
    };
    list("Objectives", all.chunk_by(|one, next| one.1 == next.1).map(line))
}

/// The causes of the cells that ended badly and, if asked, of the unsupported ones.
pub(crate) fn troubles(results: &Results, unsupported: bool) -> Option<Block> {
    let shown = |status| !has_result(status) && (unsupported || status != Status::Unsupported);
    list("Cells without a result", messages(results, shown))
}

/// What qualifies a result, such as a count of passes that is an estimate.
pub(crate) fn caveats(results: &Results) -> Option<Block> {
    list("Caveats", messages(results, has_result))
}

fn has_result(status: Status) -> bool {
    matches!(status, Status::Reached | Status::Budget)
}

/// Cells of one solver, status and message share a line, unless they failed or diverged.
fn messages(results: &Results, shown: impl Fn(Status) -> bool) -> impl Iterator<Item = String> {
    let mut groups: Vec<Vec<&CellRecord>> = Vec::new();
    for cell in results.cells.iter().filter(|cell| cell.message.is_some() && shown(cell.status)) {
        let alike = |group: &&mut Vec<&CellRecord>| {
            let CellRecord { status, solver, message, .. } = group[0];
            (*status, solver, message) == (cell.status, &cell.solver, &cell.message)
                && !matches!(status, Status::Failed | Status::Diverged)
        };
        match groups.iter_mut().find(alike) {
            Some(group) => group.push(cell),
            None => groups.push(vec![cell]),
        }
    }
    let line = |group: Vec<&CellRecord>| {
        let CellRecord { status, solver, message, instance, .. } = group[0];
        let instances = BTreeSet::from_iter(group.iter().map(|cell| &cell.instance)).len();
        let place = match (group.len(), instances) {
            (1, _) => place(group[0]),
            (_, 1) => format!("{solver} on {instance}"),
            _ => format!("{solver} on {instances} instances"),
        };
        format!("{place}: {status}: {}", message.as_deref().unwrap_or_default())
    };
    groups.into_iter().map(line)
}

/// The settings that tuning chose, as `name = value, ...`.
pub(crate) fn tuned_values(cell: &CellRecord) -> String {
    let value = |name: &String| Some(format!("{name} = {}", cell.settings.get(name)?));
    cell.tuned.iter().filter_map(value).collect::<Vec<_>>().join(", ")
}

fn list(title: &str, items: impl Iterator<Item = String>) -> Option<Block> {
    let items: Vec<_> = items.collect();
    (!items.is_empty()).then(|| Block::List(title.to_owned(), items))
}

fn place(cell: &CellRecord) -> String {
    let target = cell.target.map(|target| format!(" at {target:e}")).unwrap_or_default();
    format!("{} on {}{target}", cell.solver, cell.instance)
}

fn optima(results: &Results) -> Grid {
    let rows = results.instances.iter().map(|record| {
        let width = format!("{:.1e}", record.optimum - record.lower_bound);
        let (optimum, bound) = (spelling(&record.optimum), spelling(&record.lower_bound));
        [record.name.clone(), spelling(&record.data), optimum, bound, width].map(Entry::from).into()
    });
    Grid {
        title: "Certified optima".into(),
        header: ["Instance", "Data", "F*", "Dual bound", "Difference"].map(Entry::from).into(),
        rows: rows.collect(),
        numeric: 3,
        notes: vec!["F* is the best objective found. The minimum lies between the two.".into()],
    }
}

fn provenance(results: &Results) -> impl Iterator<Item = String> {
    let mut builds: Vec<(&Provenance, usize)> = Vec::new();
    for cell in &results.cells {
        match builds.iter_mut().find(|build| *build.0 == cell.provenance) {
            Some(build) => build.1 += 1,
            None => builds.push((&cell.provenance, 1)),
        }
    }
    let builds = builds.into_iter().map(|(build, count)| {
        let commit = build.commit.as_deref().unwrap_or("unknown");
        let (total, features) = (results.cells.len(), build.features.join(", "));
        format!("{count} of {total} cells: commit {commit}, {} ({features})", build.processor)
    });
    builds.chain(results.instances.iter().map(|record| {
        let digest = record.digest.as_ref().map(|digest| format!(", data digest {digest}"));
        format!("{}: seed {}{}", record.name, record.seed, digest.unwrap_or_default())
    }))
}
