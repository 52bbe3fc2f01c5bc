//! Problems that an experiment file states term by term.

use std::io::Write;
use std::path::PathBuf;

use crate::folder::{Folder, Output, Row, assert_has, assert_near, column, edited};

/// The least of |x - (3, -1, 2)|^2 / 2 + |x|_1 over x >= 0 is 4.5, at (2, 0, 1).
const SUM: &str = "\
version: 1
title: A sum
budget: {iterations: 10000}
repeats: 1
instances:
  - name: own
    problem: composite
    terms:
      - function: squared
        operator: a.csv
        shift: b.csv
      - {function: l1}
      - {function: box, lower: 0}
    targets: [1e-8]
solvers: [{name: fista}, {name: hops-f}, {name: newton}]
";

fn folder() -> Folder {
    let folder = Folder::with(SUM);
    folder.write("a.csv", "1,0,0\n0,1,0\n0,0,1\n");
    folder.write("b.csv", "3\n-1\n2\n");
    folder
}

#[test]
fn a_sum_runs_shows_its_formula_and_follows_its_files() {
    let folder = folder();
    let split = "g(x) = |x|_1 + [x >= 0]; f(Kx) = |A x - b|^2 / 2";
    assert_has(&folder.run("run tiny.yaml --dry-run", 0).out, split);
    let optimum = |folder: &Folder| folder.summary()[0]["optimum"].parse::<f64>().unwrap();
    folder.run("run tiny.yaml", 0);
    assert_eq!(column(&folder.summary(), "status"), ["reached", "reached", "unsupported"]);
    assert!((optimum(&folder) - 4.5).abs() < 1e-9);
    folder.run("report", 0);
    for file in ["results/tiny/table.md", "results/tiny/table.tex", "results/report.html"] {
        assert_has(&folder.read(file), "A = a.csv; b = b.csv");
    }
    assert_has(&folder.run("run tiny.yaml", 0).err, "0 computed");
    for (file, old, new, wanted) in [
        ("b.csv", "-1", "-3", 8.5),
        ("a.csv", "1,0,0", "2,0,0", 7.375),
        ("tiny.yaml", "lower: 0", "lower: -9", 5.375),
    ] {
        folder.edit(file, old, new);
        assert_has(&folder.run("run tiny.yaml", 0).err, "3 computed");
        assert!((optimum(&folder) - wanted).abs() < 1e-9, "{file}: {}", optimum(&folder));
    }
}

#[test]
fn a_fault_has_its_line_and_both_sizes_before_anything_runs() {
    let folder = folder();
    folder.write("long.csv", "1\n2\n3\n4\n");
    for (old, new, line, words) in [
        (
            "shift: b.csv",
            "shift: long.csv",
            11,
            "the shift is 4 x 1, but the operator gives a vector of 3",
        ),
        (
            "    terms:",
            "    shape: [5]\n    terms:",
            11,
            "the matrix is 3 x 3, but x has 5 entries",
        ),
        ("a.csv", "absent.npy", 10, "there is no file"),
        ("function: l1}", "function: l11}", 12, "unknown function `l11`; did you mean `l1`?"),
        ("function: l1}", "function: huber}", 12, "needs `width`"),
        ("function: l1}", "function: l1, size: 2}", 12, "takes no `size`"),
        (
            "function: l1}",
            "function: l1, weight: -1}",
            12,
            "`weight` must be finite and at least 0",
        ),
        (
            "function: l1}",
            "function: group, size: 2}",
            12,
            "3 entries, which do not make groups of 2",
        ),
        ("function: l1}", "function: nuclear}", 12, "two axes"),
        ("function: l1}", "function: simplex}", 13, "one constraint at most"),
        (
            "function: l1}",
            "function: l1, operator: {diference: 1}}",
            12,
            "did you mean `difference`?",
        ),
        ("function: l1}", "function: l1, operator: {difference: 3}}", 12, "too short"),
        ("function: l1}", "function: l1, operator: {convolution: long.csv}}", 12, "must be odd"),
        (
            "function: l1}",
            "function: l1, operator: {mask: long.csv}}",
            12,
            "4 x 1, but x is a vector of 3",
        ),
        ("lower: 0}", "lower: 0, operator: a.csv}", 13, "use a penalty"),
        ("lower: 0}", "lower: 2, upper: 1}", 13, "no number lies between 2 and 1"),
        ("shift: b.csv", "data: b.csv", 11, "give it alone"),
        (
            "    targets",
            "    start: long.csv\n    targets",
            14,
            "the start is 4 x 1, but x is a vector of 3",
        ),
        ("    targets", "    start: [1, -1, 1]\n    targets", 8, "does not keep the constraint"),
        ("problem: composite", "problem: low-rank", 8, "`terms` is for `problem: composite`"),
    ] {
        folder.write("tiny.yaml", edited(SUM, old, new));
        let said = folder.run("run tiny.yaml", 2).err;
        assert_has(&said, &format!("tiny.yaml:{line}: "));
        assert_has(&said, words);
        assert!(!folder.path("results").exists());
    }
}

