//! Several runs at once in one folder.

use std::fs::{self, File};

use crate::folder::{Folder, TINY, assert_has, column};

const CLAIM: &str = "\
claims:
  - name: both
    says: Each solver takes at most a million iterations.
    test: {value: {instances: [wide], solvers: [pd, hops-f], quantity: iterations, at_most: 1e6}}
";

/// Starts the runs, and holds them until each has planned, run its cells and wants to store them.
fn race(folder: &Folder, commands: &[&str]) {
    fs::create_dir_all(folder.path("results")).unwrap();
    let gate = File::open(folder.path("results")).unwrap();
    gate.lock().unwrap();
    let start =
        |(index, own): (usize, &&str)| folder.start(folder.command(own), &format!("{index}.log"));
    let mut runs: Vec<_> = commands.iter().enumerate().map(start).collect();
    runs.iter_mut().for_each(|run| run.wait_for("waiting for another run"));
    gate.unlock().unwrap();
    for run in runs {
        let said = run.finish(0);
        assert!(!said.contains("warning") || said.contains("`admm` leaves"), "{said}");
    }
}

#[test]
fn filtered_runs_leave_the_files_of_one_run_to_the_byte() {
    let folder = Folder::with(&format!("{TINY}{CLAIM}"));
    folder.write("twin.yaml", format!("{TINY}{CLAIM}").replace("rank: 1", "rank: 3"));
    race(
        &folder,
        &[
            "run tiny.yaml --solver pd",
            "run tiny.yaml --solver hops-f --instance small",
            "run tiny.yaml --solver hops-f --instance wide",
            "run twin.yaml --instance wide",
        ],
    );
    assert_eq!(folder.cells().len(), 6);
    let raced = ["results", "figures"].map(|part| folder.files(part));
    let scorecard = folder.read("results/README.md").replace(' ', "");
    assert_has(&scorecard, "|thepapers'|all|2|0|0|");
    fs::remove_dir_all(folder.path("figures")).unwrap();
    assert_has(&folder.run("run tiny.yaml", 0).err, "6 cached");
    assert_has(&folder.run("run twin.yaml --instance wide", 0).err, "2 cached");
    for (part, raced) in ["results", "figures"].into_iter().zip(raced) {
        for (name, content) in folder.files(part) {
            assert!(raced.get(&name) == Some(&content), "{name} differs");
        }
    }
}

#[test]
fn solvers_that_two_runs_add_are_both_in_the_rows_the_table_and_the_figures() {
    let folder = Folder::with(TINY);
    race(&folder, &["run tiny.yaml --with admm", "run tiny.yaml --with restarted-pdhg"]);
    assert_eq!((folder.cells().len(), folder.summary().len()), (12, 12));
    let (table, figure) = ("results/tiny/table.md", "figures/tiny-wide-iterations.svg");
    for solver in ["admm", "restarted-pdhg"] {
        assert!(column(&folder.summary(), "solver").contains(&solver));
        assert_has(&folder.read(table), &format!("| {solver}"));
        assert_has(&folder.read(figure), solver);
    }
}

#[test]
fn a_solver_that_one_run_drops_is_not_brought_back_by_another() {
    let folder = Folder::with(TINY);
    folder.run("run tiny.yaml --with admm", 0);
    race(&folder, &["run tiny.yaml --without admm", "run tiny.yaml", "run tiny.yaml --quick"]);
    for name in ["results.json", "summary.csv", "table.md"] {
        assert!(!folder.read(&format!("results/tiny/{name}")).contains("admm"), "{name}");
    }
}
