//! `--solutions`

use std::fs;

use crate::folder::{Folder, TINY, assert_has, edited};

const FILE: &str = "results/tiny/solutions/wide/hops-f-1e-3.npy";

#[test]
fn the_file_holds_the_point_of_the_row() {
    let folder = Folder::with(
        "version: 1
title: Two pixels
budget: {iterations: 100000}
instances:
  - name: step
    problem: denoising
    data: {file: step.pgm}
    settings: {lambda: 4, noise: 0}
    targets: [1e-9]
solvers: [{name: pd}]
",
    );
    folder.write("step.pgm", b"P5 2 1 255\n\x00\xff");
    folder.run("run tiny.yaml --solutions", 0);
    let bytes = fs::read(folder.path("results/tiny/solutions/step/pd-1e-9.npy")).unwrap();
    let (header, values) = bytes.split_at(bytes.len() - 16);
    assert_has(&String::from_utf8_lossy(header), "'shape': (2,");
    // Each pixel moves toward the other by 1 / lambda.
    for (found, wanted) in values.chunks(8).zip([0.25, 0.75]) {
        assert!((f64::from_le_bytes(found.try_into().unwrap()) - wanted).abs() < 1e-4);
    }
}

#[test]
fn a_cached_cell_runs_again_only_for_a_missing_or_stale_file() {
    let folder = Folder::with(TINY);
    let computes = |count: usize| {
        let said = folder.run("run tiny.yaml --solutions", 0).err;
        assert_has(&said, &format!("cells: {count} computed"));
        fs::read(folder.path(FILE)).unwrap()
    };
    folder.run("run tiny.yaml", 0);
    assert!(!folder.path("results/tiny/solutions").exists());
    let rows = folder.cells();
    let first = computes(6);
    assert_eq!(folder.cells(), rows, "the rows keep their times");
    computes(0);
    fs::remove_file(folder.path(FILE)).unwrap();
    assert_eq!(computes(1), first);
    folder.write(FILE, &first[..first.len() - 8]);
    assert_eq!(computes(1), first);

    folder.edit("tiny.yaml", "factor: 2", "factor: 3");
    assert_has(&folder.run("run tiny.yaml", 0).err, "hops-f-1e-3.npy is of an earlier run");
    assert_ne!(computes(3), first);
}

#[test]
fn a_cell_that_two_experiments_share_runs_once_and_has_a_file_in_each() {
    let folder = Folder::with(TINY);
    folder.write("twin.yaml", edited(TINY, "Tiny", "Twin"));
    assert_has(&folder.run("run tiny.yaml twin.yaml --solutions", 0).err, "6 computed");
    let read = |name: &str| fs::read(folder.path(name)).unwrap();
    assert_eq!(read(FILE), read(&FILE.replace("tiny", "twin")));
}
