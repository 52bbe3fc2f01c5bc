//! Checkpoints, the kinds of tables and figures, and experiments without cells.

use std::fs;

use crate::folder::{Folder, TINY, assert_has, column, edited};

const FIXED: &str = "\
version: 1
title: Fixed
budget: {iterations: 40}
checkpoints: {count: 3, until: 30}
repeats: 1
instances:
  - {name: small, problem: low-rank, settings: {rows: 8, columns: 8, rank: 2}, certify_relative: 1e-8}
  - {name: wide, problem: low-rank, settings: {rows: 5, columns: 12, rank: 1}, certify: 1e-7}
solvers:
  - name: pd
  - {name: hops-f, settings: {stage_length: 10, factor: 2}}
reference:
  - {instance: small, solver: pd, checkpoints: {relative-gap: [7, 0.5, 0.25]}, final: {objective: 42.5}}
tables:
  - {kind: checkpoints, instances: [small]}
  - {kind: final, columns: [iterations, objective, series.smoothing]}
figures:
  - name: both
    instances: [small, wide]
    show: [relative-gap, {of: [objective, series.smoothing], scale: linear}]
";

const NO_CELLS: &str = "\
version: 1
title: No cells
instances:
  - {name: abs, problem: elementary, settings: {function: abs}}
tables:
  - {kind: methods, names: [coupled]}
  - {kind: data, names: [abalone]}
figures:
  - {name: huber, kind: slice, instance: abs, range: [-2, 2], smoothings: [{smoother: quadratic, mu: 1}]}
";

#[test]
fn checkpoints_are_stored_and_need_no_trace() {
    let folder = Folder::with(FIXED);
    folder.run("run tiny.yaml", 0);
    let cells = folder.cells();
    let steps = cells[0]["samples"].as_array().unwrap().iter().map(|s| s["iterations"].as_u64());
    assert_eq!(steps.flatten().collect::<Vec<_>>(), [0, 15, 30, 40]);
    assert!(cells.iter().all(|cell| cell["repeats"] == 1));
    let [start, end] = [0, 3].map(|at| cells[1]["samples"][at]["series"]["smoothing"].as_f64());
    assert!(end.unwrap() <= start.unwrap() / 8.0);

    // A run that stops at a checkpoint ends with the gap that is stored there.
    let short = Folder::with(&edited(FIXED, "iterations: 40", "iterations: 30"));
    short.run("run tiny.yaml", 0);
    let row = &short.summary()[0];
    let [gap, optimum, bound] =
        ["final_gap", "optimum", "lower_bound"].map(|name| row[name].parse::<f64>().unwrap());
    assert_eq!(cells[0]["samples"][2]["gap"], gap);
    assert!(optimum - bound <= 1e-8 * optimum);

    fs::remove_dir_all(folder.path("results/cache")).unwrap();
    folder.run("run tiny.yaml --instance wide", 0);
    let table = folder.read("results/tiny/table.md");
    assert_has(
        &table,
        &format!("| {:.2e} |\n|  | paper | 7.00e0 | 5.00e-1 | 2.50e-1 |", gap / optimum),
    );
    assert_has(&table, "| paper | - | 42.5 | - |");
    let figure = folder.read("figures/tiny-both.svg");
    ["\nsmall\n", "\nwide\n", "hops-f: smoothing"]
        .iter()
        .for_each(|part| assert_has(&figure, part));
}

#[test]
fn a_gap_under_the_floor_is_not_shown_as_a_number() {
    let loose = edited(FIXED, "certify_relative: 1e-8", "certify_relative: 1e-2");
    let long =
        edited(&edited(&loose, "until: 30", "until: 5000"), "iterations: 40", "iterations: 5000");
    assert_has(&Folder::with(&long).run("run tiny.yaml --solver pd", 0).out, "< floor: on small");
}

#[test]
fn experiments_share_identical_cells() {
    let folder = Folder::with(FIXED);
    folder.write("twin.yaml", FIXED);
    assert_has(
        &folder.run("run tiny.yaml twin.yaml", 0).err,
        "4 computed, 0 timed again, 4 cached",
    );
    assert_eq!(folder.summary(), folder.table("results/twin/summary.csv"));
    folder.edit("twin.yaml", "until: 30", "until: 20");
    assert_has(&folder.run("run twin.yaml", 0).err, "4 computed");
}

#[test]
fn an_expected_miss_is_no_failure_and_is_named_in_the_rates() {
    let text = edited(TINY, "200000", "2") + "figures: [{name: r, kind: rates, instance: small}]";
    let folder = Folder::with(&edited(&text, "name: pd", "name: pd\n    may_miss: true"));
    folder.run("run tiny.yaml --solver pd", 0);
    assert_eq!(column(&folder.summary(), "status"), ["budget"; 3]);
    assert_has(&folder.read("figures/tiny-r.svg"), "pd: no fit; missed 1e-2");
    folder.run("run tiny.yaml", 1);
}

#[test]
fn an_experiment_needs_no_cells() {
    let folder = Folder::with(NO_CELLS);
    let text = folder.run("run tiny.yaml", 0).out;
    ["Global rate", "4177 x 8"].iter().for_each(|part| assert_has(&text, part));
    assert!(!text.contains("not recorded"), "{text}");
    assert_has(&folder.read("figures/tiny-huber.svg"), "quadratic, μ = 1");
    folder.run("tune tiny.yaml", 0);
    folder.edit("tiny.yaml", "quadratic", "cubic");
    assert_has(&folder.run("run tiny.yaml", 2).err, "tiny.yaml:9");
}
