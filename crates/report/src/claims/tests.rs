use serde_json::json;
use smoothbench_experiment::Claim;
use smoothbench_results::{InstanceRecord, Provenance, Results, Sample};

use super::Verdict::{Differs, NotComparable, Reproduced};
use super::{Finding, Verdict};

const EXPERIMENT: &str = "
version: 1
title: Test
budget: { iterations: 1000 }
instances:
  - { name: real, problem: p, targets: [1e-2, 1e-3] }
  - { name: absent, problem: p, targets: [1e-2] }
  - { name: imitated, problem: p, targets: [1e-2] }
solvers: [{ name: fast }, { name: slow }]
reference:
  - { instance: real, solver: fast, target: 1e-2, iterations: 15 }
  - { instance: real, solver: fast, target: 1e-3, iterations: 60 }
  - { instance: real, solver: slow, target: 1e-2, iterations: 200 }
  - { instance: real, solver: stuck, target: 1e-2, iterations: 900 }
";

/// Seconds fall as iterations rise, so a test that reads the wrong measure gets the wrong order.
fn results() -> Results {
    let instances = [
        ("real", "real", "real"),
        ("real-stand-in", "real", "stand-in"),
        ("imitated", "imitated", "real"),
        ("imitated-stand-in", "imitated", "stand-in"),
    ]
    .map(|(name, declared, data)| {
        json!({ "name": name, "declared": declared, "data": data, "seed": 0,
                "optimum": 2.0, "lower_bound": 1.999 })
    });
    let cells = [
        ("real-stand-in", "fast", 1e-2, "reached", 999),
        ("real", "fast", 1e-2, "reached", 10),
        ("real", "fast", 1e-3, "reached", 20),
        ("real", "slow", 1e-2, "reached", 100),
        ("real", "slow", 1e-3, "reached", 1000),
        ("real", "twin", 1e-2, "reached", 100),
        ("real", "stuck", 1e-2, "budget", 1000),
        ("real", "stuck", 1e-3, "budget", 1000),
        ("real", "cut", 1e-2, "budget", 50),
        ("real", "wild", 1e-2, "diverged", 3),
        ("real", "broken", 1e-2, "failed", 1),
        ("imitated-stand-in", "fast", 1e-2, "reached", 10),
        ("imitated-stand-in", "slow", 1e-2, "reached", 100),
    ]
    .map(|(instance, solver, target, status, iterations)| {
        json!({ "instance": instance, "solver": solver, "target": target, "status": status,
                "iterations": iterations, "passes": 2 * iterations,
                "seconds": 1.0 / f64::from(iterations), "setup_seconds": 0, "side_seconds": 0,
                "repeats": 1, "settings": {}, "tuned": [], "oracle": false, "seed": 0,
                "provenance": Provenance::default() })
    });
    serde_json::from_value(json!({ "experiment": "e", "instances": instances, "cells": cells }))
        .unwrap()
}

fn read(test: &str) -> Result<Claim, serde_yaml::Error> {
    serde_yaml::from_str(&format!("name: n\nsays: s\ncause: why\ntest:\n  {test}\n"))
}

fn judge(kind: &str, fields: &str) -> Finding {
    let claim = read(&format!("{kind}: {{ {fields} }}")).unwrap();
    super::judge(&claim, &serde_yaml::from_str(EXPERIMENT).unwrap(), &results())
}

#[track_caller]
fn expect(kind: &str, shared: &str, cases: &[(&str, Verdict)]) {
    for (fields, verdict) in cases {
        let finding = judge(kind, &format!("{shared}, {fields}"));
        assert_eq!(finding.verdict, *verdict, "{fields}: {:?}", finding.evidence);
        assert_eq!(finding.cause.is_some(), *verdict == Differs);
    }
}

#[test]
fn ordering() {
    let cases = [
        ("less: [fast], than: [slow, twin]", Reproduced),
        ("less: [slow], than: [twin]", Differs),
        ("less: [fast], than: [slow], quantity: seconds", Differs),
        ("less: [fast, slow], than: [twin, stuck]", Differs),
        ("less: [fast, slow], than: [twin, stuck], pairwise: true", Reproduced),
        ("less: [fast], than: [slow, missing]", NotComparable),
        ("less: [slow], than: [fast, missing]", Differs),
        ("less: [fast], than: [broken]", NotComparable),
        ("less: [slow], than: [wild]", Reproduced),
        ("less: [wild], than: [slow]", Differs),
    ];
    expect("ordering", "instances: [real], targets: [1e-2]", &cases);
}

