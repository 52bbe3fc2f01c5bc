//! Bad input gets its file, line and cause, before anything runs.

use crate::folder::{Folder, TINY, assert_has, edited};

/// An edit of `TINY`, the line at fault, and a part of the cause.
const FAULTS: &[(&str, &str, usize, &str)] = &[
    ("version: 1", "version: 2\nnovelty: 1", 1, "version 2, newer than version 1"),
    ("title: Tiny\n", "", 1, "the key `title` is missing"),
    ("title: Tiny", "title: Tiny: really", 2, "bad YAML"),
    ("title: Tiny", "title:\u{a0}Tiny", 3, "line 2 has the special space U+00A0"),
    ("title: Tiny", "title: 2024", 2, "expected text, in quotes"),
    ("version: 1", "```yaml\nversion: 1", 1, "line 1 has a Markdown fence"),
    ("repeats: 3", "<<<<<<< HEAD\nrepeats: 3", 5, "line 4 has the mark of a merge conflict"),
    ("200000", "1.5", 3, "1.5 is not a number of steps"),
    ("200000", "0", 3, "at least 1"),
    ("repeats: 3", "repeat: 3", 4, "unknown key `repeat`; did you mean `repeats`?"),
    ("repeats: 3", "repeats: many", 4, "expected a whole number"),
    ("repeats: 3", "repeats: 3\nrepeats: 4", 5, "duplicate key `repeats`, first given on line 4"),
    ("name: small", "name: ../small", 6, "must start with a letter or digit"),
    ("name: small", "name: small-stand-in", 6, "kept for stand-ins"),
    ("    targets: [1e-2, 1e-4]\n", "", 6, "needs `certify`"),
    ("low-rank", "lowrank", 7, "unknown problem `lowrank`; did you mean `low-rank`?"),
    ("low-rank", "low-rank\n    data: w1a", 8, "reads no `data`"),
    ("rank: 2", "rank: -2", 8, "`rank` must be"),
    ("rank: 2", "rank: 2, rank: 3", 8, "duplicate key `rank`"),
    ("targets: [1e-2", "tragets: [1e-2", 9, "did you mean `targets`?"),
    ("[1e-2, 1e-4]", "[1e-2, .nan]", 9, "a target must be a finite number above 0"),
    ("[1e-2, 1e-4]", "[1e-2, 0.01]", 9, "given twice"),
    ("[1e-2, 1e-4]", "[1e-2]\n    certify: 1e-3", 10, "a hundredth of the finest target"),
    ("name: wide", "name: small", 10, "two instances are named `small`"),
    ("name: pd", "name: pdd", 15, "unknown solver `pdd`; did you mean `pd`?"),
    ("name: pd", "name: pd\n    instances: [smal]", 16, "did you mean `small`?"),
    ("name: pd", "name: pd\n    on: {wider: {}}", 16, "unknown instance `wider`"),
    ("stage_length: 30", "stage_lenght: 30", 17, "did you mean `stage_length`?"),
    ("factor: 2", "factor: [2, 3]", 17, "solvers[1].settings.factor"),
    ("factor: 2}", "factor: 2}\n    tune: {factor: [3]}", 18, "both fixed in `settings` and tuned"),
    (", factor: 2}", "}\n    tune: {factor: []}", 18, "no values to try"),
    (", factor: 2}", "}\n    tune:\n      factor:\n        - 2\n        - 0.5", 21, "not 0.5"),
    ("factor: 2}", "factor: 2}\n    on:\n      wide: {settings: {factor: 0}}", 19, "on `wide`"),
    ("{instances: [small]}", "{instances: [small], targets: [1e-3]}", 19, "not a target of small"),
    ("quick:", "reference:\n  - {instance: wide, solver: pd}\nquick:", 19, "names no cell"),
    ("quick:", "tables:\n  - {solvers: [hops]}\nquick:", 19, "unknown solver `hops`"),
    ("budget: {iterations: 200000}\n", "", 1, "the key `budget` is missing"),
    ("repeats: 3", "checkpoints: [5, 5]", 4, "later than the one before"),
    ("repeats: 3", "checkpoints: [1.5]", 4, "must be a number of steps"),
    ("repeats: 3", "checkpoints: {count: 1}", 4, "at least 2"),
    ("repeats: 3", "checkpoints: {count: 3, until: 1e6}", 4, "past the budget"),
    ("repeats: 3", "checkpoints: {cuont: 3}", 4, "or {count, until}"),
    ("[1e-2, 1e-4]", "[1e-2]\n    certify_relative: 1e-9", 10, "neither `targets` nor"),
    ("quick:", "tables:\n  - {kind: final, columns: [gaps]}\nquick:", 19, "did you mean `gap`?"),
    ("quick:", "tables:\n  - {columns: [gap]}\nquick:", 19, "`columns` does not apply"),
    ("quick:", "tables:\n  - {kind: checkpoints}\nquick:", 19, "has no `checkpoints`"),
    ("quick:", "tables:\n  - {kind: methods, names: [pdd]}\nquick:", 19, "did you mean `pd`?"),
    ("quick:", "tables:\n  - {kind: data, names: [w1]}\nquick:", 19, "did you mean `w1a`?"),
    ("quick:", "figures:\n  - {name: a, instance: wide, kind: slice}\nquick:", 19, "`range`"),
    ("quick:", "figures:\n  - {name: a, instance: wide, show: passes}\nquick:", 19, "`show`"),
    ("quick:", "---\nquick:", 18, "a second YAML document"),
];

