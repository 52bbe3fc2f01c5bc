//! The laws hold on seeded mutations of sound texts, and on every text that has broken one.

mod laws;

use laws::{baseline, experiment, reply};
use smoothbench_files::digest;

const EXPERIMENT: &str = "\
version: 1
title: Mutated
budget: {iterations: 1e3, passes: 50}
checkpoints: {count: 3, until: 100}
instances:
  - &first {name: a, problem: low-rank, settings: {rows: 8, rank: 2}, targets: [1e-2, 1e-4]}
  - {<<: *first, name: b, checkpoints: [0, 10], seed: 7}
solvers:
  - {name: pd, instances: [a, b]}
  - {name: hops-f, tune: {factor: [2, 4]}, on: {b: {settings: {factor: 3}}}}
reference: [{instance: b, solver: pd, target: 1e-2, checkpoints: {gap: [1, 0.5]}}]
quick: [{targets: [1e-2]}]
claims:
  - {name: c, says: d, test: {ordering: {instances: [a], less: [pd], than: [hops-f], pairwise: true}}}
tables: [{kind: ranking, level: 2}]
figures: [{name: e, instance: a, show: [gap, {of: objective, stretch: {pd: [2]}}]}]
";

const BASELINE: &str = "\
version,experiment,instance,solver,target,gap,iterations
1,hops/table1,w1a,pd,1e-4,,120
1,'=sum,small-stand-in,hops-f,,2.5e-3,7
";

const WORDS: [&str; 24] = [
    "", "0", "1", "3", "-1", "1e18", "1e999", ".nan", "a", "A", "pd", "../x", "*first", "[]", "{}",
    "\n", ",", ";", "\"", "'", ": ", " ", "é", "\u{a0}",
];

/// How many of some mutations of the text pass, each with one or two of its words replaced.
fn passing(text: &str, count: usize, law: impl Fn(&str) -> bool) -> usize {
    assert!(law(text), "the text itself is sound");
    let words: Vec<&str> = text.split_inclusive(|c| " ,:[]{}\n".contains(c)).collect();
    let mutated = |case: usize| {
        let mut words: Vec<String> = words.iter().map(|&word| word.to_owned()).collect();
        for edit in 0..=case % 2 {
            let draw = digest::seed(&format!("{case} {edit}")) as usize;
            let position = draw % words.len();
            let end = words[position].pop().filter(|_| !draw.is_multiple_of(5));
            words[position] = WORDS[(draw >> 16) % WORDS.len()].chars().chain(end).collect();
        }
        words.concat()
    };
    (0..count).filter(|&case| law(&mutated(case))).count()
}

#[test]
fn a_mutated_experiment_is_sound_or_refused_at_a_line() {
    assert!((20..1000).contains(&passing(EXPERIMENT, 1000, experiment)));
}

#[test]
fn a_mutated_baseline_survives_writing_or_is_refused_at_a_line() {
    assert!((100..3000).contains(&passing(BASELINE, 3000, baseline)));
}

#[test]
fn a_mutated_reply_is_a_whole_step_or_a_printable_complaint() {
    for line in ["text 0.25 2 1 -2e3", "binary - - 2"] {
        assert!((10..2000).contains(&passing(line, 2000, reply)));
    }
}
