//! The verdict files and the scorecard.

use std::fs;

use smoothbench_report::{Options, write, write_scorecard};

use crate::fixture::{Fixture, assert_has};

#[test]
fn totals_cover_every_stored_experiment_with_our_claims_apart() {
    let mut fixture = Fixture::new();
    assert_has(&fixture.write(), "Our claims: 0 reproduced, 1 differs, 0 not comparable");
    fixture.results = Fixture::stand_in();
    fixture.results.experiment = "c".into();
    fixture.write();
    write_scorecard(fixture.folder.path()).unwrap();
    let text = fixture.read("results/README.md");
    let totals = "# Scorecard

### Totals

| Claims | Experiment | reproduced | differs | not comparable |
|---|---|--:|--:|--:|
| the papers' | all | 1 | 0 | 1 |
| the papers' | a/b | 1 | 0 | 0 |
| the papers' | c | 0 | 0 | 1 |
| ours | all | 0 | 1 | 1 |
";
    assert!(text.starts_with(totals), "{text}");
    let row = "| loses<br>PD beats PD-HOPS. | differs \
               | ✗ toy at 1e-2: pd needs 100 iterations, pd-hops 40<br>Cause: It is slower. |";
    assert_has(&text, row);
    assert_eq!(text.matches("Cause").count(), 1);
}

#[test]
fn a_newer_or_damaged_verdict_file_is_named() {
    let fixture = Fixture::new();
    let (out, path) = (fixture.folder.path(), fixture.path("results/a/b/verdicts.json"));
    fixture.write();
    fs::write(&path, "{\n\"version\": 1,\n<<<<").unwrap();
    let damaged = write_scorecard(out).unwrap_err().to_string();
    assert_has(&damaged, "verdicts.json: ");
    assert_has(&damaged, "line 3");
    fixture.write();
    write_scorecard(out).unwrap();

    fs::write(&path, r#"{ "version": 2 }"#).unwrap();
    let rerun = write(&fixture.experiment, &fixture.results, out, &Options::default());
    for error in [write_scorecard(out).unwrap_err(), rerun.unwrap_err()] {
        assert_has(&error.to_string(), "verdicts.json: format version 2 is newer than 1");
    }
}
