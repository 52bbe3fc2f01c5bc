//! What is computed again, and what is not.

use std::fs;

use crate::folder::{Folder, TINY, assert_has, edited};

fn after_a_run() -> Folder {
    let folder = Folder::with(TINY);
    assert_has(&folder.run("run tiny.yaml", 0).err, "6 computed, 0 timed again, 0 cached");
    folder
}

#[test]
fn a_second_run_computes_nothing_and_changes_nothing() {
    let folder = after_a_run();
    let files =
        || ["results.json", "summary.csv"].map(|name| folder.read(&format!("results/tiny/{name}")));
    let first = files();
    assert_has(&folder.run("run tiny.yaml", 0).err, "0 computed, 0 timed again, 6 cached");
    assert_eq!(files(), first);
    assert_has(&folder.run("run tiny.yaml --force", 0).err, "6 computed");
}

#[test]
fn only_the_cells_that_an_edit_touches_are_computed() {
    let folder = after_a_run();
    let reordered = edited(&edited(TINY, "  - name: pd\n", ""), "quick:", "  - name: pd\nquick:");
    for (experiment, computed) in [
        (reordered, 0),
        (edited(TINY, "name: pd", "name: pd\n    label: Primal-dual"), 0),
        (edited(TINY, "rank: 2", "rank: 2.0, noise: 1"), 0),
        (edited(TINY, "quick:", "  - name: restarted-pdhg\nquick:"), 3),
        (edited(TINY, "factor: 2", "factor: 2.5"), 3),
        (edited(TINY, "factor: 2}", "factor: 2}\n    on: {wide: {settings: {factor: 3}}}"), 1),
        (edited(TINY, "rank: 1}", "rank: 1}\n    seed: 7"), 2),
        (edited(TINY, "200000", "3e5"), 6),
        (TINY.to_owned(), 0),
    ] {
        folder.write("tiny.yaml", &experiment);
        assert_has(&folder.run("run tiny.yaml", 0).err, &format!("cells: {computed} computed"));
    }
}

#[test]
fn quick_cells_are_timed_once_until_a_full_run() {
    let folder = Folder::with(TINY);
    assert_has(&folder.run("run tiny.yaml --quick", 0).err, "4 computed");
    assert!(
        folder
            .cells()
            .iter()
            .all(|cell| cell["repeats"] == 1 && cell["seconds_deviation"].is_null())
    );
    assert_has(&folder.run("run tiny.yaml", 0).err, "2 computed, 4 timed again");
    assert!(
        folder
            .cells()
            .iter()
            .all(|cell| cell["repeats"] == 3 && cell["seconds_deviation"].is_f64())
    );
}

#[test]
fn a_quick_run_replaces_a_better_timed_row_only_if_it_differs() {
    let folder = after_a_run();
    let stored = folder.read("results/tiny/results.json");
    fs::remove_dir_all(folder.path("results/cache")).unwrap();
    assert_has(&folder.run("run tiny.yaml --quick", 0).err, "4 computed");
    assert_eq!(folder.read("results/tiny/results.json"), stored);

    folder.edit("tiny.yaml", "factor: 2", "factor: 2.5");
    folder.run("run tiny.yaml --quick", 0);
    let repeats: Vec<_> = folder.cells().iter().map(|cell| cell["repeats"].clone()).collect();
    assert_eq!(repeats, [3, 3, 1, 1, 3, 3]);
}

#[test]
fn a_dry_run_tells_what_is_left_and_writes_nothing() {
    let folder = Folder::with(TINY);
    assert_eq!(folder.run("run tiny.yaml --dry-run", 0).out.matches(": run\n").count(), 6);
    assert!(!folder.path("results").exists());
    folder.run("run tiny.yaml --solver pd", 0);
    let preview = folder.run("run tiny.yaml --dry-run --instance wide", 0).out;
    assert_eq!(preview, "tiny wide/pd/1e-3: cached\ntiny wide/hops-f/1e-3: run\n");
}
