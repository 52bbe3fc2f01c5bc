//! What each crate depends on, as `cargo tree` tells it.

use std::collections::BTreeSet;

use std::process::Command;

/// Each crate, and those that it may not depend on, even through others.
const FORBIDDEN: [(&str, &[&str]); 6] = [
    ("experiment", &["solvers", "runner", "programs", "cluster"]),
    ("results", &["solvers", "runner", "programs", "cluster"]),
    ("report", &["solvers", "runner", "programs", "cluster"]),
    ("runner", &["cluster", "report"]),
    ("programs", &["experiment"]),
    ("cluster", &["report"]),
];

/// A line for each package: its name, its version and its features.
fn packages(arguments: &str) -> BTreeSet<String> {
    let output = Command::new(env!("CARGO"))
        .args(["tree", "--locked", "--prefix", "none", "--format", "{p} {f}"])
        .args(arguments.split(' '))
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let text = String::from_utf8(output.stdout).unwrap();
    text.lines().map(|line| line.trim_end_matches(" (*)").to_owned()).collect()
}

#[test]
fn no_crate_depends_on_one_that_it_may_not_know() {
    for (name, forbidden) in FORBIDDEN {
        let used = packages(&format!("--package smoothbench-{name} --edges normal,build"));
        for other in forbidden {
            assert!(
                !used.iter().any(|line| line.starts_with(&format!("smoothbench-{other} "))),
                "{name} depends on {other}: cargo tree -p smoothbench-{name} -i smoothbench-{other}"
            );
        }
    }
}

#[test]
fn tests_turn_on_no_feature_that_the_binary_lacks() {
    let binary = packages("--workspace --edges normal,build");
    let tests = packages("--workspace --edges normal,build,dev");
    let rebuilt = Vec::from_iter(binary.difference(&tests));
    assert!(
        rebuilt.is_empty(),
        "`make test` would build {rebuilt:#?} again, with more features, and all that uses them. \
         Ask for those features in crates/structure/Cargo.toml"
    );
}
