//! A small experiment with made-up results.

use std::fs;
use std::path::PathBuf;

use serde_json::{Value, json};
use smoothbench_experiment::Experiment;
use smoothbench_report::{Options, write};
use smoothbench_results::{CellRecord, Provenance, Results};
use smoothbench_trace::Trace;
use tempfile::TempDir;

const EXPERIMENT: &str = "
version: 1
title: Toy
budget: { iterations: 500 }
instances: [{ name: toy, label: Toy set, problem: p, targets: [1e-2, 1e-3] }]
solvers:
  - { name: pd, label: PD }
  - { name: pd-hops, reconstructed: [The radius is a guess.] }
  - { name: mine, in_paper: false }
reference: [{ instance: toy, solver: pd, target: 1e-2, iterations: 120, seconds: 1.58 }]
claims:
  - name: wins
    says: PD-HOPS beats PD.
    test: { ordering: { instances: [toy], less: [pd-hops], than: [pd] } }
  - name: loses
    says: PD beats PD-HOPS.
    ours: true
    cause: It is slower.
    test: { ordering: { instances: [toy], targets: [1e-2], less: [pd], than: [pd-hops] } }
";

pub(crate) struct Fixture {
    pub(crate) experiment: Experiment,
    pub(crate) results: Results,
    pub(crate) folder: TempDir,
}

/// A run whose gap falls from 1 to `target`, above an optimum of 2.
fn cell(solver: &str, target: f64, iterations: u64, changes: Value) -> CellRecord {
    let provenance = json!({ "commit": "abc123", "processor": "Chip", "features": ["avx2"] });
    let provenance: Provenance = serde_json::from_value(provenance).unwrap();
    let mut fields = json!({
        "instance": "toy", "solver": solver, "target": target, "status": "reached",
        "iterations": iterations, "passes": 2 * iterations, "seconds": 0.25,
        "seconds_deviation": 0.0123, "setup_seconds": 0.002, "side_seconds": 0, "repeats": 10,
        "final_gap": target, "settings": {}, "tuned": [], "oracle": false, "seed": 7,
        "provenance": provenance,
    });
    fields.as_object_mut().unwrap().extend(changes.as_object().unwrap().clone());
    let mut cell: CellRecord = serde_json::from_value(fields).unwrap();
    let trace = cell.trace.insert(Trace::default());
    trace.iterations.extend([0, 1, iterations]);
    trace.passes.extend([0.0, 2.0, cell.passes]);
    trace.seconds.extend([0.0, 0.01, cell.seconds]);
    trace.objective.extend([3.0, 2.5, 2.0 + target]);
    cell
}

impl Fixture {
    pub(crate) fn new() -> Self {
        let instance = json!({ "name": "toy", "declared": "toy", "data": "real", "digest": "f00d",
                               "seed": 3, "optimum": 2.0, "lower_bound": 1.99999 });
        let results = json!({ "experiment": "a/b", "instances": [instance], "cells": [] });
        let mut results: Results = serde_json::from_value(results).unwrap();
        let tuned = json!({ "side_seconds": 0.1, "settings": { "b": 2.5, "c": 1 },
                            "tuned": ["b"], "oracle": true });
        results.cells = vec![
            cell("pd", 1e-2, 100, json!({})),
            cell("pd", 1e-3, 500, json!({ "status": "budget", "seconds_deviation": null })),
            cell("pd-hops", 1e-2, 40, tuned),
            cell("pd-hops", 1e-3, 60, json!({})),
            cell("mine", 1e-2, 1, json!({ "status": "failed", "message": "no memory" })),
        ];
        let experiment = serde_yaml::from_str(EXPERIMENT).unwrap();
        Self { experiment, results, folder: TempDir::new().unwrap() }
    }

    /// The same results, as if from a stand-in.
    pub(crate) fn stand_in() -> Results {
        let mut results = Self::new().results;
        results.instances[0].name = "toy-stand-in".into();
        results.instances[0].data = smoothbench_results::DataKind::StandIn;
        results.cells.iter_mut().for_each(|cell| cell.instance = "toy-stand-in".into());
        results
    }

    pub(crate) fn write(&self) -> String {
        write(&self.experiment, &self.results, self.folder.path(), &Options::default()).unwrap()
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }
}

#[track_caller]
pub(crate) fn assert_has(text: &str, part: &str) {
    assert!(text.contains(part), "expected\n{part}\nin\n{text}");
}