#[test]
fn a_missed_target_counts_as_more_than_the_budget_and_nothing_else() {
    let cases = [
        ("targets: [1e-3], less: [slow], than: [stuck]", Reproduced),
        ("targets: [1e-3], less: [stuck], than: [slow]", Differs),
        ("targets: [1e-2], less: [cut], than: [slow]", NotComparable),
        ("targets: [1e-2], less: [slow], than: [cut]", NotComparable),
        ("targets: [1e-2], less: [cut], than: [stuck]", NotComparable),
    ];
    expect("ordering", "instances: [real]", &cases);
}

#[test]
fn a_stand_in_decides_nothing_and_real_rows_come_first() {
    let fields = "instances: [real, imitated, absent], less: [fast], than: [slow]";
    let evidence = judge("ordering", fields).evidence;
    let lines: Vec<_> = evidence.iter().map(|e| (e.verdict, e.text.as_str())).collect();
    let expected = [
        (Reproduced, "real at 1e-2: fast needs 10 iterations, slow 100"),
        (Reproduced, "real at 1e-3: fast needs 20 iterations, slow 1000"),
        (NotComparable, "imitated (stand-in) at 1e-2: fast needs 10 iterations, slow 100"),
        (NotComparable, "absent at 1e-2: not run"),
    ];
    assert_eq!(lines, expected);
    let cases = [("less: [slow], than: [fast]", NotComparable)];
    expect("ordering", "instances: [imitated]", &cases);
}

#[test]
fn ratio() {
    let cases = [
        ("of: slow, at_least: 10, at_most: 50", Reproduced),
        ("of: slow, at_least: 11", Differs),
        ("of: slow, at_most: 49, quantity: passes", Differs),
        ("of: stuck, at_least: 50", Reproduced),
        ("of: stuck, at_least: 60", NotComparable),
        ("of: stuck, at_most: 60", Differs),
    ];
    expect("ratio", "instances: [real], to: fast", &cases);
}

#[test]
fn growing_speedup() {
    let shared = "instances: [real], coarse: 1e-2, fine: 1e-3";
    let cases = [
        ("of: fast, over: slow", Reproduced),
        ("of: slow, over: fast", Differs),
        ("of: fast, over: stuck", NotComparable),
        ("of: fast, over: twin", NotComparable),
    ];
    expect("growing-speedup", shared, &cases);
    assert_eq!(
        judge("growing-speedup", &format!("{shared}, {}", cases[0].0)).evidence[0].text,
        "real: slow / fast is 10.0 (100 / 10 iterations) at 1e-2 \
         and 50.0 (1000 / 20 iterations) at 1e-3"
    );
}

#[test]
fn near_paper() {
    let cases = [
        ("solvers: [fast], factor: 1.5", Reproduced),
        ("solvers: [fast, slow], factor: 1.5", Differs),
        ("solvers: [stuck], factor: 1.1", Differs),
        ("solvers: [stuck], factor: 2", NotComparable),
        ("solvers: [twin], factor: 2", NotComparable),
    ];
    expect("near-paper", "instances: [real], targets: [1e-2]", &cases);
}

#[test]
fn beats_paper() {
    let cases =
        [("solver: fast", Reproduced), ("solver: twin", Differs), ("solver: x", NotComparable)];
    expect("beats-paper", "instances: [real]", &cases);
}

#[test]
fn optimum() {
    let cases = [
        ("value: 2.001, tolerance: 0.003", Reproduced),
        ("value: 2.01, tolerance: 0.003", Differs),
        ("value: 2, tolerance: 1e-6", NotComparable),
    ];
    expect("optimum", "instance: real", &cases);
    expect("optimum", "instance: imitated", &[("value: 2, tolerance: 1", NotComparable)]);
}

