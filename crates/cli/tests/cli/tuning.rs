//! The search, and the lock file that replays it.

use crate::folder::{Folder, TINY, assert_has, edited};

const FIXED: &str = "settings: {stage_length: 30, factor: 2}";
const LENGTHS: [f64; 4] = [3.0, 10.0, 30.0, 1000.0];
const FACTORS: [f64; 3] = [1.5, 4.0, 25.0];

fn tuned(experiment: &str) -> String {
    let grid = format!("tune: {{stage_length: {LENGTHS:?}, factor: {FACTORS:?}}}");
    edited(&edited(experiment, FIXED, &grid), "200000", "3000")
}

/// Requires the tuned solver to equal the best of one solver for each candidate, run to its end.
fn assert_beats_every_candidate(experiment: &str, cost: &str, status: i32) {
    let mut solvers = String::new();
    for factor in FACTORS {
        for length in LENGTHS {
            solvers += &format!(
                "  - {{name: c{factor}-{length}, method: hops-f, settings: {{stage_length: {length}, factor: {factor}}}}}\n"
            );
        }
    }
    let folder = Folder::with(&edited(&tuned(experiment), "  - name: pd\n", &solvers));
    folder.run("tune tiny.yaml", 0);
    assert!(!folder.run("run tiny.yaml", status).err.contains("tuned first"));

    let cells = folder.cells();
    let winners: Vec<_> = cells.iter().filter(|cell| cell["solver"] == "hops-f").collect();
    assert!(!winners.is_empty());
    for winner in winners {
        let same = |cell: &&serde_json::Value| {
            ["instance", "target", "status"].iter().all(|key| cell[key] == winner[key])
        };
        let costs = |cell: &serde_json::Value| cell[cost].as_f64().unwrap();
        let rivals = cells.iter().filter(same).filter(|cell| cell["solver"] != "hops-f");
        // `min_by` gives the first of equals, and the rivals are in grid order.
        let best = rivals.min_by(|left, right| costs(left).total_cmp(&costs(right))).unwrap();
        assert_eq!((&winner["settings"], &winner[cost]), (&best["settings"], &best[cost]));
        assert_eq!(winner["tuned"], serde_json::json!(["factor", "stage_length"]));
    }
}

#[test]
fn the_search_finds_what_an_exhaustive_one_does() {
    // Some candidates stall and miss their target. All reach 1e3 at once, which makes a tie.
    assert_beats_every_candidate(
        &edited(TINY, "[1e-2, 1e-4]", "[1e3, 1e-2, 1e-4]"),
        "iterations",
        1,
    );
}

#[test]
fn without_a_target_the_lowest_objective_wins() {
    let fixed = "certify: 1e-9\n    budget: {iterations: 40}";
    let experiment =
        edited(&edited(TINY, "targets: [1e-3]", fixed), "targets: [1e-2, 1e-4]", fixed);
    assert_beats_every_candidate(&experiment, "final_gap", 0);
}

#[test]
fn a_cell_without_an_entry_is_tuned_first_and_only_once() {
    let folder = Folder::with(&edited(&tuned(TINY), "  - name: pd\n", ""));
    assert_eq!(folder.run("run tiny.yaml", 0).err.matches("tuned first").count(), 3);
    assert!(!folder.path("tiny.lock.yaml").exists());
    let second = folder.run("run tiny.yaml", 0).err;
    assert!(!second.contains("tuned first") && second.contains("3 cached"), "{second}");
    folder.run("tune tiny.yaml", 0);
    assert_has(&folder.run("run tiny.yaml", 0).err, "3 cached");
}

#[test]
fn entries_are_searched_again_only_when_their_question_changes() {
    let folder = Folder::with(&tuned(TINY));
    assert_has(&folder.run("tune tiny.yaml --instance wide", 0).err, "1 searched, 0 already");
    assert_has(&folder.run("tune tiny.yaml", 0).err, "2 searched, 1 already");
    let lock = folder.read("tiny.lock.yaml");
    assert_has(&folder.run("tune tiny.yaml --force", 0).err, "3 searched");
    assert_eq!(folder.read("tiny.lock.yaml"), lock);

    for (old, new, searched) in
        [("3000", "4000", 0), ("rank: 1", "rank: 2", 1), ("25.0", "10.0", 3)]
    {
        folder.edit("tiny.yaml", old, new);
        assert_has(&folder.run("tune tiny.yaml", 0).err, &format!("{searched} searched"));
        assert_eq!(folder.read("tiny.lock.yaml").matches("winner:").count(), 3);
    }
}

#[test]
fn a_run_replays_the_lock_file_and_refuses_a_newer_one() {
    let folder = Folder::with(&tuned(TINY));
    folder.run("tune tiny.yaml --instance wide", 0);
    let lock = folder.read("tiny.lock.yaml");
    let line = lock.lines().find(|line| line.contains("stage_length")).unwrap();
    assert!(!line.contains("1000"));
    folder.edit("tiny.lock.yaml", line, "    stage_length: 1000");
    folder.command("run tiny.yaml --instance wide --solver hops-f").output().unwrap();
    assert_eq!(folder.cells()[0]["settings"]["stage_length"], 1000.0);

    folder.edit("tiny.lock.yaml", "version: 1", "version: 2");
    assert_has(
        &folder.run("run tiny.yaml", 2).err,
        "tiny.lock.yaml:2: this lock file has version 2",
    );
}

#[test]
fn a_cap_that_no_candidate_meets_fails_until_it_is_raised() {
    let folder = Folder::with(&edited(&tuned(TINY), "quick:", "    tune_iterations: 2\nquick:"));
    assert_has(
        &folder.run("tune tiny.yaml --instance wide", 1).err,
        "no candidate reached the target",
    );
    folder.edit("tiny.yaml", "tune_iterations: 2", "tune_iterations: 2000");
    assert_has(&folder.run("tune tiny.yaml --instance wide", 0).err, "1 searched");
}
