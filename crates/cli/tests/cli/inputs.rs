//! Files as people save them, through the commands that read them.

#[cfg(target_os = "linux")]
mod capped;

use crate::folder::{Folder, assert_has, assert_near};

/// Rows (2, 0), (0, 1) and (1, 1), whose labels are 3 a - b.
const FORMS: [(&str, &str); 5] = [
    ("plain", "6 1:2\n-1 2:1\n2 1:1 2:1\n"),
    ("zero-based", "\u{feff}# made by hand\r\n+6 qid:1 0:2.\r\n\r\n-1\t1:1 # b\r\n2 1:1 0:1"),
    ("bare.csv", "2,0,6\n0,1,-1\n1,1,2\n"),
    ("sheet.txt", "\u{feff}Trial;;\r\n;;\r\nTarget;a;b\r\n6;2,0;0\r\n;;\r\n-1;0;1\r\n2;1;1\r\n"),
    ("frame.tsv", "\ta\tb\ty\nr1\t2\t0\t6\nr2\t0\t1\t-1\nr3\t1\t1\t2\n"),
];

#[test]
fn every_form_gives_the_same_sums_and_weights_in_either_encoding() {
    let folder = Folder::empty();
    let sums = serde_json::json!({
        "rows": 3, "columns": 2, "nonzeros": 4, "label_sum": 7.0, "value_sum": 5.0,
    });
    for (name, text) in FORMS {
        let marked = format!("\u{feff}{}", text.trim_start_matches('\u{feff}'));
        for bytes in [text.into(), Vec::from_iter(marked.encode_utf16().flat_map(u16::to_le_bytes))]
        {
            folder.write(name, bytes);
            assert_eq!(folder.run(&format!("data info {name} --json"), 0).json(), sums, "{name}");
            let answer = folder.run(&format!("solve {name} --loss absolute --json"), 0).json();
            assert_near(&answer["solution"], &[3.0, -1.0], 1e-6);
        }
    }
}

#[test]
fn a_hinge_loss_takes_any_two_labels_and_no_third() {
    let folder = Folder::empty();
    for (smaller, larger) in [(0, 1), (1, 2), (2, 4)] {
        folder.write("train", format!("{smaller} 1:1\n{larger} 2:1\n"));
        let output = folder.run("solve train --loss hinge --l1 0.1 --json", 0);
        assert_near(&output.json()["solution"], &[-1.0, 1.0], 1e-4);
        assert_has(&output.err, &format!("label {larger} is taken as +1"));
    }
    folder.write("train", "1 1:1\n2 2:1\n3 1:2\n");
    let error = folder.run("solve train --loss hinge", 2).err;
    assert_has(&error, "train: ");
    assert_has(&error, "two");
}

#[test]
fn an_experiment_file_is_told_of_keys_and_not_of_flags() {
    let experiment = "version: 1
title: Own
budget: {iterations: 100000}
instances:
  - {name: own, problem: regression, data: {file: own.csv}, settings: {loss: absolute}, targets: [1e-2]}
solvers: [{name: pd}]
";
    let folder = Folder::with(experiment);
    folder.write("own.csv", "a;y\n1.234;1\n2;3\n");
    let error = folder.run("run tiny.yaml --dry-run", 2).err;
    assert_has(&error, "set the option `decimal` to point");
    assert!(!error.contains("--"), "{error}");
    folder.edit("tiny.yaml", "own.csv", "own.csv, decimal: point");
    folder.run("run tiny.yaml --dry-run", 0);
}

#[test]
fn floating_point_noise_past_white_is_not_clipped() {
    let folder = Folder::empty();
    let source = image::Rgb32FImage::from_raw(2, 1, vec![-0.5, 0.0, 0.0, 1.5, 0.0, 0.0]).unwrap();
    source.save(folder.path("in.tif")).unwrap();
    folder.run("denoise in.tif --lambda 4 --tol 1e-10 --out out.tif", 0);
    let written = image::open(folder.path("out.tif")).unwrap().into_rgb32f().into_raw();
    assert_near(&written.into(), &[-0.25, 0.0, 0.0, 1.25, 0.0, 0.0], 1e-4);
}
