//! The command line knows the solver and the problem of this crate.

use std::process::Command;

const OUT: &str = concat!(env!("CARGO_TARGET_TMPDIR"), "/plugin");

fn run(arguments: &[&str]) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_smoothbench-plugin")).args(arguments).output();
    let output = output.unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn both_are_listed_with_their_settings() {
    assert!(run(&["list", "solvers"]).contains("first: c (a number above 0"));
    assert!(run(&["list", "problems"]).contains("trend-filter"));
    assert!(run(&["schema"]).contains("variable-smoothing"));
}

#[test]
fn both_run_beside_the_built_in_ones() {
    _ = std::fs::remove_dir_all(OUT);
    run(&["run", "trend.yaml", "--out", OUT]);
    let summary = std::fs::read_to_string(format!("{OUT}/results/trend/summary.csv")).unwrap();
    assert_eq!(summary.matches(",reached,").count(), 6, "{summary}");
    // b = (0, 1, 0) moves by 0.1 (1, -2, 1), so F* = 0.03 + 0.1 * 1.4.
    let first = summary.lines().find(|line| line.starts_with("three,variable-smoothing,")).unwrap();
    let optimum: f64 = first.split(',').nth(7).unwrap().parse().unwrap();
    assert!((optimum - 0.17).abs() < 1e-5, "{first}");
}
