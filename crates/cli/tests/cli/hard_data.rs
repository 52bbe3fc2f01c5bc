//! `solve` and `decompose` on data that lose digits, with optima that are worked by hand.

use smoothbench::{CsvOptions, MatrixFile};

use crate::folder::{Folder, assert_has, assert_near};

/// 2 t + 1 plus these has the median fit 2 t + 1, with a mean absolute residual of 0.5.
const NOISE: [f64; 8] = [0.0, 1.0, -1.0, 0.0, 0.0, -1.0, 1.0, 0.0];

fn with_rows(header: &str, row: impl Fn(f64, f64) -> String) -> Folder {
    let (folder, lines) = (Folder::empty(), (0..).zip(NOISE));
    let lines = lines.map(|(t, noise)| row(f64::from(t), 2.0 * f64::from(t) + 1.0 + noise) + "\n");
    folder.write("in.csv", format!("{header}\n{}", lines.collect::<String>()));
    folder
}

#[test]
fn timestamps_and_offsets_are_fitted_like_any_data() {
    for (time, offset) in [(1.7e9, 0.0), (1.7e15, 0.0), (0.0, 1.7e12), (1.7e12, 1.7e15)] {
        let folder = with_rows("time,y", |t, y| format!("{},{}", time + t, offset + y));
        for (loss, optimum) in [("absolute", 0.5), ("l2", 2.0), ("squared", 0.25)] {
            let answer =
                folder.run(&format!("solve in.csv --loss {loss} --intercept --json"), 0).json();
            assert_near(&answer["objective"], &[optimum], 1e-6);
            assert_near(&answer["solution"][0], &[2.0], 1e-3);
            assert!(answer["lower_bound"].as_f64().unwrap() <= optimum, "{answer}");
        }
    }
}

#[test]
fn a_named_solver_that_cannot_see_the_slope_gives_a_true_bound() {
    let folder = with_rows("time,y", |t, y| format!("{},{y}", 1.7e15 + t));
    let output = folder.run("solve in.csv --loss absolute --intercept --solver newton --json", 1);
    assert!(output.json()["lower_bound"].as_f64().unwrap() <= 0.5);
    assert_has(&output.err, "only `auto` centres");
}

#[test]
fn a_second_unit_counts_for_what_its_rounding_adds() {
    let folder = with_rows("inches,cm,y", |t, y| format!("{},{},{y}", 60.1 + t, (60.1 + t) * 2.54));
    let output = folder.run("solve in.csv --loss absolute --intercept --json", 0);
    assert_near(&output.json()["objective"], &[0.5], 1e-9);
    assert_has(&output.err, "make up column `cm`");
    // Here the last digits of the second column are the noise itself.
    let folder =
        with_rows("a,b,y", |t, y| format!("{t},{},{y}", 3.0 * t + (y - 2.0 * t) / 2f64.powi(30)));
    let answer = folder.run("solve in.csv --loss absolute --intercept --json", 0).json();
    assert!(
        answer["objective"].as_f64().unwrap() < 1e-9 && answer["relative_gap"] == 0.0,
        "{answer}"
    );
}

#[test]
fn weights_that_no_double_holds_are_named() {
    // The mean of the targets is 2^52 + 1/2.
    let folder = Folder::empty();
    let rows =
        [(-1, 0), (1, 0), (-1, 1), (1, 1)].map(|(x, y)| format!("{x},{}\n", (1i64 << 52) + y));
    folder.write("in.csv", format!("x,y\n{}", rows.concat()));
    let output = folder.run("solve in.csv --loss squared --intercept --json", 1);
    assert_near(&output.json()["objective"], &[0.25], 1e-9);
    assert_near(&output.json()["lower_bound"], &[0.125], 1e-6);
    assert_has(&output.err, "double precision");
    assert_has(&output.err, "column `(intercept)`");
}

#[test]
fn a_wild_target_leaves_a_robust_fit_where_it_was() {
    for loss in ["absolute", "absolute --l2 0.01", "quantile --quantile 0.4 --l1 0.01", "huber"] {
        let fit = |wild: f64| {
            let folder =
                with_rows("t,y", |t, y| format!("{t},{}", if t == 1.0 { wild } else { y }));
            let tolerance = if wild < 100.0 { 1e-11 } else { 1e-6 };
            folder
                .run(&format!("solve in.csv --loss {loss} --intercept --tol {tolerance} --json"), 0)
                .json()
        };
        let tame: Vec<f64> = serde_json::from_value(fit(50.0)["solution"].clone()).unwrap();
        for wild in [999_999_999.0, 9.969e36] {
            assert_near(&fit(wild)["solution"], &tame, 1e-3);
        }
    }
}

#[test]
fn a_wild_entry_leaves_the_rank_and_the_file_has_the_zeros_of_the_report() {
    for wild in [50.0, 999_999_999.0, 9.969e36] {
        let mut values =
            Vec::from_iter((0..300).map(|at| f64::from((at / 15 + 9) * (at % 15 + 7)) / 100.0));
        (values[37], values[200]) = (wild, -3.0);
        let folder = Folder::empty();
        folder.write("in.npy", smoothbench_datasets::encode_npy(&values, &[20, 15]).unwrap());
        let answer = folder.run("decompose in.npy --out parts --json", 0).json();
        assert_eq!([&answer["rank"], &answer["sparse_nonzeros"]], [1, 2], "{wild}");
        let sparse =
            MatrixFile::read(folder.path("parts/sparse.npy"), CsvOptions::default()).unwrap();
        assert_eq!(Vec::from_iter((0..300).filter(|&at| sparse.values[at] != 0.0)), [37, 200]);
    }
}
