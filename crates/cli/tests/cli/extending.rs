//! Adding solvers from the command line, and data from a user's files.

use crate::folder::{Folder, TINY, assert_has, column, edited};

const MIX: &str = "\
version: 1
solvers:
  - name: mine
    label: My mix
    method: smoothing
    settings: {schedule: hops, inner: dual-averaging}
    tune: {stage_length: [20, 40]}
";

fn count(folder: &Folder, solver: &str) -> usize {
    column(&folder.summary(), "solver").iter().filter(|name| **name == solver).count()
}

#[test]
fn an_added_solver_runs_alone_where_the_others_have_rows() {
    let folder = Folder::with(&format!("{TINY}tables:\n  - {{solvers: [pd]}}\n"));
    folder.run("run tiny.yaml", 0);
    let before = folder.cells();
    std::fs::remove_dir_all(folder.path("results/cache")).unwrap();
    folder.write("mine.yaml", MIX);
    let added = folder.run("run tiny.yaml --with mine.yaml --with admm", 0);
    assert_has(&added.err, "cells: 6 computed, 0 timed again, 0 cached");
    assert_eq!((count(&folder, "mine"), count(&folder, "admm")), (3, 3));
    assert!(before.iter().all(|row| folder.cells().contains(row)));
    assert_has(&folder.read("results/tiny/table.md"), "| My mix");
}

#[test]
fn in_an_empty_folder_the_whole_comparison_runs() {
    let folder = Folder::with(TINY);
    assert_has(&folder.run("run tiny.yaml --with admm --quick", 0).err, "cells: 6 computed");
    assert_has(&folder.read("figures/tiny-small-iterations.svg"), "admm");
    assert_eq!(folder.read("tiny.yaml"), TINY);
}

#[test]
fn added_rows_stay_and_never_run_until_they_are_dropped() {
    let folder = Folder::with(TINY);
    folder.run("run tiny.yaml --with admm", 0);
    assert_has(&folder.run("run tiny.yaml --force", 0).err, "cells: 6 computed");
    assert_eq!(count(&folder, "admm"), 3);
    assert_has(&folder.run("run tiny.yaml --solver admm", 2).err, "added by --with");
    assert_has(&folder.run("run tiny.yaml --without pd", 2).err, "no stored solver `pd`");
    folder.run("run tiny.yaml --without admm", 0);
    assert_eq!(count(&folder, "admm"), 0);
    assert!(!folder.read("results/tiny/results.json").contains("admm"));
}

#[test]
fn a_bad_addition_is_refused_at_its_place() {
    let folder = Folder::with(TINY);
    assert_has(&folder.run("run tiny.yaml --with admn", 2).err, "did you mean `admm`?");
    assert_has(&folder.run("run tiny.yaml --with pd", 2).err, "has a solver `pd` already");
    assert_has(&folder.run("run tiny.yaml --with absent.py", 2).err, "cannot read absent.py");
    folder.write("mine.yaml", edited(MIX, "[20, 40]", "[20, -1]"));
    assert_has(&folder.run("run tiny.yaml --with mine.yaml", 2).err, "mine.yaml:7: solver `mine`");
    assert!(!folder.path("results").exists());
}

const OWN: &str = "\
version: 1
title: Own files
budget: {iterations: 1e6}
repeats: 1
instances:
  - name: table
    problem: regression
    data: {file: in/rows.csv, label: price, ignore: [id]}
    settings: {loss: absolute}
    targets: [1e-5]
  - {name: picture, problem: denoising, data: in/two.pgm, settings: {lambda: 4, noise: 0}, targets: [1e-5]}
  - {name: matrix, problem: decomposition, data: in/one.csv, settings: {lambda: 0.5}, targets: [1e-5]}
solvers:
  - name: pd
";

fn own_files() -> Folder {
    let folder = Folder::empty();
    folder.write("study/tiny.yaml", OWN);
    folder.write("study/in/rows.csv", "id,price,size\n7,1,1\n8,2,1\n9,9,1\n");
    folder.write("study/in/two.pgm", "P2 2 1 255 0 255\n");
    folder.write("study/in/one.csv", "3,0\n0,0\n");
    folder
}

#[test]
fn own_files_are_found_from_the_experiment_file_and_give_the_hand_values() {
    let folder = own_files();
    folder.run("run study/tiny.yaml", 0);
    let rows = folder.summary();
    // The median is 2; each pixel moves by a quarter; the sparse part takes the one entry.
    for (row, wanted) in rows.iter().zip([8.0 / 3.0, 0.75, 1.5]) {
        assert!((row["optimum"].parse::<f64>().unwrap() - wanted).abs() < 1e-6, "{row:?}");
    }
    assert_eq!(column(&rows, "data"), ["real"; 3]);

    folder.edit("study/in/rows.csv", "9,9", "9,12");
    assert_has(&folder.run("run study/tiny.yaml", 0).err, "1 computed, 0 timed again, 2 cached");
}

#[test]
fn results_can_be_shown_when_the_experiment_and_its_data_are_gone() {
    let folder = own_files();
    folder.run("run study/tiny.yaml", 0);
    std::fs::remove_dir_all(folder.path("study")).unwrap();
    folder.run("report", 0);
    assert_has(&folder.read("results/report.html"), "Own files");
}

#[test]
fn a_fault_in_an_own_file_names_both_places() {
    let folder = own_files();
    folder.edit("study/in/rows.csv", "8,2,1", "8,,1");
    let error = folder.run("run study/tiny.yaml", 2).err;
    assert_has(&error, "study/tiny.yaml:8: instance `table`: study/in/rows.csv");
    folder.edit("study/tiny.yaml", "in/two.pgm", "in/three.pgm");
    assert_has(
        &folder.run("run study/tiny.yaml", 2).err,
        "11: there is no file study/in/three.pgm",
    );
    folder.edit("study/tiny.yaml", "ignore:", "ignored:");
    assert_has(&folder.run("run study/tiny.yaml", 2).err, "did you mean `ignore`?");
}

#[test]
fn the_published_schema_is_current() {
    let published = include_str!("../../../../schema/experiment.json");
    let published: serde_json::Value = serde_json::from_str(published).unwrap();
    let mut current = Folder::empty().run("schema", 0).json();
    // A solver that someone has added need not be published.
    for place in ["/definitions/Solver/allOf", "/definitions/Solver/properties/method/examples"] {
        let known = published.pointer(place).unwrap().as_array().unwrap();
        let list = current.pointer_mut(place).unwrap().as_array_mut().unwrap();
        list.retain(|entry| known.contains(entry));
    }
    assert!(current == published, "run `make schema`");
}

#[test]
fn bash_completes_a_flag() {
    let folder = Folder::empty();
    let script = folder.run("completions bash", 0).out
        + "COMP_WORDS=(smoothbench run --witho); COMP_CWORD=2\n\
           _smoothbench smoothbench --witho run; echo ${COMPREPLY[@]}";
    folder.write("complete.sh", script);
    let output = std::process::Command::new("bash").arg(folder.path("complete.sh")).output();
    assert_eq!(output.unwrap().stdout, b"--without\n");
}
