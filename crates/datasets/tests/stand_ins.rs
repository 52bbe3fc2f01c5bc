//! Stand-ins have the shape and character of their sets, and never change.

use smoothbench_datasets::{Content, Dataset, Manifest, Shape, Store, Table};

fn stand_in(name: &str) -> Dataset {
    let set = Store::new(Manifest::built_in()).offline(true).load(name).unwrap();
    assert_ne!(set.stand_in.is_some(), Manifest::built_in().get(name).unwrap().generated);
    set
}

fn table(name: &str) -> Table {
    let Content::Table(table) = stand_in(name).content else { panic!("{name} is a picture") };
    table
}

fn dot(left: &[f64], right: &[f64]) -> f64 {
    left.iter().zip(right).map(|(a, b)| a * b).sum()
}

fn centred(numbers: &[f64]) -> Vec<f64> {
    let mean = numbers.iter().sum::<f64>() / numbers.len() as f64;
    numbers.iter().map(|number| number - mean).collect()
}

fn correlation(left: &[f64], right: &[f64]) -> f64 {
    let (left, right) = (centred(left), centred(right));
    dot(&left, &right) / (dot(&left, &left) * dot(&right, &right)).sqrt()
}

/// Fits least squares with no intercept on `train`, and correlates its predictions with `test`.
fn transfer(train: &Table, test: &Table) -> f64 {
    let mut weights = vec![0.0; train.rows.cols()];
    for _ in 0..5 {
        for (row, label) in train.rows.outer_iterator().zip(&train.labels) {
            let step = 0.2 * (label - row.dot_dense(&weights)) / row.squared_l2_norm().max(1.0);
            row.iter().for_each(|(column, value)| weights[column] += step * value);
        }
    }
    let scores: Vec<f64> = test.rows.outer_iterator().map(|row| row.dot_dense(&weights)).collect();
    correlation(&scores, &test.labels)
}

#[test]
fn shapes_are_those_of_the_manifest() {
    for entry in Manifest::built_in().entries() {
        // The two largest sets share their recipes with smaller ones.
        if !matches!(entry.shape, Shape::Table { rows: 100_000.., .. }) {
            assert_eq!(stand_in(&entry.name).content.shape(), entry.shape);
        }
    }
}

/// Tuned settings are keyed on these digests: a change here makes them stale.
#[test]
fn digests_do_not_drift() {
    let names = ["w1a", "rcv1_train.binary.head200", "cpusmall", "cameraman"];
    let found = names.map(|name| stand_in(name).digest[..16].to_owned());
    assert_eq!(
        found,
        ["150ad7a834b51a68", "a404fbee4fa56490", "ecbd46e677ca1f11", "e8ab36a1021fb06a"]
    );
}

#[test]
fn w1a_is_as_sparse_and_unbalanced_as_the_real_set() {
    let summary = table("w1a").summary();
    assert!((summary.nonzeros as f64 / 28410.0 - 1.0).abs() < 0.05, "{summary:?}");
    assert!((summary.label_sum / -2333.0 - 1.0).abs() < 0.03, "{summary:?}");
    assert_eq!(summary.value_sum, summary.nonzeros as f64);
}

#[test]
fn rcv1_has_unit_rows_and_heavy_tailed_columns() {
    let Table { rows, .. } = table("rcv1_train.binary");
    assert!((rows.nnz() as f64 / rows.rows() as f64 - 74.0).abs() < 1.0);
    assert!(rows.outer_iterator().all(|row| (row.squared_l2_norm() - 1.0).abs() < 1e-12));
    let mut counts: Vec<_> = rows.to_csc().outer_iterator().map(|column| column.nnz()).collect();
    counts.sort_unstable();
    assert!(counts[counts.len() - 1] > 500 * counts[counts.len() / 2]);
}

#[test]
fn years_are_dense_with_correlated_columns_of_unequal_scale() {
    let Table { rows, labels } = table("YearPredictionMSD.t");
    assert_eq!(rows.nnz(), 51630 * 90);
    let columns: Vec<_> = rows.to_csc().outer_iterator().map(|x| centred(x.data())).collect();
    let mut lengths: Vec<_> = columns.iter().map(|column| dot(column, column).sqrt()).collect();
    lengths.sort_by(f64::total_cmp);
    assert!(lengths[89] > 400.0 * lengths[0]);
    assert!(columns[1..].iter().any(|other| correlation(&columns[0], other).abs() > 0.5));
    assert!(columns.iter().any(|column| correlation(column, &labels).abs() > 0.2));
}

#[test]
fn what_is_learned_carries_over_within_a_model_only() {
    let train = table("rcv1_train.binary");
    let same = transfer(&train, &table("rcv1_train.binary.head200"));
    let other = transfer(&train, &table("rcv1_vw_variant_train1000"));
    let web = transfer(&table("w1a.t"), &table("w1a"));
    // By chance alone the deviations would be 0.07, 0.03 and 0.02.
    assert!(same > 0.5 && other.abs() < 0.15 && web > 0.1, "{same} {other} {web}");
}

#[test]
fn the_scene_has_smooth_parts_texture_and_edges() {
    let Content::Picture(picture) = stand_in("cameraman").content else { panic!() };
    assert!(picture.pixels.iter().all(|value| (0.0..=1.0).contains(value)));
    let share = |steps: std::ops::Range<f64>| {
        let pairs = picture.pixels.windows(2);
        pairs.filter(|pair| steps.contains(&(pair[0] - pair[1]).abs())).count() as f64 / 65536.0
    };
    assert!(share(0.0..0.01) > 0.5 && share(0.01..0.15) > 0.1 && share(0.15..1.0) > 0.01);
}

#[test]
fn a_generated_set_stands_in_for_nothing_and_has_no_file() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("generated-values"), "1 1:1\n").unwrap();
    let store = Store::new(Manifest::built_in()).data_folder(folder.path()).strict(true);
    let source = store.open("generated-values").unwrap();
    assert!(source.is_generated() && source.stand_in().is_none());
    assert_eq!(source.digest(), stand_in("generated-values").digest);
    assert!(store.fetch("generated-values").unwrap_err().to_string().contains("has no file"));
}