#[test]
fn senseless_tests_are_refused() {
    for (test, cause) in [
        ("orderng: {}", "unknown variant `orderng`"),
        ("ordering: { les: [a] }", "at line 5"),
        ("ordering: { instances: [], less: [a], than: [b] }", "at least one entry"),
        ("ordering: { instances: [i], less: [a], than: [a] }", "with itself"),
        ("ordering: { instances: [i], less: [a, b], than: [c], pairwise: true }", "same length"),
        ("ratio: { instances: [i], of: a, to: b }", "`at_least`, `at_most` or both"),
        ("ratio: { instances: [i], of: a, to: b, at_most: .nan }", "positive and finite"),
        ("ratio: { instances: [i], of: a, to: b, at_least: 2, at_most: 1 }", "is above"),
        ("growing-speedup: { instances: [i], of: a, over: b, coarse: 1, fine: 2 }", "smaller"),
        ("near-paper: { instances: [i], solvers: [a], factor: 0.5 }", "at least 1"),
        ("optimum: { instance: i, value: 1, tolerance: 0 }", "`tolerance`"),
    ] {
        let message = read(test).unwrap_err().to_string();
        assert!(message.contains(cause), "{test}: {message}");
    }
}

const DECAYS: &str = "
version: 1
title: Test
budget: { iterations: 50 }
checkpoints: { count: 6 }
instances:
  - { name: fixed, problem: p }
  - { name: aimed, problem: p, targets: [1e-1, 1e-2, 1e-3, 1e-4] }
reference:
  - instance: fixed
    solver: power
    checkpoints: { relative-gap: [9, 0.005, 0.00125, 0.001, 0.0003, 0.0002] }
    final: { series.step: 100 }
";

type Law = fn(f64) -> f64;

/// Runs that follow known laws, above an optimum of 2 that is certified to 1e-9.
fn decays(test: &str) -> Finding {
    let mut results = results();
    let (mut record, mut cell) = (results.instances[0].clone(), results.cells[1].clone());
    record.lower_bound = 2.0 - 1e-9;
    let named =
        |name: &str| InstanceRecord { name: name.into(), declared: name.into(), ..record.clone() };
    results.instances = vec![named("fixed"), named("aimed")];
    let gaps: [(_, Law); 5] = [
        ("power", |k| 1.0 / (k * k)),
        ("geometric", |k| (-k / 3.0).exp()),
        ("stalled", |k| 1.0 - k / 1e3),
        ("exact", |_| 1e-12),
        ("noise", |_| -1e-10),
    ];
    for (solver, gap) in gaps {
        let sample = |step: u64| Sample {
            seconds: None,
            iterations: step,
            gap: gap(step.max(1) as f64),
            series: [("step".to_owned(), step as f64)].into(),
        };
        (cell.instance, cell.solver, cell.target) = ("fixed".into(), solver.into(), None);
        (cell.iterations, cell.final_gap) = (50, Some(gap(50.0)));
        cell.samples = (0..=50).step_by(10).map(sample).collect();
        results.cells.push(cell.clone());
    }
    let counts: [(_, &[u64]); 3] = [
        ("power", &[10, 100, 1000, 10000]),
        ("geometric", &[30, 50, 71, 90]),
        ("cut", &[10, 100, 1000]),
    ];
    for (solver, counts) in counts {
        for (target, &count) in [1e-1, 1e-2, 1e-3, 1e-4].into_iter().zip(counts) {
            (cell.instance, cell.solver) = ("aimed".into(), solver.into());
            (cell.target, cell.iterations) = (Some(target), count);
            results.cells.push(cell.clone());
        }
    }
    super::judge(&read(test).unwrap(), &serde_yaml::from_str(DECAYS).unwrap(), &results)
}

#[track_caller]
fn expect_of_decays(kind: &str, shared: &str, cases: &[(&str, Verdict)]) {
    for (fields, verdict) in cases {
        let finding = decays(&format!("{kind}: {{ {shared}, {fields} }}"));
        assert_eq!(finding.verdict, *verdict, "{fields}: {:?}", finding.evidence);
    }
}

