//! How one machine finds a cell that another has named.

use serde::{Deserialize, Serialize};
use serde_json::json;
use smoothbench_experiment::lock::Entry;
use smoothbench_files::digest;
use smoothbench_runner::{Cell, Plan};

/// How a task finds a cell, and knows that it is the one meant.
#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub(crate) struct Named {
    pub experiment: String,
    pub(crate) instance: String,
    pub solver: String,
    pub(crate) fingerprint: String,
}

pub(crate) fn identified(plan: &Plan) -> Vec<Named> {
    let named = |(cell, fingerprint): (&Cell, String)| Named {
        experiment: cell.subject.study.experiment.name.clone(),
        instance: cell.subject.instance.name.clone(),
        solver: cell.solver.name.clone(),
        fingerprint,
    };
    plan.cells.iter().zip(fingerprints(plan)).map(named).collect()
}

/// For each cell, the digest of all that decides its row: declaration, data, locked winners and
/// source code. It is the same on every machine, if asked for before the plan is settled.
fn fingerprints(plan: &Plan) -> Vec<String> {
    let fingerprint = |cell: &Cell| {
        let (subject, key) = (&cell.subject, cell.search_key());
        let own = |entry: &&Entry| {
            entry.instance == subject.name
                && (entry.solver.is_empty()
                    || (&entry.solver, entry.target) == (&cell.solver.name, cell.target))
        };
        let locked = subject.study.experiment.lock.entries.iter().filter(own).chain(cell.locked());
        let locked: Vec<_> = locked.collect();
        let runs = (subject.study.experiment.seeds, plan.repeats(&subject.study.experiment));
        let asked = [key.question, cell.key("cells", &[], json!(runs)).question];
        digest::of_json(&json!([asked, key.source, subject.identity(), locked]))
    };
    plan.cells.iter().map(fingerprint).collect()
}
