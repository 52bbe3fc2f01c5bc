//! How the `risk` family divides, scales and scores its rows.

use smoothbench_problems::settings::Value;
use smoothbench_problems::*;
use sprs::CsMatI;
use std::collections::BTreeMap;
use std::sync::Arc;

fn table(rows: &[[f64; 2]]) -> CsMatI<f64, u32> {
    let mut entries = sprs::TriMatI::new((rows.len(), 2));
    for (at, &value) in rows.as_flattened().iter().enumerate().filter(|(_, value)| **value != 0.0) {
        entries.add_triplet(at / 2, at % 2, value);
    }
    entries.to_csr()
}

fn build(data: Data, given: &[(&str, Value)]) -> Result<Problem, ProblemError> {
    let family = families().into_iter().find(|family| family.name == "risk").unwrap();
    let given = given.iter().map(|(key, value)| (key.to_string(), value.clone())).collect();
    family.build(&family.resolve(&given).unwrap(), data, 7)
}

fn measures(problem: &Problem, x: &[f64]) -> BTreeMap<&'static str, f64> {
    let mut found = BTreeMap::new();
    problem.measure(x, &mut |name, value| _ = found.insert(name, value));
    found
}

#[test]
fn folds_and_samples_never_hold_a_test_row() {
    // Row i has the label 2^i, so a mean loss at x = 0 tells exactly which rows it covers.
    let (rows, labels) =
        (table(&[[1.0, 0.0]; 20]), (0..20).map(|at| f64::from(1 << at)).collect::<Vec<_>>());
    let sets = |more: &[(&str, Value)], sizes: [f64; 2]| {
        let given = [&[("loss", "absolute".into()), ("test_share", 0.25.into())], more].concat();
        let problem = build(Data::Table { rows: &rows, labels: &labels }, &given).unwrap();
        let held = measures(&problem, &[0.0; 2]).get("test_error").copied().unwrap_or(0.0);
        [problem.objective(&[0.0; 2]) * sizes[0], held * sizes[1]].map(|total| total.round() as u32)
    };
    let [training, test] = sets(&[], [15.0, 5.0]);
    assert_eq!((training + test, training & test, test.count_ones()), ((1 << 20) - 1, 0, 5));
    let folds = [1.0, 2.0, 3.0, 4.0, 5.0].map(|fold| sets(&[("fold", fold.into())], [12.0, 3.0]));
    assert!(folds.iter().all(|[fitted, held]| fitted + held == training && fitted & held == 0));
    assert_eq!(folds.iter().map(|fold| fold[1]).sum::<u32>(), training);
    let [sample, held] = sets(&[("sample", 0.2.into())], [3.0, 1.0]);
    assert_eq!((sample & !training, sample.count_ones(), held), (0, 3, 0));
}

#[test]
fn standardising_uses_the_training_rows_alone() {
    // The first column has mean 2 and deviation 2, the second is constant, and the labels' mean is 10.
    let (rows, labels) = (table(&[[0.0, 0.1], [4.0, 0.1]]), [7.0, 13.0]);
    let test = Arc::new(HeldOut::new(table(&[[8.0, 50.0]]), vec![100.0]));
    let data = Data::Split { rows: &rows, labels: &labels, test: &test };
    let problem =
        build(data, &[("loss", "absolute".into()), ("standardise", true.into())]).unwrap();
    assert_eq!((problem.objective(&[0.0, 0.0]), problem.objective(&[3.0, 9.0])), (3.0, 0.0));
    assert_eq!(measures(&problem, &[3.0, 9.0])["test_error"], 100.0 - 19.0);
}

#[test]
fn the_error_rate_uses_the_training_labels() {
    let (rows, labels) = (table(&[[1.0, 0.0], [0.0, 1.0]]), [2.0, 1.0]);
    let scored = |test_labels: [f64; 3]| {
        let test = Arc::new(HeldOut::new(
            table(&[[1.0, 0.0], [-1.0, 0.0], [0.0, 0.0]]),
            test_labels.to_vec(),
        ));
        let problem = build(
            Data::Split { rows: &rows, labels: &labels, test: &test },
            &[("loss", "hinge".into())],
        );
        problem.map(|problem| measures(&problem, &[1.0, 0.0]))
    };
    assert_eq!(scored([1.0; 3]).unwrap(), [("nonzeros", 0.5), ("test_error", 1.0 / 3.0)].into());
    assert!(scored([1.0, 2.0, -1.0]).unwrap_err().to_string().contains("has the label -1"));
}