#[test]
fn nothing_is_decided_under_the_floor() {
    let cases = [
        ("less: [geometric], than: [power]", Reproduced),
        ("less: [geometric], than: [power], at: 10", Differs),
        ("less: [exact], than: [geometric]", Reproduced),
        ("less: [noise], than: [exact]", NotComparable),
        ("less: [exact], than: [noise]", NotComparable),
        ("less: [exact], than: [noise], or_tied: true", Reproduced),
        ("less: [power], than: [noise], or_tied: true", Differs),
    ];
    expect_of_decays("ordering", "instances: [fixed], quantity: gap", &cases);
    let cases = [
        ("of: power, at_least: 1e5", Reproduced),
        ("of: power, at_least: 1e7", NotComparable),
        ("of: noise, at_most: 1", NotComparable),
    ];
    expect_of_decays("ratio", "instances: [fixed], quantity: gap, to: exact", &cases);
}

#[test]
fn values_and_the_papers_values() {
    let cases = [
        ("quantity: relative-gap, at_least: 1.9e-4, at_most: 2.1e-4", Reproduced),
        ("quantity: gap, at_most: 2.1e-4", Differs),
        ("quantity: series.step, at: 20, at_least: 20, at_most: 20", Reproduced),
        ("quantity: series.other, at_most: 20", NotComparable),
    ];
    expect_of_decays("value", "instances: [fixed], solvers: [power]", &cases);
    let cases = [
        ("quantity: relative-gap, from: 10, factor: 2", Reproduced),
        ("quantity: relative-gap, from: 10, factor: 1.5", Differs),
        ("quantity: relative-gap, from: 10, to: 20, factor: 1.01", Reproduced),
        ("quantity: relative-gap, factor: 2", Differs),
        ("quantity: series.step, factor: 2", Reproduced),
        ("quantity: gap, factor: 2", NotComparable),
    ];
    expect_of_decays("near-paper", "instances: [fixed], solvers: [power]", &cases);
}

#[test]
fn slopes_and_exponents() {
    let cases = [
        ("solvers: [power]", Reproduced),
        ("solvers: [geometric]", Differs),
        ("solvers: [power], from: 40", NotComparable),
        ("solvers: [exact]", NotComparable),
    ];
    expect_of_decays("slope", "instances: [fixed], at_least: -2.001, at_most: -1.999", &cases);
    let cases = [
        ("solvers: [power], at_most: 1.001", Reproduced),
        ("solvers: [geometric], at_most: 1.001", Differs),
        ("solvers: [cut], at_most: 1.001", NotComparable),
        ("solvers: [cut]", Reproduced),
    ];
    expect_of_decays("exponent", "instances: [aimed], at_least: 0.999", &cases);
}

#[test]
fn geometric_decay_is_told_from_a_power_law() {
    let cases = [
        ("solvers: [geometric]", Reproduced),
        ("solvers: [power]", Differs),
        ("solvers: [cut]", NotComparable),
    ];
    expect_of_decays("linear", "instances: [fixed]", &cases);
    expect_of_decays("linear-in-targets", "instances: [aimed]", &cases);
    expect_of_decays("linear", "instances: [fixed]", &[("solvers: [stalled]", Differs)]);
}

#[test]
fn at_equal_time_the_longer_run_is_read_where_the_shorter_ends() {
    let mut results = results();
    let sample = |(iterations, seconds, gap): (u64, f64, f64)| -> Sample {
        serde_json::from_value(json!({ "iterations": iterations, "seconds": seconds, "gap": gap }))
            .unwrap()
    };
    results.cells[1].samples = [(5, 1.0, 0.9), (10, 2.0, 0.5)].map(sample).into();
    results.cells[3].samples = [(1, 0.5, 0.9), (2, 1.9, 0.7), (100, 9.0, 0.1)].map(sample).into();
    let finding = |less: &str, than: &str| {
        let rest = "instances: [real], targets: [1e-2], quantity: gap, equal_time: true";
        let claim = read(&format!("ordering: {{ less: [{less}], than: [{than}], {rest} }}"));
        super::judge(&claim.unwrap(), &serde_yaml::from_str(EXPERIMENT).unwrap(), &results)
    };
    let ahead = finding("fast", "slow");
    assert_eq!(ahead.verdict, Reproduced);
    assert!(ahead.evidence[0].text.ends_with("the gap at step 2 of slow 7.00e-1"));
    assert_eq!(finding("slow", "fast").verdict, Differs);
    assert_eq!(finding("fast", "twin").verdict, NotComparable);
}