#[test]
fn minimise_writes_x_for_a_file_that_has_only_instances() {
    let folder = folder();
    folder.write("tiny.yaml", &SUM[..SUM.find("    targets").unwrap()]);
    let answer =
        folder.run("minimise tiny.yaml --instance own --tol 1e-12 --json --out x.csv", 0).json();
    assert_near(&answer["solution"], &[2.0, 0.0, 1.0], 1e-5);
    let written =
        Vec::from_iter(folder.read("x.csv").lines().map(|line| line.parse::<f64>().unwrap()));
    assert_near(&answer["solution"], &written, 0.0);
    assert_has(&folder.run("minimise tiny.yaml --out b.csv", 2).err, "it is an input");
    assert_has(&folder.run("minimise tiny.yaml --instance one", 2).err, "unknown instance `one`");
    let family = folder.run("minimise hops/rates --instance hinge-l1 --json", 0).json();
    assert_near(&family["shape"], &[4.0], 0.0);
}

#[test]
fn a_product_applies_its_last_operator_first_and_a_picture_is_a_shift() {
    let head = "version: 1\ntitle: T\ninstances:\n- name: own\n  problem: composite\n";
    // Only the second difference counts: the least of |x - (0, 0, 4)|^2 / 2 + |x_3 - x_2| is at (0, 1, 3).
    let product = "[{mask: [0, 1]}, {difference: 1}]";
    let terms = format!(
        "  terms: [{{function: squared, shift: [0, 0, 4]}}, {{function: l1, operator: {product}}}]"
    );
    let answer = Folder::with(&format!("{head}{terms}"))
        .run("minimise tiny.yaml --tol 1e-12 --json", 0)
        .json();
    assert_near(&answer["solution"], &[0.0, 1.0, 3.0], 1e-5);

    let terms =
        "  terms: [{function: squared, weight: 4, shift: two.pgm}, {function: total-variation}]";
    let folder = Folder::with(&format!("{head}{terms}"));
    folder.write("two.pgm", "P2 2 1 255\n0 255\n");
    let answer = folder.run("minimise tiny.yaml --tol 1e-12 --json", 0).json();
    assert_near(&answer["solution"], &[0.25, 0.75], 1e-5);
}

#[test]
fn list_shows_the_functions_and_operators() {
    let folder = Folder::empty();
    assert_has(&folder.run("list functions", 0).out, "total-variation");
    assert_has(&folder.run("list operators", 0).out, "{convolution: FILE}");
}

#[test]
fn the_catalogue_of_the_data_folder_meets_its_independent_optima() {
    let data = std::env::var_os("SMOOTHBENCH_DATA").map(PathBuf::from);
    let Some(list) = data.and_then(|data| data.join("composite/optima.csv").canonicalize().ok())
    else {
        let required = std::env::var_os("SMOOTHBENCH_REQUIRE_DATA").is_some_and(|set| set == "1");
        assert!(!required, "composite/optima.csv is not in SMOOTHBENCH_DATA");
        return writeln!(std::io::stderr(), "SKIPPED: no composite/optima.csv").unwrap();
    };
    let folder = Folder::empty();
    let mut command = folder.command("run --strict");
    command.arg(list.with_file_name("catalogue.yaml"));
    command.env("SMOOTHBENCH_DATA", list.ancestors().nth(2).unwrap());
    Output::of(command, 0);
    let found = folder.table("results/catalogue/summary.csv");
    let listed =
        Vec::from_iter(csv::Reader::from_path(&list).unwrap().deserialize::<Row>().flatten());
    assert_eq!(column(&found, "instance"), column(&listed, "instance"));
    for (found, listed) in found.iter().zip(&listed) {
        let [ours, theirs] = [found, listed].map(|row| row["optimum"].parse::<f64>().unwrap());
        assert!((ours / theirs - 1.0).abs() <= 1e-6, "{}: {ours}, not {theirs}", found["instance"]);
    }
}
