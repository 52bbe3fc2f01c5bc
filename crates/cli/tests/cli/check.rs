//! The regression check passes on what it recorded, and fails in each of its three ways.

use crate::folder::{Folder, TINY, assert_has, column, edited};

const BASELINE: &str = "results/baseline.csv";
const FIXED: &str = "settings: {stage_length: 30, factor: 2}";
const SLOWER: &str = "settings: {stage_length: 300, factor: 2}";

fn blessed(experiment: &str) -> Folder {
    let folder = Folder::with(experiment);
    folder.run("check tiny.yaml --bless", 0);
    folder.run("check tiny.yaml", 0);
    folder
}

/// The last row of the baseline, without its count, and that count.
fn last_row(folder: &Folder) -> (String, u64) {
    let text = folder.read(BASELINE);
    let (start, count) = text.lines().last().unwrap().rsplit_once(',').unwrap();
    (format!("{start},"), count.parse().unwrap())
}

#[test]
fn the_recorded_counts_are_those_of_a_run() {
    let folder = blessed(TINY);
    assert!(!folder.path("results/cache/cells").exists());
    folder.run("run tiny.yaml --quick", 0);
    let mut summary = folder.summary();
    summary.sort_by_key(|row| row["solver"].clone());
    assert_eq!(column(&folder.table(BASELINE), "iterations"), column(&summary, "iterations"));
}

#[test]
fn a_slower_solver_is_a_regression_until_it_is_blessed() {
    let folder = blessed(TINY);
    folder.edit("tiny.yaml", FIXED, SLOWER);
    assert_has(&folder.run("check tiny.yaml", 1).err, "tiny small/hops-f/1e-4: regression");
    folder.run("check tiny.yaml --tolerance 20", 0);
    folder.run("check tiny.yaml --bless", 0);
    folder.edit("tiny.yaml", SLOWER, FIXED);
    assert_has(&folder.run("check tiny.yaml", 0).out, "improved");
}

#[test]
fn the_limit_is_the_tolerance_and_two_iterations() {
    let folder = blessed(TINY);
    let (text, (row, count)) = (folder.read(BASELINE), last_row(&folder));
    for (old, status) in [(count - 2, 0), (count - 3, 1)] {
        folder.write(BASELINE, edited(&text, &format!("{row}{count}"), &format!("{row}{old}")));
        let table = folder.run("check tiny.yaml --tolerance 0", status).out;
        assert_has(&table, &format!("{old:>9}  {count:>9}"));
    }
}

#[test]
fn a_declared_drift_loosens_the_limit_of_its_own_cells_alone() {
    let folder = blessed(TINY);
    let (row, count) = last_row(&folder);
    assert_has(&row, "small,pd");
    folder.edit(BASELINE, &format!("{row}{count}"), &format!("{row}{}", count * 96 / 100));
    folder.edit("tiny.yaml", FIXED, &format!("{FIXED}\n    on: {{small: {{drift: 0.1}}}}"));
    assert_has(&folder.run("check tiny.yaml", 1).err, "small/pd/1e-4: regression");
    folder.edit("tiny.yaml", "name: pd", "name: pd\n    on: {small: {drift: 0.1}}");
    folder.run("check tiny.yaml", 0);
}

#[test]
fn a_name_that_a_spreadsheet_would_run_stays_text() {
    let folder = Folder::empty();
    let files = ["./=1+1", "./@sum", "./-x", "./'+x"].map(|name| format!("{name}.yaml"));
    files.iter().for_each(|file| folder.write(file, TINY));
    folder.run(&format!("check {} --bless", files.join(" ")), 0);
    let rows = folder.table(BASELINE);
    let mut names = column(&rows, "experiment");
    names.dedup();
    assert_eq!(names, ["''+x", "'-x", "'=1+1", "'@sum"]);
    folder.run(&format!("check {}", files.join(" ")), 0);
}

#[test]
fn a_lost_target_fails_and_cannot_be_blessed() {
    let folder = blessed(TINY);
    let before = folder.read(BASELINE);
    folder.edit("tiny.yaml", "200000", "3");
    assert_has(&folder.run("check tiny.yaml", 1).err, "small/pd/1e-4: lost target");
    folder.run("check tiny.yaml --bless", 1);
    assert_eq!(folder.read(BASELINE), before);
}

#[test]
fn a_cell_missing_on_either_side_fails() {
    let folder = blessed(TINY);
    folder.edit("tiny.yaml", "{instances: [small]}", "{solvers: [pd]}");
    let output = folder.run("check tiny.yaml", 1);
    assert_has(&output.err, "wide/pd/1e-3: missing from the baseline");
    assert_has(&output.err, "small/hops-f/1e-2: missing from the quick cells");
}

#[test]
fn a_fixed_budget_cell_is_guarded_by_a_recorded_gap() {
    let fixed = "certify: 1e-10\n    budget: {iterations: 400}";
    let folder = blessed(&edited(TINY, "targets: [1e-2, 1e-4]", fixed));
    for row in folder.table(BASELINE) {
        assert!(row["target"].is_empty() && row["gap"].parse::<f64>().unwrap() >= 1e-8, "{row:?}");
        assert!((1..=200).contains(&row["iterations"].parse().unwrap()), "{row:?}");
    }
    folder.edit("tiny.yaml", FIXED, "settings: {stage_length: 45, factor: 2}");
    assert_has(&folder.run("check tiny.yaml", 1).err, "small/hops-f: regression");
}

#[test]
fn checking_some_experiments_leaves_the_rows_of_others() {
    let folder = blessed(TINY);
    folder.write("other.yaml", TINY);
    folder.run("check other.yaml --bless", 0);
    assert_eq!(folder.table(BASELINE).len(), 8);
    folder.run("check tiny.yaml", 0);
}

#[test]
fn a_baseline_is_read_as_a_spreadsheet_saves_it_or_refused_with_its_line() {
    let folder = blessed(TINY);
    let (text, (row, count)) = (folder.read(BASELINE), last_row(&folder));
    let saved = text.replace(',', ";").replace("1e-2", "1,00E-02").replace('\n', "\r\n");
    folder.write(
        "saved.csv",
        format!("\u{feff}sep=;\r\nOur counts, by version 1\r\n\r\n{saved};;;;;;\r\n"),
    );
    folder.run("check tiny.yaml --baseline saved.csv", 0);

    for (bad, cause) in [
        (
            edited(&text, "iterations", "steps"),
            "bad.csv:1: the header needs one column `iterations`",
        ),
        (edited(&text, "\n1,", "\n2,"), "bad.csv:2: this baseline has version 2"),
        (edited(&text, &format!("{row}{count}"), &format!("{row}many")), "bad.csv:5: `iterations`"),
        (format!("Title\n\n{}", edited(&text, "1e-2", "0")), "bad.csv:4: `target` must be"),
        (edited(&text, "hops-f", "\u{1b}[32mhops-f"), "bad.csv:2: the name `\u{fffd}[32mhops-f`"),
        (edited(&text, "small", "sma\u{308}ll"), "bad.csv:2: the name"),
        ("\n".into(), "no baseline at bad.csv"),
        (format!("{text}\n{row}1\n"), "bad.csv:7: tiny small/pd/1e-4 has a row already"),
    ] {
        folder.write("bad.csv", bad);
        assert_has(&folder.run("check tiny.yaml --baseline bad.csv", 2).err, cause);
    }
}