#[test]
fn each_fault_is_named_with_its_line_and_nothing_runs() {
    for (old, new, line, cause) in FAULTS {
        let folder = Folder::with(&edited(TINY, old, new));
        folder.write("good.yaml", TINY);
        let output = folder.run("run good.yaml tiny.yaml", 2);
        assert_has(&output.err, cause);
        assert_has(&output.err, &format!("error: tiny.yaml:{line}: "));
        assert!(output.out.is_empty() && !folder.path("results").exists(), "{new}");
    }
}

fn with_data(name: &str) -> String {
    let regression =
        format!("regression\n    data: {name}\n    settings: {{loss: hinge, l1: 0.01}}");
    edited(TINY, "low-rank\n    settings: {rows: 5, columns: 12, rank: 1}", &regression)
}

#[test]
fn a_mistyped_data_set_is_found_even_outside_the_filter() {
    let output = Folder::with(&with_data("haert_scale")).run("run tiny.yaml --instance small", 2);
    assert_has(&output.err, "error: tiny.yaml:12: ");
    assert_has(&output.err, "unknown data set `haert_scale`; did you mean `heart_scale`?");
}

#[test]
fn a_malformed_data_line_stops_the_run_before_any_cell() {
    let folder = Folder::with(&with_data("heart_scale"));
    folder.write("data/heart_scale", "+1 1:0.5\n-1 2:oops\n");
    let output = folder.run("run tiny.yaml", 2);
    assert_has(&output.err, "heart_scale, line 2");
    assert_has(&output.err, "oops");
    assert!(!folder.path("results").exists());
}

#[test]
fn a_stand_in_is_announced_and_strict_refuses_it() {
    let folder = Folder::with(&with_data("heart_scale"));
    assert_has(&folder.run("run tiny.yaml --strict", 2).err, "`heart_scale` is not available");
    assert_has(&folder.run("run tiny.yaml --instance wide --solver pd", 0).err, "STAND-IN");
    let row = &folder.summary()[0];
    assert_eq!((&*row["instance"], &*row["data"]), ("wide-stand-in", "stand-in"));
}

#[test]
fn bad_usage_exits_with_two() {
    let folder = Folder::with(TINY);
    for name in ["cache.yaml", "...yaml", "other/tiny.yaml"] {
        folder.write(name, TINY);
    }
    folder.write("empty.yaml", "");
    folder.write("latin.yaml", b"version: 1\ntitle: caf\xe9\n");
    for (arguments, cause) in [
        ("run hops/tabel1", "did you mean `hops/table1`?"),
        ("run absent.yaml", "cannot read absent.yaml"),
        ("run empty.yaml", "empty.yaml:1: this is no experiment file"),
        ("run latin.yaml", "latin.yaml:2: this is not UTF-8"),
        ("run cache.yaml", "rename the file"),
        ("run ...yaml", "rename the file"),
        ("run tiny.yaml other/tiny.yaml", "two of the experiments"),
        ("run tiny.yaml --solver hops-g", "did you mean `hops-f`?"),
        ("run tiny.yaml --instance wide --quick", "no cell is selected"),
        ("run tiny.yaml --jobs 0", "--jobs"),
        ("run tiny.yaml --out tiny.yaml", "tiny.yaml/results"),
        ("check tiny.yaml", "no baseline at results/baseline.csv"),
        ("check tiny.yaml --tolerance nan", "at least 0"),
        ("data fetch w1b", "did you mean `w1a`?"),
    ] {
        assert_has(&folder.run(arguments, 2).err, cause);
    }
    assert!(!folder.path("results").exists());
}

#[test]
fn damaged_or_newer_results_are_refused_and_left_as_they_are() {
    let folder = Folder::with(TINY);
    for (text, cause) in
        [("{\"version\":9}", "version 9, newer"), ("{\"version\":1,\n<<<<", "json:2: ")]
    {
        folder.write("results/tiny/results.json", text);
        assert_has(&folder.run("run tiny.yaml", 2).err, cause);
        assert_eq!(folder.read("results/tiny/results.json"), text);
    }
}
