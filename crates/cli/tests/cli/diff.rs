//! `diff`: two folders of results.

use std::fs;

use serde_json::{Value, json};

use crate::folder::{Folder, TINY, assert_has, edited};

const CLAIM: &str = "\
claims:
  - name: ends
    says: It ends.
    test: {value: {instances: [small], solvers: [pd], quantity: iterations, at_least: 1}}
";

/// A run under `a`, and copies of its results that can be edited.
struct Pair(Folder);

impl Pair {
    fn new() -> Self {
        let folder = Folder::with(&format!("{TINY}{CLAIM}checkpoints: [0, 5]"));
        folder.run("run tiny.yaml --out a", 0);
        Self(folder)
    }

    fn stored(&self, file: &str) -> Value {
        serde_json::from_str(&self.0.read(&format!("a/results/tiny/{file}.json"))).unwrap()
    }

    /// Makes `b` a copy with an edit of the results and the verdicts.
    fn copy(&self, edit: impl Fn(&mut Value, &mut Value)) {
        let (mut results, mut verdicts) = (self.stored("results"), self.stored("verdicts"));
        edit(&mut results, &mut verdicts);
        self.0.write("b/tiny/results.json", results.to_string());
        self.0.write("b/tiny/verdicts.json", verdicts.to_string());
    }

    /// The output, with single spaces.
    #[track_caller]
    fn diff(&self, arguments: &str, status: i32) -> String {
        let text = self.0.run(&format!("diff {arguments}"), status).out;
        text.lines().map(|line| Vec::from_iter(line.split_whitespace()).join(" ") + "\n").collect()
    }
}

fn scale(number: &mut Value, factor: f64) {
    *number = json!(number.as_f64().unwrap() * factor);
}

#[test]
fn two_runs_agree_until_a_setting_changes_the_counts() {
    let pair = Pair::new();
    pair.0.run("run tiny.yaml --out b", 0);
    for arguments in ["a b", "a/results b", "a b/results"] {
        let text = pair.diff(arguments, 0);
        assert_has(&text, "1 experiment, 6 cells in both, tolerance 0: the results agree.");
    }
    pair.0.write("tiny.yaml", edited(&pair.0.read("tiny.yaml"), "length: 30", "length: 50"));
    pair.0.run("run tiny.yaml --out b", 0);
    let [old, new] = ["a", "b"].map(|out| pair.0.table(&format!("{out}/results/tiny/summary.csv")));
    let text = pair.diff("a b", 1);
    let counts = format!("{} {}", old[3]["iterations"], new[3]["iterations"]);
    assert_has(&text, &format!("! small/hops-f/1e-4 iterations {counts} +"));
    assert_has(&text, "\nsmall/hops-f/1e-4 setting stage_length 30 50\n");
    assert!(!text.contains("! small/pd"), "{text}");
}

#[test]
fn times_and_provenance_are_shown_and_fail_nothing() {
    let pair = Pair::new();
    pair.copy(|results, verdicts| {
        results["cells"][0]["seconds"] = json!(900);
        results["cells"][0]["provenance"]["commit"] = json!("other");
        verdicts["claims"][0]["verdict"] = json!("differs");
    });
    let text = pair.diff("a b", 0);
    for part in ["\nsmall/pd/1e-2 seconds ", "\n6 cells seconds ", "\n1 cell commit ", " other\n"] {
        assert_has(&text, part);
    }
    assert_has(&text, "\nends verdict reproduced differs with the times\n");
}

#[test]
fn the_tolerance_covers_counts_and_gaps() {
    let pair = Pair::new();
    pair.copy(|results, _| scale(&mut results["cells"][0]["passes"], 1.1));
    assert_has(&pair.diff("a b --tolerance 0.09", 1), "! small/pd/1e-2 passes");
    assert_has(&pair.diff("a b --tolerance 0.11", 0), " +10.0%\n");

    pair.copy(|results, _| scale(&mut results["cells"][0]["final_gap"], 1.0 + 1e-14));
    assert!(!pair.diff("a b", 0).contains("gap"));
    pair.copy(|results, _| results["cells"][0]["final_gap"] = json!(0));
    assert_has(&pair.diff("a b", 1), "! small/pd/1e-2 gap ");
    // Both reached the target.
    pair.diff("a b --tolerance 0.01", 0);

    pair.copy(|results, _| scale(&mut results["cells"][0]["samples"][0]["gap"], 1.1));
    assert_has(&pair.diff("a b --tolerance 0.09", 1), "! small/pd/1e-2 gap at 0 ");
    pair.diff("a b --tolerance 0.11", 0);
}

#[test]
fn an_optimum_may_move_within_its_certificate() {
    let pair = Pair::new();
    let record = &pair.stored("results")["instances"][0];
    let ends = ["optimum", "lower_bound"].map(|key| (key, record[key].as_f64().unwrap()));
    for (widths, status) in [(0.5, 0), (2.0, 1)] {
        pair.copy(|results, _| {
            for (key, value) in ends {
                results["instances"][0][key] = json!(value + widths * (ends[0].1 - ends[1].1));
            }
        });
        assert_has(&pair.diff("a b", status), "small F* ");
    }
}

#[test]
fn no_tolerance_covers_a_status_a_verdict_or_a_missing_cell() {
    let pair = Pair::new();
    let fails = |line: &str| assert_has(&pair.diff("a b --tolerance 9", 1), line);
    pair.copy(|results, _| results["cells"][1]["status"] = json!("budget"));
    fails("! small/pd/1e-4 status reached budget\n");
    pair.copy(|_, verdicts| verdicts["claims"][0]["verdict"] = json!("differs"));
    fails("! ends verdict reproduced differs\n");
    pair.copy(|results, _| results["cells"][0]["solver"] = json!("new"));
    fails("! small/pd/1e-2 cell reached - only in A\n");
    fails("! small/new/1e-2 cell - reached only in B\n");
    fs::rename(pair.0.path("b/tiny"), pair.0.path("b/other")).unwrap();
    fails("! other experiment - 6 cells only in B\n");
}

#[test]
fn bad_input_is_named() {
    let pair = Pair::new();
    let refused = |arguments: &str, cause| assert_has(&pair.0.run(arguments, 2).err, cause);
    refused("diff a absent", "cannot read absent");
    refused("diff a a/figures", "a/figures: no results here");
    refused("diff a a --tolerance NaN", "at least 0");
    pair.copy(|results, _| results["version"] = json!(99));
    refused("diff a b", "99");
    pair.0.write("b/tiny/results.json", "{");
    refused("diff a b", "b/tiny/results.json");
}
