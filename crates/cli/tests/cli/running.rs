//! Results: their values, and how runs add to them.

use std::fs;

use crate::folder::{Folder, TINY, assert_has, column, edited};

#[test]
fn one_job_and_two_give_the_same_numbers_and_every_gap_is_within_its_target() {
    let [one, two] = ["1", "2"].map(|jobs| {
        let folder = Folder::with(TINY);
        folder.run(&format!("run tiny.yaml --jobs {jobs}"), 0);
        folder.summary()
    });
    for name in ["instance", "solver", "target", "iterations", "passes", "final_gap", "optimum"] {
        assert_eq!(column(&one, name), column(&two, name));
    }
    assert_eq!(column(&one, "status"), ["reached"; 6]);
    assert_eq!(column(&one, "data"), ["synthetic"; 6]);
    for row in &one {
        let [gap, target] = ["final_gap", "target"].map(|name| row[name].parse::<f64>().unwrap());
        assert!((-target / 100.0..=target).contains(&gap), "{row:?}");
    }
}

#[test]
fn a_filtered_run_keeps_the_other_rows_and_their_curves() {
    let folder = Folder::with(TINY);
    folder.run("run tiny.yaml", 0);
    let (before, figure) = (folder.summary(), "figures/tiny-wide-iterations.svg");
    let drawn = folder.read(figure);
    fs::remove_dir_all(folder.path("figures")).unwrap();

    folder.run("run tiny.yaml --instance small --solver pd --force --png", 0);
    let after = folder.summary();
    assert_eq!(after[2..], before[2..]);
    assert_eq!(column(&after, "iterations"), column(&before, "iterations"));
    assert_eq!(folder.read(figure), drawn);
    assert!(folder.path("figures/tiny-wide-iterations.png").exists());
}

#[test]
fn rows_of_a_problem_that_has_changed_are_not_mixed_with_new_ones() {
    let folder = Folder::with(TINY);
    folder.run("run tiny.yaml", 0);
    folder.edit("tiny.yaml", "rank: 1", "rank: 2");
    assert_has(&folder.run("run tiny.yaml --solver pd", 0).err, "`wide` has changed");
    assert_eq!(column(&folder.summary(), "solver"), ["pd", "pd", "hops-f", "hops-f", "pd"]);

    folder.edit("tiny.yaml", "rank: 2}\n    targets: [1e-3]", "rank: 3}\n    targets: [1e-3]");
    assert_has(&folder.run("run tiny.yaml --instance small", 0).err, "dropped: wide/pd/1e-3");
    assert_eq!(column(&folder.summary(), "instance"), ["small"; 4]);
}

#[test]
fn a_missed_target_exits_with_one_and_stops_no_other_cell() {
    let folder = Folder::with(&edited(TINY, "rank: 1}", "rank: 1}\n    budget: {iterations: 2}"));
    for _ in ["computed", "cached"] {
        let output = folder.run("run tiny.yaml", 1);
        assert_has(&output.err, "failed: tiny wide/pd/1e-3: missed its target after 2 iterations");
        assert_eq!(column(&folder.summary(), "status")[3..], ["reached", "budget", "budget"]);
    }
    folder.run("run tiny.yaml --instance small", 0);
}

#[test]
fn an_instance_without_targets_runs_for_its_budget() {
    let folder = Folder::with(&edited(
        TINY,
        "targets: [1e-3]",
        "certify: 1e-9\n    budget: {iterations: 40}",
    ));
    folder.run("run tiny.yaml --instance wide --solver pd --out elsewhere", 0);
    let row = &folder.table("elsewhere/results/tiny/summary.csv")[0];
    assert_eq!([&row["target"], &row["iterations"], &row["status"]], ["", "40", "budget"]);
}

#[test]
fn anchors_merge_keys_and_windows_encodings_mean_the_same_experiment() {
    let folder = Folder::with(TINY);
    folder.run("run tiny.yaml", 0);
    let anchored = edited(TINY, "  - name: small", "  - &first\n    name: small");
    let merged = edited(&anchored, "wide\n    problem: low-rank", "wide\n    <<: *first");
    let windows = format!("\u{feff}{}", TINY.replace('\n', "\r\n"));
    let wide: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for bytes in [merged.into_bytes(), windows.into_bytes(), wide] {
        folder.write("tiny.yaml", bytes);
        assert_has(&folder.run("run tiny.yaml", 0).err, "6 cached");
    }
}
