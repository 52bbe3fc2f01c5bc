//! `solve`, on problems that are worked by hand.

use crate::folder::{Folder, assert_has, assert_near, column};

/// y = 2 a - b + 1 but for one outlier.
const PLANE: &str = "a,b,y\n0,0,1\n1,0,3\n0,1,0\n1,1,2\n2,1,4\n1,2,1\n2,2,3\n1,1,50\n";

fn with_plane() -> Folder {
    let folder = Folder::empty();
    folder.write("plane.csv", PLANE);
    folder
}

#[test]
fn weights_are_found_tested_and_written_exactly() {
    let folder = with_plane();
    folder.write("test.csv", "y;extra;b;a\n4;9;0;0\n-1;9;0;1\n");
    let fit = "solve plane.csv --loss absolute --intercept --tol 1e-9 --json";
    let output = folder.run(&format!("{fit} --test test.csv --out new/weights.csv"), 0);
    let answer = output.json();
    assert_eq!(answer["status"], "reached");
    assert_near(&answer["solution"], &[2.0, -1.0, 1.0], 1e-6);
    assert_near(&answer["intercept"], &[1.0], 1e-6);
    assert_near(&answer["objective"], &[6.0], 1e-8);
    assert_near(&answer["lower_bound"], &[6.0], 1e-8);
    assert_near(&answer["test_error"], &[3.5], 1e-6);
    assert_near(&answer["test_rmse"], &[12.5_f64.sqrt()], 1e-6);
    assert_has(&output.err, &format!("{}: ", answer["solver"].as_str().unwrap()));

    let rows = folder.table("new/weights.csv");
    assert_eq!(column(&rows, "column"), ["a", "b", "(intercept)"]);
    let weights: Vec<f64> = column(&rows, "weight").iter().map(|w| w.parse().unwrap()).collect();
    assert_near(&answer["solution"], &weights, 0.0);
    folder.run(&format!("{fit} --out weights.json"), 0);
    let stored: serde_json::Value = serde_json::from_str(&folder.read("weights.json")).unwrap();
    assert_eq!((&stored["version"], &stored["intercept"]), (&1.into(), &answer["intercept"]));
}

#[test]
fn the_quantile_loss_finds_the_quantile() {
    let folder = Folder::empty();
    folder.write("ones", "1 1:1\n2 1:1\n3 1:1\n4 1:1\n5 1:1\n");
    let output = folder.run("solve ones --loss quantile --quantile 0.7 --test ones --json", 0);
    assert_near(&output.json()["solution"], &[4.0], 1e-4);
    assert_near(&output.json()["test_error"], &[(0.3 * 6.0 + 0.7) / 5.0], 1e-5);
    assert_has(&output.err, "no solution file is written");
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 1);
}

#[test]
fn a_test_file_takes_the_labels_the_base_and_the_width_of_training() {
    let folder = Folder::empty();
    folder.write("train", "4 1:1\n2 2:1\n");
    for (test, error, solution) in [
        ("2 1:1\n2 1:-1\n2 1:-2\n2 1:-3\n", 0.25, &[1.0, -1.0][..]),
        ("4 1:1 7:-50\n", 0.0, &[1.0, -1.0]),
        ("4 0:9 1:1\n4 2:1\n", 0.5, &[0.0, 1.0, -1.0]),
    ] {
        folder.write("test", test);
        let output = folder.run("solve train --loss hinge --l1 0.1 --test test --json", 0);
        assert_has(&output.err, "label 4 is taken as +1");
        assert_near(&output.json()["solution"], solution, 1e-4);
        assert_near(&output.json()["test_error"], &[error], 0.0);
    }
    folder.write("test", "4 1:1\n1 2:1\n");
    let output = folder.run("solve train --loss hinge --test test", 2);
    assert_has(&output.err, "test: row 2 has the label 1, but training has 2 and 4");
    let output = folder.run("solve train --loss hinge --l1 0.1 --zero-based --json", 0);
    assert_near(&output.json()["solution"], &[0.0, 1.0, -1.0], 1e-4);
}

#[test]
fn bad_usage_is_refused_before_anything_is_written() {
    let folder = with_plane();
    folder.write("narrow.csv", "a,y\n1,2\n");
    folder.write("bare.csv", "1,2\n");
    for (flags, message) in [
        ("--quantile 0.3", "--quantile needs --loss quantile"),
        ("--tol 0", "above 0"),
        ("--l1 -1", "-1"),
        ("--solver best", "unknown solver `best`"),
        ("--zero-based", "this is CSV"),
        ("--label 4", "no column 4"),
        ("--test narrow.csv", "no column is headed `b`"),
        ("--test bare.csv", "it has 2 columns and the training file has 3"),
        ("--out ./plane.csv", "it is an input"),
        ("--test narrow.csv --out narrow.csv", "it is an input"),
        ("--out absent/../plane.csv", "does not exist"),
        ("--out plane.csv/weights", "cannot write"),
        ("--out .", "it is a folder"),
        ("--out same.svg --plot same.svg", "another output"),
        ("--plot curve.pdf", ".svg or .png"),
    ] {
        let output = folder.run(&format!("solve plane.csv --loss l2 {flags}"), 2);
        assert_has(&output.err, message);
        assert_eq!(output.out, "");
    }
    assert_eq!(folder.read("plane.csv"), PLANE);
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 3);
}

#[cfg(unix)]
#[test]
fn a_link_does_not_lead_an_output_onto_the_input() {
    let folder = with_plane();
    std::os::unix::fs::symlink("plane.csv", folder.path("link")).unwrap();
    assert_has(&folder.run("solve plane.csv --loss l2 --out link", 2).err, "it is an input");
}

#[test]
fn the_curve_is_drawn_in_either_format() {
    let folder = with_plane();
    folder.run("solve plane.csv --loss absolute --plot curve.svg", 0);
    assert_has(&folder.read("curve.svg"), "certified relative gap");
    folder.run("solve plane.csv --loss absolute --plot curve.png", 0);
    assert!(image::open(folder.path("curve.png")).unwrap().width() > 1000);
}

#[test]
fn data_info_reads_csv() {
    let info = with_plane().run("data info plane.csv --label a --ignore y --json", 0).json();
    let expected = r#"{"rows":8,"columns":1,"nonzeros":6,"label_sum":8.0,"value_sum":8.0}"#;
    assert_eq!(info, expected.parse::<serde_json::Value>().unwrap());
}

#[test]
fn the_smooth_losses_give_their_hand_values_and_predictions() {
    let folder = Folder::empty();
    // The line through the means is 2 x + 1, and every residual is 1 or -1.
    folder.write("train.csv", "x,y\n0,0\n0,2\n1,2\n1,4\n");
    folder.write("test.csv", "x,y\n2,5\n3,9\n");
    let solve = |flags: &str| {
        folder
            .run(
                &format!("solve train.csv --intercept --tol 1e-12 --json --test test.csv {flags}"),
                0,
            )
            .json()
    };
    let squared = solve("--loss squared --predictions p.csv");
    assert_near(&squared["objective"], &[0.5], 1e-9);
    let predicted = |column: &str| {
        serde_json::json!(Vec::from_iter(
            folder.table("p.csv").iter().map(|row| row[column].parse::<f64>().unwrap())
        ))
    };
    assert_near(&predicted("prediction"), &[5.0, 7.0], 1e-4);
    assert_near(&solve("--loss huber")["objective"], &[0.5], 1e-9);
    assert_near(&solve("--loss huber --width 4")["objective"], &[0.125], 1e-9);

    // The larger label has the share 1/4 at 0, and 3/4 at 1.
    folder.write("train.csv", "x,y\n0,1\n0,1\n0,1\n0,2\n1,1\n1,2\n1,2\n1,2\n");
    folder.write("test.csv", "x,y\n0,1\n1,1\n");
    let logistic = solve("--loss logistic --predictions p.csv");
    assert_near(&logistic["solution"], &[9f64.ln(), -3f64.ln()], 1e-4);
    assert_near(&logistic["test_error"], &[0.5], 0.0);
    assert_near(&predicted("prediction"), &[1.0, 2.0], 0.0);
    assert_near(&predicted("probability"), &[0.25, 0.75], 1e-5);
    assert_has(
        &folder.run("solve train.csv --loss squared --width 2", 2).err,
        "--width needs --loss huber",
    );
    assert_has(&folder.run("solve train.csv --loss squared --predictions p.csv", 2).err, "--test");
}

#[test]
fn a_list_of_l1_weights_gives_a_certified_fit_for_each() {
    // With these orthogonal columns, the lasso lowers the weights 3 and -1 by l1.
    let (folder, values) = (Folder::empty(), [1., 1., 7., 1., -1., 9., -1., 1., 1., -1., -1., 3.]);
    folder.write("in.npy", smoothbench_datasets::encode_npy(&values, &[4, 3]).unwrap());
    let fit = "solve in.npy --loss squared --intercept --l1 0.5,4,2";
    let answer = folder.run(&format!("{fit} --test in.npy --out path.csv --json"), 0).json();
    assert_eq!(answer["status"], "reached");
    let wanted = [(0.5, [2.5, -0.5, 5.0], 2), (4.0, [0.0, 0.0, 5.0], 0), (2.0, [1.0, 0.0, 5.0], 1)];
    let rows = folder.table("path.csv");
    for (at, (l1, weights, nonzeros)) in wanted.into_iter().enumerate() {
        let own = &answer["path"][at];
        assert_eq!((&own["l1"], &own["nonzeros"]), (&l1.into(), &nonzeros.into()));
        assert_near(&own["solution"], &weights, 1e-9);
        assert_near(&own["test_rmse"], &[(3.0 - weights[0]).hypot(1.0 + weights[1])], 1e-9);
        let written = column(&rows, &format!("l1={l1:?}")).into_iter().map(|w| w.parse().unwrap());
        assert_near(&own["solution"], &Vec::from_iter(written), 0.0);
    }
    assert_has(&folder.run(&format!("{fit} --test in.npy --predictions p.csv"), 2).err, "one --l1");
    assert_has(&folder.run(&format!("{fit},-1"), 2).err, "at least 0, not -1");
}
